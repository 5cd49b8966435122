//! Where the beams lie that carry the machine and the rope ends.
//!
//! The project gives a beam's section, its direction, its span and the places of its loads along it.
//! Across the well it is laid as near to its load as the ropes, the rails and the car allow.

use super::arrangement::Arrangement;
use super::falls::Falls;
use super::machine::{Machine, SUPPORT};
use super::sizes::pulley_width;
use super::{both, stated, stated_or};
use crate::drawing::paper::{ORIGIN, RIGHT, Rect, UP, Xy};
use crate::project::{BeamRest, Borne, Support, WellAxis};

pub struct Beam {
    /// Its place among the project's beams; none for a typical one.
    pub index: Option<usize>,
    pub along: Xy,
    /// The middles of its supports along it, and of its sections across it.
    pub ends: [f64; 2],
    pub lines: Vec<f64>,
    pub width: f64,
    pub heights: [f64; 2],
    pub rests_on_walls: bool,
    pub carries: Vec<Borne>,
}

impl Beam {
    pub fn across(&self) -> Xy {
        self.along.left().abs()
    }

    /// A point of the line midway between its sections.
    pub fn at(&self, along: f64) -> Xy {
        let middle = self.lines.iter().sum::<f64>() / self.lines.len() as f64;
        self.along * along + self.across() * middle
    }

    /// One of its sections between two places along it, grown at its sides.
    pub fn section(&self, line: f64, [from, to]: [f64; 2], margin: f64) -> Rect {
        let [near, far] = both(self.width / 2.0 + margin).map(|side| self.across() * (line + side));
        Rect::holding([self.along * from + near, self.along * to + far])
    }
}

pub(super) fn direction(keys: &Support) -> Xy {
    if *keys.along == WellAxis::Width { RIGHT } else { UP }
}

fn carries(keys: &Support, load: Borne) -> bool {
    keys.loads.iter().any(|own| *own.of == load)
}

