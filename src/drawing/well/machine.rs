//! The traction machine with its sheave, its deflectors and its bedplate.

use super::arrangement::Arrangement;
use super::below::Below;
use super::item::Item;
use super::scene::{Acts, Bearing, Scene, Station, Wheel};
use super::sizes::{pulley_width, pulleys_at, roping, sheave_radius};
use super::{Axes, both, reach, stated, stated_or};
use crate::drawing::paper::{Ink, RIGHT, Rect, UP, Xy, tangent, xy};
use crate::project::{Borne, PulleyPlace, WellSide};

/// The height of a typical beam or bedplate.
pub(super) const SUPPORT: f64 = 140.0;

/// Where a machine stands.
pub struct Machine {
    pub sheave: Wheel,
    /// Towards the car, and towards the counterweight.
    pub deflectors: [Option<Wheel>; 2],
    /// At the sheave, with `out` towards the motor.
    pub axes: Axes,
    /// The radius and the length of its body, and the height of its underside.
    body: f64,
    length: f64,
    pub base: f64,
    /// The two falls, along `axes`.
    falls: [f64; 2],
}

impl Machine {
    /// Its motor points away from the well.
    fn below(below: &Below) -> Self {
        let (sheave, body) = (below.sheave, below.sheave.radius * 0.75);
        let axes = Axes { origin: sheave.centre, out: below.aside() };
        let (base, falls) = (sheave.height - body - 25.0, [axes.along().dot(sheave.along); 2]);
        Self { sheave, deflectors: [None; 2], axes, body, length: 480.0, base, falls }
    }

    /// From the sheave's middle to the body.
    fn near(&self) -> f64 {
        self.sheave.width / 2.0 + 15.0
    }

    pub fn plan(&self) -> Rect {
        let out = [-self.near(), self.near() + self.length + 110.0];
        Rect::holding(self.axes.area(both(self.body.max(self.sheave.radius)), out))
    }

    /// The ends of a bedplate in a room: along the sheave, and across it.
    fn frame(&self) -> [[f64; 2]; 2] {
        let ([a, b], radius) = (self.falls, self.sheave.radius);
        let ends = [a.min(b).min(-radius) - 220.0, a.max(b).max(radius) + 220.0];
        [ends, [-self.near() - 130.0, self.near() + self.length]]
    }

    /// The middles of that bedplate's feet.
    pub fn feet(&self) -> [Xy; 4] {
        let [along, across] = self.frame().map(|[low, high]| [low + 50.0, high - 50.0]);
        self.axes.area(along, across)
    }
}

