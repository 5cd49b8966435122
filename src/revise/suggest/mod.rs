//! The smallest changes that can be bought and built, and that make a failing design pass.
//!
//! Each failing lift is searched on its own, one topic after another. What comes of that is put
//! together and worked once more as a whole project before it is offered.

mod hydraulic;
mod lever;
mod machine;
mod offer;
mod rails;
mod search;
mod sharing;
mod sizes;
mod steelwork;
mod topics;
mod traction;
mod trial;

use rayon::prelude::*;
use serde::Serialize;

use self::offer::{Judge, Offer};
use self::trial::Ledger;
use crate::calc::Results;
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
    /// The file of parts that has that line; none if the project file has.
    pub file: Option<String>,
    /// The keys that an alias ties to this one, and that must not follow it.
    pub tied_to: Vec<String>,
}

pub fn suggest(project: &Project, results: &Results) -> Result<Advice> {
    let ledger = Ledger::of(results);
    let failing: Vec<String> = ledger.failing().map(str::to_owned).collect();
    let lifts = results.lifts.par_iter().enumerate();
    let plans = lifts.map(|(index, sheet)| search::plans(project, index, sheet));
    let plans = plans.collect::<Result<Vec<_>>>()?;

    let judge = Judge { project, ledger };
    let ranks = plans.iter().map(Vec::len).max().unwrap_or_default();
    let of_rank = |rank: usize| {
        let chosen = plans.iter().enumerate().flat_map(|(lift, plans)| {
            plans.get(rank).or(plans.first()).into_iter().flatten().map(move |step| (lift, step))
        });
        judge.leanest(chosen.collect())
    };
    let mut offers: Vec<_> = (0..ranks).into_par_iter().filter_map(of_rank).collect();
    offers.sort_by_key(|offer| (offer.failing.len(), offer.steps.len()));
    let unmended = offers.first().map_or(&failing, |best| &best.failing).clone();

    let mut kept: Vec<Offer> = Vec::new();
    for offer in offers.into_iter().filter(|offer| offer.failing == unmended) {
        if !kept.iter().any(|earlier| earlier.is_part_of(&offer)) {
            kept.push(offer);
        }
    }
    let before = results.to_json();
    let mut offered = kept.into_iter().map(|offer| offer.into_suggestion(&before));
    let (suggestions, partial) = match unmended.is_empty() {
        true => (offered.take(MOST).collect(), None),
        false => (Vec::new(), offered.next()),
    };
    Ok(Advice { failing, suggestions, partial, unmended })
}
