//! The point S at which the car is held, where it follows from a jack's place.

use super::axes::{CarAxes, Spot, in_well, spot};
use crate::project::Lift;
use crate::sheet::{Expr, Scope};
use crate::units::MM;

const HITCH: [&str; 2] = ["car.suspension_point.x", "car.suspension_point.y"];

/// One direct jack pushes at S, and nowhere else.
pub fn pushes_at_hitch(lift: &Lift) -> bool {
    !lift.is_roped() && lift.drive.jacks.count() == 1
}

/// S on the car's axes: as stated, or where the layout puts a direct jack.
pub fn suspension<'s>(sheet: &Scope<'s>, lift: &Lift) -> Spot<'s> {
    if let Some(point) = &lift.car.suspension_point {
        return Some(spot(sheet, "S", point));
    }
    if let [Some(x), Some(y)] = HITCH.map(|id| sheet.recall(id)) {
        return Some([x, y]);
    }
    let (car, jack) = (&lift.layout.car, &lift.layout.jack);
    let is_placed = car.from_left.si.and(jack.from_left.si).is_some()
        || car.from_front.si.and(jack.from_front.si).is_some();
    if !pushes_at_hitch(lift) || !is_placed {
        return None;
    }
    let axes = CarAxes::new(sheet, &lift.car);
    let (car, jack) = (in_well(sheet, "C", car), in_well(sheet, "J", jack));
    let mut hitch = [sheet.constant(0.0, MM); 2];
    for (axis, (own, is_along)) in axes.turn.into_iter().enumerate() {
        let offset = if is_along { jack[axis] - car[axis] } else { car[axis] - jack[axis] };
        if offset.value().is_some() {
            hitch[own] = offset + axes.centre.map(|centre| centre[own]);
        }
    }
    let sheet = sheet.with_id("").citing(None);
    let [x, y] = [0, 1].map(|axis| sheet.step(HITCH[axis], ["x_S", "y_S"][axis], MM, hitch[axis]));
    let aside = (x.pow(2) + y.pow(2)).sqrt();
    sheet.unprinted(|| sheet.step("place.hitch.from_jack", "e_S", MM, aside));
    Some([x, y])
}

/// The jack's place on an axis, where it and a stated S place the car.
pub fn fixing_the_car<'s>(sheet: &Scope<'s>, lift: &Lift, axis: usize) -> Option<Expr<'s>> {
    let is_fixed = pushes_at_hitch(lift) && lift.car.suspension_point.is_some();
    is_fixed.then(|| in_well(sheet, "J", &lift.layout.jack)[axis]).filter(|at| at.value().is_some())
}
