//! The plan of the well, with the pit and the rails in detail where there is room.

use super::compose::Draft;
use super::rulers::{Rulers, cut_marks, edge, tips};
use super::{Subject, rail_detail, section};
use crate::drawing::paper::{Label, ORIGIN, Pen, RIGHT, Span, UP, View, named, xy};
use crate::drawing::well::{
    Arrangement, CAR_WALL, Item, Part, Scene, Shape, Weight, cylinder_diameter, reach, stated_or,
};
use crate::project::WellSide;

pub fn draft(subject: &Subject) -> Option<Draft> {
    let place = &subject.place;
    let scene = Scene::storey(place, 0.0);
    let mut draft = Draft::new("plan", !subject.is_plan_stated());
    let scale = draft.add([10.0, 500.0], |scale| Some(vec![at_landing(subject, &scene, scale)]))?;
    draft.add([scale, scale * 2.5], |scale| Some(vec![dimensioned_pit(subject, &scene, scale)]));
    let car = ("car_rail", &place.guides, &subject.lift.car.rails);
    let weight = place
        .weight
        .iter()
        .map(|weight| ("counterweight_rail", &weight.guides, &subject.lift.counterweight.rails));
    for (name, guides, rails) in [car].into_iter().chain(weight) {
        let title = subject.words.word("drawing-part", name);
        draft.add([2.0, 5.0], |scale| {
            Some(vec![
                rail_detail::view(subject, &scene, guides, &rails.profile, scale)?
                    .titled(title.clone()),
            ])
        });
    }
    if subject.place.weight.is_some() && subject.place.room.is_none() {
        draft.add([scale, scale * 2.5], |scale| {
            Some(vec![head(subject, &Scene::storey(place, place.levels.travel), scale)])
        });
    }
    Some(draft)
}

fn is_in_pit(part: &Part) -> bool {
    matches!(
        part.item,
        Item::CarBuffer | Item::WeightBuffer | Item::Tensioner | Item::Screen | Item::Anchor
    )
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
    let mut view = View::plan(scene, 900.0, scale, |part| {
        !is_in_pit(part) && !matches!(part.item, Item::SafetyGear | Item::Apron)
    });
    let is_top = |part: &&Part| {
        matches!(part.shape, Shape::Post(..)) && part.heights[1] >= place.levels.car_buffer
    };
    view.outline(Pen::Hidden, scene.all(Item::CarBuffer).filter(is_top));
    view.outline(
        Pen::Hidden,
        scene.all(Item::WeightBuffer).filter(|part| part.heights[1] >= place.levels.weight_buffer),
    );
    view.outline(Pen::Hidden, scene.all(Item::Pulley).filter(|part| part.heights[1] < 0.0));
    view.outline(
        Pen::Phantom,
        scene
            .all(Item::Pulley)
            .chain(scene.all(Item::Sling))
            .filter(|part| part.heights[0] > 900.0 && part.heights[1] - part.heights[0] > 120.0),
    );
    centre_lines(place, &mut view);
    let load = Label::new(&words.measure(lift.rated_load.si, lift.rated_load.unit), 3.6).bold();
    let quarter = place.car.centre() + xy(-0.25 * place.car.size().x, 0.3 * place.car.size().y);
    view.canvas.wish([1.0, 0.8].map(|share| {
        load.beside(view.at(place.car.centre().towards(quarter, share)), ORIGIN).into()
    }));

    let mut rulers = Rulers::around(&view, place.well.grown(place.wall));
    for door in &place.entrances {
        view.row(words, rulers.at(door.axes.out), subject.door_chain(door));
    }
    subject.dimension_drive(&mut view, &mut rulers);
    let free = if place.drive_side == WellSide::Right { -RIGHT } else { RIGHT };
    for (side, name) in [(UP, "car_width"), (free, "car_depth")] {
        let ends = edge(place.car, side);
        let chain = subject.chain(
            side,
            ends,
            subject.is_car_placed(side.left().abs()),
            named(name, Span::when(true, ends)),
        );
        view.row(words, rulers.at(side), chain);
    }
    let side =
        if place.guides.along == RIGHT { UP } else { subject.nearer_side(place.guides.centre, UP) };
    view.row(
        words,
        rulers.at(side),
        [named("gauge", Span::of(&lift.car.rails.gauge, tips(&place.guides)))],
    );
    for side in [-UP, free] {
        view.row(words, rulers.at(side), subject.overall(side));
    }
    for (letter, cut) in section::cuts(place) {
        cut_marks(&mut view, &mut rulers, letter, cut);
    }
    view.titled(subject.say("view-landing"))
}

/// The pit from above, with the outlines of car and counterweight.
pub fn pit(subject: &Subject, scene: &Scene, scale: f64) -> View {
    let place = &subject.place;
    let stays = |part: &Part| {
        matches!(
            part.item,
            Item::CarRail | Item::WeightRail | Item::Bracket | Item::Cylinder | Item::Ram
        )
    };
    let mut view = View::plan(scene, (place.levels.floor + 1.0).max(-201.0), scale, |part| {
        is_in_pit(part) || stays(part)
    });
    let bodies = place.weight.iter().map(Weight::area).chain([place.car.grown(CAR_WALL)]);
    bodies.for_each(|body| view.canvas.polygon(Pen::Phantom, &view.area(body).corners()));
    view.titled(subject.say("view-pit"))
}

fn dimensioned_pit(subject: &Subject, scene: &Scene, scale: f64) -> View {
    let Subject { lift, words, place, .. } = subject;
    let mut view = pit(subject, scene, scale);
    let mut rulers = Rulers::around(&view, place.well.grown(place.wall));
    let spacings = [&lift.layout.car_buffer_spacing, &lift.layout.counterweight_buffer_spacing];
    for (buffers, spacing) in [place.car_buffers(), place.weight_buffers()].iter().zip(spacings) {
        buffers.iter().for_each(|&buffer| view.canvas.cross(view.at(buffer), 130.0 / scale));
        if let [first, second, ..] = buffers[..] {
            let side = subject.nearer_side(first + xy(1.0, -1.0), (second - first).unit().abs());
            view.row(
                words,
                rulers.at(side),
                [named("buffers", Span::of(spacing, [first, second]))],
            );
        }
    }
    if let Some(refuge) = scene.refuges.first() {
        let area = view.area(refuge.plan);
        view.marked(Item::Refuge, |canvas| canvas.crossed(Pen::Refuge, area));
        let keys = &lift.clearances.pit_refuge;
        for side in [-UP, RIGHT] {
            let ends = edge(refuge.plan, side);
            let is_width =
                ((ends[1] - ends[0]).length() - stated_or(&keys.width, 0.0)).abs() < 0.01;
            let size = if is_width { &keys.width } else { &keys.depth };
            view.row(words, rulers.at(side), [Span::of(size, ends)]);
        }
    }
    view
}

/// The head of the well from just below its ceiling, with the car at the highest landing.
pub fn head(subject: &Subject, scene: &Scene, scale: f64) -> View {
    let levels = &subject.place.levels;
    let keep = |part: &Part| part.heights[1] > levels.travel - 1100.0;
    View::plan(scene, levels.ceiling - 1.0, scale, keep).titled(subject.say("view-head"))
}
