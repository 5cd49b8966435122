//! The user's own words, in one language or several.

use super::unknown::fragment;
use super::{Read, Reader, Slot};
use crate::diagnostic::Diagnostic;
use crate::project::rule::{Fallback, Rule};
use crate::project::shape::Shape;
use crate::project::yaml::Entry;
use crate::project::{InputValue, Language, Origin, Source, Text};

type Wording = (Option<String>, String);

impl Read for Text {
    const NEEDS_VALUE: bool = true;

    fn shape() -> Shape {
        Shape::Text
    }

    fn read(reader: &mut Reader, slot: Slot, rule: &Rule) -> Self {
        let mut origin = slot.origin.clone();
        let mut wordings = match (&slot.node, rule.default) {
            (None, Some(Fallback::Word(text))) => {
                origin.source = Source::Default;
                vec![(None, text.to_owned())]
            }
            (Some(node), _) if !node.entries().is_empty() => {
                by_language(reader, &origin, node.entries())
            }
            _ => Vec::from_iter(
                reader.scalar(&slot, || "…".into()).map(|text| (None, text.to_owned())),
            ),
        };
        if wordings.is_empty() {
            wordings.push(Wording::default());
        }
        reader.note(&origin, InputValue::Text(wordings.clone()));
        Self { wordings, origin }
    }
}

fn by_language(reader: &mut Reader, origin: &Origin, entries: &[Entry]) -> Vec<Wording> {
    let mut wordings: Vec<Wording> = Vec::new();
    for entry in entries {
        let at_key = Origin { place: entry.key_place.clone(), ..origin.clone() };
        let code = match Language::parse(&entry.key) {
            Ok(language) => language.to_string(),
            Err(error) => {
                reader.fail(&at_key, if entry.is_fragment() { fragment(entry) } else { error });
                continue;
            }
        };
        if wordings.iter().any(|(earlier, _)| earlier.as_ref() == Some(&code)) {
            let error = Diagnostic::error(format!("the language `{code}` is given twice"));
            reader.fail(&at_key, error.hint("keep one"));
        }
        let slot =
            Slot::written(origin.key(&code), at_key.place, entry.value.clone(), origin.source);
        wordings
            .extend(reader.scalar(&slot, || "…".into()).map(|text| (Some(code), text.to_owned())));
    }
    wordings
}
