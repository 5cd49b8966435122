//! How an A3 sheet is divided.

use crate::drawing::paper::{ORIGIN, Rect, xy};

pub const PAPER: Rect = Rect { min: ORIGIN, max: xy(420.0, 297.0) };
/// The dossier's foot runs below it.
pub const FRAME: Rect = Rect { min: xy(20.0, 17.0), max: xy(405.0, 289.0) };
/// The width of the column with the tables and the title block.
pub const PANEL: f64 = 102.0;
/// What is left for the views.
pub const AREA: Rect = Rect { min: FRAME.min, max: xy(FRAME.max.x - PANEL, FRAME.max.y) };
