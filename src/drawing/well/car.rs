//! The car with its sling and its shoes.

use super::arrangement::Arrangement;
use super::entrance::Entrance;
use super::item::Item;
use super::levels::SHOE;
use super::scene::Scene;
use super::{Axes, both, reach};
use crate::drawing::paper::{Ink, Rect, Xy};

/// The height of the crosshead, and half the width of each beam of the sling.
const BEAM: f64 = 160.0;
const HALF: f64 = 45.0;

/// The thickness of a stile in front of a rail's blade, where the car leaves room for it.
const WEB: f64 = 25.0;

impl Arrangement<'_> {
    fn web(&self, rail: Axes) -> f64 {
        let beside = -reach(self.outer, rail.origin, rail.out);
        if self.guides.wall.is_some() { WEB } else { beside.clamp(3.0, WEB) }
    }
}

impl Scene {
    pub(super) fn car(&mut self, lift: &Arrangement, level: f64) {
        let (heights, outer) = (&lift.levels.car, lift.outer);
        let ceiling = level + heights.inside;
        self.block(Item::Car, Ink::Pale, outer.corners(), [level + heights.platform, level]);
        self.block(Item::Car, Ink::Pale, outer.corners(), [ceiling, level + heights.roof]);
        let opening = |door: &Entrance| {
            Rect::holding(door.axes.area(both(door.width / 2.0), [-1.0, lift.car_wall + 1.0]))
        };
        let mut walls = outer.without(lift.car);
        for door in &lift.entrances {
            walls = walls.into_iter().flat_map(|wall| wall.without(opening(door))).collect();
            let lintel = [level + door.height.min(heights.inside), ceiling];
            self.block(Item::Car, Ink::Steel, opening(door).corners(), lintel);
            self.car_door(lift, door, level);
        }
        for wall in walls {
            self.block(Item::Car, Ink::Steel, wall.corners(), [level, ceiling]);
        }
        for middle in lift.guides.middles() {
            match lift.guides.wall {
                Some(wall) => self.cantilever(lift, Axes { origin: middle, out: wall }, level),
                None => self.crossbeams(lift, middle, level),
            }
        }
        lift.guides.rails().into_iter().for_each(|rail| self.upright(lift, rail, level));
    }

    /// The plank and the crosshead of a car between its rails.
    fn crossbeams(&mut self, lift: &Arrangement, middle: Xy, level: f64) {
        let (guides, car) = (&lift.guides, &lift.levels.car);
        let axes = Axes { origin: middle, out: guides.along };
        let ends = [-1.0, 1.0].map(|way| {
            let rail =
                Axes { origin: axes.at(0.0, way * guides.gauge / 2.0), out: guides.along * way };
            way * (guides.gauge / 2.0 - lift.web(rail))
        });
        let plan = axes.area(both(HALF), ends);
        let crosshead = [(car.crosshead - BEAM).max(car.roof), car.crosshead];
        for heights in [[car.underside, car.platform], crosshead] {
            self.block(Item::Sling, Ink::Pale, plan, heights.map(|height| level + height));
        }
    }

    /// A frame against the car's wall, which leaves the space between the rails to a jack, and its arms.
    fn cantilever(&mut self, lift: &Arrangement, axes: Axes, level: f64) {
        let (car, end) = (&lift.levels.car, lift.guides.gauge / 2.0 - WEB);
        let face = reach(lift.outer, axes.origin, axes.out);
        let floor = [level + car.underside, level + car.platform];
        let mut beam = |along: [f64; 2], out: [f64; 2], heights: [f64; 2]| {
            self.block(Item::Sling, Ink::Pale, axes.area(along, out), heights);
        };
        beam(both(end), [face, face + 30.0], floor);
        beam(
            both(end),
            [face, face + 30.0],
            [car.crosshead - BEAM, car.crosshead].map(|at| level + at),
        );
        for way in [-1.0, 1.0] {
            let (arm, tip) =
                ([way * (end - 60.0), way * end], -reach(lift.car, axes.origin, -axes.out));
            beam(arm, [tip, face], floor);
            beam([way * (end - 20.0), way * end], [face, 0.0], [floor[0], level + car.crosshead]);
        }
        let struck = lift.car_buffers().first().map(|axis| (*axis - axes.origin).dot(axes.out));
        beam(both(end), both(HALF).map(|side| struck.unwrap_or(face) + side), floor);
    }

    /// What runs along a rail: a stile with its shoes and its safety gear.
    fn upright(&mut self, lift: &Arrangement, rail: Axes, level: f64) {
        let (car, at) = (&lift.levels.car, (rail, lift.guides.tee));
        let beside = |wall: Xy| -reach(lift.outer, rail.origin, wall);
        let (web, widest) = (lift.web(rail), lift.guides.wall.map_or(f64::MAX, beside).max(20.0));
        let mut clasp = |part, half: f64, heights: [f64; 2]| {
            self.clasp(part, at, [half.min(widest), web], heights.map(|height| level + height));
        };
        let (low, high) = (car.at_rails + SHOE, car.crosshead.min(car.shoes - 20.0));
        let has_gear = !lift.lift.car.safety_gear.is_rupture_valve();
        let foot = if has_gear { low + 160.0 } else { low };
        clasp((Item::Shoe, Ink::Steel), 38.0, [car.at_rails, low]);
        if has_gear {
            clasp((Item::SafetyGear, Ink::Steel), 48.0, [low, foot]);
        }
        clasp((Item::Sling, Ink::Pale), HALF, [foot, high]);
        clasp((Item::Shoe, Ink::Steel), 38.0, [high, car.shoes]);
    }
}
