//! Rules on the kind of drive.

use super::{conflict, machine};
use crate::diagnostic::Diagnostic;
use crate::project::{Lift, Mounting, Origin, PulleyPlace, outside};

pub fn validate(lift: &Lift, found: &mut Vec<Diagnostic>) {
    let drive = &lift.drive;
    let foreign = if lift.is_hydraulic() { traction_keys(lift) } else { hydraulic_keys(lift) };
    for (key, what) in foreign.into_iter().filter(|(key, _)| key.is_written()) {
        let error = conflict(
            key,
            &drive.kind.origin,
            format!("a {} lift has no {what}", drive.kind.word()),
        );
        found.push(error.hint("remove it, or change the drive's `kind`"));
    }
    if lift.is_hydraulic() && lift.counterweight.origin.is_written() {
        let refusal = lift.counterweight.origin.locate(outside::BALANCING_WEIGHT.refusal());
        found.push(refusal.at(drive.kind.origin.place.clone()));
    }
}

fn named(key: &Origin) -> (&Origin, String) {
    (key, format!("`{}`", key.name()))
}

fn pulleys_at(
    lift: &Lift,
    is_foreign: fn(PulleyPlace) -> bool,
) -> impl Iterator<Item = (&Origin, String)> {
    let places = lift
        .suspension
        .pulleys
        .iter()
        .map(|pulley| &pulley.at)
        .filter(move |at| is_foreign(at.value));
    places.map(|at| (&at.origin, format!("pulley at `{}`", at.word())))
}

fn traction_keys(lift: &Lift) -> Vec<(&Origin, String)> {
    let drive = &lift.drive;
    let keys = [
        &drive.sheave.origin,
        &drive.deceleration.origin,
        &drive.shaft_friction.origin,
        &lift.clearances.counterweight_runby.origin,
    ];
    let compensation = lift.compensation.iter().map(|compensation| &compensation.origin);
    let overhead = drive.machine.mounted_on.iter().filter(|on| on.value != Mounting::Floor);
    let beams = drive.supports.iter().flatten().take(1).map(|beam| &beam.origin);
    (keys.into_iter().chain(machine::traction_keys(drive)).chain(compensation).map(named))
        .chain(beams.map(|beam| (beam, "`supports`".to_owned())))
        .chain(overhead.map(|on| (&on.origin, format!("machine on the {}", on.word()))))
        .chain(pulleys_at(lift, |at| !matches!(at, PulleyPlace::RamHead | PulleyPlace::Car)))
        .collect()
}

fn hydraulic_keys(lift: &Lift) -> Vec<(&Origin, String)> {
    let drive = &lift.drive;
    let keys = [
        &drive.jacks.origin,
        &drive.ram.origin,
        &drive.cylinder.origin,
        &drive.steel.origin,
        &drive.relief_valve.origin,
        &drive.speed_down.origin,
        &drive.valve.origin,
    ];
    let pipe = drive.pipes.iter().flatten().take(1).map(|pipe| &pipe.origin);
    let hose = drive.hoses.iter().flatten().take(1).map(|hose| &hose.origin);
    let anti_creep = drive.anti_creep.iter().map(|means| &means.origin);
    keys.into_iter()
        .chain(pipe.chain(hose).chain(anti_creep))
        .map(named)
        .chain(pulleys_at(lift, |at| at == PulleyPlace::RamHead))
        .collect()
}
