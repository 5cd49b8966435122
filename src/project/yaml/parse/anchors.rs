//! The `&name` marks of a file, and which of them were probably meant as words.

use std::collections::{BTreeMap, BTreeSet};

use granit_parser::{Event, ScalarStyle};

use crate::diagnostic::{Diagnostic, Place, shortened};

#[derive(Default)]
pub struct Marks {
    all: BTreeMap<usize, Mark>,
    /// Those that stand before a text without quotes, and that no alias has repeated.
    may_be_words: BTreeSet<usize>,
}

struct Mark {
    name: String,
    place: Place,
}

impl Marks {
    pub fn add(&mut self, id: usize, name: String, place: Place) {
        self.all.insert(id, Mark { name, place });
    }

    /// The parser tells of a value before it tells of its mark.
    pub fn note(&mut self, event: &Event) {
        if let Some(id) = event.alias_id() {
            self.may_be_words.remove(&id);
        } else if matches!(event, Event::Scalar { style: ScalarStyle::Plain { .. }, .. }) {
            self.may_be_words.extend(event.anchor_id());
        }
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.all.values().map(|mark| mark.name.as_str())
    }

    /// In `title: &Partner House`, YAML takes the first word for a mark and leaves it out.
    pub fn swallowed_words(&self) -> impl Iterator<Item = Diagnostic> {
        self.may_be_words.iter().filter_map(|id| self.all.get(id)).map(|mark| {
            let name = shortened(&mark.name);
            Diagnostic::warning(format!(
                "`&{name}` is left out of this value: YAML reads it as a mark for `*{name}` to repeat"
            ))
            .at(mark.place.clone())
            .hint("put the whole text in quotes, or remove the mark")
        })
    }
}
