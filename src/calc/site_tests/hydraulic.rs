//! The tests of a hydraulic drive: speeds, pressures, and what keeps the car up.

use super::{citing, how};
use crate::calc::Job;
use crate::calc::speeds::{overspeed, speed_down};
use crate::sheet::Relation::{Above, AtLeast, AtMost};
use crate::sheet::Scope;
use crate::units::{KG, M_S, MM, PRESSURE};

pub fn work<'s>(sheet: &Scope<'s>, job: &Job<'s>) {
    let measured = &job.lift.tests;
    let loaded = |name| how(name).figure("load", job.masses.load, KG);
    let up = sheet.step("greatest_speed", "v_T,max", M_S, 1.08 * job.masses.speed);
    let down = match job.lift.drive.speed_down.si {
        Some(_) => {
            sheet.step("greatest_speed_down", "v_Td,max", M_S, 1.08 * speed_down(sheet, job))
        }
        None => up,
    };
    sheet.test("speed", loaded("hydraulic_speed"));
    sheet.reading("v_T,u", &measured.speed_up, &[(AtMost, up)]);
    sheet.reading("v_T,d", &measured.speed_down, &[(AtMost, down)]);

    pressures(&citing(sheet, job, "6.3.10"), job);
    if !job.edition.is_new {
        sheet.test("creep", loaded("creep"));
        sheet.reading("s_cr", &measured.creep, &[(AtMost, sheet.constant(10.0, MM))]);
    }
    if sheet.sides_of("jack.valve.flow_max").is_some() {
        valve(sheet, job);
    }
    sheet.test("anti_creep", loaded("anti_creep"));
}

fn pressures<'s>(sheet: &Scope<'s>, job: &Job<'s>) {
    let measured = &job.lift.tests;
    let [Some(full_load), Some(usual)] =
        ["jack.pressure", "jack.highest_relief"].map(|id| sheet.recall(id))
    else {
        return;
    };
    let test_pressure = sheet.step("test_pressure", "p_T", PRESSURE, 2 * full_load);
    sheet.test("pressure", how("pressure").figure("pressure", test_pressure, PRESSURE));
    sheet.reading("p_T,m", &measured.pressure, &[(AtLeast, test_pressure)]);

    // Above the usual setting, the walls were worked for the stated one and for no more.
    let setting = sheet.input("p_v", &job.lift.drive.relief_valve);
    let highest = if sheet.recall("jack.design_pressure").is_some() { setting } else { usual };
    sheet.test("relief_valve", how("relief_valve").figure("pressure", setting, PRESSURE));
    sheet.reading("p_v,m", &measured.relief_pressure, &[(Above, full_load), (AtMost, highest)]);
}

fn valve<'s>(sheet: &Scope<'s>, job: &Job<'s>) {
    let is_restrictor = job.lift.drive.valve.is_restrictor();
    let (name, clause) =
        if is_restrictor { ("restrictor", "6.3.9") } else { ("rupture_valve", "6.3.8") };
    let (sheet, highest) = (citing(sheet, job, clause), overspeed(sheet, job));
    // An instantaneous gear that the valve's closing trips has a limit of its own.
    let of_gear = sheet.sides_of("jack.valve.gear_speed");
    let highest = of_gear.map_or(highest, |[_, limit]| highest.min(limit));
    let highest = sheet.step("greatest_valve_speed", "v_v,max", M_S, highest);
    sheet.test("valve", how(name).figure("load", job.masses.load, KG));
    sheet.reading("v_v,m", &job.lift.tests.valve_speed, &[(AtMost, highest)]);
}
