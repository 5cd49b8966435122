//! What a key accepts, and what stands in when it is left out.

use super::number::spelled;
use crate::units::{ONE, Unit};

#[derive(Clone, Copy, Debug)]
pub struct Rule {
    pub number: Number,
    /// The plausible range, in `unit`.
    pub min: f64,
    pub max: f64,
    pub unit: Unit,
    pub default: Option<Fallback>,
}

/// The kind of number that a key holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Number {
    Measured,
    Whole,
    /// `2` or `2:1`.
    Roping,
    /// Of any dimension; it keeps the unit in which it was typed.
    AnyUnit,
}

#[derive(Clone, Copy, Debug)]
pub enum Fallback {
    /// In the rule's unit.
    Number(f64),
    Word(&'static str),
}

impl Rule {
    pub const NONE: Self =
        Self { number: Number::AnyUnit, min: f64::MIN, max: f64::MAX, unit: ONE, default: None };

    /// Gives a default, in the rule's unit.
    pub fn or(self, default: f64) -> Self {
        Self { default: Some(Fallback::Number(default)), ..self }
    }

    /// The plausible range in words; none if any number will do.
    pub fn range(&self) -> Option<String> {
        let (min, max) = (spelled(self.min, ONE), spelled(self.max, self.unit));
        match self.number {
            Number::AnyUnit => None,
            _ if self.min == self.max => Some(max),
            Number::Measured => Some(format!("{min} to {max}")),
            Number::Whole => Some(format!("a whole number from {min} to {max}")),
            Number::Roping => Some(format!("{min}:1 to {max}:1")),
        }
    }

    pub fn admits(&self, number: f64) -> bool {
        let is_whole = matches!(self.number, Number::Whole | Number::Roping);
        (self.min..=self.max).contains(&number) && (!is_whole || number.fract() == 0.0)
    }
}

pub fn within(min: f64, max: f64, unit: Unit) -> Rule {
    Rule { number: Number::Measured, min, max, unit, default: None }
}

pub fn whole(min: i32, max: i32) -> Rule {
    Rule { number: Number::Whole, ..within(min.into(), max.into(), ONE) }
}

pub fn roping(min: i32, max: i32) -> Rule {
    Rule { number: Number::Roping, ..whole(min, max) }
}

pub fn any_unit() -> Rule {
    Rule::NONE
}

/// The default of a word, a flag or a text.
pub fn or(default: impl Spelled) -> Rule {
    Rule { default: Some(Fallback::Word(default.spelled())), ..Rule::NONE }
}

/// A value that can be written as a project file would have it.
pub trait Spelled {
    fn spelled(self) -> &'static str;
}

impl Spelled for bool {
    fn spelled(self) -> &'static str {
        if self { "true" } else { "false" }
    }
}

impl Spelled for &'static str {
    fn spelled(self) -> &'static str {
        self
    }
}
