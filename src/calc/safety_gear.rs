//! The safety gear: its kind against the speed, and its certificate against the masses.

use super::{Job, Mover};
use crate::project::SafetyGearKind;
use crate::sheet::{Body, Phrase};
use crate::units::{KG, M_S};

pub fn work<'s>(job: &Job<'s>, mover: &Mover<'s>) {
    let Some(gear) = mover.safety_gear else { return };
    let sheet = job.section("safety_gear", mover).citing(job.edition.safety_gear);
    sheet.text(&gear.model);
    if let Some(kind) = &gear.kind {
        sheet.word(&kind.origin, "safety_gear_kind", kind.word());
    }
    if gear.is_rupture_valve() {
        return sheet.note(Phrase::new("note-rupture_valve_alone"));
    }
    if !gear.has_governor() {
        sheet.note(Phrase::new("note-slack_rope"));
    }

    let unknown_kind = gear.kind.is_none().then(|| sheet.lacking(gear.origin.key("kind")));
    let is_progressive = gear.kind.as_deref() == Some(&SafetyGearKind::Progressive);
    if !is_progressive {
        let fastest = sheet.constant(if mover.body == Body::Car { 0.63 } else { 1.0 }, M_S);
        sheet.check("speed", job.masses.speed.at_most(unknown_kind.unwrap_or(fastest)).formal());
    }

    let stopped = sheet.step("mass", "M_sg", KG, mover.rigged + mover.payload);
    if is_progressive || unknown_kind.is_some() {
        sheet.check("min_mass", stopped.at_least(sheet.input("M_min", &gear.min_mass)).formal());
    }
    sheet.check("max_mass", stopped.at_most(sheet.input("M_max", &gear.max_mass)));
}
