//! The solids of a machine below: head pulleys, rising ropes, duct and foundation.

use super::Axes;
use super::arrangement::Arrangement;
use super::below::{Below, SLAB};
use super::item::Item;
use super::room::Room;
use super::scene::{Acts, Bearing, Scene, Space, Station, Wheel};
use crate::drawing::paper::{Ink, Rect};

const LOADS: [&str; 2] = ["car_head_pulley", "counterweight_head_pulley"];

impl Scene {
    /// The head pulleys over the falls to car and counterweight.
    pub(super) fn head_pulleys(&mut self, lift: &Arrangement, below: &Below, falls: [Station; 2]) {
        let sheave = below.sheave;
        for ((wheels, fall), load) in below.head.iter().zip(falls).zip(LOADS) {
            let (first, last) = (wheels[0], wheels[wheels.len() - 1]);
            self.rope(fall, first.rim(-1.0));
            if wheels.len() > 1 {
                let [from, to] = [first, last].map(|it| (it.centre, it.height + it.radius));
                self.rope(from, to);
            }
            for rope in [fall.0, last.rim(1.0).0] {
                self.hole(lift, rope, sheave.width + 70.0);
            }
            for (wheel, way) in wheels.iter().zip([1.0, -1.0]) {
                self.borne_pulley(lift, below, *wheel);
                let acts = Acts::Slanted(wheel.along * way);
                self.bearings.push(Bearing { load, at: (wheel.centre, wheel.height), acts });
            }
        }
        self.over_duct(lift, below);
    }

    /// The machine on its foundation, and the ropes that come down to it.
    pub(super) fn machine_below(&mut self, lift: &Arrangement, below: &Below) {
        let (Some(machine), sheave) = (lift.machine(), below.sheave) else { return };
        for leaves in below.head.iter().filter_map(|wheels| Some(wheels.last()?.rim(1.0))) {
            self.rope(leaves, (leaves.0, sheave.height));
        }
        self.wheel(Item::Sheave, Ink::PaleBlue, sheave);
        self.motor(lift, &machine);
        let axes = Axes { origin: sheave.centre, out: below.aside() };
        let (near, reach) = (sheave.width / 2.0 + 15.0, sheave.radius * 0.75);
        let ends = [-reach, reach + 520.0].map(|end| end * axes.along().dot(sheave.along));
        let foundation = axes.area(ends, [near, near + 480.0]);
        self.block(Item::Support, Ink::Pale, foundation, [below.floor, machine.base]);
        let anchors = (axes.at((ends[0] + ends[1]) / 2.0, near + 240.0), below.floor);
        self.bearings.extend([
            Bearing { load: "sheave_shaft", at: (sheave.centre, sheave.height), acts: Acts::Up },
            Bearing { load: "machine_uplift", at: anchors, acts: Acts::Up },
            Bearing { load: "machine_shear", at: anchors, acts: Acts::Level(sheave.along) },
        ]);
    }

    /// With a bearing block on each side.
    fn borne_pulley(&mut self, lift: &Arrangement, below: &Below, wheel: Wheel) {
        self.wheel(Item::Deflector, Ink::PaleBlue, wheel);
        let (out, aside) = (below.sheave.along.abs(), below.aside().abs());
        let foot = lift.pulley_room_floor().map_or(below.seat, |it| it + lift.head_beam_height());
        for (face, way) in below.breadth().into_iter().zip([-1.0, 1.0]) {
            let corner = |along: f64, off: f64| {
                out * (wheel.centre.dot(out) + along) + aside * (face + way * off)
            };
            let block = Rect::holding([corner(-55.0, 0.0), corner(55.0, 60.0)]);
            self.block(Item::Support, Ink::Pale, block.corners(), [foot, wheel.height + 45.0]);
        }
    }

    /// The beams that carry the outer pulleys and, in the headroom, the way through the wall.
    fn over_duct(&mut self, lift: &Arrangement, below: &Below) {
        let (out, aside, floor) =
            (below.sheave.along, below.aside().abs(), lift.pulley_room_floor());
        let (height, [from, to]) = (lift.head_beam_height(), below.duct.range(out));
        let top = floor.map_or(below.seat, |floor| floor + height);
        let strip = |ends: [f64; 2], [near, far]: [f64; 2]| {
            Rect::holding([out * ends[0] + aside * near, out * ends[1] + aside * far])
        };
        let (beams, [low, high]) = (lift.head_beams(below), below.breadth());
        let lengthwise = beams.iter().filter(|beam| beam.along == out.abs());
        let reached = lengthwise.flat_map(|beam| beam.ends.map(|end| end * out.dot(out.abs())));
        let start = reached.fold(from - lift.wall, f64::max);
        for sides in
            [[low - 80.0, low], [high, high + 80.0]].into_iter().filter(|_| start < to - 200.0)
        {
            self.block(
                Item::Beam,
                Ink::Pale,
                strip([start, to], sides).corners(),
                [top - height, top],
            );
        }
        if let Some(under) = lift.under_head_pulleys() {
            let plan = strip([from - lift.wall, from], below.duct.range(aside));
            self.openings.push(Space { plan, heights: [under - 20.0, lift.levels.ceiling] });
        }
    }

    /// The duct from the machine's room up to the head, and any pulley room.
    pub(super) fn duct(&mut self, lift: &Arrangement, below: &Below, room: &Room) {
        let (bottom, ceiling) = (room.ceiling + SLAB, lift.levels.ceiling);
        if bottom < ceiling {
            self.shell(below.duct, lift.wall, [room.ceiling, bottom, ceiling, lift.top()]);
            self.openings.push(Space { plan: below.duct, heights: [room.ceiling, bottom] });
        }
        if let Some(above) = lift.room_above() {
            let heights = [above.slab, above.floor, above.ceiling, above.ceiling + SLAB];
            self.shell(above.plan, lift.wall, heights);
            for beam in lift.head_beams(below) {
                let ends = [beam.ends[0] - 80.0, beam.ends[1] + 80.0];
                let plans = beam.lines.iter().map(|line| beam.section(*line, ends, 40.0));
                self.openings.extend(plans.map(|plan| Space { plan, heights: beam.heights }));
            }
        }
    }
}
