//! The typical fittings of the well: equipment, ladder, lamps, vent, hook and the controller's cabinet.

use super::arrangement::Arrangement;
use super::installation::{Installation, Site};
use super::item::Item;
use super::scene::{Scene, Space, Wheel};
use super::{Axes, both, outward, reach, stated, stated_or};
use crate::drawing::paper::{Ink, ORIGIN, RIGHT, Rect, Xy, xy};
use crate::project::{DoorKind, WellSide};

/// The deepest pit that is entered by a ladder, and how far that reaches above the sill.
const DEEPEST_WITH_LADDER: f64 = 2500.0;
const LADDER_OVER_SILL: f64 = 1100.0;
/// The clear depth in front of a controller.
pub(super) const WORKING_DEPTH: f64 = 700.0;

/// Places on the inner face of some walls for something `half` wide each way, the nearest to a point first.
pub(super) fn along_walls(inside: Rect, sides: &[WellSide], half: f64, near: Xy) -> Vec<Axes> {
    let mut places = Vec::new();
    for out in sides.iter().map(|side| outward(*side)) {
        let wall =
            Axes { origin: inside.centre() + out * reach(inside, inside.centre(), out), out };
        let slack = (reach(inside, inside.centre(), wall.along()) - half - 10.0).max(0.0);
        let shares = (-8..=8).map(|step| f64::from(step) / 8.0);
        places.extend(shares.map(|share| Axes { origin: wall.at(share * slack, 0.0), out }));
    }
    places.sort_by(|a, b| (a.origin - near).length().total_cmp(&(b.origin - near).length()));
    places
}

/// Places for something of a size within an area, its corners first.
pub(super) fn within(area: Rect, size: Xy) -> Vec<Rect> {
    let slack = (area.size() - size) * 0.5;
    let shares = [1.0, -1.0, 0.5, -0.5, 0.0];
    let grid = shares.into_iter().flat_map(|y| shares.map(|x| xy(x * slack.x, y * slack.y)));
    grid.map(|shift| Rect::around(area.centre() + shift, size)).collect()
}

pub(super) fn made(build: impl FnOnce(&mut Scene)) -> Scene {
    let mut scene = Scene::default();
    build(&mut scene);
    scene
}

impl Arrangement<'_> {
    fn walls(&self) -> Vec<WellSide> {
        WellSide::ALL.iter().copied().filter(|side| self.has_wall(*side)).collect()
    }

    /// The width and the height of the vent: as stated, else a hundredth of the well's plan.
    pub fn vent(&self) -> [f64; 2] {
        let area = self.well.size().x * self.well.size().y / 100.0;
        let height = stated_or(&self.lift.layout.vent.height, 150.0);
        [stated_or(&self.lift.layout.vent.width, (area / height / 50.0).ceil() * 50.0), height]
    }

    /// The landing at which the controller of a lift without a machine room stands.
    pub fn cabinet_level(&self) -> f64 {
        if self.lift.is_hydraulic() { 0.0 } else { self.levels.travel }
    }
}

impl Installation {
    pub(super) fn fittings(&mut self, lift: &Arrangement, site: &mut Site) {
        let (levels, walls) = (&lift.levels, lift.walls());
        let block = |item, plan: Rect, heights| {
            made(|it| it.block(item, Ink::Pale, plan.corners(), heights))
        };
        if let Some(top) = levels.car.equipment.filter(|top| *top > levels.car.roof) {
            let ways = [xy(300.0, 200.0), xy(150.0, 120.0)]
                .into_iter()
                .flat_map(|size| within(lift.car.grown(-40.0), size));
            let ways = ways.map(|plan| block(Item::RoofEquipment, plan, [levels.car.roof, top]));
            self.riding.append(&site.choose(ways, true), (ORIGIN, 0.0));
        }
        let mut fixed = Vec::new();
        if let Some(height) =
            stated(&lift.lift.clearances.pit_equipment_height).filter(|it| *it > 0.0)
        {
            let ways = within(lift.car.grown(-40.0), xy(200.0, 150.0)).into_iter();
            let heights = [levels.floor, levels.floor + height];
            fixed.push(
                site.choose(ways.map(|plan| block(Item::PitEquipment, plan, heights)), false),
            );
        }
        let door = lift.entrances.iter().find(|door| door.serves(lift.lift, 0));
        let door = door.map_or(ORIGIN, |door| door.axes.at(0.0, door.landing_sill[0]));
        if -levels.floor <= DEEPEST_WITH_LADDER {
            // It may hang on dividing beams, but nobody reaches it behind the counterweight.
            let screened =
                lift.weight.as_ref().map(|weight| weight.guides.area().grown(weight.depth + 150.0));
            let is_open =
                |at: &Axes| screened.is_none_or(|area| !area.holds(Rect::holding([at.origin])));
            let ways =
                along_walls(lift.well, WellSide::ALL, 170.0, door).into_iter().filter(is_open);
            fixed.push(site.choose(ways.map(|at| Scene::ladder(at, levels.floor)), false));
        }
        let ways = along_walls(lift.well, &walls, 60.0, lift.well.max).into_iter();
        fixed.push(site.choose(ways.map(|at| Scene::lamps(lift, at)), false));
        let [width, height] = lift.vent();
        let top = [levels.ceiling - 50.0 - height, levels.ceiling - 50.0];
        let rear = xy(lift.well.centre().x, lift.well.max.y);
        let mut ways = along_walls(lift.well, &walls, width / 2.0 + 100.0, rear);
        ways.sort_by_key(|at| lift.entrances.iter().any(|door| door.axes.out == at.out));
        let ways = ways.into_iter();
        // It is tried by the space in front of it.
        let before = |at: Axes| Rect::holding(at.area(both(width / 2.0 + 60.0), [-60.0, 0.0]));
        let spot = site.choose(ways.map(|at| block(Item::Lamp, before(at), top)), false);
        fixed.extend(spot.parts.first().map(|part| Scene::vent(lift, part.plan(), top)));
        if lift.room_above().is_none() {
            fixed.push(Scene::hook(lift));
        }
        fixed.iter().for_each(|scene| self.fixed.append(scene, (ORIGIN, 0.0)));
        if lift.room.is_none() {
            self.cabinet = Scene::cabinet(lift);
        }
    }
}

