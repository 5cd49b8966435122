//! Whether the car's roof needs a balustrade, and how high.

use super::{at_least, at_most};
use crate::calc::Job;
use crate::calc::bound::Bound;
use crate::calc::place::{Places, SIDES, axis_of};
use crate::sheet::{Expr, Phrase, Scope};
use crate::units::MM;

/// In millimetres.
const LOW: f64 = 700.0;
const HIGH: f64 = 1100.0;

/// `open` is the distance from the handrail to a lift that no partition hides.
pub fn work<'s>(sheet: &Scope<'s>, job: &Job<'s>, places: &Places<'s>, open: Option<Expr<'s>>) {
    let (given, widest) = (&job.lift.clearances, widest_gap(places, open));
    let name = if widest.wanting.is_some() { "roof_gap_at_least" } else { "roof_gap" };
    let gap = sheet.step(name, "a_max", MM, widest.value);
    let Some(setback) = places.setback else {
        let is_narrow = at_most(sheet, gap, 300.0).provided(widest.wanting);
        let is_narrow = is_narrow.advising(Phrase::new("advice-balustrade_needed"));
        return sheet.check("roof_gap", is_narrow.naming(&given.balustrade.origin, "false"));
    };
    if given.balustrade_setback.si.is_some() || job.lift.car.wall_thickness.origin.is_written() {
        sheet.check("balustrade_setback", at_most(sheet, setback, 150.0));
    }

    let distance = sheet.step("balustrade_distance", "a_b", MM, gap + setback);
    let reach = if job.edition.is_new { 500.0 } else { 850.0 };
    let is_far = distance.exceeds(MM.to_si(reach));
    let height =
        sheet.input("h_b", &given.balustrade_height) - sheet.input("h_r", &given.roof_height);
    let height = sheet.with_id("place").step("balustrade.height", "H_b", MM, height);
    let is_high_enough = match is_far {
        true => at_least(sheet, height.picked_by(&[distance]), HIGH)
            .advising(Phrase::new("advice-high_balustrade").quantity("reach", MM.to_si(reach), MM)),
        false => at_least(sheet, height, LOW),
    };
    // The higher one serves wherever the car stands.
    let wanting = widest.wanting.filter(|_| !is_far && height.is_under(MM.to_si(HIGH)));
    sheet.check("balustrade_height", is_high_enough.provided(wanting));
}

/// From the roof's edge to a wall. Over a door the roof reaches to the sill.
fn widest_gap<'s>(places: &Places<'s>, open: Option<Expr<'s>>) -> Bound<'s> {
    let plan = &places.plan;
    let sill = |side| {
        let mut known = places.sills.iter().filter(|sill| sill.edge.value().is_some());
        let half = plan.outer[axis_of(side)].value().unwrap_or_default() / 2.0;
        known.find(|sill| sill.side == side && sill.edge.exceeds(half))
    };
    let gap = |side| sill(side).map_or(plan.gap(side), |sill| sill.wall_gap);
    let reach = |side| sill(side).map_or(plan.outer[axis_of(side)] / 2, |sill| sill.edge);
    let mut gaps: Vec<Expr> = SIDES.map(gap).into();
    gaps.extend(open.map(|open| open - places.setback));
    // However an unplaced car stands, one of two opposite gaps is at least half their sum.
    for axis in (0..2).filter(|axis| plan.centre[*axis].value().is_none()) {
        gaps.push((plan.well[axis] - reach(SIDES[2 * axis]) - reach(SIDES[2 * axis + 1])) / 2);
    }
    Bound::greatest(gaps[0], gaps[1..].to_vec())
}
