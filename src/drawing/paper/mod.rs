//! Drawings as plain data in paper millimetres, y upwards.

mod annotate;
mod canvas;
mod geometry;
mod label;
mod path;
mod placing;
mod svg;
mod table;
mod view;

pub use self::annotate::TIER;
pub use self::canvas::{Canvas, Ink, Pen, Stroke};
pub use self::geometry::{ORIGIN, RIGHT, Rect, UP, Xy, ellipse, rect, sides, xy};
pub use self::label::{LARGE, Label, NORMAL, SMALL, SUBSCRIPT};
pub use self::path::tangent;
pub use self::svg::svg;
pub use self::table::{Column, table};
pub use self::view::{BREAK, Ruler, Span, View, named};
