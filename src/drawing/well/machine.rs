//! The traction machine with its sheave, its deflectors and its supports.

use super::arrangement::{Arrangement, roping};
use super::item::Item;
use super::scene::{Scene, Station, Wheel};
use super::traction::{pulley_width, pulleys_at};
use super::{Axes, both, outward, reach, stated_or};
use crate::drawing::paper::{Ink, Xy, tangent, xy};
use crate::project::{Lift, PulleyPlace};

pub(super) fn sheave_radius(lift: &Lift) -> f64 {
    stated_or(&lift.drive.sheave.diameter, if roping(lift) == 1 { 560.0 } else { 320.0 }) / 2.0
}

impl Arrangement<'_> {
    /// The height of the sheave's axle, and how far a deflector's lies below it.
    fn axles(&self) -> (f64, f64) {
        let radius = sheave_radius(self.lift);
        let deflectors =
            self.lift.suspension.pulleys.iter().filter(|pulley| pulley.at.is_deflector());
        let deflector = deflectors.map(|pulley| pulley.diameter.si * 500.0).reduce(f64::max);
        let drop = stated_or(
            &self.lift.drive.sheave.wrap.deflector_drop,
            radius + deflector.unwrap_or(0.0),
        );
        let Some(room) = self.room_above() else {
            return (self.levels.ceiling - radius * 1.3 - 170.0, drop);
        };
        let clear_of_floor =
            deflector.map_or(radius + 350.0, |lower| (drop + lower + 60.0).max(radius + 350.0));
        ((room.floor + clear_of_floor).min(room.ceiling - radius - 300.0), drop)
    }

    /// The underside of a machine in the headroom.
    pub(super) fn machine_base(&self) -> f64 {
        self.axles().0 - sheave_radius(self.lift) * 1.3 - 30.0
    }

    pub fn rail_top(&self) -> f64 {
        let carries = self.lift.drive.machine.is_on_rails() && self.weight.is_some();
        if carries { self.machine_base() - SUPPORT } else { self.levels.ceiling - 60.0 }
    }
}

/// The height of the beams under a machine or a rope anchor.
pub(super) const SUPPORT: f64 = 140.0;

/// The side of a wheel that is its far one in a section, where the machine does not hide it.
fn behind(along: Xy) -> Xy {
    along.left() * along.left().dot(xy(-0.5, 1.0)).signum()
}

impl Scene {
    /// The sheave and its deflectors over the falls to car and counterweight, and what carries them.
    pub(super) fn machine(&mut self, lift: &Arrangement, [car, weight]: [Station; 2]) {
        let (along, radius, width) =
            ((weight.0 - car.0).unit(), sheave_radius(lift.lift), pulley_width(lift.lift));
        let (height, drop) = lift.axles();
        let deflector = |place, fall: Xy, side: f64| {
            let radius = pulleys_at(lift.lift, place).1?;
            Some(Wheel {
                centre: fall - along * (side * radius),
                height: height - drop,
                along,
                radius,
                width,
            })
        };
        let before = deflector(PulleyPlace::DeflectorCarSide, car.0, -1.0);
        let after = deflector(PulleyPlace::DeflectorCounterweightSide, weight.0, 1.0);
        let centre = match (before, after) {
            (None, Some(_)) => car.0 + along * radius,
            (Some(_), None) => weight.0 - along * radius,
            _ => car.0.towards(weight.0, 0.5),
        };
        let sheave = Wheel { centre, height, along, radius, width };
        let wheels: Vec<Wheel> = [before, Some(sheave), after].into_iter().flatten().collect();
        for (fall, rim) in
            [(car, before.unwrap_or(sheave).rim(-1.0)), (weight, after.unwrap_or(sheave).rim(1.0))]
        {
            self.rope(fall, rim);
            self.hole(lift, rim.0, width + 70.0);
        }
        for pair in wheels.windows(2) {
            let [from, to] = [pair[0], pair[1]]
                .map(|wheel| (xy((wheel.centre - centre).dot(along), wheel.height), wheel.radius));
            let [from, to] = tangent(from, to).map(|point| (centre + along * point.x, point.y));
            self.rope(from, to);
        }
        self.wheel(Item::Sheave, Ink::PaleBlue, sheave);
        self.bears("sheave_shaft", (centre, height));
        for wheel in before.into_iter().chain(after) {
            self.wheel(Item::Deflector, Ink::PaleBlue, wheel);
            self.bears("deflector_shaft", (wheel.centre, wheel.height));
            let hanger = Axes { origin: wheel.centre, out: behind(along) }
                .area(both(70.0), [width / 2.0 + 15.0, width / 2.0 + 45.0]);
            self.block(
                Item::Support,
                Ink::Pale,
                hanger,
                [wheel.height - 70.0, height - radius * 0.75 - 30.0],
            );
        }
        self.motor(lift, sheave, [car.0, weight.0]);
    }

