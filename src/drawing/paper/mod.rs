//! Drawings as plain data in paper millimetres, y upwards.

mod annotate;
mod apart;
mod balloon;
mod canvas;
mod dimension;
mod geometry;
mod ink;
mod label;
mod path;
mod placing;
mod spot;
mod svg;
mod table;
mod view;

pub use self::annotate::TIER;
pub use self::apart::Apart;
pub use self::canvas::{Canvas, Fill, Stroke};
pub use self::dimension::{Dimension, Source, Span, named, subscripted};
pub use self::geometry::{ORIGIN, RIGHT, Rect, UP, Xy, ellipse, rect, sides, xy};
pub use self::ink::{Ink, Pen};
pub use self::label::{LARGE, Label, NORMAL, SMALL, SUBSCRIPT, SUBSCRIPT_DROP};
pub use self::path::{Path, tangent};
pub use self::svg::svg;
pub use self::table::{Column, table};
pub use self::view::{Axis, BREAK, Ruler, View};
