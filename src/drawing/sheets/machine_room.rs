//! The machine room in plan and section, with the loads on its floor.

use super::compose::Draft;
use super::forces::Forces;
use super::rulers::{Rulers, cut_marks, edge};
use super::{Subject, are_stated};
use crate::drawing::paper::{Label, NORMAL, Pen, RIGHT, Span, UP, View, Xy, named, rect, xy};
use crate::drawing::well::{Bearing, Cut, Item, Part, Room, Scene, roping};
use crate::project::{MachineRoom, OptionalQuantity};
use crate::units::KG;

/// One sheet, or two if plan and section would be too small on one.
pub fn drafts(subject: &Subject) -> Option<Vec<Draft>> {
    let Subject { lift, place, .. } = subject;
    let (room, keys) = (place.room.as_ref()?, lift.layout.machine_room.as_ref());
    if keys.is_none() && lift.drive.sheave.diameter.si.is_none() {
        return None;
    }
    let is_stated = keys.is_some_and(|keys| {
        are_stated(&[
            &keys.width,
            &keys.depth,
            &keys.height,
            &keys.well_from_left,
            &keys.well_from_front,
        ])
    });

    let mut scene =
        Scene::storey(place, if lift.is_hydraulic() { 0.0 } else { place.levels.travel });
    scene.room(place, room);
    let on_floor = |bearing: &&Bearing| !lift.is_hydraulic() && bearing.at.1 >= room.slab;
    let bearings = || scene.bearings.iter().filter(on_floor);
    let forces = Forces::of(subject, |id| bearings().any(|bearing| bearing.load == id));
    let draft = |kind| Draft {
        table: forces.has_values().then(|| forces.table()),
        ..Draft::new(kind, !is_stated || !subject.is_plan_stated())
    };
    let look = place.machine_view();
    let near = scene
        .all(Item::Support)
        .chain(scene.all(Item::PowerUnit))
        .map(|part| part.range(look)[0])
        .fold(f64::MAX, f64::min);
    let at = (near - 100.0).max(room.plan.range(look)[0] + 50.0);
    let cut = Cut { look, at, from: at, middle: at };

    let plan = |scale: f64| {
        let mut view = plan(subject, &scene, room, cut, scale);
        forces.in_plan(&mut view, bearings());
        view
    };
    let section = |scale: f64| {
        let mut view = section(subject, &scene, room, cut, scale);
        forces.in_section(&mut view, cut, bearings());
        view
    };
    let mut both = draft("machine_room");
    if both.add([20.0, 25.0], |scale| Some(vec![plan(scale), section(scale)])).is_some() {
        return Some(vec![both]);
    }
    let (mut first, mut second) = (draft("machine_room_plan"), draft("machine_room_section"));
    let scale = first.add([20.0, 500.0], |scale| Some(vec![plan(scale)]))?;
    second.add([scale, 500.0], |scale| Some(vec![section(scale)]))?;
    Some(vec![first, second])
}