    fn motor(&mut self, lift: &Arrangement, sheave: Wheel, falls: [Xy; 2]) {
        let back = behind(sheave.along);
        let axes = Axes { origin: sheave.centre, out: back };
        let (radius, near) = (sheave.radius, sheave.width / 2.0 + 15.0);
        let (body, length) =
            if lift.room.is_some() { (radius * 0.75, 480.0) } else { (radius * 1.3, 330.0) };
        let drum = |from: f64, width: f64, radius: f64| Wheel {
            centre: axes.at(0.0, from + width / 2.0),
            radius,
            width,
            ..sheave
        };
        self.wheel(Item::Machine, Ink::Steel, drum(near, length, body));
        self.wheel(Item::Machine, Ink::Pale, drum(near + length, 110.0, body * 0.75));
        let base = sheave.height - body - 30.0;
        self.block(
            Item::Machine,
            Ink::Steel,
            axes.area(both(body * 0.9), [near, near + length]),
            [base, sheave.height - body * 0.6],
        );
        let under = [base - SUPPORT, base];
        let Some(room) = lift.room_above() else {
            let out = outward(lift.drive_side);
            let beam = Axes { origin: axes.at(0.0, near + length / 2.0), out };
            let held = if lift.lift.drive.machine.is_on_rails() {
                lift.weight.as_ref().map(|weight| weight.guides.area())
            } else {
                None
            };
            let ends = held
                .unwrap_or(lift.well)
                .range(beam.along())
                .map(|end| end - beam.origin.dot(beam.along()));
            let far = (reach(lift.well, beam.origin, out) - 20.0).min(body + 150.0);
            self.block(Item::Support, Ink::Pale, beam.area(ends, [-body * 0.9, far]), under);
            return self.bears("machine_support", (beam.origin, base));
        };
        // The motor lies over the longer end of the bedplate.
        let ends = falls.map(|fall| (fall - sheave.centre).dot(axes.along()));
        let (way, middle) = ((ends[0] + ends[1]).signum(), near + length / 2.0);
        for (from, width, radius) in [(0.0, 140.0, body * 0.62), (140.0, 380.0, body * 0.55)] {
            let centre = axes.at(way * (body + from + width / 2.0), middle);
            let height = base + body * 0.62 + 30.0;
            self.wheel(
                Item::Machine,
                Ink::Pale,
                Wheel { centre, height, along: back, radius: radius.min(230.0), width },
            );
        }
        let ends =
            [ends[0].min(ends[1]).min(-radius) - 220.0, ends[0].max(ends[1]).max(radius) + 220.0];
        self.bedplate(axes, ends, [-near - 80.0, near, near + length], [room.floor, base]);
        self.bears("machine_support", (axes.at((ends[0] + ends[1]) / 2.0, middle), room.floor));
    }

    /// Two beams on four legs, which stand on dampers. `across` gives the front legs and the two beams.
    fn bedplate(&mut self, axes: Axes, ends: [f64; 2], across: [f64; 3], [floor, top]: [f64; 2]) {
        let ([front, near, far], under) = (across, [(top - SUPPORT).max(floor + 40.0), top]);
        for beam in [[near, near + 100.0], [far - 100.0, far]] {
            self.block(Item::Support, Ink::Pale, axes.area(ends, beam), under);
        }
        for end in [[ends[0], ends[0] + 100.0], [ends[1] - 100.0, ends[1]]] {
            self.block(
                Item::Support,
                Ink::Pale,
                axes.area(end, [front, far]),
                [under[0] - 1.0, top - 1.0],
            );
            for side in [[front, front + 100.0], [far - 100.0, far]] {
                self.block(
                    Item::Support,
                    Ink::Pale,
                    axes.area(end, side),
                    [floor + 40.0, under[0]],
                );
                self.block(Item::Support, Ink::Steel, axes.area(end, side), [floor, floor + 40.0]);
            }
        }
    }
}