impl Arrangement<'_> {
    pub fn machine(&self) -> Option<Machine> {
        let (lift, frame) = (self.lift, self.weight.as_ref()?);
        if let Some(below) = self.below() {
            return Some(Machine::below(&below));
        }
        let falls = self.falls(frame);
        let (car, weight) = (falls.car[1], falls.weight[1]);
        let (along, radius, width) =
            ((weight - car).unit(), sheave_radius(lift), pulley_width(lift));
        let [before, after] =
            [PulleyPlace::DeflectorCarSide, PulleyPlace::DeflectorCounterweightSide]
                .map(|place| pulleys_at(lift, place).1);
        let centre = match (before, after) {
            (None, Some(_)) => car + along * radius,
            (Some(_), None) => weight - along * radius,
            // Where the falls are too close, that of the car stays plumb, since it has no room to lean.
            _ => car + along * radius.max((weight - car).length() / 2.0),
        };
        // The motor points away from the fixed ends, and else away from whoever looks at a section.
        let away = if roping(lift) == 1 { xy(-0.5, 1.0) } else { weight - frame.axes.origin };
        let axes = Axes { origin: centre, out: along.left() * along.left().dot(away).signum() };
        let to_wall = |way: Xy| {
            let walls = [RIGHT, UP, -RIGHT, -UP].into_iter().filter(|wall| wall.dot(way) > 0.7);
            walls.map(|wall| reach(self.well, centre, wall)).fold(f64::MAX, f64::min)
        };
        let (body, length) = match self.room {
            Some(_) => (radius * 0.75, 480.0),
            None => (
                (radius * 1.3).min(to_wall(along) - 15.0).max(radius * 0.5),
                (to_wall(axes.out) - width / 2.0 - 150.0).clamp(120.0, 330.0),
            ),
        };
        let lower = before.into_iter().chain(after).reduce(f64::max);
        let drop =
            stated_or(&lift.drive.sheave.wrap.deflector_drop, radius + lower.unwrap_or(0.0) + 40.0);
        let (height, under) = match self.room_above() {
            Some(room) => {
                let clear = lower.map_or(0.0, |lower| drop + lower + 60.0);
                let clear = clear.max(radius + 380.0 + self.machine_beam_height().unwrap_or(0.0));
                let top =
                    lift.layout.machine_room.as_ref().and_then(|it| stated(&it.rotating_height));
                let typical = (room.floor + clear).min(room.ceiling - radius - 300.0);
                (top.map_or(typical, |top| room.floor + top - radius), body)
            }
            None => (self.levels.ceiling - body.max(radius) - 100.0, body.max(radius)),
        };
        let wheel = |centre, height, radius| Wheel { centre, height, along, radius, width };
        let deflectors = [(before, car, -1.0), (after, weight, 1.0)].map(|(radius, fall, side)| {
            radius.map(|radius| wheel(fall - along * (side * radius), height - drop, radius))
        });
        Some(Machine {
            sheave: wheel(centre, height, radius),
            deflectors,
            axes,
            body,
            length,
            base: height - under - 25.0,
            falls: [car, weight].map(|fall| (fall - centre).dot(axes.along())),
        })
    }

    /// The direction of view that shows the sheave's face.
    pub fn machine_view(&self) -> Xy {
        let above = if self.drive_side == WellSide::Rear { -RIGHT } else { UP };
        self.below().map_or(above, |below| below.aside())
    }

    /// The top of the car's rails: as the clearances have it, else as far as the head of the well allows.
    pub fn rail_top(&self) -> f64 {
        let (levels, lift) = (&self.levels, self.lift);
        let machine = self.machine().filter(|_| self.room.is_none());
        let typical = machine.map_or(levels.ceiling - 50.0, |machine| machine.base);
        let typical = self.under_head_pulleys().map_or(typical, |under| under - 30.0);
        let length = stated(&lift.car.rails.length).map_or(typical, |length| levels.floor + length);
        let guided = stated(&lift.clearances.guided_travel);
        guided.map_or(length.min(typical), |guided| levels.travel + levels.car.shoes + guided)
    }
}

impl Scene {
    /// The sheave and its deflectors over the falls to car and counterweight, and what carries them.
    pub(super) fn machine(&mut self, lift: &Arrangement, [car, weight]: [Station; 2]) {
        let Some(machine) = lift.machine() else { return };
        let (sheave, [before, after]) = (machine.sheave, machine.deflectors);
        let Wheel { centre, along, width, height, .. } = sheave;
        for (fall, rim) in
            [(car, before.unwrap_or(sheave).rim(-1.0)), (weight, after.unwrap_or(sheave).rim(1.0))]
        {
            self.rope(fall, rim);
            self.hole(lift, rim.0, width + 70.0);
        }
        let wheels: Vec<Wheel> = [before, Some(sheave), after].into_iter().flatten().collect();
        for pair in wheels.windows(2) {
            let [from, to] = [pair[0], pair[1]]
                .map(|wheel| (xy((wheel.centre - centre).dot(along), wheel.height), wheel.radius));
            let [from, to] = tangent(from, to).map(|point| (centre + along * point.x, point.y));
            self.rope(from, to);
        }
        self.wheel(Item::Sheave, Ink::PaleBlue, sheave);
        // The sheave is pulled towards a lone deflector, and the deflector towards the sheave.
        let pull = if after.is_some() { along } else { -along };
        let at = (centre, height);
        self.bearings.push(Bearing { load: "sheave_shaft", at, acts: Acts::Slanted(pull) });
        for wheel in before.into_iter().chain(after) {
            self.deflector(lift, &machine, wheel);
            let at = (wheel.centre, wheel.height);
            self.bearings.push(Bearing { load: "deflector_shaft", at, acts: Acts::Slanted(-pull) });
        }
        self.motor(lift, &machine);
        let middle = car.0.towards(weight.0, 0.5);
        let floor =
            lift.room_above().map(|room| room.floor + lift.machine_beam_height().unwrap_or(0.0));
        floor.into_iter().for_each(|floor| self.bedplate(&machine, floor));
        let base = floor.unwrap_or(machine.base);
        self.bears("machine_support", (lift.on_its_beam(Borne::Machine, middle), base));
    }

