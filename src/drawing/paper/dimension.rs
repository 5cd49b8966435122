//! Dimensions as data, in the lift's own millimetres, with the source of each figure.

use super::geometry::Xy;
use crate::project::OptionalQuantity;
use crate::sheet::Sheet;

/// Where the figure of a dimension comes from.
#[derive(Clone, Debug, PartialEq)]
pub enum Source {
    /// A step of the calculation, by its id.
    Worked(String),
    /// A key of the project, by its path.
    Stated(String),
    /// A sum or a difference of such figures.
    Derived,
    /// A typical value, which decides nothing and is printed in brackets.
    Proposed,
}

/// What stands before a figure where there is room.
#[derive(Clone, Debug)]
pub(super) enum Caption {
    /// Names the message `drawing-span-…`.
    Name(&'static str),
    /// As in `c_e`.
    Symbol(String),
}

/// A length to be dimensioned, between two points of the lift.
#[derive(Clone, Debug)]
pub struct Span {
    pub(super) caption: Option<Caption>,
    pub(super) ends: [Xy; 2],
    pub(super) source: Source,
    /// What the project or the calculation says that it is.
    pub(super) value: Option<f64>,
}

impl Span {
    /// The length that a key states, if it does.
    pub fn of(key: &OptionalQuantity, ends: [Xy; 2]) -> Option<Self> {
        let source = Source::Stated(key.origin.path.to_string());
        Some(Self { caption: None, ends, source, value: Some(key.si?.abs() * 1e3) })
    }

    /// The length that a step works out, if it could, under the step's symbol.
    pub fn worked(results: &Sheet, id: &str, ends: [Xy; 2]) -> Option<Self> {
        let term = results.term(id)?;
        let caption = Some(Caption::Symbol(term.symbol.clone()));
        let value = Some(term.value()? * 1e3);
        Some(Self { caption, ends, source: Source::Worked(id.to_owned()), value })
    }

    /// A length that follows from stated ones, if `is_known`.
    pub fn when(is_known: bool, ends: [Xy; 2]) -> Option<Self> {
        Self::or_proposed(is_known, ends).filter(|_| is_known)
    }

    /// A length that the builder needs in any case: unless `is_known`, as a proposal.
    pub fn or_proposed(is_known: bool, ends: [Xy; 2]) -> Option<Self> {
        let source = if is_known { Source::Derived } else { Source::Proposed };
        Some(Self { caption: None, ends, source, value: None })
    }

    /// Likewise for the length of a key.
    pub fn of_or_proposed(key: &OptionalQuantity, ends: [Xy; 2]) -> Option<Self> {
        Self::of(key, ends).or(Self::or_proposed(false, ends))
    }
}

pub fn named(name: &'static str, span: Option<Span>) -> Option<Span> {
    span.map(|span| Span { caption: Some(Caption::Name(name)), ..span })
}

/// A dimension with its place on a view. All points are the lift's, in millimetres.
#[derive(Clone, Debug)]
pub struct Dimension {
    pub ends: [Xy; 2],
    /// The direction in which it is measured: to the right or upwards.
    pub along: Xy,
    /// A point of its line; of a running dimension, the point at which its figure starts.
    pub through: Xy,
    /// Whether it is one of several that share their first end, and is written only at its second.
    pub is_running: bool,
    pub source: Source,
    /// Below zero for a clearance that is used up.
    pub value: f64,
    /// The value in the sheet's language.
    pub figure: String,
    /// A name, or a symbol with its subscript in braces.
    pub caption: Option<String>,
}

impl Dimension {
    /// Whether it is drawn as long as it says. It is not where the project contradicts itself.
    pub fn is_to_scale(&self) -> bool {
        ((self.ends[1] - self.ends[0]).dot(self.along).abs() - self.value.abs()).abs() < 0.01
    }
}

/// `c_e` as a label writes it: `c{e}`.
pub fn subscripted(symbol: &str) -> String {
    symbol
        .split_once('_')
        .map_or(symbol.to_owned(), |(letter, index)| format!("{letter}{{{index}}}"))
}
