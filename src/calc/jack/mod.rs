//! The hydraulic drive: the jack, its line, the power unit, and what keeps the car from falling.

mod base;
mod buckling;
mod load;
mod power_unit;
mod pressure;
mod protection;
mod valve;
mod walls;

pub use self::load::JackLoad;

use super::Job;
use crate::sheet::{Phrase, Scope};
use crate::units::M_S;

pub fn work<'s>(job: &Job<'s>) -> JackLoad<'s> {
    let sheet = job.worksheet.section("jack", "section-jack").citing(job.edition.jack);
    let drive = &job.lift.drive;
    speeds(&sheet.citing(job.edition.hydraulics), job);

    let tubes = load::tubes(&sheet, &drive.ram);
    let load = load::work(&sheet, job, &tubes);
    let pressures = pressure::work(&sheet, job, &tubes, load);
    walls::of_jack(&sheet, job, &tubes, pressures);
    base::work(&sheet, job, pressures);
    walls::of_pipes(&sheet, job, pressures);
    walls::of_hoses(&sheet.citing(job.edition.hydraulics), job, pressures);
    buckling::work(&sheet, job, &tubes, load, pressures);
    let parts = [&drive.cylinder.base.origin, &drive.valve.origin];
    if drive.hoses.is_none() && !parts.iter().any(|part| part.is_written()) {
        sheet.note(Phrase::new("note-jack_not_worked"));
    }

    power_unit::work(job, pressures);
    protection::work(job, load, pressures);
    load
}

fn speeds<'s>(sheet: &Scope<'s>, job: &Job<'s>) {
    let fastest = sheet.constant(1.0, M_S);
    sheet.check("speed", job.masses.speed.at_most(fastest).formal());
    match sheet.optional("v_d", &job.lift.drive.speed_down) {
        Some(down) => sheet.check("speed_down", down.at_most(fastest).formal()),
        None => sheet.assume(Phrase::new("assumption-one_speed")),
    }
}
