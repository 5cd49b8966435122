//! The declarations of the model as data, for the reader, the schema and the list of keys.

use super::rule::Rule;
use crate::diagnostic::Diagnostic;

pub enum Shape {
    Number,
    /// The same in every language.
    String,
    /// A string, or one for each language.
    Text,
    Flag,
    Date,
    Language,
    /// The path of a file or a folder.
    Path,
    Choice(&'static [Word]),
    Record(&'static Record),
    List(Box<Shape>),
}

pub struct Record {
    pub name: &'static str,
    pub doc: &'static str,
    pub shorthand: Option<Shorthand>,
    pub keys: &'static [Key],
}

pub struct Key {
    pub name: &'static str,
    pub doc: &'static str,
    pub rule: fn() -> Rule,
    pub shape: fn() -> Shape,
    /// Whether its type cannot do without a value, written or default.
    pub needs_value: bool,
}

pub struct Word {
    pub word: &'static str,
    /// Other names that mean the same.
    pub others: &'static [&'static str],
    pub doc: &'static str,
}

/// What a scalar means where a map is declared.
#[derive(Clone, Copy)]
pub enum Shorthand {
    /// It is the value of this key.
    Key(&'static str),
    /// It names a row of a catalogue.
    Name(Lookup),
}

/// Finds a row of a catalogue, as keys with their values.
pub type Lookup = fn(&str) -> Result<Vec<(&'static str, String)>, Diagnostic>;

pub const fn or_just(key: &'static str) -> Shorthand {
    Shorthand::Key(key)
}

pub const fn or_named(lookup: Lookup) -> Shorthand {
    Shorthand::Name(lookup)
}
