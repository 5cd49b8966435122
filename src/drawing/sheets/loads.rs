//! The loads on the building: the pit and the head, each in plan and in section, without the car.

use super::below::is_at_machine;
use super::compose::{Draft, unscaled};
use super::forces::Forces;
use super::rulers::Rulers;
use super::{Subject, headroom, pit};
use crate::drawing::paper::{Label, NORMAL, ORIGIN, Pen, RIGHT, UP, View, Xy, rect};
use crate::drawing::well::{Acts, Bearing, Cut, Item, Part, Scene};

/// The tallest table of loads that stands beside the views, and not among them.
const TALLEST_IN_PANEL: f64 = 150.0;

pub fn draft(subject: &Subject, largest: f64) -> Option<Draft> {
    let Subject { place, installation, .. } = subject;
    let (mut low, mut high) =
        (installation.storey(place, 0.0), installation.storey(place, place.levels.travel));
    if subject.lift.drive.machine.is_below() {
        let room = &installation.room;
        low.parts.extend(room.all(Item::Machine).chain(room.all(Item::Sheave)));
        low.bearings.extend(&room.bearings);
        high.append(room, (ORIGIN, 0.0));
    }
    let is_in_pit = |bearing: &Bearing| {
        bearing.at.1 <= 0.0 || matches!(bearing.acts, Acts::Level(_)) || is_at_machine(bearing)
    };
    let in_pit = Forces::of(subject, &low, is_in_pit);
    // A machine below has its own sheet for a section.
    let on_floor = Forces::of(subject, &low, |it| is_in_pit(it) && !is_at_machine(it));
    let in_head = Forces::of(subject, &high, |bearing| !is_in_pit(bearing));
    if in_pit.all.is_empty() {
        return None;
    }
    let mut draft =
        Draft { numbers_parts: false, ..Draft::new("loads", !subject.is_plan_stated()) };
    draft.notes.extend(["note-loads", "note-rail_loads"].map(|id| subject.say(id)));
    let (beside, among): (Vec<_>, Vec<_>) =
        [in_pit.table()].into_iter().partition(|table| table.bounds().size().y < TALLEST_IN_PANEL);
    draft.tables = beside;
    let has_head = in_head.all.iter().any(|force| !force.bearings.is_empty());

    // The plans show where the forces act, so they keep the larger scale.
    let plans = |scale: f64| {
        let mut pit = pit::plan(subject, &low, scale, bears);
        axes(subject, &mut pit);
        let is_below = |part: &&Part| {
            place.is_room_beside() && matches!(part.item, Item::Machine | Item::Sheave)
        };
        pit.outline(Pen::Phantom, low.parts.iter().filter(is_below));
        let head = has_head.then(|| located(subject, head_plan(subject, &high, scale), &in_head));
        head.into_iter().chain([located(subject, pit, &in_pit)]).collect()
    };
    let sections = |scale: f64| {
        let [bottom, top] = subject.section_heights(&high);
        let bottom =
            if subject.lift.drive.machine.is_below() { place.bottom() - 1.0 } else { bottom };
        let under =
            place.room_above().map_or(place.head_underside() - 700.0, |room| room.slab - 300.0);
        let head = has_head
            .then(|| section(subject, &high, &in_head, [top, under], scale, "span-headroom"));
        let above_buffers =
            place.levels.car_buffer.max(place.levels.floor + 900.0).min(-100.0) + 100.0;
        let pit = section(subject, &low, &on_floor, [bottom, above_buffers], scale, "span-pit");
        head.into_iter().chain([pit]).chain(among.iter().cloned().map(unscaled)).collect()
    };
    draft.add_both([largest, 500.0], plans, sections)?;
    Some(draft)
}

/// Whether a part stays in its place and carries something.
fn bears(part: &Part) -> bool {
    use Item::{Anchor, Beam, Bracket, CarBuffer, CarRail, Cylinder, Deflector, JackSupport};
    use Item::{Machine, Plinth, Sheave, Support, WeightBuffer, WeightRail};
    let in_pit = matches!(part.item, CarBuffer | WeightBuffer | Plinth | Cylinder | JackSupport);
    let in_head = matches!(part.item, Machine | Sheave | Deflector | Support | Beam | Anchor);
    in_pit || in_head || matches!(part.item, CarRail | WeightRail | Bracket | Item::DividingBeam)
}

/// The plan with its forces, and the place of each.
fn located(subject: &Subject, mut view: View, forces: &Forces) -> View {
    let mut rulers = Rulers::around(&view, view.model_bounds());
    subject.locate(&mut view, &mut rulers, [-UP, RIGHT], &forces.places());
    forces.in_plan(&mut view);
    view
}

/// The axes x and y of the rail calculations, by which the brackets' forces are named.
fn axes(subject: &Subject, view: &mut View) {
    let (car, origin) = (&subject.lift.car, view.at(subject.place.guides.centre));
    for (letter, axis) in [("x", [1.0, 0.0]), ("y", [0.0, 1.0])] {
        let way = Xy::from(car.in_well(axis));
        view.canvas.arrow(origin, origin + way * 8.0);
        view.canvas.note(&Label::new(letter, NORMAL), origin + way * 8.0, way, 0.8);
    }
}

fn head_plan(subject: &Subject, scene: &Scene, scale: f64) -> View {
    let place = &subject.place;
    let is_shown = |part: &Part| bears(part) && headroom::is_in_head(subject, part);
    let mut view = View::plan(scene, place.levels.ceiling - 1.0, scale, is_shown);
    headroom::beam_ends(&mut view, scene);
    view.canvas.polygon(Pen::Phantom, &view.area(place.outer).corners());
    let is_above =
        |part: &&Part| part.heights[1] > place.top() && part.plan().size().length() > 300.0;
    view.outline(Pen::Phantom, scene.parts.iter().filter(|it| bears(it)).filter(is_above));
    view.titled(subject.say("view-head"))
}

/// From one end of the well to where it is broken off, seen towards the sheave's face.
fn section(
    subject: &Subject,
    scene: &Scene,
    forces: &Forces,
    heights: [f64; 2],
    scale: f64,
    name: &str,
) -> View {
    let (place, look) = (&subject.place, subject.place.machine_view());
    let cut = Cut { look, at: place.well.range(look)[0] + 1.0, from: f64::MIN, middle: f64::MIN };
    let shown = if heights[1] < heights[0] { place.with_duct() } else { place.well };
    let window = rect(shown.grown(place.wall + 1.0).range(cut.right()), heights);
    let is_shown = |part: &Part| bears(part) || part.item == Item::Ropes && heights[1] < heights[0];
    let mut view = View::section(scene, cut, window, None, scale, is_shown);
    view.break_well(place, cut, heights[1]);
    forces.in_section(&mut view, cut);
    view.titled(subject.say(name))
}
