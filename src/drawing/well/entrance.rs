//! Where the doors and their sills lie, and how their panels are divided.

use super::{Axes, both, outward, reach, stated, stated_or, worked};
use crate::drawing::paper::{ORIGIN, Rect, Xy};
use crate::project::{DoorKind, DoorOpening, Lift, WellSide};
use crate::sheet::Sheet;

/// The typical width of a landing door's frame.
const JAMB: f64 = 120.0;

#[derive(Clone, Copy)]
pub struct Entrance {
    pub side: WellSide,
    /// Its place among the car's doors.
    pub index: usize,
    /// At the middle of the door, on the inner face of the car's wall.
    pub axes: Axes,
    pub width: f64,
    pub height: f64,
    /// The width and the height of the opening in the well's wall.
    pub structural: [f64; 2],
    /// The two edges of each sill, as distances out from the car's inside.
    pub car_sill: [f64; 2],
    pub landing_sill: [f64; 2],
    /// The way along the wall in which the panels open, or 0 for both.
    pub opens: f64,
    /// How far a sill may reach along the wall.
    room: [f64; 2],
}

/// A closed panel: its extent along the wall, and across its sill.
pub type Panel = ([f64; 2], [f64; 2]);

impl Entrance {
    /// The entrances of a car that stands about the origin. A car without doors is shown with one.
    pub(super) fn all(lift: &Lift, results: &Sheet, car: Rect, wall: f64) -> Vec<Self> {
        let mut sides = lift.car.door_sides();
        if sides.is_empty() {
            sides.push(WellSide::Front);
        }
        let entrance = |place| Self::new(lift, results, (car, wall), place);
        sides.into_iter().enumerate().map(entrance).collect()
    }

    fn new(
        lift: &Lift,
        results: &Sheet,
        (car, wall): (Rect, f64),
        (index, side): (usize, WellSide),
    ) -> Self {
        let (door, keys, out) = (lift.car.doors.get(index), &lift.layout.doors, outward(side));
        let half = reach(car, ORIGIN, out);
        let sill = door.and_then(|door| door.sill.as_ref());
        let sill = sill.map(|sill| Xy::from(lift.car.offset_in_well(sill)) * 1e3);
        let middle = sill.map(|sill| sill.dot(out) - half);
        // A sill of typical width starts outside the car's wall, wherever its middle is said to be.
        let typical = middle.map_or(80.0, |middle| (2.0 * (middle - wall)).clamp(50.0, 80.0));
        let sill_width = stated_or(&keys.car_sill_width, typical);
        let typical = (middle.unwrap_or(0.0) + sill_width / 2.0).max(wall + sill_width);
        let edge = worked(results, &format!("place.door_{}.sill_edge", index + 1))
            .map_or(typical, |edge| edge - half);
        let landing = edge + stated_or(&keys.sill_gap, 30.0);
        let width = door.and_then(|door| stated(&door.width));
        let width = width.unwrap_or((car.size().dot(out.left().abs()) * 0.075).round() * 10.0);
        let height = door.and_then(|door| stated(&door.height));
        let height = height.unwrap_or(stated_or(&lift.car.height, 2100.0) - 100.0);
        let aside = sill.map_or(0.0, |sill| sill.dot(out.left()));
        Self {
            side,
            index,
            axes: Axes { origin: out * half + out.left() * aside, out },
            width,
            height,
            structural: [
                stated_or(&keys.structural_width, width + 2.0 * JAMB),
                stated_or(&keys.structural_height, height + JAMB),
            ],
            car_sill: [edge - sill_width, edge],
            landing_sill: [landing, landing + stated_or(&keys.landing_sill_width, 80.0)],
            opens: 0.0,
            room: [0.0; 2],
        }
    }

    /// Moved with the car into the well, where it is known which way the panels have room to open.
    pub(super) fn placed(&self, lift: &Lift, [outer, well]: [Rect; 2]) -> Self {
        let axes = Axes { origin: self.axes.origin + outer.centre(), ..self.axes };
        let sides = lift.car.door_sides();
        let [back, forth] = [-1.0, 1.0].map(|way| {
            let way = axes.along() * way;
            let is_corner = sides.iter().any(|side| outward(*side) == way);
            reach(if is_corner { outer } else { well.grown(-15.0) }, axes.origin, way)
        });
        // The doors of a through car open towards the same wall.
        let first = sides.first().map_or(axes.out, |side| outward(*side));
        let right = if first == -axes.out { -1.0 } else { 1.0 };
        let opens = match lift.layout.doors.opening.as_deref() {
            Some(DoorOpening::Centre) => 0.0,
            Some(DoorOpening::Left) => -right,
            Some(DoorOpening::Right) => right,
            None if back.min(forth) > self.width + 35.0 => 0.0,
            None => (forth - back).signum(),
        };
        Self { axes, opens, room: [back, forth], ..*self }
    }

    /// Whether a landing, counted from the lowest, has a door here.
    pub fn serves(&self, lift: &Lift, landing: usize) -> bool {
        let stated = lift.layout.landings.get(landing).map_or(&[][..], |at| &at.entrances);
        stated.is_empty() || stated.iter().any(|side| **side == self.side)
    }

    /// The ends of a door's sill along the wall. Only sliding panels are parked beside the opening.
    pub fn track(&self, kind: DoorKind) -> [f64; 2] {
        let end = |way: f64, room: f64| {
            let is_parked = kind == DoorKind::Sliding && self.opens * way >= 0.0;
            way * (self.width * if is_parked { 1.0 } else { 0.5 } + 40.0).min(room)
        };
        [end(-1.0, self.room[0]), end(1.0, self.room[1])]
    }

    /// A door's panels on a sill that is given from the gap outwards.
    pub fn panels(&self, kind: DoorKind, [gap, far]: [f64; 2]) -> Vec<Panel> {
        let across = |shares: [f64; 2]| shares.map(|share| gap + (far - gap) * share);
        let in_line = |count: u32, half: f64, shares: [f64; 2]| {
            let joint = |at: u32| half * (2.0 * f64::from(at) / f64::from(count) - 1.0);
            (0..count).map(|at| ([joint(at), joint(at + 1)], across(shares))).collect()
        };
        let (half, is_centred) = (self.width / 2.0, self.opens == 0.0);
        match kind {
            DoorKind::Swing => in_line(if is_centred { 2 } else { 1 }, half, [0.05, 0.6]),
            DoorKind::Folding => in_line(4, half, [0.3, 0.65]),
            DoorKind::Sliding if is_centred => in_line(2, half + 15.0, [0.28, 0.72]),
            DoorKind::Sliding => {
                let [fast, slow] = both(half + 15.0).map(|end| end * self.opens);
                let lap = self.opens * 15.0;
                vec![([fast, lap], across([0.1, 0.45])), ([-lap, slow], across([0.55, 0.9]))]
            }
        }
    }

    /// The ends of the opening at which swinging or folding panels are hinged, as 1 or -1.
    pub fn hinges(&self) -> Vec<f64> {
        if self.opens == 0.0 { vec![-1.0, 1.0] } else { vec![self.opens] }
    }
}
