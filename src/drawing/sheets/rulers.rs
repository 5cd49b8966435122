//! The rows of dimensions around a plan, and the marks of the cutting planes beyond them.

use super::Subject;
use crate::drawing::paper::{LARGE, Label, Pen, RIGHT, Rect, Ruler, Span, UP, View, Xy, named};
use crate::drawing::well::{Cut, Entrance, Guides, both, reach};
use crate::project::{OptionalQuantity, WellPoint};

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

impl Subject<'_> {
    fn well_size(&self, along: Xy) -> &OptionalQuantity {
        if along == RIGHT { &self.lift.shaft.width } else { &self.lift.shaft.depth }
    }

    pub(super) fn is_car_placed(&self, along: Xy) -> bool {
        coordinate(&self.lift.layout.car, along).si.is_some()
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
            Span::of(&self.lift.layout.wall_thickness, [end, end + along * (way * self.place.wall)])
        };
        let name = if along == RIGHT { "well_width" } else { "well_depth" };
        [
            named(name, Span::of(self.well_size(along), [first, last])),
            wall(first, -1.0),
            wall(last, 1.0),
        ]
    }

    pub(super) fn door_chain(&self, door: &Entrance) -> [Option<Span>; 3] {
        let (side, keys) = (door.axes.out, self.lift.car.doors.get(door.index));
        let along = side.left().abs();
        let face = door.axes.at(0.0, reach(self.place.well, door.axes.origin, side) + 60.0);
        let ends = both(door.width / 2.0).map(|end| face + along * end);
        let is_placed = self.is_car_placed(along)
            && keys.is_some_and(|keys| keys.sill.is_some() && keys.width.si.is_some());
        self.chain(
            side,
            ends,
            is_placed,
            named("door_width", keys.and_then(|keys| Span::of(&keys.width, ends))),
        )
    }

    /// The side of the plan that is nearer to a point, of the two along which dimensions run in a direction.
    pub(super) fn nearer_side(&self, point: Xy, along: Xy) -> Xy {
        along.left()
            * if (point - self.place.well.centre()).dot(along.left()) < 0.0 { -1.0 } else { 1.0 }
    }

    pub(super) fn dimension_drive(&self, view: &mut View, rulers: &mut Rulers) {
        let Self { lift, words, place, .. } = self;
        if let Some(weight) = &place.weight {
            let (out, keys) = (weight.axes.out, &lift.counterweight);
            view.row(
                words,
                rulers.at(out),
                [named("counterweight", Span::of(&keys.width, edge(weight.area(), out)))],
            );
            view.row(
                words,
                rulers.at(out),
                [named("gauge", Span::of(&keys.rails.gauge, tips(&weight.guides)))],
            );
            let end = self.nearer_side(weight.axes.origin, out.abs());
            view.row(words, rulers.at(end), [Span::of(&keys.depth, edge(weight.area(), end))]);
        }
        let (centre, keys) = match &place.weight {
            Some(weight) => (weight.axes.origin, &lift.layout.counterweight),
            None => (place.jacks[0], &lift.layout.jack),
        };
        for along in [RIGHT, UP] {
            let side = self.nearer_side(centre, along);
            view.row(
                words,
                rulers.at(side),
                self.chain(side, [centre; 2], coordinate(keys, along).si.is_some(), None),
            );
        }
    }
}

fn coordinate(point: &WellPoint, along: Xy) -> &OptionalQuantity {
    if along == RIGHT { &point.from_left } else { &point.from_front }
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
