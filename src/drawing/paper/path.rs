//! Lines and arcs, and what of them lies inside a shape.

use super::geometry::{Rect, Xy, sense, sides};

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

    /// Whether any of it lies inside a convex polygon.
    pub fn enters(self, convex: &[Xy]) -> bool {
        let at = |index: u32| self.at(f64::from(index) / f64::from(self.chords()));
        (0..self.chords()).any(|index| clip((at(index), at(index + 1)), convex).is_some())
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
    let sense = sense(convex);
    let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
    for (a, b) in sides(convex) {
        let inward = (b - a).left() * sense;
        let (depth, rate) = (inward.dot(from - a), inward.dot(to - from));
        match rate {
            _ if rate > 1e-9 => enter = enter.max(-depth / rate),
            _ if rate < -1e-9 => leave = leave.min(-depth / rate),
            _ if depth < -1e-7 => return None,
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
