//! What the builder has to leave or provide: openings, pockets, the hook, fittings and the brackets' levels.

use super::compose::{Draft, unscaled};
use super::cuts::EYE;
use super::rulers::{Place, Rulers};
use super::{Subject, are_stated, landings};
use crate::drawing::paper::{
    Column, Label, NORMAL, ORIGIN, Pen, RIGHT, Rect, SMALL, UP, View, table,
};
use crate::drawing::well::{Entrance, Item, Part, Scene, outward, reach};
use crate::project::WellSide;
use crate::units::KG;

/// The most brackets in one column of their table.
const COLUMN: usize = 28;
/// The most columns; a taller well gives the first and the last brackets.
const COLUMNS: usize = 3;

pub fn draft(subject: &Subject, largest: f64) -> Option<Draft> {
    let Subject { place, installation, .. } = subject;

    let mut scene = installation.storey(place, 0.0);
    scene.append(&installation.cabinet, (ORIGIN, 0.0));
    let mut draft = Draft::new("builder", !subject.is_plan_stated());
    draft.notes.extend(["note-builder", "note-rails"].map(|id| subject.say(id)));
    if landings::fit_the_panel(subject) {
        draft.tables.extend(landings::tables(subject).pop().map(|view| view.canvas));
    }
    let tables = [brackets(subject), vec![schedule(subject, &scene)]].concat();
    draft.add([largest.max(20.0), 500.0], |scale| {
        Some([vec![plan(subject, &scene, scale)], tables.clone()].concat())
    })?;
    Some(draft)
}

fn plan(subject: &Subject, scene: &Scene, scale: f64) -> View {
    let Subject { words, place, .. } = subject;
    let is_fixed = |part: &Part| {
        use Item::{Bracket, CarRail, DividingBeam, DoorFrame, Ladder, Lamp, WeightRail};
        matches!(
            part.item,
            Bracket | CarRail | WeightRail | DividingBeam | DoorFrame | Ladder | Lamp
        )
    };
    let mut view = View::plan(scene, EYE, scale, is_fixed);
    let above = |item| scene.all(item);
    view.outline(Pen::Hidden, above(Item::Pocket).chain(above(Item::Vent)));
    view.outline(Pen::Phantom, above(Item::Beam).chain(above(Item::Controller)));
    for hook in above(Item::Hook) {
        let at = view.at(hook.plan().centre());
        view.marked(Item::Hook, |canvas| canvas.circle(Pen::Outline, at, 1.6));
        view.canvas.cross(at, 3.0);
    }
    let mut rulers = Rulers::around(&view, view.model_bounds());
    for door in &place.entrances {
        subject.door_rows(&mut view, rulers.at(door.axes.out), door);
    }
    let mut places: Vec<Place> = subject.rail_places();
    places.extend(above(Item::Hook).map(|hook| (hook.plan().centre(), [false; 2])));
    subject.locate(&mut view, &mut rulers, [UP, -RIGHT], &places);
    for side in [-UP, RIGHT] {
        view.row(words, rulers.at(side), subject.overall(side));
    }
    view.titled(subject.say("view-bare"))
}

fn bracketed(text: String, is_settled: bool) -> String {
    if is_settled { text } else { format!("({text})") }
}

/// The landings that have a door on one side: by name if they are few, else as their table gives them.
fn served(subject: &Subject, door: &Entrance) -> String {
    let all = 0..subject.place.levels.landings.len();
    let own = all.clone().filter(|landing| door.serves(subject.lift, *landing));
    let names: Vec<String> = own.map(|landing| subject.landing_name(landing)).collect();
    match format!("{}: {}", subject.say("landing"), names.join(", ")) {
        _ if names.len() == all.len() => subject.say("each_landing"),
        list if Label::new(&list, SMALL).width() < 60.0 => list,
        _ => subject.say("listed_landings"),
    }
}

