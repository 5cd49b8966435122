//! The car in the well.

use super::axes::{CarAxes, SIDES, Spot, axis_of, ends, in_well, is_far, report};
use super::hitch;
use crate::project::{Lift, WellSide};
use crate::sheet::{Expr, Phrase, Scope};
use crate::units::MM;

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

        let suspension = hitch::suspension(sheet, lift);
        let to_hitch = [0, 1].map(|axis| axes.towards(ends(axis)[1], suspension));
        let stated = in_well(sheet, "C", &lift.layout.car);
        let centre = [0, 1].map(|axis| match hitch::fixing_the_car(sheet, lift, axis) {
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
