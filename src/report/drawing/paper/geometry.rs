//! Points, rectangles, lines and arcs in a plane.

use std::f64::consts::TAU;
use std::ops::{Add, Mul, Neg, Sub};

/// A point or a vector.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Xy {
    pub x: f64,
    pub y: f64,
}

pub const fn xy(x: f64, y: f64) -> Xy {
    Xy { x, y }
}

pub const ORIGIN: Xy = xy(0.0, 0.0);
pub const RIGHT: Xy = xy(1.0, 0.0);
pub const UP: Xy = xy(0.0, 1.0);

impl Xy {
    /// The unit vector at an angle from the x axis.
    pub fn polar(angle: f64) -> Self {
        xy(angle.cos(), angle.sin())
    }

    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    pub fn angle(self) -> f64 {
        self.y.atan2(self.x)
    }

    /// Of length one; the zero vector gives the x axis.
    pub fn unit(self) -> Self {
        let length = self.length();
        if length < 1e-9 { RIGHT } else { self * (1.0 / length) }
    }

    /// Turned a quarter anticlockwise.
    pub fn left(self) -> Self {
        xy(-self.y, self.x)
    }

    pub fn abs(self) -> Self {
        xy(self.x.abs(), self.y.abs())
    }

    pub fn towards(self, other: Self, share: f64) -> Self {
        self + (other - self) * share
    }
}

impl From<[f64; 2]> for Xy {
    fn from([x, y]: [f64; 2]) -> Self {
        xy(x, y)
    }
}

