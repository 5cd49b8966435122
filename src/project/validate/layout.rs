//! Rules on the positions for the drawings: the lift must fit its well, and the keys must agree.

use crate::diagnostic::Diagnostic;
use crate::project::*;

/// Lengths that differ by no more than this many metres count as equal.
const TOLERANCE: f64 = 0.0005;

pub fn validate(lift: &Lift, found: &mut Vec<Diagnostic>) {
    car_in_well(lift, found);
    keys_for_the_drive(lift, found);
    drive_in_well(lift, found);
    landings(lift, found);
    entrances(lift, found);
    machine_room(lift, found);
    doubts(lift, found);
}

fn mm(metres: f64) -> String {
    format!("{:.0} mm", metres * 1e3)
}

/// The car's size, the well's and the car's place along the width and along the depth.
fn axes(lift: &Lift) -> [(&'static str, &Quantity, &OptionalQuantity, &OptionalQuantity); 2] {
    let (car, shaft, place) = (&lift.car, &lift.shaft, &lift.layout.car);
    [
        ("wide", &car.width, &shaft.width, &place.from_left),
        ("deep", &car.depth, &shaft.depth, &place.from_front),
    ]
}

/// How far a body of a size, centred at a place, stands outside a well.
fn overhang(place: f64, size: f64, well: Option<f64>) -> Option<f64> {
    let beyond = well.map_or(0.0, |well| place + size / 2.0 - well);
    Some((size / 2.0 - place).max(beyond)).filter(|overhang| *overhang > TOLERANCE)
}

fn car_in_well(lift: &Lift, found: &mut Vec<Diagnostic>) {
    for (adjective, car, well, place) in axes(lift) {
        if let Some(size) = well.si.filter(|size| car.si >= *size) {
            let message = format!(
                "a car {} {adjective} cannot fit a well {} {adjective}",
                mm(car.si),
                mm(size)
            );
            let hint =
                "the car's sizes are inside ones, and the well's width and depth run the same ways";
            found.push(car.origin.error(message).at(well.origin.place.clone()).hint(hint));
        } else if let Some(by) = place.si.and_then(|place| overhang(place, car.si, well.si)) {
            let message = format!("here the car stands {} outside the well", mm(by));
            let hint = "give the distance from the wall to the centre of the car's floor";
            found.push(place.origin.error(message).at(car.origin.place.clone()).hint(hint));
        }
    }
    let (height, headroom) = (&lift.car.height, &lift.shaft.headroom);
    if let Some((car, well)) = height.si.zip(headroom.si).filter(|(car, well)| car >= well) {
        let message = format!("a car {} high cannot fit a headroom of {}", mm(car), mm(well));
        let hint = "the headroom runs from the highest landing up to the well's ceiling";
        found.push(height.origin.error(message).at(headroom.origin.place.clone()).hint(hint));
    }
}

/// What can be drawn, but hardly built.
fn doubts(lift: &Lift, found: &mut Vec<Diagnostic>) {
    let (gap, widest) = (&lift.layout.doors.sill_gap, DoorLayout::WIDEST_GAP);
    if gap.si.is_some_and(|gap| gap > widest + TOLERANCE) {
        let message = format!("EN 81 allows at most {} between the sills", mm(widest));
        found
            .push(gap.origin.warning(message).hint("bring the landing's sill closer to the car's"));
    }
    let (car, layout, gauge) = (&lift.car, &lift.layout, &lift.car.rails.gauge);
    let well =
        if *car.rails_along == CarSide::Width { &lift.shaft.width } else { &lift.shaft.depth };
    if gauge.si.zip(well.si).is_some_and(|(gauge, well)| gauge >= well) {
        let warning = gauge.origin.warning("rails this far apart do not fit the well");
        found
            .push(warning.at(well.origin.place.clone()).hint("the gauge runs from blade to blade"));
    }
    let falls = &lift.drive.sheave.wrap.rope_distance;
    let places = layout.car.position().zip(layout.counterweight.position());
    if let Some((([x, y], [weight_x, weight_y]), stated)) = places.zip(falls.si) {
        let [right, rear] = car.hitch_in_well();
        let drawn = (weight_x - x - right).hypot(weight_y - y - rear);
        if lift.suspension.ratio.si == Some(1.0) && (drawn - stated).abs() > 0.01 {
            let message = format!(
                "here the counterweight hangs {} from the car's suspension, but the falls of rope are {} apart",
                mm(drawn),
                mm(stated)
            );
            let warning =
                layout.counterweight.origin.warning(message).at(falls.origin.place.clone());
            found.push(
                warning
                    .hint("the angle of wrap is worked from `rope_distance`: make the two agree"),
            );
        }
    }
}

fn keys_for_the_drive(lift: &Lift, found: &mut Vec<Diagnostic>) {
    let layout = &lift.layout;
    if !lift.is_hydraulic() {
        if layout.jack.origin.is_written() {
            found.push(
                layout.jack.origin.error("a traction lift has no jack").hint("remove this key"),
            );
        }
        return;
    }
    let side = layout.counterweight_side.iter().map(|side| &side.origin);
    let keys =
        side.chain([&layout.counterweight.origin, &layout.counterweight_buffer_spacing.origin]);
    for key in keys.filter(|key| key.is_written()) {
        found.push(
            key.error("a hydraulic lift has no counterweight")
                .hint("`layout.jack` places its jack"),
        );
    }
}

/// The counterweight or the jack lies in the well, and the counterweight clear of the car and its doors.
fn drive_in_well(lift: &Lift, found: &mut Vec<Diagnostic>) {
    let layout = &lift.layout;
    let side = layout.stated_drive_side(lift);
    let (name, point, size) = if lift.is_hydraulic() {
        ("jack", &layout.jack, [lift.drive.cylinder.diameter.si.unwrap_or(0.0); 2])
    } else {
        let [width, depth] = [&lift.counterweight.width, &lift.counterweight.depth]
            .map(|size| size.si.unwrap_or(0.0));
        let size = match side {
            Some(WellSide::Left | WellSide::Right) => [depth, width],
            Some(WellSide::Front | WellSide::Rear) => [width, depth],
            None => [width.min(depth); 2],
        };
        ("counterweight", &layout.counterweight, size)
    };
    let places = [&point.from_left, &point.from_front];
    for ((place, size), (.., well, _)) in places.into_iter().zip(size).zip(axes(lift)) {
        if let Some(by) = place.si.and_then(|place| overhang(place, size, well.si)) {
            let message = format!("here the {name} stands {} outside the well", mm(by));
            found.push(
                place.origin.error(message).hint("give the distance from the wall to its centre"),
            );
        }
    }
    let Some(side) = side.filter(|_| !lift.is_hydraulic()) else { return };
    let key = layout.counterweight_side.as_ref().map_or(&point.origin, |side| &side.origin);
    if lift.car.door_sides().contains(&side) {
        let message = format!(
            "the counterweight cannot run along the {} wall, which has a door",
            side.word()
        );
        found.push(key.error(message).hint("choose a wall without a door"));
    }
    let Some((weight, car)) = point.position().zip(layout.car.position()) else { return };
    let (offset, inside) =
        ([weight[0] - car[0], weight[1] - car[1]], [lift.car.width.si, lift.car.depth.si]);
    let actual = WellSide::towards(offset, inside);
    if (0..2).all(|axis| offset[axis].abs() < (inside[axis] + size[axis]) / 2.0) {
        let error = point.origin.error("here the counterweight would run into the car");
        found.push(
            error.at(layout.car.origin.place.clone()).hint("both places are those of the centres"),
        );
    } else if actual != side && offset.iter().all(|part| part.is_finite()) {
        let message = format!(
            "the counterweight's place is at the {} wall, not the {} one",
            actual.word(),
            side.word()
        );
        found.push(
            key.error(message)
                .at(point.origin.place.clone())
                .hint("correct one, or leave the side out"),
        );
    }
}

fn landings(lift: &Lift, found: &mut Vec<Diagnostic>) {
    let landings = &lift.layout.landings;
    let Some((highest, lower)) = landings.split_last() else { return };
    if lift.stops.si.is_finite() && landings.len() != lift.stops.count() {
        let message = format!(
            "the lift has {} stops, but `layout.landings` lists {}",
            lift.stops.count(),
            landings.len()
        );
        let error = lift.stops.origin.error(message).at(highest.origin.place.clone());
        return found.push(error.hint("list every stop, the lowest first"));
    }
    if highest.floor_height.si.is_some() {
        let error = highest.floor_height.origin.error("the highest landing has no floor height");
        return found.push(error.hint(
            "a floor height runs up to the next landing; above the last is `shaft.headroom`",
        ));
    }
    let Some(last) = lower.iter().rfind(|landing| landing.floor_height.si.is_some()) else {
        return;
    };
    if let Some(bare) = lower.iter().find(|landing| landing.floor_height.si.is_none()) {
        let error = bare.origin.error("this landing has no `floor_height`");
        return found.push(error.hint("give one for every landing but the highest, or for none"));
    }
    let (sum, travel) =
        (lower.iter().filter_map(|landing| landing.floor_height.si).sum::<f64>(), &lift.travel);
    if (sum - travel.si).abs() > TOLERANCE {
        let message =
            format!("the floor heights add up to {}, but the travel is {}", mm(sum), mm(travel.si));
        let error = last.floor_height.origin.error(message).at(travel.origin.place.clone());
        found.push(error.hint(format!(
            "they differ by {}: correct a floor height or the travel",
            mm((sum - travel.si).abs())
        )));
    }
}

fn entrances(lift: &Lift, found: &mut Vec<Diagnostic>) {
    let sides = lift.car.door_sides();
    let stated = lift.layout.landings.iter().flat_map(|landing| &landing.entrances);
    for side in stated.filter(|side| !sides.is_empty() && !sides.contains(&side.value)) {
        let message = format!("the car has no door at the {}", side.word());
        found.push(
            side.origin
                .error(message)
                .hint("a door's side follows from its `sill` under `car.doors`"),
        );
    }
}

fn machine_room(lift: &Lift, found: &mut Vec<Diagnostic>) {
    let Some(room) = &lift.layout.machine_room else { return };
    let mounting = lift.drive.machine.mounted_on.as_ref();
    if let Some(mounting) =
        mounting.filter(|mounting| mounting.value != Mounting::Floor && !lift.is_hydraulic())
    {
        let message =
            format!("a machine on {} stands in the well, not in a machine room", mounting.word());
        let error = room.origin.error(message).at(mounting.origin.place.clone());
        found.push(error.hint("write `mounted_on: floor`, or remove the room"));
    }
    let overlap = |size: &OptionalQuantity, start: &OptionalQuantity, well: &OptionalQuantity| {
        Some(size.si?.min(start.si? + well.si?) - start.si?.max(0.0))
    };
    let overlaps = [
        overlap(&room.width, &room.well_from_left, &lift.shaft.width),
        overlap(&room.depth, &room.well_from_front, &lift.shaft.depth),
    ];
    let hint = "`well_from_left` and `well_from_front` run from the room's walls to the well's";
    if lift.is_hydraulic()
        && overlaps.iter().all(|overlap| overlap.is_some_and(|length| length > 0.0))
    {
        found.push(room.origin.error("the machine room runs into the well").hint(hint));
    } else if !lift.is_hydraulic() && overlaps.iter().flatten().any(|length| *length <= 0.0) {
        found.push(room.origin.error("the machine room does not lie over the well").hint(hint));
    }
}
