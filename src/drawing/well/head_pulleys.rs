//! Where the head pulleys of a machine below stand, and the beams under them.
//!
//! The project gives the rise and the sizes of the wheels. The rest is typical: the ropes cross the
//! drive's wall in the head, and come down behind it in a duct to the machine's room.

use super::arrangement::Arrangement;
use super::beams::{Beam, direction};
use super::below::{Below, SLAB};
use super::machine::SUPPORT;
use super::room::Room;
use super::scene::Wheel;
use super::sizes::{pulley_width, pulleys_at, sheave_radius};
use super::{Axes, both, outward, reach, stated, stated_or};
use crate::drawing::paper::{Rect, Xy, xy};
use crate::project::{BeamRest, Borne, PulleyPlace, Support, WellSide};

const PLACES: [PulleyPlace; 2] =
    [PulleyPlace::DeflectorCarSide, PulleyPlace::DeflectorCounterweightSide];
/// How far the ropes that come from further away pass over the other side's pulleys.
const STAGGER: f64 = 80.0;

fn bears_pulleys(keys: &Support) -> bool {
    let is_pulley = |of| matches!(of, Borne::CarHeadPulleys | Borne::CounterweightHeadPulleys);
    keys.loads.iter().any(|load| is_pulley(*load.of))
}

