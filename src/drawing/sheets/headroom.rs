//! The head of the well with the car at its highest: every clearance above it, and the refuge on its roof.

use std::f64::consts::PI;

use super::Subject;
use super::compose::Draft;
use super::cuts::cuts;
use super::rulers::{Rulers, edge};
use crate::drawing::paper::{Pen, RIGHT, Rect, Ruler, Span, UP, View, Xy, rect, xy};
use crate::drawing::well::{Cut, Item, Part, Scene, outward, reach, stated, worked};
use crate::project::{Refuge, WellSide};

const WEIGHT_TRAVEL: &str = "clearances.pit.counterweight_guided_travel";

pub fn draft(subject: &Subject, largest: f64) -> Option<Draft> {
    let Subject { place, installation, results, .. } = subject;
    let is_worked = results.value("clearances.top.rise").is_some();
    let mut draft = Draft::new("headroom", !subject.is_plan_stated() || !is_worked);
    draft.notes.push(subject.say(match results.value(WEIGHT_TRAVEL) {
        _ if !is_worked => "note-not_assessed",
        Some(_) => "note-highest",
        None => "note-risen",
    }));
    let scene = installation.whole(place, place.levels.highest);
    let is_over_car = |part: &Part| {
        matches!(
            part.item,
            Item::Machine | Item::Sheave | Item::Support | Item::Beam | Item::Anchor
        ) && part.heights[0] < overhead(subject) - 1.0
            && part.plan().common(place.car.grown(-1.0)).is_some()
    };
    if is_worked && scene.parts.iter().any(is_over_car) {
        draft.notes.push(subject.say("note-over_car"));
    }
    let (section, plan) =
        (|at| vec![section(subject, &scene, at)], |at| vec![plan(subject, &scene, at)]);
    draft.add_both([largest, 500.0], section, plan)?;
    if draft.legend.contains(&Item::Refuge) && subject.is_refuge_clear() {
        draft.notes.push(subject.say("note-refuge"));
    }
    Some(draft)
}

impl Subject<'_> {
    pub(super) fn is_refuge_clear(&self) -> bool {
        !self
            .installation
            .clashes(&self.place)
            .iter()
            .any(|pair| pair.contains(&Some(Item::Refuge)))
    }
}

/// The height to which the calculation takes the clearances.
fn overhead(subject: &Subject) -> f64 {
    let levels = &subject.place.levels;
    stated(&subject.lift.shaft.ceiling).map_or(levels.ceiling, |height| levels.travel + height)
}

/// The two sides of a refuge in plan.
pub fn refuge_sizes(subject: &Subject, view: &mut View, plan: Rect, keys: &Refuge) {
    for side in [-UP, RIGHT] {
        let ends = edge(plan, side).map(|end| end - side * (2.0 * view.scale));
        let is_width =
            stated(&keys.width).is_some_and(|it| ((ends[1] - ends[0]).length() - it).abs() < 0.01);
        let size = Span::of(if is_width { &keys.width } else { &keys.depth }, ends);
        view.across(subject.words, side.left().abs(), size);
    }
}

fn section(subject: &Subject, scene: &Scene, scale: f64) -> View {
    let (place, [(letter, cut), _]) = (&subject.place, cuts(&subject.place));
    let levels = &place.levels;
    let weight_top = levels.weight_at(levels.lowest) + levels.weight_height;
    let is_weight_judged = subject.results.value(WEIGHT_TRAVEL).is_some();
    let ram = stated(&subject.lift.clearances.ram_head_height).map(|head| levels.travel + head);
    let others = is_weight_judged.then_some(weight_top).into_iter().chain(ram);
    let bottom = others.fold(levels.travel + levels.car.roof, f64::min) - 300.0;
    let window =
        rect(place.well.grown(place.wall + 1.0).range(cut.right()), [bottom, place.top() + 1.0]);
    let is_noise =
        |item| matches!(item, Item::Bracket | Item::Lamp | Item::Vent | Item::GovernorRope);
    let mut view = View::section(scene, cut, window, None, scale, |part| {
        !is_noise(part.item) && (part.heights[0] < levels.ceiling || part.item == Item::Hook)
    });
    for head in scene.all(Item::Pulley).filter(|_| ram.is_some()) {
        let face = view.area(rect(head.range(cut.right()), head.heights));
        let radius = face.size().y / 2.0;
        view.marked(Item::Pulley, |canvas| {
            canvas.arc(Pen::Hidden, face.centre(), radius, [0.0, PI])
        });
    }
    view.break_well(place, cut, bottom);
    if let Some(weight) = place.weight.as_ref().filter(|_| is_weight_judged) {
        let [from, to] = weight.guides.area().range(cut.right());
        let [left, right] = weight.area().range(cut.right());
        let outline =
            [xy(left, bottom), xy(left, weight_top), xy(right, weight_top), xy(right, bottom)];
        view.canvas.polyline(Pen::Phantom, &outline.map(|corner| view.at(corner)));
        let x = if to - from > 300.0 { from } else { left };
        let ends = [weight_top, place.weight_rail_top()].map(|height| xy(x, height));
        let span = subject.worked(WEIGHT_TRAVEL, ends);
        view.row(subject.words, &mut Ruler::outside(view.area(window), -RIGHT), [span]);
    }
    clearances(subject, scene, cut, &mut view, window);
    view.titled(format!("{}, {letter}–{letter}", subject.say("span-headroom")))
}

