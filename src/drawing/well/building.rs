//! The well's walls, floor and ceiling, and the refuge spaces.

use super::arrangement::Arrangement;
use super::room::Room;
use super::scene::{Part, Scene, Space};
use super::stated_or;
use crate::drawing::paper::{Rect, Xy, xy};
use crate::project::{Posture, Refuge};

pub const PIT_SLAB: f64 = 250.0;

impl Arrangement<'_> {
    /// The machine room, if it lies above the well.
    pub fn room_above(&self) -> Option<&Room> {
        self.room.as_ref().filter(|_| !self.lift.is_hydraulic())
    }

    /// The upper face of the well's ceiling.
    pub fn top(&self) -> f64 {
        self.room_above().map_or(self.levels.ceiling + 200.0, |room| room.floor)
    }

    pub fn bottom(&self) -> f64 {
        self.levels.floor - PIT_SLAB
    }

    /// A refuge's floor and height: as stated, else the least that its posture asks for.
    fn refuge(&self, refuge: &Refuge, free_height: f64) -> (Xy, f64) {
        let typical = if free_height < 1000.0 { Posture::Lying } else { Posture::Crouching };
        let (floor, height) = match refuge.posture.as_deref().unwrap_or(&typical) {
            Posture::Upright => (xy(400.0, 500.0), 2000.0),
            Posture::Crouching => (xy(500.0, 700.0), 1000.0),
            Posture::Lying => (xy(700.0, 1000.0), 500.0),
        };
        (
            xy(stated_or(&refuge.width, floor.x), stated_or(&refuge.depth, floor.y)),
            free_height.min(height),
        )
    }

    /// The place for a refuge within an area that is clearest of obstacles, and then most within `best`.
    fn clearest(size: Xy, within: Rect, best: Rect, obstacles: &[Rect]) -> Rect {
        let places = [size, xy(size.y, size.x)].into_iter().flat_map(|size| {
            let slack = (within.size() - size) * 0.5;
            let shifts = [0.0, -0.33, 0.33, -0.67, 0.67, -1.0, 1.0];
            let grid = shifts
                .into_iter()
                .flat_map(move |x| shifts.map(|y| xy(x * slack.x.max(0.0), y * slack.y.max(0.0))));
            grid.map(move |shift| Rect::around(within.centre() + shift, size))
        });
        let overlap = |place: Rect, other: Rect| {
            place.common(other).map_or(0.0, |both| both.size().x * both.size().y)
        };
        let clash = |place: &Rect| {
            let taken: f64 =
                obstacles.iter().map(|obstacle| overlap(*place, obstacle.grown(20.0))).sum();
            (50.0 * taken - overlap(*place, best)).round()
        };
        places.min_by(|a, b| clash(a).total_cmp(&clash(b))).unwrap_or(within)
    }
}

impl Scene {
    pub(super) fn building(&mut self, lift: &Arrangement) {
        self.shell(
            lift.well,
            lift.wall,
            [lift.bottom(), lift.levels.floor, lift.levels.ceiling, lift.top()],
        );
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

    /// The refuge in the pit, and that on the roof of the car at a level.
    pub(super) fn refuges(&mut self, lift: &Arrangement, car: f64) {
        let (levels, clearances) = (&lift.levels, &lift.lift.clearances);
        let roof = car + levels.car.roof;
        let overhead = levels.ceiling - levels.travel - levels.car.roof;
        let pit = (
            &clearances.pit_refuge,
            levels.floor,
            levels.car_buffer - levels.floor,
            lift.well.grown(-40.0),
        );
        for (refuge, floor, free, within) in
            [pit, (&clearances.roof_refuge, roof, overhead, lift.car.grown(-60.0))]
        {
            let (size, height) = lift.refuge(refuge, free.max(100.0));
            let stands =
                |part: &&Part| part.heights[0] < floor + 400.0 && part.heights[1] > floor + 1.0;
            let obstacles: Vec<Rect> = self
                .parts
                .iter()
                .filter(stands)
                .map(|part| Rect::holding(part.footprint()))
                .collect();
            let plan = Arrangement::clearest(size, within, lift.car, &obstacles);
            self.refuges.push(Space { plan, heights: [floor, floor + height] });
        }
    }
}
