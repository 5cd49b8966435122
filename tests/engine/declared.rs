//! The numeric keys of a lift as they are declared, read from `liftdossier schema`.

use std::collections::BTreeSet;

use serde_json::{Map, Value};

use crate::common::Desk;

pub struct Declarations(Value);

pub struct Number {
    /// The record and the key, as in `Rails.gauge`.
    pub id: String,
    /// In the unit.
    range: [f64; 2],
    unit: String,
    is_whole: bool,
}

impl Declarations {
    pub fn read() -> Self {
        Self(serde_json::from_str(&Desk::new("").run(&["schema"]).stdout).unwrap())
    }

    /// The map of keys of a record, and the single value that may stand for it.
    fn record(&self, name: &str) -> (Option<&Map<String, Value>>, &Value) {
        let definition = &self.0["definitions"][name];
        let keys = [definition, &definition["anyOf"][1]].map(|it| it["properties"].as_object());
        (keys[0].or(keys[1]), &definition["anyOf"][0])
    }

    /// Every number that a lift can hold.
    pub fn numbers(&self) -> BTreeSet<String> {
        let (mut numbers, mut seen, mut pending) = (BTreeSet::new(), BTreeSet::new(), vec!["Lift"]);
        while let Some(record) = pending.pop() {
            for (key, property) in self.record(record).0.into_iter().flatten() {
                numbers.extend(Number::of(record, key, property).map(|number| number.id));
                pending.extend(record_of(property).filter(|inner| seen.insert(*inner)));
            }
        }
        numbers
    }

    /// What a path below a lift declares, if it is a number.
    pub fn number(&self, path: &str) -> Option<Number> {
        let (mut record, mut found) = (Some("Lift"), None);
        for key in path.split('.').filter(|name| name.parse::<usize>().is_err()) {
            let property = self.record(record?).0?.get(key)?;
            found = Number::of(record?, key, property);
            record = record_of(property);
        }
        found.or_else(|| {
            let (keys, single) = self.record(record?);
            let (key, property) = keys?.iter().find(|(_, property)| *property == single)?;
            Number::of(record?, key, property)
        })
    }
}

fn record_of(property: &Value) -> Option<&str> {
    let reference = [property, &property["items"]].map(|it| it["allOf"][0]["$ref"].as_str());
    reference[0].or(reference[1])?.rsplit('/').next()
}

impl Number {
    /// From a description that ends in `Expected: 30 to 540 deg.`
    fn of(record: &str, key: &str, property: &Value) -> Option<Self> {
        let range = property["description"].as_str()?.split_once(" Expected: ")?.1;
        let is_whole = property["type"][0] == "integer";
        let range = range.trim_start_matches("a whole number from ").replace(":1", "");
        let (least, rest) = range.trim_end_matches('.').split_once(" to ")?;
        let (most, unit) = rest.split_once(' ').unwrap_or((rest, ""));
        let range = [least, most].map(|bound| bound.parse().unwrap());
        Some(Self { id: format!("{record}.{key}"), range, unit: unit.to_owned(), is_whole })
    }

    /// A value pushed by a factor; then, should that be out of range, the end of the range.
    pub fn pushed(&self, text: &str, factor: f64) -> Vec<String> {
        let (number, unit) = text.split_once(' ').unwrap_or((text, ""));
        let number: f64 = number.trim_end_matches(":1").parse().unwrap();
        let end = self.range[usize::from((factor > 1.0) == (number >= 0.0))];
        let far = match number * factor {
            0.0 => format!("{} {}", end / 20.0, self.unit),
            far if self.is_whole => far.round().to_string(),
            far => format!("{far:.5} {unit}"),
        };
        vec![far, format!("{end} {}", self.unit)]
    }
}
