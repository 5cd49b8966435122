//! The rows of dimensions around a plan, and the marks of the cutting planes beyond them.

use std::cmp::Ordering;

use super::Subject;
use crate::drawing::paper::{LARGE, Label, Pen, RIGHT, Rect, Ruler, Span, UP, View, Xy, named};
use crate::drawing::well::{Cut, Entrance, Guides, both, outward, reach};
use crate::project::{OptionalQuantity, Rails};

/// The four rulers of a plan.
pub struct Rulers([Ruler; 4]);

impl Rulers {
    pub fn around(view: &View, area: Rect) -> Self {
        Self([-UP, RIGHT, UP, -RIGHT].map(|side| Ruler::outside(view.area(area), side)))
    }

    pub fn at(&mut self, side: Xy) -> &mut Ruler {
        let index = self.0.iter().position(|ruler| ruler.side == side);
        &mut self.0[index.unwrap_or(0)]
    }
}

/// The ends of a rectangle's side, in the direction in which dimensions run.
pub fn edge(area: Rect, side: Xy) -> [Xy; 2] {
    let along = side.left().abs();
    area.range(along).map(|end| along * end + side * area.range(side)[1])
}

/// A point in plan, and whether the project settles it along the width and along the depth.
pub type Place = (Xy, [bool; 2]);

