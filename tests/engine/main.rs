//! The calculations, through `liftdossier check --json`.

#[path = "../common/mod.rs"]
pub mod common;

mod beams;
mod corrections;
mod design;
mod deviations;
mod edges;
mod hydraulic;
mod limits;
mod machine;
mod missing_data;
mod outcome;
mod outcomes;
mod properties;
mod reference;
mod ropes;
mod steelwork;
mod stepped_column;
mod yaml;
