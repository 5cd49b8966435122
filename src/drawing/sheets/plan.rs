//! The plan of the well at a landing, with the rails in detail where there is room.

use super::compose::Draft;
use super::cuts::{EYE, cuts};
use super::rulers::{Rulers, cut_marks, edge, tips};
use super::{Subject, entrance, rail_detail};
use crate::drawing::paper::{Label, NORMAL, ORIGIN, Pen, RIGHT, Span, UP, View, named, xy};
use crate::drawing::well::{
    Arrangement, Entrance, Item, Part, Scene, Shape, cylinder_diameter, outward, reach,
};
use crate::project::WellSide;

pub fn draft(subject: &Subject, largest: f64) -> Option<Draft> {
    let scene = subject.installation.storey(&subject.place, 0.0);
    let mut draft = Draft::new("plan", !subject.is_plan_stated());
    draft.notes.push(subject.say("note-rails"));
    draft
        .add([largest.max(10.0), 500.0], |scale| Some(vec![at_landing(subject, &scene, scale)]))?;
    for (body, guides, rails) in subject.rail_sets() {
        let title = subject.words.word("drawing-part", &format!("{body}_rail"));
        draft.add([2.0, 5.0], |scale| {
            let view = rail_detail::view(subject, &scene, guides, &rails.profile, scale)?;
            Some(vec![view.titled(title.clone())])
        });
    }
    Some(draft)
}

/// What a plan at a landing shows as solid.
pub fn is_at_landing(part: &Part) -> bool {
    !part.item.is_in_pit() && !matches!(part.item, Item::SafetyGear | Item::Apron | Item::Lamp)
}

/// The doors' paths, the centre lines, the load and the lifts next door.
fn annotate(subject: &Subject, view: &mut View) {
    let Subject { lift, words, place, .. } = subject;
    centre_lines(place, view);
    place.entrances.iter().for_each(|door| entrance::paths(subject, view, door));
    let load = Label::new(&words.measure(lift.rated_load.si, lift.rated_load.unit), 3.6).bold();
    for neighbour in &place.neighbours {
        let out = outward(neighbour.side);
        let beyond = place.well.centre() + out * (place.well.size().x / 2.0 + neighbour.gap);
        let label = Label::new(&subject.say("neighbour"), NORMAL).turned();
        view.canvas.note(&label, view.at(beyond), out, 0.8);
    }
    let quarter = place.car.centre() + xy(-0.25 * place.car.size().x, 0.3 * place.car.size().y);
    let spot =
        |share| load.beside(view.at(place.car.centre().towards(quarter, share)), ORIGIN).into();
    view.canvas.wish([1.0, 0.8].map(spot));
}

fn centre_lines(place: &Arrangement, view: &mut View) {
    let weight = place.weight.iter().map(|weight| (&weight.guides, weight.depth / 2.0));
    for (guides, across) in weight.chain([(&place.guides, 0.0)]) {
        let (centre, along) = (
            view.at(guides.centre),
            guides.along * ((guides.gauge / 2.0 + guides.tee.height) / view.scale + 3.0),
        );
        view.canvas.line(Pen::Centre, centre - along, centre + along);
        if across > 0.0 {
            let across = guides.along.left() * (across / view.scale + 2.0);
            view.canvas.line(Pen::Centre, centre - across, centre + across);
        }
    }
    let across = place.guides.along.left();
    let half = across * (reach(place.car, place.car.centre(), across) / view.scale + 4.0);
    let centre = view.at(place.car.centre());
    view.canvas.line(Pen::Centre, centre - half, centre + half);
    for &jack in &place.jacks {
        view.canvas.cross(view.at(jack), cylinder_diameter(place.lift) / view.scale * 0.8);
    }
}

