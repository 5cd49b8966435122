//! The jacks of a hydraulic lift, with their pulleys, their ropes and the line that feeds them.

use super::arrangement::Arrangement;
use super::item::Item;
use super::scene::{Acts, Bearing, Scene, Space, Station, Wheel};
use super::sizes::{cylinder_diameter, pulley_width, pulleys_at, roping};
use super::{Axes, both, outward, reach, stated, stated_or};
use crate::drawing::paper::{Ink, ORIGIN, Pen, RIGHT, Rect, UP, Xy, xy};
use crate::project::PulleyPlace;

/// How much of a cylinder in a borehole is shown below the pit floor.
pub const BOREHOLE: f64 = 600.0;
/// The height of the seal at the top of a cylinder or a stage.
const COLLAR: f64 = 90.0;
/// From a ram's head to the rim of its pulley.
const UNDER_PULLEY: f64 = 100.0;
/// The height of what joins a direct ram to the sling.
const BRACKET: f64 = 120.0;

/// One jack, and its heights with the car at the lowest landing.
struct Jack {
    axis: Xy,
    diameter: f64,
    head: f64,
    /// The two ends of the cylinder.
    gland: f64,
    foot: f64,
    /// Where the line enters it.
    port: f64,
}

impl Jack {
    fn of(lift: &Arrangement, axis: Xy) -> Self {
        let levels = &lift.levels;
        let stroke = levels.travel / roping(lift.lift) as f64;
        let stages = lift.lift.drive.ram.tubes().len() as f64;
        let is_under = !lift.lift.is_roped() && lift.car.holds(Rect::around(axis, ORIGIN));
        let on_head =
            if lift.lift.is_roped() { UNDER_PULLEY + 2.0 * pulley_radius(lift) } else { BRACKET };
        let head = match stated(&lift.lift.clearances.ram_head_height) {
            _ if is_under => levels.car.underside,
            Some(top) => {
                let overtravel = stated_or(&lift.lift.drive.ram.overtravel, 0.0);
                levels.travel + top - on_head - overtravel - stroke
            }
            None if lift.lift.is_roped() => levels.ceiling - 550.0 - on_head - stroke,
            None => levels.car.crosshead - 160.0,
        };
        let last_collar = if is_under { levels.car_buffer - 150.0 } else { head - 220.0 };
        let gland = last_collar - (stages - 1.0) * (COLLAR + 50.0);
        let foot = (gland - stroke / stages - 500.0).max(levels.floor - BOREHOLE);
        let port = match foot < levels.floor {
            true => (levels.floor + 300.0).min(gland - 2.0 * COLLAR).max(levels.floor + 50.0),
            false => foot + 150.0,
        };
        Self { axis, diameter: cylinder_diameter(lift.lift), head, gland, foot, port }
    }
}

fn pulley_radius(lift: &Arrangement) -> f64 {
    pulleys_at(lift.lift, PulleyPlace::RamHead).1.unwrap_or(180.0)
}

impl Scene {
    pub(super) fn hydraulic(&mut self, lift: &Arrangement, car: f64) {
        for &axis in &lift.jacks {
            let jack = Jack::of(lift, axis);
            let head = jack.head + car / roping(lift.lift) as f64;
            self.cylinder(lift, &jack);
            self.ram(lift, &jack, head);
            match lift.lift.is_roped() {
                true => self.head_pulley(lift, axis, head, car),
                false => self.head_bracket(lift, &jack, head),
            }
        }
    }

    fn cylinder(&mut self, lift: &Arrangement, jack: &Jack) {
        let (&Jack { axis, diameter, gland, foot, .. }, floor) = (jack, lift.levels.floor);
        if foot < floor {
            let plan = Rect::around(axis, ORIGIN).grown(diameter / 2.0 + 60.0);
            self.holes.push(Space { plan, heights: [lift.bottom(), floor] });
        } else {
            let plate = (floor + 25.0).min(foot);
            self.post(Item::JackSupport, Ink::Pale, axis, diameter + 40.0, [floor, plate]);
            self.post(Item::JackSupport, Ink::Pale, axis, diameter * 0.8, [plate, foot]);
        }
        self.post(Item::Cylinder, Ink::Steel, axis, diameter, [foot, gland - COLLAR]);
        self.post(Item::Cylinder, Ink::Steel, axis, diameter + 40.0, [gland - COLLAR, gland]);
        self.bears("jack", (axis, floor));
    }

    /// The stages of a telescopic ram all extend alike.
    fn ram(&mut self, lift: &Arrangement, jack: &Jack, head: f64) {
        let ram = &lift.lift.drive.ram;
        let tubes = ram.tubes();
        let rise = (head - jack.gland) / tubes.len() as f64;
        let (mut low, mut around) = (jack.gland, jack.diameter);
        for (index, tube) in tubes.iter().enumerate().rev() {
            let (diameter, top) = (stated_or(&tube.diameter, around * 0.7), low + rise);
            let collar = if index == 0 { top } else { top - COLLAR.min(rise / 2.0) };
            self.post(Item::Ram, Ink::PaleBlue, jack.axis, diameter, [low, collar]);
            if index > 0 {
                self.post(Item::Ram, Ink::PaleBlue, jack.axis, diameter + 30.0, [collar, top]);
                if *ram.guided {
                    self.yoke(lift, jack.axis, diameter, [collar, collar + 60.0]);
                }
            }
            (low, around) = (top, diameter);
        }
    }

