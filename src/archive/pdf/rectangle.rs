//! A rectangle on a page, in points.

/// Software that writes a rectangle again may round it, and a hand draws none exactly.
const PLAY: f64 = 2.0;

#[derive(Clone, Copy)]
pub struct Rectangle {
    low: [f64; 2],
    high: [f64; 2],
}

impl Rectangle {
    /// Between any two opposite corners.
    pub fn new([x1, y1, x2, y2]: [f64; 4]) -> Self {
        Self { low: [x1.min(x2), y1.min(y2)], high: [x1.max(x2), y1.max(y2)] }
    }

    /// The width and the height.
    pub fn size(self) -> [f64; 2] {
        [0, 1].map(|axis| self.high[axis] - self.low[axis])
    }

    pub fn area(self) -> f64 {
        self.size().iter().product()
    }

    pub fn overlap(self, other: Self) -> f64 {
        let shared = |axis: usize| {
            self.high[axis].min(other.high[axis]) - self.low[axis].max(other.low[axis])
        };
        shared(0).max(0.0) * shared(1).max(0.0)
    }

    pub fn lies_within(self, other: Self) -> bool {
        (0..2).all(|axis| {
            self.low[axis] >= other.low[axis] - PLAY && self.high[axis] <= other.high[axis] + PLAY
        })
    }
}
