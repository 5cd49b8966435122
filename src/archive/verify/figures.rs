//! Working the embedded project again, and comparing what comes out with the stored results.

use serde::Serialize;
use serde_json::Value;

use crate::archive::{Stored, VERSION};
use crate::diagnostic::Result;
use crate::{calc, project};

/// The last bits of a sine or a power differ between one system's library and another's.
const TOLERANCE: f64 = 1e-9;

/// The lists of the results, each with the keys that hold its figures.
const COMPARED: [(&str, &[&str]); 2] = [
    ("values", &["value", "unit"]),
    ("checks", &["verdict", "value", "limit", "unit", "utilisation"]),
];

#[derive(Serialize)]
pub struct Figures {
    /// The verdict that this version reaches.
    pub verdict: String,
    /// How many stored values and checks were compared.
    pub compared: usize,
    pub differences: Vec<Difference>,
    /// What a later version works out beyond what the dossier holds.
    pub added: Vec<String>,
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
        let results = calc::calculate(&project)?.to_json();
        Ok(Self::compare(&stored.results, &results, stored.version == VERSION))
    }

    /// Both are results as `check --json` prints them.
    pub fn compare(stored: &Value, now: &Value, same_version: bool) -> Self {
        let verdict = now["verdict"].as_str().unwrap_or_default().to_owned();
        let mut figures = Self { verdict, compared: 0, differences: Vec::new(), added: Vec::new() };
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

fn agree(stored: &Value, now: &Value) -> bool {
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
