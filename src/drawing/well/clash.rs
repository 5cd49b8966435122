//! Finds the solids that pass through each other, anywhere in the car's travel.

use super::item::Item;
use super::scene::{Part, Scene, Shape, Space};
use super::{Axes, both};
use crate::drawing::paper::{Rect, Xy, sides, xy};

/// Solids that overlap by no more than this only touch.
const TOUCH: f64 = 1.5;

/// An upright piece of a solid, with its heights at the start and at the end of a movement.
#[derive(Clone)]
struct Prism {
    /// None for the building.
    item: Option<Item>,
    outline: [Xy; 4],
    bounds: Rect,
    heights: [[f64; 2]; 2],
}

/// Pieces that lie just inside a part.
fn slices(part: &Part) -> Vec<([Xy; 4], [f64; 2])> {
    let turns = [0.3, 0.8, 1.27].map(Xy::polar);
    match part.shape {
        Shape::Block(corners) => vec![(corners, part.heights)],
        Shape::Post(axis, radius) => {
            let chord =
                |turn: Xy| (Rect::around(axis, turn * 2.0 * radius).corners(), part.heights);
            turns.map(chord).to_vec()
        }
        Shape::Wheel(wheel) => {
            let axes = Axes { origin: wheel.centre, out: wheel.along };
            let chord = |turn: Xy| {
                let heights = both(turn.y * wheel.radius).map(|end| wheel.height + end);
                (axes.area(both(wheel.width / 2.0), both(turn.x * wheel.radius)), heights)
            };
            turns.map(chord).to_vec()
        }
        Shape::Line(_, [from, to]) => {
            let (run, rise) = (to.0 - from.0, to.1 - from.1);
            let count = if run.length() > 1.0 && rise.abs() > 1.0 { 8_u8 } else { 1 };
            let piece = |index: u8| {
                let shares = [index, index + 1].map(|end| f64::from(end) / f64::from(count));
                let ends = shares.map(|share| share * run.length());
                let [a, b] = shares.map(|share| from.1 + share * rise);
                let axes = Axes { origin: from.0, out: run.unit() };
                (
                    axes.area(both(1.0), [ends[0] - 1.0, ends[1] + 1.0]),
                    [a.min(b) - 1.0, a.max(b) + 1.0],
                )
            };
            (0..count).map(piece).collect()
        }
    }
}

impl Prism {
    fn meets(&self, other: &Self) -> bool {
        self.bounds.meets(other.bounds) && self.passes(other) && {
            let mut edges = sides(&self.outline).take(2).chain(sides(&other.outline).take(2));
            edges.all(|(from, to)| {
                let way = (to - from).unit();
                let range =
                    |prism: &Self| Rect::holding(prism.outline.map(|it| xy(it.dot(way), 0.0))).xs();
                let (own, their) = (range(self), range(other));
                (own[1] - their[0]).min(their[1] - own[0]) > TOUCH
            })
        }
    }

    /// Whether at some moment each one's top lies above the other's bottom.
    fn passes(&self, other: &Self) -> bool {
        let (mut first, mut last) = (0.0_f64, 1.0_f64);
        for (upper, lower) in [(self, other), (other, self)] {
            let [start, end] = [0, 1].map(|at| upper.heights[at][1] - lower.heights[at][0] - TOUCH);
            match (start > 0.0, end > 0.0) {
                (false, false) => return false,
                (false, true) => first = first.max(start / (start - end)),
                (true, false) => last = last.min(start / (start - end)),
                (true, true) => {}
            }
        }
        first < last
    }
}

/// What is left of a wall once an opening is cut from it.
fn pierced(wall: Space, opening: &Space) -> Vec<Space> {
    let ([bottom, top], [low, high]) = (wall.heights, opening.heights);
    if low >= top || high <= bottom || wall.plan.common(opening.plan).is_none() {
        return vec![wall];
    }
    let heights = [low.max(bottom), high.min(top)];
    let beside = wall.plan.without(opening.plan).into_iter().map(|plan| Space { plan, heights });
    let beyond = [[bottom, low], [high, top]].into_iter().filter(|ends| ends[0] < ends[1]);
    beside.chain(beyond.map(|heights| Space { heights, ..wall })).collect()
}

/// The solids of a lift as it moves evenly from one scene to another with the same parts.
pub struct Movement(Vec<Prism>);

impl Movement {
    pub fn between(start: &Scene, end: &Scene) -> Self {
        let mut moving = Self::of_parts(start, end);
        let mut walls = start.walls.clone();
        for opening in start.openings.iter().chain(&start.holes) {
            walls = walls.into_iter().flat_map(|wall| pierced(wall, opening)).collect();
        }
        moving.0.extend(walls.into_iter().map(|Space { plan, heights }| Prism {
            item: None,
            outline: plan.corners(),
            bounds: plan,
            heights: [heights; 2],
        }));
        moving
    }

    pub fn of_parts(start: &Scene, end: &Scene) -> Self {
        let mut prisms = Vec::new();
        for (from, to) in
            start.parts.iter().zip(&end.parts).filter(|(part, _)| !part.item.is_void())
        {
            let prism = |((outline, first), (_, last))| Prism {
                item: Some(from.item),
                outline,
                bounds: Rect::holding(outline),
                heights: [first, last],
            };
            prisms.extend(slices(from).into_iter().zip(slices(to)).map(prism));
        }
        Self(prisms)
    }

    pub fn extend(&mut self, other: Self) {
        self.0.extend(other.0);
    }

    /// How many pieces of another movement run into this one.
    pub fn hits(&self, other: &Self) -> usize {
        other.0.iter().filter(|new| self.0.iter().any(|old| is_clash(new, old))).count()
    }

    /// The pairs of kinds that run into each other; `None` is the building.
    pub fn clashes(&self) -> Vec<[Option<Item>; 2]> {
        let lowest = |prism: &Prism| prism.heights[0][0].min(prism.heights[1][0]);
        let mut prisms: Vec<&Prism> = self.0.iter().collect();
        prisms.sort_by(|a, b| lowest(a).total_cmp(&lowest(b)));
        let mut found = Vec::new();
        for (index, one) in prisms.iter().enumerate() {
            let highest = one.heights[0][1].max(one.heights[1][1]);
            let near = prisms[index + 1..].iter().take_while(|other| lowest(other) < highest);
            let pair = |other: &&Prism| [one.item.max(other.item), one.item.min(other.item)];
            found.extend(near.filter(|other| is_clash(one, other)).map(pair));
        }
        found.sort();
        found.dedup();
        found
    }
}

fn is_clash(one: &Prism, other: &Prism) -> bool {
    let is_joint = |(one, other): (Item, Item)| one.may_hold(other) || other.may_hold(one);
    one.item != other.item && one.meets(other) && !one.item.zip(other.item).is_some_and(is_joint)
}
