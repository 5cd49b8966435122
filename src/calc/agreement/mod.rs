//! Figures that bound each other. A contradiction fails, and names the figures with their lines.

mod builder;
mod building;
mod drive;
mod heights;
mod parts;
mod ropes;

use super::Job;
use super::bound::Bound;
use super::place::Places;
use crate::sheet::{Expr, Requirement, Scope};

pub fn work<'s>(job: &Job<'s>, places: &Places<'s>, jump: Option<Expr<'s>>) {
    let sheet = job.worksheet.section("agreement", "section-agreement");
    heights::of_car(&sheet, job);
    heights::of_rails(&sheet, job, jump);
    parts::recesses(&sheet, job, places);
    job.movers().iter().for_each(|mover| parts::rail_section(&sheet, mover));
    drive::work(&sheet, job, places);
    ropes::work(&sheet, job);
    building::work(&sheet, job);
    builder::work(&sheet, job);
}

fn agree<'s>(sheet: &Scope<'s>, name: &str, requirement: Requirement<'s>) {
    sheet.check(name, requirement.formal().traced());
}

/// A figure against the least that others leave it.
fn at_least<'s>(figure: Expr<'s>, least: Bound<'s>) -> Requirement<'s> {
    figure.at_least(least.value).provided(least.wanting)
}
