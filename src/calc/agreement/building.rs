//! The landings against the travel and the doors, and the machine room against the well and the machine.

use super::agree;
use crate::calc::Job;
use crate::calc::bound::{Bound, flush};
use crate::project::{MachineRoom, Mounting, WellSide};
use crate::sheet::{Expr, Scope, sum};
use crate::units::{M, MM, ONE};

pub fn work<'s>(sheet: &Scope<'s>, job: &Job<'s>) {
    landings(sheet, job);
    if let Some(room) = &job.lift.layout.machine_room {
        room_beside_well(sheet, job, room);
        room_contents(sheet, job, room);
    }
}

fn landings<'s>(sheet: &Scope<'s>, job: &Job<'s>) {
    let (lift, landings) = (job.lift, &job.lift.layout.landings);
    let storeys = landings.iter().filter(|landing| landing.floor_height.si.is_some()).zip(1..);
    let storeys = storeys.map(|(it, number)| sheet.input(&format!("H_{number}"), &it.floor_height));
    if let Some(all) = sum(storeys) {
        let all = sheet.unprinted(|| sheet.step("storeys", "H_Σ", M, all));
        let difference = flush(sheet, (all - job.masses.travel).abs());
        let difference = sheet.step("floor_heights", "ΔH", MM, difference);
        agree(sheet, "floor_heights", difference.at_most(sheet.constant(0.5, MM)));
    }

    let (sides, entrances) = (lift.car.door_sides(), landings.iter().flat_map(|it| &it.entrances));
    if !sides.is_empty() && entrances.clone().next().is_some() {
        let blind: Vec<_> = entrances.filter(|side| !sides.contains(&side.value)).collect();
        let mut rule = sheet.holds(blind.is_empty());
        for side in blind {
            rule = rule.naming(&side.origin, side.word());
        }
        for (door, side) in lift.car.doors.iter().zip(&sides) {
            rule = rule.naming(&door.origin, side.word());
        }
        agree(sheet, "entrances", rule);
    }
    if let Some(doors) = sheet.optional("N_d", &lift.landing_doors) {
        let further: usize = landings.iter().map(|it| it.entrances.len().saturating_sub(1)).sum();
        let further = (further > 0).then(|| sheet.constant(further as f64, ONE));
        agree(sheet, "landing_doors", doors.at_least(sheet.input("N_s", &lift.stops) + further));
    }
}

/// A room lies over the well if the machine does, and a power unit's keeps out of it. That of a
/// machine below may also lie under the pit.
fn room_beside_well<'s>(sheet: &Scope<'s>, job: &Job<'s>, room: &MachineRoom) {
    let (lift, machine) = (job.lift, &job.lift.drive.machine);
    let is_above = !lift.is_hydraulic() && !machine.is_below();
    if let Some(mounting) = machine.mounted_on.as_ref().filter(|_| is_above) {
        let rule = sheet.holds(**mounting == Mounting::Floor);
        let rule = rule.naming(&mounting.origin, mounting.word()).naming(&room.origin, "");
        agree(sheet, "mounting", rule);
    }

    let axes = [
        (("B_m", &room.width), ("X_m", &room.well_from_left), ("B_s", &lift.shaft.width)),
        (("T_m", &room.depth), ("Y_m", &room.well_from_front), ("T_s", &lift.shaft.depth)),
    ];
    let overlaps = axes.into_iter().filter(|(_, start, _)| start.1.si.is_some()).map(|keys| {
        let [size, start, well] = [keys.0, keys.1, keys.2].map(|(it, key)| sheet.input(it, key));
        size.min(start + well) - start.max(sheet.constant(0.0, MM))
    });
    let overlaps: Vec<Expr> = overlaps.filter(|overlap| overlap.value().is_some()).collect();
    let Some((first, others)) = overlaps.split_first() else { return };
    let least = flush(sheet, Bound::least(*first, others.to_vec()).value);
    let zero = sheet.constant(0.0, MM);
    if is_above {
        agree(sheet, "room_over_well", sheet.step("overlap", "a_m", MM, least).above(zero));
    } else if !others.is_empty() && !machine.is_below() {
        agree(sheet, "room_beside_well", sheet.step("overlap", "a_m", MM, least).at_most(zero));
    }
}

fn room_contents<'s>(sheet: &Scope<'s>, job: &Job<'s>, room: &MachineRoom) {
    if let Some(beam) = sheet.optional("M_lb", &room.lifting_beam_load) {
        let machine = sheet.input("M_m", &job.lift.drive.machine.mass);
        agree(sheet, "lifting_beam", beam.at_least(machine));
    }
    if let Some(door) = sheet.optional("H_md", &room.door_height) {
        agree(sheet, "room_door", door.at_most(sheet.input("H_m", &room.height)));
    }
    let [width, depth] = [("B_m", &room.width), ("T_m", &room.depth)]
        .map(|(symbol, size)| sheet.optional(symbol, size));
    let across = match room.controller_side.as_deref() {
        Some(WellSide::Left | WellSide::Right) => width,
        Some(WellSide::Front | WellSide::Rear) => depth,
        None => width.zip(depth).map(|(width, depth)| width.max(depth)),
    };
    if let Some((free, across)) = sheet.optional("a_ctl", &room.controller_clearance).zip(across) {
        agree(sheet, "controller_clearance", free.below(across));
    }
}
