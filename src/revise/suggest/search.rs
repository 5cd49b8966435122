//! The search for one lift: topic by topic, single steps first, then pairs, and threes at need.

use rayon::prelude::*;

use super::MOST;
use super::lever::{Lever, Step};
use super::topics::{TOPICS, Topic};
use super::trial::{Ledger, Trial};
use crate::diagnostic::Result;
use crate::project::Project;
use crate::sheet::{Sheet, Verdict};

/// The estimate for steps taken together is rough, so those a little over the limit are worked too.
const WORTH_WORKING: f64 = 1.03;
/// How many of the combinations of some levers are worked before they are given up.
const MOST_TRIES: usize = 16;

/// The sets of steps that mend the most of a lift's failures, the smallest first.
pub fn plans(project: &Project, index: usize, sheet: &Sheet) -> Result<Vec<Vec<Step>>> {
    if sheet.checks().iter().all(|check| check.verdict != Verdict::Fail) {
        return Ok(Vec::new());
    }
    let start = Trial::of_lift(project, index)?;
    let mut trials = vec![start.clone()];
    for (position, topic) in TOPICS.iter().enumerate() {
        let onward = |trial: &Trial| {
            let later = &TOPICS[position + 1..];
            let mended = Search { from: trial, start: &start.ledger, topic, later }.run();
            if mended.is_empty() { vec![trial.clone()] } else { mended }
        };
        trials = trials.par_iter().flat_map(onward).collect();
        let left = |trial: &Trial| trial.ledger.failing().filter(|id| topic.has(id)).count();
        trials.sort_by(|a, b| left(a).cmp(&left(b)).then(a.order(b)));
        trials.truncate(2 * MOST);
    }
    trials.retain(|trial| trial.ledger.setbacks(&start.ledger).next().is_none());
    let fewest = trials.iter().map(|trial| trial.ledger.failing().count()).min();
    trials.retain(|it| !it.steps.is_empty() && Some(it.ledger.failing().count()) == fewest);
    trials.sort_by(Trial::order);
    Ok(trials.into_iter().map(|trial| trial.steps).collect())
}

struct Search<'a> {
    from: &'a Trial,
    /// The lift as the project has it.
    start: &'a Ledger,
    topic: &'a Topic,
    later: &'a [Topic],
}

/// A step that is not enough alone, with the factor that it puts on the load of each check.
struct Probe {
    step: Step,
    factors: Vec<f64>,
}

impl Search<'_> {
    /// For each lever, or each set of them, the smallest steps that mend the topic.
    fn run(&self) -> Vec<Trial> {
        let failing: Vec<_> = self.from.ledger.failing().filter(|id| self.topic.has(id)).collect();
        if failing.is_empty() {
            return Vec::new();
        }
        let levers = (self.topic.levers)(&self.from.project);
        let climbs: Vec<_> = levers.into_par_iter().map(|lever| self.climb(lever)).collect();
        let (alone, probes): (Vec<_>, Vec<_>) = climbs.into_iter().unzip();

        // What no step eases, such as the rope's diameter, must not hide what can be mended.
        let is_eased = |id: &&str| {
            let index = self.ids().position(|own| own == *id).unwrap_or_default();
            alone.iter().any(Option::is_some)
                || probes.iter().flatten().any(|probe| probe.factors[index] < 1.0)
        };
        let stuck: Vec<_> = failing.iter().copied().filter(|id| !is_eased(id)).collect();
        if stuck.len() == failing.len() {
            return Vec::new();
        }
        let mut found: Vec<_> = alone.into_iter().flatten().collect();
        let first = if stuck.is_empty() { 2 } else { 1 };
        for size in first..=3 {
            if size == 2 && stuck.is_empty() || found.is_empty() {
                let sets = subsets(&probes, size);
                found.par_extend(sets.par_iter().filter_map(|set| self.combine(set, &stuck)));
            }
        }
        found
    }

    fn ids(&self) -> impl Iterator<Item = &str> {
        self.from.ledger.ids().filter(|id| self.topic.has(id))
    }

    /// Works a lever's steps from the smallest up, until one is enough.
    fn climb(&self, mut lever: Lever) -> (Option<Trial>, Vec<Probe>) {
        lever.retain(|step| !self.from.steps.iter().any(|taken| taken.clashes_with(step)));
        lever.sort_by(|a, b| a.cost.total_cmp(&b.cost));
        let mut probes = Vec::new();
        for step in lever {
            let Some(trial) = self.from.after(&[&step]) else { continue };
            if self.is_mended(&trial, &[]) {
                return (Some(trial), probes);
            }
            let factor = |id| trial.ledger.load(id) / self.from.ledger.load(id);
            probes.push(Probe { factors: self.ids().map(factor).collect(), step });
        }
        (None, probes)
    }

    /// One step of each lever. Their factors multiplied tell which are worth working in full.
    fn combine(&self, levers: &[&Vec<Probe>], stuck: &[&str]) -> Option<Trial> {
        let load = |id| if stuck.contains(&id) { 0.0 } else { self.from.ledger.load(id) };
        let mut promising = Vec::new();
        choose(levers, &mut Vec::new(), &self.ids().map(load).collect::<Vec<_>>(), &mut promising);
        let cost = |steps: &[&Step]| steps.iter().map(|step| step.cost).sum::<f64>();
        promising.sort_by(|a, b| cost(a).total_cmp(&cost(b)));
        // The smallest are tried one by one; then the strides grow, to reach beyond the near misses.
        let tries = (0..MOST_TRIES).map_while(|n| promising.get(n + n * n * n / 64));
        tries.filter_map(|steps| self.from.after(steps)).find(|it| self.is_mended(it, stuck))
    }

    fn is_mended(&self, trial: &Trial, stuck: &[&str]) -> bool {
        let can_wait = |id: &str| {
            self.later.iter().any(|topic| topic.has(id))
                && trial.ledger.failing().any(|it| it == id)
        };
        trial.ledger.failing().all(|id| !self.topic.has(id) || stuck.contains(&id))
            && trial.ledger.setbacks(self.start).all(can_wait)
    }
}

/// Adds each choice of one step a lever that is expected to bring all loads near the limit or under.
fn choose<'p>(
    levers: &[&'p Vec<Probe>],
    chosen: &mut Vec<&'p Step>,
    loads: &[f64],
    promising: &mut Vec<Vec<&'p Step>>,
) {
    let Some((lever, others)) = levers.split_first() else {
        if loads.iter().all(|load| *load <= WORTH_WORKING) {
            promising.push(chosen.clone());
        }
        return;
    };
    for probe in *lever {
        if !chosen.iter().any(|step| step.clashes_with(&probe.step)) {
            let eased: Vec<_> = loads.iter().zip(&probe.factors).map(|(a, b)| a * b).collect();
            chosen.push(&probe.step);
            choose(others, chosen, &eased, promising);
            chosen.pop();
        }
    }
}

fn subsets<T>(items: &[T], size: usize) -> Vec<Vec<&T>> {
    if size == 0 {
        return vec![Vec::new()];
    }
    let ending_at = |(index, last)| {
        subsets(&items[..index], size - 1).into_iter().map(move |set| [set, vec![last]].concat())
    };
    items.iter().enumerate().flat_map(ending_at).collect()
}
