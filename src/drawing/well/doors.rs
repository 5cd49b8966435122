//! The solids of car doors and landing doors.

use super::arrangement::Arrangement;
use super::entrance::Entrance;
use super::item::Item;
use super::scene::{Scene, Space};
use super::{both, reach};
use crate::drawing::paper::{Ink, Rect};
use crate::project::DoorKind;

pub const SILL_THICKNESS: f64 = 30.0;
/// How much of a landing's floor a section shows.
pub const LANDING_SLAB: f64 = 350.0;
/// The height of the gear that panels hang from.
const GEAR: f64 = 265.0;

impl Scene {
    /// A sill with its panels and the gear that they hang from, which ends at `most` over the sill.
    fn door(
        &mut self,
        [leaf, sill]: [Item; 2],
        (door, kind): (&Entrance, DoorKind),
        across: [f64; 2],
        [level, most]: [f64; 2],
    ) {
        let (axes, track) = (door.axes, door.track(kind));
        let top = level + door.height + if kind == DoorKind::Swing { 0.0 } else { 15.0 };
        self.block(sill, Ink::White, axes.area(track, across), [level - SILL_THICKNESS, level]);
        for (along, across) in door.panels(kind, across) {
            self.block(leaf, Ink::Steel, axes.area(along, across), [level + 5.0, top]);
        }
        if kind != DoorKind::Swing {
            let end = (top + GEAR).min(level + most).max(top + 50.0);
            self.block(Item::DoorGear, Ink::Pale, axes.area(track, across), [top, end]);
        }
    }

    pub(super) fn car_door(&mut self, lift: &Arrangement, door: &Entrance, level: f64) {
        let ([inner, edge], clear) = (door.car_sill, both(door.width / 2.0));
        let (axes, car, wall) = (door.axes, &lift.levels.car, lift.car_wall);
        if inner > wall {
            let floor = [level + car.platform, level];
            self.block(Item::Car, Ink::Pale, axes.area(clear, [wall, inner]), floor);
            for end in clear {
                let post = axes.area([end, end + end.signum() * wall], [wall, inner]);
                self.block(Item::Car, Ink::Steel, post, [level, level + door.height]);
            }
        }
        let (kind, most) = (*lift.lift.layout.doors.car, car.equipment.unwrap_or(f64::MAX));
        self.door([Item::CarDoor, Item::CarSill], (door, kind), [edge, inner], [level, most]);
        let plate =
            |back: f64| axes.area(both(door.width / 2.0 + 25.0), [edge - back, edge - back + 12.0]);
        self.block(
            Item::Apron,
            Ink::Pale,
            plate(12.0),
            [level + car.apron, level - SILL_THICKNESS],
        );
        if car.chamfer < car.apron {
            self.block(
                Item::Apron,
                Ink::Pale,
                plate(22.0),
                [level + car.chamfer, level + car.apron],
            );
        }
    }

    pub(super) fn landing(&mut self, lift: &Arrangement, door: &Entrance, level: f64) {
        let (axes, [edge, back], kind) =
            (door.axes, door.landing_sill, *lift.lift.layout.doors.landing);
        let (face, top) = (reach(lift.well, axes.origin, axes.out), level + door.height);
        let ([width, height], outside) = (door.structural, face + lift.wall);
        let (half, rough, under) = (door.width / 2.0, both(width / 2.0), level - SILL_THICKNESS);
        let items = [Item::LandingDoor, Item::LandingSill];
        self.door(items, (door, kind), door.landing_sill, [level, f64::MAX]);
        let mut opening = |along: [f64; 2], out: [f64; 2], heights: [f64; 2]| {
            self.openings.push(Space { plan: Rect::holding(axes.area(along, out)), heights });
        };
        opening(rough, [face, outside], [level, level + height]);
        if back > face {
            // The door stands in a recess of the wall.
            opening(door.track(kind), [face, back], [under, top + 15.0 + GEAR]);
        } else if back < face {
            self.block(
                Item::LandingSill,
                Ink::White,
                axes.area(rough, [back, face]),
                [under, level],
            );
        }
        // A swing door hangs in its frame; other panels run behind it.
        let frame = [if kind == DoorKind::Swing { edge } else { back }, face.max(back) + 60.0];
        for end in rough {
            let jamb = axes.area([end.signum() * half, end], frame);
            self.block(Item::DoorFrame, Ink::Pale, jamb, [level, level + height]);
        }
        self.block(Item::DoorFrame, Ink::Pale, axes.area(both(half), frame), [top, level + height]);
        let slab = Rect::holding(axes.area(rough, [outside, outside + LANDING_SLAB]));
        self.walls.push(Space { plan: slab, heights: [level - 200.0, level] });
    }
}