impl Arrangement<'_> {
    pub(super) fn supports(&self) -> &[Support] {
        self.lift.drive.supports.as_deref().unwrap_or_default()
    }

    /// A beam lies equally far into each wall.
    pub(super) fn beam_ends(&self, along: Xy, span: Option<f64>) -> [f64; 2] {
        let span = span.unwrap_or(self.well.size().dot(along) + self.wall.min(200.0));
        both(span / 2.0).map(|end| self.well.centre().dot(along) + end)
    }

    /// Where along a direction the project puts the whole of a load on a beam from wall to wall.
    pub fn stated_place(&self, load: Borne, along: Xy) -> Option<f64> {
        let bridges =
            |keys: &&Support| direction(keys) == along && *keys.rests_on == BeamRest::Walls;
        self.supports().iter().filter(bridges).find_map(|keys| {
            let own = keys.loads.iter().find(|own| *own.of == load && own.share.si > 0.999)?;
            Some(self.beam_ends(along, Some(stated(&keys.span)?))[0] + stated(&own.at)?)
        })
    }

    /// A load's typical place, moved to where the calculation has it.
    pub(super) fn on_its_beam(&self, load: Borne, typical: Xy) -> Xy {
        let part = |way: Xy| way * self.stated_place(load, way).unwrap_or(typical.dot(way));
        part(RIGHT) + part(UP)
    }

    pub(super) fn machine_beam_height(&self) -> Option<f64> {
        let under = self.supports().iter().filter(|keys| carries(keys, Borne::Machine));
        under.map(|keys| stated_or(&keys.section.height, SUPPORT)).reduce(f64::max)
    }

    /// The underside of the lowest steel in the head of the well.
    pub fn head_underside(&self) -> f64 {
        let undersides = self.beams().into_iter().map(|beam| beam.heights[0]);
        let machine = self.machine().map(|machine| machine.base - SUPPORT);
        let in_well = undersides.chain(machine).filter(|_| self.room.is_none());
        in_well.chain(self.under_head_pulleys()).fold(self.levels.ceiling, f64::min)
    }

    /// The top of what carries a rope end far from the machine: above rails and car if there is room.
    pub(super) fn high_top(&self, height: f64) -> f64 {
        let ceiling = self.levels.ceiling;
        let car = self.levels.highest + self.levels.car.balustrade.unwrap_or(0.0);
        (ceiling - 260.0).max(self.rail_top().max(car) + 10.0 + height).min(ceiling - 60.0)
    }

    pub fn beams(&self) -> Vec<Beam> {
        if let Some(below) = self.below() {
            return self.head_beams(&below);
        }
        let Some((machine, weight)) = self.machine().zip(self.weight.as_ref()) else {
            return Vec::new();
        };
        let (falls, mut beams) = (self.falls(weight), Vec::new());
        let is_on_rails = self.lift.drive.machine.is_on_rails();
        if self.room.is_none() && (is_on_rails || self.machine_beam_height().is_none()) {
            let along = weight.axes.along().abs();
            let gap = (falls.weight[1] - falls.car[1]).dot(weight.axes.out);
            let ends = match is_on_rails {
                true => machine.plan().union(self.guides.area()).range(along),
                false => self.beam_ends(along, None),
            };
            let typical = Beam {
                index: None,
                along,
                ends,
                lines: vec![0.0],
                width: (gap - 100.0).clamp(60.0, 140.0),
                heights: [machine.base - SUPPORT, machine.base],
                rests_on_walls: !is_on_rails,
                carries: vec![Borne::Machine],
            };
            self.lay(typical, machine.sheave.centre, (&machine, &falls), &mut beams);
        }
        for (index, keys) in self.supports().iter().enumerate() {
            let load = match keys.loads.first().map(|load| *load.of) {
                _ if carries(keys, Borne::Machine) => machine.sheave.centre,
                Some(Borne::CarRopeAnchor | Borne::CarHeadPulleys) => falls.car[0],
                Some(Borne::Other) | None => self.well.centre(),
                Some(_) => falls.weight[0],
            };
            let beam = self.stated_beam(index, keys, &machine, load);
            self.lay(beam, load, (&machine, &falls), &mut beams);
        }
        beams
    }

    fn stated_beam(&self, index: usize, keys: &Support, machine: &Machine, load: Xy) -> Beam {
        let (along, height) = (direction(keys), stated_or(&keys.section.height, SUPPORT));
        let [from, to] = machine.plan().grown(120.0).range(along.left());
        let is_on_rails = self.lift.drive.machine.is_on_rails();
        let top = match self.room_above() {
            Some(room) => room.floor + height,
            None if !(from..to).contains(&load.dot(along.left())) => self.high_top(height),
            None => machine.base - if is_on_rails { SUPPORT + 10.0 } else { 0.0 },
        };
        Beam {
            index: Some(index),
            along,
            ends: self.beam_ends(along, stated(&keys.span)),
            lines: vec![0.0; keys.count.count()],
            width: stated_or(&keys.section.width, height * 0.6),
            heights: [top - height, top],
            rests_on_walls: *keys.rests_on == BeamRest::Walls,
            carries: keys.loads.iter().map(|load| *load.of).collect(),
        }
    }

    /// Finds each section of a beam its line, and adds the beam to the others.
    fn lay(
        &self,
        mut beam: Beam,
        load: Xy,
        (machine, falls): (&Machine, &Falls),
        all: &mut Vec<Beam>,
    ) {
        let (across, [under, top], half) = (beam.across(), beam.heights, beam.width / 2.0);
        let bundle = machine.axes.out.abs() * pulley_width(self.lift);
        let rims =
            [(falls.car[1], -1.0), (falls.weight[1], 1.0)].into_iter().zip(machine.deflectors);
        let ropes = rims.map(|((fall, side), deflector)| {
            let rim = deflector.unwrap_or(machine.sheave).rim(side).0;
            Rect::around(fall, bundle).union(Rect::around(rim, bundle)).grown(8.0)
        });
        let rails =
            self.guides.rails().into_iter().filter(|_| self.rail_top() > under).map(|rail| {
                Rect::holding(
                    rail.area(both(self.guides.tee.width / 2.0), [0.0, self.guides.tee.height]),
                )
            });
        let deflectors = machine.deflectors.iter().flatten().filter(|wheel| {
            wheel.height - wheel.radius < top && wheel.height + wheel.radius > under
        });
        let deflectors =
            deflectors.map(|wheel| Rect::holding([-1.0, 1.0].map(|side| wheel.rim(side).0)));
        let beside = all.iter().filter(|other| {
            other.along == beam.along && other.heights[0] < top && other.heights[1] > under
        });
        let beside = beside
            .flat_map(|other| other.lines.iter().map(|&line| other.section(line, other.ends, 0.0)));
        let mut taken: Vec<[f64; 2]> =
            ropes.chain(rails).chain(deflectors).chain(beside).map(|it| it.range(across)).collect();
        let car = &self.levels.car;
        let is_in_the_way =
            self.levels.highest + car.balustrade.unwrap_or(0.0).max(car.shoes) > under;
        let over_car =
            if is_in_the_way { self.outer } else { Rect::around(ORIGIN, ORIGIN) }.range(across);
        let within =
            self.room_above().map_or(self.well, |room| room.plan).grown(-half).range(across);
        let feet = Rect::holding(machine.feet()).range(across);
        let (count, is_under_feet) =
            (beam.lines.len(), self.room.is_some() && beam.carries.contains(&Borne::Machine));
        let together =
            nearest_free(load.dot(across), half * count as f64, &taken, over_car, within);
        let is_free = overlaps(together, half * count as f64, &taken) < 0.1;
        for (index, line) in beam.lines.iter_mut().enumerate() {
            let share = if count == 1 { 0.5 } else { index as f64 / (count - 1) as f64 };
            let middle = if is_free { together } else { load.dot(across) };
            let wanted = match is_under_feet {
                true => feet[0] + (feet[1] - feet[0]) * share,
                false => middle + (share - 0.5) * (count - 1) as f64 * beam.width,
            };
            *line = nearest_free(wanted, half, &taken, over_car, within);
            taken.push([*line - half, *line + half]);
        }
        all.push(beam);
    }
}

/// How much of some ranges a strip covers.
fn overlaps(middle: f64, half: f64, ranges: &[[f64; 2]]) -> f64 {
    ranges
        .iter()
        .map(|[from, to]| ((middle + half).min(*to) - (middle - half).max(*from)).max(0.0))
        .sum()
}

/// The middle of a strip, near a wanted one, that keeps off what is taken and if it can off the car.
fn nearest_free(
    wanted: f64,
    half: f64,
    taken: &[[f64; 2]],
    car: [f64; 2],
    within: [f64; 2],
) -> f64 {
    let cost = |at: &f64| {
        (at - wanted).abs()
            + 1000.0 * overlaps(*at, half, taken)
            + 20.0 * overlaps(*at, half, &[car])
    };
    let edges = taken.iter().chain([&car]).flat_map(|[from, to]| [from - half, to + half]);
    let stops = edges.chain([wanted]).map(|at| at.min(within[1]).max(within[0]));
    stops.min_by(|a, b| cost(a).total_cmp(&cost(b))).unwrap_or(wanted)
}
