//! The car's rails: outside the car, and inside the well.

use super::area::Area;
use super::axes::ends;
use super::plan::Plan;
use super::{keeps_clear, values};
use crate::calc::bound::{Bound, flush};
use crate::project::Lift;
use crate::sheet::{Phrase, Scope};
use crate::units::MM;

/// Gives what each rail takes of the plan, from C.
pub fn work<'s>(sheet: &Scope<'s>, lift: &Lift, plan: &Plan<'s>) -> Vec<Area> {
    let rails = &lift.car.rails;
    let gauge = sheet.input("b_g", &rails.gauge);
    // The well's axis along which the line between the rails runs.
    let along = usize::from(plan.axes.turn[1].0 == 1);
    let across = 1 - along;

    let off = |axis: usize| plan.axes.centre.map(|centre| centre[axis].abs());
    let beside = off(0).map(|off| off - plan.outer[across] / 2);
    let beyond = off(1).map_or(gauge / 2, |off| (gauge / 2 - off).abs()) - plan.outer[along] / 2;
    let cantilevered = beside.filter(|beside| !beside.is_under(-1e-9));
    let clear =
        sheet.step("rails_outside_car", "a_g", MM, flush(sheet, cantilevered.unwrap_or(beyond)));
    let is_clear = clear.at_least(sheet.constant(0.0, MM)).formal().traced();
    sheet.check("rails_outside_car", is_clear.advising(Phrase::new("advice-rails_in_car")));

    let height = rails.profile.height.si.map(|_| sheet.input("h_1", &rails.profile.height));
    let room = |axis: usize| {
        let reach = ends(axis).map(|side| match (axis == along, plan.axes.towards(side, None)) {
            (true, origin) => Some(gauge / 2 + height + origin),
            (false, origin) => origin,
        });
        // Unplaced, the rails need their room together with the car.
        let is_placed = plan.centre[axis].value().is_some();
        let with_car = |reach| if is_placed { reach } else { (plan.outer[axis] / 2).max(reach) };
        match reach {
            [Some(low), Some(high)] if axis == along || cantilevered.is_some() => {
                plan.room(axis, plan.centre[axis], [with_car(low), with_car(high)])
            }
            _ => Vec::new(),
        }
    };
    let rooms = [room(along), room(across)].concat();
    keeps_clear(sheet, "rails_in_well", "a_r", Bound::least(rooms[0], rooms[1..].to_vec()));

    let Some((middle, gauge)) = values(plan.axes.offset(None)).zip(gauge.value()) else {
        return Vec::new();
    };
    let [foot, height] =
        [&rails.profile.foot_width, &rails.profile.height].map(|size| size.si.unwrap_or(0.0));
    let rail = |way: f64| {
        let (mut tip, mut back) = (middle, middle);
        tip[along] += way * gauge / 2.0;
        back[along] += way * (gauge / 2.0 + height);
        tip[across] -= foot / 2.0;
        back[across] += foot / 2.0;
        Area::between(tip, back)
    };
    vec![rail(-1.0), rail(1.0)]
}