    fn deflector(&mut self, lift: &Arrangement, machine: &Machine, wheel: Wheel) {
        self.wheel(Item::Deflector, Ink::PaleBlue, wheel);
        let axes = Axes { origin: wheel.centre, ..machine.axes };
        let hanger = axes.area(both(60.0), [machine.near() - 13.0, machine.near()]);
        let foot = wheel.height - 60.0;
        self.block(Item::Support, Ink::Pale, hanger, [foot, machine.base.max(foot + 120.0)]);
        if lift.room_above().is_some_and(|room| wheel.height - wheel.radius < room.floor + 20.0) {
            let well = axes.area(both(wheel.radius + 50.0), both(wheel.width / 2.0 + 35.0));
            self.pierce(lift, Rect::holding(well));
        }
    }

    pub(super) fn motor(&mut self, lift: &Arrangement, machine: &Machine) {
        let &Machine { sheave, axes, body, length, base, falls, .. } = machine;
        let near = machine.near();
        let drum = |from: f64, width: f64, radius: f64| Wheel {
            centre: axes.at(0.0, from + width / 2.0),
            radius,
            width,
            ..sheave
        };
        self.wheel(Item::Machine, Ink::Steel, drum(near, length, body));
        self.wheel(Item::Machine, Ink::Pale, drum(near + length, 110.0, body * 0.75));
        let foot = axes.area(both(body * 0.9), [near, near + length]);
        self.block(Item::Machine, Ink::Steel, foot, [base, sheave.height - body * 0.6]);
        if lift.room.is_none() {
            return;
        }
        // A geared machine's motor lies over the longer end of the bedplate.
        let (way, middle) = ((falls[0] + falls[1]).signum(), near + length / 2.0);
        for (from, width, radius) in [(0.0, 140.0, body * 0.62), (140.0, 380.0, body * 0.55)] {
            let centre = axes.at(way * (body + from + width / 2.0), middle);
            let (height, radius) = (base + body * 0.62 + 30.0, radius.min(230.0));
            let motor = Wheel { centre, height, along: axes.out, radius, width };
            self.wheel(Item::Machine, Ink::Pale, motor);
        }
    }

    /// Two beams on four legs, which stand on dampers.
    fn bedplate(&mut self, machine: &Machine, floor: f64) {
        let (axes, top, [ends, [front, far]]) = (machine.axes, machine.base, machine.frame());
        let under = (top - SUPPORT).max(floor + 40.0);
        for beam in [[machine.near(), machine.near() + 100.0], [far - 100.0, far]] {
            self.block(Item::Support, Ink::Pale, axes.area(ends, beam), [under, top]);
        }
        for end in [[ends[0], ends[0] + 100.0], [ends[1] - 100.0, ends[1]]] {
            self.block(Item::Support, Ink::Pale, axes.area(end, [front, far]), [under, top - 1.0]);
            for side in [[front, front + 100.0], [far - 100.0, far]] {
                self.block(Item::Support, Ink::Pale, axes.area(end, side), [floor + 40.0, under]);
                self.block(Item::Support, Ink::Steel, axes.area(end, side), [floor, floor + 40.0]);
            }
        }
    }
}
