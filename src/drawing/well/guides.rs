//! Guide rails and their brackets.

use super::arrangement::{Arrangement, CAR_WALL};
use super::item::Item;
use super::levels::Levels;
use super::scene::{Acts, Bearing, Scene};
use super::{Axes, both, outward, reach, stated, stated_or};
use crate::drawing::paper::{Ink, Rect, UP, Xy};
use crate::project::{Profile, Rails};

/// The section of a T rail.
#[derive(Clone, Copy)]
pub struct Tee {
    pub width: f64,
    pub height: f64,
    pub blade: f64,
    pub neck: f64,
    pub foot: f64,
}

impl Tee {
    pub fn of(profile: &Profile) -> Self {
        let width = stated_or(
            &profile.foot_width,
            profile.area.si.map_or(75.0, |area| area.sqrt() * 2250.0),
        );
        let neck = stated_or(&profile.neck, width * 0.11);
        let height = stated_or(&profile.height, width * 0.8);
        let foot = stated_or(&profile.foot_thickness, width * 0.11).min(height * 0.4);
        Self { width, height, blade: stated_or(&profile.blade, neck.max(width * 0.16)), neck, foot }
    }
}

/// The rails of one body.
#[derive(Clone, Copy)]
pub struct Guides {
    /// Midway between the rails.
    pub centre: Xy,
    pub along: Xy,
    pub gauge: f64,
    pub tee: Tee,
    pub pairs: usize,
    pub spacing: f64,
    /// The direction of the one wall that carries both rails; none if each has its own.
    pub wall: Option<Xy>,
}

impl Guides {
    /// A stated gauge is used only if the body, `between` wide, has room in it.
    pub(super) fn new(
        rails: &Rails,
        centre: Xy,
        along: Xy,
        between: f64,
        wall: Option<Xy>,
    ) -> Self {
        let typical = between + if wall.is_some() { 40.0 } else { 2.0 * CAR_WALL + 60.0 };
        Self {
            centre,
            along,
            gauge: stated(&rails.gauge).filter(|gauge| *gauge >= between).unwrap_or(typical),
            tee: Tee::of(&rails.profile),
            pairs: if wall.is_some() { 1 } else { rails.count.count() / 2 },
            spacing: stated_or(&rails.bracket_spacing, 2500.0),
            wall,
        }
    }

    /// The middle of each pair of rails.
    pub fn middles(&self) -> Vec<Xy> {
        spread(self.centre, self.along.left(), self.pairs, self.gauge * 0.8 / self.pairs as f64)
    }

    /// Each rail, from the tip of its blade out towards its foot.
    pub fn rails(&self) -> Vec<Axes> {
        let pair = |middle: Xy| {
            [-self.along, self.along]
                .map(|out| Axes { origin: middle + out * (self.gauge / 2.0), out })
        };
        self.middles().into_iter().flat_map(pair).collect()
    }

    pub fn area(&self) -> Rect {
        let outline = |rail: Axes| rail.area(both(self.tee.width / 2.0), [0.0, self.tee.height]);
        Rect::holding(self.rails().into_iter().flat_map(outline))
    }

    /// The height of every bracket.
    pub fn brackets(&self, levels: &Levels) -> Vec<f64> {
        let heights = (0..).map(|index| levels.floor + 500.0 + f64::from(index) * self.spacing);
        heights.take_while(|height| *height < levels.ceiling - 200.0).collect()
    }
}

/// Points at even steps on a line, centred.
pub fn spread(centre: Xy, along: Xy, count: usize, step: f64) -> Vec<Xy> {
    (0..count)
        .map(|index| centre + along * (step * (index as f64 - (count as f64 - 1.0) / 2.0)))
        .collect()
}

