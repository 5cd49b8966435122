//! Words without a language: the name of a message and what fills its placeholders.

use chrono::NaiveDate;

use crate::project::Text;
use crate::units::Unit;

#[derive(Clone, Debug, PartialEq)]
pub struct Phrase {
    pub key: String,
    pub arguments: Vec<(&'static str, Argument)>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Argument {
    Count(usize),
    /// A value in SI, and the unit to print it in.
    Quantity(f64, Unit),
    /// The same in every language, such as the id of a lift.
    Name(String),
    /// Another message.
    Words(Phrase),
    /// The user's own words.
    Text(Text),
    Date(NaiveDate),
}

impl Phrase {
    pub fn new(key: impl Into<String>) -> Self {
        Self { key: key.into(), arguments: Vec::new() }
    }

    pub fn count(self, name: &'static str, count: usize) -> Self {
        self.with(name, Argument::Count(count))
    }

    pub fn quantity(self, name: &'static str, si: f64, unit: Unit) -> Self {
        self.with(name, Argument::Quantity(si, unit))
    }

    pub fn name(self, name: &'static str, text: &str) -> Self {
        self.with(name, Argument::Name(text.to_owned()))
    }

    pub fn words(self, name: &'static str, words: Self) -> Self {
        self.with(name, Argument::Words(words))
    }

    pub fn text(self, name: &'static str, text: &Text) -> Self {
        self.with(name, Argument::Text(text.clone()))
    }

    pub fn date(self, name: &'static str, date: NaiveDate) -> Self {
        self.with(name, Argument::Date(date))
    }

    fn with(mut self, name: &'static str, argument: Argument) -> Self {
        self.arguments.push((name, argument));
        self
    }
}

/// The place in a standard that a step follows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Clause {
    pub standard: &'static str,
    /// Empty where only the standard is cited.
    pub number: &'static str,
}

impl std::fmt::Display for Clause {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self.number {
            "" => write!(out, "{}", self.standard),
            number => write!(out, "{}, {number}", self.standard),
        }
    }
}
