//! The free space above the car at its highest and below it at its lowest.

mod headroom;
mod pit;
mod reduced;
mod refuge;

use super::Job;
use crate::sheet::{Expr, Scope};
use crate::units::MM;

/// In millimetres. What each part keeps where a stop holds the car away from persons.
const UNATTENDED: f64 = 100.0;

/// Gives the jump: how far the car flies on once the drive has let go.
pub fn work<'s>(job: &Job<'s>) -> Option<Expr<'s>> {
    let sheet =
        job.worksheet.section("clearances", "section-clearances").citing(job.edition.clearances);
    reduced::declare(&sheet, job);
    let jump = headroom::work(&sheet, job);
    pit::work(&sheet, job, jump);
    jump
}

/// Works a distance and checks it against its least in millimetres.
fn needs<'s>(
    sheet: &Scope<'s>,
    name: &str,
    symbol: &str,
    distance: Expr<'s>,
    least: f64,
) -> Expr<'s> {
    let distance = sheet.step(name, symbol, MM, distance);
    sheet.check(name, distance.at_least(sheet.constant(least, MM)).deviable());
    distance
}

/// The final limit switch must have room to act before a buffer or the ram's stop is met.
fn has_runby<'s>(sheet: &Scope<'s>, job: &Job<'s>, runby: Expr<'s>) {
    let sheet = sheet.citing(job.edition.cite("5.12.2.1", "10.5.1"));
    sheet.check("runby", runby.above(sheet.constant(0.0, MM)).formal());
}
