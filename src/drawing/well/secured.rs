//! An end of the well as it is secured for work to EN 81-21: the car held back, and what folds unfolded.

use super::arrangement::Arrangement;
use super::installation::Installation;
use super::item::Item;
use super::scene::{Part, Scene};
use super::{stated, worked};
use crate::calc::place::{Area, fit};
use crate::drawing::paper::{Ink, ORIGIN, Rect};
use crate::project::StopKind;

/// The width of a typical prop under the car.
const PROP: f64 = 70.0;

pub struct Secured {
    /// Of the car's floor.
    pub level: f64,
    pub scene: Scene,
}

impl Installation {
    /// None if the headroom has neither a stop nor a balustrade that folds.
    pub fn secured_headroom(&self, lift: &Arrangement) -> Option<Secured> {
        let (levels, results) = (&lift.levels, lift.results);
        let overhead =
            stated(&lift.lift.shaft.ceiling).map_or(levels.ceiling, |it| levels.travel + it);
        let level = match worked(results, "clearances.top_stop.below_landing") {
            Some(short) => levels.travel - short,
            None => {
                (overhead - worked(results, "clearances.top.balustrade_reach")?).min(levels.highest)
            }
        };
        let mut scene = self.unfolded(lift, level);
        let (keys, roof) =
            (&lift.lift.clearances.roof_refuge, (level + levels.car.roof, lift.outer));
        let refuge = lift.refuge(["roof_refuge", "top_stop"], keys, roof, &scene);
        scene.append(&refuge.unwrap_or_default(), (ORIGIN, 0.0));
        Some(Secured { level, scene })
    }

    /// None if the pit has neither a stop nor an apron that retracts.
    pub fn secured_pit(&self, lift: &Arrangement) -> Option<Secured> {
        let (levels, keys) = (&lift.levels, &lift.lift.clearances);
        let level = match worked(lift.results, "clearances.pit_stop.above_landing") {
            Some(short) => short,
            None => (levels.floor + worked(lift.results, "clearances.pit.apron_reach")?)
                .max(levels.lowest),
        };
        let mut scene = self.unfolded(lift, level);
        let floor = (levels.floor, lift.well);
        let refuge = lift.refuge(["pit_refuge", "pit_stop"], &keys.pit_refuge, floor, &scene);
        scene.append(&refuge.unwrap_or_default(), (ORIGIN, 0.0));
        if keys.pit_stop.as_ref().is_some_and(|stop| *stop.kind == StopKind::Movable) {
            scene.prop(lift, [levels.floor, level + levels.car.underside]);
        }
        Some(Secured { level, scene })
    }

    /// The well with the car at a level, its balustrade raised and its apron extended.
    fn unfolded(&self, lift: &Arrangement, level: f64) -> Scene {
        let (keys, mut open) = (&lift.lift.clearances, Arrangement::of(lift.lift, lift.results));
        let car = &mut open.levels.car;
        car.balustrade = stated(&keys.balustrade_height).or(car.balustrade);
        let further = stated(&keys.apron_length).map_or(0.0, |length| length + car.apron);
        (car.apron, car.chamfer) = (car.apron - further, car.chamfer - further);
        let mut unfolded = Scene::default();
        unfolded.car(&open, 0.0);
        unfolded.balustrade(&open);

        let folds = |part: &Part| matches!(part.item, Item::Apron | Item::Balustrade);
        let mut scene = self.whole(lift, level);
        // A refuge that was worked with the car at its extreme has its own sheet.
        scene.parts.retain(|part| !folds(part) && !part.item.is_space());
        unfolded.parts.retain(folds);
        scene.append(&unfolded, (ORIGIN, level));
        scene
    }
}

impl Scene {
    /// A movable stop, in a typical place: under the sling if there is room, else under the car's floor.
    fn prop(&mut self, lift: &Arrangement, heights: [f64; 2]) {
        let area = |it: Rect| Area { min: [it.min.x, it.min.y], max: [it.max.x, it.max.y] };
        let stands = |part: &&Part| part.heights[0] < heights[1] - 1.0 && !part.item.is_void();
        let taken: Vec<_> =
            self.parts.iter().filter(stands).map(|it| area(it.plan().grown(20.0))).collect();
        let under = |within: Rect| fit(area(within), &taken, [PROP; 2]);
        let planks =
            self.all(Item::Sling).filter(|part| (part.heights[0] - heights[1]).abs() < 1.0);
        let under_plank = planks.map(Part::plan).find_map(under);
        let car = &lift.levels.car;
        let (spot, top) = match under_plank {
            Some(spot) => (Some(spot), heights[1]),
            None => (under(lift.outer), heights[1] - car.underside + car.platform),
        };
        if let Some(spot) = spot {
            let plan = Rect { min: spot.min.into(), max: spot.max.into() };
            self.block(Item::MovableStop, Ink::Steel, plan.corners(), [heights[0], top]);
        }
    }
}
