//! The tests of the controls, and the well as it is built.

use super::how;
use crate::calc::Job;
use crate::calc::speeds::speed_down;
use crate::project::OptionalQuantity;
use crate::sheet::Relation::{Above, AtLeast, AtMost, Below};
use crate::sheet::{Clause, Scope};
use crate::units::{KG, M_S, MM, S};

pub fn work<'s>(sheet: &Scope<'s>, job: &Job<'s>) {
    let (load, measured) = (job.masses.load, &job.lift.tests);
    let of_overload = sheet.citing(job.edition.overload);
    let margin = (0.1 * load).max(sheet.constant(75.0, KG));
    let heaviest = of_overload.step("greatest_overload", "Q_o,max", KG, load + margin);
    of_overload.test("overload", how("overload"));
    of_overload.reading("Q_o", &measured.overload, &[(Above, load), (AtMost, heaviest)]);

    run_time(sheet, job);
    final_limits(sheet, job);
    sheet.test("stopping", how("stopping").figure("load", load, KG));
    sheet.reading("Δh", &measured.stopping_error, &[(AtMost, sheet.constant(10.0, MM))]);
    sheet.test("door_locks", how("door_locks"));
    stops(sheet, job);
    clearances(sheet, job);
    sheet.test("electrical", how("electrical"));
}

fn run_time<'s>(sheet: &Scope<'s>, job: &Job<'s>) {
    let (masses, measured) = (&job.masses, &job.lift.tests);
    let seconds = |number| sheet.constant(number, S);
    let run = sheet.optional("t_H", &measured.full_run).unwrap_or(masses.travel / masses.speed);
    let longest = (run + seconds(10.0)).max(seconds(20.0)).min(seconds(45.0));
    let longest = sheet.step("longest_run_time", "t_max", S, longest);
    sheet.test("run_time", how("run_time"));
    sheet.reading("t_m", &measured.run_time, &[(AtMost, longest)]);
}

/// Each switch acts before a buffer or the ram's stop is met.
fn final_limits<'s>(sheet: &Scope<'s>, job: &Job<'s>) {
    let (lift, measured) = (job.lift, &job.lift.tests);
    let is_hydraulic = lift.is_hydraulic();
    sheet.test(
        "final_limits",
        how(if is_hydraulic { "final_limit_of_ram" } else { "final_limits" }),
    );
    let top = match is_hydraulic {
        true => job.masses.ratio * sheet.input("u_r", &lift.drive.ram.overtravel),
        false => sheet.input("u_w", &lift.clearances.counterweight_runby),
    };
    sheet.reading("u_t,m", &measured.final_limit_top, &[(Below, top)]);
    if !is_hydraulic {
        let bottom = sheet.input("u_c", &lift.clearances.car_runby);
        sheet.reading("u_b,m", &measured.final_limit_bottom, &[(Below, bottom)]);
    }
}

fn stops<'s>(sheet: &Scope<'s>, job: &Job<'s>) {
    let given = &job.lift.clearances;
    let sheet = sheet.citing(Clause { standard: "EN 81-21", number: "" });
    if given.headroom_stop.is_some() {
        sheet.test("headroom_stop", how("headroom_stop").figure("speed", job.masses.speed, M_S));
    }
    if given.pit_stop.is_some() {
        let procedure = how("pit_stop").figure("load", job.masses.load, KG);
        sheet.test("pit_stop", procedure.figure("speed", speed_down(&sheet, job), M_S));
    }
}

fn clearances<'s>(sheet: &Scope<'s>, job: &Job<'s>) {
    let (given, measured) = (&job.lift.clearances, &job.lift.tests);
    let has_stop = given.headroom_stop.is_some() || given.pit_stop.is_some();
    sheet.test("clearances", how(if has_stop { "clearances_at_stops" } else { "clearances" }));
    let top = if given.headroom_stop.is_some() { "top_stop" } else { "top" };
    let pit = if given.pit_stop.is_some() { "pit_stop" } else { "pit" };
    let as_built = |symbol, key: &OptionalQuantity, part: &str, name: &str| {
        let Some([worked, least]) = sheet.sides_of(&format!("clearances.{part}.{name}")) else {
            return;
        };
        // A shortfall in the design has failed or been accepted there, and must only not grow.
        let is_short = worked.exceeds(0.0) && least.value().is_some_and(|it| worked.is_under(it));
        sheet.reading(symbol, key, &[(AtLeast, if is_short { worked } else { least })]);
    };
    let over_roof = if job.edition.is_new { "refuge_height" } else { "roof" };
    as_built("c_r,m", &measured.over_roof, top, over_roof);
    as_built("c_e,m", &measured.over_equipment, top, "equipment");
    as_built("c_u,m", &measured.under_car, pit, "underside");
    as_built("h_ref,m", &measured.over_pit_refuge, pit, "refuge_height");
    as_built("c_a,m", &measured.under_apron, "pit", "apron");
}