fn at_landing(subject: &Subject, scene: &Scene, scale: f64) -> View {
    let Subject { lift, words, place, .. } = subject;
    let mut view = View::plan(scene, EYE, scale, is_at_landing);
    view.outline(Pen::Hidden, scene.all(Item::Pulley).filter(|part| part.heights[1] < 0.0));
    let is_beam =
        |part: &&Part| matches!(part.shape, Shape::Wheel(_)) || part.plan().size().length() > 400.0;
    let above = scene.all(Item::Pulley).chain(scene.all(Item::Sling));
    let is_on_car = |part: &&Part| (EYE..place.levels.car.shoes + 500.0).contains(&part.heights[0]);
    view.outline(Pen::Phantom, above.filter(is_on_car).filter(is_beam));
    annotate(subject, &mut view);
    gaps(subject, &mut view);

    let mut rulers = Rulers::around(&view, place.well.grown(place.wall));
    for (index, door) in place.entrances.iter().enumerate() {
        entrance::make_room(subject, &view, rulers.at(door.axes.out));
        // A door straight opposite its like is dimensioned on the builder's sheet.
        let opening = |it: &Entrance| {
            (it.axes.out.abs(), it.axes.origin.dot(it.axes.along().abs()), it.width)
        };
        if place.entrances[..index].iter().all(|other| opening(other) != opening(door)) {
            subject.door_rows(&mut view, rulers.at(door.axes.out), door);
        }
    }
    let free = if place.drive_side == WellSide::Right { -RIGHT } else { RIGHT };
    if let Some(weight) = &place.weight {
        let (out, keys) = (weight.axes.out, &lift.counterweight);
        let width = Span::of(&keys.width, edge(weight.area(), out));
        view.row(words, rulers.at(out), [named("counterweight", width)]);
        let end = if out.x == 0.0 { -free } else { UP };
        view.row(words, rulers.at(end), [Span::of(&keys.depth, edge(weight.area(), end))]);
    }
    for (_, guides, keys) in subject.rail_sets() {
        let side = if guides.along.x == 0.0 { subject.nearer_side(guides.centre, UP) } else { UP };
        view.row(
            words,
            rulers.at(side),
            [named("gauge", Span::of_or_proposed(&keys.gauge, tips(guides)))],
        );
    }
    for (side, name) in [(UP, "car_width"), (free, "car_depth")] {
        let (ends, is_placed) = (edge(place.car, side), subject.is_car_placed(side.left().abs()));
        let size = named(name, Span::when(true, ends));
        view.row(words, rulers.at(side), subject.chain(side, ends, is_placed, size));
    }
    let mut places = subject.rail_places();
    places.extend(place.jacks.iter().take(1).map(|jack| (*jack, subject.settled("jack"))));
    places.extend(place.jacks.iter().skip(1).map(|jack| (*jack, [false; 2])));
    subject.locate(&mut view, &mut rulers, [UP, -free], &places);
    for side in [-UP, free] {
        view.row(words, rulers.at(side), subject.overall(side));
    }
    for (letter, cut) in cuts(place) {
        cut_marks(&mut view, &mut rulers, letter, cut);
    }
    view.titled(subject.say("view-landing"))
}

/// The gaps that the calculation has judged: to the counterweight, and from each sill to its wall.
fn gaps(subject: &Subject, view: &mut View) {
    let Subject { words, place, .. } = subject;
    if let Some(weight) = &place.weight {
        let (axes, face) = (weight.axes, -weight.depth / 2.0);
        let from = axes.at(weight.width * 0.3, face);
        let to = from - axes.out * -reach(place.outer, from, axes.out);
        view.across(words, axes.out.abs(), subject.worked("place.counterweight.gap", [from, to]));
    }
    for door in &place.entrances {
        let (axes, id) = (door.axes, format!("place.door_{}.wall_gap", door.index + 1));
        let ends = [door.car_sill[1], reach(place.well, axes.origin, axes.out)];
        let span = subject.worked(&id, ends.map(|out| axes.at(door.width * 0.3, out)));
        view.across(words, axes.out.abs(), span);
    }
}