fn clearances(subject: &Subject, scene: &Scene, cut: Cut, view: &mut View, window: Rect) {
    let Subject { lift, words, place, .. } = subject;
    let (levels, right) = (&place.levels, cut.right());
    let (car, on_car) = (&levels.car, |height: f64| levels.highest + height);
    let overhead = overhead(subject);
    let [near, far] = place.outer.range(right);
    if overhead < levels.ceiling {
        view.canvas.line(Pen::Phantom, view.at(xy(near, overhead)), view.at(xy(far, overhead)));
    }
    let between =
        |id: &str, x: f64, heights: [f64; 2]| subject.worked(id, heights.map(|it| xy(x, it)));
    let over = |name: &str, x: f64, height: f64| {
        between(&format!("clearances.top.{name}"), x, [height, overhead])
    };
    let middle = |part: &Part| part.plan().centre().dot(right);
    let rail = place.guides.rails()[0].origin.dot(right);
    let is_on_roof = |part: &&Part| part.heights[0] > levels.travel;
    let refuge =
        scene.all(Item::Refuge).find(is_on_roof).map_or(far - 300.0, |it| middle(it) + 130.0);
    let posts = scene.all(Item::Balustrade).map(|part| part.range(right)[0]);
    let post = posts.reduce(f64::min).unwrap_or(near) + 140.0;
    let top = on_car(car.balustrade.unwrap_or(car.roof));
    let ram = stated(&lift.clearances.ram_head_height).zip(place.jacks.first());
    let spans = [
        between(
            "clearances.top.guided_travel",
            rail - 110.0,
            [on_car(car.shoes), place.rail_top()],
        ),
        over("shoes", rail + 110.0, on_car(car.shoes)),
        car.equipment.and_then(|height| {
            let x = scene.all(Item::RoofEquipment).next().map_or(far, middle);
            over("equipment", x, on_car(height))
        }),
        over("balustrade", post, top),
        between("place.balustrade.height", post, [on_car(car.roof), top])
            .filter(|_| lift.clearances.balustrade_folded.si.is_none()),
        over("refuge_height", refuge, on_car(car.roof)),
        ram.and_then(|(head, axis)| over("ram_head", axis.dot(right), levels.travel + head)),
    ];
    view.heights(words, spans);

    let (mut ruler, landed) = (Ruler::outside(view.area(window), RIGHT), levels.travel + car.roof);
    if levels.highest > levels.travel {
        view.canvas.line(Pen::Phantom, view.at(xy(near, landed)), view.at(xy(far, landed)));
    }
    let rise = between("clearances.top.rise", far, [landed, on_car(car.roof)]);
    view.row(words, &mut ruler, [rise, over("roof", far, on_car(car.roof))]);
    if let Some((overtravel, axis)) = stated(&lift.drive.ram.overtravel).zip(place.jacks.first()) {
        // A direct ram takes the car with it.
        let (x, stop) = ram.map_or((far, landed + overtravel), |(head, _)| {
            (axis.dot(right), levels.travel + head)
        });
        let span = between("drive.ram.overtravel", x, [stop - overtravel, stop]);
        view.row(words, &mut ruler, [span.filter(|_| ram.is_some() || !lift.is_roped())]);
    }
}

/// What is seen in a plan of the head: neither the pit, nor what the car hides.
pub fn is_in_head(subject: &Subject, part: &Part) -> bool {
    part.heights[1] > subject.place.levels.travel + 1000.0 && !part.item.is_void()
}

/// The hidden ends of the beams, and their pockets.
pub fn beam_ends(view: &mut View, scene: &Scene) {
    view.outline(Pen::Hidden, scene.all(Item::Pocket));
}

fn plan(subject: &Subject, scene: &Scene, scale: f64) -> View {
    let Subject { lift, words, place, .. } = subject;
    let mut view =
        View::plan(scene, place.levels.ceiling - 1.0, scale, |part| is_in_head(subject, part));
    beam_ends(&mut view, scene);
    if let Some(refuge) = scene.all(Item::Refuge).find(|part| is_in_head(subject, part)) {
        refuge_sizes(subject, &mut view, refuge.plan(), &lift.clearances.roof_refuge);
    }
    let mut rulers = Rulers::around(&view, place.well.grown(place.wall));
    if let Some((roof, out)) = widest_gap(subject) {
        let wall = roof + out * reach(place.well, roof, out);
        let side = subject.nearer_side(roof, out.abs());
        view.row(words, rulers.at(side), [subject.worked("well.roof_gap", [roof, wall])]);
        let handrail =
            worked(subject.results, "place.balustrade.setback").map(|it| roof - out * it);
        let distance =
            handrail.and_then(|at| subject.worked("well.balustrade_distance", [at, wall]));
        view.row(words, rulers.at(side), [distance]);
        let judged =
            handrail.filter(|_| subject.results.check("well.balustrade_setback").is_some());
        let setback = judged.and_then(|at| subject.worked("place.balustrade.setback", [at, roof]));
        view.row(words, rulers.at(side), [setback]);
    }
    let [width, ..] = subject.overall(-UP);
    view.row(words, rulers.at(-UP), [width]);
    view.titled(subject.say("view-head"))
}

/// Where the roof's edge is furthest from a wall, as the calculation has found: a point of that edge, and the way.
fn widest_gap(subject: &Subject) -> Option<(Xy, Xy)> {
    let (place, widest) = (&subject.place, worked(subject.results, "well.roof_gap")?);
    WellSide::ALL.iter().map(|side| outward(*side)).find_map(|out| {
        let door = place.entrances.iter().filter(|door| door.axes.out == out);
        let sills = door.map(|door| door.axes.at(0.0, door.car_sill[1]));
        let [first, last] = edge(place.outer, out);
        let mut edges = [first.towards(last, 0.12)].into_iter().chain(sills);
        Some((edges.find(|at| (reach(place.well, *at, out) - widest).abs() < 0.01)?, out))
    })
}