impl Add for Xy {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        xy(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Xy {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        xy(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Xy {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        xy(self.x * factor, self.y * factor)
    }
}

impl Neg for Xy {
    type Output = Self;

    fn neg(self) -> Self {
        self * -1.0
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rect {
    pub min: Xy,
    pub max: Xy,
}

/// The rectangle over a range of x and a range of y, each in either order.
pub fn rect(x: [f64; 2], y: [f64; 2]) -> Rect {
    Rect { min: xy(x[0].min(x[1]), y[0].min(y[1])), max: xy(x[0].max(x[1]), y[0].max(y[1])) }
}

impl Rect {
    pub fn around(centre: Xy, size: Xy) -> Self {
        Self { min: centre - size * 0.5, max: centre + size * 0.5 }
    }

    /// The smallest rectangle that holds the points; without any, the origin.
    pub fn holding(points: impl IntoIterator<Item = Xy>) -> Self {
        let dots = points.into_iter().map(|point| Self { min: point, max: point });
        dots.reduce(Self::union).unwrap_or(Self { min: ORIGIN, max: ORIGIN })
    }

    pub fn union(self, other: Self) -> Self {
        let min = xy(self.min.x.min(other.min.x), self.min.y.min(other.min.y));
        Self { min, max: xy(self.max.x.max(other.max.x), self.max.y.max(other.max.y)) }
    }

    pub fn common(self, other: Self) -> Option<Self> {
        let min = xy(self.min.x.max(other.min.x), self.min.y.max(other.min.y));
        let max = xy(self.max.x.min(other.max.x), self.max.y.min(other.max.y));
        (min.x < max.x && min.y < max.y).then_some(Self { min, max })
    }

    /// What is left once `hole` is cut out, as up to four rectangles.
    pub fn without(self, hole: Self) -> Vec<Self> {
        let Some(hole) = self.common(hole) else { return vec![self] };
        let pieces = [
            rect([self.min.x, hole.min.x], self.ys()),
            rect([hole.max.x, self.max.x], self.ys()),
            rect(hole.xs(), [self.min.y, hole.min.y]),
            rect(hole.xs(), [hole.max.y, self.max.y]),
        ];
        pieces.into_iter().filter(|piece| piece.size().x.min(piece.size().y) > 1e-6).collect()
    }

    pub fn meets(self, other: Self) -> bool {
        self.min.x <= other.max.x
            && other.min.x <= self.max.x
            && self.min.y <= other.max.y
            && other.min.y <= self.max.y
    }

    pub fn holds(self, other: Self) -> bool {
        self.union(other) == self
    }

    pub fn grown(self, margin: f64) -> Self {
        Self { min: self.min - xy(margin, margin), max: self.max + xy(margin, margin) }
    }

    pub fn moved(self, by: Xy) -> Self {
        Self { min: self.min + by, max: self.max + by }
    }

    pub fn size(self) -> Xy {
        self.max - self.min
    }

    pub fn centre(self) -> Xy {
        self.min.towards(self.max, 0.5)
    }

    pub fn xs(self) -> [f64; 2] {
        [self.min.x, self.max.x]
    }

    pub fn ys(self) -> [f64; 2] {
        [self.min.y, self.max.y]
    }

    /// The least and the greatest coordinate along a direction.
    pub fn range(self, direction: Xy) -> [f64; 2] {
        let (middle, half) = (self.centre().dot(direction), self.size().dot(direction.abs()) / 2.0);
        [middle - half, middle + half]
    }

    /// Anticlockwise from the lower left.
    pub fn corners(self) -> [Xy; 4] {
        [self.min, xy(self.max.x, self.min.y), self.max, xy(self.min.x, self.max.y)]
    }
}

/// The sides of a polygon.
pub fn sides(outline: &[Xy]) -> impl Iterator<Item = (Xy, Xy)> {
    outline.iter().copied().zip(outline.iter().copied().cycle().skip(1))
}

/// An ellipse as a polygon that is smooth in print.
pub fn ellipse(centre: Xy, radii: Xy) -> Vec<Xy> {
    let corners = (12.0 * radii.x.max(radii.y).sqrt()).clamp(10.0, 72.0).ceil();
    let on_rim = |index| Xy::polar(TAU * f64::from(index) / corners);
    (0..corners as u32)
        .map(on_rim)
        .map(|rim| centre + xy(rim.x * radii.x, rim.y * radii.y))
        .collect()
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Path {
    Line(Xy, Xy),
    /// From the first angle to the second, either way round.
    Arc {
        centre: Xy,
        radius: f64,
        angles: [f64; 2],
    },
}

impl Path {
    /// The point at a share of the way.
    pub fn at(self, share: f64) -> Xy {
        match self {
            Self::Line(from, to) => from.towards(to, share),
            Self::Arc { centre, radius, angles: [from, to] } => {
                centre + Xy::polar(from + (to - from) * share) * radius
            }
        }
    }

    pub fn part(self, shares: [f64; 2]) -> Self {
        match self {
            Self::Line(..) => Self::Line(self.at(shares[0]), self.at(shares[1])),
            Self::Arc { centre, radius, angles: [from, to] } => {
                Self::Arc { centre, radius, angles: shares.map(|share| from + (to - from) * share) }
            }
        }
    }

    pub fn moved(self, by: Xy) -> Self {
        match self {
            Self::Line(from, to) => Self::Line(from + by, to + by),
            Self::Arc { centre, radius, angles } => {
                Self::Arc { centre: centre + by, radius, angles }
            }
        }
    }

    pub fn length(self) -> f64 {
        match self {
            Self::Line(from, to) => (to - from).length(),
            Self::Arc { radius, angles: [from, to], .. } => radius * (to - from).abs(),
        }
    }

    /// How many chords stand in for it in a test.
    fn chords(self) -> u32 {
        match self {
            Self::Line(..) => 1,
            Self::Arc { angles: [from, to], .. } => ((to - from).abs() * 5.0) as u32 + 1,
        }
    }

    pub fn bounds(self) -> Rect {
        let chords = self.chords();
        Rect::holding((0..=chords).map(|index| self.at(f64::from(index) / f64::from(chords))))
    }

    /// The stretches, as shares of the way, that lie inside a convex polygon.
    pub fn inside(self, convex: &[Xy]) -> Vec<[f64; 2]> {
        let chords = f64::from(self.chords());
        let mut stretches: Vec<[f64; 2]> = Vec::new();
        for index in (0..self.chords()).map(f64::from) {
            let chord = (self.at(index / chords), self.at((index + 1.0) / chords));
            let Some(shares) = clip(chord, convex) else { continue };
            let [from, to] = shares.map(|share| (index + share) / chords);
            match stretches.last_mut() {
                Some(last) if from - last[1] < 1e-9 => last[1] = to,
                _ => stretches.push([from, to]),
            }
        }
        stretches
    }

    /// The pieces that lie outside a convex polygon.
    pub fn outside(self, convex: &[Xy]) -> Vec<Self> {
        let ends: Vec<f64> = [vec![0.0], self.inside(convex).concat(), vec![1.0]].concat();
        let pieces = ends.chunks(2).map(|shares| self.part([shares[0], shares[1]]));
        pieces.filter(|piece| piece.length() > 0.02).collect()
    }
}

/// The stretch of a line inside a convex polygon of either sense, after Cyrus and Beck.
fn clip((from, to): (Xy, Xy), convex: &[Xy]) -> Option<[f64; 2]> {
    let area: f64 = sides(convex).map(|(a, b)| (a - convex[0]).left().dot(b - convex[0])).sum();
    let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
    for (a, b) in sides(convex) {
        let inward = (b - a).left() * area.signum();
        let (depth, rate) = (inward.dot(from - a), inward.dot(to - from));
        match rate {
            _ if rate > 1e-12 => enter = enter.max(-depth / rate),
            _ if rate < -1e-12 => leave = leave.min(-depth / rate),
            _ if depth <= 1e-9 => return None,
            _ => {}
        }
    }
    (enter < leave).then_some([enter, leave])
}

/// Where a rope leaves one wheel and meets the next. A radius is positive where it runs clockwise.
pub fn tangent((from, first): (Xy, f64), (to, second): (Xy, f64)) -> [Xy; 2] {
    let way = (to - from).unit();
    let lean = ((first - second) / (to - from).length().max(1e-9)).clamp(-1.0, 1.0);
    let normal = way * lean + way.left() * (1.0 - lean * lean).sqrt();
    [from + normal * first, to + normal * second]
}
