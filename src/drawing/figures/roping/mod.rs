//! The roping diagram, for every ratio, with deflectors, a double wrap, compensation or a jack.

mod below;
mod jack;

use std::f64::consts::PI;

use super::{Entry, Subject, reeve, with_key};
use crate::drawing::paper::{Canvas, Ink, Label, NORMAL, Pen, RIGHT, Rect, UP, Xy, rect, xy};
use crate::drawing::well::{Arrangement, pulleys_at, roping};
use crate::project::{Bend, Compensation, Pulley, PulleyPlace, RopeKind};
use crate::sheet::Body;
use crate::units::KG;

const SHEAVE: f64 = 7.5;
const PULLEY: f64 = 3.6;
/// The height of the sheave's axle.
const HEAD: f64 = 55.0;

pub fn draw(subject: &Subject) -> Option<Canvas> {
    let lift = subject.lift;
    if lift.is_roped() {
        lift.suspension.ratio.si?;
    }
    let mut diagram = Diagram { subject, canvas: Canvas::default(), key: Vec::new() };
    if lift.is_hydraulic() {
        diagram.hydraulic()
    } else {
        diagram.traction()
    }
    let Diagram { canvas, mut key, .. } = diagram;
    let ropes = &lift.suspension.ropes;
    if lift.is_roped() {
        let thickness = ropes.diameter.si.map(|size| format!(" × Ø {}", subject.length(size)));
        let (name, thickness) = match *ropes.kind {
            RopeKind::Steel => ("drawing-part-ropes", thickness),
            RopeKind::Coated => ("component-coated-ropes", thickness),
            RopeKind::Belt => ("component-belts", Some(String::new())),
        };
        let size = ropes.count.si.zip(thickness).map(|(count, each)| format!("{count}{each}"));
        key.extend(size.map(|size| (String::new(), subject.words.say(name), size)));
        key.push((
            String::new(),
            subject.words.say("drawing-roping"),
            format!("{}:1", roping(lift)),
        ));
    }
    Some(with_key(canvas, key))
}

struct Diagram<'a> {
    subject: &'a Subject<'a>,
    canvas: Canvas,
    key: Vec<Entry>,
}

/// One side of the sheave: its wheels from the sheave outwards, and the body that hangs there.
struct Side {
    wheels: Vec<(Xy, f64)>,
    body: Rect,
}

