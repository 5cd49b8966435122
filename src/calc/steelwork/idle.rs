//! The keys of the steelwork that have no effect on a lift.

use super::frame::hangs_on_a_pair;
use super::sling::{held_at, is_cantilevered, is_held_by_a_pair, place};
use crate::project::{Borne, Lift, Origin, PulleyPlace, SlingBeam};

const ONE_POINT: &str = "no pair of pulleys or jacks shares the load equally";
const NO_IMPACT: &str = "this beam is worked for normal use only";

/// Each key that would be idle if it were given, and why.
pub fn idle_keys(lift: &Lift) -> Vec<(&Origin, &'static str)> {
    let (sling, frame) = (&lift.car.sling, &lift.counterweight.frame);
    let mut idle = vec![(&frame.top_beam.limits.impact_stress.origin, NO_IMPACT)];
    if !hangs_on_a_pair(lift, PulleyPlace::Counterweight) {
        idle.push((&frame.hitch_spacing.origin, ONE_POINT));
    }
    for beam in lift.drive.supports.iter().flatten() {
        idle.push((&beam.limits.impact_stress.origin, NO_IMPACT));
        let others = beam.loads.iter().filter(|load| *load.of == Borne::Other);
        idle.extend(others.map(|load| (&load.share.origin, "its `mass` bears here in full")));
    }
    if is_cantilevered(lift, place(lift.car.suspension_point.as_ref())) {
        let why = "a cantilevered sling is not worked, and needs `covered_elsewhere.sling`";
        idle.push((&sling.origin, why));
        return idle;
    }
    idle.push((&sling.uprights.limits.deflection.origin, "uprights are not worked for it"));
    idle.push(match held_at(lift) {
        Some(SlingBeam::Plank) => (&sling.crosshead.origin, "the car is held at the plank"),
        _ => (&sling.crosshead.limits.impact_stress.origin, NO_IMPACT),
    });
    if !is_held_by_a_pair(lift) {
        idle.push((&sling.hitch_spacing.origin, ONE_POINT));
    }
    idle
}
