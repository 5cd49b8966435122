//! The pit with the car on its compressed buffers: every clearance under it, the refuge and the buffers.

use super::compose::Draft;
use super::cuts::cuts;
use super::headroom::refuge_sizes;
use super::rulers::{Place, Rulers};
use super::{Subject, are_stated};
use crate::drawing::paper::{Pen, RIGHT, Ruler, Span, UP, View, Xy, named, rect, xy};
use crate::drawing::well::{Item, Part, Scene, Weight, stated};

/// How far above the lowest landing a section of the pit reaches.
const SHOWN: f64 = 250.0;

pub fn draft(subject: &Subject, largest: f64) -> Option<Draft> {
    let Subject { place, installation, results, .. } = subject;
    let is_worked = results.value("clearances.pit.sink").is_some();
    let mut draft = Draft::new("pit", !subject.is_plan_stated() || !is_worked);
    draft.notes.push(subject.say(if is_worked { "note-lowest" } else { "note-not_assessed" }));
    let scene = installation.whole(place, place.levels.lowest);
    let section = |scale| vec![compressed(subject, &scene, scale)];
    let scale = draft
        .add_both([largest, 500.0], section, |scale| vec![dimensioned(subject, &scene, scale)])?;
    draft.add([scale, scale * 2.5], |scale| Some(vec![at_rest(subject, scale)]));
    if draft.legend.contains(&Item::Refuge) && subject.is_refuge_clear() {
        draft.notes.push(subject.say("note-refuge"));
    }
    Some(draft)
}

fn compressed(subject: &Subject, scene: &Scene, scale: f64) -> View {
    let Subject { lift, words, place, .. } = subject;
    let ([(letter, cut), _], levels) = (cuts(place), &place.levels);
    let (right, car, floor) = (cut.right(), &levels.car, levels.floor);
    let width = place.well.grown(place.wall + 1.0).range(right);
    let window = rect(subject.with_landings(cut), [subject.section_heights(scene)[0], SHOWN]);
    let is_noise = |item| matches!(item, Item::Bracket | Item::Lamp | Item::Ladder);
    let mut view = View::section(scene, cut, window, None, scale, |part| !is_noise(part.item));
    view.break_well(place, cut, SHOWN);
    let between =
        |id: &str, x: f64, heights: [f64; 2]| subject.worked(id, heights.map(|it| xy(x, it)));
    let under = |name: &str, x: f64, depth: f64| {
        between(&format!("clearances.pit.{name}"), x, [floor, levels.lowest + depth])
    };
    let middle = |item: Item| scene.all(item).next().map(|part| part.plan().centre().dot(right));
    let (rail, [_, far]) = (place.guides.rails()[0].origin.dot(right), place.outer.range(right));
    let apron = middle(Item::Apron).unwrap_or(far);
    let beside_apron = apron + 90.0 * (place.car.centre().dot(right) - apron).signum();
    let over_refuge =
        stated(&lift.clearances.underside_over_refuge).map_or(car.underside, |it| -it);
    let fixed = floor + stated(&lift.clearances.pit_equipment_height).unwrap_or(0.0);
    let spans = [
        under("underside", rail + 150.0, car.underside),
        under("underside_at_rails", rail - 150.0, car.at_rails),
        under("apron", beside_apron, car.chamfer),
        between(
            &format!("clearances.{}", lift.clearances.apron_in_service().origin.name()),
            beside_apron,
            [levels.lowest + car.apron, levels.lowest],
        ),
        under("refuge_height", middle(Item::Refuge).unwrap_or(far) + 130.0, over_refuge),
        between(
            "clearances.pit.pit_equipment",
            middle(Item::PitEquipment).unwrap_or(rail - 330.0),
            [fixed, levels.lowest + car.underside],
        ),
    ];
    view.heights(words, spans);
    let mut ruler = Ruler::outside(view.area(window), -RIGHT);
    let x = place.outer.range(right)[0];
    view.row(words, &mut ruler, [between("clearances.pit.sink", x, [levels.lowest, 0.0])]);
    let depth = Span::of(&lift.shaft.pit, [xy(width[0], floor), xy(width[0], 0.0)]);
    view.row(words, &mut ruler, [named("pit", depth)]);
    view.titled(format!("{}, {letter}–{letter}", subject.say("span-pit")))
}

