//! Rules on the layout's keys. Whether its figures agree is judged by the calculations.

use crate::diagnostic::Diagnostic;
use crate::project::Lift;

pub fn validate(lift: &Lift, found: &mut Vec<Diagnostic>) {
    controller(lift, found);
    keys_for_the_drive(lift, found);
    landings(lift, found);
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
    if lower.iter().all(|landing| landing.floor_height.si.is_none()) {
        return;
    }
    if let Some(bare) = lower.iter().find(|landing| landing.floor_height.si.is_none()) {
        let error = bare.origin.error("this landing has no `floor_height`");
        found.push(error.hint("give one for every landing but the highest, or for none"));
    }
}

fn controller(lift: &Lift, found: &mut Vec<Diagnostic>) {
    let layout = &lift.layout;
    let side = layout.controller_side.as_ref();
    if let Some(side) = side.filter(|_| layout.machine_room.is_some()) {
        let error = side.origin.error("this lift's controller stands in its machine room");
        found.push(error.hint("move the key under `machine_room`"));
    }
}
