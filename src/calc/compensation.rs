//! Compensating ropes, chains and belts: their kind against the speed, and their strength.

use super::Job;
use crate::project::CompensationKind;
use crate::sheet::Phrase;
use crate::units::{M_S, N, ONE};

/// Rated speeds in m/s above which loose means are guided, only tensioned ropes will do, and the
/// tensioner is held down.
const GUIDED_ABOVE: f64 = 1.75;
const ROPES_ABOVE: f64 = 3.0;
const HELD_DOWN_ABOVE: f64 = 3.5;

pub fn work(job: &Job) {
    let masses = &job.masses;
    let (Some(given), Some(hanging)) = (&job.lift.compensation, masses.compensation) else {
        return;
    };
    let sheet = job.worksheet.section("compensation", "section-compensation");
    let sheet = sheet.citing(job.edition.compensation);
    if let Some(kind) = &given.kind {
        sheet.word(&kind.origin, "compensation_kind", kind.word());
    }
    let is_rope = given.kind.as_deref().map(|kind| *kind == CompensationKind::Rope);
    let is_tensioned = masses.tensioner.is_some();

    if masses.speed.exceeds(ROPES_ABOVE) {
        sheet.check("kind", sheet.holds_if(is_rope, given.origin.key("kind")));
        sheet.check("tensioner", sheet.holds(is_tensioned));
    }
    if is_tensioned && is_rope != Some(false) {
        let pulley = sheet.input("D_Comp", &given.tensioner_pulley.diameter);
        let ratio =
            sheet.step("pulley_ratio", "", ONE, pulley / sheet.input("d_c", &given.diameter));
        sheet.check("pulley_ratio", ratio.at_least(30).formal().deviable());
    }

    let weight = masses.gravity * (hanging + masses.tensioner.map(|mass| mass / 2));
    let force = sheet.step("force", "T_c", N, weight);
    let breaking = sheet.input("n_c", &given.count) * sheet.input("F_b,c", &given.breaking_force);
    sheet.check(
        "safety_factor",
        sheet.step("safety_factor", "S_c", ONE, breaking / force).at_least(5),
    );

    let at_speed = |message| Phrase::new(message).quantity("speed", job.lift.rated_speed.si, M_S);
    if masses.speed.exceeds(HELD_DOWN_ABOVE) {
        sheet.condition("anti_rebound", at_speed("condition-anti_rebound"));
    }
    if masses.speed.exceeds(GUIDED_ABOVE) && !is_tensioned {
        sheet.condition("guided", at_speed("condition-guided_compensation"));
    }
}
