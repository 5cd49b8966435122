//! Points, rectangles and polygons in a plane.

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
        // Asked millions of times, with answers that the processor cannot foresee: so no branches.
        (self.min.x <= other.max.x)
            & (other.min.x <= self.max.x)
            & (self.min.y <= other.max.y)
            & (other.min.y <= self.max.y)
    }

    pub fn holds(self, other: Self) -> bool {
        (self.min.x <= other.min.x)
            & (other.max.x <= self.max.x)
            & (self.min.y <= other.min.y)
            & (other.max.y <= self.max.y)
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
    let next = |index: usize| *outline.get(index + 1).unwrap_or(&outline[0]);
    outline.iter().enumerate().map(move |(index, &point)| (point, next(index)))
}

/// Whether a point lies inside a polygon, which need not be convex.
pub fn contains(outline: &[Xy], point: Xy) -> bool {
    let is_crossed = |&(a, b): &(Xy, Xy)| {
        (a.y > point.y) != (b.y > point.y)
            && point.x < a.towards(b, (point.y - a.y) / (b.y - a.y)).x
    };
    sides(outline).filter(is_crossed).count() % 2 == 1
}

/// 1 for a polygon that runs anticlockwise, else -1.
pub fn sense(outline: &[Xy]) -> f64 {
    sides(outline).map(|(a, b)| (a - outline[0]).left().dot(b - outline[0])).sum::<f64>().signum()
}

pub fn anticlockwise(outline: &[Xy]) -> Vec<Xy> {
    let mut points = outline.to_vec();
    if sense(outline) < 0.0 {
        points.reverse();
    }
    points
}

/// An ellipse as a polygon that is smooth in print.
pub fn ellipse(centre: Xy, radii: Xy) -> Vec<Xy> {
    let corners = (9.0 * radii.x.max(radii.y).sqrt()).clamp(8.0, 60.0).ceil();
    let on_rim = |index| Xy::polar(TAU * f64::from(index) / corners);
    (0..corners as u32)
        .map(on_rim)
        .map(|rim| centre + xy(rim.x * radii.x, rim.y * radii.y))
        .collect()
}
