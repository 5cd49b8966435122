//! The input data that the calculations drew on, by component.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::project::{Origin, Source};
use crate::report::Context;
use crate::report::calculation::{naming, tables};
use crate::report::typst::Code;
use crate::sheet::{FactValue, Phrase, Sheet};

/// Each component in its printed order, with the starts of the keys that belong to it.
/// The longest start that fits a key decides.
const GROUPS: &[(&str, &[&str])] = &[
    ("group-general", &[""]),
    ("group-car", &["car."]),
    ("group-parts", &["car.parts["]),
    ("group-car-rails", &["car.rails.", "car.guide_shoes."]),
    ("group-car-safety_gear", &["car.safety_gear."]),
    ("group-car-governor", &["car.governor."]),
    ("group-car-buffers", &["car.buffers."]),
    ("group-sling", &["car.sling."]),
    ("group-crosshead", &["car.sling.crosshead."]),
    ("group-plank", &["car.sling.plank."]),
    ("group-uprights", &["car.sling.uprights."]),
    ("group-counterweight", &["counterweight."]),
    ("group-counterweight-rails", &["counterweight.rails.", "counterweight.guide_shoes."]),
    ("group-counterweight-safety_gear", &["counterweight.safety_gear."]),
    ("group-counterweight-governor", &["counterweight.governor."]),
    ("group-counterweight-buffers", &["counterweight.buffers."]),
    ("group-top_beam", &["counterweight.frame.top_beam."]),
    ("group-bottom_beam", &["counterweight.frame.bottom_beam."]),
    ("group-suspension", &["suspension.", "compensation."]),
    ("group-pulleys", &["suspension.pulleys["]),
    ("group-drive", &["drive."]),
    ("group-stages", &["drive.ram.stages["]),
    ("group-pipes", &["drive.pipes["]),
    ("group-hoses", &["drive.hoses["]),
    ("group-valve", &["drive.valve."]),
    ("group-supports", &["drive.supports["]),
    ("group-clearances", &["clearances."]),
];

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
        Some((
            term.id.as_str(),
            entry(&term.label, Some(tables::symbol(words, term)), value, origin),
        ))
    });

    let mut groups: BTreeMap<(usize, usize), Group> = BTreeMap::new();
    for (id, entry) in facts.chain(numbers) {
        let (place, title) = group_of(cx, id);
        let group = || Group { title: naming::phrase(words, &title), entries: Vec::new() };
        groups.entry(place).or_insert_with(group).entries.push(entry);
    }
    groups.into_values().collect()
}

/// Where a key's component stands among the others, and its title.
pub(super) fn group_of(cx: &Context, id: &str) -> ((usize, usize), Phrase) {
    let index_behind =
        |start: &str| id.strip_prefix(start)?.split(']').next()?.parse::<usize>().ok();
    if let Some((traffic, index)) = cx.document.traffic.as_ref().zip(index_behind("lifts[")) {
        return (
            (GROUPS.len(), index),
            Phrase::new("heading-traffic_lift").name("lift", &traffic.lifts[index].lift),
        );
    }
    let starts = GROUPS
        .iter()
        .enumerate()
        .flat_map(|(place, (_, starts))| starts.iter().map(move |start| (place, *start)));
    let (place, start) = starts
        .filter(|(_, start)| id.starts_with(start))
        .max_by_key(|(_, start)| start.len())
        .unwrap_or((0, ""));
    let index = index_behind(start).unwrap_or(0);
    ((place, index), Phrase::new(GROUPS[place].0).count("number", index + 1))
}