impl Subject<'_> {
    fn well_size(&self, along: Xy) -> &OptionalQuantity {
        if along == RIGHT { &self.lift.shaft.width } else { &self.lift.shaft.depth }
    }

    pub(super) fn is_car_placed(&self, along: Xy) -> bool {
        self.settled("car")[usize::from(along == UP)]
    }

    /// Which coordinates of a part's place the calculation has.
    pub(super) fn settled(&self, name: &str) -> [bool; 2] {
        ["x", "y"].map(|axis| self.results.value(&format!("place.{name}.{axis}")).is_some())
    }

    /// Which coordinates are settled of points that lie a key's length apart on a line through a part.
    pub(super) fn settled_along(&self, name: &str, along: Xy, is_apart: bool) -> [bool; 2] {
        let [x, y] = self.settled(name);
        [x && (is_apart || along.x == 0.0), y && (is_apart || along.y == 0.0)]
    }

    /// The car's rails and the counterweight's, with the name of their body and their keys.
    pub(super) fn rail_sets(&self) -> Vec<(&'static str, &Guides, &Rails)> {
        let weight = self.place.weight.iter();
        let weight = weight.map(|it| ("counterweight", &it.guides, &self.lift.counterweight.rails));
        [("car", &self.place.guides, &self.lift.car.rails)].into_iter().chain(weight).collect()
    }

    /// The tip of every rail's blade.
    pub(super) fn rail_places(&self) -> Vec<Place> {
        let mut places = Vec::new();
        for (body, guides, keys) in self.rail_sets() {
            let settled = self.settled_along(body, guides.along, keys.gauge.si.is_some());
            let settled = settled.map(|it| it && guides.pairs == 1);
            places.extend(guides.rails().into_iter().map(|rail| (rail.origin, settled)));
        }
        places
    }

    /// The distances of places from the left wall and from the front wall, on the rulers of two sides.
    pub(super) fn locate(
        &self,
        view: &mut View,
        rulers: &mut Rulers,
        sides: [Xy; 2],
        places: &[Place],
    ) {
        for (axis, side) in sides.into_iter().enumerate() {
            let zero = edge(self.place.well, side)[0];
            let mut places = places.to_vec();
            // Of two places on one line the settled one is written, and then the nearer.
            places.sort_by(|a, b| {
                (b.1[axis], b.0.dot(side))
                    .partial_cmp(&(a.1[axis], a.0.dot(side)))
                    .unwrap_or(Ordering::Equal)
            });
            let spans =
                places.iter().map(|(at, settled)| Span::or_proposed(settled[axis], [zero, *at]));
            view.running(self.words, rulers.at(side), spans);
        }
    }

    /// From wall to wall through the two ends of something, whose place may be unknown.
    pub(super) fn chain(
        &self,
        side: Xy,
        ends: [Xy; 2],
        is_placed: bool,
        own: Option<Span>,
    ) -> [Option<Span>; 3] {
        let [first, last] = edge(self.place.well, side);
        let is_closed = is_placed && self.well_size(side.left().abs()).si.is_some();
        [own, Span::when(is_placed, [first, ends[0]]), Span::when(is_closed, [ends[1], last])]
    }

    /// The well's clear size along one side, with its walls.
    pub(super) fn overall(&self, side: Xy) -> [Option<Span>; 3] {
        let (along, [first, last]) = (side.left().abs(), edge(self.place.well, side));
        let wall = |end: Xy, way: f64| {
            let mut open = self.place.neighbours.iter().map(|neighbour| outward(neighbour.side));
            let ends = [end, end + along * (way * self.place.wall)];
            Span::of(&self.lift.layout.wall_thickness, ends)
                .filter(|_| open.all(|it| it != along * way))
        };
        let name = if along == RIGHT { "well_width" } else { "well_depth" };
        [
            named(name, Span::of(self.well_size(along), [first, last])),
            wall(first, -1.0),
            wall(last, 1.0),
        ]
    }

    /// A door's clear width and the opening in the wall for it, each between the well's walls.
    pub(super) fn door_rows(&self, view: &mut View, ruler: &mut Ruler, door: &Entrance) {
        let (side, keys) = (door.axes.out, self.lift.car.doors.get(door.index));
        let (along, face) = (side.left().abs(), reach(self.place.well, door.axes.origin, side));
        let ends = |width: f64, out: f64| {
            both(width / 2.0).map(|end| door.axes.at(0.0, face + out) + along * end)
        };
        let is_placed = self.is_car_placed(along) && keys.is_some_and(|keys| keys.sill.is_some());
        let clear = ends(door.width, 60.0);
        let width = named("door_width", keys.and_then(|keys| Span::of(&keys.width, clear)));
        let is_settled = is_placed && width.is_some();
        view.row(self.words, ruler, self.chain(side, clear, is_settled, width));

        let (key, rough) =
            (&self.lift.layout.doors.structural_width, ends(door.structural[0], self.place.wall));
        let first = Span::or_proposed(
            is_placed && key.si.is_some(),
            [edge(self.place.well, side)[0], rough[0]],
        );
        view.row(self.words, ruler, [named("opening", Span::of_or_proposed(key, rough)), first]);
    }

    /// The side of the plan that is nearer to a point, of the two along which dimensions run in a direction.
    pub(super) fn nearer_side(&self, point: Xy, along: Xy) -> Xy {
        along.left()
            * if (point - self.place.well.centre()).dot(along.left()) < 0.0 { -1.0 } else { 1.0 }
    }
}

pub fn tips(guides: &Guides) -> [Xy; 2] {
    let rails = guides.rails();
    [rails[0].origin, rails[1].origin]
}

/// The ends of a cutting plane, beyond the dimensions, with the direction of view.
pub fn cut_marks(view: &mut View, rulers: &mut Rulers, letter: &str, cut: Cut) {
    for side in [cut.look.left(), -cut.look.left()] {
        let start = cut.look * (cut.at / view.scale)
            + side * (rulers.at(side).reach + if side.y > 0.0 || side.x < 0.0 { 4.2 } else { 2.0 });
        let end = start + side * 4.0;
        view.canvas.line(Pen::Frame, start, end);
        view.canvas.arrow(end - side * 1.5, end - side * 1.5 + cut.look * 5.5);
        view.canvas.note(
            &Label::new(letter, LARGE).bold(),
            end - side * 1.5 + cut.look * 5.5,
            cut.look,
            0.8,
        );
    }
}
