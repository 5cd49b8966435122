//! The clearances with the car on its compressed buffers.

use super::refuge::{self, Place};
use super::{UNATTENDED, has_runby, needs, reduced};
use crate::calc::{Job, buffers};
use crate::project::spelled;
use crate::sheet::{Expr, Phrase, Scope};
use crate::units::MM;

/// In metres. A hydraulic lift's car can sink onto its buffers with its doors open.
const DEEPEST_REST: f64 = 0.12;
/// In millimetres, from the car's lowest part to the pit's floor and to what is fixed there.
const FOR_PERSONS: [f64; 2] = [500.0, 300.0];

pub fn work<'s>(section: &Scope<'s>, job: &Job<'s>, jump: Option<Expr<'s>>) {
    let sheet = &section.part("pit", Phrase::new("heading-pit"));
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

    let stop = given.pit_stop.as_ref();
    let least = stop.map_or(FOR_PERSONS, |_| [UNATTENDED; 2]);
    let lowest = under_car(&reduced::relieved(sheet, stop), job, floor, least);
    let [extended, chamfer] = apron(sheet, job, floor);
    let Some(stop) = stop else { return pit_refuge(sheet, job, floor, lowest) };

    let (sheet, short) = &reduced::pit_stop(section, job, stop);
    let floor = sheet.step("floor", "h_sp", MM, sheet.input("H_p", &lift.shaft.pit) + *short);
    let lowest = under_car(sheet, job, floor, FOR_PERSONS);
    needs(sheet, "apron", "c_a", floor - extended - chamfer, 100.0);
    pit_refuge(sheet, job, floor, lowest);
}

/// Gives the clearance under the car's lowest part. `floor` is the height of its floor over the pit's.
fn under_car<'s>(
    sheet: &Scope<'s>,
    job: &Job<'s>,
    floor: Expr<'s>,
    [to_floor, to_fixed]: [f64; 2],
) -> Expr<'s> {
    let given = &job.lift.clearances;
    let lowest = floor - sheet.input("h_u", &given.underside_depth);
    let lowest = needs(sheet, "underside", "c_u", lowest, to_floor);
    if let Some(depth) = sheet.optional("h_u,g", &given.underside_at_rails) {
        needs(sheet, "underside_at_rails", "c_u,g", floor - depth, 100.0);
    }
    let fixed = sheet.input("h_f", &given.pit_equipment_height);
    needs(sheet, "pit_equipment", "c_f", lowest - fixed, to_fixed);
    lowest
}

fn pit_refuge<'s>(sheet: &Scope<'s>, job: &Job<'s>, floor: Expr<'s>, lowest: Expr<'s>) {
    let given = &job.lift.clearances;
    let over_refuge =
        sheet.optional("h_u,ref", &given.underside_over_refuge).map(|depth| floor - depth);
    refuge::work(sheet, job, &given.pit_refuge, over_refuge.unwrap_or(lowest), Place::Pit);
}

/// Gives its full length and its chamfer.
fn apron<'s>(sheet: &Scope<'s>, job: &Job<'s>, floor: Expr<'s>) -> [Expr<'s>; 2] {
    let given = &job.lift.clearances;
    let upright = sheet.input("l_a", &given.apron_length);
    sheet.check("apron_length", upright.at_least(sheet.constant(750.0, MM)).formal().deviable());
    let chamfer = sheet.input("l_ch", &given.apron_chamfer);
    if !given.apron_chamfer.origin.is_written() && upright.value().is_some() {
        let height = given.apron_chamfer.si;
        sheet.assume(Phrase::new("assumption-apron_chamfer").quantity("height", height, MM));
    }
    let retracted = sheet.optional("l_a,r", &given.apron_retracted);
    let cited = if retracted.is_some() { &sheet.citing(reduced::EN_81_21) } else { sheet };
    needs(cited, "apron", "c_a", floor - retracted.unwrap_or(upright) - chamfer, 100.0);
    if let Some(retracted) = retracted {
        reduced::retracting_apron(sheet, [upright, retracted, chamfer]);
    }
    [upright, chamfer]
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