    /// A beam between the stiles of the car's sling, or only `least` each way where a jack has guides of its own.
    fn yoke(&mut self, lift: &Arrangement, axis: Xy, least: f64, heights: [f64; 2]) {
        let (guides, offset) = (&lift.guides, axis - lift.guides.centre);
        let (along, end) = (offset.dot(guides.along), guides.gauge / 2.0 - 48.0);
        let is_between = offset.dot(guides.along.left()).abs() < 150.0 && along.abs() < end;
        let plan = match is_between && lift.jacks.len() == 1 {
            true => Axes { origin: axis, out: guides.along }
                .area(both(50.0), both(end).map(|rail| rail - along)),
            false => {
                Axes { origin: axis, out: outward(lift.drive_side) }.area(both(least), both(50.0))
            }
        };
        self.block(Item::Yoke, Ink::Pale, plan, heights);
    }

    /// What joins a direct ram to the sling.
    fn head_bracket(&mut self, lift: &Arrangement, jack: &Jack, head: f64) {
        let axes = Axes { origin: jack.axis, out: outward(lift.drive_side) };
        let sling = axes.at(-(jack.axis - lift.guides.centre).dot(axes.along()), 0.0);
        let plan = Rect::holding([jack.axis, sling]).grown(jack.diameter / 2.0);
        self.block(Item::Sling, Ink::Pale, plan.corners(), [head, head + BRACKET]);
    }

    fn head_pulley(&mut self, lift: &Arrangement, axis: Xy, head: f64, car: f64) {
        let (levels, radius) = (&lift.levels, pulley_radius(lift));
        self.yoke(lift, axis, radius * 0.8, [head, head + 90.0]);
        // A lone pulley that can reach S is turned to it. Any other lies along the wall.
        let (to_hitch, wall) = (lift.hitch - axis, outward(lift.drive_side).left());
        let along = match lift.jacks.len() == 1 && (to_hitch.length() - radius).abs() <= 50.0 {
            true => to_hitch.unit(),
            false if to_hitch.dot(wall) < 0.0 => -wall,
            false => wall,
        };
        let width = (pulley_width(lift.lift) / lift.jacks.len() as f64).max(50.0);
        let wheel =
            Wheel { centre: axis, height: head + UNDER_PULLEY + radius, along, radius, width };
        self.wheel(Item::Pulley, Ink::PaleBlue, wheel);
        let (fixed, moving) = (wheel.rim(-1.0), wheel.rim(1.0));
        let (anchor, hitch) = (levels.floor + 250.0, car + levels.car.underside);
        self.rope(fixed, (fixed.0, anchor));
        self.rope(moving, (moving.0, hitch));
        self.post(Item::Anchor, Ink::Steel, fixed.0, 70.0, [levels.floor, anchor]);
        self.post(Item::Sling, Ink::Steel, moving.0, 70.0, [hitch, hitch + 200.0]);
        let at = (fixed.0, anchor);
        self.bearings.push(Bearing { load: "car_rope_anchor", at, acts: Acts::Up });
    }

    /// From the power unit through the well's wall to each cylinder's port. Under the car it keeps
    /// to the pit floor.
    pub(super) fn pressure_line(&mut self, lift: &Arrangement, (from, height): Station) {
        let [left, right] = lift.well.xs();
        let across = if (left..=right).contains(&from.x) { UP } else { RIGHT };
        for &axis in &lift.jacks {
            let jack = Jack::of(lift, axis);
            let way = across * (from - axis).dot(across).signum();
            let at = |distance: f64| axis + way * distance;
            let (surface, riser) = (jack.diameter / 2.0, jack.diameter / 2.0 + 70.0);
            let entry = (reach(lift.well, axis, way) - 30.0).max(surface + 20.0);
            let mut route = vec![(from, height), (at((from - axis).dot(way)), height)];
            route.push((at(entry), height));
            if entry > riser + 300.0 {
                let low = lift.levels.floor + 50.0;
                route.extend([(at(entry), low), (at(riser), low), (at(riser), jack.port)]);
            } else {
                route.push((at(entry), jack.port));
            }
            route.push((at(surface), jack.port));
            route.dedup();
            route.windows(2).for_each(|run| self.line(Item::Pipe, Pen::Rope, run[0], run[1]));
            if lift.lift.has_valve() && !*lift.lift.drive.valve.shared {
                let plan = Rect::around(at(surface + 25.0), xy(50.0, 50.0)).corners();
                self.block(Item::Valve, Ink::Steel, plan, both(60.0).map(|end| jack.port + end));
            }
        }
    }
}
