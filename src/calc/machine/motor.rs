//! The motor: its power, its torques and its speed, and the effort of turning it by hand.

use super::train::Train;
use crate::calc::{Job, pulley};
use crate::sheet::{Expr, Phrase, Scope};
use crate::units::{KG, KW, N, N_M, ONE, RPM};

/// The most that a person may have to exert on the handwheel, in newtons.
const GREATEST_HAND_FORCE: f64 = 400.0;
/// How far a motor may run above its rated speed without a word.
const SPEED_TOLERANCE: f64 = 1.05;

pub fn work<'s>(job: &Job<'s>, train: &Train<'s>) {
    let sheet = job.worksheet.section("motor", "section-motor");
    let (drive, masses) = (&job.lift.drive, &job.masses);
    let machine = &drive.machine;

    let loaded = sheet.step("loaded_imbalance", "F_Q", N, train.imbalance(Some(masses.load)));
    let empty = sheet.step("empty_imbalance", "F_0", N, train.imbalance(None));
    let force = sheet.step("imbalance", "F_u", N, loaded.max(empty));
    let parts =
        [sheet.input("η_M", &machine.efficiency), sheet.input("η_w", &drive.well_efficiency)];
    let efficiency = sheet.step("efficiency", "η", ONE, parts[0] * parts[1]);
    let power = sheet.step("power", "P_req", KW, force * masses.speed / efficiency);
    let rated = sheet.input("P_M", &machine.power);
    // With part of the losses the power may already be too much.
    let known = parts.into_iter().find(|part| part.value().is_some());
    let least = known.filter(|_| power.value().is_none()).map(|part| force * masses.speed / part);
    sheet.check("power", least.unwrap_or(power).at_most(rated).provided(Some(power)));
    if known.is_none() {
        mind_power(&sheet, job, force * masses.speed, "`machine.efficiency` and `well_efficiency`");
    }

    let ratio = train.motor_ratio();
    let torque = train.torque(force, Some(ratio.map_or(efficiency, |ratio| ratio * efficiency)));
    let torque = sheet.step("torque", "M_run", N_M, torque);
    let mass = (train.moving + masses.load) / efficiency + train.rotor;
    let mass = sheet.step("started_mass", "m_start", KG, mass);
    let starting = torque + train.torque(mass * sheet.input("a_s", &drive.acceleration), ratio);
    let starting = sheet.step("starting_torque", "M_start", N_M, starting);
    if let Some(greatest) = sheet.optional("M_max", &machine.max_torque) {
        // Without the inertias the running torque may already be too much.
        let least = if starting.value().is_some() { starting } else { torque };
        let unknown = starting.picked_by(&Vec::from_iter(pulley::unlisted(&sheet, job.lift)));
        sheet.check("starting_torque", least.at_most(greatest).provided(Some(unknown)));
    }

    let speed = masses.speed * ratio / (sheet.pi() * train.diameter);
    mind_speed(&sheet, job, sheet.step("speed", "n", RPM, speed));
    emergency_operation(&sheet, job, torque);
}

/// A power without any efficiency beside it may only describe the machine, so it decides no verdict.
pub fn mind_power(sheet: &Scope, job: &Job, lossless: Expr, wanted: &str) {
    let key = &job.lift.drive.machine.power;
    let (Some(rated), Some(needed)) = (key.si, lossless.value()) else { return };
    if !lossless.exceeds(rated) {
        return;
    }
    let finding =
        Phrase::new("note-motor_power").quantity("needed", needed, KW).quantity("rated", rated, KW);
    let message = format!("even without losses this lift takes {:.2} kW", KW.express(needed));
    let hint = format!("give {wanted} to have the motor checked");
    sheet.warn(key.origin.warning(message).hint(hint), finding);
}

fn mind_speed(sheet: &Scope, job: &Job, speed: Expr) {
    let key = &job.lift.drive.machine.speed;
    let rated = sheet.optional("n_M", key).and_then(Expr::value);
    let (Some(rated), Some(needed)) = (rated, speed.value()) else { return };
    if !speed.exceeds(SPEED_TOLERANCE * rated) {
        return;
    }
    let finding = Phrase::new("note-motor_speed")
        .quantity("needed", needed, RPM)
        .quantity("rated", rated, RPM);
    let [needed, rated] = [needed, rated].map(|speed| RPM.express(speed));
    let message =
        format!("the motor must turn at {needed:.0} rpm, but is rated for {rated:.0} rpm");
    let hint = "check the gear ratio, the sheave's diameter and the roping";
    sheet.warn(key.origin.warning(message).hint(hint), finding);
}

fn emergency_operation<'s>(sheet: &Scope<'s>, job: &Job<'s>, torque: Expr<'s>) {
    let Some(wheel) = sheet.optional("D_h", &job.lift.drive.machine.handwheel_diameter) else {
        if torque.value().is_some() {
            sheet.condition("no_handwheel", Phrase::new("condition-no_handwheel"));
        }
        return;
    };
    let force = sheet.step("hand_force", "F_h", N, 2 * torque / wheel);
    if let Some(force) = force.value().filter(|_| force.exceeds(GREATEST_HAND_FORCE)) {
        let finding = Phrase::new("condition-hand_force").quantity("force", force, N);
        sheet.condition("emergency_operation", finding);
    }
}
