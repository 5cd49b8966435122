//! The power unit: its flow, power, oil and heat, and its means of moving the car by hand.

use super::pressure::Pressures;
use crate::calc::machine::mind_power;
use crate::calc::{Job, Topic, buffers};
use crate::sheet::{Expr, Figure, Phrase, Scope};
use crate::units::{KW, L_MIN, LITRE, MM, PER_HOUR, PRESSURE};

pub fn work<'s>(job: &Job<'s>, pressures: Pressures<'s>) {
    let sheet = job.worksheet.section("jack", "section-power_unit");
    let (drive, masses) = (&job.lift.drive, &job.masses);
    let machine = &drive.machine;
    sheet.text(&machine.model);
    sheet.figure(Figure::Circuit);

    let jacks = sheet.input("n_j", &drive.jacks);
    let flow = masses.speed * pressures.area * jacks / masses.ratio;
    let flow = sheet.step("flow", "Q_p", L_MIN, flow);
    let efficiency = sheet.input("η", &machine.efficiency);
    job.topic(Topic::Motor, machine.efficiency.origin.is_written(), || {
        let power = efficiency.pick(|_| pressures.full_load * flow / efficiency);
        let power = sheet.step("power", "P_p", KW, power);
        sheet.check("power", power.at_most(sheet.input("P_M", &machine.power)));
    });
    if efficiency.value().is_none() {
        mind_power(&sheet, job, pressures.full_load * flow, "`machine.efficiency`");
    }

    let stroke = sheet.step("stroke", "s_r", MM, stroke(&sheet, job));
    let oil = sheet.step("oil", "V", LITRE, pressures.area * jacks * stroke);
    if let Some(starts) = sheet.optional("z_h", &machine.starts_per_hour) {
        // Every other start is a run up, and all its work turns into heat by the time the car is down again.
        let runs =
            sheet.step("runs_up", "z_up", PER_HOUR, starts / 2 * sheet.constant(1.0, PER_HOUR));
        let heat = sheet.step("heat", "P_h", KW, pressures.full_load * oil / efficiency * runs);
        if let Some(heat) = heat.value() {
            sheet.condition("cooling", Phrase::new("condition-cooling").quantity("heat", heat, KW));
        }
    }
    sheet.not_covered("valve_block", Phrase::new("not_covered-valve_block"));
    emergency_operation(&sheet.citing(job.edition.hydraulics), pressures);
}

/// From the car on its compressed buffers to the ram at its stop, as far as the project tells.
fn stroke<'s>(sheet: &Scope<'s>, job: &Job<'s>) -> Expr<'s> {
    let lift = job.lift;
    let runby = sheet.optional("u_c", &lift.clearances.car_runby);
    let buffer = Some(buffers::stroke(sheet, &job.movers()[0])).filter(|it| it.value().is_some());
    (job.masses.travel + runby + buffer) / job.masses.ratio
        + sheet.input("u_r", &lift.drive.ram.overtravel)
}

fn emergency_operation(sheet: &Scope, pressures: Pressures) {
    let hand_pump = match pressures.hand_pump.value() {
        Some(most) => Phrase::new("condition-hand_pump").quantity("pressure", most, PRESSURE),
        None => Phrase::new("condition-hand_pump_unworked"),
    };
    sheet.condition("hand_pump", hand_pump);
    sheet.condition("lowering", Phrase::new("condition-lowering"));
}
