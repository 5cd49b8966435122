//! The jacks of a hydraulic lift, with their pulleys and ropes.

use super::arrangement::{Arrangement, cylinder_diameter, roping};
use super::item::Item;
use super::scene::{Acts, Bearing, Scene, Space, Wheel};
use super::traction::{pulley_width, pulleys_at};
use super::{Axes, both, outward, stated_or};
use crate::drawing::paper::{Ink, ORIGIN, Rect, Xy, xy};
use crate::project::PulleyPlace;

/// How much of a cylinder in a borehole is shown below the pit floor.
pub const BOREHOLE: f64 = 600.0;

impl Scene {
    pub(super) fn hydraulic(&mut self, lift: &Arrangement, car: f64) {
        lift.jacks.iter().for_each(|&axis| self.jack(lift, axis, car));
    }

    fn jack(&mut self, lift: &Arrangement, axis: Xy, car: f64) {
        let (levels, ratio) = (&lift.levels, roping(lift.lift) as f64);
        let cylinder = cylinder_diameter(lift.lift);
        let radius = pulleys_at(lift.lift, PulleyPlace::RamHead).1.unwrap_or(180.0);
        let is_under = lift.car.holds(Rect::around(axis, ORIGIN));
        let lowest_head = match (lift.lift.is_roped(), is_under) {
            (true, _) => levels.ceiling - 2.0 * radius - 650.0 - levels.travel / ratio,
            (false, true) => levels.car.underside,
            (false, false) => levels.car.crosshead - 160.0,
        };
        let head = lowest_head + car / ratio;
        let gland = if is_under { levels.car_buffer - 150.0 } else { lowest_head - 220.0 };
        let mut foot = gland - levels.travel / ratio - 500.0;
        if foot < levels.floor {
            foot = foot.max(levels.floor - BOREHOLE);
            let plan = Rect::around(axis, ORIGIN).grown(cylinder / 2.0 + 60.0);
            self.holes.push(Space { plan, heights: [lift.bottom(), levels.floor] });
        } else {
            let square = |side: f64| Rect::around(axis, xy(side, side)).corners();
            self.block(
                Item::Cylinder,
                Ink::Pale,
                square(cylinder + 70.0),
                [levels.floor, levels.floor + 25.0],
            );
            self.block(
                Item::Cylinder,
                Ink::Pale,
                square(cylinder * 0.8),
                [levels.floor + 25.0, foot],
            );
        }
        self.post(Item::Cylinder, Ink::Steel, axis, cylinder, [foot, gland - 90.0]);
        self.post(Item::Cylinder, Ink::Steel, axis, cylinder + 40.0, [gland - 90.0, gland]);
        self.post(
            Item::Ram,
            Ink::White,
            axis,
            stated_or(&lift.lift.drive.ram.diameter, cylinder * 0.7),
            [gland, head],
        );
        self.bears("jack", (axis, levels.floor));

        let axes = Axes { origin: axis, out: outward(lift.drive_side) };
        if !lift.lift.is_roped() {
            let yoke =
                Rect::holding([axis, axes.at(-(axis - lift.guides.centre).dot(axes.along()), 0.0)]);
            return self.block(
                Item::Sling,
                Ink::Pale,
                yoke.grown(cylinder / 2.0).corners(),
                [head, head + 120.0],
            );
        }
        let half = lift.guides.wall.map_or(radius + 60.0, |_| lift.guides.gauge / 2.0 - 6.0);
        let half = if lift.jacks.len() > 1 { radius * 0.8 } else { half };
        self.block(Item::Ram, Ink::Pale, axes.area(both(half), both(50.0)), [head, head + 90.0]);
        let width = (pulley_width(lift.lift) / lift.jacks.len() as f64).max(50.0);
        let wheel = Wheel {
            centre: axis,
            height: head + 100.0 + radius,
            along: axes.along(),
            radius,
            width,
        };
        self.wheel(Item::Pulley, Ink::PaleBlue, wheel);
        let (fixed, moving) = (wheel.rim(-1.0), wheel.rim(1.0));
        let (anchor, hitch) = (levels.floor + 250.0, car + levels.car.underside);
        self.rope(fixed, (fixed.0, anchor));
        self.rope(moving, (moving.0, hitch));
        self.post(Item::Anchor, Ink::Steel, fixed.0, 70.0, [levels.floor, anchor]);
        self.post(Item::Sling, Ink::Steel, moving.0, 70.0, [hitch, hitch + 200.0]);
        self.bearings.push(Bearing {
            load: "car_rope_anchor",
            at: (fixed.0, anchor),
            acts: Acts::Up,
        });
    }
}
