//! The lift as simple solids in its well, from which every plan and section is projected.
//!
//! Lengths are millimetres. In plan, x runs to the right and y to the rear from the well's front left
//! corner; heights count from the lowest landing. Places and distances come from the calculation's sheet and
//! from the keys that it used. What neither settles is filled with a typical value, which decides nothing.

mod arrangement;
mod beams;
mod below;
mod building;
mod car;
mod clash;
mod doors;
mod entrance;
mod falls;
mod fittings;
mod furnishing;
mod governor;
mod guides;
mod head;
mod head_pulleys;
mod hydraulic;
mod installation;
mod item;
mod levels;
mod machine;
mod needs;
mod pit;
mod projection;
mod rails;
mod rising;
mod roof;
mod room;
mod scene;
mod secured;
mod sizes;
mod traction;
mod wheel;

pub use self::arrangement::{Arrangement, Neighbour, Weight};
pub use self::below::Below;
pub use self::building::PIT_SLAB;
pub use self::doors::{LANDING_SLAB, SILL_THICKNESS};
pub use self::entrance::Entrance;
pub use self::guides::{Guides, Tee};
pub use self::installation::Installation;
pub use self::item::Item;
pub use self::levels::{Levels, has_floor_heights};
pub use self::projection::Cut;
pub use self::room::Room;
pub use self::scene::{Acts, Bearing, Part, Scene, Shape};
pub use self::secured::Secured;
pub use self::sizes::{cylinder_diameter, pulleys_at, roping};

use crate::drawing::paper::{Rect, Xy, rect, xy};
use crate::project::{OptionalQuantity, WellSide};
use crate::sheet::Sheet;

/// A length that the calculation could work.
pub fn worked(results: &Sheet, id: &str) -> Option<f64> {
    results.value(id).map(|metres| metres * 1e3)
}

/// Two such lengths under `place.`, by their names.
fn worked_point(results: &Sheet, name: &str, steps: [&str; 2]) -> Option<Xy> {
    let [x, y] = steps.map(|step| worked(results, &format!("place.{name}.{step}")));
    Some(xy(x?, y?))
}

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