impl Arrangement<'_> {
    pub fn below(&self) -> Option<Below> {
        let lift = self.lift;
        let weight = self.weight.as_ref().filter(|_| lift.drive.machine.is_below())?;
        let (falls, out, width) = (self.falls(weight), self.towards_room(), pulley_width(lift));
        let (falls, radius) = ([falls.car[1], falls.weight[1]], sheave_radius(lift));
        let radii = PLACES.map(|place| self.pulley_radius(place));
        let near = usize::from(falls[1].dot(out) >= falls[0].dot(out));

        // The nearer fall's ropes come down first, behind one pulley if that reaches beyond the wall.
        let axes = Axes { origin: falls[near], out };
        let beyond = reach(self.well, axes.origin, out) + self.wall;
        let is_single = pulleys_at(lift, PLACES[near]).0 < 2 && 2.0 * radii[near] >= beyond + 40.0;
        let first = match is_single {
            true => 2.0 * radii[near],
            false => (4.0 * radii[near] + 40.0).max(beyond + 70.0),
        };
        let (seat, top) = self.head_heights(out, radii[0].max(radii[1]));
        let head = [0, 1].map(|side| {
            let (further, higher) = if side == near { (0.0, 0.0) } else { (2.0 * radius, STAGGER) };
            let (fall, strand, radius) = (falls[side], axes.at(0.0, first + further), radii[side]);
            let (along, height) = ((strand - fall).unit(), top + higher - radius);
            let centres = [fall + along * radius, strand - along * radius].into_iter();
            let centres = centres.take(if side == near && is_single { 1 } else { 2 });
            centres.map(|centre| Wheel { centre, height, along, radius, width }).collect::<Vec<_>>()
        });

        let keys = lift.layout.machine_room.as_ref();
        let top = keys.and_then(|keys| stated(&keys.rotating_height));
        let axle = top.map_or(radius + 390.0, |top| (top - radius).max(radius + 40.0));
        let level = head[0][0].height.min(head[1][0].height);
        let height =
            stated(&lift.drive.machine.rise).map_or(self.levels.floor + axle, |it| level - it);
        let centre = axes.at(0.0, first + radius);
        // It is wide enough for the sections of the well to pass through it.
        let middle = (self.car.centre() - axes.origin).dot(axes.along());
        let half = self.car.size().dot(out.left().abs()) * 0.3 + 60.0;
        let breadth = [(middle - half).min(-300.0), (middle + half).max(300.0)];
        Some(Below {
            head,
            sheave: Wheel { centre, height, along: out, radius, width },
            duct: Rect::holding(axes.area(breadth, [beyond, first + 2.0 * radius + 120.0])),
            seat,
            floor: height - axle,
        })
    }

    /// Towards the wall behind which the project puts the machine's room, else the counterweight's.
    fn towards_room(&self) -> Xy {
        let placed = self.lift.layout.machine_room.as_ref().and_then(|keys| {
            let min = -xy(stated(&keys.well_from_left)?, stated(&keys.well_from_front)?);
            let room = Rect { min, max: min + xy(stated(&keys.width)?, stated(&keys.depth)?) };
            let mut ways = WellSide::ALL.iter().map(|side| outward(*side));
            ways.find(|way| room.range(*way)[0] >= self.well.range(*way)[1])
        });
        placed.unwrap_or(outward(self.drive_side))
    }

    pub(super) fn head_beam_height(&self) -> f64 {
        let heights = self.supports().iter().map(|keys| stated_or(&keys.section.height, SUPPORT));
        heights.fold(SUPPORT, f64::max)
    }

    /// The top of the beams, and that of the lower side's pulleys. These hang between beams that run their way.
    fn head_heights(&self, out: Xy, radius: f64) -> (f64, f64) {
        let crosses = |keys: &Support| direction(keys).dot(out) == 0.0;
        let is_crossed = self.supports().iter().any(crosses);
        let over_seat = if is_crossed { 2.0 * radius + 20.0 } else { radius + 70.0 };
        let seat = match self.pulley_room_floor() {
            Some(floor) => floor + self.head_beam_height().max(2.0 * radius + 50.0 - over_seat),
            None => self.levels.ceiling - 60.0 - STAGGER - over_seat,
        };
        (seat, seat + over_seat)
    }

    pub(super) fn pulley_room_floor(&self) -> Option<f64> {
        let keys = self.lift.layout.pulley_room.as_ref()?;
        Some(self.levels.ceiling + stated_or(&keys.floor_thickness, SLAB))
    }

    /// Over the well and the duct. It has no door in the drawings.
    pub(super) fn place_pulley_room(&self) -> Option<Room> {
        let (plan, floor) = (self.well.union(self.below()?.duct), self.pulley_room_floor()?);
        let height = stated_or(&self.lift.layout.pulley_room.as_ref()?.height, 1500.0);
        let door = Axes { origin: plan.min, out: outward(WellSide::Front) };
        let (slab, ceiling) = (self.levels.ceiling, floor + height);
        Some(Room { plan, slab, floor, ceiling, door, door_size: [0.0; 2] })
    }

    /// The underside of the pulleys and their beams, where they take from the headroom.
    pub(super) fn under_head_pulleys(&self) -> Option<f64> {
        let below = self.below().filter(|_| self.pulley_room_floor().is_none())?;
        let rims = below.wheels().map(|wheel| wheel.height - wheel.radius);
        Some(rims.fold(below.seat - self.head_beam_height(), f64::min))
    }

    /// The stated beams, and a typical pair if none of them carries the pulleys.
    pub(super) fn head_beams(&self, below: &Below) -> Vec<Beam> {
        let (out, seat) = (below.sheave.along.abs(), below.seat);
        let falls = self.weight.as_ref().map(|weight| self.falls(weight));
        let straddling = |[low, high]: [f64; 2], width: f64, count: usize| {
            let line = |index: usize| {
                let off = width * ((index / 2) as f64 + 0.5);
                if index.is_multiple_of(2) { high + off } else { low - off }
            };
            (0..count).map(line).collect::<Vec<_>>()
        };
        let stated_beam = |(index, keys): (usize, &Support)| {
            let along = direction(keys);
            let height = stated_or(&keys.section.height, SUPPORT);
            let width = stated_or(&keys.section.width, height * 0.6);
            let load = match (keys.loads.first().map(|load| *load.of), &falls) {
                (Some(Borne::CarHeadPulleys), _) => below.head[0][0].centre,
                (Some(Borne::CounterweightHeadPulleys), _) => below.head[1][0].centre,
                (Some(Borne::CarRopeAnchor), Some(falls)) => falls.car[0],
                (Some(Borne::CounterweightRopeAnchor), Some(falls)) => falls.weight[0],
                _ => self.well.centre(),
            };
            let between = match along == out && bears_pulleys(keys) {
                true => below.breadth(),
                false => both(40.0).map(|side| load.dot(along.left().abs()) + side),
            };
            let top = self.pulley_room_floor().map_or(seat, |floor| floor + height);
            Beam {
                index: Some(index),
                along,
                ends: self.beam_ends(along, stated(&keys.span)),
                lines: straddling(between, width, keys.count.count()),
                width,
                heights: [top - height, top],
                rests_on_walls: *keys.rests_on == BeamRest::Walls,
                carries: keys.loads.iter().map(|load| *load.of).collect(),
            }
        };
        let mut beams: Vec<Beam> = self.supports().iter().enumerate().map(stated_beam).collect();
        // A beam that is longer than the well reaches on over the duct.
        let (way, least) = (below.sheave.along.dot(out), self.beam_ends(out, None));
        for beam in beams.iter_mut().filter(|beam| beam.along == out) {
            let spare = ((beam.ends[1] - beam.ends[0]) - (least[1] - least[0])).max(0.0);
            beam.ends = beam.ends.map(|end| end + way * spare / 2.0);
        }
        if !self.supports().iter().any(bears_pulleys) {
            let under = self.pulley_room_floor().unwrap_or(seat - SUPPORT);
            beams.push(Beam {
                index: None,
                along: out,
                ends: least,
                lines: straddling(below.breadth(), 80.0, 2),
                width: 80.0,
                heights: [under, seat],
                rests_on_walls: true,
                carries: vec![Borne::CarHeadPulleys, Borne::CounterweightHeadPulleys],
            });
        }
        beams
    }
}
