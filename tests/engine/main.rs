//! The calculations, through `liftdossier check --json`.

#[path = "../common/mod.rs"]
pub mod common;

mod beams;
mod cases;
mod corrections;
mod declared;
mod design;
mod deviations;
mod edges;
mod geometry;
mod hydraulic;
mod limits;
mod machine;
mod market;
mod missing_data;
mod outcome;
mod outcomes;
mod properties;
mod reduced_spaces;
mod reference;
mod ropes;
mod site_tests;
mod steelwork;
mod stepped_column;
mod trust;
mod yaml;
