//! The steps of all lifts put together, and held against the whole project.

use serde_json::Value;

use super::lever::Step;
use super::trial::Ledger;
use super::{Edit, Suggestion, sharing};
use crate::calc::{self, Results};
use crate::project::Project;
use crate::revise::changed_checks;

/// A step, behind the index of its lift.
type Taken<'s> = (usize, &'s Step);

/// Steps that mend something and leave nothing the worse.
pub struct Offer<'s> {
    pub steps: Vec<Taken<'s>>,
    /// The whole ids of the checks that still fail.
    pub failing: Vec<String>,
    edits: Vec<Edit>,
    results: Results,
}

impl Offer<'_> {
    /// Whether the other makes all the edits of this one, and so adds nothing worth having.
    pub fn is_part_of(&self, other: &Self) -> bool {
        let is_made = |own: &Edit| {
            other.edits.iter().any(|edit| edit.path == own.path && edit.value == own.value)
        };
        self.edits.iter().all(is_made)
    }

    /// `before` is the JSON of the present results.
    pub fn into_suggestion(self, before: &Value) -> Suggestion {
        let mut cautions = Vec::new();
        for (_, step) in self.steps {
            cautions.extend(step.caution.filter(|caution| !cautions.contains(caution)));
        }
        let checks = changed_checks(before, &self.results.to_json());
        Suggestion { edits: self.edits, cautions, verdict: self.results.verdict().word(), checks }
    }
}

/// The project as it stands.
pub struct Judge<'a> {
    pub project: &'a Project,
    pub ledger: Ledger,
}

impl Judge<'_> {
    /// Without the steps that another lift's change to a shared value has made needless.
    pub fn leanest<'s>(&self, steps: Vec<Taken<'s>>) -> Option<Offer<'s>> {
        let mut best = self.offer(steps)?;
        for index in (0..best.steps.len()).rev() {
            let mut fewer = best.steps.clone();
            let is_shared = self.edits(&[fewer.remove(index)]).iter().any(Edit::is_tied);
            let leaner = is_shared.then(|| self.offer(fewer)).flatten();
            best = leaner.filter(|leaner| leaner.failing == best.failing).unwrap_or(best);
        }
        Some(best)
    }

    /// A shared value is changed where it stands, for all its keys, if that does as well.
    fn offer<'s>(&self, steps: Vec<Taken<'s>>) -> Option<Offer<'s>> {
        let edits = self.edits(&steps);
        let ways = sharing::in_place(&edits).into_iter().chain([edits]);
        let mut offers: Vec<Offer> = Vec::new();
        for edits in ways {
            if offers.last().is_none_or(|offer| !offer.failing.is_empty()) {
                offers.extend(self.work(&steps, edits));
            }
        }
        offers.into_iter().min_by_key(|offer| offer.failing.len())
    }

    fn edits(&self, steps: &[Taken]) -> Vec<Edit> {
        let values =
            steps.iter().flat_map(|(lift, step)| step.values.iter().map(move |it| (lift, it)));
        let edit = |(lift, (key, value)): (&usize, &(String, String))| {
            Edit::new(self.project, format!("lifts[{lift}].{key}"), value.clone())
        };
        values.map(edit).collect()
    }

    fn work<'s>(&self, steps: &[Taken<'s>], edits: Vec<Edit>) -> Option<Offer<'s>> {
        let changes: Vec<_> = edits.iter().map(|edit| (&edit.path, &edit.value)).collect();
        let results = calc::calculate(&self.project.with_changes(&changes).ok()?).ok()?;
        let ledger = Ledger::of(&results);
        let failing: Vec<_> = ledger.failing().map(str::to_owned).collect();
        let is_better = ledger.setbacks(&self.ledger).next().is_none()
            && failing.len() < self.ledger.failing().count();
        is_better.then(|| Offer { steps: steps.to_vec(), failing, edits, results })
    }
}
