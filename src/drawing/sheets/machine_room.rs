//! The machine room in plan and section, with the loads on its floor.

use super::below::is_at_machine;
use super::compose::Draft;
use super::forces::Forces;
use super::rulers::{Place, Rulers, cut_marks, edge};
use super::{Subject, are_stated, entrance};
use crate::drawing::paper::{Label, NORMAL, ORIGIN, Pen, RIGHT, Span, UP, View, named, rect, xy};
use crate::drawing::well::{Cut, Item, Part, Room, Scene, both, roping};
use crate::project::{MachineRoom, OptionalQuantity};
use crate::units::{DEG, KG};

/// One sheet, or two if plan and section would be too small on one.
pub fn drafts(subject: &Subject, largest: f64) -> Option<Vec<Draft>> {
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

    let level = if place.is_room_beside() { 0.0 } else { place.levels.travel };
    let mut scene = subject.installation.storey(place, level);
    scene.append(&subject.installation.room, (ORIGIN, 0.0));
    let is_above = !place.is_room_beside();
    let mut forces = Forces::of(subject, &scene, |bearing| {
        is_above && bearing.at.1 >= room.slab || is_at_machine(bearing)
    });
    forces.all.retain(|force| !force.bearings.is_empty());
    let draft = |kind| Draft {
        tables: Vec::from_iter((!forces.all.is_empty()).then(|| forces.table())),
        ..Draft::new(kind, !is_stated || !subject.is_plan_stated())
    };
    let look = place.machine_view();
    let near = scene
        .all(Item::Support)
        .chain(scene.all(Item::PowerUnit))
        .chain(scene.all(Item::Sheave))
        .map(|part| part.range(look)[0])
        .fold(f64::MAX, f64::min);
    let at = (near - 100.0).max(room.plan.range(look)[0] + 50.0);
    let cut = Cut { look, at, from: at, middle: at };

    let plan = |scale: f64| {
        let mut view = plan(subject, &scene, room, cut, scale);
        forces.in_plan(&mut view);
        view
    };
    let section = |scale: f64| {
        let mut view = section(subject, &scene, room, cut, scale);
        forces.in_section(&mut view, cut);
        view
    };
    let mut one = draft("machine_room");
    // A traction machine's section carries too much for half the plan's scale.
    let fitted = match lift.is_hydraulic() {
        true => one.add_both([largest, 25.0], |at| vec![plan(at)], |at| vec![section(at)]),
        false => one.add([largest.max(20.0), 25.0], |at| Some(vec![plan(at), section(at)])),
    };
    if fitted.is_some() {
        return Some(vec![one]);
    }
    let (mut first, mut second) = (draft("machine_room_plan"), draft("machine_room_section"));
    let scale = first.add([largest.max(20.0), 500.0], |scale| Some(vec![plan(scale)]))?;
    second.add([scale, 500.0], |scale| Some(vec![section(scale)]))?;
    Some(vec![first, second])
}

fn plan(subject: &Subject, scene: &Scene, room: &Room, cut: Cut, scale: f64) -> View {
    let Subject { lift, words, place, .. } = subject;
    let height = (room.floor + 1950.0).min(room.ceiling - 280.0);
    let is_fixed = |part: &Part| {
        !matches!(part.item, Item::Ropes | Item::GovernorRope | Item::Refuge | Item::Hook)
    };
    let mut view = View::plan(scene, height, scale, |part| {
        is_fixed(part)
            && part.heights[1] >= room.floor
            && (place.is_room_beside() || part.heights[1] > room.floor)
    });
    if !place.is_room_beside() {
        view.canvas.polygon(Pen::Hidden, &view.area(place.well).corners());
        view.outline(Pen::Hidden, scene.all(Item::RopeHole));
    }
    view.outline(Pen::Phantom, scene.all(Item::LiftingBeam));
    let leaf = both(room.door_size[0] / 2.0).map(|end| room.door.at(end, place.wall));
    entrance::ajar(&mut view, Item::RoomDoor, leaf, room.door.out);
    let keys = lift.layout.machine_room.as_ref();
    working_areas(subject, scene, &mut view);

    let whole = room.plan.union(place.well).grown(place.wall);
    let mut rulers = Rulers::around(&view, whole);
    rulers.at(room.door.out).reach += (room.door_size[0] * 0.44 / scale - 4.0).max(0.0);
    let width =
        keys.and_then(|keys| Span::of(&keys.door_width, leaf)).or(Span::or_proposed(false, leaf));
    let corner = edge(room.plan, room.door.out)[0];
    let nearer =
        if (leaf[0] - corner).length() < (leaf[1] - corner).length() { leaf[0] } else { leaf[1] };
    view.row(
        words,
        rulers.at(room.door.out),
        [named("door_width", width), Span::or_proposed(false, [corner, nearer])],
    );
    if !place.is_room_beside() {
        holes(subject, scene, &mut view, &mut rulers);
    }
    for (side, along) in [(UP, RIGHT), (RIGHT, UP)] {
        let key = |pick: fn(&MachineRoom) -> [&OptionalQuantity; 2]| {
            keys.map(|keys| pick(keys)[usize::from(along == UP)])
        };
        let (own, well) = (edge(room.plan, side), edge(place.well, side));
        let offset = key(|keys| [&keys.well_from_left, &keys.well_from_front])
            .and_then(|key| Span::of(key, [own[0], well[0]]));
        let [well, ..] = subject.overall(side);
        // Beside the well, the room's place and the well's size overlap.
        match place.is_room_beside() {
            true => {
                [well, offset].into_iter().for_each(|span| view.row(words, rulers.at(side), [span]))
            }
            false => view.row(words, rulers.at(side), [offset, well]),
        }
        let size = key(|keys| [&keys.width, &keys.depth]).and_then(|key| Span::of(key, own));
        view.row(words, rulers.at(side), [named("machine_room", size)]);
    }
    cut_marks(&mut view, &mut rulers, "C", cut);
    view.titled(subject.say("view-plan"))
}

