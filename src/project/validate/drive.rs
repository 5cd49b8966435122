//! Rules on the kind of drive, and on a jack's tubes.

use super::{conflict, not_above, shown};
use crate::diagnostic::Diagnostic;
use crate::project::{Drive, Lift, Mounting, Origin, PulleyPlace, outside};
use crate::units::MM;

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
    if let Some(model) = &drive.machine.model {
        // Many a traction machine has a drum brake.
        let is_brake = model.first().to_lowercase().contains("brake");
        let designs = [outside::DRUM, outside::TELESCOPIC].into_iter();
        let named = designs.filter(|design| design.is_named_in(model.first()) && !is_brake);
        found.extend(named.map(|design| model.origin.locate(design.refusal())));
    }
    if lift.is_hydraulic() {
        if lift.counterweight.origin.is_written() {
            let refusal = lift.counterweight.origin.locate(outside::BALANCING_WEIGHT.refusal());
            found.push(refusal.at(drive.kind.origin.place.clone()));
        }
        jack(drive, found);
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
    (keys.into_iter().chain(compensation).map(named))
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
    ];
    let pipe = drive.pipes.iter().flatten().take(1).map(|pipe| &pipe.origin);
    keys.into_iter()
        .chain(pipe)
        .map(named)
        .chain(pulleys_at(lift, |at| at == PulleyPlace::RamHead))
        .collect()
}

fn jack(drive: &Drive, found: &mut Vec<Diagnostic>) {
    let (ram, cylinder) = (&drive.ram, &drive.cylinder);
    let mut wall = |is_too_thick: bool, wall: &Origin, diameter: &Origin, hint: &str| {
        if is_too_thick {
            found.push(
                conflict(wall, diameter, "the wall is too thick for the diameter").hint(hint),
            );
        }
    };
    let bore = |diameter: Option<f64>, wall: Option<f64>| Some(diameter? - 2.0 * wall?);
    let hollow = "give the outer diameter, and a wall of less than half of it";
    let solid = "give the outer diameter; the wall of a solid ram is half of it";
    wall(
        bore(ram.diameter.si, ram.wall.si).is_some_and(|bore| bore < -1e-9),
        &ram.wall.origin,
        &ram.diameter.origin,
        solid,
    );
    let cylinder_bore = bore(cylinder.diameter.si, cylinder.wall.si);
    wall(
        cylinder_bore.is_some_and(|bore| bore <= 0.0),
        &cylinder.wall.origin,
        &cylinder.diameter.origin,
        hollow,
    );
    for pipe in drive.pipes.iter().flatten() {
        wall(
            2.0 * pipe.wall.si >= pipe.diameter.si,
            &pipe.wall.origin,
            &pipe.diameter.origin,
            hollow,
        );
    }

    if let (Some(diameter), Some(bore)) = (ram.diameter.si, cylinder_bore.or(cylinder.diameter.si))
        && bore > 0.0
        && diameter > bore + 1e-9
    {
        let message = format!("the ram does not fit the cylinder's bore of {}", shown(bore, MM));
        found.push(
            conflict(&ram.diameter.origin, &cylinder.diameter.origin, message)
                .hint("give the outer diameter of both"),
        );
    }
    not_above(&drive.steel.proof_stress, &drive.steel.tensile_strength, found);
}
