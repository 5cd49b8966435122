//! Writing files so that an interruption or a full disk loses nothing.

use std::io::{self, Write};
use std::path::Path;

use tempfile::NamedTempFile;

use crate::diagnostic::{Diagnostic, Result};

/// Writes a file whole or not at all, in place of any earlier one.
pub fn replace(path: &Path, bytes: &[u8]) -> Result<()> {
    let written = stage(path, bytes).and_then(|file| Ok(file.persist(path)?));
    written.map(drop).map_err(|error| cannot_write(path, &error).into())
}

/// Writes a file whole or not at all, and only if there is none of that name.
pub fn create(path: &Path, bytes: &[u8]) -> Result<()> {
    let written = stage(path, bytes).and_then(|file| Ok(file.persist_noclobber(path)?));
    written.map(drop).map_err(|error| cannot_write(path, &error).into())
}

fn stage(path: &Path, bytes: &[u8]) -> io::Result<NamedTempFile> {
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
    let mut file = NamedTempFile::new_in(folder.unwrap_or(Path::new(".")))?;
    file.write_all(bytes)?;
    file.as_file().sync_all()?;
    Ok(file)
}

fn cannot_write(path: &Path, error: &io::Error) -> Diagnostic {
    Diagnostic::error(format!("cannot write {}: {error}", path.display()))
}
