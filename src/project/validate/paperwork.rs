//! Rules on what the dossier says beside the calculations.

use crate::diagnostic::Diagnostic;
use crate::project::Document;

pub fn validate(_document: &Document, _found: &mut Vec<Diagnostic>) {}
