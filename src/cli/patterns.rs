//! Arguments with wildcards, which Windows leaves to the program.

use std::path::{Path, PathBuf};

use glob::MatchOptions;

use crate::diagnostic::{Diagnostic, Result};

/// Whether the arguments are the name of one file, and not of several, a folder or a pattern.
pub fn is_one_file(arguments: &[PathBuf]) -> bool {
    matches!(arguments, [only] if !only.is_dir() && pattern(only).is_none())
}

/// What an argument with wildcards stands for. None for any other argument.
pub fn matches(argument: &Path) -> Result<Option<Vec<PathBuf>>> {
    let Some(pattern) = pattern(argument) else { return Ok(None) };
    let options = MatchOptions { case_sensitive: !cfg!(windows), ..MatchOptions::new() };
    // Square brackets are common in the names of folders, and are no wildcard on Windows.
    let found = glob::glob_with(&pattern.replace('[', "[[]"), options).map_err(|error| {
        Diagnostic::error(format!("{pattern} is no pattern: {}", error.msg))
            .hint("name the files, or a folder that has them")
    })?;
    Ok(Some(found.flatten().collect()))
}

/// An argument with wildcards, unless a file has that very name.
fn pattern(argument: &Path) -> Option<&str> {
    argument.to_str().filter(|text| text.contains(['*', '?']) && !argument.exists())
}
