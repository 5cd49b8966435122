//! Where the machine room lies, and where its door is.

use super::below::Below;
use super::{Axes, outward, reach, stated};
use crate::drawing::paper::{RIGHT, Rect, UP, xy};
use crate::project::{Lift, MachineRoom, Mounting, OptionalQuantity, WellSide};

pub struct Room {
    /// Inside its walls.
    pub plan: Rect,
    /// The underside and the top of its floor.
    pub slab: f64,
    pub floor: f64,
    pub ceiling: f64,
    /// On the inner face of the wall, at its middle.
    pub door: Axes,
    pub door_size: [f64; 2],
}

impl Room {
    /// A traction machine has a room if it stands on a floor or, failing a word on that, has a deflector.
    pub(super) fn exists(lift: &Lift) -> bool {
        let has_deflector = lift.suspension.pulleys.iter().any(|pulley| pulley.at.is_deflector());
        let mounting = lift.drive.machine.mounted_on.as_deref();
        let is_implied = mounting.map_or(has_deflector, |mounting| *mounting == Mounting::Floor);
        let is_implied = is_implied || lift.drive.machine.is_below();
        lift.layout.machine_room.is_some() || is_implied && !lift.is_hydraulic()
    }

    /// By a well with walls of a thickness, the side of its drive and the height of its ceiling.
    pub(super) fn of(
        lift: &Lift,
        (inside, thickness): (Rect, f64),
        drive_side: WellSide,
        well_top: f64,
        below: Option<&Below>,
    ) -> Option<Self> {
        if !Self::exists(lift) {
            return None;
        }
        let (keys, is_hydraulic) = (lift.layout.machine_room.as_ref(), lift.is_hydraulic());
        let key =
            |pick: fn(&MachineRoom) -> &OptionalQuantity| keys.and_then(|keys| stated(pick(keys)));
        let (well, drive) = (inside.size(), outward(drive_side));
        let typical = match below {
            Some(below) => below.typical_room(),
            None if is_hydraulic => xy(1800.0, 2000.0),
            None => well + xy(1300.0, 700.0),
        };
        let size = xy(
            key(|keys| &keys.width).unwrap_or(typical.x),
            key(|keys| &keys.depth).unwrap_or(typical.y),
        );
        let shift = match is_hydraulic {
            true => drive * ((well + size).dot(drive.abs()) / 2.0 + thickness),
            false => RIGHT * ((size.x - well.x).max(0.0) * if drive.x > 0.0 { -0.3 } else { 0.3 }),
        };
        let corner = (size - well) * 0.5 - shift;
        let corner = below.map_or(corner, |below| size * 0.5 - below.room_centre(size));
        let corner = -xy(
            key(|keys| &keys.well_from_left).unwrap_or(corner.x),
            key(|keys| &keys.well_from_front).unwrap_or(corner.y),
        );
        let plan = Rect { min: corner, max: corner + size };
        let thickness = key(|keys| &keys.floor_thickness).unwrap_or(200.0);
        let floor = if is_hydraulic { 0.0 } else { well_top + thickness };
        let floor = below.map_or(floor, |below| below.floor);

        let roomier =
            if plan.centre().x < inside.centre().x { WellSide::Left } else { WellSide::Right };
        let is_behind = below.is_some_and(|below| below.sheave.along == UP);
        let usual = if is_behind { WellSide::Rear } else { WellSide::Front };
        let door = keys.and_then(|keys| keys.door_side.as_deref()).map_or(usual, |side| *side);
        let ceiling =
            floor + key(|keys| &keys.height).unwrap_or(if is_hydraulic { 2300.0 } else { 2500.0 });
        let door_size = [
            key(|keys| &keys.door_width).unwrap_or(900.0),
            key(|keys| &keys.door_height).unwrap_or((ceiling - floor).min(2000.0)),
        ];
        let wall = Axes { origin: plan.centre(), out: outward(door) };
        let along = (reach(plan, plan.centre(), wall.along()) - door_size[0] / 2.0 - 120.0)
            .max(0.0)
            * wall.along().dot(outward(roomier) - UP).signum();
        let door = Axes { origin: wall.at(along, reach(plan, plan.centre(), wall.out)), ..wall };
        Some(Self { plan, slab: floor - thickness, floor, ceiling, door, door_size })
    }
}
