//! The `&name` marks of a file, and which of them were probably meant as words.

use std::collections::BTreeMap;

use granit_parser::{Event, ScalarStyle};

use crate::diagnostic::{Diagnostic, Place, shortened};

#[derive(Default)]
pub struct Marks(BTreeMap<usize, Mark>);

struct Mark {
    name: String,
    place: Place,
    /// It stands before a text without quotes, and no alias has repeated it.
    may_be_a_word: bool,
}

impl Marks {
    pub fn add(&mut self, id: usize, name: String, place: Place) {
        self.0.insert(id, Mark { name, place, may_be_a_word: false });
    }

    pub fn note(&mut self, event: &Event) {
        let id = event.alias_id().or(event.anchor_id());
        if let Some(mark) = id.and_then(|id| self.0.get_mut(&id)) {
            mark.may_be_a_word =
                matches!(event, Event::Scalar { style: ScalarStyle::Plain { .. }, .. });
        }
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.values().map(|mark| mark.name.as_str())
    }

    /// In `title: &Partner House`, YAML takes the first word for a mark and leaves it out.
    pub fn swallowed_words(&self) -> impl Iterator<Item = Diagnostic> {
        self.0.values().filter(|mark| mark.may_be_a_word).map(|mark| {
            let name = shortened(&mark.name);
            Diagnostic::warning(format!(
                "`&{name}` is left out of this value: YAML reads it as a mark for `*{name}` to repeat"
            ))
            .at(mark.place.clone())
            .hint("put the whole text in quotes, or remove the mark")
        })
    }
}
