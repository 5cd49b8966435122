//! The rupture valve or the restrictor: the flow at which it acts, and the pressure that it holds.

use super::load::{JackLoad, on_one_ram};
use super::pressure::Pressures;
use crate::calc::Job;
use crate::calc::speeds::{overspeed, speed_down};
use crate::project::SafetyGearKind;
use crate::sheet::{Expr, Phrase, Scope};
use crate::units::{L_MIN, M_S, PRESSURE};

pub fn work<'s>(sheet: &Scope<'s>, job: &Job<'s>, load: JackLoad<'s>, pressures: Pressures<'s>) {
    let (drive, gear) = (&job.lift.drive, &job.lift.car.safety_gear);
    let (valve, ratio) = (&drive.valve, job.masses.ratio);
    let (title, clause) = match valve.is_restrictor() {
        true => ("heading-restrictor", job.edition.restrictor),
        false => ("heading-rupture_valve", job.edition.rupture_valve),
    };
    let sheet = sheet.part("valve", Phrase::new(title)).citing(clause);
    sheet.text(&valve.model);
    if let Some(kind) = &valve.kind {
        sheet.word(&kind.origin, "valve_kind", kind.word());
    }
    if drive.jacks.count() > 1 {
        sheet.word(&valve.shared.origin, "flag", if *valve.shared { "true" } else { "false" });
        if *valve.shared {
            sheet.condition("rigid", Phrase::new("condition-rigid_to_valve"));
        } else if !valve.is_restrictor() {
            sheet.condition("linked", Phrase::new("condition-linked_valves"));
        }
    }

    let area = pressures.area * valve.shared.then(|| sheet.input("n_j", &drive.jacks));
    let flow = sheet.input("Q_v", &valve.tripping_flow);
    let running = sheet.step("down_flow", "Q_d", L_MIN, speed_down(&sheet, job) * area / ratio);
    sheet.check("flow_min", flow.above(running).formal());
    let greatest = overspeed(&sheet, job) * area / ratio;
    let greatest = sheet.step("greatest_flow", "Q_max", L_MIN, greatest);
    sheet.check("flow_max", flow.at_most(greatest));
    let speed = sheet.step("tripping_speed", "v_v", M_S, flow * ratio / area);
    // Gear with a captive roller is exempt, as it is allowed a faster governor.
    if gear.kind.as_deref() == Some(&SafetyGearKind::Instantaneous) && !gear.has_governor() {
        sheet.check("gear_speed", speed.at_most(sheet.constant(0.8, M_S)));
    }

    let held = oversized_pressure(&sheet, job, load, pressures)
        .map_or(pressures.line, |oversized| oversized.max(pressures.line));
    let held = sheet.step("rating", "p_r", PRESSURE, held);
    sheet.check("rating", held.at_most(sheet.input("p_perm", &valve.max_pressure)));
}

/// A large goods car or a handling device bring more than the jack will lift, and the valve must still hold it.
fn oversized_pressure<'s>(
    sheet: &Scope<'s>,
    job: &Job<'s>,
    load: JackLoad<'s>,
    pressures: Pressures<'s>,
) -> Option<Expr<'s>> {
    let masses = &job.masses;
    (masses.stopped_load.value() != masses.load.value()).then(|| {
        let carried = on_one_ram(sheet, job, Some(masses.stopped_load));
        let pressure = masses.gravity * (carried + load.ram + load.head) / pressures.area;
        match masses.handling_device {
            Some(_) => sheet.citing(None).step("loading_pressure", "p_A", PRESSURE, pressure),
            None => sheet.step("oversized_pressure", "p_A", PRESSURE, pressure),
        }
    })
}
