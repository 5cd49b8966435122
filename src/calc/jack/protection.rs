//! The permitted combinations of devices against a hydraulic lift's falling and creeping.

use super::load::JackLoad;
use super::pressure::Pressures;
use super::valve;
use crate::calc::Job;
use crate::project::{AntiCreep, Lift, Origin, Trigger};
use crate::sheet::{Phrase, Scope};
use crate::units::N;

/// Whether a rule holds, or the key without which nobody can tell.
type Answer<'l> = Result<bool, (&'l Origin, &'static str)>;

pub fn work<'s>(job: &Job<'s>, load: JackLoad<'s>, pressures: Pressures<'s>) {
    let sheet = job.worksheet.section("jack", "section-falling").citing(job.edition.falling);
    let lift = job.lift;
    let (gear, drive) = (&lift.car.safety_gear, &lift.drive);
    let rule = |answer: Answer| {
        let key = answer.err().map(|(map, key)| map.key(key)).unwrap_or_default();
        sheet.holds_if(answer.ok(), key)
    };
    sheet.note(devices(lift));
    sheet.check("falling", rule(is_kept_from_falling(lift)));
    sheet.check("creeping", rule(is_kept_from_creeping(lift, job.edition.is_new)));
    if let Some(means) = &drive.anti_creep {
        sheet.word(&means.origin, "anti_creep", means.word());
        sheet
            .condition("anti_creep", Phrase::new(format!("condition-anti_creep-{}", means.word())));
        if matches!(**means, AntiCreep::Pawl | AntiCreep::Clamp) {
            sheet.not_covered("anti_creep", Phrase::new(format!("not_covered-{}", means.word())));
        }
    }
    if lift.is_roped() {
        sheet.condition("slack_rope_switch", Phrase::new("condition-slack_rope_switch"));
    }
    if !gear.has_governor() && !gear.is_rupture_valve() {
        tripping(&sheet, job);
        if drive.valve.kind.is_none() {
            sheet.condition("valve", Phrase::new("condition-valve"));
        }
    }
    if drive.valve.origin.is_written() || !gear.has_governor() {
        valve::work(&sheet, job, load, pressures);
    }
}

/// What the two rules judge, since neither has a figure to show.
fn devices(lift: &Lift) -> Phrase {
    let (gear, drive) = (&lift.car.safety_gear, &lift.drive);
    let named = |kind: &str, word: Option<&str>| match word {
        Some(word) => Phrase::new(format!("{kind}-{word}")),
        None => Phrase::new("device-unnamed"),
    };
    let trigger = if gear.is_rupture_valve() { "none" } else { gear.tripped_by.word() };
    Phrase::new("note-devices")
        .words("gear", named("device", gear.kind.as_ref().map(|_| trigger)))
        .words("valve", named("valve_kind", drive.valve.kind.as_ref().map(|kind| kind.word())))
        .words("creep", named("anti_creep", drive.anti_creep.as_ref().map(|means| means.word())))
}

fn has_gear(lift: &Lift) -> Answer<'_> {
    let gear = &lift.car.safety_gear;
    gear.kind.as_ref().map(|_| !gear.is_rupture_valve()).ok_or((&gear.origin, "kind"))
}

fn has_governed_gear(lift: &Lift) -> Answer<'_> {
    if lift.car.safety_gear.has_governor() { has_gear(lift) } else { Ok(false) }
}

/// A project that names no valve may yet have one, so the answer is never no.
fn has_valve(lift: &Lift) -> Answer<'_> {
    if lift.has_valve() { Ok(true) } else { Err((&lift.drive.valve.origin, "kind")) }
}

fn has_rupture_valve(lift: &Lift) -> Answer<'_> {
    let valve = &lift.drive.valve;
    valve.kind.as_ref().map(|_| !valve.is_restrictor()).ok_or((&valve.origin, "kind"))
}

fn either<'l>(first: Answer<'l>, second: Answer<'l>) -> Answer<'l> {
    if matches!(first, Ok(false)) || matches!(second, Ok(true)) { second } else { first }
}

/// A burst line does not slacken the ropes, and a valve does not stop a car whose ropes break.
fn is_kept_from_falling(lift: &Lift) -> Answer<'_> {
    let by_valve = match lift.is_roped() {
        true => has_gear(lift).and_then(|has_gear| Ok(has_gear && has_valve(lift)?)),
        false => has_valve(lift),
    };
    either(has_governed_gear(lift), by_valve)
}

fn is_kept_from_creeping(lift: &Lift, is_new: bool) -> Answer<'_> {
    match lift.drive.anti_creep.as_deref().ok_or((&lift.drive.origin, "anti_creep"))? {
        AntiCreep::Pawl => Ok(true),
        // A restrictor lets the car sink on, and re-levelling cannot hold it on a burst line.
        AntiCreep::Electric => either(has_governed_gear(lift), has_rupture_valve(lift)),
        AntiCreep::SafetyGear if lift.is_roped() => has_gear(lift),
        AntiCreep::SafetyGear => has_governed_gear(lift),
        AntiCreep::Clamp if is_new || lift.is_roped() => Ok(false),
        AntiCreep::Clamp => has_valve(lift),
    }
}

/// The force with which slack ropes or a safety rope set the gear off.
fn tripping<'s>(sheet: &Scope<'s>, job: &Job<'s>) {
    let gear = &job.lift.car.safety_gear;
    if *gear.tripped_by != Trigger::SlackRope {
        sheet.condition("safety_rope", Phrase::new("condition-safety_rope"));
    } else if job.lift.drive.jacks.count() > 1 {
        sheet.condition("any_jack_trips", Phrase::new("condition-any_jack_trips"));
    }
    let (to_engage, least) =
        (2 * sheet.input("F_e", &gear.engaging_force), sheet.constant(300.0, N));
    let Some(force) = sheet.optional("F_tr", &gear.tripping_force) else {
        let demand = match to_engage.max(least).value() {
            Some(force) => Phrase::new("condition-tripping_force").quantity("force", force, N),
            None => Phrase::new("condition-tripping_force_unworked"),
        };
        return sheet.condition("tripping_force", demand);
    };
    sheet.check("tripping_force", force.at_least(least));
    let to_engage = sheet.step("required_tripping_force", "F_req", N, to_engage);
    sheet.check("force_to_engage", force.at_least(to_engage));
}
