//! The smallest changes that can be bought and built, and that make a failing design pass.
//!
//! Each failing lift is searched on its own, one topic after another. What comes of that is put
//! together and worked once more as a whole project before it is offered.

mod hydraulic;
mod lever;
mod rails;
mod search;
mod sharing;
mod topics;
mod traction;
mod trial;

use rayon::prelude::*;
use serde::Serialize;

use self::lever::Step;
use self::trial::Ledger;
use super::changed_checks;
use crate::calc::{self, Results};
use crate::diagnostic::Result;
use crate::project::Project;
use crate::report::changes::CheckChange;

/// How many suggestions are worth reading.
const MOST: usize = 6;

pub struct Advice {
    /// The whole ids of the checks that fail now.
    pub failing: Vec<String>,
    /// Each makes every one of them pass. The smallest comes first.
    pub suggestions: Vec<Suggestion>,
    /// Where there is none: the best that mends some of them.
    pub partial: Option<Suggestion>,
    /// Those for which nothing was found.
    pub unmended: Vec<String>,
}

pub struct Suggestion {
    pub edits: Vec<Edit>,
    /// What the calculation cannot judge, and the designer must.
    pub cautions: Vec<&'static str>,
    /// The project's verdict with the edits made.
    pub verdict: &'static str,
    /// The checks whose figures they change.
    pub checks: Vec<CheckChange>,
    still_failing: Vec<String>,
}

#[derive(Clone, Serialize)]
pub struct Edit {
    /// As in `lifts[0].car.rails.bracket_spacing`.
    pub path: String,
    /// As the project file would have it.
    pub value: String,
    /// What stands there now: the key's value, or for a rail profile its name.
    pub old: Option<String>,
    /// The line on which it stands; none if the key must be added.
    pub line: Option<usize>,
    /// The keys that an alias ties to this one, and that must not change with it.
    pub tied_to: Vec<String>,
}

pub fn suggest(project: &Project, results: &Results) -> Result<Advice> {
    let ledger = Ledger::of(results);
    let failing: Vec<String> = ledger.failing().map(str::to_owned).collect();
    let lifts = results.lifts.par_iter().enumerate();
    let plans = lifts.map(|(index, sheet)| search::plans(project, index, sheet));
    let plans = plans.collect::<Result<Vec<_>>>()?;

    let judge = Judge { project, ledger, results: results.to_json() };
    let ranks = plans.iter().map(Vec::len).max().unwrap_or_default();
    let of_rank = |rank: usize| {
        let chosen = plans.iter().enumerate().filter_map(|(lift, plans)| {
            plans.get(rank).or(plans.first()).map(|steps| (lift, steps.as_slice()))
        });
        judge.offer(&chosen.collect::<Vec<_>>())
    };
    let offers: Vec<_> = (0..ranks).into_par_iter().filter_map(of_rank).collect();
    let (whole, partial): (Vec<_>, Vec<_>) =
        offers.into_iter().partition(|offer| offer.still_failing.is_empty());

    let mut suggestions: Vec<Suggestion> = Vec::new();
    for offer in whole {
        if suggestions.len() < MOST && !suggestions.iter().any(|it| it.has_edits_of(&offer)) {
            suggestions.push(offer);
        }
    }
    let partial = partial.into_iter().next().filter(|_| suggestions.is_empty());
    let unmended = match &partial {
        Some(partial) => partial.still_failing.clone(),
        None if suggestions.is_empty() => failing.clone(),
        None => Vec::new(),
    };
    Ok(Advice { failing, suggestions, partial, unmended })
}

impl Suggestion {
    fn has_edits_of(&self, other: &Self) -> bool {
        let is_own = |edit: &Edit| {
            self.edits.iter().any(|own| own.path == edit.path && own.value == edit.value)
        };
        self.edits.len() == other.edits.len() && other.edits.iter().all(is_own)
    }
}

/// The project as it stands, against which each offer is held.
struct Judge<'a> {
    project: &'a Project,
    ledger: Ledger,
    results: serde_json::Value,
}

impl Judge<'_> {
    /// Some steps for each of some lifts, unless the whole project is in any way the worse for them.
    fn offer(&self, lifts: &[(usize, &[Step])]) -> Option<Suggestion> {
        let (mut edits, mut cautions) = (Vec::new(), Vec::new());
        for (lift, steps) in lifts {
            for step in *steps {
                let edit = |(key, value): &(String, String)| {
                    Edit::new(self.project, format!("lifts[{lift}].{key}"), value.clone())
                };
                edits.extend(step.values.iter().map(edit));
                cautions.extend(step.caution.filter(|caution| !cautions.contains(caution)));
            }
        }
        let apart = self.work(edits.clone(), &cautions)?;
        let in_place =
            sharing::in_place(&edits).into_iter().filter_map(|it| self.work(it, &cautions));
        let mut in_place =
            in_place.filter(|it| it.still_failing.len() <= apart.still_failing.len());
        in_place.next().or(Some(apart))
    }

    fn work(&self, edits: Vec<Edit>, cautions: &[&'static str]) -> Option<Suggestion> {
        let changes: Vec<_> = edits.iter().map(|edit| (&edit.path, &edit.value)).collect();
        let results = calc::calculate(&self.project.with_changes(&changes).ok()?).ok()?;
        let ledger = Ledger::of(&results);
        let still_failing: Vec<_> = ledger.failing().map(str::to_owned).collect();
        let is_better = ledger.setbacks(&self.ledger).next().is_none()
            && still_failing.len() < self.ledger.failing().count();
        is_better.then(|| Suggestion {
            edits,
            cautions: cautions.to_vec(),
            verdict: results.verdict().word(),
            checks: changed_checks(&self.results, &results.to_json()),
            still_failing,
        })
    }
}
