//! Buffers on their plinths, and the governor with its tension weight.

use super::arrangement::{Arrangement, CAR_WALL};
use super::guides::{Guides, spread};
use super::item::Item;
use super::levels::buffer_height;
use super::scene::{Scene, Wheel};
use super::traction::is_underslung;
use super::{Axes, both, outward, reach, stated_or};
use crate::drawing::paper::{Ink, ORIGIN, Pen, Rect, Xy, xy};
use crate::project::{BufferKind, Buffers, Governor, SafetyGear};

impl Arrangement<'_> {
    pub fn car_buffers(&self) -> Vec<Xy> {
        let (guides, count) = (&self.guides, self.lift.car.buffers.count.count());
        let step = stated_or(
            &self.lift.layout.car_buffer_spacing,
            guides.gauge * 0.68 / (count.max(2) - 1) as f64,
        );
        let under_car = guides
            .wall
            .map_or(ORIGIN, |wall| wall * (reach(self.car, guides.centre, wall) - 120.0));
        let centre = guides.centre + under_car;
        let is_taken =
            count % 2 == 1 && self.jacks.iter().any(|jack| (*jack - centre).length() < 200.0);
        spread(
            centre + guides.along * if is_taken { 350.0 } else { 0.0 },
            guides.along,
            count,
            step,
        )
    }

    pub fn weight_buffers(&self) -> Vec<Xy> {
        let Some(weight) = &self.weight else { return Vec::new() };
        let count = self.lift.counterweight.buffers.count.count();
        let step =
            stated_or(&self.lift.layout.counterweight_buffer_spacing, weight.width / count as f64);
        spread(weight.axes.origin, weight.axes.along(), count, step)
    }

    /// The centre of a governor's pulley, and the direction of its plane.
    fn governor_place(&self, guides: &Guides, radius: f64) -> (Xy, Xy) {
        if let Some(wall) = guides.wall {
            let beside = guides.gauge / 2.0 + guides.tee.height + 90.0 + radius;
            return (guides.centre + guides.along.abs() * beside - wall * 20.0, guides.along);
        }
        let away = guides.along * -guides.along.dot(outward(self.drive_side)).signum();
        let [car, wall] =
            [self.car.grown(CAR_WALL), self.well].map(|area| reach(area, guides.centre, away));
        // The ropes of an underslung car rise behind this rail.
        let along = away.left().abs() * if is_underslung(self.lift) { -1.0 } else { 1.0 };
        let beside = reach(guides.area(), guides.centre, along) + 130.0 + radius;
        (guides.centre + away * (car + ((wall - car) / 2.0).min(90.0)) + along * beside, along)
    }
}

impl Scene {
    pub(super) fn pit(&mut self, lift: &Arrangement) {
        let (levels, car, weight) = (&lift.levels, &lift.lift.car, &lift.lift.counterweight);
        for axis in lift.car_buffers() {
            self.buffer(Item::CarBuffer, &car.buffers, axis, [levels.floor, levels.car_buffer]);
        }
        for axis in lift.weight_buffers() {
            self.buffer(
                Item::WeightBuffer,
                &weight.buffers,
                axis,
                [levels.floor, levels.weight_buffer],
            );
        }
    }

    fn buffer(&mut self, item: Item, buffers: &Buffers, axis: Xy, [floor, top]: [f64; 2]) {
        let base = (top - buffer_height(buffers)).max(floor + 20.0);
        let at = |share: f64| base + (top - base) * share;
        let square = |side: f64| Rect::around(axis, xy(side, side)).corners();
        self.block(item, Ink::Pale, square(190.0), [floor, floor + 20.0]);
        self.block(item, Ink::Pale, square(110.0), [floor + 20.0, base]);
        self.block(item, Ink::Pale, square(160.0), [base - 20.0, base]);
        match buffers.kind.as_deref() {
            Some(BufferKind::Dissipation) => {
                self.post(item, Ink::Steel, axis, 110.0, [base, at(0.62)]);
                self.post(item, Ink::White, axis, 50.0, [at(0.62), at(0.94)]);
                self.post(item, Ink::Steel, axis, 80.0, [at(0.94), top]);
            }
            Some(BufferKind::AccumulationLinear) => {
                for coil in [0.0, 0.25, 0.5, 0.75] {
                    self.post(item, Ink::Steel, axis, 120.0, [at(coil + 0.1), at(coil + 0.25)]);
                }
            }
            _ => self.post(item, Ink::Steel, axis, 125.0, [base, top]),
        }
        self.bears(item.word(), (axis, floor));
    }

    /// Each governor stands beside a rail: the car's at the one further from the drive.
    pub(super) fn governors(&mut self, lift: &Arrangement) {
        let (car, weight) = (&lift.lift.car, &lift.lift.counterweight);
        if car.safety_gear.has_governor() {
            self.governor(lift, &lift.guides, &car.governor);
        }
        if let Some(frame) = lift
            .weight
            .as_ref()
            .filter(|_| weight.safety_gear.as_ref().is_some_and(SafetyGear::has_governor))
        {
            self.governor(lift, &frame.guides, &weight.governor);
        }
    }

    fn governor(&mut self, lift: &Arrangement, guides: &Guides, governor: &Governor) {
        let (levels, radius) = (&lift.levels, stated_or(&governor.diameter, 250.0) / 2.0);
        let (centre, along) = lift.governor_place(guides, radius);
        let base =
            lift.room_above().map_or(levels.ceiling - 2.0 * radius - 330.0, |room| room.floor);
        let upper = Wheel { centre, height: base + radius + 70.0, along, radius, width: 40.0 };
        let lower =
            Wheel { height: levels.floor + (radius + 400.0).min(-levels.floor * 0.7), ..upper };
        let axes = Axes { origin: centre, out: along };
        self.block(
            Item::Governor,
            Ink::Pale,
            axes.area(both(50.0), both(radius + 20.0)),
            [base, base + 50.0],
        );
        self.wheel(Item::Governor, Ink::Pale, upper);
        self.wheel(Item::Tensioner, Ink::Pale, lower);
        let weight =
            [levels.floor + (lower.height - radius - levels.floor) * 0.45, lower.height - radius];
        self.block(Item::Tensioner, Ink::Steel, axes.area(both(35.0), both(radius * 0.7)), weight);
        for side in [-1.0, 1.0] {
            self.line(Item::GovernorRope, Pen::Thin, lower.rim(side), upper.rim(side));
            self.hole(lift, upper.rim(side).0, 60.0);
        }
    }
}
