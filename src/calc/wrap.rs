//! The angle over which the ropes wrap the traction sheave.

use super::{Job, pulley};
use crate::project::Lift;
use crate::sheet::{Expr, Figure, Scope};
use crate::units::{DEG, MM};

pub fn work<'s>(sheet: &Scope<'s>, job: &Job<'s>) -> Expr<'s> {
    let sheave = &job.lift.drive.sheave;
    // The roping diagram shows how the ropes pass a machine below.
    if !job.lift.drive.machine.is_below() {
        sheet.figure(Figure::Wrap);
    }
    let is_by_geometry = sheave.wrap.rope_distance.si.or(sheave.wrap.deflector_drop.si).is_some();
    let angle = match is_by_geometry {
        true => from_geometry(&sheet.citing(None), job.lift),
        false if sheave.wrap.angle.si.is_none() => sheet.lacking(sheave.wrap.origin.path.clone()),
        false => sheet.input("α", &sheave.wrap.angle),
    };
    sheet.citing(None).step("wrap_angle", "α", DEG, angle)
}

fn from_geometry<'s>(sheet: &Scope<'s>, lift: &Lift) -> Expr<'s> {
    let (sheave, suspension) = (&lift.drive.sheave, &lift.suspension);
    let deflector =
        match suspension.pulleys.iter().enumerate().find(|(_, pulley)| pulley.at.is_deflector()) {
            Some((index, pulley)) => pulley::diameter(sheet, index, pulley),
            None => sheet.lacking(suspension.origin.key("pulleys")),
        };
    let radii = || {
        let own = sheet.step("sheave_radius", "R_1", MM, sheet.input("D", &sheave.diameter) / 2);
        (own, sheet.step("deflector_radius", "R_2", MM, deflector / 2))
    };
    // The figure's legend gives both.
    let (sheave_radius, deflector_radius) =
        if lift.drive.machine.is_below() { radii() } else { sheet.unprinted(radii) };
    let falls = sheet.input("L_x", &sheave.wrap.rope_distance);
    let drop = sheet.input("h_d", &sheave.wrap.deflector_drop);
    let apart = sheet.step("axle_distance", "L", MM, falls - sheave_radius - deflector_radius);

    let tangent = ((sheave_radius - deflector_radius) / (apart.pow(2) + drop.pow(2)).sqrt()).asin();
    match apart.exceeds(0.0) {
        true => sheet.constant(90.0, DEG) + (drop / apart).atan() + tangent,
        // The same angle, in the form that holds when the deflector lies under the sheave.
        false => sheet.constant(180.0, DEG) - (apart / drop).atan() + tangent,
    }
}
