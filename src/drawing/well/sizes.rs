//! Sizes that follow from a lift's keys alone, each with its typical value.

use super::{stated, stated_or};
use crate::project::{Lift, PulleyPlace};

pub fn weight_depth(lift: &Lift) -> f64 {
    stated_or(&lift.counterweight.depth, if lift.rated_load.si > 1600.0 { 220.0 } else { 150.0 })
}

/// At 1:1 the falls of rope fix the distance between S and the counterweight.
pub fn rope_distance(lift: &Lift) -> Option<f64> {
    stated(&lift.drive.sheave.wrap.rope_distance).filter(|_| roping(lift) == 1)
}

pub fn roping(lift: &Lift) -> usize {
    let typical = if lift.is_hydraulic() && lift.is_roped() { 2 } else { 1 };
    lift.suspension.ratio.si.map_or(typical, |ratio| ratio as usize)
}

pub fn cylinder_diameter(lift: &Lift) -> f64 {
    stated_or(&lift.drive.cylinder.diameter, stated_or(&lift.drive.ram.diameter, 100.0) * 1.4)
}

pub fn jack_room(lift: &Lift) -> f64 {
    cylinder_diameter(lift) + 80.0
}

/// Whether a single jack is taken to stand under the car.
pub fn is_central(lift: &Lift) -> bool {
    lift.is_hydraulic() && !lift.is_roped() && lift.drive.jacks.count() == 1
}

/// The pulleys at one place: how many, and the radius of the first.
pub fn pulleys_at(lift: &Lift, place: PulleyPlace) -> (usize, Option<f64>) {
    let mut pulleys = lift.suspension.pulleys.iter().filter(|pulley| *pulley.at == place);
    let count = pulleys.clone().map(|pulley| pulley.count.count()).sum();
    (count, pulleys.next().map(|pulley| pulley.diameter.si * 500.0))
}

/// The width of a pulley for this lift's ropes.
pub fn pulley_width(lift: &Lift) -> f64 {
    let ropes = &lift.suspension.ropes;
    (ropes.count.si.unwrap_or(5.0) * stated_or(&ropes.diameter, 8.0) * 1.4 + 25.0).min(260.0)
}

pub fn sheave_radius(lift: &Lift) -> f64 {
    stated_or(&lift.drive.sheave.diameter, if roping(lift) == 1 { 560.0 } else { 320.0 }) / 2.0
}