/// The car at the lowest landing, over its buffers.
fn at_rest(subject: &Subject, scale: f64) -> View {
    let Subject { words, place, installation, .. } = subject;
    let ([_, (letter, cut)], scene) = (cuts(place), installation.whole(place, 0.0));
    let window = rect(subject.with_landings(cut), [subject.section_heights(&scene)[0], SHOWN]);
    let mut view = View::section(&scene, cut, window, None, scale, |part| !part.item.is_space());
    view.break_well(place, cut, SHOWN);
    let mut ruler = Ruler::outside(view.area(window), RIGHT);
    view.row(words, &mut ruler, car_buffer_heights(subject, cut.right()));
    view.titled(format!("{}, {letter}–{letter}", subject.say("view-at_rest")))
}

/// From the pit floor to the top of a buffer, on to the car at the lowest landing, and on to its floor.
pub fn car_buffer_heights(subject: &Subject, right: Xy) -> [Option<Span>; 3] {
    let Subject { lift, place, .. } = subject;
    let (levels, keys) = (&place.levels, &lift.clearances);
    let x = place.car_buffers().iter().map(|axis| axis.dot(right)).fold(f64::MIN, f64::max);
    let at = |heights: [f64; 2]| heights.map(|height| xy(x, height));
    let is_settled = are_stated(&[&lift.shaft.pit, &keys.underside_depth, &keys.car_runby]);
    [
        named("buffer", Span::or_proposed(is_settled, at([levels.floor, levels.car_buffer]))),
        subject.worked("clearances.car_runby", at([levels.car_buffer, levels.car.underside])),
        Span::of(&keys.underside_depth, at([levels.car.underside, 0.0])),
    ]
}

/// The pit from above, with the outlines of car and counterweight.
pub fn plan(subject: &Subject, scene: &Scene, scale: f64, keep: impl Fn(&Part) -> bool) -> View {
    let place = &subject.place;
    let stays = |part: &Part| {
        let is_rail = matches!(
            part.item,
            Item::CarRail | Item::WeightRail | Item::Bracket | Item::DividingBeam
        );
        part.item.is_in_pit()
            || is_rail
            || matches!(part.item, Item::Cylinder | Item::JackSupport | Item::Partition)
    };
    let height = (place.levels.floor + 1.0).max(-201.0);
    let mut view = View::plan(scene, height, scale, |part| stays(part) && keep(part));
    let bodies = place.weight.iter().map(Weight::area).chain([place.outer]);
    bodies.for_each(|body| view.canvas.polygon(Pen::Phantom, &view.area(body).corners()));
    view.titled(subject.say("view-pit"))
}

pub fn buffer_places(subject: &Subject) -> Vec<Place> {
    let Subject { lift, place, .. } = subject;
    let is_placed = place.beside_centre("car_buffer_1").is_some();
    let settled = subject.settled("car").map(|it| it && is_placed);
    let mut places: Vec<Place> = place.car_buffers().into_iter().map(|at| (at, settled)).collect();
    if let Some(weight) = &place.weight {
        let is_apart = lift.counterweight.buffers.count.count() == 1
            || lift.layout.counterweight_buffer_spacing.si.is_some();
        let settled = subject.settled_along("counterweight", weight.axes.along(), is_apart);
        places.extend(place.weight_buffers().into_iter().map(|at| (at, settled)));
    }
    places
}

fn dimensioned(subject: &Subject, scene: &Scene, scale: f64) -> View {
    let Subject { lift, place, .. } = subject;
    let mut view = plan(subject, scene, scale, |_| true);
    view.outline(Pen::Phantom, scene.all(Item::Apron).step_by(2));
    if let Some(refuge) = scene.all(Item::Refuge).find(|part| part.heights[0] < 0.0) {
        refuge_sizes(subject, &mut view, refuge.plan(), &lift.clearances.pit_refuge);
    }
    let mut rulers = Rulers::around(&view, place.well.grown(place.wall));
    subject.locate(&mut view, &mut rulers, [-UP, RIGHT], &buffer_places(subject));
    view
}
