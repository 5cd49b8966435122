//! The clearances with the car at its highest.

use super::refuge::{self, Place};
use super::{UNATTENDED, has_runby, needs, reduced};
use crate::calc::{Job, buffers};
use crate::project::OptionalQuantity;
use crate::sheet::{Expr, Phrase, Scope};
use crate::units::{M_S, MM};

/// In millimetres.
const OVER_BALUSTRADE: f64 = 300.0;

/// Gives the jump.
pub fn work<'s>(section: &Scope<'s>, job: &Job<'s>) -> Option<Expr<'s>> {
    let sheet = &section.part("top", Phrase::new("heading-headroom"));
    let (lift, given) = (job.lift, &job.lift.clearances);
    let (runby, beyond_landing) = match job.movers().get(1) {
        Some(weight) => {
            let runby = sheet.input("u_w", &given.counterweight_runby);
            (runby, runby + buffers::stroke(sheet, weight))
        }
        None => {
            let runby = sheet.input("u_r", &lift.drive.ram.overtravel);
            (runby, job.masses.ratio * runby)
        }
    };
    has_runby(sheet, job, runby);
    let jump = jump(sheet, job);
    let rise = sheet.step("rise", "u_top", MM, beyond_landing + jump);
    let overhead = sheet.optional("H_o", &lift.shaft.ceiling).unwrap_or_else(|| {
        sheet.assume(Phrase::new("assumption-clear_ceiling"));
        sheet.input("H_h", &lift.shaft.headroom)
    });
    let ceiling = sheet.step("ceiling", "h_top", MM, overhead - rise);
    let above = |symbol, height: &OptionalQuantity| ceiling - sheet.input(symbol, height);

    needs(sheet, "guided_travel", "c_g", sheet.input("l_g", &given.guided_travel) - rise, 100.0);
    let stop = given.headroom_stop.as_ref();
    let for_persons = |least| if stop.is_some() { UNATTENDED } else { least };
    let over_equipment = if job.edition.is_new { 500.0 } else { 300.0 };
    let equipment = above("h_e", &given.equipment_height);
    let relieved = &reduced::relieved(sheet, stop);
    needs(relieved, "equipment", "c_e", equipment, for_persons(over_equipment));
    needs(sheet, "shoes", "c_s", above("h_s", &given.shoe_height), 100.0);
    if given.has_balustrade() {
        let folds_alone = given.balustrade_folded.si.is_some() && stop.is_none();
        let cited = if folds_alone { &sheet.citing(reduced::EN_81_21) } else { relieved };
        balustrade(cited, job, ceiling, for_persons(OVER_BALUSTRADE));
    } else {
        sheet.word(&given.balustrade.origin, "flag", "false");
    }
    // A direct ram's head is a part of the car.
    if lift.is_hydraulic() && (lift.is_roped() || given.ram_head_height.si.is_some()) {
        let head = sheet.input("h_rh", &given.ram_head_height);
        needs(sheet, "ram_head", "c_rh", overhead - head, 100.0);
    }
    let Some(stop) = stop else {
        roof(sheet, job, ceiling);
        return jump;
    };

    let (sheet, short) = &reduced::headroom_stop(section, job, stop, jump);
    let ceiling = sheet.step("ceiling", "h_st", MM, overhead + *short);
    let above = |symbol, height: &OptionalQuantity| ceiling - sheet.input(symbol, height);
    needs(sheet, "equipment", "c_e", above("h_e", &given.equipment_height), over_equipment);
    if given.has_balustrade() {
        needs(sheet, "balustrade", "c_b", above("h_b", &given.balustrade_height), OVER_BALUSTRADE);
    }
    roof(sheet, job, ceiling);
    jump
}

/// The space for a person on the roof. `ceiling` is its height over the car's floor.
fn roof<'s>(sheet: &Scope<'s>, job: &Job<'s>, ceiling: Expr<'s>) {
    let given = &job.lift.clearances;
    let over_roof = ceiling - sheet.input("h_r", &given.roof_height);
    let over_roof =
        if job.edition.is_new { over_roof } else { needs(sheet, "roof", "c_r", over_roof, 1000.0) };
    refuge::work(sheet, job, &given.roof_refuge, over_roof, Place::Roof);
}

/// None on a direct jack, which holds the car to its ram.
fn jump<'s>(sheet: &Scope<'s>, job: &Job<'s>) -> Option<Expr<'s>> {
    if !job.lift.is_roped() {
        sheet.note(Phrase::new("note-no_jump"));
        return None;
    }
    let given = &job.lift.clearances.anti_rebound_travel;
    // The device ties the tensioner down, so without one it can hold nothing.
    let jump = match job.masses.tensioner.and_then(|_| sheet.optional("u_a", given)) {
        Some(travel) => {
            let wording = Phrase::new("condition-anti_rebound_travel");
            sheet.condition("anti_rebound", wording.quantity("travel", travel.value()?, MM));
            travel + (job.masses.travel / 500).max(sheet.constant(200.0, MM))
        }
        None => sheet.constant(35.0, MM) * job.masses.speed.number_in(M_S).pow(2),
    };
    Some(sheet.step("jump", "u_j", MM, jump))
}

fn balustrade<'s>(sheet: &Scope<'s>, job: &Job<'s>, ceiling: Expr<'s>, least: f64) {
    let given = &job.lift.clearances;
    if !*given.balustrade {
        let height = &given.balustrade_in_service().origin;
        let warning = (given.balustrade.origin)
            .warning(format!(
                "a `{}` is given, so the roof counts as having a balustrade",
                height.name()
            ))
            .at(height.place.clone())
            .hint("remove one of the two keys");
        sheet.warn(warning, Phrase::new("note-balustrade_counts"));
    }
    let raised = sheet.input("h_b", &given.balustrade_height);
    let folded = sheet.optional("h_b,f", &given.balustrade_folded);
    let over_it = sheet.step("balustrade", "c_b", MM, ceiling - folded.unwrap_or(raised));
    let is_clear = over_it.at_least(sheet.constant(least, MM)).deviable();
    sheet.check("balustrade", if *given.balustrade { is_clear } else { is_clear.added() });
    if let Some(folded) = folded {
        reduced::folding_balustrade(sheet, job, raised, folded);
    }
}
