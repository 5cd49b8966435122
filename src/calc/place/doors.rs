//! Each door within its side of the car, and its sill between the car's floor and the wall.

use super::area::Area;
use super::axes::{axis_of, ends, spot};
use super::plan::Plan;
use super::{keeps_clear, values};
use crate::calc::bound::{Bound, flush};
use crate::project::{Door, Lift, WellSide};
use crate::sheet::{Expr, Phrase, Scope};
use crate::units::MM;

/// In metres. The apron reaches this far beyond each side of the door.
const APRON_OVERLAP: f64 = 0.025;

pub struct Sill<'s> {
    pub side: WellSide,
    /// From C out to its edge or, where its width is not stated, to its middle.
    pub edge: Expr<'s>,
    /// From the edge of the car's floor out to its middle.
    pub beyond_floor: Expr<'s>,
    /// From its edge to the wall.
    pub wall_gap: Expr<'s>,
    /// From C to its middle.
    middle: [Expr<'s>; 2],
    /// The door's clear width.
    pub width: Expr<'s>,
}

pub fn work<'s>(sheet: &Scope<'s>, lift: &Lift, plan: &Plan<'s>) -> Vec<Sill<'s>> {
    let doors = lift.car.doors.iter().zip(lift.car.door_sides()).zip(1..);
    let work_door = |((door, side), number): ((&Door, WellSide), usize)| {
        let title = Phrase::new("heading-door").count("number", number);
        let sheet = sheet.part(&format!("door_{number}"), title);
        let (axis, width) = (axis_of(side), sheet.input(&format!("B_d{number}"), &door.width));
        let Some(point) = &door.sill else {
            // It may be in any side, so only the longer one bounds it.
            let longer = plan.inside[0].max(plan.inside[1]);
            keeps_clear(&sheet, "jamb", "a_d", Bound::least((longer - width) / 2, None));
            let unknown = sheet.lacking(door.origin.key("sill"));
            let [edge, beyond_floor, wall_gap] = [unknown; 3];
            return Sill { side, edge, beyond_floor, wall_gap, middle: [unknown; 2], width };
        };
        let point = Some(spot(&sheet, &number.to_string(), point));
        let middle = plan.axes.offset(point);
        let out = plan.axes.towards(side, point).unwrap_or(middle[axis]);
        let beyond_floor = Bound::least(out - plan.inside[axis] / 2, None);
        let beyond_floor = keeps_clear(&sheet, "sill", &format!("a_s{number}"), beyond_floor);
        let jamb = (plan.inside[1 - axis] - width) / 2 - middle[1 - axis].abs();
        keeps_clear(&sheet, "jamb", "a_d", Bound::least(jamb, None));

        let half = half_sill(&sheet, lift);
        let edge = match half {
            Some(half) => sheet.step("sill_edge", &format!("e_s{number}"), MM, out + half),
            None => out,
        };
        let name = if half.is_some() { "wall_gap" } else { "wall_gap_at_most" };
        let gap = plan.to_wall(side, plan.centre[axis]) - edge;
        let wall_gap = match gap.value() {
            Some(_) => {
                let step = sheet.step(name, &format!("a_w{number}"), MM, flush(&sheet, gap));
                let is_inside = step.above(sheet.constant(0.0, MM));
                sheet.check("sill_in_well", is_inside.formal().traced());
                step
            }
            None => gap,
        };
        Sill { side, edge, beyond_floor, wall_gap, middle, width }
    };
    doors.map(work_door).collect()
}

fn half_sill<'s>(sheet: &Scope<'s>, lift: &Lift) -> Option<Expr<'s>> {
    sheet.optional("b_s", &lift.layout.doors.car_sill_width).map(|width| width / 2)
}

/// How far the car reaches from C towards a wall, with any sill on that side.
pub fn reach<'s>(sheet: &Scope<'s>, lift: &Lift, plan: &Plan<'s>, side: WellSide) -> Expr<'s> {
    let doors = lift.car.doors.iter().zip(lift.car.door_sides()).zip(1..);
    let sills = doors.filter(|((_, own), _)| *own == side).filter_map(|((door, _), number)| {
        let point = spot(sheet, &format!("{number}"), door.sill.as_ref()?);
        Some(plan.axes.towards(side, Some(point))? + half_sill(sheet, lift))
    });
    sills.fold(plan.outer[axis_of(side)] / 2, Expr::max)
}

impl Sill<'_> {
    /// What the apron takes of the pit's floor, from C: all between the sill's middle and the wall.
    pub(super) fn apron(&self, plan: &Plan) -> Option<Area> {
        let (axis, middle) = (axis_of(self.side), values(self.middle)?);
        let half = self.width.value().unwrap_or(0.0) / 2.0 + APRON_OVERLAP;
        let way = if self.side == ends(axis)[1] { 1.0 } else { -1.0 };
        let (mut near, mut far) = (middle, middle);
        far[axis] = way * plan.well[axis].value()?;
        near[1 - axis] -= half;
        far[1 - axis] += half;
        Some(Area::between(near, far))
    }
}
