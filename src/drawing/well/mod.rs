//! The lift as simple solids in its well, from which every plan and section is projected.
//!
//! Lengths are millimetres. In plan, x runs to the right and y to the rear from the well's front left
//! corner; heights count from the lowest landing. What the project does not state is filled with a typical value.

mod arrangement;
mod building;
mod car;
mod entrance;
mod guides;
mod hydraulic;
mod item;
mod levels;
mod machine;
mod pit;
mod projection;
mod room;
mod scene;
mod traction;

pub use self::arrangement::{Arrangement, CAR_WALL, Weight, cylinder_diameter, roping};
pub use self::building::PIT_SLAB;
pub use self::entrance::{Entrance, JAMB, LANDING_SLAB, SILL_THICKNESS};
pub use self::guides::{Guides, Tee};
pub use self::item::Item;
pub use self::levels::{Levels, has_floor_heights};
pub use self::projection::Cut;
pub use self::room::Room;
pub use self::scene::{Acts, Bearing, Part, Scene, Shape};
pub use self::traction::{is_underslung, pulleys_at};

use crate::drawing::paper::{Rect, Xy, rect};
use crate::project::{OptionalQuantity, WellSide};

pub fn stated(quantity: &OptionalQuantity) -> Option<f64> {
    quantity.si.map(|metres| metres * 1e3)
}

pub fn stated_or(quantity: &OptionalQuantity, typical: f64) -> f64 {
    stated(quantity).unwrap_or(typical)
}

pub fn outward(side: WellSide) -> Xy {
    side.outward().into()
}

/// How far a rectangle reaches from a point in a direction.
pub fn reach(area: Rect, from: Xy, direction: Xy) -> f64 {
    area.range(direction)[1] - from.dot(direction)
}

/// The range from `-half` to `half`.
pub fn both(half: f64) -> [f64; 2] {
    [-half, half]
}

/// Axes of their own for a group of parts: `out` points at a wall, and the first coordinate runs along it.
#[derive(Clone, Copy, Debug)]
pub struct Axes {
    pub origin: Xy,
    pub out: Xy,
}

impl Axes {
    pub fn along(self) -> Xy {
        self.out.left()
    }

    pub fn at(self, along: f64, out: f64) -> Xy {
        self.origin + self.along() * along + self.out * out
    }

    pub fn area(self, along: [f64; 2], out: [f64; 2]) -> [Xy; 4] {
        rect(along, out).corners().map(|corner| self.at(corner.x, corner.y))
    }
}
