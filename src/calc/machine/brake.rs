//! The brake: all its sets stop the overloaded car, and all but one still slow the others.

use super::train::Train;
use crate::calc::{Job, pulley};
use crate::sheet::{Expr, Phrase, Scope};
use crate::units::{M_S2, N, N_M};

pub fn work<'s>(job: &Job<'s>, train: &Train<'s>) {
    let sheet = job.worksheet.section("brake", "section-brake");
    let (brake, masses) = (&job.lift.drive.brake, &job.masses);
    let cited = sheet.citing(job.edition.brake);
    sheet.text(&brake.model);
    let sets = sheet.input("n_B", &brake.sets);
    let each = sheet.input("M_B", &brake.torque);
    cited.check("sets", sets.at_least(2).formal());
    let all = sheet.step("all_sets", "M_all", N_M, sets * each);
    let remaining = sheet.step("remaining_sets", "M_rem", N_M, (sets - 1) * each);

    let stop = Stop { job, train, ratio: train.brake_ratio(&sheet, job) };
    let overload = 1.25 * masses.load + masses.handling_device;
    let [holding, stopping] = stop.torques(&sheet, "overload", Some(overload));
    // Without the inertias the holding torque may already be too much.
    let least = if stopping.value().is_some() { stopping } else { holding };
    let unknown = stopping.picked_by(&Vec::from_iter(pulley::unlisted(&sheet, job.lift)));
    cited.check("overload.torque", least.at_most(all).provided(Some(unknown)));

    let torques = stop.torques(&sheet, "loaded", Some(masses.stopped_load));
    cited.check("loaded.torque", torques[0].below(remaining));
    stop.mind_weak_set(&sheet, "loaded", torques, remaining);
    if job.edition.is_new {
        let torques = stop.torques(&sheet, "empty", None);
        cited.check("empty.torque", torques[0].below(remaining));
        stop.mind_weak_set(&sheet, "empty", torques, remaining);
    }
}

struct Stop<'j, 's> {
    job: &'j Job<'s>,
    train: &'j Train<'s>,
    ratio: Option<Expr<'s>>,
}

impl<'s> Stop<'_, 's> {
    /// The torque that holds the car, and the one that stops it as the traction was worked for.
    fn torques(&self, section: &Scope<'s>, case: &str, load: Option<Expr<'s>>) -> [Expr<'s>; 2] {
        let sheet = section.part(case, Phrase::new(format!("case-brake-{case}")));
        let train = self.train;
        let deceleration = sheet.input("a", &self.job.lift.drive.deceleration);
        let force = sheet.step("imbalance", "F_u", N, train.imbalance(load));
        let holding = sheet.step("holding_torque", "M_st", N_M, train.torque(force, self.ratio));
        let stopping = holding + train.torque(train.mass(load) * deceleration, self.ratio);
        [holding, sheet.step("torque", "M_req", N_M, stopping)]
    }

    /// The standard asks only that the remaining sets slow the car, however gently.
    fn mind_weak_set(&self, sheet: &Scope, case: &str, torques: [Expr; 2], remaining: Expr) {
        let (Some(given), Some(needed)) = (remaining.value(), torques[1].value()) else { return };
        if !(torques[0].is_under(given) && remaining.is_under(needed)) {
            return;
        }
        let drive = &self.job.lift.drive;
        let finding = Phrase::new(format!("note-brake_weak_{case}"))
            .quantity("torque", given, N_M)
            .quantity("needed", needed, N_M)
            .quantity("deceleration", drive.deceleration.si, M_S2);
        let message = format!(
            "with one set failed the brake gives {given:.1} N*m, but stopping the {case} car at {} m/s2 takes {needed:.1} N*m",
            drive.deceleration.si
        );
        let hint = "it still slows the car, as the standard asks, but over a longer way";
        sheet.within(case).warn(drive.brake.torque.origin.warning(message).hint(hint), finding);
    }
}
