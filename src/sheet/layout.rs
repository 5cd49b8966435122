//! The order in which a sheet is read: sections, and the blocks within them.

use super::{Member, Phrase, Rounded, TermId};

/// One topic of a calculation.
#[derive(Clone, Debug)]
pub struct Section {
    pub title: Phrase,
    pub blocks: Vec<Block>,
}

#[derive(Clone, Debug)]
pub enum Block {
    Heading(Phrase),
    Step(TermId),
    /// By its place among the sheet's checks.
    Check(usize),
    Note(Phrase),
    Figure(Figure),
    Cases(Cases),
    Table(Table),
}

/// Cases that are worked alike. The governing one is printed in full, and all stand in a table.
#[derive(Clone, Debug)]
pub struct Cases {
    pub cases: Vec<Case>,
    /// The names of the steps that the table shows.
    pub columns: &'static [&'static str],
}

#[derive(Clone, Debug)]
pub struct Case {
    /// What the ids of its results start with.
    pub id: String,
    pub title: Phrase,
    pub blocks: Vec<Block>,
}

#[derive(Clone, Debug)]
pub struct Table {
    pub head: Vec<Cell>,
    pub rows: Vec<Vec<Cell>>,
}

#[derive(Clone, Debug)]
pub enum Cell {
    Words(Phrase),
    Number(Rounded),
    Empty,
}

/// A picture that explains the steps around it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Figure {
    Roping,
    CarPlan,
    RailSection(Body),
    Groove,
    Wrap,
    TractionChart,
    SafetyFactorChart,
    RopeLifeChart,
    StoppingChart,
    /// A telescopic jack.
    Stages,
    /// The hydraulic diagram.
    Circuit,
    Member(Member),
}

/// What a figure is of, where there are two of its kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Body {
    Car,
    Counterweight,
}

impl Body {
    pub fn word(self) -> &'static str {
        match self {
            Self::Car => "car",
            Self::Counterweight => "counterweight",
        }
    }
}
