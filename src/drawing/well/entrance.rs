//! Car doors, landing doors and their sills.

use super::arrangement::{Arrangement, CAR_WALL};
use super::item::Item;
use super::scene::{Scene, Space};
use super::{Axes, both, outward, reach, stated, stated_or};
use crate::drawing::paper::{Ink, ORIGIN, Rect, Xy};
use crate::project::{DoorOpening, Lift, WellSide};

/// The width of a landing door's frame.
pub const JAMB: f64 = 120.0;
pub const SILL_THICKNESS: f64 = 30.0;

#[derive(Clone, Copy)]
pub struct Entrance {
    pub side: WellSide,
    /// Its place among the car's doors.
    pub index: usize,
    /// At the middle of the door, on the inner face of the car's wall.
    pub axes: Axes,
    pub width: f64,
    pub height: f64,
    /// The two edges of each sill, as distances out from the car's inside.
    pub car_sill: [f64; 2],
    pub landing_sill: [f64; 2],
    /// The way along the wall in which the panels open, or 0 for both.
    pub opens: f64,
    /// The ends of the sills along the wall.
    pub track: [f64; 2],
}

impl Entrance {
    /// The entrances of a car that stands about the origin. A car without doors is shown with one.
    pub(super) fn all(lift: &Lift, car: Rect) -> Vec<Self> {
        let mut sides = lift.car.door_sides();
        if sides.is_empty() {
            sides.push(WellSide::Front);
        }
        sides
            .into_iter()
            .enumerate()
            .map(|(index, side)| Self::new(lift, car, index, side))
            .collect()
    }

    fn new(lift: &Lift, car: Rect, index: usize, side: WellSide) -> Self {
        let (door, sills, out) = (lift.car.doors.get(index), &lift.layout.doors, outward(side));
        let (half, wall) = (reach(car, ORIGIN, out), car.size().dot(out.left().abs()));
        let sill_width = stated_or(&sills.car_sill_width, 80.0);
        let sill = door
            .and_then(|door| door.sill.as_ref())
            .map(|sill| Xy::from(lift.car.offset_in_well(sill)) * 1e3);
        let sill = sill.unwrap_or(out * (half + CAR_WALL + sill_width / 2.0));
        let edge = (sill.dot(out) - half + sill_width / 2.0).max(sill_width / 2.0);
        let landing = edge + stated_or(&sills.sill_gap, 30.0);
        Self {
            side,
            index,
            axes: Axes { origin: out * half + out.left() * sill.dot(out.left()), out },
            width: door.and_then(|door| stated(&door.width)).unwrap_or(wall * 0.75),
            height: door
                .and_then(|door| stated(&door.height))
                .unwrap_or(stated_or(&lift.car.height, 2100.0) - 100.0),
            car_sill: [edge - sill_width, edge],
            landing_sill: [landing, landing + stated_or(&sills.landing_sill_width, 80.0)],
            opens: 0.0,
            track: [0.0; 2],
        }
    }

    /// Moved with the car into the well, where it is known which way the panels have room to open.
    pub(super) fn placed(&self, lift: &Lift, centre: Xy, well: Rect) -> Self {
        let axes = Axes { origin: self.axes.origin + centre, ..self.axes };
        let [back, forth] = [-1.0, 1.0].map(|way| reach(well, axes.origin, axes.along() * way));
        // The doors of a through car open towards the same wall.
        let first = lift.car.door_sides().first().map_or(axes.out, |side| outward(*side));
        let right = if first == -axes.out { -1.0 } else { 1.0 };
        let opens = match lift.layout.doors.opening.as_deref() {
            Some(DoorOpening::Centre) => 0.0,
            Some(DoorOpening::Left) => -right,
            Some(DoorOpening::Right) => right,
            None if back.min(forth) > self.width + 50.0 => 0.0,
            None => (forth - back).signum(),
        };
        let end = |way: f64, room: f64| {
            let parked = if opens * way < 0.0 { 0.0 } else { self.width / 2.0 };
            way * (self.width / 2.0 + parked + 40.0).min(room - 15.0)
        };
        Self { axes, opens, track: [end(-1.0, back), end(1.0, forth)], ..*self }
    }