impl Scene {
    /// All rails, with their brackets at `only` one height if that is given.
    pub(super) fn guides(&mut self, lift: &Arrangement, only: Option<f64>) {
        let car = (
            Item::CarRail,
            &lift.guides,
            ["car_rail", "car_bracket.force_x", "car_bracket.force_y"],
        );
        let loads = [
            "counterweight_rail",
            "counterweight_bracket.force_x",
            "counterweight_bracket.force_y",
        ];
        let weight = lift.weight.iter().map(|weight| (Item::WeightRail, &weight.guides, loads));
        for (item, guides, [foot, across, along]) in [car].into_iter().chain(weight) {
            let brackets =
                only.map_or_else(|| guides.brackets(&lift.levels), |height| vec![height]);
            for rail in guides.rails() {
                self.rail(item, rail, guides.tee, [lift.levels.floor, lift.rail_top()]);
                self.bears(foot, (rail.at(0.0, guides.tee.height / 2.0), lift.levels.floor));
                for height in brackets.iter().filter(|height| **height < lift.rail_top()) {
                    self.bracket(lift, guides, rail, [height - 40.0, height + 40.0]);
                }
            }
            // The forces are drawn at the rail that has more room about it.
            let from_drive = |rail: &Axes| rail.out.dot(UP * 0.5 - outward(lift.drive_side));
            if let Some(rail) =
                guides.rails().into_iter().max_by(|a, b| from_drive(a).total_cmp(&from_drive(b)))
            {
                let at = (rail.at(0.0, guides.tee.height / 2.0), 0.0);
                for (load, way) in
                    [(across, guides.wall.unwrap_or(rail.along())), (along, rail.out)]
                {
                    self.bearings.push(Bearing { load, at, acts: Acts::Level(way) });
                }
            }
        }
    }

    fn rail(&mut self, item: Item, rail: Axes, tee: Tee, heights: [f64; 2]) {
        let (shoulder, root) = (tee.height * 0.52, tee.height - tee.foot);
        let pieces = [
            (tee.blade, [0.0, shoulder]),
            (tee.neck, [shoulder, root]),
            (tee.width, [root, tee.height]),
        ];
        for (thickness, out) in pieces {
            self.block(item, Ink::Dark, rail.area(both(thickness / 2.0), out), heights);
        }
    }

    fn bracket(&mut self, lift: &Arrangement, guides: &Guides, rail: Axes, heights: [f64; 2]) {
        let (half, back) = (guides.tee.width / 2.0, guides.tee.height);
        let mut plate = |plan: [Xy; 4]| self.block(Item::Bracket, Ink::Steel, plan, heights);
        for way in [-1.0, 1.0] {
            plate(rail.area(
                [way * (half - 12.0), way * (half + 22.0)],
                [back - guides.tee.foot - 12.0, back],
            ));
        }
        let to_wall = |way: Xy| reach(lift.well, rail.origin, way);
        if let Some(wall) = guides.wall {
            let way = wall.dot(rail.along());
            let end = way * to_wall(wall);
            plate(rail.area([-way * (half + 30.0), end], [back, back + 30.0]));
            plate(rail.area([end - way * 14.0, end], [back + 30.0, back + 140.0]));
            return;
        }
        let end = to_wall(rail.out).max(back);
        let behind = Rect::holding(rail.area(both(half + 30.0), [back, end]));
        match lift.weight.as_ref().filter(|weight| weight.area().meets(behind)) {
            // A bridge carries the rail around the counterweight.
            Some(weight) => {
                let around = weight.guides.area().grown(30.0);
                let ends =
                    around.range(rail.along()).map(|end| end - rail.origin.dot(rail.along()));
                plate(rail.area(ends, [back, back + 30.0]));
                plate(rail.area([ends[0], ends[0] + 30.0], [back + 30.0, end]));
                plate(rail.area([ends[1] - 30.0, ends[1]], [back + 30.0, end]));
            }
            None => {
                let web = (back + 14.0).min(end);
                plate(rail.area(both(half + 30.0), [back, web]));
                for way in [-1.0, 1.0] {
                    plate(rail.area([way * (half + 16.0), way * (half + 30.0)], [web, end]));
                }
                plate(rail.area(both(half + 90.0), [(end - 14.0).max(back), end]));
            }
        }
    }
}
