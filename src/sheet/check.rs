//! Checks and their verdicts.

use std::cmp::Ordering;
use std::sync::Arc;

use super::tree::nearly_equal;
use super::{Clause, NodeId, Phrase, Stated};
use crate::project::Deviation;
use crate::units::Unit;

/// How a check ends, from the best to the worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Verdict {
    Pass,
    /// It fails, and the project accepts that for a stated reason.
    Deviation,
    /// Its inputs are missing.
    NotAssessed,
    Fail,
}

impl Verdict {
    pub fn word(self) -> &'static str {
        match self {
            Self::Pass => "pass",
            Self::Deviation => "deviation",
            Self::NotAssessed => "not_assessed",
            Self::Fail => "fail",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    AtMost,
    AtLeast,
    Below,
    Above,
}

impl Relation {
    pub fn holds(self, value: f64, limit: f64) -> bool {
        match (self, nearly_equal(value, limit)) {
            (Self::AtMost | Self::AtLeast, true) => true,
            (Self::Below | Self::Above, true) => false,
            (Self::AtMost | Self::Below, false) => value < limit,
            (Self::AtLeast | Self::Above, false) => value > limit,
        }
    }

    pub fn is_upper_limit(self) -> bool {
        matches!(self, Self::AtMost | Self::Below)
    }

    /// What is true where this relation is not.
    pub fn opposite(self) -> Self {
        match self {
            Self::AtMost => Self::Above,
            Self::AtLeast => Self::Below,
            Self::Below => Self::AtLeast,
            Self::Above => Self::AtMost,
        }
    }

    pub fn word(self) -> &'static str {
        match self {
            Self::AtMost => "at_most",
            Self::AtLeast => "at_least",
            Self::Below => "below",
            Self::Above => "above",
        }
    }

    pub fn sign(self) -> &'static str {
        match self {
            Self::AtMost => "≤",
            Self::AtLeast => "≥",
            Self::Below => "<",
            Self::Above => ">",
        }
    }
}

/// A value set against its limit.
#[derive(Clone, Debug)]
pub struct Comparison {
    pub relation: Relation,
    /// The expressions of the value and of the limit.
    pub sides: [NodeId; 2],
    /// In SI, like the limit.
    pub value: Option<f64>,
    pub limit: Option<f64>,
    pub unit: Unit,
}

#[derive(Clone, Debug)]
pub struct Check {
    /// As in `rails.car.running.load_x.sigma_m`.
    pub id: String,
    pub label: Phrase,
    /// The titles of the cases that it belongs to, the outermost first.
    pub context: Vec<Phrase>,
    pub clause: Option<Clause>,
    pub comparison: Comparison,
    pub verdict: Verdict,
    /// The keys that would settle it. A check can fail even without them.
    pub missing: Vec<Arc<str>>,
    /// What decided the verdict, where the comparison did not.
    pub reason: Option<Phrase>,
    /// What the reader of a failure should know.
    pub advice: Option<Phrase>,
    /// The figures that contradict each other, or break a rule of size together.
    pub figures: Vec<Stated>,
    /// A rule that is no comparison, and so has neither value nor limit.
    pub is_plain: bool,
    /// Format 1 knew its id, but did not apply it to such a design.
    pub is_added: bool,
    /// A bound on the method or on a part's range. Standing close to it is no risk, so it governs
    /// its topic only when it is not met.
    pub is_formal: bool,
    /// Whether the project may accept a failure.
    pub is_deviable: bool,
    pub deviation: Option<Deviation>,
}

impl Check {
    /// The share of the limit that is used up; above 1 the limit is passed.
    pub fn utilisation(&self) -> Option<f64> {
        if self.reason.is_some() || self.verdict == Verdict::NotAssessed {
            return None;
        }
        let (value, limit) = (self.comparison.value?, self.comparison.limit?);
        let (used, available) =
            if self.comparison.relation.is_upper_limit() { (value, limit) } else { (limit, value) };
        (available > 0.0).then(|| used / available)
    }

    /// Orders checks so that the one that matters most is the greatest.
    pub fn weigh(&self, other: &Self) -> Ordering {
        let rank = |check: &Self| match check.verdict {
            Verdict::NotAssessed => 0,
            Verdict::Pass if check.is_formal => 1,
            Verdict::Pass => 2,
            Verdict::Deviation => 3,
            Verdict::Fail => 4,
        };
        let use_of = |check: &Self| {
            let unknown = if check.verdict == Verdict::Fail { f64::MAX } else { 0.0 };
            check.utilisation().unwrap_or(unknown)
        };
        let (own, others) = (use_of(self), use_of(other));
        let by_use =
            if nearly_equal(own, others) { Ordering::Equal } else { own.total_cmp(&others) };
        rank(self).cmp(&rank(other)).then(by_use)
    }
}

/// The check that matters most; of equals the first. One that is not assessed governs only if all are.
pub fn governing<'c>(checks: impl IntoIterator<Item = &'c Check>) -> Option<&'c Check> {
    checks.into_iter().reduce(|worst, check| if check.weigh(worst).is_gt() { check } else { worst })
}
