//! Belts and coated ropes. Their certificate's figures stand in for the rules of bare steel.

use super::{Job, pulley, ropes};
use crate::project::Ropes;
use crate::sheet::{Expr, Phrase, Scope, sum};
use crate::units::{M_S, MM, ONE};

/// Stands for the certificate, if the project does not name it.
pub fn unnamed<'s>(sheet: &Scope<'s>, ropes: &Ropes) -> Option<Expr<'s>> {
    ropes.certificate.is_none().then(|| sheet.lacking(ropes.origin.key("certificate")))
}

pub fn work(job: &Job) {
    let sheet = job.worksheet.section("ropes", "section-ropes");
    let (lift, ropes) = (job.lift, &job.lift.suspension.ropes);
    let (certified, unnamed) = (&ropes.certified, unnamed(&sheet, ropes));
    sheet.word(&ropes.kind.origin, "rope_kind", ropes.kind.word());
    sheet.note(Phrase::new("note-certified_ropes"));
    if ropes.life_table.is_some() {
        let message =
            "`life_table` has no effect on this lift: it counts for bare steel ropes only";
        let warning = ropes.kind.origin.warning(message).hint("give `certified.trips` instead");
        sheet.warn(warning, Phrase::new("note-idle_life_table"));
    }
    let sharing = ropes::count(&sheet, job);

    // The certified factor holds only within the certificate's other bounds.
    let mut bounds = Vec::new();
    if !lift.is_hydraulic() {
        let least = sheet.input("D_cert", &certified.sheave_diameter);
        bounds.push(least);
        let is_large = sheet.input("D", &lift.drive.sheave.diameter).at_least(least);
        sheet.check("sheave_diameter", is_large.provided(unnamed).formal());
    }
    let unlisted = pulley::unlisted(&sheet, lift);
    if let Some(smallest) = pulley::smallest(&sheet, lift).or(unlisted) {
        let least = sheet.input("D_p,cert", &certified.pulley_diameter);
        bounds.extend([least, smallest]);
        let is_large = sheet.step("smallest_pulley", "D_min", MM, smallest).at_least(least);
        sheet.check("pulley_diameter", is_large.provided(unlisted).provided(unnamed).formal());
    }
    bounds.push(speed(&sheet, job, unnamed));
    let trips = sheet.input("Z_cert", &certified.trips);
    bounds.push(trips);
    if let Some(trips) = trips.value() {
        let limit = Phrase::new("condition-certified_trips").quantity("trips", trips, ONE);
        sheet.condition("replacement", limit);
    }

    sheet.heading("heading-rope_safety_factor");
    let cited = sheet.citing(job.edition.rope_safety);
    let least = sheet.constant(ropes::least_safety_factor(lift), ONE);
    let required = sheet.input("S_cert", &certified.safety_factor).max(least);
    let required = sheet.step("required_safety_factor", "S_req", ONE, required);
    let (_, factor) = ropes::safety_factor(&cited, job, sharing);
    let unknown = sum(bounds.into_iter().chain(unlisted).filter(|bound| bound.value().is_none()));
    sheet.check("safety_factor", factor.at_least(required).provided(unnamed).provided(unknown));
    if required.value().is_none() {
        cited.check("least_safety_factor", factor.at_least(least).formal());
    }
}

/// Some certificates limit the car's speed, and some that of the ropes, which is r times as high.
/// Gives the certified speed.
fn speed<'s>(sheet: &Scope<'s>, job: &Job<'s>, unnamed: Option<Expr<'s>>) -> Expr<'s> {
    let masses = &job.masses;
    let highest = sheet.input("v_cert", &job.lift.suspension.ropes.certified.max_speed);
    sheet.check("speed", masses.speed.at_most(highest).provided(unnamed).formal());
    let running = masses.ratio * masses.speed;
    if let (Some(highest), Some(own), false) =
        (highest.value(), running.value(), job.lift.is_hydraulic())
        && running.exceeds(highest)
        && !masses.speed.exceeds(highest)
    {
        let doubt = Phrase::new("condition-certified_speed");
        sheet.condition(
            "speed",
            doubt.quantity("running", own, M_S).quantity("certified", highest, M_S),
        );
    }
    highest
}
