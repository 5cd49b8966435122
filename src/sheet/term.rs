//! The named values of a sheet: inputs and steps.

use super::{Clause, Gap, NodeId, Phrase};
use crate::project::{Origin, Text};
use crate::units::Unit;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TermId(pub(super) usize);

#[derive(Clone, Debug)]
pub struct Term {
    /// As in `rails.car.omega`. An input's id is its key below the lift.
    pub id: String,
    pub label: Phrase,
    /// As in `σ_perm`, with the subscript behind the underscore. A step without a symbol is
    /// known by its formula, as `D/d` is.
    pub symbol: String,
    pub unit: Unit,
    /// The value in SI.
    pub outcome: Result<f64, Gap>,
    pub kind: TermKind,
    /// It served only checks that were withdrawn, and is not printed.
    pub is_idle: bool,
}

#[derive(Clone, Debug)]
pub enum TermKind {
    Input(Origin),
    Step {
        formula: NodeId,
        clause: Option<Clause>,
    },
    /// A term of another sheet, by its whole id.
    Imported(String),
}

impl Term {
    pub fn value(&self) -> Option<f64> {
        self.outcome.as_ref().ok().copied()
    }

    pub fn origin(&self) -> Option<&Origin> {
        match &self.kind {
            TermKind::Input(origin) => Some(origin),
            _ => None,
        }
    }

    pub fn clause(&self) -> Option<Clause> {
        match self.kind {
            TermKind::Step { clause, .. } => clause,
            _ => None,
        }
    }
}

/// An input that is not a number.
#[derive(Clone, Debug)]
pub struct Fact {
    /// Its key below the lift.
    pub id: String,
    pub label: Phrase,
    pub value: FactValue,
    pub origin: Origin,
}

#[derive(Clone, Debug)]
pub enum FactValue {
    Word(Phrase),
    Text(Text),
}

/// The key below the lift or the traffic: `lifts[0].car.mass` gives `car.mass`.
pub(super) fn input_id(origin: &Origin) -> &str {
    origin.path.split_once('.').map_or(&origin.path, |(_, below)| below)
}

impl Phrase {
    /// The description of a key, by its last two names: `lifts[0].car.rails.count` gives
    /// `input-rails-count`, which the counterweight's rails share. An item of a list has its `number`.
    pub fn of_key(path: &str) -> Self {
        let mut names = path.rsplit('.').map(|name| name.split('[').next().unwrap_or(name));
        let (key, parent) = (names.next().unwrap_or(""), names.next().unwrap_or(""));
        let description = Self::new(format!("input-{parent}-{key}"));
        let index = path.strip_suffix(']').and_then(|rest| rest.rsplit('[').next());
        match index.and_then(|index| index.parse::<usize>().ok()) {
            Some(index) => description.count("number", index + 1),
            None => description,
        }
    }
}
