//! The whole lift: what its arrangement settles, and the typical fittings in the room that is left.

use super::arrangement::Arrangement;
use super::clash::Movement;
use super::item::Item;
use super::scene::Scene;
use crate::drawing::paper::ORIGIN;

/// The fittings, each placed once, clear of all that moves.
#[derive(Default)]
pub struct Installation {
    /// What stands in the well and the machine room above it.
    pub(super) fixed: Scene,
    /// What rides on the car, with the car at level 0.
    pub(super) riding: Scene,
    /// The machine room, with what stands in it beside the machine. A machine below is all here, with its duct.
    pub room: Scene,
    /// The controller of a lift without a machine room.
    pub cabinet: Scene,
}

/// All solids so far, over the whole of the car's travel.
pub(super) struct Site {
    taken: Movement,
    travel: [f64; 2],
}

impl Site {
    fn movement(&self, scene: &Scene, is_riding: bool) -> Movement {
        let [low, high] = self.travel.map(|level| {
            let mut moved = Scene::default();
            moved.append(scene, (ORIGIN, if is_riding { level } else { 0.0 }));
            moved
        });
        Movement::of_parts(&low, &high)
    }

    /// Takes the first of some ways to place a fitting that is clear of everything, else the least bad.
    pub(super) fn choose(
        &mut self,
        ways: impl IntoIterator<Item = Scene>,
        is_riding: bool,
    ) -> Scene {
        let mut best: Option<(usize, Scene)> = None;
        for way in ways {
            let hits = self.taken.hits(&self.movement(&way, is_riding));
            if best.as_ref().is_none_or(|(fewest, _)| hits < *fewest) {
                best = Some((hits, way));
            }
            if hits == 0 {
                break;
            }
        }
        let chosen = best.map(|(_, scene)| scene).unwrap_or_default();
        self.take(&chosen, is_riding);
        chosen
    }

    pub(super) fn take(&mut self, scene: &Scene, is_riding: bool) {
        let movement = self.movement(scene, is_riding);
        self.taken.extend(movement);
    }
}

impl Installation {
    pub fn of(lift: &Arrangement) -> Self {
        let mut this = Self::default();
        if let Some(room) = &lift.room {
            this.room.room_shell(lift, room);
            if let Some(below) = lift.below() {
                this.room.duct(lift, &below, room);
                this.room.machine_below(lift, &below);
            }
        }
        this.riding.balustrade(lift);
        let travel = [lift.levels.lowest, lift.levels.highest];
        let [low, high] = travel.map(|car| this.everything(lift, car));
        let mut site = Site { taken: Movement::between(&low, &high), travel };
        this.refuges(lift, &mut site);
        this.governors(lift, &mut site);
        this.fittings(lift, &mut site);
        this.furnish(lift, &mut site);
        this
    }

    fn added_to(&self, mut scene: Scene, car: f64) -> Scene {
        scene.append(&self.fixed, (ORIGIN, 0.0));
        scene.append(&self.riding, (ORIGIN, car));
        scene
    }

    /// The well with the car at a level.
    pub fn whole(&self, lift: &Arrangement, car: f64) -> Scene {
        self.added_to(Scene::whole(lift, car), car)
    }

    /// For a plan: car, counterweight, every landing door and a set of brackets, all at one level.
    pub fn storey(&self, lift: &Arrangement, level: f64) -> Scene {
        self.added_to(Scene::storey(lift, level), level)
    }

    /// The well with the car at a level, and what lies outside it.
    pub fn everything(&self, lift: &Arrangement, car: f64) -> Scene {
        let mut scene = self.whole(lift, car);
        [&self.room, &self.cabinet].into_iter().for_each(|more| scene.append(more, (ORIGIN, 0.0)));
        scene
    }

    /// The kinds of part that run into each other anywhere in the travel; `None` is the building.
    pub fn clashes(&self, lift: &Arrangement) -> Vec<[Option<Item>; 2]> {
        let levels = &lift.levels;
        let scenes = [levels.lowest, 0.0, levels.travel, levels.highest]
            .map(|car| self.everything(lift, car));
        let moves = scenes.windows(2).map(|ends| Movement::between(&ends[0], &ends[1]));
        let mut found: Vec<_> = moves.flat_map(|movement| movement.clashes()).collect();
        found.sort();
        found.dedup();
        found
    }
}
