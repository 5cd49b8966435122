//! The counterweight: at a wall without a door, between its rails, and clear of the car.

use super::area::Area;
use super::axes::{SIDES, axis_of, in_well, is_far, report};
use super::plan::Plan;
use super::{keeps_clear, values};
use crate::calc::Job;
use crate::calc::bound::Bound;
use crate::project::{Lift, WellSide};
use crate::sheet::{Expr, Phrase, Scope, largest};
use crate::units::MM;

pub struct Weight<'s> {
    pub centre: [Expr<'s>; 2],
    /// What it takes of the plan, from C.
    pub area: Option<Area>,
}

pub fn work<'s>(sheet: &Scope<'s>, job: &Job<'s>, plan: &Plan<'s>, rails: &[Area]) -> Weight<'s> {
    let (lift, given) = (job.lift, &job.lift.counterweight);
    let sheet = sheet.part("counterweight", Phrase::new("group-counterweight"));
    let centre = in_well(&sheet, "W", &lift.layout.counterweight);
    report(&sheet, "W", centre);
    let (width, depth) = (sheet.input("B_w", &given.width), sheet.input("T_w", &given.depth));
    let side = side(&sheet, lift, plan, centre);

    let gauge = sheet.optional("b_g,w", &given.rails.gauge);
    if let Some(gauge) = gauge {
        keeps_clear(&sheet, "between_rails", "a_g", Bound::least((gauge - width) / 2, None));
    }
    let span = gauge.unwrap_or(width);
    let rooms = match side.map(axis_of) {
        Some(axis) => [(axis, depth), (1 - axis, span)]
            .into_iter()
            .flat_map(|(axis, size)| plan.room(axis, centre[axis], [size / 2; 2]))
            .collect(),
        None => vec![(plan.well[0].max(plan.well[1]) - span) / 2],
    };
    keeps_clear(&sheet, "in_well", "a_min", Bound::least(rooms[0], rooms[1..].to_vec()));
    if let Some((gauge, side)) = gauge.zip(side).filter(|_| given.rails.profile.height.si.is_some())
    {
        let (along, height) =
            (1 - axis_of(side), sheet.input("h_1,w", &given.rails.profile.height));
        let rooms = plan.room(along, centre[along], [gauge / 2 + height; 2]);
        keeps_clear(
            &sheet,
            "weight_rails_in_well",
            "a_r",
            Bound::least(rooms[0], rooms[1..].to_vec()),
        );
    }
    gap_to_car(&sheet.citing(job.edition.cite("5.2.5.5.1", "11.3")), lift, plan, centre, side);

    let offset = [0, 1].map(|axis| centre[axis] - plan.centre[axis]);
    let size = side.map(|side| if axis_of(side) == 0 { [depth, span] } else { [span, depth] });
    let area = size.and_then(|size| Some(Area::around(values(offset)?, values(size)?)));
    if let Some(area) = area.filter(|_| !rails.is_empty()) {
        let gauge = sheet.input("b_g", &lift.car.rails.gauge);
        let is_clear = rails.iter().all(|rail| rail.gap_to(area) >= -1e-9);
        let figures = gauge.picked_by(&[offset[0], offset[1], depth, span]);
        sheet.check("clear_of_rails", figures.is(|_| is_clear).traced());
    }
    Weight { centre, area }
}

/// The wall that it runs along, if the keys settle that.
fn side<'s>(
    sheet: &Scope<'s>,
    lift: &Lift,
    plan: &Plan<'s>,
    centre: [Expr<'s>; 2],
) -> Option<WellSide> {
    let offset = [0, 1].map(|axis| centre[axis] - plan.centre[axis]);
    let placed =
        values(offset).zip(values(plan.inside)).map(|(at, car)| WellSide::towards(at, car));
    let stated = lift.layout.counterweight_side.as_ref();
    let side = placed.or(stated.map(|stated| **stated))?;
    let is_free = !lift.car.door_sides().contains(&side);
    let holds = is_free && stated.is_none_or(|stated| **stated == side);
    let mut rule = match placed {
        Some(_) => offset[0].picked_by(&[offset[1]]).is(|_| holds),
        None => sheet.holds(holds),
    };
    if let Some(stated) = stated {
        rule = rule.naming(&stated.origin, stated.word());
    }
    for (door, own) in lift.car.doors.iter().zip(lift.car.door_sides()) {
        if own == side {
            rule = rule.naming(&door.origin, own.word());
        }
    }
    sheet.check("side", rule.traced());
    Some(side)
}

/// Unplaced, it fails only where no wall without a door leaves it room.
fn gap_to_car<'s>(
    sheet: &Scope<'s>,
    lift: &Lift,
    plan: &Plan<'s>,
    centre: [Expr<'s>; 2],
    side: Option<WellSide>,
) {
    let depth = sheet.input("T_w", &lift.counterweight.depth);
    let known_depth = depth.value().map(|_| depth);
    let apart = |side: WellSide| {
        let (axis, [car, weight]) = (axis_of(side), [plan.centre, centre]);
        let centres =
            if is_far(side) { weight[axis] - car[axis] } else { car[axis] - weight[axis] };
        centres - plan.outer[axis] / 2 - known_depth.map(|depth| depth / 2)
    };
    let falls = &lift.drive.sheave.wrap.rope_distance;
    let falls = sheet.optional("L_x", falls).filter(|_| lift.suspension.ratio.si == Some(1.0));
    let at_most = |side: WellSide| {
        let axis = axis_of(side);
        let free = match plan.gap(side).value() {
            Some(_) => plan.gap(side),
            None => plan.well[axis] - plan.outer[axis],
        };
        let by_ropes = falls.map(|falls| {
            let hitch = plan.axes.towards(side, plan.suspension);
            falls + hitch - plan.outer[axis] / 2 - known_depth.map(|depth| depth / 2)
        });
        let by_place = apart(side).value().map(|_| apart(side));
        by_place.unwrap_or_else(|| Bound::least(free - known_depth, by_ropes).value)
    };

    let exact = side.map(apart).filter(|gap| gap.value().and(known_depth).is_some());
    let (gap, wanting) = match exact {
        Some(gap) => (sheet.step("gap", "c_w", MM, gap), None),
        None => {
            let doors = lift.car.door_sides();
            let is_possible = |own: &WellSide| side.map_or(!doors.contains(own), |it| it == *own);
            let gaps: Vec<_> = SIDES.into_iter().filter(is_possible).map(at_most).collect();
            let most = largest(&gaps).unwrap_or(sheet.constant(0.0, MM));
            let bound = Bound::least(most, None).awaiting([depth]);
            let wanting = bound.awaiting(centre).awaiting(plan.centre).wanting;
            (sheet.step("gap_at_most", "c_w", MM, most), wanting)
        }
    };
    let is_clear = gap.at_least(sheet.constant(50.0, MM)).provided(wanting);
    sheet.check("gap", is_clear.deviable().traced());
}
