//! The solids of the guide rails and their brackets.

use super::arrangement::Arrangement;
use super::guides::{Guides, Tee};
use super::item::Item;
use super::scene::{Acts, Bearing, Scene};
use super::{Axes, both, outward, reach, stated_or};
use crate::drawing::paper::{Ink, Rect, UP, Xy};

impl Arrangement<'_> {
    /// The car's rails and the counterweight's, each with the height at which they end.
    pub fn rail_sets(&self) -> Vec<(Item, &Guides, f64)> {
        let weight =
            self.weight.iter().map(|it| (Item::WeightRail, &it.guides, self.weight_rail_top()));
        [(Item::CarRail, &self.guides, self.rail_top())].into_iter().chain(weight).collect()
    }

    /// The heights of a set's brackets: at the greatest spacing, and one more near the rails' end.
    pub fn brackets(&self, guides: &Guides, top: f64) -> Vec<f64> {
        let first = self.levels.floor + stated_or(&self.lift.layout.first_bracket, 500.0);
        let highest = ((top - 100.0).min(self.head_underside() - 60.0) / 10.0).floor() * 10.0;
        let all = (0..).map(|index| first + f64::from(index) * guides.spacing);
        let mut heights: Vec<f64> = all.take_while(|height| *height <= highest).collect();
        if heights.last().is_some_and(|last| highest - last > 400.0) {
            heights.push(highest);
        }
        heights
    }
}

impl Scene {
    /// All rails, with their brackets at `only` one height if that is given.
    pub(super) fn guides(&mut self, lift: &Arrangement, only: Option<f64>) {
        for (item, guides, top) in lift.rail_sets() {
            let [foot, across, along] = match item {
                Item::CarRail => ["car_rail", "car_bracket.force_x", "car_bracket.force_y"],
                _ => [
                    "counterweight_rail",
                    "counterweight_bracket.force_x",
                    "counterweight_bracket.force_y",
                ],
            };
            let brackets = only.map_or_else(|| lift.brackets(guides, top), |height| vec![height]);
            for rail in guides.rails() {
                self.rail(item, rail, guides.tee, [lift.levels.floor, top]);
                self.bears(foot, (rail.at(0.0, guides.tee.height / 2.0), lift.levels.floor));
                for height in &brackets {
                    self.bracket(lift, guides, rail, [height - 40.0, height + 40.0]);
                }
            }
            brackets.iter().for_each(|&height| self.dividing_beams(lift, height));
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

    /// A channel around a rail's blade, `half` wide each way, whose web is `web` thick.
    pub(super) fn clasp(
        &mut self,
        (item, ink): (Item, Ink),
        (rail, tee): (Axes, Tee),
        [half, web]: [f64; 2],
        heights: [f64; 2],
    ) {
        let slot = tee.blade.max(tee.neck) / 2.0 + 1.0;
        self.block(item, ink, rail.area(both(half), [-web.max(3.0), -1.0]), heights);
        for way in [-1.0, 1.0] {
            let cheek = rail.area([way * slot, way * half], [-1.0, tee.height * 0.42]);
            self.block(item, ink, cheek, heights);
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
            let root = back - guides.tee.foot;
            plate(rail.area([way * half, way * (half + 22.0)], [root, back]));
            plate(rail.area([way * (half - 12.0), way * (half + 22.0)], [root - 8.0, root]));
        }
        let to_wall = |way: Xy| reach(lift.well, rail.origin, way);
        if let Some(wall) = guides.wall {
            let way = wall.dot(rail.along());
            let end = way * to_wall(wall);
            plate(rail.area([-way * (half + 22.0), end], [back, back + 30.0]));
            plate(rail.area([end - way * 14.0, end], [back + 30.0, back + 140.0]));
            return;
        }
        let end = to_wall(rail.out).max(back);
        let behind = Rect::holding(rail.area(both(half + 90.0), [back, end]));
        match lift.weight.as_ref().filter(|weight| weight.area().meets(behind)) {
            // A bridge carries the rail around the counterweight.
            Some(weight) => {
                let around = weight.guides.area().grown(30.0);
                let ends =
                    around.range(rail.along()).map(|end| end - rail.origin.dot(rail.along()));
                let face = -reach(weight.area(), rail.origin, -rail.out);
                let web = back + (face - back - 18.0).clamp(5.0, 30.0);
                plate(rail.area(ends, [back, web]));
                plate(rail.area([ends[0], ends[0] + 30.0], [web, end]));
                plate(rail.area([ends[1] - 30.0, ends[1]], [web, end]));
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
