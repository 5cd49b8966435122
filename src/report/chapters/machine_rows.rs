//! What the technical description says of gear and brake, and of the means that stop a runaway car.

use super::rows::{Printed, Rows, joined};
use crate::project::{Given, Lift, RopeKind, Ropes, StoppingMeans, Text};
use crate::report::calculation::naming;
use crate::sheet::{Phrase, Sheet};
use crate::words::Words;

/// The message that names the suspension means.
pub fn ropes_name(ropes: &Ropes) -> &'static str {
    match *ropes.kind {
        RopeKind::Steel => "component-ropes",
        RopeKind::Coated => "component-coated-ropes",
        RopeKind::Belt => "component-belts",
    }
}

/// The limit that a condition puts on the trips of the ropes.
pub fn trip_limit(words: &Words, sheet: &Sheet) -> Option<String> {
    let ids = ["ropes.life.trip_counter", "ropes.replacement"];
    let condition = sheet.conditions.iter().find(|it| ids.contains(&it.id.as_str()))?;
    let limit = Phrase { key: "description-trip-limit".into(), ..condition.wording.clone() };
    Some(naming::phrase(words, &limit))
}

pub fn add<'a>(rows: Rows<'a>, words: &Words, lift: &Lift) -> Rows<'a> {
    let drive = &lift.drive;
    let (machine, brake) = (&drive.machine, &drive.brake);
    let gear = match machine.gear_ratio.si {
        Some(1.0) => Some(words.say("description-gearless")),
        _ => machine.gear_ratio.printed(words).map(|ratio| format!("{ratio}:1")),
    };
    let torque = brake.torque.si.and_then(|_| joined(words, " × ", &[&brake.sets, &brake.torque]));
    let shaft = brake.acts_on.as_ref().map(|shaft| words.word("braked_shaft", shaft.word()));
    let means =
        |means: Option<&Given<StoppingMeans>>, model: &Option<Text>, maker: &Option<Text>| {
            let means = means.map(|means| words.word("stopping_means", means.word()));
            joined(words, ", ", &[&means, model, maker])
        };
    let (movement, overspeed) = (&drive.unintended_movement, &drive.overspeed_up);
    let of_movement = means(movement.stopped_by.as_ref(), &movement.model, &movement.maker);
    let of_overspeed = match overspeed.origin.is_written() {
        true => means(drive.overspeed_means(), &overspeed.model, &overspeed.maker),
        false => of_movement.clone().filter(|_| !lift.is_hydraulic()),
    };
    rows.row("input-machine-speed", &machine.speed)
        .row("description-gear", gear)
        .row("component-brake", joined(words, ", ", &[&brake.model, &brake.maker]))
        .row("description-brake-torque", torque)
        .row("description-braked-shaft", shaft)
        .row("component-unintended-movement", of_movement)
        .row("component-overspeed-up", of_overspeed)
}
