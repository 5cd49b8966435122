//! Working the embedded project again, and comparing what comes out with the stored results.

use serde::Serialize;
use serde_json::Value;

use super::corrections::{Correction, corrections_of, is_earlier};
use crate::archive::{Stored, VERSION};
use crate::calc::{self, Results};
use crate::diagnostic::Result;
use crate::project;

/// The last bits of a sine or a power differ between one system's library and another's.
const TOLERANCE: f64 = 1e-9;

/// The lists of the results, each with the keys that hold its figures.
const COMPARED: [(&str, &[&str]); 2] = [
    ("values", &["value", "unit"]),
    ("checks", &["verdict", "value", "limit", "unit", "utilisation"]),
];

/// The lists beside the verdict. Their entries are compared whole.
pub const CAVEATS: [&str; 2] = ["conditions", "not_covered"];

#[derive(Default, Serialize)]
pub struct Figures {
    /// The verdict that this version reaches.
    pub verdict: String,
    /// How many stored values and checks were compared.
    pub compared: usize,
    /// Those that no correction accounts for.
    pub differences: Vec<Difference>,
    /// Those that one does, by correction.
    pub corrections: Vec<Corrected>,
    /// The checks that fail now, and did not when the dossier was built.
    pub now_failing: Vec<Failure>,
    /// The conditions that the dossier does not name.
    pub new_conditions: Vec<String>,
    /// What a later version works out beyond what the dossier holds.
    pub added: Vec<String>,
}

#[derive(Serialize)]
pub struct Corrected {
    #[serde(flatten)]
    pub correction: &'static Correction,
    pub differences: Vec<Difference>,
}

#[derive(Serialize)]
pub struct Failure {
    pub id: String,
    pub clause: Option<String>,
    /// None where the rule is new, and no correction speaks of it.
    pub correction: Option<&'static Correction>,
}

#[derive(Debug, PartialEq, Serialize)]
pub struct Difference {
    /// As in `D1/traction.wrap_angle`; `project` for the overall verdict.
    pub id: String,
    /// Which of its figures: `value`, `limit`, `verdict` and so on.
    pub key: &'static str,
    pub stored: Value,
    pub recalculated: Value,
}

impl Figures {
    pub fn of(stored: &Stored) -> Result<Self> {
        let sources: Vec<_> = stored.sources().cloned().collect();
        let project = project::load_from(&stored.project.path, &sources)?;
        let results = calc::calculate(&project)?;
        let now = results.to_json();
        let mut figures = Self::compare(&stored.results, &now, stored.version == VERSION);
        if is_earlier(&stored.version, VERSION) {
            figures.account(stored, &results);
        }
        let is_new = |id: &&String| stored.results["conditions"].get(id).is_none();
        let conditions = now["conditions"].as_object().into_iter().flatten();
        figures.new_conditions = conditions.map(|(id, _)| id).filter(is_new).cloned().collect();
        figures.now_failing = failures(stored, &results, &now);
        Ok(figures)
    }

    /// Sets apart each difference that a correction since the dossier's version accounts for.
    fn account(&mut self, stored: &Stored, results: &Results) {
        for difference in std::mem::take(&mut self.differences) {
            // The verdict follows from the checks, each of which answers for itself.
            if difference.id == "project" && difference.stored == verdict_of_checks(stored) {
                continue;
            }
            let corrections = corrections_of(results, &difference.id, &stored.version);
            let Some(correction) = corrections.into_iter().find(|it| !it.is_new_check) else {
                self.differences.push(difference);
                continue;
            };
            match self.corrections.iter_mut().find(|it| it.correction.name == correction.name) {
                Some(known) => known.differences.push(difference),
                None => {
                    self.corrections.push(Corrected { correction, differences: vec![difference] })
                }
            }
        }
    }

    /// Both are results as `check --json` prints them.
    pub fn compare(stored: &Value, now: &Value, same_version: bool) -> Self {
        let verdict = now["verdict"].as_str().unwrap_or_default().to_owned();
        let mut figures = Self { verdict, ..Self::default() };
        figures.entry("project", &["verdict"], stored, now);
        for (list, keys) in COMPARED {
            for (id, before) in stored[list].as_object().into_iter().flatten() {
                figures.compared += 1;
                figures.entry(id, keys, before, &now[list][id]);
            }
            let all = now[list].as_object().into_iter().flatten();
            for (id, after) in all.filter(|(id, _)| stored[list].get(id).is_none()) {
                if same_version {
                    figures.entry(id, keys, &Value::Null, after);
                } else {
                    figures.added.push(id.clone());
                }
            }
        }
        for list in CAVEATS.into_iter().filter(|_| same_version) {
            for id in differing_caveats(&stored[list], &now[list]) {
                let (stored, recalculated) = (stored[list][&id].clone(), now[list][&id].clone());
                figures.differences.push(Difference { id, key: list, stored, recalculated });
            }
        }
        figures
    }

