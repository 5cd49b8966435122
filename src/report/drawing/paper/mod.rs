//! Drawings as plain data in paper millimetres, y upwards. Only `emit` knows of Typst.

mod annotate;
mod canvas;
mod emit;
mod geometry;
mod label;
mod path;
mod placing;
mod svg;
mod table;
mod view;

pub use self::{
    annotate::*, canvas::*, emit::*, geometry::*, label::*, path::*, placing::*, table::*, view::*,
};
