//! Files that are dropped on the page. They go beside the project, and over no other file.

use std::fs;

use super::Session;
use crate::diagnostic::{Diagnostic, Result, listed, shortened};
use crate::editor::text::plain_letters;
use crate::files;
use crate::project::{limits, read_limited};

/// Nothing that a system would run, whatever the page asks.
const ENDINGS: [&str; 6] = ["pdf", "svg", "png", "jpg", "jpeg", "csv"];
const ANNEXES: &str = "annexes";

impl Session {
    /// Returns the path by which the project can name the file.
    pub fn receive(&self, name: &str, is_annex: bool, bytes: &[u8]) -> Result<String> {
        let (stem, ending) = name.rsplit_once('.').unwrap_or((name, ""));
        let ending = ending.to_lowercase();
        if !ENDINGS.contains(&ending.as_str()) {
            let message =
                format!("`{}` is not a kind of file that a project can use", shortened(name));
            return Err(Diagnostic::error(message)
                .hint(format!("use {}", listed(ENDINGS, "or")))
                .into());
        }
        let stem = file_name(stem);
        if !is_annex {
            return self.store(&stem, &ending, bytes);
        }
        // If this fails, so does writing the file, which says why.
        let _ = fs::create_dir(self.folder.join(ANNEXES));
        self.store(&format!("{ANNEXES}/{stem}"), &ending, bytes)
    }

    /// Writes a file under the first name that is free, unless one of them holds the same already.
    pub(super) fn store(&self, stem: &str, ending: &str, bytes: &[u8]) -> Result<String> {
        let mut name = format!("{stem}.{ending}");
        for copy in 2.. {
            let path = self.folder.join(&name);
            if path.symlink_metadata().is_err() {
                files::create(&path, bytes)?;
                break;
            }
            if path.is_file()
                && read_limited(&path, limits::ASSET_BYTES).is_ok_and(|it| it == bytes)
            {
                break;
            }
            name = format!("{stem}-{copy}.{ending}");
        }
        Ok(name)
    }
}

/// A name without an ending that is a plain file in one folder on every system.
pub fn file_name(typed: &str) -> String {
    let letters = plain_letters(typed);
    let plain = letters
        .chars()
        .take(80)
        .map(|c| if c.is_alphanumeric() || "-_ ".contains(c) { c } else { '-' });
    let name = plain.collect::<String>().trim_matches(['-', ' ']).to_owned();
    let device = name.to_uppercase();
    match device.trim_end_matches(char::is_numeric) {
        "" if name.is_empty() => "lift".into(),
        "CON" | "PRN" | "AUX" | "NUL" | "COM" | "LPT" => name + "_",
        _ => name,
    }
}