/// Where the pressure line passes through the well's wall, with room for a sleeve.
fn sleeves(subject: &Subject) -> Vec<(Item, Rect, [f64; 2])> {
    let Subject { place, installation, .. } = subject;
    let walls = place.well.grown(place.wall).without(place.well);
    let runs = installation.room.all(Item::Pipe).filter(|run| run.heights[0] == run.heights[1]);
    let through = |run: &Part| {
        let is_whole = |part: &Rect| part.size().x.max(part.size().y) > place.wall - 1.0;
        let part =
            walls.iter().filter_map(|wall| wall.common(run.plan().grown(40.0))).find(is_whole)?;
        Some((Item::Pipe, part, [run.heights[0] - 40.0, run.heights[0] + 40.0]))
    };
    let mut all: Vec<_> = runs.filter_map(through).collect();
    all.dedup();
    all
}

/// Each thing with its wall, its middle along that wall, the level of its underside and its size.
fn schedule(subject: &Subject, scene: &Scene) -> View {
    let Subject { lift, words, place, .. } = subject;
    let (layout, mm) = (&lift.layout, |length: f64| format!("{:.0}", length + 0.0));
    let sizes = |sizes: &[f64], is_settled| {
        bracketed(sizes.iter().map(|it| mm(*it)).collect::<Vec<_>>().join(" × "), is_settled)
    };
    let name =
        |item: Item| format!("{} {}", item.number(), words.word("drawing-part", item.word()));
    let mut rows: Vec<[String; 5]> = Vec::new();
    for door in &place.entrances {
        let (along, keys) = (door.axes.along().abs(), &layout.doors);
        let is_placed = subject.is_car_placed(along)
            && lift.car.doors.get(door.index).is_some_and(|it| it.sill.is_some());
        rows.push([
            subject.say("span-opening"),
            words.word("drawing-side", door.side.word()),
            bracketed(mm(door.axes.origin.dot(along)), is_placed),
            served(subject, door),
            sizes(&door.structural, are_stated(&[&keys.structural_width, &keys.structural_height])),
        ]);
    }
    if scene.all(Item::Ladder).next().is_none() {
        let (level, size) = (subject.level(place.levels.floor), "≥ 600 × 2000".to_owned());
        rows.push([subject.say("pit_door"), "–".into(), "–".into(), level, bracketed(size, false)]);
    }
    let whole = |item: Item| {
        let (plan, heights) =
            (scene.all(item).map(Part::plan), scene.all(item).map(|it| it.heights));
        let heights = heights.reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])]);
        Some((item, plan.reduce(|a, b| a.union(b))?, heights?))
    };
    let each = |item: Item| scene.all(item).map(move |part| (item, part.plan(), part.heights));
    let lamps = scene.all(Item::Lamp).map(|lamp| bracketed(subject.level(lamp.heights[0]), false));
    let lamps: Vec<String> = lamps.collect();
    let things = each(Item::Pocket).chain(each(Item::Vent)).chain(sleeves(subject));
    let things = things.chain(each(Item::Controller)).chain(each(Item::Partition));
    for (item, plan, [bottom, top]) in things.chain(whole(Item::Ladder)).chain(whole(Item::Lamp)) {
        let distance = |side: &&WellSide| reach(place.well, plan.centre(), outward(**side));
        let side = WellSide::ALL.iter().min_by(|a, b| distance(a).total_cmp(&distance(b)));
        let side = side.copied().unwrap_or(WellSide::Front);
        let along = outward(side).left().abs();
        let size = [plan.size().dot(along), top - bottom, plan.size().dot(outward(side).abs())];
        let is_settled =
            item == Item::Controller || item == Item::Ladder && lift.shaft.pit.si.is_some();
        let level = bracketed(subject.level(bottom), is_settled);
        let [level, size] = match item {
            Item::Lamp => {
                [format!("{level} … {}", lamps[lamps.len() - 1]), format!("{} ×", lamps.len())]
            }
            Item::Vent => {
                [level, sizes(&size[..2], are_stated(&[&layout.vent.width, &layout.vent.height]))]
            }
            _ => [level, sizes(&size, false)],
        };
        let wall = words.word("drawing-side", side.word());
        rows.push([name(item), wall, bracketed(mm(plan.centre().dot(along)), false), level, size]);
    }
    for hook in scene.all(Item::Hook) {
        let at = hook.plan().centre();
        let at_least = |load: f64| format!("≥\u{a0}{}", words.measure(load, KG));
        let machine = lift.drive.machine.mass.si.filter(|_| place.machine().is_some());
        let proposed =
            machine.map(|mass| bracketed(at_least((mass * 2.0 / 500.0).ceil() * 500.0), false));
        let load = layout.hook_load.si.map(at_least).or(proposed);
        let level =
            bracketed(subject.level(place.levels.ceiling), lift.shaft.headroom.si.is_some());
        let place = bracketed(format!("{}; {}", mm(at.x), mm(at.y)), false);
        let recess =
            scene.holes.iter().find(|hole| hole.plan.centre() == at && hole.heights[0] > 0.0);
        let recess = recess.map(|it| {
            sizes(&[it.plan.size().x, it.heights[1] - it.heights[0], it.plan.size().y], false)
        });
        let size = recess.into_iter().chain(load).collect::<Vec<_>>().join(", ");
        rows.push([name(Item::Hook), subject.say("ceiling"), place, level, size]);
    }
    let rows: Vec<Vec<Label>> =
        rows.iter().map(|row| row.iter().map(|cell| Label::new(cell, SMALL)).collect()).collect();
    let columns = [56.0, 24.0, 34.0, 40.0, 48.0].map(Column::Left);
    let heading =
        ["builders_work", "wall", "middle", "underside", "size"].map(|id| subject.say(id));
    unscaled(table(&columns, &heading, &rows))
}

