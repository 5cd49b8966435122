//! The loads on the building: the pit and the head, each in section and in plan.

use super::compose::Draft;
use super::forces::Forces;
use super::rulers::Rulers;
use super::{Subject, plan, section};
use crate::drawing::paper::{Pen, RIGHT, UP, View, rect};
use crate::drawing::well::{Cut, Item, Part, Scene};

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
        let mut view = View::section(
            scene,
            cut,
            rect(subject.section_width(cut), heights),
            None,
            scale,
            |_| true,
        );
        view.break_well(place, cut, broken_at);
        view.titled(format!("{}, {letter}–{letter}", subject.say(name)))
    };
    let sections = |scale: f64| {
        let [bottom, top] = subject.section_heights(&low);
        let roof = place.levels.travel + place.levels.car.inside - 100.0;
        let roof = place.room_above().map_or(roof, |room| room.slab - 400.0);
        let mut pit = part(&low, [bottom, 200.0], 200.0, scale, "span-pit");
        forces.in_section(&mut pit, cut, in_pit());
        if subject.lift.is_hydraulic() {
            return vec![pit];
        }
        let mut head = part(&high, [roof, top], roof, scale, "span-headroom");
        forces.in_section(&mut head, cut, in_head());
        vec![head, pit]
    };
    let plans = |scale: f64| {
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
        vec![head, pit]
    };
    // The plans show where the forces act, so they keep the larger scale.
    let fits =
        |&[plan, section]: &[f64; 2]| draft.try_add([plans(plan), sections(section)].concat());
    let scales = [
        [20.0, 20.0],
        [25.0, 25.0],
        [25.0, 50.0],
        [50.0, 50.0],
        [50.0, 100.0],
        [100.0, 100.0],
        [200.0, 200.0],
        [500.0, 500.0],
    ];
    scales.into_iter().find(fits)?;
    Some(draft)
}
