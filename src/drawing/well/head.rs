//! The steel at the head of the well: beams in their pockets, a bedplate on the rails, and the rope ends.

use super::arrangement::Arrangement;
use super::beams::Beam;
use super::item::Item;
use super::machine::SUPPORT;
use super::scene::{Scene, Space, Station, Wheel};
use super::sizes::{pulley_width, roping};
use super::{Axes, both, outward, reach, stated};
use crate::drawing::paper::{Ink, Rect, Xy};
use crate::project::{Borne, PulleyPlace, WellSide};

/// How far a beam runs on beyond the middle of its support.
const SEAT: f64 = 60.0;

impl Scene {
    pub(super) fn beams(&mut self, lift: &Arrangement) {
        for beam in lift.beams() {
            if beam.index.is_none() && !beam.rests_on_walls {
                self.bedplate_on_rails(lift, &beam);
                continue;
            }
            let [from, to] = lift.well.range(beam.along);
            let ends = match beam.rests_on_walls || lift.room_above().is_some() {
                true => [beam.ends[0] - SEAT, beam.ends[1] + SEAT],
                false => [beam.ends[0].max(from), beam.ends[1].min(to)],
            };
            for &line in &beam.lines {
                let plan = beam.section(line, ends, 0.0).corners();
                self.block(Item::Beam, Ink::Pale, plan, beam.heights);
            }
            if beam.rests_on_walls && lift.room_above().is_none() {
                self.pocket(lift, &beam, [ends[0] - 20.0, from]);
                self.pocket(lift, &beam, [to, ends[1] + 20.0]);
            }
        }
    }

    fn pocket(&mut self, lift: &Arrangement, beam: &Beam, depth: [f64; 2]) {
        let sections = beam.lines.iter().map(|&line| beam.section(line, depth, 40.0));
        let Some(plan) = sections.reduce(Rect::union) else { return };
        let top = (beam.heights[1] + 60.0).min(lift.levels.ceiling);
        let pocket = Space { plan, heights: [beam.heights[0], top] };
        self.openings.push(pocket);
        self.pockets.push(pocket);
        self.block(Item::Pocket, Ink::White, plan.corners(), pocket.heights);
    }

    /// The calculation shares the machine between the car's rails. So its seat is clamped to the nearer one,
    /// and a tie joins the heads of both, as high over the car as the clearances have it.
    fn bedplate_on_rails(&mut self, lift: &Arrangement, beam: &Beam) {
        let (guides, levels) = (&lift.guides, &lift.levels);
        let mut steel =
            |plan: [Xy; 4], heights| self.block(Item::Support, Ink::Pale, plan, heights);
        steel(beam.section(beam.lines[0], beam.ends, 0.0).corners(), beam.heights);
        let stated = stated(&lift.lift.shaft.ceiling).map(|height| levels.travel + height);
        let under = stated.unwrap_or(f64::MAX).min(levels.ceiling - 100.0);
        let (tie, half) = ([under, under + 80.0], guides.tee.width / 2.0);
        steel(
            Axes { origin: guides.centre, out: guides.along }
                .area(both(30.0), both(guides.gauge / 2.0)),
            tie,
        );
        for rail in guides.rails() {
            let head = lift.rail_top();
            steel(rail.area(both(half), [0.0, guides.tee.height]), [head, tie[1].max(head + 10.0)]);
            let seat = (beam.at(0.0) - rail.origin).dot(rail.out);
            if beam.along.dot(guides.along) == 0.0 && seat > 0.0 {
                let clamp = [beam.heights[0].min(head - 55.0), beam.heights[1]];
                steel(
                    rail.area(both(half), [guides.tee.height, seat.max(guides.tee.height + 20.0)]),
                    clamp,
                );
            }
        }
        if beam.along.dot(guides.along) != 0.0 {
            // A machine behind the car hangs from two arms.
            for end in [beam.ends[0] + 100.0, beam.ends[1] - 100.0] {
                let from = beam.along * end + beam.across() * guides.centre.dot(beam.across());
                steel(Rect::holding([from, beam.at(end)]).grown(25.0).corners(), tie);
                steel(
                    Rect::holding([beam.at(end)]).grown(25.0).corners(),
                    [beam.heights[1], tie[0]],
                );
            }
        }
    }

    /// What holds a fall that does not lead to the machine. Above 2:1 it passes a pulley first.
    pub(super) fn rope_end(&mut self, lift: &Arrangement, load: Borne, fall: Station) {
        let is_car = load == Borne::CarRopeAnchor;
        let beams = lift.beams();
        let beam = beams.iter().find(|beam| beam.carries.contains(&load));
        let [under, top] = beam.map_or_else(|| lift.rope_end_heights(fall.0), |beam| beam.heights);
        let holder = match beam {
            Some(beam) => beam.at(fall.0.dot(beam.along)),
            None if lift.room_above().is_some() => fall.0,
            None => lift.nearest_wall(fall.0),
        };
        let inside = lift.room_above().map_or(lift.well, |room| room.plan);
        let plate = Rect::holding([fall.0, holder]).grown(50.0);
        self.block(
            Item::Anchor,
            Ink::Pale,
            plate.common(inside).unwrap_or(plate).corners(),
            [under, top],
        );
        self.rope(fall, (fall.0, under));
        self.hole(lift, fall.0, 120.0);
        let end = if lift.room_above().is_some() {
            top + 120.0
        } else {
            (top + 120.0).min(lift.levels.ceiling - 5.0)
        };
        if roping(lift.lift).is_multiple_of(2) {
            self.post(Item::Anchor, Ink::Steel, fall.0, 70.0, [top, end]);
            let name = if is_car { "car_rope_anchor" } else { "counterweight_rope_anchor" };
            self.bears(name, (lift.on_its_beam(load, fall.0), end));
        }
        if roping(lift.lift) > 2 {
            let (place, name) = match is_car {
                true => (PulleyPlace::Car, "car_fall_pulley"),
                false => (PulleyPlace::Counterweight, "counterweight_fall_pulley"),
            };
            let (radius, width) = (lift.pulley_radius(place), pulley_width(lift.lift));
            let along = if is_car { lift.guides.along } else { outward(lift.drive_side).left() };
            let height = under.min(lift.levels.ceiling) - radius - 10.0;
            self.wheel(
                Item::Pulley,
                Ink::PaleBlue,
                Wheel { centre: fall.0, height, along, radius, width },
            );
            self.bears(name, (fall.0, height));
        }
    }
}

impl Arrangement<'_> {
    /// Of a rope end that no stated beam carries.
    fn rope_end_heights(&self, at: Xy) -> [f64; 2] {
        let is_near = |plan: Rect| plan.grown(300.0).holds(Rect::holding([at]));
        let top = match (self.room_above(), self.machine()) {
            (Some(room), _) => room.floor + 100.0,
            (None, Some(machine)) if !self.is_room_beside() && is_near(machine.plan()) => {
                machine.base
            }
            _ => self.high_top(SUPPORT),
        };
        [top - if self.room_above().is_some() { 100.0 } else { SUPPORT }, top]
    }

    fn nearest_wall(&self, point: Xy) -> Xy {
        let ways = WellSide::ALL.iter().map(|side| outward(*side));
        let steps = ways.map(|way| way * reach(self.well, point, way));
        point + steps.min_by(|a, b| a.length().total_cmp(&b.length())).unwrap_or_default()
    }
}
