//! A steel member: the beam under the loads of each case, or the uprights in their frame, and its section.

use super::steel_section;
use super::{Subject, symbol};
use crate::drawing::paper::{Canvas, Ink, Label, Pen, RIGHT, SMALL, TIER, UP, Xy, rect, xy};
use crate::project::{Lift, Quantity, SteelSection};
use crate::sheet::Member;
use crate::units::{KN, MM, N_M, N_PER_MM, Unit};

/// The load cases of a frame's beam, and whether their loads act upward.
const CASES: [(&str, bool); 4] =
    [("running", false), ("safety_gear", false), ("hanging", true), ("buffer", true)];
/// The length of a force's arrow, and the height of the line of moments.
const ARROW: f64 = 9.0;
const MOMENT: f64 = 7.0;
/// The length of a beam that shares its figure with other cases.
const ONE_OF_SEVERAL: f64 = 48.0;

pub fn draw(subject: &Subject, member: Member) -> Option<Canvas> {
    let id = member.id();
    let mut picture = match member {
        Member::Uprights => uprights(subject, subject.results.value(&format!("{id}.length"))?),
        Member::Support(_) => Beam::of(subject, &id, &id, 100.0)?.draw(false),
        _ => cases(subject, &id)?,
    };
    picture.settle();
    let (section, count) = keys(subject.lift, member)?;
    if let Some(section) = steel_section::draw(subject, section, count, member == Member::Uprights)
    {
        let (bounds, own) = (picture.bounds(), section.bounds());
        let by = xy(bounds.max.x + 10.0 - own.min.x, bounds.centre().y - own.centre().y);
        picture.paste(section, by);
    }
    Some(picture)
}

fn keys(lift: &Lift, member: Member) -> Option<(&SteelSection, &Quantity)> {
    let (sling, frame) = (&lift.car.sling, &lift.counterweight.frame);
    let beam = match member {
        Member::Crosshead => &sling.crosshead,
        Member::Plank => &sling.plank,
        Member::TopBeam => &frame.top_beam,
        Member::BottomBeam => &frame.bottom_beam,
        Member::Uprights => return Some((&sling.uprights.section, &sling.uprights.count)),
        Member::Support(number) => {
            let beam = lift.drive.supports.as_ref()?.get(number - 1)?;
            return Some((&beam.section, &beam.count));
        }
    };
    Some((&beam.section, &beam.count))
}

/// The cases that could be worked, two in a row.
fn cases(subject: &Subject, id: &str) -> Option<Canvas> {
    let is_worked =
        |(name, _): &(&str, bool)| subject.results.value(&format!("{id}.{name}.moment")).is_some();
    let worked: Vec<_> = CASES.into_iter().filter(is_worked).collect();
    let length = if worked.len() > 1 { ONE_OF_SEVERAL } else { 80.0 };
    let (mut grid, mut top) = (Canvas::default(), 0.0);
    for row in worked.chunks(2) {
        let mut bottom = top;
        for (&(name, is_upward), column) in row.iter().zip([0.0, length + 14.0]) {
            let mut sketch =
                Beam::of(subject, id, &format!("{id}.{name}"), length)?.draw(is_upward);
            sketch.settle();
            let mut head = sketch.bounds().max.y;
            if worked.len() > 1 {
                let title =
                    Label::new(&subject.words.word("case", subject.lift.case_word(name)), SMALL)
                        .bold();
                sketch.write(&title, xy(length / 2.0, head + 1.0), UP);
                head = sketch.bounds().max.y;
            }
            bottom = f64::min(bottom, top - head + sketch.bounds().min.y);
            grid.paste(sketch, xy(column, top - head));
        }
        top = bottom - 4.0;
    }
    (!worked.is_empty()).then_some(grid)
}

/// One load case of a beam, with the figures of its sheet.
struct Beam<'a> {
    subject: &'a Subject<'a>,
    case: String,
    span: f64,
    /// On paper.
    length: f64,
    moments: &'a [(f64, f64)],
    /// The symbol, the force and the place of each point load.
    loads: Vec<(String, f64, f64)>,
}

impl<'a> Beam<'a> {
    fn of(subject: &'a Subject<'a>, member: &str, case: &str, length: f64) -> Option<Self> {
        let results = subject.results;
        let load = |number: usize| {
            let of_load = |name: &str| results.value(&format!("{case}.load_{number}.{name}"));
            let at = of_load("place")?;
            match of_load("dynamic_force") {
                Some(force) => Some((format!("F{{{number}}}"), force, at)),
                None => Some(("F".to_owned(), results.value(&format!("{case}.force"))?, at)),
            }
        };
        Some(Self {
            subject,
            case: case.to_owned(),
            span: results.value(&format!("{member}.span"))?,
            length,
            moments: results.curve(&format!("{case}.moment"))?,
            loads: (1..).map_while(load).collect(),
        })
    }

    fn x(&self, place: f64) -> f64 {
        place / self.span * self.length
    }

    fn figure(&self, sign: &str, si: f64, unit: Unit, decimals: usize) -> Label {
        Label::formula(
            &format!("{sign} = {}", self.subject.words.quantity(si, unit, decimals)),
            SMALL,
        )
    }

