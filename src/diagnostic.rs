//! The one type in which every phase reports a problem.

mod render;
mod wording;

use std::ops::Range;
use std::sync::Arc;

pub(crate) use render::printable;
pub(crate) use wording::{did_you_mean, listed, nearest, shortened};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Error,
    Warning,
}

/// A text file that diagnostics can point into.
#[derive(Debug, PartialEq, Eq)]
pub struct SourceText {
    /// The file's path as the user gave it.
    pub name: String,
    pub text: String,
}

/// A stretch of a text file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Place {
    pub file: Arc<SourceText>,
    /// Byte offsets into the file's text.
    pub span: Range<usize>,
}

impl Place {
    /// The line on which the stretch starts, counted from 1.
    pub fn line(&self) -> usize {
        let before = self.file.text.bytes().take(self.span.start);
        before.filter(|&byte| byte == b'\n').count() + 1
    }

    /// The character of that line at which it starts, counted from 1.
    pub fn column(&self) -> usize {
        let before = self.file.text.get(..self.span.start).unwrap_or_default();
        before.chars().rev().take_while(|&c| c != '\n').count() + 1
    }
}

/// An error or a warning, with its place and its remedy.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub(crate) severity: Severity,
    pub(crate) message: String,
    /// What to do about it.
    pub(crate) hint: Option<String>,
    /// The key's path, as in `lifts[0].car.mass`.
    pub(crate) key: Option<String>,
    /// The place of the problem, then those of the values that it contradicts.
    pub(crate) places: Vec<Place>,
}

impl Diagnostic {
    pub(crate) fn error(message: impl Into<String>) -> Self {
        let message = message.into();
        Self { severity: Severity::Error, message, hint: None, key: None, places: Vec::new() }
    }

    pub(crate) fn warning(message: impl Into<String>) -> Self {
        Self { severity: Severity::Warning, ..Self::error(message) }
    }

    pub(crate) fn hint(mut self, hint: impl Into<String>) -> Self {
        self.hint = Some(hint.into());
        self
    }

    pub(crate) fn at(mut self, place: Place) -> Self {
        self.places.push(place);
        self
    }

    /// Whether this stops the work, unlike a warning.
    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}

/// Everything that stopped a piece of work, with the warnings met on the way.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Diagnostics(pub Vec<Diagnostic>);

impl From<Diagnostic> for Diagnostics {
    fn from(diagnostic: Diagnostic) -> Self {
        Self(vec![diagnostic])
    }
}

pub type Result<T> = std::result::Result<T, Diagnostics>;
