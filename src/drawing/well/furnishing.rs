//! What stands in the machine room beside the machine.

use super::arrangement::Arrangement;
use super::fittings::{WORKING_DEPTH, along_walls, made, within};
use super::installation::{Installation, Site};
use super::item::Item;
use super::room::Room;
use super::scene::{Part, Scene, Space, Wheel};
use super::{Axes, both, stated};
use crate::drawing::paper::{Ink, ORIGIN, Rect, Xy, xy};
use crate::project::WellSide;

/// The floor that stays free at a machine.
const AT_MACHINE: Xy = xy(500.0, 600.0);

impl Installation {
    pub(super) fn furnish(&mut self, lift: &Arrangement, site: &mut Site) {
        let Some(room) = &lift.room else { return };
        let (floor, free) = (room.floor, [room.floor, (room.floor + 1800.0).min(room.ceiling)]);
        let doorway = room.door.area(both(room.door_size[0] / 2.0), [-400.0, 0.0]);
        site.take(&made(|it| it.space(Item::WorkingArea, Rect::holding(doorway), free)), false);

        let keys = lift.lift.layout.machine_room.as_ref();
        let sides = keys.and_then(|keys| keys.controller_side.as_deref()).map(|side| vec![*side]);
        let (sides, far) =
            (sides.unwrap_or(WellSide::ALL.to_vec()), room.plan.centre() * 2.0 - room.door.origin);
        let depth =
            keys.and_then(|keys| stated(&keys.controller_clearance)).unwrap_or(WORKING_DEPTH);
        let ways = [400.0, 250.0].into_iter().flat_map(|half| {
            let corner = xy(room.door.origin.x, far.y);
            let places = along_walls(room.plan, &sides, half + 50.0, corner).into_iter();
            places.map(move |at| Scene::controller(room, at, half, depth))
        });
        let mut all = vec![site.choose(ways, false)];
        let mut load = lift.machine().map(|machine| machine.plan().centre());
        if lift.lift.is_hydraulic() {
            let sizes = [xy(500.0, 900.0), xy(900.0, 500.0), xy(400.0, 650.0)].into_iter();
            let ways = sizes.flat_map(|size| within(room.plan.grown(-100.0), size));
            let mut unit = site.choose(ways.map(Scene::power_unit), false);
            let tank = unit.parts.first().map_or(room.plan, Part::plan);
            let jack = lift.jacks.first().copied().unwrap_or_default();
            let outlet =
                xy(jack.x.clamp(tank.min.x, tank.max.x), jack.y.clamp(tank.min.y, tank.max.y));
            unit.pressure_line(lift, (outlet, 50.0));
            load = Some(tank.centre());
            let sleeves = unit.all(Item::Pipe).filter(|run| run.heights[0] == run.heights[1]);
            let sleeve = |run: &Part| Space {
                plan: run.plan().grown(40.0),
                heights: both(40.0).map(|end| run.heights[0] + end),
            };
            unit.openings = sleeves.map(sleeve).collect();
            all.push(unit);
        }
        if let Some(load) = load {
            all.push(Scene::lifting_beam(lift, room, load));
            let mut spots: Vec<Rect> = [AT_MACHINE, xy(AT_MACHINE.y, AT_MACHINE.x)]
                .into_iter()
                .flat_map(|size| around(load, size))
                .collect();
            spots.sort_by(|a, b| {
                (a.centre() - load).length().total_cmp(&(b.centre() - load).length())
            });
            spots.retain(|spot| room.plan.holds(*spot));
            let ways =
                spots.into_iter().map(|spot| made(|it| it.space(Item::WorkingArea, spot, free)));
            let spot = site.choose(ways, false);
            // The floor before the controller may serve the machine too.
            let is_apart =
                |own: &Part| all[0].parts.iter().all(|it| it.plan().common(own.plan()).is_none());
            if spot.parts.iter().all(is_apart) {
                all.push(spot);
            }
        }
        let on_wall = |item, near: Xy, [half, depth]: [f64; 2], heights: [f64; 2]| {
            let places = along_walls(room.plan, WellSide::ALL, half, near).into_iter();
            let is_beside = move |at: &Axes| {
                (at.origin - room.door.origin).length() > room.door_size[0] / 2.0 + half
            };
            places.filter(is_beside).map(move |at| {
                made(|it| it.block(item, Ink::Pale, at.area(both(half), [-depth, 0.0]), heights))
            })
        };
        all.push(site.choose(
            on_wall(
                Item::MainSwitch,
                room.door.origin,
                [125.0, 130.0],
                [floor + 1100.0, floor + 1450.0],
            ),
            false,
        ));
        all.push(
            site.choose(on_wall(Item::Lamp, far, [200.0, 70.0], [free[1], free[1] + 100.0]), false),
        );
        all.iter().for_each(|scene| self.room.append(scene, (ORIGIN, 0.0)));
    }
}

/// Places for a rectangle on a grid about a point.
fn around(point: Xy, size: Xy) -> impl Iterator<Item = Rect> {
    let steps = || (-12..=12).map(|step| f64::from(step) * 130.0);
    steps().flat_map(move |x| steps().map(move |y| Rect::around(point + xy(x, y), size)))
}

impl Scene {
    /// The cabinet with the floor that stays free in front of it.
    fn controller(room: &Room, at: Axes, half: f64, depth: f64) -> Self {
        let (cabinet, floor) = (at.area(both(half), [-300.0, 0.0]), room.floor);
        let top = (floor + 1750.0).min(room.ceiling - 200.0);
        made(|scene| {
            scene.block(Item::Controller, Ink::Steel, cabinet, [floor, floor + 100.0]);
            scene.block(Item::Controller, Ink::Pale, cabinet, [floor + 100.0, top]);
            let free = Rect::holding(at.area(both(half), [-300.0 - depth, -300.0]));
            scene.space(Item::WorkingArea, free, [floor, top]);
        })
    }

    fn power_unit(tank: Rect) -> Self {
        let motor = Rect::around(tank.centre(), xy(200.0, 280.0));
        made(|scene| {
            scene.block(Item::PowerUnit, Ink::Pale, tank.corners(), [100.0, 900.0]);
            scene.block(Item::PowerUnit, Ink::Steel, tank.grown(-30.0).corners(), [0.0, 100.0]);
            scene.block(Item::PowerUnit, Ink::Steel, motor.corners(), [900.0, 1100.0]);
        })
    }

    fn lifting_beam(lift: &Arrangement, room: &Room, load: Xy) -> Self {
        let origin = xy((load.x / 10.0).round(), (load.y / 10.0).round()) * 10.0;
        let (beam, ceiling) = (Axes { origin, out: lift.machine_view() }, room.ceiling);
        let ends = room.plan.range(beam.along()).map(|end| end - origin.dot(beam.along()));
        let eye = Wheel {
            centre: origin,
            height: ceiling - 185.0,
            along: beam.along(),
            radius: 45.0,
            width: 24.0,
        };
        made(|scene| {
            scene.block(
                Item::LiftingBeam,
                Ink::Pale,
                beam.area(ends, both(45.0)),
                [ceiling - 140.0, ceiling],
            );
            scene.wheel(Item::Hook, Ink::White, eye);
        })
    }
}
