//! The traction machine with its sheave, its deflectors and its supports.

use super::*;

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
        }
        self.motor(lift, sheave, [car.0, weight.0]);
    }

    fn motor(&mut self, lift: &Arrangement, sheave: Wheel, falls: [Xy; 2]) {
        // Behind the sheave in both sections, so that it does not hide it.
        let back = sheave.along.left() * sheave.along.left().dot(xy(-0.5, 1.0)).signum();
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
        let ends = falls.map(|fall| (fall - sheave.centre).dot(axes.along()));
        let ends =
            [ends[0].min(ends[1]).min(-radius) - 260.0, ends[0].max(ends[1]).max(radius) + 260.0];
        for beam in [[near, near + 100.0], [near + length - 100.0, near + length]] {
            self.block(Item::Support, Ink::Pale, axes.area(ends, beam), under);
        }
        for leg in [[ends[0], ends[0] + 120.0], [ends[1] - 120.0, ends[1]]] {
            let plan = axes.area(leg, [-near - 80.0, near + length]);
            self.block(
                Item::Support,
                Ink::Pale,
                plan,
                [room.floor + 40.0, under[0].max(room.floor + 40.0)],
            );
            self.block(Item::Support, Ink::Steel, plan, [room.floor, room.floor + 40.0]);
        }
        self.bears(
            "machine_support",
            (axes.at((ends[0] + ends[1]) / 2.0, near + length / 2.0), room.floor),
        );
    }
}
