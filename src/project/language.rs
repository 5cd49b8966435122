//! The languages that exist: one for each folder under `locales/`.

use std::fmt;

use include_dir::{Dir, include_dir};

use crate::diagnostic::{Diagnostic, listed, shortened};

/// The words of every language.
pub static LOCALES: Dir = include_dir!("$CARGO_MANIFEST_DIR/locales");

/// The ISO 639 code of a language in which a dossier can be built.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Language(&'static str);

impl Language {
    /// `en`.
    pub const ENGLISH: Self = Self("en");

    /// In the order of their codes.
    pub fn all() -> impl Iterator<Item = Self> {
        LOCALES.dirs().filter_map(|folder| folder.path().to_str()).map(Self)
    }

    /// Reads a code in any letter case, with or without a region; `cz` means Czech.
    pub fn parse(typed: &str) -> Result<Self, Diagnostic> {
        let lower = typed.trim().to_lowercase().replace('_', "-");
        let code = match lower.split_once('-') {
            Some((code, region)) if region.len() == 2 => code,
            _ => &lower,
        };
        let code = if code == "cz" { "cs" } else { code };
        let find = |code: &str| Self::all().find(|known| known.0.eq_ignore_ascii_case(code));
        find(&lower).or_else(|| find(code)).ok_or_else(|| {
            Diagnostic::error(format!("unknown language `{}`", shortened(typed)))
                .hint(format!("write {}", listed(Self::all().map(|known| known.0), "or")))
        })
    }

    /// The code, such as `pl`.
    pub fn as_str(self) -> &'static str {
        self.0
    }
}

impl fmt::Display for Language {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.0)
    }
}
