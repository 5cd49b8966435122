//! The loads on the building: the pit and the head, each in section and in plan.

use super::forces::Forces;
use super::plan::Rulers;
use super::*;

pub fn draft(subject: &Subject) -> Option<Draft> {
    let (place, forces) = (&subject.place, Forces::of(subject, |_| true));
    if !forces.has_values() {
        return None;
    }
    let mut draft = Draft {
        numbers_parts: false,
        table: Some(forces.table()),
        ..Draft::new("loads", !subject.is_plan_stated())
    };
    draft.notes.push(subject.say("note-loads"));
    let (low, high) = (Scene::storey(place, 0.0), Scene::storey(place, place.levels.travel));
    let in_pit = || low.bearings.iter().filter(|bearing| bearing.at.1 < 0.0);
    let in_head = || high.bearings.iter().filter(|bearing| bearing.at.1 >= 0.0);
    let [_, (letter, cut)] = section::cuts(place);
    let cut = Cut { from: f64::MIN, ..cut };
    let part = |scene: &Scene, heights: [f64; 2], broken_at: f64, scale: f64, name: &str| {
        let keep = |part: &Part| !part.item.is_in_room();
        let mut view =
            View::section(scene, cut, rect(subject.section_width(cut), heights), None, scale, keep);
        let [from, to] =
            place.well.grown(place.wall).range(cut.right()).map(|x| view.at(xy(x, broken_at)));
        view.canvas.break_line(from, to);
        view.titled(format!("{}, {letter}–{letter}", subject.say(name)))
    };
    draft.add([10.0, 500.0], |scale| {
        let [bottom, top] = subject.section_heights(&low);
        let roof = place
            .room_above()
            .map_or(place.levels.travel + place.levels.car.inside - 100.0, |room| {
                room.slab - 400.0
            });
        let mut head_section = part(&high, [roof, top], roof, scale, "span-headroom");
        forces.in_section(&mut head_section, cut, in_head());
        let mut pit_section = part(&low, [bottom, 200.0], 200.0, scale, "span-pit");
        forces.in_section(&mut pit_section, cut, in_pit());

        let mut head = plan::head(subject, &high, scale);
        if place.room_above().is_some() {
            let is_drive =
                |part: &&Part| matches!(part.item, Item::Machine | Item::Sheave | Item::Deflector);
            head.outline(Pen::Phantom, high.parts.iter().filter(is_drive));
        }
        forces.in_plan(&mut head, in_head());
        let mut pit = plan::pit(subject, &low, scale);
        forces.in_plan(&mut pit, in_pit());
        let mut rulers = Rulers::around(&pit, place.well.grown(place.wall));
        for side in [-UP, RIGHT] {
            pit.row(subject.words, rulers.at(side), subject.overall(side).into_iter().take(1));
        }
        Some(vec![head_section, pit_section, head, pit])
    })?;
    Some(draft)
}
