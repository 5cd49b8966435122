//! The wheels of a machine below, and the duct and the room that they take.

use super::wheel::Wheel;
use crate::drawing::paper::{Rect, Xy, xy};

/// The thickness of a typical slab.
pub(super) const SLAB: f64 = 200.0;

pub struct Below {
    /// The car's head pulleys and the counterweight's, from the fall outwards.
    pub head: [Vec<Wheel>; 2],
    /// Its plane points away from the well.
    pub sheave: Wheel,
    pub duct: Rect,
    /// The top of the beams under the head pulleys.
    pub seat: f64,
    /// That of the machine's room.
    pub floor: f64,
}

impl Below {
    /// The height of the axles from which the rise is taken.
    pub fn head_level(&self) -> f64 {
        self.wheels().map(|wheel| wheel.height).fold(f64::MAX, f64::min)
    }

    pub(super) fn wheels(&self) -> impl Iterator<Item = &Wheel> {
        self.head.iter().flatten()
    }

    /// The level direction of the sheave's axle, towards the machine and away from a section's viewer.
    pub fn aside(&self) -> Xy {
        let aside = self.sheave.along.left();
        aside * aside.dot(xy(-0.5, 1.0)).signum()
    }

    /// The size of a room that holds the duct, the machine and the controller.
    pub(super) fn typical_room(&self) -> Xy {
        let out = self.sheave.along.abs();
        out * (self.duct.size().dot(out) + 1500.0) + self.aside().abs() * 2500.0
    }

    /// The middle of a room of some size that adjoins the well, with the machine along its middle.
    pub(super) fn room_centre(&self, size: Xy) -> Xy {
        let (out, aside) = (self.sheave.along, self.aside());
        out * (self.duct.range(out)[0] + size.dot(out.abs()) / 2.0)
            + aside * (self.sheave.centre.dot(aside) + 100.0)
    }

    /// The faces of all head pulleys along that direction, with room for them to turn.
    pub(super) fn breadth(&self) -> [f64; 2] {
        let rims = self.wheels().flat_map(|wheel| [-1.0, 1.0].map(|side| wheel.rim(side).0));
        Rect::holding(rims).grown(self.sheave.width / 2.0 + 15.0).range(self.aside().abs())
    }
}
