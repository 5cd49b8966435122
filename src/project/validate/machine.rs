//! Rules on the place of a traction machine, its brake and the means that stop a runaway car.

use super::{conflict, not_above};
use crate::diagnostic::Diagnostic;
use crate::project::{Drive, Lift, Origin, StoppingMeans};

pub fn validate(lift: &Lift, found: &mut Vec<Diagnostic>) {
    let drive = &lift.drive;
    if !lift.is_hydraulic() {
        not_above(&drive.brake.t10, &drive.brake.t90, found);
        if drive.machine.is_below() {
            machine_below(drive, found);
        }
    } else if let Some(means) = &drive.unintended_movement.stopped_by
        && **means == StoppingMeans::Brake
    {
        let error = conflict(&means.origin, &drive.kind.origin, "a hydraulic lift has no brake");
        found.push(error.hint("for a valve or a gear, write `other` and its `stopping_distance`"));
    }
}

/// The keys of machine and brake that only a traction lift has.
pub fn traction_keys(drive: &Drive) -> [&Origin; 12] {
    let machine = &drive.machine;
    [
        &machine.position.origin,
        &machine.rise.origin,
        &machine.gear_ratio.origin,
        &machine.inertia.origin,
        &machine.speed.origin,
        &machine.max_torque.origin,
        &machine.max_shaft_load.origin,
        &machine.handwheel_diameter.origin,
        &drive.well_efficiency.origin,
        &drive.brake.origin,
        &drive.overspeed_up.origin,
        &drive.stall_device.origin,
    ]
}

fn machine_below(drive: &Drive, found: &mut Vec<Diagnostic>) {
    let (machine, wrap) = (&drive.machine, &drive.sheave.wrap);
    let position = &machine.position.origin;
    if let Some(mounting) = machine.mounted_on.as_ref().filter(|_| machine.is_on_rails()) {
        let message = "a machine below that stands on the rails is outside the method";
        let hint = "the calculations anchor it to the building: `mounted_on: floor`";
        found.push(conflict(&mounting.origin, position, message).hint(hint));
    }
    let places = [&wrap.rope_distance.origin, &wrap.deflector_drop.origin];
    if let Some(key) = places.into_iter().find(|key| key.is_written()) {
        let message = "the deflector's position gives the wrap of a machine above only";
        found.push(conflict(key, position, message).hint("give the angle, as in `wrap: 180 deg`"));
    }
}
