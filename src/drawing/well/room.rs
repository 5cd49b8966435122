//! The machine room and what stands in it beside the machine.

use super::arrangement::Arrangement;
use super::item::Item;
use super::scene::{Scene, Space, Wheel};
use super::{Axes, both, outward, reach, stated};
use crate::drawing::paper::{Ink, RIGHT, Rect, UP, Xy, xy};
use crate::project::{MachineRoom, Mounting, OptionalQuantity, WellSide};

const DOOR_WIDTH: f64 = 900.0;

pub struct Room {
    /// Inside its walls.
    pub plan: Rect,
    /// The underside and the top of its floor.
    pub slab: f64,
    pub floor: f64,
    pub ceiling: f64,
    /// On the inner face of the wall, at the middle of each.
    pub door: Axes,
    pub controller: Axes,
}

impl Room {
    /// A traction machine has a room if it stands on a floor or, failing a word on that, has a deflector.
    pub(super) fn of(lift: &Arrangement) -> Option<Self> {
        let (keys, is_hydraulic) =
            (lift.lift.layout.machine_room.as_ref(), lift.lift.is_hydraulic());
        let has_deflector =
            lift.lift.suspension.pulleys.iter().any(|pulley| pulley.at.is_deflector());
        let mounting = lift.lift.drive.machine.mounted_on.as_deref();
        let is_implied = mounting.map_or(has_deflector, |mounting| *mounting == Mounting::Floor);
        if keys.is_none() && (is_hydraulic || !is_implied) {
            return None;
        }
        let key =
            |pick: fn(&MachineRoom) -> &OptionalQuantity| keys.and_then(|keys| stated(pick(keys)));
        let (well, drive) = (lift.well.size(), outward(lift.drive_side));
        let typical = if is_hydraulic { xy(1800.0, 2000.0) } else { well + xy(1300.0, 700.0) };
        let size = xy(
            key(|keys| &keys.width).unwrap_or(typical.x),
            key(|keys| &keys.depth).unwrap_or(typical.y),
        );
        let shift = match is_hydraulic {
            true => drive * ((well + size).dot(drive.abs()) / 2.0 + lift.wall),
            false => RIGHT * ((size.x - well.x).max(0.0) * if drive.x > 0.0 { -0.3 } else { 0.3 }),
        };
        let corner = (size - well) * 0.5 - shift;
        let corner = -xy(
            key(|keys| &keys.well_from_left).unwrap_or(corner.x),
            key(|keys| &keys.well_from_front).unwrap_or(corner.y),
        );
        let plan = Rect { min: corner, max: corner + size };
        let thickness = key(|keys| &keys.floor_thickness).unwrap_or(200.0);
        let floor = if is_hydraulic { 0.0 } else { lift.levels.ceiling + thickness };

        let roomier =
            if plan.centre().x < lift.well.centre().x { WellSide::Left } else { WellSide::Right };
        let door =
            keys.and_then(|keys| keys.door_side.as_deref()).map_or(WellSide::Front, |side| *side);
        let controller =
            keys.and_then(|keys| keys.controller_side.as_deref()).map_or(roomier, |side| *side);
        let at_wall = |side: WellSide, towards: Xy, half: f64| {
            let middle = Axes { origin: plan.centre(), out: outward(side) };
            let along = (reach(plan, plan.centre(), middle.along()) - half).max(0.0)
                * middle.along().dot(towards).signum();
            Axes { origin: middle.at(along, reach(plan, plan.centre(), middle.out)), ..middle }
        };
        let free = outward(roomier) - UP;
        Some(Self {
            plan,
            slab: floor - thickness,
            floor,
            ceiling: floor
                + key(|keys| &keys.height).unwrap_or(if is_hydraulic { 2300.0 } else { 2500.0 }),
            door: at_wall(door, free, DOOR_WIDTH / 2.0 + 120.0),
            controller: at_wall(
                controller,
                if door == controller { -free } else { outward(roomier) + UP },
                650.0,
            ),
        })
    }

