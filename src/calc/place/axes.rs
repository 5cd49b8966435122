//! The well's axes and the car's own, and the turn from one to the other.

use crate::project::{Car, Point, WellPoint, WellSide};
use crate::sheet::{Expr, Scope};
use crate::units::MM;

pub const SIDES: [WellSide; 4] = [WellSide::Left, WellSide::Right, WellSide::Front, WellSide::Rear];

/// A point on the car's own axes; none at their origin.
pub type Spot<'s> = Option<[Expr<'s>; 2]>;

/// How the car's own axes lie in the well.
#[derive(Clone, Copy)]
pub struct CarAxes<'s> {
    /// For the well's x and y: the car's axis that runs along it, and whether in the same direction.
    pub turn: [(usize, bool); 2],
    pub centre: Spot<'s>,
    zero: Expr<'s>,
}

/// 0 for the side walls, 1 for the front and the rear.
pub fn axis_of(side: WellSide) -> usize {
    usize::from(matches!(side, WellSide::Front | WellSide::Rear))
}

/// The wall at which an axis starts, and the one that it runs to.
pub fn ends(axis: usize) -> [WellSide; 2] {
    [SIDES[2 * axis], SIDES[2 * axis + 1]]
}

pub fn is_far(side: WellSide) -> bool {
    matches!(side, WellSide::Right | WellSide::Rear)
}

pub fn spot<'s>(sheet: &Scope<'s>, name: &str, point: &Point) -> [Expr<'s>; 2] {
    [sheet.input(&format!("x_{name}"), &point.x), sheet.input(&format!("y_{name}"), &point.y)]
}

pub fn in_well<'s>(sheet: &Scope<'s>, name: &str, point: &WellPoint) -> [Expr<'s>; 2] {
    [
        sheet.input(&format!("X_{name}"), &point.from_left),
        sheet.input(&format!("Y_{name}"), &point.from_front),
    ]
}

/// Enters a point of the well for the drawings.
pub fn report<'s>(sheet: &Scope<'s>, name: &str, [x, y]: [Expr<'s>; 2]) {
    sheet.unprinted(|| {
        sheet.step("x", &format!("X_{name}"), MM, x);
        sheet.step("y", &format!("Y_{name}"), MM, y);
    });
}

impl<'s> CarAxes<'s> {
    pub fn new(sheet: &Scope<'s>, car: &Car) -> Self {
        let x_axis = car.in_well([1.0, 0.0]);
        let y_axis = car.in_well([0.0, 1.0]);
        let turn = [0, 1].map(|axis| match x_axis[axis] == 0.0 {
            true => (1, y_axis[axis] > 0.0),
            false => (0, x_axis[axis] > 0.0),
        });
        let centre = car.centre.as_ref().map(|point| spot(sheet, "C", point));
        Self { turn, centre, zero: sheet.constant(0.0, MM) }
    }

    /// How far a point lies from C towards a wall; none if both are the origin.
    pub fn towards(&self, side: WellSide, point: Spot<'s>) -> Option<Expr<'s>> {
        let (axis, is_along) = self.turn[axis_of(side)];
        let [point, centre] = [point, self.centre].map(|spot| spot.map(|spot| spot[axis]));
        let (to, from) = if is_along == is_far(side) { (point, centre) } else { (centre, point) };
        to.or(from).map(|_| to.unwrap_or(self.zero) - from)
    }

    /// From C to a point: to the right, and to the rear.
    pub fn offset(&self, point: Spot<'s>) -> [Expr<'s>; 2] {
        [0, 1].map(|axis| self.towards(ends(axis)[1], point).unwrap_or(self.zero))
    }

    /// Enters that offset for the drawings.
    pub fn report(&self, sheet: &Scope<'s>, point: Spot<'s>) {
        let [dx, dy] = self.offset(point);
        sheet.unprinted(|| [sheet.step("dx", "Δx", MM, dx), sheet.step("dy", "Δy", MM, dy)]);
    }
}
