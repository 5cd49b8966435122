//! Writing to the terminal.

use crate::diagnostic::Diagnostic;

/// Writes errors and warnings to standard error.
pub fn report(diagnostics: &[Diagnostic]) {
    for diagnostic in diagnostics {
        anstream::eprintln!("{}", diagnostic.message);
    }
}
