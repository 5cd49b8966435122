//! The solids of a lift with its car at one level.

use super::arrangement::Arrangement;
use super::entrance::Entrance;
use super::item::Item;
pub use super::wheel::{Station, Wheel};
use super::{Axes, both};
use crate::drawing::paper::{Ink, ORIGIN, Pen, Rect, Xy, xy};

#[derive(Clone, Copy, Debug)]
pub enum Shape {
    Block([Xy; 4]),
    /// An upright cylinder: its axis and radius.
    Post(Xy, f64),
    Wheel(Wheel),
    Line(Pen, [Station; 2]),
}

#[derive(Clone, Copy, Debug)]
pub struct Part {
    pub item: Item,
    pub ink: Ink,
    pub shape: Shape,
    pub heights: [f64; 2],
}

impl Part {
    pub fn footprint(&self) -> [Xy; 4] {
        match self.shape {
            Shape::Block(corners) => corners,
            Shape::Post(centre, radius) => Rect::around(centre, ORIGIN).grown(radius).corners(),
            Shape::Wheel(Wheel { centre, along, radius, width, .. }) => {
                Axes { origin: centre, out: along }.area(both(width / 2.0), both(radius))
            }
            Shape::Line(_, [(from, _), (to, _)]) => [from, to, to, from],
        }
    }

    pub fn plan(&self) -> Rect {
        Rect::holding(self.footprint())
    }

    fn moved(self, (by, up): Station) -> Self {
        let shape = match self.shape {
            Shape::Block(corners) => Shape::Block(corners.map(|corner| corner + by)),
            Shape::Post(axis, radius) => Shape::Post(axis + by, radius),
            Shape::Wheel(wheel) => Shape::Wheel(Wheel {
                centre: wheel.centre + by,
                height: wheel.height + up,
                ..wheel
            }),
            Shape::Line(pen, ends) => Shape::Line(pen, ends.map(|end| (end.0 + by, end.1 + up))),
        };
        Self { shape, heights: self.heights.map(|height| height + up), ..self }
    }

    /// The least and the greatest coordinate along a level direction.
    pub fn range(&self, direction: Xy) -> [f64; 2] {
        Rect::holding(self.footprint().map(|corner| xy(corner.dot(direction), 0.0))).xs()
    }
}

/// A piece of the building, or an opening in it.
#[derive(Clone, Copy)]
pub struct Space {
    pub plan: Rect,
    pub heights: [f64; 2],
}

/// A place where the lift bears on the building.
#[derive(Clone, Copy)]
pub struct Bearing {
    /// The load's id below `building.`.
    pub load: &'static str,
    pub at: Station,
    pub acts: Acts,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Acts {
    Down,
    Up,
    Level(Xy),
    /// Downwards, and towards this side by as much as the calculation finds.
    Slanted(Xy),
}

#[derive(Clone, Default)]
pub struct Scene {
    pub parts: Vec<Part>,
    pub walls: Vec<Space>,
    pub openings: Vec<Space>,
    /// Holes for ropes, which a section shows even if it passes beside them.
    pub holes: Vec<Space>,
    /// The places in the walls on which beams rest. They are among the openings.
    pub pockets: Vec<Space>,
    pub bearings: Vec<Bearing>,
}

impl Scene {
    /// All that the arrangement settles, with the car at a level. It has the same parts at every level.
    pub(super) fn whole(lift: &Arrangement, car: f64) -> Self {
        let mut scene = Self::bare(lift, car, lift.levels.weight_at(car));
        for (index, &level) in lift.levels.landings.iter().enumerate() {
            let serves = |door: &&Entrance| door.serves(lift.lift, index);
            lift.entrances.iter().filter(serves).for_each(|door| scene.landing(lift, door, level));
        }
        scene.guides(lift, None);
        scene
    }

    /// For a plan: car, counterweight, every landing door and a set of brackets, all at one level.
    pub(super) fn storey(lift: &Arrangement, level: f64) -> Self {
        let mut scene = Self::bare(lift, level, level - 1000.0);
        lift.entrances.iter().for_each(|door| scene.landing(lift, door, level));
        scene.guides(lift, Some(level - 200.0));
        scene
    }

    fn bare(lift: &Arrangement, car: f64, weight: f64) -> Self {
        let mut scene = Self::default();
        scene.building(lift);
        scene.car(lift, car);
        scene.pit(lift, car, weight.max(lift.levels.weight_at(car)));
        match &lift.weight {
            Some(frame) => scene.traction(lift, frame, car, weight),
            None => scene.hydraulic(lift, car),
        }
        scene
    }

    /// Adds another scene, moved in plan and in height.
    pub fn append(&mut self, other: &Self, (by, up): Station) {
        let space = |old: &Space| Space {
            plan: old.plan.moved(by),
            heights: old.heights.map(|height| height + up),
        };
        self.parts.extend(other.parts.iter().map(|part| part.moved((by, up))));
        self.walls.extend(other.walls.iter().map(space));
        self.openings.extend(other.openings.iter().map(space));
        self.holes.extend(other.holes.iter().map(space));
        self.pockets.extend(other.pockets.iter().map(space));
        let bearing = |old: &Bearing| Bearing { at: (old.at.0 + by, old.at.1 + up), ..*old };
        self.bearings.extend(other.bearings.iter().map(bearing));
    }

    fn add(&mut self, item: Item, ink: Ink, shape: Shape, [a, b]: [f64; 2]) {
        self.parts.push(Part { item, ink, shape, heights: [a.min(b), a.max(b)] });
    }

    pub(super) fn block(&mut self, item: Item, ink: Ink, plan: [Xy; 4], heights: [f64; 2]) {
        self.add(item, ink, Shape::Block(plan), heights);
    }

    /// A space that has to stay free.
    pub(super) fn space(&mut self, item: Item, plan: Rect, heights: [f64; 2]) {
        self.block(item, Ink::Green, plan.corners(), heights);
    }

    pub(super) fn post(
        &mut self,
        item: Item,
        ink: Ink,
        axis: Xy,
        diameter: f64,
        heights: [f64; 2],
    ) {
        self.add(item, ink, Shape::Post(axis, diameter / 2.0), heights);
    }

    pub(super) fn wheel(&mut self, item: Item, ink: Ink, wheel: Wheel) {
        self.add(item, ink, Shape::Wheel(wheel), both(wheel.radius).map(|end| wheel.height + end));
    }

    pub(super) fn line(&mut self, item: Item, pen: Pen, from: Station, to: Station) {
        self.add(item, Ink::Blue, Shape::Line(pen, [from, to]), [from.1, to.1]);
    }

    pub(super) fn rope(&mut self, from: Station, to: Station) {
        self.line(Item::Ropes, Pen::Rope, from, to);
    }

    pub(super) fn bears(&mut self, load: &'static str, at: Station) {
        self.bearings.push(Bearing { load, at, acts: Acts::Down });
    }

    pub fn all(&self, item: Item) -> impl Iterator<Item = &Part> {
        self.parts.iter().filter(move |part| part.item == item)
    }
}