    /// The loads come from one side. The supports and the line of moments lie on the other.
    fn draw(&self, is_upward: bool) -> Canvas {
        let (mut canvas, loaded) = (Canvas::default(), if is_upward { -UP } else { UP });
        self.draw_moments(&mut canvas, -loaded);
        canvas.block(Ink::Steel, rect([-1.0, self.length + 1.0], [-0.7, 0.7]));
        for (x, name, outward) in [(0.0, "A", -RIGHT), (self.length, "B", RIGHT)] {
            let (tip, foot) = (RIGHT * x - loaded * 0.7, RIGHT * x - loaded * 3.4);
            canvas.solid(Pen::Outline, Ink::White, &[tip, foot - RIGHT * 1.7, foot + RIGHT * 1.7]);
            canvas.write(&symbol(name), RIGHT * x + outward * 2.4, outward);
        }
        self.draw_loads(&mut canvas, loaded);
        self.draw_dimensions(&mut canvas, is_upward);
        canvas
    }

    fn draw_moments(&self, canvas: &mut Canvas, side: Xy) {
        let (place, peak) = self.moments.iter().fold((0.0, f64::MIN_POSITIVE), |highest, point| {
            if point.1 > highest.1 { *point } else { highest }
        });
        let at =
            |&(x, moment): &(f64, f64)| RIGHT * self.x(x) + side * (0.7 + MOMENT * moment / peak);
        let line: Vec<Xy> = self.moments.iter().map(at).collect();
        canvas.fill(Ink::PaleBlue, &line);
        canvas.polyline(Pen::Thin, &line);
        if let Some(moment) = self.subject.results.value(&format!("{}.moment", self.case)) {
            let label = self.figure("M", moment, N_M, 0).inked(Ink::Blue);
            let x = self.x(place).clamp(self.length * 0.3, self.length * 0.7);
            canvas.write(&label, RIGHT * x + side * (MOMENT + 1.3), side);
        }
    }

    fn draw_loads(&self, canvas: &mut Canvas, side: Xy) {
        if let Some(even) = self.subject.results.value(&format!("{}.even_load", self.case)) {
            let tail = side * 5.5;
            for step in 0..=8 {
                let foot = RIGHT * (self.length * f64::from(step) / 8.0);
                canvas.force(foot + tail, foot + side * 0.8);
            }
            canvas.line(Pen::Force, tail, tail + RIGHT * self.length);
            let label = self.figure("q", even, N_PER_MM, 1).inked(Ink::Red);
            canvas.write(&label, RIGHT * (self.length / 2.0) + side * 6.3, side);
        }
        // Equal loads share one figure, which stands amid them.
        for like in self.loads.chunk_by(|one, next| one.0 == next.0) {
            for (.., at) in like {
                let foot = RIGHT * self.x(*at);
                canvas.force(foot + side * ARROW, foot + side * 0.8);
            }
            let (sign, force, _) = &like[0];
            let middle = like.iter().map(|load| self.x(load.2)).sum::<f64>() / like.len() as f64;
            let label = match like.len() {
                1 => self.figure(sign, *force, KN, 2),
                count => {
                    let each = self.subject.words.quantity(*force, KN, 2);
                    Label::new(&format!("{count} × {each}"), SMALL)
                }
            };
            let label = label.inked(Ink::Red);
            canvas.note(&label, RIGHT * middle + side * ARROW, side, 0.8);
        }
    }

    fn draw_dimensions(&self, canvas: &mut Canvas, is_upward: bool) {
        let mut places: Vec<f64> = self.loads.iter().map(|load| load.2).collect();
        places.extend([0.0, self.span]);
        places.sort_by(f64::total_cmp);
        places.dedup_by(|a, b| (*a - *b).abs() < 1e-6);
        let level = -(if is_upward { ARROW } else { MOMENT }) - 10.5;
        let mut dimension = |from: f64, to: f64, level: f64| {
            let label = Label::new(&self.subject.words.trimmed(MM.express(to - from), 0), SMALL);
            let ends = [from, to].map(|end| xy(self.x(end), level + 2.5));
            canvas.dimension(ends, RIGHT, UP * level, &[label]);
        };
        places.windows(2).for_each(|pair| dimension(pair[0], pair[1], level));
        // Among several cases, the one with the even load shows the span.
        if places.len() > 2 && self.length > ONE_OF_SEVERAL {
            dimension(0.0, self.span, level - (TIER - 1.5));
        }
    }
}

/// The sling seen across the line between its rails.
fn uprights(subject: &Subject, length: f64) -> Canvas {
    let (mut canvas, half, height) = (Canvas::default(), 13.0, 34.0);
    for x in [-half, half] {
        canvas.block(Ink::Steel, rect([x - 0.8, x + 0.8], [-3.0, height + 3.0]));
        canvas.force(xy(x, -3.5), xy(x, -3.5 - ARROW));
        canvas.note(&symbol("N").inked(Ink::Red), xy(x, -9.0), RIGHT * x.signum(), 1.6);
    }
    for heights in [[-3.0, 0.0], [height, height + 3.0]] {
        canvas.block(Ink::Pale, rect([-half - 0.8, half + 0.8], heights));
    }
    for (level, side) in [(height + 1.5, -RIGHT), (-1.5, RIGHT)] {
        let tip = side * (half + 1.2) + UP * level;
        canvas.force(tip + side * ARROW, tip);
        canvas.note(&symbol("F{y}").inked(Ink::Red), tip + side * ARROW, side, 0.8);
    }
    let label = Label::new(&format!("L = {}", subject.length(length)), SMALL);
    let ends = [0.0, height].map(|level| xy(-half - 0.8, level));
    canvas.dimension(ends, UP, RIGHT * (-half - 6.0), &[label]);
    canvas
}
