//! Positions that only the drawings need.

use super::*;

record! {
    /// Positions for the drawings. Where one is absent, the sheet is marked as schematic.
    Layout {
        /// The thickness of the well's walls.
        wall_thickness: OptionalQuantity = within(20.0, 1000.0, MM),
    }
}
