//! The car in the well, and the turn from the car's own axes to the well's.

use super::jack;
use crate::project::{Car, Lift, Point, WellPoint, WellSide};
use crate::sheet::{Expr, Phrase, Scope};
use crate::units::MM;

pub const SIDES: [WellSide; 4] = [WellSide::Left, WellSide::Right, WellSide::Front, WellSide::Rear];

/// A point on the car's own axes; none at their origin.
pub type Spot<'s> = Option<[Expr<'s>; 2]>;

/// Each pair is along the well's x and y.
pub struct Plan<'s> {
    pub well: [Expr<'s>; 2],
    pub inside: [Expr<'s>; 2],
    pub wall: Expr<'s>,
    pub outer: [Expr<'s>; 2],
    /// C and S in the well.
    pub centre: [Expr<'s>; 2],
    pub hitch: [Expr<'s>; 2],
    /// In the order of [`SIDES`].
    gaps: [Expr<'s>; 4],
    pub(super) axes: CarAxes<'s>,
    pub(super) suspension: Spot<'s>,
}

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

impl<'s> Plan<'s> {
    pub(super) fn new(sheet: &Scope<'s>, lift: &Lift) -> Self {
        let (car, axes) = (&lift.car, CarAxes::new(sheet, &lift.car));
        let well = [sheet.input("B_s", &lift.shaft.width), sheet.input("T_s", &lift.shaft.depth)];
        let inside = [sheet.input("B_c", &car.width), sheet.input("T_c", &car.depth)];
        let wall = sheet.input("t_c", &car.wall_thickness);
        if !car.wall_thickness.origin.is_written() {
            let thickness = car.wall_thickness.si;
            sheet.assume(Phrase::new("assumption-car_wall").quantity("thickness", thickness, MM));
        }
        let of_car = sheet.within("car");
        let outer = [("outer_width", "B_o", inside[0]), ("outer_depth", "T_o", inside[1])]
            .map(|(name, symbol, inside)| of_car.step(name, symbol, MM, inside + 2 * wall));

        let suspension = jack::suspension(sheet, lift);
        let to_hitch = [0, 1].map(|axis| axes.towards(ends(axis)[1], suspension));
        let stated = in_well(sheet, "C", &lift.layout.car);
        let centre = [0, 1].map(|axis| match jack::fixing_the_car(sheet, lift, axis) {
            Some(jack) if stated[axis].value().is_none() => jack - to_hitch[axis],
            _ => stated[axis],
        });
        let hitch = [0, 1].map(|axis| centre[axis] + to_hitch[axis]);
        report(&of_car, "C", centre);
        report(&sheet.within("hitch"), "S", hitch);
        axes.report(&sheet.within("hitch"), suspension);
        axes.report(&sheet.within("rails"), None);

        let gaps = [0, 1, 2, 3].map(|index| {
            let (side, axis) = (SIDES[index], index / 2);
            let to_wall = if is_far(side) { well[axis] - centre[axis] } else { centre[axis] };
            let (name, symbol) = (format!("gap.{}", side.word()), format!("a_{}", index + 1));
            sheet.step(&name, &symbol, MM, to_wall - outer[axis] / 2)
        });
        Self { well, inside, wall, outer, centre, hitch, gaps, axes, suspension }
    }

    /// From the car's outer face to a wall.
    pub fn gap(&self, side: WellSide) -> Expr<'s> {
        self.gaps[2 * axis_of(side) + usize::from(is_far(side))]
    }

    /// From a place on an axis to one of that axis's walls.
    pub fn to_wall(&self, side: WellSide, place: Expr<'s>) -> Expr<'s> {
        if is_far(side) { self.well[axis_of(side)] - place } else { place }
    }

    /// The least distance to the walls of a part that reaches so far each way from a place on an
    /// axis. While that place is not known, the most that this distance can be.
    pub fn room(&self, axis: usize, place: Expr<'s>, [low, high]: [Expr<'s>; 2]) -> Vec<Expr<'s>> {
        match place.value() {
            Some(_) => vec![place - low, self.well[axis] - place - high],
            None => vec![(self.well[axis] - low - high) / 2],
        }
    }
}
