//! Works the EN 81 calculations of a lift and compiles its approval dossier.
//!
//! [`load`] reads a project file, [`calculate`] works it, and [`render`] makes the PDF/A.
//!
//! ```
//! use liftdossier::{Language, ProjectVerdict};
//!
//! # fn main() -> Result<(), Box<dyn std::error::Error>> {
//! let project = liftdossier::load("examples/de-hydraulic.yaml")?;
//!
//! let results = liftdossier::calculate(&project)?;
//! assert_eq!(results.verdict(), ProjectVerdict::Pass);
//! let pressure = &results.to_json()["values"]["A1/jack.pressure"];
//! assert_eq!(pressure["unit"], "MPa");
//!
//! let dossier = liftdossier::render(&project, Language::parse("de")?)?;
//! assert!(dossier.pdf.starts_with(b"%PDF-"));
//! # Ok(())
//! # }
//! ```

#![warn(missing_docs)]

mod archive;
mod calc;
#[doc(hidden)]
pub mod cli;
mod diagnostic;
mod drawing;
mod editor;
mod files;
mod pipeline;
mod project;
mod report;
mod revise;
mod sheet;
mod units;
mod words;

use std::path::Path;

pub use crate::calc::{ProjectVerdict, Results, calculate};
pub use crate::diagnostic::{Diagnostic, Diagnostics};
pub use crate::pipeline::Dossier;
pub use crate::project::{Language, Project};

/// Reads and validates a project file, with every file that it names.
pub fn load(path: impl AsRef<Path>) -> Result<Project, Diagnostics> {
    project::load(path.as_ref())
}

/// Compiles a project's dossier, whether the project passes or not.
///
/// It works the project itself, so that no dossier can be given another project's results.
pub fn render(project: &Project, language: Language) -> Result<Dossier, Diagnostics> {
    pipeline::render(project, &calculate(project)?, language)
}