/// The level of each bracket, for each set of rails whose spacing is stated.
fn brackets(subject: &Subject) -> Vec<View> {
    let Subject { lift, place, .. } = subject;
    let is_settled = are_stated(&[&lift.layout.first_bracket, &lift.shaft.pit]);
    let sets = place.rail_sets().into_iter().zip(subject.rail_sets());
    let sets = sets.filter(|(_, (.., keys))| keys.bracket_spacing.si.is_some());
    let (mut heading, mut lists) = (vec![subject.words.say("label-number")], Vec::new());
    for ((_, guides, top), (body, ..)) in sets {
        let heights = place.brackets(guides, top);
        // The last one may be an extra, near the rail's end.
        let is_regular = |index: usize| {
            (heights[index] - heights[0] - index as f64 * guides.spacing).abs() < 0.01
        };
        let level =
            |index| bracketed(subject.level(heights[index]), is_settled && is_regular(index));
        lists.push((0..heights.len()).map(level).collect::<Vec<_>>());
        heading.push(subject.say(if body == "car" { "part-car" } else { "span-counterweight" }));
    }
    let count = lists.iter().map(Vec::len).max().unwrap_or(0);
    let row = |index: usize| {
        let levels = lists.iter().map(|list| list.get(index).cloned().unwrap_or_default());
        [(index + 1).to_string()]
            .into_iter()
            .chain(levels)
            .map(|cell| Label::new(&cell, SMALL))
            .collect()
    };
    let mut rows: Vec<Vec<Label>> = (0..count).map(row).collect();
    if count > COLUMN * COLUMNS {
        rows.splice(COLUMN - 4..count - 3, [vec![Label::new("…", NORMAL)]]);
    }
    if rows.is_empty() {
        return Vec::new();
    }
    let columns = &[Column::Left(12.0), Column::Right(21.0), Column::Right(25.0)][..heading.len()];
    let mut all = unscaled(Default::default());
    let length = rows.len().div_ceil(rows.len().div_ceil(COLUMN));
    for (index, rows) in rows.chunks(length).enumerate() {
        all.canvas.paste(table(columns, &heading, rows), RIGHT * (index as f64 * 60.0));
    }
    vec![all.titled(subject.say("bracket_levels"))]
}
