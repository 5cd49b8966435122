//! Formulas that are written once. One expression tree gives the number, the printed
//! `symbol = formula = numbers = result` and the list of what a step depends on.

mod caveat;
mod check;
mod digits;
mod expr;
mod layout;
mod lookup;
mod member;
mod phrase;
mod plain;
mod print;
#[cfg(test)]
pub mod read_back;
mod record;
mod remarks;
mod requirement;
mod scope;
mod stated;
mod term;
#[cfg(test)]
mod tests;
mod tree;
mod withdrawal;

use std::collections::HashMap;

pub use self::caveat::Caveat;
pub use self::check::{Check, Comparison, Relation, Verdict, governing};
pub use self::digits::Rounded;
pub use self::expr::{Expr, largest, sum};
pub use self::layout::{Block, Body, Case, Cases, Cell, Figure, Section, Table};
pub use self::lookup::{Row, between, bracket};
pub use self::member::Member;
pub use self::phrase::{Argument, Clause, Phrase};
pub use self::plain::Plain;
pub use self::print::Notation;
pub use self::record::{Reading, Record, Test};
pub use self::requirement::Requirement;
pub use self::scope::{Scope, Worksheet};
pub use self::stated::{Stated, StatedValue};
pub use self::term::{Fact, FactValue, Term, TermId, TermKind};
pub use self::tree::{Function, Gap, NodeId, Operator, nearly_equal};
pub use self::withdrawal::Mark;

use crate::diagnostic::Diagnostic;

/// A finished calculation.
#[derive(Clone, Debug, Default)]
pub struct Sheet {
    /// What stands before the slash in the ids of its results.
    pub id: String,
    pub sections: Vec<Section>,
    /// The inputs that are not numbers.
    pub facts: Vec<Fact>,
    /// What was taken for granted, besides the defaults among the terms.
    pub assumptions: Vec<Phrase>,
    /// The devices and measures without which the design is not sound, and that no figure proves.
    pub conditions: Vec<Caveat>,
    /// What this dossier does not judge.
    pub not_covered: Vec<Caveat>,
    /// What the warnings say to the dossier's reader.
    pub findings: Vec<Caveat>,
    pub warnings: Vec<Diagnostic>,
    pub record: Record,
    /// By the id of a step, the word of the project file that picked its value from a table.
    pub table_rows: HashMap<String, Phrase>,
    tree: tree::Tree,
    terms: Vec<Term>,
    term_ids: HashMap<String, TermId>,
    checks: Vec<Check>,
    curves: Vec<(String, Vec<(f64, f64)>)>,
}

impl Sheet {
    /// Every input and step, in the order of their working.
    pub fn terms(&self) -> &[Term] {
        &self.terms
    }

    pub fn term(&self, id: &str) -> Option<&Term> {
        self.term_ids.get(id).map(|&term| &self[term])
    }

    /// A term's value in SI, if it could be worked.
    pub fn value(&self, id: &str) -> Option<f64> {
        self.term(id)?.value()
    }

    pub fn checks(&self) -> &[Check] {
        &self.checks
    }

    pub fn checks_mut(&mut self) -> &mut [Check] {
        &mut self.checks
    }

    pub fn check(&self, id: &str) -> Option<&Check> {
        self.checks.iter().find(|check| check.id == id)
    }

    /// How a term would vary with one of its operands, as points for a chart.
    pub fn curve(&self, id: &str) -> Option<&[(f64, f64)]> {
        self.curves.iter().find(|(own, _)| own == id).map(|(_, points)| points.as_slice())
    }

    /// The terms that an expression draws on directly, each once.
    pub fn operands(&self, node: NodeId) -> Vec<&Term> {
        self.tree.terms_in(node).into_iter().map(|term| &self[term]).collect()
    }

    /// The checks among some blocks, those of their cases included.
    pub fn checks_in(&self, blocks: &[Block]) -> Vec<&Check> {
        let of_block = |block: &Block| match block {
            Block::Check(index) => vec![&self.checks[*index]],
            Block::Cases(cases) => {
                cases.cases.iter().flat_map(|case| self.checks_in(&case.blocks)).collect()
            }
            _ => Vec::new(),
        };
        blocks.iter().flat_map(of_block).collect()
    }
}

impl std::ops::Index<TermId> for Sheet {
    type Output = Term;

    fn index(&self, term: TermId) -> &Term {
        &self.terms[term.0]
    }
}