    /// Whether a landing, counted from the lowest, has a door here.
    pub fn serves(&self, lift: &Lift, landing: usize) -> bool {
        let stated = lift.layout.landings.get(landing).map_or(&[][..], |at| &at.entrances);
        stated.is_empty() || stated.iter().any(|side| **side == self.side)
    }

    /// The two closed panels: their extent along the wall, and across a sill given from the gap outwards.
    pub fn panels(&self, [gap, far]: [f64; 2]) -> [([f64; 2], [f64; 2]); 2] {
        let across = |shares: [f64; 2]| shares.map(|share| gap + (far - gap) * share);
        let end = self.width / 2.0 + 15.0;
        if self.opens == 0.0 {
            return [-end, end].map(|end| ([0.0, end], across([0.28, 0.72])));
        }
        let (fast, slow) =
            ([-self.opens * end, self.opens * 15.0], [-self.opens * 15.0, self.opens * end]);
        [(fast, across([0.1, 0.45])), (slow, across([0.55, 0.9]))]
    }
}

impl Scene {
    /// A sill with its panels and the gear that they hang from.
    fn door(&mut self, [leaf, sill]: [Item; 2], door: &Entrance, across: [f64; 2], level: f64) {
        let (axes, top) = (door.axes, level + door.height);
        self.block(
            sill,
            Ink::White,
            axes.area(door.track, across),
            [level - SILL_THICKNESS, level],
        );
        for (along, across) in door.panels(across) {
            self.block(leaf, Ink::Steel, axes.area(along, across), [level + 5.0, top + 15.0]);
        }
        self.block(leaf, Ink::Pale, axes.area(door.track, across), [top + 15.0, top + 280.0]);
    }

    pub(super) fn car_door(&mut self, lift: &Arrangement, door: &Entrance, level: f64) {
        let ([inner, edge], clear) = (door.car_sill, both(door.width / 2.0));
        let (axes, under) = (door.axes, level - SILL_THICKNESS);
        self.block(Item::Car, Ink::Pale, axes.area(clear, [0.0, inner]), [level - 80.0, level]);
        for end in clear {
            let post = axes.area([end, end + end.signum() * CAR_WALL], [0.0, inner.max(CAR_WALL)]);
            self.block(Item::Car, Ink::Steel, post, [level, level + door.height]);
        }
        self.door([Item::CarDoor, Item::CarSill], door, [edge, inner], level);
        let apron = axes.area(both(door.width / 2.0 + 25.0), [edge - 12.0, edge]);
        self.block(Item::Apron, Ink::Pale, apron, [level + lift.levels.car.apron, under]);
    }

    pub(super) fn landing(&mut self, lift: &Arrangement, door: &Entrance, level: f64) {
        let (axes, [edge, back]) = (door.axes, door.landing_sill);
        let (face, top) = (reach(lift.well, axes.origin, axes.out), level + door.height);
        let (half, outside) = (door.width / 2.0, face + lift.wall);
        self.door([Item::LandingDoor, Item::LandingSill], door, door.landing_sill, level);
        if face > back {
            let threshold = axes.area(both(half + JAMB), [back, face]);
            self.block(Item::LandingSill, Ink::White, threshold, [level - SILL_THICKNESS, level]);
        }
        let frame = [back, face.max(back) + 60.0];
        for way in [-1.0, 1.0] {
            let jamb = axes.area([way * half, way * (half + JAMB)], frame);
            self.block(Item::LandingDoor, Ink::Pale, jamb, [level, top + JAMB]);
        }
        self.block(Item::LandingDoor, Ink::Pale, axes.area(both(half), frame), [top, top + JAMB]);
        let opening = Rect::holding(axes.area(both(half + JAMB), [edge.min(face), outside]));
        self.openings.push(Space { plan: opening, heights: [level, top + JAMB] });
        let slab = Rect::holding(axes.area(both(half + JAMB), [outside, outside + LANDING_SLAB]));
        self.walls.push(Space { plan: slab, heights: [level - 200.0, level] });
    }
}

/// How much of a landing's floor a section shows.
pub const LANDING_SLAB: f64 = 350.0;
