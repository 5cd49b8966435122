//! The car with its sling, its shoes and what stands on its roof.

use super::arrangement::{Arrangement, CAR_WALL};
use super::entrance::Entrance;
use super::item::Item;
use super::scene::Scene;
use super::{Axes, both, outward, reach};
use crate::drawing::paper::{Ink, Rect, Xy};
use crate::project::WellSide;

const BEAM: f64 = 160.0;

impl Scene {
    pub(super) fn car(&mut self, lift: &Arrangement, level: f64) {
        let (heights, outer) = (&lift.levels.car, lift.car.grown(CAR_WALL));
        let roof = level + heights.roof;
        self.block(Item::Car, Ink::Pale, outer.corners(), [level - 80.0, level]);
        self.block(Item::Car, Ink::Pale, outer.corners(), [level + heights.inside, roof]);
        let opening = |door: &Entrance| {
            Rect::holding(door.axes.area(both(door.width / 2.0), [-1.0, CAR_WALL + 1.0]))
        };
        let mut walls = outer.without(lift.car);
        for door in &lift.entrances {
            walls = walls.into_iter().flat_map(|wall| wall.without(opening(door))).collect();
            let lintel = [level + door.height.min(heights.inside), level + heights.inside];
            self.block(Item::Car, Ink::Steel, opening(door).corners(), lintel);
            self.car_door(lift, door, level);
        }
        for wall in walls {
            self.block(Item::Car, Ink::Steel, wall.corners(), [level, level + heights.inside]);
        }
        if let Some(top) = heights.balustrade {
            self.balustrade(lift, [roof, level + top]);
        }
        lift.guides.middles().into_iter().for_each(|middle| self.sling(lift, middle, level));
    }

    fn sling(&mut self, lift: &Arrangement, middle: Xy, level: f64) {
        let (guides, heights) = (&lift.guides, &lift.levels.car);
        let (bottom, top) = (level + heights.underside, level + heights.crosshead);
        let axes = Axes { origin: middle, out: guides.along };
        let end = guides.gauge / 2.0 - 6.0;
        let floor = [bottom.min(level - 100.0), level - 80.0];
        // A jack between the rails needs the sling to keep to the car's side of it.
        let beams = guides.wall.map_or(both(70.0), |wall| {
            let face = reach(lift.car.grown(CAR_WALL), middle, wall);
            [face, face + 45.0].map(|distance| distance * wall.dot(axes.along()))
        });
        self.block(Item::Sling, Ink::Pale, axes.area(beams, both(end)), floor);
        self.block(Item::Sling, Ink::Pale, axes.area(beams, both(end)), [top - BEAM, top]);
        for way in [-1.0, 1.0] {
            let stile = [way * (end - 24.0), way * end];
            let width = [beams[0].min(beams[1]).min(-70.0), beams[0].max(beams[1]).max(70.0)];
            self.block(Item::Sling, Ink::Pale, axes.area(width, stile), [bottom, top]);
            if let Some(wall) = guides.wall {
                let tip = -wall.dot(axes.along()) * reach(lift.car, middle, -wall);
                self.block(
                    Item::Sling,
                    Ink::Pale,
                    axes.area([0.0, tip], [way * (end - 70.0), way * end]),
                    floor,
                );
            }
            let shoe =
                axes.area(both(45.0), [way * (end - 24.0), way * (end + guides.tee.height * 0.5)]);
            self.block(Item::Shoe, Ink::Steel, shoe, [top, top + 100.0]);
            self.block(Item::Shoe, Ink::Steel, shoe, [bottom, bottom + 100.0]);
            if !lift.lift.car.safety_gear.is_rupture_valve() {
                let gear = axes
                    .area(both(85.0), [way * (end - 60.0), way * (end + guides.tee.height * 0.5)]);
                self.block(
                    Item::SafetyGear,
                    Ink::Steel,
                    gear,
                    [bottom + 110.0, (bottom + 270.0).min(level)],
                );
            }
        }
    }

    /// Along each side without a door.
    fn balustrade(&mut self, lift: &Arrangement, [roof, top]: [f64; 2]) {
        let line = lift.car.grown(-90.0);
        for side in [WellSide::Left, WellSide::Right, WellSide::Rear] {
            if lift.has_entrance(side) {
                continue;
            }
            let out = outward(side);
            let axes = Axes { origin: line.centre() + out * reach(line, line.centre(), out), out };
            let half = reach(line, line.centre(), axes.along());
            for height in [top, (roof + top) / 2.0] {
                self.block(
                    Item::Balustrade,
                    Ink::White,
                    axes.area(both(half), both(15.0)),
                    [height - 30.0, height],
                );
            }
            for end in both(half) {
                self.block(
                    Item::Balustrade,
                    Ink::White,
                    axes.area([end - 15.0, end + 15.0], both(15.0)),
                    [roof, top],
                );
            }
        }
    }
}
