//! The heights of the car's parts, and the lengths of the rails, against each other and the well.

use super::{agree, at_least};
use crate::calc::bound::Bound;
use crate::calc::{Job, buffers};
use crate::sheet::{Expr, Phrase, Scope};
use crate::units::{M, MM};

pub fn of_car<'s>(sheet: &Scope<'s>, job: &Job<'s>) {
    let (lift, given) = (job.lift, &job.lift.clearances);
    let (inside, roof) =
        (sheet.input("H_c", &lift.car.height), sheet.input("h_r", &given.roof_height));
    let headroom = sheet.input("H_h", &lift.shaft.headroom);
    let doors = lift.car.doors.iter().zip(1..);
    let mut doors = doors.map(|(door, number)| sheet.input(&format!("H_d{number}"), &door.height));
    let door = doors.next().map(|first| Bound::greatest(first, doors));
    if let Some(door) = door {
        agree(sheet, "car_height", at_least(inside, door));
    }

    // Each height stands on the highest known one below it.
    let upon = |below: Expr<'s>, lower: Option<Expr<'s>>| match below.value() {
        Some(_) => Bound::least(below, None),
        None => Bound::least(below, lower),
    };
    let under_roof = upon(inside, door.map(|door| door.value));
    agree(sheet, "roof_height", roof.above(under_roof.value).provided(under_roof.wanting));
    let (equipment, top) = (sheet.input("h_e", &given.equipment_height), upon(roof, Some(inside)));
    agree(sheet, "equipment_height", at_least(equipment, top));
    agree(sheet, "headroom", headroom.above(top.value).provided(top.wanting));
    if let Some(ceiling) = sheet.optional("H_o", &lift.shaft.ceiling) {
        agree(sheet, "ceiling", ceiling.at_most(headroom));
    }

    let lowest = sheet.input("h_u", &given.underside_depth);
    let lowest =
        sheet.optional("h_u,g", &given.underside_at_rails).map_or(lowest, |it| lowest.max(it));
    if let Some(over_refuge) = sheet.optional("h_u,ref", &given.underside_over_refuge) {
        agree(sheet, "underside_over_refuge", over_refuge.at_most(lowest));
    }
    let sling = sheet.input("h_s", &given.shoe_height) + lowest;
    let spacing = sheet.input("h", &lift.car.guide_shoes.spacing);
    // Where the sling is not dimensioned, it must at least fit between the pit's floor and the ceiling.
    let room = sheet.input("H_p", &lift.shaft.pit) + headroom;
    let most = upon(sling, Some(room));
    agree(sheet, "shoe_spacing", spacing.at_most(most.value).provided(most.wanting));
}

pub fn of_rails<'s>(sheet: &Scope<'s>, job: &Job<'s>, jump: Option<Expr<'s>>) {
    let (lift, given, travel) = (job.lift, &job.lift.clearances, job.masses.travel);
    let (shoes, guided) =
        (sheet.input("h_s", &given.shoe_height), sheet.input("l_g", &given.guided_travel));
    let free = sheet.input("H_h", &lift.shaft.headroom) - shoes;
    agree(sheet, "guided_travel", guided.at_most(free));
    if let Some(length) = sheet.optional("L_g", &lift.car.rails.length) {
        let least = Bound::sum(sheet.input("H_p", &lift.shaft.pit), [travel, shoes, guided]);
        let value = sheet.step("least_car_rail", "L_min", M, least.value);
        agree(sheet, "car_rail_length", at_least(length, Bound { value, ..least }));
    }

    let [car, weight] = job.movers()[..] else { return };
    let length = sheet.optional("L_g", &weight.rails.length).unwrap_or_else(|| {
        sheet.assume(Phrase::new("assumption-rail_length"));
        job.masses.shaft_height
    });
    // A length may be rounded up for the order, but no rail guides beyond the ceiling.
    let well = job.masses.shaft_height;
    let is_too_long = well.value().is_some_and(|well| length.exceeds(well));
    let length = if is_too_long { length.min(well) } else { length };
    let mut parts = vec![
        sheet.input("h", &weight.shoes.spacing),
        sheet.input("u_w", &given.counterweight_runby),
        buffers::stroke(sheet, &weight),
    ];
    match sheet.optional("l_g,w", &given.counterweight_guided_travel) {
        Some(stated) => parts.push(stated),
        None => {
            parts.extend([sheet.input("u_c", &given.car_runby), buffers::stroke(sheet, &car)]);
            parts.extend(jump.into_iter().chain([sheet.constant(100.0, MM)]));
        }
    }
    let least = Bound::sum(travel, parts);
    let value = sheet.step("least_counterweight_rail", "L_min,w", M, least.value);
    agree(sheet, "counterweight_rail_length", at_least(length, Bound { value, ..least }));
}
