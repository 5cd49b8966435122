//! The tests of a traction drive: brake, traction, balance and speed.

use super::{citing, how};
use crate::calc::Job;
use crate::sheet::Relation::{AtLeast, AtMost};
use crate::sheet::{Expr, Scope};
use crate::units::{KG, M_S};

/// Gives the test load.
pub fn work<'s>(sheet: &Scope<'s>, job: &Job<'s>) -> Expr<'s> {
    let (masses, measured) = (&job.masses, &job.lift.tests);
    let (load, speed) = (masses.load, masses.speed);
    let test_load = sheet.step("test_load", "Q_T", KG, 1.25 * load);
    let running = |name, load| how(name).figure("load", load, KG).figure("speed", speed, M_S);
    sheet.test("brake", running("brake", test_load));
    let one_set = if job.edition.is_new { "one_set_both_ways" } else { "one_set" };
    sheet.test("brake_one_set", running(one_set, load));

    let of_traction = citing(sheet, job, "6.3.3");
    of_traction.test("traction", running("traction", test_load));
    let stalled = if *job.lift.drive.stall_device { "stall_device" } else { "stalled" };
    of_traction.test("stalled", how(stalled));

    // The standards give no tolerance.
    let (own, balancing) = (sheet.citing(None), masses.counterweight - masses.car);
    let lightest = own.step("least_balance", "Q_b,min", KG, balancing - 0.05 * load);
    let heaviest = own.step("greatest_balance", "Q_b,max", KG, balancing + 0.05 * load);
    own.test("balance", how("balance").figure("load", balancing, KG));
    own.reading("Q_b", &measured.balance_load, &[(AtLeast, lightest), (AtMost, heaviest)]);

    let slowest = sheet.step("least_speed", "v_T,min", M_S, 0.95 * speed);
    let fastest = sheet.step("greatest_speed", "v_T,max", M_S, 1.05 * speed);
    sheet.test("speed", how("speed").figure("load", load / 2, KG));
    sheet.reading("v_T,d", &measured.speed_down, &[(AtLeast, slowest), (AtMost, fastest)]);
    test_load
}
