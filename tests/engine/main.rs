//! The calculations, through `liftdossier check --json`.

#[path = "../common/mod.rs"]
pub mod common;

mod design;
mod deviations;
mod edges;
mod limits;
mod missing_data;
mod outcome;
mod properties;
mod reference;
mod ropes;
mod yaml;
