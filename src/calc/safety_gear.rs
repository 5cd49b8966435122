//! The safety gear: whether there must be one, its kind against the speed, and its certificate.

use super::speeds::speed_down;
use super::{Job, Mover};
use crate::project::{SafetyGear, SafetyGearKind, Trigger};
use crate::sheet::{Body, Phrase, Scope};
use crate::units::{KG, M_S};

pub fn work<'s>(job: &Job<'s>, mover: &Mover<'s>) {
    let is_over_space = *job.lift.space_below_pit;
    if mover.safety_gear.is_none() && !is_over_space {
        return;
    }
    let sheet = job.section("safety_gear", mover).citing(job.edition.safety_gear);
    space_below_pit(&sheet.citing(job.edition.below_pit), job, mover);
    let Some(gear) = mover.safety_gear else { return };
    sheet.text(&gear.model);
    if let Some(kind) = &gear.kind {
        sheet.word(&kind.origin, "safety_gear_kind", kind.word());
    }
    if gear.is_rupture_valve() {
        return sheet.note(Phrase::new("note-rupture_valve_alone"));
    }
    tripping(&sheet, job, mover, gear);

    let speed = speed_down(&sheet, job);
    let is_progressive = gear.kind.as_deref().map(|kind| *kind == SafetyGearKind::Progressive);
    if is_progressive != Some(true) {
        let fastest = match is_progressive {
            Some(_) => sheet.constant(if mover.body == Body::Car { 0.63 } else { 1.0 }, M_S),
            None => sheet.lacking(gear.origin.key("kind")),
        };
        sheet.check("speed", speed.at_most(fastest).formal());
    }
    sheet.check("max_speed", speed.at_most(sheet.input("v_max", &gear.max_speed)).formal());
    // Gears that grip at once would not share the load.
    if gear.count.count() > 1 || mover.rails.count.count() > 2 {
        sheet.optional("n_sg", &gear.count);
        sheet.check("several", sheet.holds_if(is_progressive, gear.origin.key("kind")));
    }

    let stopped = sheet.step("mass", "M_sg", KG, mover.rigged + mover.stopped_payload);
    if is_progressive != Some(false) {
        sheet.check("min_mass", stopped.at_least(sheet.input("M_min", &gear.min_mass)).formal());
    }
    sheet.check("max_mass", stopped.at_most(sheet.input("M_max", &gear.max_mass)));
}

/// Nothing may fall through the pit's floor on those below it.
fn space_below_pit(sheet: &Scope, job: &Job, mover: &Mover) {
    let (space, pier) = (&job.lift.space_below_pit, &job.lift.counterweight.pier);
    if mover.body == Body::Car {
        if **space {
            sheet.word(&space.origin, "flag", "true");
            sheet.with_id("").condition("pit_floor", Phrase::new("condition-pit_floor"));
        } else if !space.origin.is_written() {
            sheet.assume(Phrase::new("assumption-no_space_below_pit"));
        }
    } else if **space {
        let stands_on_pier = **pier && !job.edition.is_new && mover.safety_gear.is_none();
        sheet.check("fitted", sheet.holds(mover.safety_gear.is_some() || stands_on_pier));
        if stands_on_pier {
            sheet.word(&pier.origin, "flag", "true");
            sheet.condition("pier", Phrase::new("condition-pier"));
        }
    }
}

fn tripping<'s>(sheet: &Scope<'s>, job: &Job<'s>, mover: &Mover<'s>, gear: &SafetyGear) {
    let note = match (*gear.tripped_by, mover.body) {
        (Trigger::Governor, body) => {
            if let Some(highest) = sheet.optional("v_t,max", &gear.max_tripping_speed) {
                let symbol = if body == Body::Car { "v_t" } else { "v_t,w" };
                let tripping = sheet.input(symbol, &mover.governor.tripping_speed);
                sheet.check("max_tripping_speed", tripping.at_most(highest).formal());
            }
            return;
        }
        (Trigger::SlackRope, Body::Car) => "note-slack_rope",
        (Trigger::SlackRope, Body::Counterweight) => "note-slack_rope_of_counterweight",
        (Trigger::SafetyRope, _) => "note-safety_rope",
    };
    sheet.note(Phrase::new(note));
    if mover.body == Body::Counterweight {
        sheet.check("rope_tripping", job.masses.speed.at_most(sheet.constant(1.0, M_S)).formal());
        sheet.condition("tripping_pull", Phrase::new("condition-counterweight_tripping"));
    }
}