impl Diagram<'_> {
    /// Letters a part, by the message that names it, in the picture and in the key.
    fn name(&mut self, id: &str, value: Option<String>, at: (Xy, f64), way: Xy) {
        let is_free = |letter: &String| self.key.iter().all(|entry| entry.0 != *letter);
        let letter = ('a'..='z').map(String::from).find(is_free).unwrap_or_default();
        self.mark((letter, self.subject.words.say(id), value.unwrap_or_default()), at, way);
    }

    fn mark(&mut self, entry: Entry, (point, gap): (Xy, f64), way: Xy) {
        self.canvas.note(&Label::new(&entry.0, NORMAL).bold(), point, way, gap);
        self.key.push(entry);
    }

    /// Pulleys go by their numbers in the project's list, as they do in the calculations.
    fn name_pulleys(&mut self, place: PulleyPlace, at: Option<&(Xy, f64)>, way: Xy) {
        let Some(&(centre, radius)) = at else { return };
        let subject = self.subject;
        let own = (1..).zip(&subject.lift.suspension.pulleys).filter(|(_, it)| *it.at == place);
        let size = |it: &Pulley| format!("{} × Ø {}", it.count.si, subject.length(it.diameter.si));
        let (numbers, sizes): (Vec<_>, Vec<_>) =
            own.map(|(number, pulley)| (format!("{number}"), size(pulley))).unzip();
        let is_in_head = subject.lift.drive.machine.is_below() && place.is_deflector();
        let id = format!(
            "figure-{}-{}",
            if is_in_head { "head_pulley" } else { "pulley" },
            place.word()
        );
        let at = (centre, radius.abs() + 1.2);
        if numbers.is_empty() {
            return self.name(&id, None, at, way);
        }
        self.mark((numbers.join(", "), subject.words.say(&id), sizes.join(", ")), at, way);
    }

    fn mass(&self, id: &str) -> Option<String> {
        self.subject.results.value(id).map(|mass| self.subject.words.quantity(mass, KG, 0))
    }

    fn car(&mut self, body: Rect) {
        self.canvas.block(Ink::Pale, body);
        self.name("drawing-part-car", self.mass("car.mass"), (body.centre() - UP * 1.6, 0.0), UP);
    }

    fn traction(&mut self) {
        let lift = self.subject.lift;
        let is_below = lift.drive.machine.is_below();
        let sheave = if is_below { self.machine_below() } else { (UP * HEAD, SHEAVE) };
        self.canvas.wheel(Ink::PaleBlue, sheave.0, SHEAVE);
        let size =
            lift.drive.sheave.diameter.si.map(|size| format!("Ø {}", self.subject.length(size)));
        let is_double = lift.drive.sheave.wraps.count() > 1;
        let id = if is_double { "figure-double_wrap" } else { "drawing-part-sheave" };
        self.name(id, size, (sheave.0, SHEAVE + 1.2), xy(1.0, if is_below { 0.0 } else { 1.0 }));
        let [car, weight] = [Body::Car, Body::Counterweight].map(|body| self.side(body));
        let rope: Vec<(Xy, f64)> =
            car.wheels.iter().rev().chain([&sheave]).chain(&weight.wheels).copied().collect();
        reeve(&mut self.canvas, &rope);
        if is_double && is_below {
            let second = (sheave.0 + UP * 14.0, -PULLEY - 1.0);
            self.canvas.wheel(Ink::White, second.0, -second.1);
            reeve(&mut self.canvas, &[sheave, second, sheave, second, sheave]);
        } else if is_double {
            // The ropes return from the first deflector, or from a pulley of their own, to the sheave.
            let deflector = [&weight, &car]
                .into_iter()
                .filter_map(|side| side.wheels.first())
                .find(|wheel| wheel.0.y > HEAD - 20.0 && wheel.1 > 0.0);
            let second = deflector.copied().unwrap_or((UP * (HEAD - 14.5), PULLEY + 1.0));
            self.canvas.wheel(Ink::White, second.0, second.1);
            reeve(&mut self.canvas, &[sheave, second, sheave, second, sheave]);
        }
        self.car(car.body);
        self.canvas.block(Ink::Steel, weight.body);
        for height in
            (1..6).map(|slab| weight.body.min.y + weight.body.size().y * f64::from(slab) / 6.0)
        {
            self.canvas.line(
                Pen::Thin,
                xy(weight.body.min.x, height),
                xy(weight.body.max.x, height),
            );
        }
        let beside = (weight.body.centre(), weight.body.size().x / 2.0 + 1.2);
        self.name("drawing-part-counterweight", self.mass("counterweight.mass"), beside, RIGHT);
        if let Some(compensation) = &lift.compensation {
            self.compensation(
                compensation,
                [car.body, weight.body].map(|body| xy(body.centre().x, body.min.y)),
            );
        }
        if is_below {
            self.rise();
        }
    }

    fn side(&mut self, body: Body) -> Side {
        let (lift, ratio) = (self.subject.lift, roping(self.subject.lift));
        let (way, top, size, [place, deflector]) = match body {
            Body::Car => {
                (-1.0, 22.0, xy(16.0, 16.0), [PulleyPlace::Car, PulleyPlace::DeflectorCarSide])
            }
            Body::Counterweight => (
                1.0,
                25.0,
                xy(6.0, 14.0),
                [PulleyPlace::Counterweight, PulleyPlace::DeflectorCounterweightSide],
            ),
        };
        let at = |out: f64, height: f64| xy(way * out, height);
        let count = pulleys_at(lift, place).0;
        let is_paired = ratio > 1 && count >= ratio;
        let in_head = count.saturating_sub(ratio - 1 + usize::from(is_paired));
        let deflectors = pulleys_at(lift, deflector).0;
        let is_reversed = lift
            .suspension
            .pulleys
            .iter()
            .any(|pulley| *pulley.at == deflector && *pulley.bend == Bend::Reverse);

        // `fall` is how far out the rope hangs after the wheels so far.
        let (mut wheels, mut fall) = (Vec::new(), SHEAVE);
        let is_below = lift.drive.machine.is_below();
        let is_reversed = is_reversed && !is_below;
        let simple = (deflectors + in_head).saturating_sub(usize::from(is_reversed)).min(2);
        if is_below {
            (wheels, fall) = below::head_pulleys(way, deflectors);
        }
        let simple = if is_below { 0 } else { simple };
        for (step, height) in [(12.0, HEAD - 4.0), (5.0, HEAD - 12.0)].into_iter().take(simple) {
            fall += step;
            wheels.push((at(fall - PULLEY, height), PULLEY));
        }
        if is_reversed {
            fall -= 2.5;
            wheels.push((at(fall + PULLEY, HEAD - if simple == 2 { 20.0 } else { 14.0 }), -PULLEY));
        }
        let (first_fall, fixed) = (fall, wheels.len());
        let is_under = is_paired
            && ratio == 2
            && body == Body::Car
            && Arrangement::of(lift, self.subject.results).is_underslung();
        let moving = if is_under { top - size.y - PULLEY * 0.6 } else { top + PULLEY + 1.6 };
        let ceiling = if fixed > 0 { HEAD - 8.0 } else { HEAD - 5.0 };
        for turn in 1..ratio {
            let is_moving = turn % 2 == 1;
            wheels.push(if is_moving {
                (at(fall + PULLEY, moving), -PULLEY)
            } else {
                (at(fall + PULLEY, ceiling - 6.0), PULLEY)
            });
            fall += 2.0 * PULLEY;
            if turn == 1 && is_paired {
                fall += if is_under { size.x + 4.0 - 2.0 * PULLEY } else { 2.0 * PULLEY + 1.5 };
                wheels.push((at(fall - PULLEY, moving), -PULLEY));
            }
        }
        let width = if is_under {
            size.x
        } else {
            size.x.max(fall - first_fall - if ratio % 2 == 0 { PULLEY } else { -3.0 })
        };
        let middle = if ratio == 1 { fall } else { (first_fall + fall) / 2.0 };
        for &(centre, radius) in &wheels {
            self.canvas.wheel(Ink::White, centre, radius.abs());
            if centre.y == moving && !is_under {
                self.canvas.line(Pen::Cut, centre, xy(centre.x, top));
            }
        }
        if deflectors > 0 || is_below {
            self.name_pulleys(deflector, wheels.first(), xy(way, 1.0));
        }
        self.name_pulleys(place, wheels.last().filter(|_| count > 0 || ratio > 1), xy(way, 0.0));
        let end = at(fall, if ratio % 2 == 0 { ceiling } else { top });
        if ratio % 2 == 0 {
            self.canvas.ground(end, 3.0, UP);
        }
        self.canvas.dot(Ink::Blue, end, 0.7);
        wheels.push((end, 0.0));
        Side { wheels, body: Rect::around(at(middle, top - size.y / 2.0), xy(width, size.y)) }
    }

    fn compensation(&mut self, compensation: &Compensation, [car, weight]: [Xy; 2]) {
        let (radius, low) = (4.0_f64.min((weight.x - car.x) / 2.0), 1.0);
        let [left, right] = [xy(car.x + radius, low), xy(weight.x - radius, low)];
        let is_tensioned = compensation.tensioner_mass.si.is_some_and(|mass| mass > 0.0);
        if is_tensioned {
            [left, right]
                .into_iter()
                .for_each(|centre| self.canvas.wheel(Ink::White, centre, radius));
            self.canvas.block(Ink::Steel, rect([left.x, right.x], [low - 1.0, low + 1.0]));
        }
        self.canvas.line(Pen::Hidden, car, xy(car.x, low));
        self.canvas.arc(Pen::Hidden, left, radius, [PI, 1.5 * PI]);
        self.canvas.line(Pen::Hidden, left - UP * radius, right - UP * radius);
        self.canvas.arc(Pen::Hidden, right, radius, [1.5 * PI, 2.0 * PI]);
        self.canvas.line(Pen::Hidden, xy(weight.x, low), weight);
        let each = self
            .subject
            .words
            .measure(compensation.mass_per_metre.si, compensation.mass_per_metre.unit);
        let id = if is_tensioned { "figure-tensioned_compensation" } else { "figure-compensation" };
        self.name(
            id,
            Some(format!("{} × {each}", compensation.count.si)),
            (xy(weight.x, low + 2.0), 1.2),
            RIGHT,
        );
    }
}
