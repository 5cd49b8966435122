//! The car's area against its sills, and a rail's section against itself.

use super::agree;
use crate::calc::place::Places;
use crate::calc::{Job, Mover};
use crate::sheet::{Scope, sum};
use crate::units::{M2, MM, MM3};

/// In millimetres. No door's panels run further inside the middle of its sill.
const HALF_WIDEST_SILL: f64 = 150.0;
/// In millimetres. EN 81-20 counts no recess up to this depth.
const SHALLOW_RECESS: f64 = 100.0;

/// A sill far outside the floor means a recess, which the car's area must hold.
pub fn recesses<'s>(sheet: &Scope<'s>, job: &Job<'s>, places: &Places<'s>) {
    let far = MM.to_si(HALF_WIDEST_SILL + SHALLOW_RECESS);
    let deep = places.sills.iter().filter(|sill| sill.beyond_floor.exceeds(far));
    let half_sill = sheet.constant(HALF_WIDEST_SILL, MM);
    let recesses = sum(deep.map(|sill| sill.width * (sill.beyond_floor - half_sill)));
    let counted = sheet.recall("car.area_with_recesses").or_else(|| sheet.recall("car.area"));
    let Some((recesses, area)) = recesses.zip(counted) else { return };
    let [width, depth] = places.plan.inside;
    let floor = if *job.lift.car.shaped { width * depth / 2 } else { width * depth };
    let least = sheet.step("area_to_sills", "A_s", M2, floor + recesses);
    agree(sheet, "recesses", area.at_least(least));
}

/// The outermost fibre of any section lies at least its radius of gyration from the axis.
pub fn rail_section<'s>(sheet: &Scope<'s>, mover: &Mover<'s>) {
    let (profile, sheet) = (&mover.rails.profile, sheet.within(mover.body.word()));
    let axes = [
        ("x", &profile.modulus_x, &profile.inertia_x),
        ("y", &profile.modulus_y, &profile.inertia_y),
    ];
    for (axis, modulus, inertia) in axes.into_iter().filter(|it| it.1.origin.is_written()) {
        let stiffness =
            sheet.input(&format!("I_{axis}"), inertia) * sheet.input("A", &profile.area);
        let (sheet, symbol) = (sheet.within(axis), format!("W_{axis},max"));
        let most = sheet.step("greatest_modulus", &symbol, MM3, stiffness.sqrt());
        agree(&sheet, "rail_modulus", sheet.input(&format!("W_{axis}"), modulus).at_most(most));
    }
}
