//! The jack in the well, beside the car or under its point S.

use super::area::Area;
use super::axes::{ends, in_well, report};
use super::hitch::pushes_at_hitch;
use super::plan::Plan;
use super::{keeps_clear, values};
use crate::calc::bound::Bound;
use crate::calc::pulley;
use crate::project::{Lift, PulleyPlace};
use crate::sheet::{Expr, Phrase, Scope, sum};
use crate::units::MM;

/// In millimetres.
const TOLERANCE: f64 = 50.0;

/// Gives what the first jack takes of the plan, from C.
pub fn work<'s>(sheet: &Scope<'s>, lift: &Lift, plan: &Plan<'s>) -> Option<Area> {
    let sheet = sheet.part("jack", Phrase::new("heading-jack"));
    let stated = in_well(&sheet, "J", &lift.layout.jack);
    let place = [0, 1].map(|axis| match stated[axis].value() {
        None if pushes_at_hitch(lift) => plan.hitch[axis],
        _ => stated[axis],
    });
    report(&sheet, "J", place);
    let diameter = sheet.input("D_c", &lift.drive.cylinder.diameter);
    let radius = diameter.value().map_or(sheet.constant(0.0, MM), |_| diameter / 2);

    let placed = (0..2).filter(|axis| place[*axis].value().is_some());
    let rooms: Vec<_> = placed.flat_map(|axis| plan.room(axis, place[axis], [radius; 2])).collect();
    if let Some((first, others)) = rooms.split_first() {
        let room = Bound::least(*first, others.to_vec()).awaiting([diameter]);
        keeps_clear(&sheet, "in_well", "a_min", room);
    }
    let offset = [0, 1].map(|axis| place[axis] - plan.centre[axis]);
    if pushes_at_hitch(lift) {
        pushes(&sheet, lift, plan, stated);
    } else if lift.is_roped() && values(offset).is_some() {
        let [x, y] = [0, 1].map(|axis| offset[axis].abs() - plan.outer[axis] / 2);
        let gap = Bound::least(x.max(y) - radius, None).awaiting([diameter]);
        keeps_clear(&sheet, "beside_car", "a_j", gap);
        lifts_by_ropes(&sheet, lift, plan, place);
    }
    Some(Area::around(values(offset)?, [2.0 * radius.value()?; 2]))
}

/// Where neither the jack nor S follows from the other, the two must agree.
fn pushes<'s>(sheet: &Scope<'s>, lift: &Lift, plan: &Plan<'s>, jack: [Expr<'s>; 2]) {
    let (is_stated, car) =
        (lift.car.suspension_point.is_some(), in_well(sheet, "C", &lift.layout.car));
    let mut unplaced = Vec::new();
    let mut apart = Vec::new();
    for axis in (0..2).filter(|axis| jack[*axis].value().is_some()) {
        match (is_stated, car[axis].value()) {
            (true, Some(_)) => apart.push(jack[axis] - plan.hitch[axis]),
            // S is taken between the rails, and the car may stand anywhere in the well.
            (false, None) => {
                let centre = jack[axis] - plan.axes.towards(ends(axis)[1], None);
                let half = plan.outer[axis] / 2;
                let beyond = [half - centre, centre + half - plan.well[axis]];
                apart.push(Bound::greatest(sheet.constant(0.0, MM), beyond).value);
                unplaced.push(car[axis]);
            }
            _ => {}
        }
    }
    let Some(squares) = sum(apart.into_iter().map(|part| part.pow(2))) else { return };
    let distance = sheet.step("at_hitch", "Δ_S", MM, squares.sqrt());
    let agrees = distance.at_most(sheet.constant(TOLERANCE, MM)).provided(sum(unplaced));
    sheet.check("at_hitch", agrees.formal().traced());
}

/// The ropes of a single jack come down from its pulley to S.
fn lifts_by_ropes<'s>(sheet: &Scope<'s>, lift: &Lift, plan: &Plan<'s>, jack: [Expr<'s>; 2]) {
    let [pulley] = &lift.suspension.pulleys[..] else { return };
    if lift.drive.jacks.count() > 1 || *pulley.at != PulleyPlace::RamHead || pulley.count.si > 1.0 {
        return;
    }
    let [x, y] = [0, 1].map(|axis| (jack[axis] - plan.hitch[axis]).pow(2));
    let distance = sheet.step("at_hitch", "Δ_S", MM, (x + y).sqrt());
    let reach = pulley::diameter(sheet, 0, pulley) / 2 + sheet.constant(TOLERANCE, MM);
    sheet.check("ropes_at_hitch", distance.at_most(reach).formal().traced());
}
