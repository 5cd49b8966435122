//! Works the EN 81 calculations of a lift and compiles its approval dossier.

mod archive;
mod calc;
#[doc(hidden)]
pub mod cli;
mod diagnostic;
mod files;
mod pipeline;
mod project;
mod report;
mod revise;
mod sheet;
mod units;