impl Scene {
    fn ladder(at: Axes, floor: f64) -> Self {
        let (mut scene, out) = (Self::default(), [-45.0, -15.0]);
        for stile in [[-170.0, -145.0], [145.0, 170.0]] {
            scene.block(Item::Ladder, Ink::White, at.area(stile, out), [floor, LADDER_OVER_SILL]);
        }
        let rungs = (1..).map(|index| floor + f64::from(index) * 280.0);
        for rung in rungs.take_while(|rung| *rung < LADDER_OVER_SILL) {
            scene.block(Item::Ladder, Ink::White, at.area(both(145.0), out), [rung - 25.0, rung]);
        }
        scene
    }

    /// One near the pit floor, one near the ceiling, and others no more than 7 m apart.
    fn lamps(lift: &Arrangement, at: Axes) -> Self {
        let (low, high) = (lift.levels.floor + 500.0, lift.levels.ceiling - 500.0);
        let (gaps, mut scene) = (((high - low) / 7000.0).ceil().max(1.0), Self::default());
        for index in 0..=gaps as u32 {
            let middle = low + (high - low) * f64::from(index) / gaps;
            let heights = both(110.0).map(|end| middle + end);
            scene.block(Item::Lamp, Ink::White, at.area(both(55.0), [-50.0, 0.0]), heights);
        }
        scene
    }

    /// An opening through the wall behind a strip that lies against it.
    fn vent(lift: &Arrangement, strip: Rect, heights: [f64; 2]) -> Self {
        let ways = WellSide::ALL.iter().map(|side| outward(*side));
        let is_behind = |way: &Xy| (reach(lift.well, strip.centre(), *way) - 30.0).abs() < 0.1;
        let out = ways.into_iter().find(is_behind).unwrap_or(RIGHT);
        let axes = Axes { origin: strip.centre() + out * 30.0, out };
        let plan = Rect::holding(axes.area(both(lift.vent()[0] / 2.0), [0.0, lift.wall]));
        made(|scene| {
            scene.openings.push(Space { plan, heights });
            scene.block(Item::Vent, Ink::White, plan.corners(), heights);
        })
    }

    /// An eye in a recess of the ceiling, where it takes nothing from the headroom.
    fn hook(lift: &Arrangement) -> Self {
        let over = lift
            .machine()
            .filter(|_| !lift.is_room_beside())
            .map(|machine| machine.plan().centre());
        let over = over.or(lift.jacks.first().copied()).unwrap_or(lift.car.centre());
        let centre = xy((over.x / 10.0).round(), (over.y / 10.0).round()) * 10.0;
        let (plan, ceiling) = (Rect::around(centre, xy(160.0, 160.0)), lift.levels.ceiling);
        made(|scene| {
            scene.holes.push(Space { plan, heights: [ceiling, ceiling + 100.0] });
            let (height, along) = (ceiling + 52.0, lift.machine_view().left());
            scene.wheel(
                Item::Hook,
                Ink::White,
                Wheel { centre, height, along, radius: 46.0, width: 24.0 },
            );
        })
    }

    /// Beside the door on the landing, with its working area.
    fn cabinet(lift: &Arrangement) -> Self {
        let (level, last) = (lift.cabinet_level(), lift.levels.landings.len() - 1);
        let landing = if level > 0.0 { last } else { 0 };
        let Some(door) = lift.entrances.iter().find(|door| door.serves(lift.lift, landing)) else {
            return Self::default();
        };
        let (axes, side) = (door.axes, lift.lift.layout.controller_side.as_deref());
        let roomier = (lift.well.centre() - axes.origin).dot(axes.along()).signum();
        // A swing door would strike it on the side of its hinges.
        let is_swung = *lift.lift.layout.doors.landing == DoorKind::Swing && door.opens != 0.0;
        let way = side.map_or(if is_swung { -door.opens } else { roomier }, |side| {
            outward(*side).dot(axes.along()).signum()
        });
        let face = reach(lift.well, axes.origin, axes.out) + lift.wall;
        let along =
            |from: f64, to: f64| [from, to].map(|end| way * (door.structural[0] / 2.0 + end));
        made(|scene| {
            let cabinet = axes.area(along(80.0, 480.0), [face, face + 200.0]);
            scene.block(Item::Controller, Ink::Pale, cabinet, [level, level + 2000.0]);
            let free = axes.area(along(30.0, 530.0), [face + 200.0, face + 200.0 + WORKING_DEPTH]);
            scene.space(Item::WorkingArea, Rect::holding(free), [level, level + 2000.0]);
        })
    }
}
