//! Finding a file whose name looks like the one that was typed, but is stored with other characters.

use std::fs;
use std::path::{Path, PathBuf};

use unicode_normalization::UnicodeNormalization;

use crate::project::encoding;

/// The file at a path with forward slashes. A name that is there as typed always wins.
pub fn on_disk(folder: &Path, path: &str) -> PathBuf {
    let typed = folder.join(path);
    if typed.exists() {
        return typed;
    }
    path.split('/').fold(folder.to_owned(), |folder, name| {
        let typed = folder.join(name);
        if typed.exists() { typed } else { only_lookalike(&folder, name).unwrap_or(typed) }
    })
}

fn only_lookalike(folder: &Path, name: &str) -> Option<PathBuf> {
    let wanted = look(name);
    let mut alike = fs::read_dir(folder)
        .ok()?
        .flatten()
        .filter(|entry| look(&entry.file_name().to_string_lossy()) == wanted);
    let first = alike.next()?;
    alike.next().is_none().then(|| first.path())
}

/// A name without what the eye cannot see: how accents are stored, and the kind of a space or hyphen.
fn look(name: &str) -> String {
    let visible = name.chars().filter(|&c| !encoding::is_invisible(c) && c != '\u{ad}');
    let plain = visible.map(|c| match c {
        '\u{2010}' | '\u{2011}' => '-',
        _ if c.is_whitespace() => ' ',
        _ => c,
    });
    plain.nfc().collect()
}
