//! The leaves of a project: each value with the key and the line that it came from.

use std::ops::Deref;
use std::sync::Arc;

use chrono::NaiveDate;

use crate::diagnostic::{Diagnostic, Place};
use crate::units::Unit;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    /// Written in the project file.
    File,
    /// Looked up by a name that the project file gives.
    Catalogue,
    /// Not written; the key's default stands in.
    Default,
    /// Not written, and there is no default.
    Absent,
}

/// Where a value stands in the project file, or would stand.
#[derive(Clone, Debug)]
pub struct Origin {
    /// As in `lifts[0].car.mass`.
    pub path: Arc<str>,
    /// The value's place or, if it is not written, that of the nearest key above it.
    pub place: Place,
    pub source: Source,
}

impl Origin {
    pub fn is_written(&self) -> bool {
        self.source == Source::File
    }

    /// The key itself, without those above it and without an index.
    pub fn name(&self) -> &str {
        last_key(&self.path)
    }

    /// The path of a key below this one.
    pub fn key(&self, name: &str) -> String {
        if self.path.is_empty() { name.to_owned() } else { format!("{}.{name}", self.path) }
    }

    pub fn error(&self, message: impl Into<String>) -> Diagnostic {
        self.locate(Diagnostic::error(message))
    }

    pub fn warning(&self, message: impl Into<String>) -> Diagnostic {
        self.locate(Diagnostic::warning(message))
    }

    /// Gives a diagnostic this key and this place.
    pub fn locate(&self, diagnostic: Diagnostic) -> Diagnostic {
        Diagnostic { key: Some(self.path.to_string()), ..diagnostic.at(self.place.clone()) }
    }
}

pub(super) fn last_key(path: &str) -> &str {
    let last = path.rsplit('.').next().unwrap_or(path);
    last.split('[').next().unwrap_or(last)
}

/// A number with its unit that is always there: it is required, or it has a default.
#[derive(Clone, Debug)]
pub struct Quantity {
    pub si: f64,
    /// The unit in which the key is printed, whichever one the user typed.
    pub unit: Unit,
    pub origin: Origin,
}

impl Quantity {
    /// The value of a key that holds a whole number.
    pub fn count(&self) -> usize {
        self.si as usize
    }
}

/// A number with its unit that the user may leave out. It knows its key even then.
#[derive(Clone, Debug)]
pub struct OptionalQuantity {
    pub si: Option<f64>,
    pub unit: Unit,
    pub origin: Origin,
}

/// A word, a flag or a date with its origin.
#[derive(Clone, Debug)]
pub struct Given<T> {
    pub value: T,
    pub origin: Origin,
}

impl<T> Deref for Given<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

/// The user's own words: one string for all languages, or one for each.
#[derive(Clone, Debug)]
pub struct Text {
    /// Language code and wording, in the file's order; no code on a plain string. Never empty.
    pub wordings: Vec<(Option<String>, String)>,
    pub origin: Origin,
}

/// Two texts are the same wherever they stand.
impl PartialEq for Text {
    fn eq(&self, other: &Self) -> bool {
        self.wordings == other.wordings
    }
}

impl Text {
    /// Whether a word is part of any wording, in any case.
    pub fn mentions(&self, word: &str) -> bool {
        self.wordings.iter().any(|(_, text)| text.to_lowercase().contains(&word.to_lowercase()))
    }

    /// The wording for a language, if the user gave one.
    pub fn in_language(&self, language: &str) -> Option<&str> {
        let fits = |code: &Option<String>| code.as_deref().is_none_or(|code| code == language);
        self.wordings.iter().find(|(code, _)| fits(code)).map(|(_, wording)| wording.as_str())
    }

    pub fn first(&self) -> &str {
        self.wordings.first().map_or("", |(_, wording)| wording)
    }
}

/// Whether a reference is only what people write where they have none.
pub fn names_nothing(reference: &str) -> bool {
    const STOPGAPS: &str = "none no na ok yes true false tbd todo brak nincs žádný není keine ohne";
    let letters: String = reference.chars().filter(|c| c.is_alphanumeric()).collect();
    letters.is_empty() || STOPGAPS.split(' ').any(|word| word == letters.to_lowercase())
}

/// A file that the project draws on, read while the project is loaded.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Asset {
    /// Relative to the project file, with forward slashes.
    pub path: String,
    pub bytes: Arc<[u8]>,
}

impl Asset {
    /// The file as text, in whichever encoding it was saved, with plain line ends.
    pub fn text(&self) -> Result<String, Diagnostic> {
        super::encoding::decode(&self.path, &self.bytes).map(|decoded| decoded.text)
    }
}

/// A folder of text files that the project draws on.
#[derive(Clone, Debug, Default)]
pub struct Folder {
    /// Relative to the project file, with forward slashes.
    pub path: String,
    /// Sorted by path. Each path starts with the folder's.
    pub files: Vec<Asset>,
}

impl Folder {
    /// Each file with its path inside the folder.
    pub fn entries(&self) -> impl Iterator<Item = (&str, &Asset)> {
        self.files.iter().map(|file| (&file.path[self.path.len() + 1..], file))
    }
}

/// One leaf of the project, whether written, looked up or defaulted.
#[derive(Clone, Debug)]
pub struct Input {
    pub origin: Origin,
    pub value: InputValue,
}

/// A leaf's value, the same however it was spelled.
#[derive(Clone, Debug, PartialEq)]
pub enum InputValue {
    Quantity {
        si: f64,
        unit: Unit,
    },
    /// One of a fixed set of words.
    Word(&'static str),
    /// As [`Text::wordings`].
    Text(Vec<(Option<String>, String)>),
    Flag(bool),
    Date(NaiveDate),
    /// The path of a file or a folder.
    File(String),
}

/// Simple bends that a rope endures over a round groove, by D/d and by safety factor.
#[derive(Clone, Debug)]
pub struct LifeTable {
    /// The user's file; none for the built-in PAWO table.
    pub file: Option<String>,
    /// D/d of each row, ascending; at least two.
    pub ratios: Vec<f64>,
    /// The safety factor of each column, ascending; at least two.
    pub safety_factors: Vec<f64>,
    /// By row, then by column.
    pub bends: Vec<Vec<f64>>,
}
