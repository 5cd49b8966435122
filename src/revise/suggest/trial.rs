//! Working a lift with some steps taken, and what its checks then come to.

use indexmap::IndexMap;

use super::lever::Step;
use crate::calc::{self, Results};
use crate::diagnostic::Result;
use crate::project::Project;
use crate::sheet::{Check, Verdict};

/// Stand in for the utilisation of a check that has none, or whose own says nothing of its verdict.
const SURELY_MET: f64 = 0.5;
const SURELY_FAILED: f64 = 2.0;

/// Each check's verdict and load, by whole id. The load is above 1 where the check fails.
#[derive(Clone)]
pub struct Ledger(IndexMap<String, (Verdict, f64)>);

impl Ledger {
    pub fn of(results: &Results) -> Self {
        let entries = results.sheets().flat_map(|sheet| {
            let entry = |it: &Check| (format!("{}/{}", sheet.id, it.id), (it.verdict, load(it)));
            sheet.checks().iter().map(entry)
        });
        Self(entries.collect())
    }

    pub fn ids(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(String::as_str)
    }

    pub fn failing(&self) -> impl Iterator<Item = &str> {
        self.ids().filter(|id| self.verdict(id) == Verdict::Fail)
    }

    /// A check that no longer applies is met.
    pub fn load(&self, id: &str) -> f64 {
        self.0.get(id).map_or(SURELY_MET, |(_, load)| *load)
    }

    fn verdict(&self, id: &str) -> Verdict {
        self.0.get(id).map_or(Verdict::Pass, |(verdict, _)| *verdict)
    }

    /// The checks that have come to fail, to lack their data or to need a deviation.
    pub fn setbacks(&self, before: &Self) -> impl Iterator<Item = &str> {
        self.ids().filter(|id| match (before.verdict(id), self.verdict(id)) {
            // It is back within what the project had already accepted.
            (_, Verdict::Pass) | (Verdict::Fail, Verdict::Deviation) => false,
            (before, after) => before != after,
        })
    }
}

fn load(check: &Check) -> f64 {
    match (check.verdict, check.utilisation()) {
        (Verdict::Pass | Verdict::Fail, Some(share)) if share > 0.0 => share,
        (Verdict::Fail, _) => SURELY_FAILED,
        _ => SURELY_MET,
    }
}

/// A project of one lift, and the steps that led to it.
#[derive(Clone)]
pub struct Trial {
    pub project: Project,
    pub ledger: Ledger,
    pub steps: Vec<Step>,
}

impl Trial {
    /// One lift without all that its own checks do not read, which would only cost time.
    pub fn of_lift(project: &Project, index: usize) -> Result<Self> {
        let others = (0..project.document.lifts.len()).rev().filter(|other| *other != index);
        let paperwork = ["traffic", "annexes", "dossier"].map(String::from);
        let paths = others.map(|other| format!("lifts[{other}]")).chain(paperwork);
        let removals: Vec<_> = paths.map(|path| (path, "")).collect();
        Self::work(project.with_changes(&removals)?, Vec::new())
    }

    /// None if the project would be refused, as when a larger sheave meets the deflector.
    pub fn after(&self, steps: &[&Step]) -> Option<Self> {
        let values = steps.iter().flat_map(|step| &step.values);
        let changes: Vec<_> = values.map(|(key, it)| (format!("lifts[0].{key}"), it)).collect();
        let taken = self.steps.iter().chain(steps.iter().copied()).cloned().collect();
        Self::work(self.project.with_changes(&changes).ok()?, taken).ok()
    }

    fn work(project: Project, steps: Vec<Step>) -> Result<Self> {
        Ok(Self { ledger: Ledger::of(&calc::calculate(&project)?), project, steps })
    }

    /// Fewer steps come first, and of as many the smaller.
    pub fn order(&self, other: &Self) -> std::cmp::Ordering {
        let cost = |trial: &Self| trial.steps.iter().map(|step| step.cost).sum::<f64>();
        self.steps.len().cmp(&other.steps.len()).then(cost(self).total_cmp(&cost(other)))
    }
}
