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
    Choice {
        words: &'static [Word],
        is_respelled: bool,
    },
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
    /// False if its type has a way of being absent.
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

impl Record {
    pub fn key(&self, name: &str) -> Option<&Key> {
        self.keys.iter().find(|key| key.name == name)
    }
}

impl Shape {
    pub fn has_key(&self, name: &str) -> bool {
        matches!(self, Self::Record(record) if record.key(name).is_some())
    }

    /// Whether it is the path of a file or a folder, or a list of such.
    pub fn is_path(&self) -> bool {
        matches!(self, Self::Path) || matches!(self, Self::List(item) if item.is_path())
    }

    /// The record that it is, or that it lists.
    pub fn record(&self) -> Option<&'static Record> {
        match self {
            Self::Record(record) => Some(record),
            Self::List(item) => item.record(),
            _ => None,
        }
    }

    /// Its record and all below it, each once, in the order in which a reader meets them.
    pub fn records(&self) -> Vec<&'static Record> {
        let mut records: Vec<&'static Record> = Vec::new();
        let mut pending = Vec::from_iter(self.record());
        while let Some(record) = pending.pop() {
            if records.iter().all(|known| known.name != record.name) {
                records.push(record);
                pending.extend(record.keys.iter().rev().filter_map(|key| (key.shape)().record()));
            }
        }
        records
    }
}

impl Key {
    pub fn is_required(&self) -> bool {
        // Validation asks for at least one item in these lists.
        matches!(self.name, "lifts" | "population")
            || self.needs_value
                && match (self.shape)() {
                    Shape::Record(record) => record.keys.iter().any(Self::is_required),
                    _ => (self.rule)().default.is_none(),
                }
    }
}