    fn entry(&mut self, id: &str, keys: &[&'static str], stored: &Value, now: &Value) {
        // Where one side lacks the entry, its first key says all there is to say.
        let keys = if stored.is_null() || now.is_null() { &keys[..1] } else { keys };
        for &key in keys.iter().filter(|&&key| !agree(&stored[key], &now[key])) {
            let (stored, recalculated) = (stored[key].clone(), now[key].clone());
            self.differences.push(Difference { id: id.into(), key, stored, recalculated });
        }
    }
}

fn verdict_of_checks(stored: &Stored) -> &'static str {
    let has = |verdict| stored.checks(verdict).next().is_some();
    match (has("fail"), has("not_assessed")) {
        (true, _) => "fail",
        (false, true) => "incomplete",
        (false, false) => "pass",
    }
}

fn failures(stored: &Stored, results: &Results, now: &Value) -> Vec<Failure> {
    let checks = now["checks"].as_object().into_iter().flatten();
    let turned = checks.filter(|(id, check)| {
        check["verdict"] == "fail" && stored.results["checks"][id]["verdict"] != "fail"
    });
    let failure = |(id, check): (&String, &Value)| {
        let is_added = stored.results["checks"].get(id).is_none();
        let mut corrections = corrections_of(results, id, &stored.version);
        corrections.retain(|it| is_added || !it.is_new_check);
        Failure {
            id: id.clone(),
            clause: check["clause"].as_str().map(str::to_owned),
            correction: corrections.into_iter().min_by_key(|it| !it.is_new_check),
        }
    };
    turned.map(failure).collect()
}

/// The ids whose entries differ between two states of one of the [`CAVEATS`].
pub fn differing_caveats(old: &Value, new: &Value) -> Vec<String> {
    let ids = |list: &Value| {
        Vec::from_iter(list.as_object().into_iter().flat_map(|it| it.keys().cloned()))
    };
    let added = ids(new).into_iter().filter(|id| old.get(id).is_none());
    ids(old).into_iter().chain(added).filter(|id| !agree(&old[id], &new[id])).collect()
}

fn agree(stored: &Value, now: &Value) -> bool {
    if let (Value::Object(stored), Value::Object(now)) = (stored, now) {
        // The paths of missing keys change with a lift's place in the file.
        let is_same = |(key, own): (&String, &Value)| {
            now.get(key).is_some_and(|it| key == "missing" || agree(own, it))
        };
        return stored.len() == now.len() && stored.iter().all(is_same);
    }
    match (stored.as_f64(), now.as_f64()) {
        (Some(stored), Some(now)) => {
            // A difference of large terms that should be zero is off by their last bits.
            (stored - now).abs() <= TOLERANCE * stored.abs().max(1.0)
        }
        _ => stored == now,
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn results(values: Value) -> Value {
        json!({"verdict": "pass", "values": values, "checks": {}})
    }

    fn differing(figures: &Figures) -> Vec<&str> {
        figures.differences.iter().map(|difference| difference.id.as_str()).collect()
    }

    #[test]
    fn last_bits_do_not_count_but_a_millionth_does() {
        let stored = results(json!({"a": {"value": 156.7}, "b": {"value": 2.0}}));
        let now = results(json!({"a": {"value": 156.700_000_000_01}, "b": {"value": 2.000_002}}));
        assert_eq!(differing(&Figures::compare(&stored, &now, true)), ["b"]);
    }

    #[test]
    fn only_another_version_may_work_out_more_and_none_less() {
        let stored = results(json!({"gone": {"value": 1}}));
        let now = results(json!({"new": {"value": 1}}));
        assert_eq!(differing(&Figures::compare(&stored, &now, true)), ["gone", "new"]);
        let later = Figures::compare(&stored, &now, false);
        assert_eq!(differing(&later), ["gone"]);
        assert_eq!(later.added, ["new"]);
    }
}