fn plan(subject: &Subject, scene: &Scene, room: &Room, cut: Cut, scale: f64) -> View {
    let Subject { lift, words, place, .. } = subject;
    let height = (room.floor + 1950.0).min(room.ceiling - 280.0);
    let is_fixed = |part: &Part| !matches!(part.item, Item::Ropes | Item::GovernorRope);
    let mut view = View::plan(scene, height, scale, |part| {
        is_fixed(part)
            && part.heights[1] >= room.floor
            && (lift.is_hydraulic() || part.heights[1] > room.floor)
    });
    if !lift.is_hydraulic() {
        view.canvas.polygon(Pen::Hidden, &view.area(place.well).corners());
        view.outline(Pen::Hidden, scene.all(Item::RopeHole));
    }
    view.outline(Pen::Phantom, scene.all(Item::LiftingBeam));
    let (hinge, leaf) = room.hinge(place.wall);
    let (hinge, leaf, open) = (view.at(hinge), leaf / scale, room.door.out.angle());
    // The leaf opens outwards, and is shown ajar to leave room for the dimensions.
    let ajar = open - 1.25;
    view.canvas.line(Pen::Outline, hinge, hinge + Xy::polar(ajar) * leaf);
    view.canvas.arc(Pen::Thin, hinge, leaf, [open - std::f64::consts::FRAC_PI_2, ajar]);
    let free = view.area(room.working_area());
    view.marked(Item::WorkingArea, |canvas| canvas.crossed(Pen::Refuge, free));

    let whole = room.plan.union(place.well).grown(place.wall);
    let mut rulers = Rulers::around(&view, whole);
    rulers.at(room.door.out).reach += (leaf * 0.32 - 3.0).max(0.0);
    let keys = lift.layout.machine_room.as_ref();
    for (side, along) in [(UP, RIGHT), (RIGHT, UP)] {
        let key = |pick: fn(&MachineRoom) -> [&OptionalQuantity; 2]| {
            keys.map(|keys| pick(keys)[usize::from(along == UP)])
        };
        let (own, well) = (edge(room.plan, side), edge(place.well, side));
        let offset = key(|keys| [&keys.well_from_left, &keys.well_from_front])
            .and_then(|key| Span::of(key, [own[0], well[0]]));
        if let Some(weight) =
            place.weight.as_ref().filter(|_| roping(lift) == 1 && subject.is_plan_stated())
        {
            let mut stations = [well[0], place.hitch, weight.axes.origin, well[1]];
            stations.sort_by(|a, b| a.dot(along).total_cmp(&b.dot(along)));
            view.row(
                words,
                rulers.at(side),
                stations.windows(2).map(|pair| Span::when(true, [pair[0], pair[1]])),
            );
        }
        let [well, ..] = subject.overall(side);
        view.row(words, rulers.at(side), [offset.filter(|_| !lift.is_hydraulic()), well]);
        let size = key(|keys| [&keys.width, &keys.depth]).and_then(|key| Span::of(key, own));
        view.row(words, rulers.at(side), [named("machine_room", size)]);
    }
    cut_marks(&mut view, &mut rulers, "C", cut);
    view.titled(subject.say("view-plan"))
}

fn section(subject: &Subject, scene: &Scene, room: &Room, cut: Cut, scale: f64) -> View {
    let Subject { lift, words, place, .. } = subject;
    let (right, keys) = (cut.right(), lift.layout.machine_room.as_ref());
    // The well runs on below the room, and beside a hydraulic lift's room above it too.
    let width = room.plan.union(place.well).grown(place.wall + 1.0).range(right);
    let window = rect(
        width,
        [room.slab - 300.0, room.ceiling + if lift.is_hydraulic() { 320.0 } else { 201.0 }],
    );
    let mut view = View::section(scene, cut, window, None, scale, |_| true);
    for height in
        window.ys().into_iter().filter(|height| (place.bottom()..place.top()).contains(height))
    {
        view.break_well(place, cut, height);
    }
    let mut rulers = Rulers::around(&view, window);
    let upright = |heights: [f64; 2]| heights.map(|height| xy(window.max.x, height));
    let heights = keys.map(|keys| {
        [
            named("clear_height", Span::of(&keys.height, upright([room.floor, room.ceiling]))),
            Span::of(&keys.floor_thickness, upright([room.slab, room.floor])),
        ]
    });
    view.row(words, rulers.at(RIGHT), heights.into_iter().flatten());

    let wheel =
        |item: Item| scene.all(item).next().map(|part| rect(part.range(right), part.heights));
    if let (Some(sheave), Some(deflector)) = (wheel(Item::Sheave), wheel(Item::Deflector)) {
        let wrap = &lift.drive.sheave.wrap;
        let falls = sheave.union(deflector).xs().map(|x| xy(x, window.min.y));
        view.row(words, rulers.at(-UP), [named("ropes", Span::of(&wrap.rope_distance, falls))]);
        view.row(
            words,
            rulers.at(-RIGHT),
            [Span::of(&wrap.deflector_drop, [deflector.centre(), sheave.centre()])],
        );
    }
    let load = keys.and_then(|keys| keys.lifting_beam_load.si);
    if let Some((load, hook)) = load.zip(scene.all(Item::LiftingBeam).last()) {
        let label = Label::new(&format!("≤ {}", words.measure(load, KG)), NORMAL);
        view.canvas.note(&label, view.at(xy(hook.range(right)[1], hook.heights[0])), RIGHT, 1.5);
    }
    view.titled("C–C".into())
}
