//! The ways in which one part of a design can be changed.

use crate::project::{Lift, OptionalQuantity, Project, spelled};
use crate::units::Unit;

/// What it takes to change a part at all, in the measure of [`Step::cost`].
pub const ADJUSTED: f64 = 0.0;
pub const MACHINED: f64 = 0.1;
pub const BOUGHT: f64 = 0.2;

/// One decision, with every key that must follow it.
#[derive(Clone)]
pub struct Step {
    /// Each key below the lift, with its new value in YAML.
    pub values: Vec<(String, String)>,
    /// The effort of the change, plus its size as the logarithm of the new value over the old.
    pub cost: f64,
    pub caution: Option<&'static str>,
}

impl Step {
    pub fn costing(cost: f64) -> Self {
        Self { values: Vec::new(), cost, caution: None }
    }

    pub fn set(self, key: &str, number: f64, unit: Unit) -> Self {
        self.set_word(key, &spelled(number, unit))
    }

    pub fn set_word(mut self, key: &str, word: &str) -> Self {
        self.values.push((key.to_owned(), word.to_owned()));
        self
    }

    pub fn mind(self, caution: &'static str) -> Self {
        Self { caution: Some(caution), ..self }
    }

    pub fn clashes_with(&self, other: &Self) -> bool {
        self.values.iter().any(|(own, _)| other.values.iter().any(|(key, _)| key == own))
    }
}

/// The steps of one part. No two of them are taken together.
pub type Lever = Vec<Step>;

/// A key's number in its own unit.
pub fn present(quantity: &OptionalQuantity) -> Option<f64> {
    quantity.si.map(|si| crate::calc::significant(quantity.unit.express(si)))
}

/// The key below the lift.
pub fn key(path: &str) -> &str {
    path.split_once('.').map_or(path, |(_, below)| below)
}

pub fn distance(from: f64, to: f64) -> f64 {
    (to / from).ln().abs()
}

/// Steps from a key's value to each of some others, given in its own unit. None if it has no value.
pub fn ladder<I: IntoIterator<Item = f64>>(
    quantity: &OptionalQuantity,
    effort: f64,
    rungs: impl FnOnce(f64) -> I,
) -> Lever {
    let Some(now) = present(quantity) else { return Vec::new() };
    let step = |rung| {
        let step = Step::costing(effort + distance(now, rung));
        step.set(key(&quantity.origin.path), rung, quantity.unit)
    };
    rungs(now).into_iter().filter(|rung| *rung != now).map(step).collect()
}

/// The next few of some ascending trade sizes.
pub fn next_sizes(sizes: &[f64], now: f64, count: usize) -> impl Iterator<Item = f64> {
    sizes.iter().copied().filter(move |size| *size > now).take(count)
}

/// The multiples of a pitch from one bound to another.
pub fn multiples(pitch: f64, least: f64, most: f64) -> impl Iterator<Item = f64> {
    let (first, last) = ((least / pitch).ceil() as i32, (most / pitch).floor() as i32);
    (first..=last).map(move |count| f64::from(count) * pitch)
}

pub fn minding(lever: Lever, caution: &'static str) -> Lever {
    lever.into_iter().map(|step| step.mind(caution)).collect()
}

/// The one lift of a project under trial.
pub fn lift(project: &Project) -> &Lift {
    &project.document.lifts[0]
}
