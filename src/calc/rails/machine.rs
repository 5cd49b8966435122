//! The car's rails under a machine that they carry.

use super::rail::Rail;
use crate::calc::Job;
use crate::sheet::{Expr, Phrase, Scope};
use crate::units::{KG, KN, MPA};

/// `bending` and `permitted` are the stresses of the running case. Gives the mass on each rail.
pub fn work<'s>(
    sheet: &Scope<'s>,
    job: &Job<'s>,
    rail: &Rail<'s>,
    bending: Expr<'s>,
    permitted: Expr<'s>,
) -> Expr<'s> {
    let sheet = sheet.citing(None).part("machine", Phrase::new("case-machine"));
    let (masses, drive) = (&job.masses, &job.lift.drive);
    let hanging = 1.4 * masses.load
        + masses.handling_device
        + masses.rigged_car
        + masses.counterweight
        + masses.tensioner
        + masses.all_ropes;
    let hanging = sheet.step("hanging_mass", "M_h", KG, hanging);
    let standing = sheet.input("M_m", &drive.machine.mass)
        + sheet.input("M_b", &drive.machine.bedplate_mass)
        + sheet.input("M_s", &drive.sheave.mass);
    let share = (2 * hanging + standing) / rail.count + rail.mass + rail.auxiliary;
    let share = sheet.step("carried_mass", "M_eq", KG, share);
    let force = sheet.step("machine_force", "F_m", KN, masses.gravity * share);
    let bending = sheet.step("running_bending", "σ_m", MPA, bending);
    let combined = force * rail.omega / rail.area + 0.9 * bending;
    sheet.check("sigma_c", sheet.step("sigma_c", "σ_c", MPA, combined).at_most(permitted));

    // The safety gear case takes the machine through the auxiliary load, which must hold it at least.
    if job.edition.is_new {
        let sheet = sheet.citing(job.edition.rail_loads);
        let key = job.lift.car.rails.origin.key("auxiliary");
        let counted = rail.auxiliary.unwrap_or_else(|| sheet.lacking(key));
        let own = sheet.step("own_share", "M_own", KG, standing / rail.count);
        sheet.check("safety_gear", counted.at_least(own).formal());
    } else if rail.auxiliary.is_none() {
        sheet.note(Phrase::new("note-machine_on_rails"));
        sheet.not_covered("safety_gear", Phrase::new("not_covered-machine_on_rails"));
    }
    share
}
