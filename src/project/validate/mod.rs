//! Rules that span several keys, one file for each subject.
//!
//! They also run on a file in which some values could not be read, so that all errors come in one
//! run. Such a value is a NaN, an empty string or the first word of its choice; a finding at its key
//! or its place is dropped.

mod layout;
mod paperwork;

use super::Document;
use crate::diagnostic::Diagnostic;

pub fn validate(document: &Document) -> Vec<Diagnostic> {
    let mut found = Vec::new();
    paperwork::validate(document, &mut found);
    for lift in &document.lifts {
        layout::validate(lift, &mut found);
    }
    found
}
