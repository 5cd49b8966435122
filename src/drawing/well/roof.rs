//! The balustrade, and the refuges on the car's roof and in the pit.

use super::arrangement::Arrangement;
use super::installation::{Installation, Site};
use super::item::Item;
use super::scene::{Part, Scene};
use super::{Axes, both, outward, reach, stated, worked, worked_point};
use crate::calc::place::{Area, fit};
use crate::drawing::paper::{Ink, ORIGIN, Rect};
use crate::project::{Refuge, WellSide};

/// The thickness of the balustrade's bars.
const BAR: f64 = 25.0;

impl Scene {
    /// Along each side without a door, with the car at level 0. It is broken where the sling passes.
    pub(super) fn balustrade(&mut self, lift: &Arrangement) {
        let (roof, Some(top)) = (lift.levels.car.roof, lift.levels.car.balustrade) else { return };
        let setback = worked(lift.results, "place.balustrade.setback").unwrap_or(lift.car_wall);
        let (line, car) = (lift.outer.grown(-setback), Scene::storey(lift, 0.0));
        let bar = BAR.min(setback.max(10.0));
        let sides = WellSide::ALL.iter().filter(|side| !lift.has_entrance(**side));
        for out in sides.map(|side| outward(*side)) {
            let axes = Axes { origin: line.centre() + out * reach(line, line.centre(), out), out };
            let [first, last] = both(reach(line, line.centre(), axes.along()));
            let rails = [top, (roof + top) / 2.0].map(|at| ([first, last], [at - BAR, at]));
            let posts = [[first, first + BAR], [last - BAR, last]].map(|post| (post, [roof, top]));
            for (along, heights) in rails.into_iter().chain(posts) {
                let is_met = |part: &&Part| {
                    matches!(part.item, Item::Sling | Item::Shoe | Item::Pulley | Item::DoorGear)
                        && part.heights[0] < heights[1]
                        && part.heights[1] > heights[0]
                };
                let mut pieces = vec![Rect::holding(axes.area(along, [0.0, bar]))];
                for part in car.parts.iter().filter(is_met) {
                    pieces = pieces.into_iter().flat_map(|it| it.without(part.plan())).collect();
                }
                for piece in pieces {
                    self.block(Item::Balustrade, Ink::White, piece.corners(), heights);
                }
            }
        }
    }
}

impl Arrangement<'_> {
    /// A refuge that was assessed: where the calculation has it if no typical part stands there, else beside that.
    /// `part` is that of the clearances in which it was worked.
    pub(super) fn refuge(
        &self,
        [name, part]: [&str; 2],
        keys: &Refuge,
        (floor, within): (f64, Rect),
        scene: &Scene,
    ) -> Option<Scene> {
        let height = worked(self.results, &format!("clearances.{part}.refuge_height"))?;
        let size = [stated(&keys.width)?, stated(&keys.depth)?];
        let heights = [floor, floor + height.max(1.0)];
        let stands = |part: &&Part| {
            !part.item.is_void()
                && part.heights[0] < heights[1] - 1.0
                && part.heights[1] > floor + 1.0
        };
        let obstacles: Vec<Rect> = scene.parts.iter().filter(stands).map(Part::plan).collect();
        let centre = self.beside_centre(name);
        let worked = centre.zip(worked_point(self.results, name, ["size_x", "size_y"]));
        let worked = worked.map(|(centre, size)| Rect::around(centre, size));
        let is_clear =
            |spot: &Rect| obstacles.iter().all(|it| it.common(spot.grown(-0.5)).is_none());
        let area = |it: &Rect| Area { min: [it.min.x, it.min.y], max: [it.max.x, it.max.y] };
        let beside = |within: Rect| {
            let near: Vec<Area> =
                obstacles.iter().filter(|it| it.meets(within)).map(area).collect();
            fit(area(&within), &near, size)
                .map(|it| Rect { min: it.min.into(), max: it.max.into() })
        };
        // One that fits nowhere is not drawn, and its check has failed.
        let plan = (worked.filter(is_clear))
            .or_else(|| beside(within.common(self.outer)?))
            .or_else(|| beside(within))
            .or(worked)?;
        let mut scene = Scene::default();
        scene.space(Item::Refuge, plan, heights);
        Some(scene)
    }
}

impl Installation {
    pub(super) fn refuges(&mut self, lift: &Arrangement, site: &mut Site) {
        let (levels, keys) = (&lift.levels, &lift.lift.clearances);
        let [low, high] = [levels.lowest, levels.highest].map(|car| self.whole(lift, car));
        let in_pit =
            lift.refuge(["pit_refuge", "pit"], &keys.pit_refuge, (levels.floor, lift.well), &low);
        if let Some(refuge) = in_pit {
            site.take(&refuge, false);
            self.fixed.append(&refuge, (ORIGIN, 0.0));
        }
        let roof = (levels.highest + levels.car.roof, lift.outer);
        if let Some(refuge) = lift.refuge(["roof_refuge", "top"], &keys.roof_refuge, roof, &high) {
            self.riding.append(&refuge, (ORIGIN, -levels.highest));
        }
        site.take(&self.riding, true);
    }
}
