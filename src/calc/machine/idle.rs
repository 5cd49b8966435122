//! The keys of drive and suspension that have no effect on some lifts.

use crate::calc::idle::{Idle, when};
use crate::project::{Lift, StoppingMeans};

pub fn keys(lift: &Lift, is_new: bool, has_traffic: bool) -> Vec<Idle<'_>> {
    let (drive, pulleys) = (&lift.drive, &lift.suspension.pulleys);
    let is_below = drive.machine.is_below();
    let in_the_well = pulleys.iter().filter(|pulley| !(is_below && pulley.at.is_deflector()));
    let wraps: Vec<_> = in_the_well.map(|pulley| &pulley.wrap.origin).collect();
    let pulley_room = lift.layout.pulley_room.iter().map(|room| &room.origin);
    let of_below: Vec<_> = pulley_room.chain([&drive.machine.rise.origin]).collect();
    let (device, acceleration) = (&drive.stall_device, &drive.acceleration.origin);
    [
        when(!is_below, &of_below, "the machine's `position` is not `below`"),
        when(true, &wraps, "it counts only for the deflectors of a machine below"),
        when(**device && !is_new, &[&device.origin], "only EN 81-20 lets it stand in for the slip"),
        when(lift.is_hydraulic() && !has_traffic, &[acceleration], "there is no traffic to work"),
        of_runaway(lift),
        of_ropes(lift),
    ]
    .concat()
}

fn of_runaway(lift: &Lift) -> Vec<Idle<'_>> {
    let (drive, brake) = (&lift.drive, &lift.drive.brake);
    let movement = &drive.unintended_movement;
    let is_by = |means| movement.stopped_by.as_deref() == Some(&means);
    let phases = [&movement.detection_distance, &movement.delay, &brake.t10, &brake.t90];
    [
        when(
            is_by(StoppingMeans::Brake),
            &[&movement.stopping_distance.origin],
            "the brake's distance is worked out",
        ),
        when(
            is_by(StoppingMeans::Other),
            &phases.map(|key| &key.origin),
            "`stopping_distance` must hold the detection and every delay",
        ),
        when(
            is_by(StoppingMeans::Other) && !drive.is_brake_a_safety_component(),
            &[&brake.max_speed.origin],
            "the brake stops no runaway car",
        ),
    ]
    .concat()
}

fn of_ropes(lift: &Lift) -> Vec<Idle<'_>> {
    let (ropes, pulleys) = (&lift.suspension.ropes, &lift.suspension.pulleys);
    let certified = &ropes.certified;
    if !ropes.needs_certificate() {
        return when(true, &[&certified.origin], "the ropes' `kind` is bare steel");
    }
    let of_pulleys =
        pulleys.iter().flat_map(|pulley| [&pulley.bend.origin, &pulley.in_worst_section.origin]);
    let of_steel: Vec<_> = of_pulleys.chain([&lift.drive.sheave.groove.origin]).collect();
    let of_sheave = [&certified.friction.origin, &certified.sheave_diameter.origin];
    [
        when(true, &of_steel, "it counts for bare steel ropes only"),
        when(lift.is_hydraulic(), &of_sheave, "there is no traction sheave"),
    ]
    .concat()
}
