//! The speeds that differ from the rated one on a hydraulic lift.

use super::Job;
use crate::sheet::{Expr, Scope};
use crate::units::M_S;

/// The rated speed at which the car descends. Only a hydraulic lift can have one of its own.
pub fn speed_down<'s>(sheet: &Scope<'s>, job: &Job<'s>) -> Expr<'s> {
    sheet.optional("v_d", &job.lift.drive.speed_down).unwrap_or(job.masses.speed)
}

/// The higher of the two rated speeds, at neither of which a governor may trip.
pub fn higher_speed<'s>(sheet: &Scope<'s>, job: &Job<'s>) -> Expr<'s> {
    let (up, down) = (job.masses.speed, sheet.optional("v_d", &job.lift.drive.speed_down));
    down.map_or(up, |down| up.max(down))
}

/// The speed downwards by which a rupture valve has closed, and to which a restrictor holds the car.
pub fn overspeed<'s>(sheet: &Scope<'s>, job: &Job<'s>) -> Expr<'s> {
    speed_down(sheet, job) + sheet.constant(0.3, M_S)
}
