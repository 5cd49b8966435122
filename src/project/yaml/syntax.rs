//! The parser's errors, retold for people who do not know YAML.

use std::sync::Arc;

use granit_parser::ScanError;

use crate::diagnostic::{Diagnostic, Place, SourceText};

pub fn explain(error: &ScanError, file: &Arc<SourceText>) -> Diagnostic {
    let at = error.marker().byte_offset().unwrap_or(0);
    Diagnostic::error(error.info()).at(Place { file: file.clone(), span: at..at + 1 })
}
