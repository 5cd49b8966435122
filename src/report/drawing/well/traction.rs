//! The counterweight, the machine and the ropes of a traction lift.

use super::*;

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

fn sheave_radius(lift: &Lift) -> f64 {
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
    fn machine_base(&self) -> f64 {
        self.axles().0 - sheave_radius(self.lift) * 1.3 - 30.0
    }

    pub fn rail_top(&self) -> f64 {
        let carries = self.lift.drive.machine.is_on_rails() && self.weight.is_some();
        if carries { self.machine_base() - SUPPORT } else { self.levels.ceiling - 60.0 }
    }
}

/// The height of the beams under a machine or a rope anchor.
const SUPPORT: f64 = 140.0;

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
        let (floor, face) = (lift.levels.floor, depth[0] - 22.0);
        let [left, right] = both(half + 20.0).map(|end| axes.at(end, face));
        let corners = [
            (left, floor + 300.0),
            (right, floor + 300.0),
            (right, floor + 2000.0),
            (left, floor + 2000.0),
        ];
        (0..4).for_each(|index| {
            self.line(Item::Screen, Pen::Hidden, corners[index], corners[(index + 1) % 4])
        });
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

    /// The sheave and its deflectors over the falls to car and counterweight, and what carries them.
    fn machine(&mut self, lift: &Arrangement, [car, weight]: [Station; 2]) {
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
