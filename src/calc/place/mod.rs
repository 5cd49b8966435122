//! Where the car, its doors and rails, the counterweight and the jack stand in the well.
//!
//! x runs to the right from the left wall, and y to the rear from the front wall. A step has a value
//! only where stated figures and printed defaults settle it. The drawings read these steps.

mod area;
mod axes;
mod counterweight;
mod doors;
mod hitch;
mod jack;
mod pit;
mod plan;
mod rails;

pub use self::area::{Area, fit};
pub(super) use self::axes::{SIDES, axis_of};
pub(super) use self::doors::Sill;
pub(super) use self::hitch::suspension;
pub(super) use self::plan::Plan;

use super::Job;
use super::bound::{Bound, flush};
use crate::project::{Lift, Refuge};
use crate::sheet::{Expr, Phrase, Scope};
use crate::units::MM;

/// What the rules of the well and the clearances draw on.
pub(super) struct Places<'s> {
    pub plan: Plan<'s>,
    pub sills: Vec<Sill<'s>>,
    /// The counterweight's centre.
    pub weight: Option<[Expr<'s>; 2]>,
    /// From the roof's edge to the handrail, if there is one.
    pub setback: Option<Expr<'s>>,
}

pub(super) fn work<'s>(job: &Job<'s>) -> Places<'s> {
    let lift = job.lift;
    let sheet = job.worksheet.section("place", "section-place");
    let plan = Plan::new(&sheet, lift);
    let setback = lift.clearances.has_balustrade().then(|| setback(&sheet, lift, &plan));
    car_in_well(&sheet, lift, &plan);
    let rails = rails::work(&sheet, lift, &plan);
    let sills = doors::work(&sheet, lift, &plan);

    let mut in_pit = rails.clone();
    in_pit.extend(sills.iter().filter_map(|sill| sill.apron(&plan)));
    let weight = if lift.is_hydraulic() {
        in_pit.extend(jack::work(&sheet, lift, &plan));
        None
    } else {
        let weight = counterweight::work(&sheet, job, &plan, &rails);
        in_pit.extend(weight.area);
        Some(weight.centre)
    };

    let buffers = pit::car_buffers(&sheet, lift, &plan);
    sheet.heading("heading-refuges");
    roof_refuge(&sheet.within("roof_refuge"), &lift.clearances.roof_refuge, &plan, setback);
    pit::refuge(&sheet, lift, &plan, buffers, in_pit);
    Places { plan, sills, weight, setback }
}

/// Works a distance that a contradiction among the figures would make negative.
fn keeps_clear<'s>(sheet: &Scope<'s>, name: &str, symbol: &str, distance: Bound<'s>) -> Expr<'s> {
    let step = sheet.step(name, symbol, MM, flush(sheet, distance.value));
    let is_clear = step.at_least(sheet.constant(0.0, MM)).provided(distance.wanting);
    sheet.check(name, is_clear.formal().traced());
    step
}

fn car_in_well<'s>(sheet: &Scope<'s>, lift: &Lift, plan: &Plan<'s>) {
    let room = |axis: usize| match plan.centre[axis].value() {
        Some(_) => {
            SIDES.into_iter().filter(|side| axis_of(*side) == axis).map(|it| plan.gap(it)).collect()
        }
        None => {
            let [low, high] = axes::ends(axis).map(|side| doors::reach(sheet, lift, plan, side));
            vec![(plan.well[axis] - low - high) / 2]
        }
    };
    let rooms = [room(0), room(1)].concat();
    keeps_clear(sheet, "car_in_well", "a_min", Bound::least(rooms[0], rooms[1..].to_vec()));
}

fn setback<'s>(sheet: &Scope<'s>, lift: &Lift, plan: &Plan<'s>) -> Expr<'s> {
    let stated = sheet.optional("e_b", &lift.clearances.balustrade_setback);
    if stated.is_none() {
        sheet.assume(Phrase::new("assumption-handrail_over_wall"));
    }
    let step = || sheet.step("balustrade.setback", "e_b", MM, stated.unwrap_or(plan.wall));
    if stated.is_some() { sheet.unprinted(step) } else { step() }
}

fn refuge_size<'s>(sheet: &Scope<'s>, refuge: &Refuge) -> [Expr<'s>; 2] {
    [sheet.input("B_ref", &refuge.width), sheet.input("T_ref", &refuge.depth)]
}

fn roof_refuge<'s>(sheet: &Scope<'s>, refuge: &Refuge, plan: &Plan<'s>, setback: Option<Expr<'s>>) {
    let size = refuge_size(sheet, refuge);
    let roof = plan.outer.map(|outer| outer - setback.map(|setback| 2 * setback));
    let figures = size[0].picked_by(&[size[1], roof[0], roof[1]]);
    let find = || fit(Area::around([0.0; 2], values(roof)?), &[], values(size)?);
    let spot = find();
    sheet.check("on_roof", figures.is(|_| spot.is_some()).traced());
    report_spot(sheet, spot, figures, true);
}

/// Enters where a refuge fits, from C.
fn report_spot<'s>(sheet: &Scope<'s>, spot: Option<Area>, figures: Expr<'s>, is_settled: bool) {
    let Some(spot) = spot else { return };
    let ([dx, dy], [size_x, size_y]) = (spot.centre(), spot.size());
    let steps =
        [("dx", "Δx", dx), ("dy", "Δy", dy), ("size_x", "D_x", size_x), ("size_y", "D_y", size_y)];
    let mut note = Phrase::new("note-refuge_spot");
    for (name, symbol, metres) in steps {
        // Rounded to the micrometre, so that a centred spot lies at exactly 0.
        let millimetres = (metres * 1e6).round() / 1e3 + 0.0;
        let length = sheet.constant(millimetres, MM).picked_by(&[figures]);
        sheet.unprinted(|| sheet.step(name, symbol, MM, length));
        note = note.quantity(name, MM.to_si(millimetres), MM);
    }
    // While the check waits for data, the spot only serves the drawings.
    if is_settled {
        sheet.note(note);
    }
}

fn values([x, y]: [Expr; 2]) -> Option<[f64; 2]> {
    Some([x.value()?, y.value()?])
}
