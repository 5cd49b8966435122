//! The clearances with the car on its compressed buffers.

use super::refuge::{self, Place};
use super::{has_runby, needs};
use crate::calc::{Job, buffers};
use crate::project::spelled;
use crate::sheet::{Expr, Phrase, Scope};
use crate::units::MM;

/// In metres. A hydraulic lift's car can sink onto its buffers with its doors open.
const DEEPEST_REST: f64 = 0.12;

pub fn work<'s>(sheet: &Scope<'s>, job: &Job<'s>, jump: Option<Expr<'s>>) {
    let (lift, given) = (job.lift, &job.lift.clearances);
    let runby = sheet.input("u_c", &given.car_runby);
    has_runby(sheet, job, runby);
    let sink = sheet.step("sink", "u_pit", MM, runby + buffers::stroke(sheet, &job.movers()[0]));
    if lift.is_hydraulic() {
        warn_of_deep_rest(sheet, job, sink);
    } else {
        let rail = sheet.input("l_g,w", &given.counterweight_guided_travel);
        needs(sheet, "counterweight_guided_travel", "c_g,w", rail - sink - jump, 100.0);
    }
    let floor = sheet.step("floor", "h_pit", MM, sheet.input("H_p", &lift.shaft.pit) - sink);

    let lowest =
        needs(sheet, "underside", "c_u", floor - sheet.input("h_u", &given.underside_depth), 500.0);
    if let Some(depth) = sheet.optional("h_u,g", &given.underside_at_rails) {
        needs(sheet, "underside_at_rails", "c_u,g", floor - depth, 100.0);
    }
    let fixed = sheet.input("h_f", &given.pit_equipment_height);
    needs(sheet, "pit_equipment", "c_f", lowest - fixed, 300.0);
    apron(sheet, job, floor);
    let over_refuge =
        sheet.optional("h_u,ref", &given.underside_over_refuge).map(|depth| floor - depth);
    refuge::work(sheet, job, &given.pit_refuge, over_refuge.unwrap_or(lowest), Place::Pit);
}

fn apron<'s>(sheet: &Scope<'s>, job: &Job<'s>, floor: Expr<'s>) {
    let given = &job.lift.clearances;
    let upright = sheet.input("l_a", &given.apron_length);
    sheet.check("apron_length", upright.at_least(sheet.constant(750.0, MM)).formal().deviable());
    let chamfer = sheet.input("l_ch", &given.apron_chamfer);
    if !given.apron_chamfer.origin.is_written() && upright.value().is_some() {
        let height = given.apron_chamfer.si;
        sheet.assume(Phrase::new("assumption-apron_chamfer").quantity("height", height, MM));
    }
    needs(sheet, "apron", "c_a", floor - upright - chamfer, 100.0);
}

fn warn_of_deep_rest<'s>(sheet: &Scope<'s>, job: &Job<'s>, sink: Expr<'s>) {
    let Some(depth) = sink.value().filter(|_| sink.exceeds(DEEPEST_REST)) else { return };
    let message = format!(
        "on its buffers the car rests {} below the landing: expected up to {}",
        spelled(MM.express(depth).round(), MM),
        spelled(MM.express(DEEPEST_REST).round(), MM),
    );
    let warning = job.lift.clearances.car_runby.origin.warning(message);
    let warning = warning.hint("shorten the run-by, or take buffers of a shorter stroke");
    sheet.warn(warning, Phrase::new("note-deep_rest").quantity("depth", depth, MM));
}
