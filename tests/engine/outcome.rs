//! What `check --json` printed.

use serde_json::{Map, Value};

use crate::common::Run;

pub struct Outcome(Value);

impl From<Value> for Outcome {
    fn from(results: Value) -> Self {
        Self(results)
    }
}

impl Outcome {
    pub fn of(run: Run) -> Self {
        assert!(run.code <= 1, "{run:?}");
        let outcome = Self(serde_json::from_str(&run.stdout).unwrap());
        assert_eq!(run.code == 1, outcome.project_verdict() == "fail");
        outcome
    }

    pub fn project_verdict(&self) -> &str {
        self.0["verdict"].as_str().unwrap()
    }

    pub fn values(&self) -> &Map<String, Value> {
        self.0["values"].as_object().unwrap()
    }

    pub fn checks(&self) -> &Map<String, Value> {
        self.0["checks"].as_object().unwrap()
    }

    /// In the unit that it is printed in.
    pub fn value(&self, id: &str) -> f64 {
        self.values().get(id).expect(id)["value"].as_f64().unwrap()
    }

    pub fn check(&self, id: &str) -> &Value {
        self.checks().get(id).expect(id)
    }

    pub fn verdict(&self, id: &str) -> &str {
        self.check(id)["verdict"].as_str().unwrap()
    }

    pub fn ids_with(&self, verdict: &str) -> Vec<&str> {
        self.checks().keys().map(String::as_str).filter(|id| self.verdict(id) == verdict).collect()
    }

    pub fn conditions(&self) -> &Map<String, Value> {
        self.0["conditions"].as_object().unwrap()
    }

    pub fn not_covered(&self) -> &Map<String, Value> {
        self.0["not_covered"].as_object().unwrap()
    }

    /// The messages of the warnings.
    pub fn warnings(&self) -> Vec<&str> {
        let all = self.0["diagnostics"].as_array().unwrap();
        all.iter().map(|warning| warning["message"].as_str().unwrap()).collect()
    }

    #[track_caller]
    pub fn assert_warns(&self, words: &str) {
        let warnings = self.warnings();
        assert!(warnings.iter().any(|warning| warning.contains(words)), "{words}: {warnings:?}");
    }

    #[track_caller]
    pub fn assert_value(&self, id: &str, expected: f64, tolerance: f64) {
        let found = self.value(id);
        assert!((found - expected).abs() <= tolerance, "{id} is {found}, not {expected}");
    }

    #[track_caller]
    pub fn assert_fails_for(&self, id: &str, reason: &str) {
        let check = self.check(id);
        assert!(check["verdict"] == "fail" && check["reason"] == reason, "{id}: {check}");
    }

    /// The check is not assessed, and names this key of the first lift.
    #[track_caller]
    pub fn assert_waits_for(&self, id: &str, key: &str) {
        let check = self.check(id);
        assert_eq!(check["verdict"], "not_assessed", "{id}: {check}");
        let missing = check["missing"].as_array().unwrap();
        assert!(missing.contains(&format!("lifts[0].{key}").into()), "{id}: {check}");
    }
}

/// Equal but for the noise of floating point and the twelve digits of the JSON.
pub fn alike(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-9 * a.abs().max(b.abs()).max(1.0)
}
