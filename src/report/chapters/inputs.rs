//! The input data that the calculations drew on, by component.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::project::{Origin, Source};
use crate::report::Context;
use crate::report::calculation::components::group_of;
use crate::report::calculation::{naming, tables};
use crate::report::typst::Code;
use crate::sheet::{FactValue, Phrase, Sheet};

#[derive(Serialize)]
pub struct Inputs {
    sheets: Vec<Data>,
    has_defaults: bool,
}

#[derive(Serialize)]
struct Data {
    /// None for the traffic.
    lift: Option<String>,
    groups: Vec<Group>,
}

#[derive(Serialize)]
struct Group {
    title: String,
    entries: Vec<Entry>,
}

#[derive(Serialize)]
struct Entry {
    description: String,
    symbol: Option<Code>,
    value: String,
    is_default: bool,
    changed: bool,
}

pub fn view(cx: &Context) -> Inputs {
    let data = |(index, sheet): (usize, &Sheet)| {
        let lift = cx.document.lifts.get(index).map(|lift| lift.id.to_string());
        Data { groups: groups(cx, sheet), lift }
    };
    let sheets: Vec<Data> = cx.results.sheets().enumerate().map(data).collect();
    let mut entries = sheets.iter().flat_map(|data| &data.groups).flat_map(|group| &group.entries);
    Inputs { has_defaults: entries.any(|entry| entry.is_default), sheets }
}

fn groups(cx: &Context, sheet: &Sheet) -> Vec<Group> {
    let words = cx.words;
    let entry = |label: &Phrase, symbol, value, origin: &Origin| Entry {
        description: naming::phrase(words, label),
        symbol,
        value,
        is_default: origin.source == Source::Default,
        changed: cx.changed.contains(&*origin.path),
    };
    let facts = sheet.facts.iter().map(|fact| {
        let value = match &fact.value {
            FactValue::Word(word) => naming::phrase(words, word),
            FactValue::Text(text) => words.text(text),
        };
        (fact.id.as_str(), entry(&fact.label, None, value, &fact.origin))
    });
    let numbers = sheet.terms().iter().filter(|term| !term.is_idle).filter_map(|term| {
        let (origin, value) = (term.origin()?, naming::quantity(words, sheet.rounded(term)?));
        Some((term.id.as_str(), entry(&term.label, Some(tables::symbol(cx, term)), value, origin)))
    });

    let mut groups: BTreeMap<(usize, usize), Group> = BTreeMap::new();
    for (id, entry) in facts.chain(numbers) {
        let (place, title) = group_of(cx, id);
        let group = || Group { title: naming::phrase(words, &title), entries: Vec::new() };
        groups.entry(place).or_insert_with(group).entries.push(entry);
    }
    groups.into_values().collect()
}
