//! A sheave or a pulley in space.

use crate::drawing::paper::Xy;

/// A point in plan with its height.
pub type Station = (Xy, f64);

#[derive(Clone, Copy, Debug)]
pub struct Wheel {
    pub centre: Xy,
    pub height: f64,
    /// The level direction in its plane.
    pub along: Xy,
    pub radius: f64,
    pub width: f64,
}

impl Wheel {
    /// The point of the rim that is level with the axle, at the side 1 or -1.
    pub fn rim(self, side: f64) -> Station {
        (self.centre + self.along * (side * self.radius), self.height)
    }
}
