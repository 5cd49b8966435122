//! What a version works differently from those before it, and why.

use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

use crate::calc::{Results, fits};
use crate::sheet::{Sheet, nearly_equal};

#[derive(Debug, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub struct Correction {
    pub name: String,
    /// The first version that has it.
    pub version: String,
    pub why: String,
    /// The lift must have one of these, or the correction does not touch it: a value or a check by
    /// its id, a stated input as `id=number`, or the message of a finding or of a check's advice.
    #[serde(default, skip_serializing)]
    when: Vec<String>,
    /// Patterns of the ids that it can change.
    #[serde(skip_serializing)]
    ids: Vec<String>,
    /// Whether it can change the group's traffic through a lift that it touches.
    #[serde(default, skip_serializing)]
    traffic: bool,
    /// It only adds checks, and so excuses no stored figure.
    #[serde(default, skip_serializing)]
    pub is_new_check: bool,
}

static ALL: LazyLock<Vec<Correction>> = LazyLock::new(|| {
    serde_json::from_str(include_str!("../../../data/corrections.json")).expect("a test reads it")
});

impl Correction {
    fn touches(&self, sheet: &Sheet) -> bool {
        self.when.is_empty() || self.when.iter().any(|sign| shows(sheet, sign))
    }
}

fn shows(sheet: &Sheet, sign: &str) -> bool {
    if let Some((id, number)) = sign.split_once('=') {
        let stated = sheet.term(id).filter(|term| term.origin().is_none_or(|it| it.is_written()));
        let stated = stated.and_then(|term| Some(term.unit.express(term.value()?)));
        return stated
            .zip(number.parse().ok())
            .is_some_and(|(own, wanted)| nearly_equal(own, wanted));
    }
    let advice = sheet.checks().iter().flat_map(|check| &check.advice);
    let mut messages = sheet.findings.iter().map(|finding| &finding.wording).chain(advice);
    sheet.value(sign).is_some() || sheet.check(sign).is_some() || messages.any(|it| it.key == sign)
}

/// Whether the first of two versions came before the second. One that cannot be read did not.
pub fn is_earlier(version: &str, other: &str) -> bool {
    let numbers =
        |text: &str| text.split('.').map(|it| it.parse().ok()).collect::<Option<Vec<u32>>>();
    numbers(version).zip(numbers(other)).is_some_and(|(version, other)| version < other)
}

/// The corrections since a version that can have changed a result of this project, by its whole id.
pub fn corrections_of(results: &Results, whole_id: &str, since: &str) -> Vec<&'static Correction> {
    let Some((owner, id)) = whole_id.split_once('/') else { return Vec::new() };
    let Some(sheet) = results.sheets().find(|sheet| sheet.id == owner) else { return Vec::new() };
    let is_traffic = results.traffic.as_ref().is_some_and(|traffic| traffic.id == owner);
    let accounts = |it: &&Correction| {
        let is_own = it.touches(sheet) && it.ids.iter().any(|pattern| fits(pattern, id));
        let is_passed_on =
            is_traffic && it.traffic && results.lifts.iter().any(|lift| it.touches(lift));
        is_earlier(since, &it.version) && (is_own || is_passed_on)
    };
    ALL.iter().filter(accounts).collect()
}

#[cfg(test)]
mod tests {
    use super::{ALL, is_earlier};
    use crate::archive::VERSION;

    #[test]
    fn each_correction_is_released_has_a_name_of_its_own_and_says_why() {
        for (index, it) in ALL.iter().enumerate() {
            assert!(it.version == VERSION || is_earlier(&it.version, VERSION), "{it:?}");
            assert!(ALL[..index].iter().all(|other| other.name != it.name), "{it:?}");
            assert!(it.why.ends_with('.') && !it.ids.is_empty(), "{it:?}");
        }
    }

    #[test]
    fn versions_are_compared_as_numbers() {
        assert!(is_earlier("0.9.0", "0.10.0") && !is_earlier("0.2.0", "0.2.0"));
        assert!(!is_earlier("unknown", "0.2.0"));
    }
}