/// The free floor before the controller, and that at the machine.
fn working_areas(subject: &Subject, scene: &Scene, view: &mut View) {
    let cabinet = scene.all(Item::Controller).next().map(Part::plan);
    for (index, free) in scene.all(Item::WorkingArea).map(Part::plan).enumerate() {
        let depth =
            cabinet.filter(|_| index == 0).map(|it| (free.centre() - it.centre()).unit().abs());
        for side in [-UP, RIGHT] {
            let (along, ends) =
                (side.left().abs(), edge(free, side).map(|end| end - side * (2.0 * view.scale)));
            let is_depth = depth.is_some_and(|depth| depth.dot(along) > 0.9);
            let judged = subject
                .worked("layout.machine_room.controller_clearance", ends)
                .filter(|_| is_depth);
            view.across(subject.words, along, judged.or(Span::or_proposed(false, ends)));
        }
    }
}

/// The middle of each hole and of the hook, from the well's walls. At 1:1 the ropes hang over settled places.
fn holes(subject: &Subject, scene: &Scene, view: &mut View, rulers: &mut Rulers) {
    let Subject { lift, place, .. } = subject;
    let mut known = vec![(place.hitch, subject.settled("car"))];
    known.extend(place.weight.iter().map(|it| (it.axes.origin, subject.settled("counterweight"))));
    let locate = |part: &Part| -> Place {
        let at = part.plan().centre();
        let over = known.iter().find(|(own, _)| roping(lift) == 1 && (*own - at).length() < 0.01);
        (at, over.map_or([false; 2], |(_, settled)| *settled))
    };
    let places: Vec<Place> =
        scene.all(Item::RopeHole).chain(scene.all(Item::Hook)).map(locate).collect();
    subject.locate(view, rulers, [UP, RIGHT], &places);
    let mut sizes = Vec::new();
    for hole in scene.all(Item::RopeHole).map(Part::plan) {
        let size = format!("({:.0} × {:.0})", hole.size().x, hole.size().y);
        if !sizes.contains(&size) {
            view.canvas.note(&Label::new(&size, NORMAL), view.at(hole.min), xy(-1.0, -1.0), 2.5);
            sizes.push(size);
        }
    }
}

fn section(subject: &Subject, scene: &Scene, room: &Room, cut: Cut, scale: f64) -> View {
    let Subject { lift, words, place, .. } = subject;
    let (right, keys) = (cut.right(), lift.layout.machine_room.as_ref());
    // The well runs on below the room, and above one that lies beside it.
    let width = room.plan.union(place.well).grown(place.wall + 1.0).range(right);
    let window = rect(
        width,
        [room.slab - 300.0, room.ceiling + if place.is_room_beside() { 320.0 } else { 201.0 }],
    );
    let mut view = View::section(scene, cut, window, None, scale, |part| {
        !part.item.is_space() && part.item != Item::Vent
    });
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
    let door = upright([room.floor, room.floor + room.door_size[1]]);
    let door =
        keys.and_then(|keys| Span::of(&keys.door_height, door)).or(Span::or_proposed(false, door));
    view.row(words, rulers.at(RIGHT), [named("door_height", door)]);
    view.row(words, rulers.at(RIGHT), heights.into_iter().flatten());

    let is_in_room = |part: &&Part| part.heights[0] < room.ceiling;
    let wheel = |item: Item| {
        scene.all(item).find(is_in_room).map(|part| rect(part.range(right), part.heights))
    };
    for (item, way) in [(Item::Sheave, xy(-1.0, 1.0)), (Item::Deflector, xy(1.0, -0.4))] {
        let Some(face) = wheel(item) else { continue };
        let wrap = subject.results.value("traction.wrap_angle").filter(|_| item == Item::Sheave);
        let wrap = wrap.map(|angle| format!(", α {}°", words.trimmed(DEG.express(angle), 1)));
        let diameter = words.trimmed(face.size().y, 1).replace('\u{202f}', "");
        if item == Item::Deflector || lift.drive.sheave.diameter.si.is_some() {
            let label = Label::new(&format!("Ø {diameter}{}", wrap.unwrap_or_default()), NORMAL);
            view.canvas.note(
                &label,
                view.at(face.centre() + way.unit() * (face.size().y / 2.0)),
                way,
                2.5,
            );
        }
    }
    if let Some(sheave) = wheel(Item::Sheave) {
        let ends = [sheave.max.y, room.ceiling].map(|height| xy(sheave.centre().x - 110.0, height));
        view.heights(words, [subject.worked("well.machine_room.over_rotating_parts", ends)]);
    }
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
    if let Some((load, hook)) = load.zip(scene.all(Item::Hook).last()) {
        let label = Label::new(&format!("≤ {}", words.measure(load, KG)), NORMAL);
        view.canvas.note(&label, view.at(xy(hook.range(right)[1], hook.heights[0])), RIGHT, 1.5);
    }
    view.titled("C–C".into())
}