    /// The door's hinge and the width of its leaf.
    pub fn hinge(&self, wall: f64) -> (Xy, f64) {
        (self.door.at(DOOR_WIDTH / 2.0, wall), DOOR_WIDTH)
    }

    /// The floor that stays free in front of the controller.
    pub fn working_area(&self) -> Rect {
        Rect::holding(self.controller.area(both(400.0), [-1020.0, -320.0]))
    }
}

impl Scene {
    /// Adds the room itself, which only its own sheet shows.
    pub fn room(&mut self, lift: &Arrangement, room: &Room) {
        let (floor, ceiling) = (room.floor, room.ceiling);
        self.shell(room.plan, lift.wall, [room.slab, floor, ceiling, ceiling + 200.0]);
        let doorway = Rect::holding(room.door.area(both(DOOR_WIDTH / 2.0), [0.0, lift.wall]));
        self.openings
            .push(Space { plan: doorway, heights: [floor, (floor + 2000.0).min(ceiling)] });
        let cabinet = room.controller.area(both(400.0), [-320.0, -20.0]);
        self.block(Item::Controller, Ink::Steel, cabinet, [floor, floor + 100.0]);
        self.block(
            Item::Controller,
            Ink::Pale,
            cabinet,
            [floor + 100.0, (floor + 1800.0).min(ceiling - 200.0)],
        );
        let inwards = (room.plan.centre() - room.door.origin).dot(room.door.along()).signum();
        let switch = room.door.area([560.0, 810.0].map(|along| along * inwards), [-130.0, 0.0]);
        self.block(Item::MainSwitch, Ink::Pale, switch, [floor + 1100.0, floor + 1450.0]);
        if lift.lift.is_hydraulic() {
            self.power_unit(lift, room);
        }
        let load = self.all(Item::Machine).chain(self.all(Item::PowerUnit)).next();
        let origin =
            load.map_or(room.plan.centre(), |part| Rect::holding(part.footprint()).centre());
        let beam = Axes { origin, out: lift.machine_view() };
        let ends = room.plan.range(beam.along()).map(|end| end - origin.dot(beam.along()));
        self.block(
            Item::LiftingBeam,
            Ink::Pale,
            beam.area(ends, both(45.0)),
            [ceiling - 170.0, ceiling - 10.0],
        );
        let eye = Wheel {
            centre: origin,
            height: ceiling - 215.0,
            along: beam.along(),
            radius: 45.0,
            width: 30.0,
        };
        self.wheel(Item::LiftingBeam, Ink::White, eye);
    }

    /// The tank stands in the rear corner away from the controller, and a pipe leads to each jack.
    fn power_unit(&mut self, lift: &Arrangement, room: &Room) {
        let way = (room.plan.centre().x - room.controller.origin.x).signum();
        let corner = room.plan.centre() + xy(way * room.plan.size().x, room.plan.size().y) * 0.5;
        let tank = Rect::around(corner - xy(way * 350.0, 560.0), xy(500.0, 900.0));
        self.block(Item::PowerUnit, Ink::Pale, tank.corners(), [100.0, 900.0]);
        self.block(Item::PowerUnit, Ink::Steel, tank.grown(-30.0).corners(), [0.0, 100.0]);
        self.block(
            Item::PowerUnit,
            Ink::Steel,
            Rect::around(tank.centre(), xy(200.0, 280.0)).corners(),
            [900.0, 1100.0],
        );
        self.pressure_line(lift, (tank.centre(), 50.0));
    }

    /// A hole for a rope in the floor of a machine room above the well.
    pub(super) fn hole(&mut self, lift: &Arrangement, rope: Xy, side: f64) {
        if let Some(room) = lift.room_above() {
            let plan = Rect::around(rope, xy(side, side));
            self.holes.push(Space { plan, heights: [room.slab, room.floor] });
            self.block(Item::RopeHole, Ink::White, plan.corners(), [room.floor, room.floor + 50.0]);
        }
    }
}

impl Arrangement<'_> {
    /// The direction of view that shows the sheave's face.
    pub fn machine_view(&self) -> Xy {
        if self.drive_side == WellSide::Rear { -RIGHT } else { UP }
    }
}
