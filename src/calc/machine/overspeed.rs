//! The means against overspeed of the ascending car.

use super::train::Train;
use super::{brake_qualifies, means_word};
use crate::calc::Job;
use crate::project::StoppingMeans;
use crate::sheet::{Expr, Phrase, Scope};
use crate::units::{N_M, RPM};

pub fn work<'s>(job: &Job<'s>, train: &Train<'s>) {
    let sheet = job.worksheet.section("overspeed_up", "section-overspeed_up");
    let (drive, cited) = (&job.lift.drive, sheet.citing(job.edition.overspeed_up));
    sheet.text(&drive.overspeed_up.model);
    match means_word(&sheet, drive.overspeed_means()) {
        None => {
            let key = drive.unintended_movement.origin.key("stopped_by");
            cited.check("means", sheet.holds_if(None, key));
        }
        Some(StoppingMeans::Other) => {
            cited.check("means", sheet.holds(true));
            sheet.condition("certified_means", Phrase::new("condition-overspeed_means"));
            if drive.is_brake_a_safety_component() && drive.brake.max_speed.si.is_some() {
                tripping_speed(&sheet, job, train);
            }
        }
        Some(StoppingMeans::Brake) => {
            cited.check("means", brake_qualifies(&sheet, job));
            let brake = &drive.brake;
            let all = sheet.input("n_B", &brake.sets) * sheet.input("M_B", &brake.torque);
            let all = sheet.step("all_sets", "M_all", N_M, all);
            let holding = train.torque(train.imbalance(None), train.brake_ratio(&sheet, job));
            cited.check("torque", sheet.step("torque", "M_st", N_M, holding).below(all));
            tripping_speed(&sheet, job, train);
            sheet.condition("self_monitoring", Phrase::new("condition-monitored_for_overspeed"));
        }
    }
}

/// The brake must be certified for the sheave's speed when the governor trips.
fn tripping_speed<'s>(sheet: &Scope<'s>, job: &Job<'s>, train: &Train<'s>) {
    let tripping = sheet.input("v_t", &job.lift.car.governor.tripping_speed);
    let turns = |speed: Expr<'s>| speed * train.reeving / (sheet.pi() * train.diameter);
    let speed = sheet.step("speed", "n_t", RPM, turns(tripping));
    // A governor trips above the rated speed, so that may already be too much.
    let least = if speed.value().is_some() { speed } else { turns(job.masses.speed) };
    let certified = sheet.input("n_B,max", &job.lift.drive.brake.max_speed);
    sheet.check("speed", least.at_most(certified).provided(Some(speed)));
}
