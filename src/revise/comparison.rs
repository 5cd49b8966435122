//! What differs between two states of a design.

use std::collections::BTreeSet;

use serde::Deserialize;
use serde_json::{Value, json};

use super::Snapshot;
use super::inputs::changed_inputs;
use crate::archive::{CAVEATS, Figures, differing_caveats};
use crate::report::changes::{Changes, CheckChange, InputChange, Standing};

pub struct Comparison<'a> {
    pub old: &'a Snapshot,
    pub new: &'a Snapshot,
    pub inputs: Vec<InputChange>,
    /// Those with another verdict first, then by how far the utilisation moved.
    pub checks: Vec<CheckChange>,
    /// The ids of the values that differ, or that only one side has.
    pub values: Vec<String>,
    /// The conditions and what is not covered, each as its list and its id, where they differ.
    pub caveats: Vec<(&'static str, String)>,
}

impl<'a> Comparison<'a> {
    pub fn new(old: &'a Snapshot, new: &'a Snapshot) -> Self {
        let (before, after) = (&old.results, &new.results);
        let (mut checks, mut values) =
            (changed_checks(before, after), differing("values", before, after));
        // That a later version works out more is no change of the design, unless it finds a fault.
        if old.version != new.version {
            let known = sheets(before);
            let is_added = |list: &str, id: &str| {
                before[list].get(id).is_none() && known.contains(sheet_of(id))
            };
            let passes =
                |check: &CheckChange| check.new.as_ref().is_some_and(|new| new.verdict == "pass");
            checks.retain(|check| !(is_added("checks", &check.id) && passes(check)));
            values.retain(|id| !is_added("values", id));
        }
        let lists = CAVEATS
            .into_iter()
            .filter(|list| before.get(list).is_some() && after.get(list).is_some());
        let caveats = lists.flat_map(|list| {
            differing_caveats(&before[list], &after[list]).into_iter().map(move |id| (list, id))
        });
        let inputs = changed_inputs(&old.inputs, &new.inputs);
        Self { old, new, inputs, checks, values, caveats: caveats.collect() }
    }

    pub fn is_empty(&self) -> bool {
        let has_same_figures =
            self.checks.is_empty() && self.values.is_empty() && self.caveats.is_empty();
        self.inputs.is_empty() && has_same_figures && self.old.verdict() == self.new.verdict()
    }

    /// A value on each side, as in the JSON of the results.
    pub fn value(&self, id: &str) -> [&'a Value; 2] {
        [self.old, self.new].map(|side| &side.results["values"][id])
    }

    /// The entries of one of the lists beside the verdict that differ, each as it is on both sides.
    pub fn caveats_in(&self, list: &str) -> Vec<(&str, [&'a Value; 2])> {
        let own = self.caveats.iter().filter(|(own, _)| *own == list);
        own.map(|(_, id)| (id.as_str(), [self.old, self.new].map(|side| &side.results[list][id])))
            .collect()
    }

    /// What `diff --json` prints.
    pub fn to_json(&self) -> Value {
        let side = |side: &Snapshot| {
            let mut json = json!(side.issue);
            json["version"] = side.version.as_str().into();
            json["verdict"] = side.verdict().into();
            json
        };
        let value = |id: &String| {
            let [old, new] = self.value(id);
            json!({"id": id, "old": old, "new": new})
        };
        let [conditions, not_covered] = CAVEATS.map(|list| {
            let entries = self.caveats_in(list).into_iter();
            Vec::from_iter(
                entries.map(|(id, [old, new])| json!({"id": id, "old": old, "new": new})),
            )
        });
        let (turned, moved): (Vec<_>, Vec<_>) = self.checks.iter().partition(|it| it.has_turned());
        json!({
            "format": 1,
            "changed": !self.is_empty(),
            "old": side(self.old),
            "new": side(self.new),
            "inputs": self.inputs,
            "verdicts": turned,
            "checks": moved,
            "values": self.values.iter().map(value).collect::<Vec<_>>(),
            "conditions": conditions,
            "not_covered": not_covered,
        })
    }

    /// What the dossier prints.
    pub fn into_changes(self) -> Changes {
        // The index of a removed item may now belong to one that did not change.
        let is_marked = |input: &&InputChange| {
            input.new.is_some() || !self.new.inputs.contains_key(&input.path)
        };
        let paths = self.inputs.iter().filter(is_marked).map(|input| &input.path);
        let marked = paths.chain(self.checks.iter().map(|check| &check.id)).cloned().collect();
        let (since, verdict) = (self.old.issue.clone(), self.old.verdict().into());
        Changes { since, verdict, inputs: self.inputs, checks: self.checks, marked }
    }
}

/// The checks that differ between two results, in the order of [`Comparison::checks`].
pub fn changed_checks(old: &Value, new: &Value) -> Vec<CheckChange> {
    let (old_sheets, new_sheets) = (sheets(old), sheets(new));
    let change = |id: String| {
        let [old, new] = [old, new].map(|side| Standing::deserialize(&side["checks"][&id]).ok());
        let is_shared = old_sheets.contains(sheet_of(&id)) && new_sheets.contains(sheet_of(&id));
        let is_implied = !is_shared && new.as_ref().is_none_or(|new| new.verdict == "pass");
        CheckChange { id, old, new, is_implied }
    };
    let mut checks: Vec<_> = differing("checks", old, new).into_iter().map(change).collect();
    let moved = |check: &CheckChange| {
        let [old, new] = [&check.old, &check.new].map(|side| side.as_ref()?.utilisation);
        old.zip(new).map_or(0.0, |(old, new)| (new - old).abs())
    };
    checks.sort_by(|a, b| b.has_turned().cmp(&a.has_turned()).then(moved(b).total_cmp(&moved(a))));
    checks
}

/// The ids in one list of the results whose figures differ, as verification would find them.
fn differing(list: &str, old: &Value, new: &Value) -> Vec<String> {
    let [old, new] = [old, new].map(|results| json!({ list: results[list] }));
    let differences = Figures::compare(&old, &new, true).differences;
    let mut ids: Vec<_> = differences.into_iter().map(|difference| difference.id).collect();
    ids.dedup();
    ids
}

fn sheets(results: &Value) -> BTreeSet<&str> {
    results["checks"].as_object().into_iter().flatten().map(|(id, _)| sheet_of(id)).collect()
}

fn sheet_of(id: &str) -> &str {
    id.rsplit_once('/').map_or(id, |(sheet, _)| sheet)
}
