//! The counterweight and the ropes of a traction lift.

use super::arrangement::{Arrangement, CAR_WALL, Weight, roping};
use super::item::Item;
use super::machine::{SUPPORT, sheave_radius};
use super::scene::{Scene, Station, Wheel};
use super::{Axes, both, outward, reach, stated_or};
use crate::drawing::paper::{Ink, ORIGIN, Xy};
use crate::project::{Lift, PulleyPlace, WellSide};

/// The pulleys at one place: how many, and the radius of the first.
pub fn pulleys_at(lift: &Lift, place: PulleyPlace) -> (usize, Option<f64>) {
    let mut pulleys = lift.suspension.pulleys.iter().filter(|pulley| *pulley.at == place);
    let count = pulleys.clone().map(|pulley| pulley.count.count()).sum();
    (count, pulleys.next().map(|pulley| pulley.diameter.si * 500.0))
}

/// The width of a pulley for this lift's ropes.
pub fn pulley_width(lift: &Lift) -> f64 {
    let ropes = &lift.suspension.ropes;
    (ropes.count.si.unwrap_or(5.0) * stated_or(&ropes.diameter, 8.0) * 1.4 + 25.0).min(260.0)
}

/// Whether the car's pulleys are shown under its floor, as on most lifts without a machine room.
pub fn is_underslung(lift: &Lift) -> bool {
    let place = Arrangement::of(lift);
    let is_blocked = place.entrances.iter().any(|door| door.axes.out == -outward(place.drive_side));
    pulleys_at(lift, PulleyPlace::Car).0 > 1
        && !is_blocked
        && place.guides.wall.is_none()
        && place.room.is_none()
}

impl Scene {
    pub(super) fn traction(&mut self, lift: &Arrangement, weight: &Weight, car: f64, bottom: f64) {
        let top = self.counterweight(lift, weight, bottom);
        let crosshead = car + lift.levels.car.crosshead;
        let falls = if roping(lift.lift) == 1 {
            let ends = [(lift.hitch, crosshead), (weight.axes.origin, top)];
            for (axis, height) in ends {
                self.post(Item::Ropes, Ink::Steel, axis, 90.0, [height, height + 220.0]);
            }
            ends
        } else {
            let to_weight = self.weight_pulley(lift, weight, top);
            [self.car_pulleys(lift, to_weight.0, car), to_weight]
        };
        self.machine(lift, falls);
    }

    /// Gives the height of its top.
    fn counterweight(&mut self, lift: &Arrangement, weight: &Weight, bottom: f64) -> f64 {
        let (axes, height) = (weight.axes, lift.levels.weight_height);
        let (half, depth, top) = (weight.width / 2.0, both(weight.depth / 2.0), bottom + height);
        let filler = (height - 240.0) * 0.8 / 12.0;
        for base in (0..12).map(|index| bottom + 120.0 + f64::from(index) * filler) {
            let plan = axes.area(both(half - 15.0), depth.map(|face| face * 0.84));
            self.block(Item::Weight, Ink::Steel, plan, [base, base + filler]);
        }
        for heights in [[bottom, bottom + 120.0], [top - 120.0, top]] {
            self.block(Item::Weight, Ink::Pale, axes.area(both(half), depth), heights);
        }
        for way in [-1.0, 1.0] {
            self.block(
                Item::Weight,
                Ink::Pale,
                axes.area([way * (half - 50.0), way * half], depth),
                [bottom, top],
            );
            let shoe = axes
                .area([way * (half - 30.0), way * (weight.guides.gauge / 2.0 + 22.0)], both(30.0));
            for heights in [[bottom - 75.0, bottom], [top, top + 75.0]] {
                self.block(Item::Weight, Ink::Steel, shoe, heights);
            }
        }
        let screen = axes.area(both(half + 20.0), [depth[0] - 24.0, depth[0] - 16.0]);
        self.block(
            Item::Screen,
            Ink::White,
            screen,
            [300.0, 2000.0].map(|height| lift.levels.floor + height),
        );
        top
    }

    fn pulley(
        &mut self,
        lift: &Arrangement,
        place: PulleyPlace,
        along: Xy,
        at: impl Fn(f64) -> Station,
    ) -> Wheel {
        let radius = pulleys_at(lift.lift, place).1.unwrap_or(sheave_radius(lift.lift));
        let (centre, height) = at(radius);
        let wheel = Wheel { centre, height, along, radius, width: pulley_width(lift.lift) };
        self.wheel(Item::Pulley, Ink::PaleBlue, wheel);
        wheel
    }

    /// Gives the start of the fall that leads to the machine.
    fn weight_pulley(&mut self, lift: &Arrangement, weight: &Weight, top: f64) -> Station {
        let along = weight.axes.along().abs();
        let wheel = self.pulley(lift, PulleyPlace::Counterweight, along, |radius| {
            (weight.axes.origin, top + radius)
        });
        self.anchor(lift, "counterweight_rope_anchor", wheel.rim(1.0));
        wheel.rim(-1.0)
    }

    /// Two pulleys under the car where the ropes can pass its sides, else one or two on the crosshead.
    fn car_pulleys(&mut self, lift: &Arrangement, weight_fall: Xy, car: f64) -> Station {
        let (out, hitch, heights) = (outward(lift.drive_side), lift.hitch, &lift.levels.car);
        let count = pulleys_at(lift.lift, PulleyPlace::Car).0;
        let is_under = is_underslung(lift.lift);
        let under_sheave = (weight_fall - hitch).dot(out) - 2.0 * sheave_radius(lift.lift);
        let sideways = out.left() * (weight_fall - hitch).dot(out.left());
        let clear = reach(lift.car, hitch, out).max(reach(lift.car, hitch, -out)) + CAR_WALL + 35.0;
        let half = match is_under {
            true => out * clear + sideways,
            false => {
                (weight_fall - hitch).unit()
                    * if count > 1 { under_sheave.min(clear - 200.0) } else { 0.0 }
            }
        };
        let along = if half == ORIGIN { (weight_fall - hitch).unit() } else { half.unit() };
        let [far, near] = [-1.0, 1.0].map(|way| {
            self.pulley(lift, PulleyPlace::Car, along, |radius| {
                let height = if is_under { -90.0 - radius } else { heights.crosshead + radius };
                (hitch + along * (way * (half.length() - radius).max(0.0)), car + height)
            })
        });
        self.rope((far.centre, far.height - far.radius), (near.centre, near.height - near.radius));
        self.anchor(lift, "car_rope_anchor", far.rim(-1.0));
        near.rim(1.0)
    }

    /// The fixed end of the ropes above the start of a fall.
    fn anchor(&mut self, lift: &Arrangement, load: &'static str, fall: Station) {
        let base = lift.room_above().map_or(lift.machine_base() - SUPPORT, |room| room.floor);
        let out = WellSide::towards(
            [fall.0.x - lift.well.centre().x, fall.0.y - lift.well.centre().y],
            [lift.well.size().x, lift.well.size().y],
        );
        let axes = Axes { origin: fall.0, out: outward(out) };
        let end = if lift.room.is_some() { 70.0 } else { reach(lift.well, fall.0, axes.out) };
        self.block(
            Item::Anchor,
            Ink::Pale,
            axes.area(both(100.0), [-70.0, end]),
            [base, base + SUPPORT],
        );
        self.post(Item::Anchor, Ink::Steel, fall.0, 80.0, [base + SUPPORT, base + SUPPORT + 200.0]);
        self.rope(fall, (fall.0, base));
        self.hole(lift, fall.0, 120.0);
        self.bears(load, (fall.0, base + SUPPORT + 200.0));
    }
}
