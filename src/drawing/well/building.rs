//! The walls, floors and ceilings of well and machine room, and what parts two lifts in one well.

use super::arrangement::{Arrangement, Neighbour};
use super::item::Item;
use super::room::Room;
use super::scene::{Scene, Space};
use super::{both, outward};
use crate::drawing::paper::{Ink, Rect, Xy, rect, xy};
use crate::project::WellSide;

pub const PIT_SLAB: f64 = 250.0;

impl Arrangement<'_> {
    /// The machine room or the pulley room, if one lies above the well.
    pub fn room_above(&self) -> Option<&Room> {
        self.pulley_room.as_ref().or(self.room.as_ref().filter(|_| !self.is_room_beside()))
    }

    pub fn is_room_beside(&self) -> bool {
        self.lift.is_hydraulic() || self.lift.drive.machine.is_below()
    }

    /// The well with the duct of a machine below, inside their outer walls.
    pub fn with_duct(&self) -> Rect {
        self.below().map_or(self.well, |below| self.well.union(below.duct))
    }

    /// The upper face of the well's ceiling.
    pub fn top(&self) -> f64 {
        self.room_above().map_or(self.levels.ceiling + 200.0, |room| room.floor)
    }

    pub fn bottom(&self) -> f64 {
        self.levels.floor - PIT_SLAB
    }

    /// A strip beside the well towards a neighbour, between two distances from the well.
    fn strip(&self, neighbour: &Neighbour, distances: [f64; 2]) -> Rect {
        let way = outward(neighbour.side).x;
        let edge = if neighbour.side == WellSide::Left { self.well.min.x } else { self.well.max.x };
        rect(distances.map(|out| edge + way * out), [0.0, neighbour.depth.min(self.well.max.y)])
    }
}

impl Scene {
    pub(super) fn building(&mut self, lift: &Arrangement) {
        self.shell(
            lift.well,
            lift.wall,
            [lift.bottom(), lift.levels.floor, lift.levels.ceiling, lift.top()],
        );
        for neighbour in &lift.neighbours {
            let (plan, levels) = (lift.strip(neighbour, [0.0, lift.wall]), &lift.levels);
            self.openings.push(Space { plan, heights: [levels.floor, levels.ceiling] });
            let mesh = lift.strip(neighbour, both(6.0).map(|face| neighbour.gap / 2.0 + face));
            let is_whole = lift.results.conditions.iter().any(|it| it.id == "well.full_partition");
            let heights = [levels.floor + 300.0, if is_whole { levels.ceiling } else { 2500.0 }];
            self.block(Item::Partition, Ink::Steel, mesh.corners(), heights);
        }
    }

    /// The beams that hold the brackets where a shared well has no wall.
    pub(super) fn dividing_beams(&mut self, lift: &Arrangement, height: f64) {
        for neighbour in &lift.neighbours {
            let plan = lift.strip(neighbour, [0.0, neighbour.gap]).corners();
            self.block(Item::DividingBeam, Ink::Pale, plan, [height - 70.0, height + 70.0]);
        }
    }

    /// Walls, floor and ceiling around a room, given the four heights of the two slabs' faces.
    pub(super) fn shell(
        &mut self,
        inside: Rect,
        wall: f64,
        [under, floor, ceiling, over]: [f64; 4],
    ) {
        let plan = inside.grown(wall);
        self.walls.extend([[under, floor], [ceiling, over]].map(|heights| Space { plan, heights }));
        self.walls.extend(
            plan.without(inside).into_iter().map(|plan| Space { plan, heights: [floor, ceiling] }),
        );
    }

    pub(super) fn room_shell(&mut self, lift: &Arrangement, room: &Room) {
        let (floor, ceiling, [width, height]) = (room.floor, room.ceiling, room.door_size);
        self.shell(room.plan, lift.wall, [room.slab, floor, ceiling, ceiling + 200.0]);
        let doorway = Rect::holding(room.door.area(both(width / 2.0), [0.0, lift.wall]));
        self.openings.push(Space { plan: doorway, heights: [floor, floor + height] });
        // A wall between the room and the well may be thinner than the others.
        self.openings.push(Space { plan: room.plan, heights: [floor, ceiling] });
        let well = [lift.levels.floor, lift.levels.ceiling];
        self.openings.push(Space { plan: lift.well, heights: well });
    }

    /// A square hole for a rope in the floor of a machine room above the well.
    pub(super) fn hole(&mut self, lift: &Arrangement, rope: Xy, side: f64) {
        let side = (side / 10.0).ceil() * 10.0;
        self.pierce(lift, Rect::around(rope, xy(side, side)));
    }

    /// With the kerb around it.
    pub(super) fn pierce(&mut self, lift: &Arrangement, plan: Rect) {
        if let Some(room) = lift.room_above() {
            self.holes.push(Space { plan, heights: [room.slab, room.floor] });
            self.block(Item::RopeHole, Ink::White, plan.corners(), [room.floor, room.floor + 50.0]);
        }
    }
}
