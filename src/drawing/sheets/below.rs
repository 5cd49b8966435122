//! The ropes of a machine below: from the head pulleys down to the sheave, with the loads at both ends.

use super::Subject;
use super::compose::Draft;
use super::forces::Forces;
use super::rulers::{Rulers, cut_marks, edge};
use crate::drawing::paper::{
    Label, NORMAL, ORIGIN, Pen, RIGHT, Ruler, Span, UP, View, named, rect, xy,
};
use crate::drawing::well::{Acts, Bearing, Below, Cut, Item, Part, Room, Scene, pulleys_at};
use crate::project::PulleyPlace;

pub fn draft(subject: &Subject, largest: f64) -> Option<Draft> {
    let Subject { lift, place, installation, .. } = subject;
    let (below, room) = (place.below()?, place.room.as_ref()?);
    let mut scene = installation.storey(place, place.levels.travel);
    scene.append(&installation.room, (ORIGIN, 0.0));
    let is_in_head = |bearing: &Bearing| {
        bearing.at.1 > place.levels.travel + 1000.0
            && !matches!(bearing.acts, Acts::Level(_) | Acts::Up)
    };
    let in_head = Forces::of(subject, &scene, is_in_head);
    let mut all = Forces::of(subject, &scene, |it| is_in_head(it) || is_at_machine(it));
    all.all.retain(|force| !force.bearings.is_empty());

    let kind = if place.room_above().is_some() { "pulley_room" } else { "head_pulleys" };
    // No key places the duct or the pulleys.
    let mut draft = Draft::new(kind, true);
    draft.tables = Vec::from_iter((!all.all.is_empty()).then(|| all.table()));
    draft.notes.push(subject.say("note-below"));
    let places = [PulleyPlace::DeflectorCarSide, PulleyPlace::DeflectorCounterweightSide];
    if places.iter().zip(&below.head).any(|(at, drawn)| pulleys_at(lift, *at).0 != drawn.len()) {
        draft.notes.push(subject.say("note-head_pulleys"));
    }

    let look = below.aside();
    let at = below.duct.range(look)[0] + 30.0;
    let cut = Cut { look, at, from: at, middle: at };
    let plan = |scale: f64| {
        let mut view = plan(subject, &scene, &below, cut, scale);
        in_head.in_plan(&mut view);
        vec![view]
    };
    let section = |scale: f64| {
        let mut view = section(subject, &scene, (&below, room), cut, scale);
        all.in_section(&mut view, cut);
        vec![view]
    };
    draft.add_both([largest, 500.0], plan, section)?;
    Some(draft)
}

pub fn is_at_machine(bearing: &Bearing) -> bool {
    matches!(bearing.load, "machine_uplift" | "machine_shear")
        || bearing.load == "sheave_shaft" && bearing.acts == Acts::Up
}

fn is_of_drive(part: &Part) -> bool {
    use Item::{Anchor, Beam, Deflector, Machine, RopeHole, Ropes, Sheave, Support};
    matches!(part.item, Anchor | Beam | Deflector | Machine | RopeHole | Ropes | Sheave | Support)
}

fn plan(subject: &Subject, scene: &Scene, below: &Below, cut: Cut, scale: f64) -> View {
    let Subject { words, place, .. } = subject;
    let height = place.room_above().map_or(place.levels.ceiling, |room| room.ceiling) - 1.0;
    let is_up = |part: &Part| part.heights[1] > below.seat - 400.0;
    let mut view = View::plan(scene, height, scale, |part| is_of_drive(part) && is_up(part));
    let bodies = place.weight.iter().map(|weight| weight.area()).chain([place.outer]);
    bodies.for_each(|body| view.canvas.polygon(Pen::Phantom, &view.area(body).corners()));
    if place.room_above().is_some() {
        for under in [place.well, below.duct] {
            view.canvas.polygon(Pen::Hidden, &view.area(under).corners());
        }
    }
    let mut rulers = Rulers::around(&view, place.well.union(below.duct).grown(place.wall));
    for side in [-UP, RIGHT] {
        let [well, ..] = subject.overall(side);
        view.row(words, rulers.at(side), [Span::or_proposed(false, edge(below.duct, side))]);
        view.row(words, rulers.at(side), [well]);
    }
    cut_marks(&mut view, &mut rulers, "R", cut);
    view.titled(subject.say("view-plan"))
}

/// The head and the machine's room, without what lies between.
fn section(
    subject: &Subject,
    scene: &Scene,
    (below, room): (&Below, &Room),
    cut: Cut,
    scale: f64,
) -> View {
    let Subject { lift, words, place, .. } = subject;
    let (right, above) = (cut.right(), place.room_above());
    let top = above.map_or(place.top(), |room| room.ceiling + 200.0).max(room.ceiling + 200.0);
    let width = place.well.union(room.plan).union(below.duct).grown(place.wall + 1.0).range(right);
    let window = rect(width, [room.slab - 150.0, top + 1.0]);
    let gap = [room.ceiling + 450.0, place.head_underside() - 600.0];
    let gap = Some(gap).filter(|[from, to]| to - from > 1000.0);
    let mut view = View::section(scene, cut, window, gap, scale, is_of_drive);
    let [from, to] = place.well.union(below.duct).grown(place.wall).range(right);
    for height in gap.into_iter().flatten() {
        view.canvas.break_line(view.at(xy(from, height)), view.at(xy(to, height)));
    }
    if window.min.y > place.bottom() {
        view.break_well(place, cut, window.min.y);
    }

    let outwards = RIGHT * below.sheave.along.dot(right).signum();
    let mut ruler = Ruler::outside(view.area(window), outwards);
    let upright = |x: f64, heights: [f64; 2]| heights.map(|height| xy(x, height));
    let axles = upright(below.sheave.centre.dot(right), [below.sheave.height, below.head_level()]);
    view.row(words, &mut ruler, [named("rise", Span::of(&lift.drive.machine.rise, axles))]);
    if let Some((above, keys)) = above.zip(lift.layout.pulley_room.as_ref()) {
        let x = above.plan.range(right)[usize::from(outwards != RIGHT)];
        let clear = Span::of(&keys.height, upright(x, [above.floor, above.ceiling]));
        let slab = Span::of(&keys.floor_thickness, upright(x, [above.slab, above.floor]));
        let mut ruler = Ruler::outside(view.area(window), -outwards);
        view.row(words, &mut ruler, [named("clear_height", clear), slab]);
    }
    for wheel in below.head.iter().map(|wheels| wheels[0]).chain([below.sheave]) {
        let label = Label::new(&format!("Ø {:.0}", 2.0 * wheel.radius), NORMAL);
        let way = xy(-outwards.x, 1.0);
        let rim = xy(wheel.centre.dot(right), wheel.height) + way.unit() * wheel.radius;
        if lift.drive.sheave.diameter.si.is_some() {
            view.canvas.note(&label, view.at(rim), way, 2.5);
        }
    }
    view.titled("R–R".into())
}
