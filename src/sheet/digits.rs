//! How many digits a number is printed with: enough to redo its line, and to bear out its check.

use std::cell::LazyCell;

use super::tree::{Node, nearly_equal};
use super::{Comparison, NodeId, Sheet, Term, TermKind};
use crate::units::{MM, ONE, PERCENT, Unit};

/// The significant digits of a result.
pub const USUAL: usize = 4;
/// Inputs and constants are printed whole, up to this many digits.
const AS_TYPED: usize = 9;
const MOST: usize = 12;

/// A number as it is printed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rounded {
    /// In the unit, and rounded to the decimals.
    pub number: f64,
    pub decimals: usize,
    pub unit: Unit,
}

impl Rounded {
    /// Rounds to significant digits, but never within the whole part. Zeros at the end are dropped
    /// only where the value is exact without them.
    pub fn new(si: f64, unit: Unit, digits: usize) -> Self {
        let exact = unit.express(si);
        // What is left of two equal values subtracted is noise, not a very small number.
        if exact.abs() < 1e-10 {
            return Self::to_decimals(0.0, unit, 0);
        }
        let first = -exact.abs().log10().floor();
        // Nothing in a lift is known to better than a hundredth of a millimetre.
        let finest = if unit == MM { first.max(digits as f64 - 2.0) } else { f64::MAX };
        let most = (first + digits as f64 - 1.0).min(finest).clamp(0.0, 20.0) as usize;
        let at = |decimals: usize| Self::to_decimals(si, unit, decimals);
        let is_exact = |rounded: &Self| (rounded.number - exact).abs() <= 1e-12 * exact.abs();
        (0..most).map(at).find(is_exact).unwrap_or_else(|| at(most))
    }

    pub fn usual(si: f64, unit: Unit) -> Self {
        Self::new(si, unit, USUAL)
    }

    pub fn as_typed(si: f64, unit: Unit) -> Self {
        Self::new(si, unit, AS_TYPED)
    }

    pub fn to_decimals(si: f64, unit: Unit, decimals: usize) -> Self {
        let scale = 10_f64.powi(decimals as i32);
        // Adding zero turns a negative zero into a plain one.
        Self { number: (unit.express(si) * scale).round() / scale + 0.0, decimals, unit }
    }

    pub fn si(self) -> f64 {
        self.unit.to_si(self.number)
    }

    /// The same digits in the unit that is printed beside its own, if there is one.
    pub fn beside(self) -> Option<Self> {
        let unit = *self.unit.beside?;
        Some(Self::to_decimals(self.si(), unit, self.unit.decimals_in(unit, self.decimals)))
    }

    /// A utilisation in per cent, which shows as 100 only if it is.
    pub fn utilisation(share: f64) -> Self {
        let at = |decimals: usize| Self::to_decimals(share, PERCENT, decimals);
        let is_truthful = |rounded: &Self| rounded.number != 100.0 || nearly_equal(share, 1.0);
        (0..8).map(at).find(is_truthful).unwrap_or_else(|| at(8))
    }
}

impl Sheet {
    /// A term's value as it stands on its own.
    pub fn rounded(&self, term: &Term) -> Option<Rounded> {
        Some(self.operand(term, term.value()?, USUAL))
    }

    /// A check's value and limit, with as many digits as it takes to see why it ends as it does.
    pub fn rounded_sides(&self, comparison: &Comparison) -> [Option<Rounded>; 2] {
        let Comparison { relation, sides, value, limit, unit } = *comparison;
        let at = |digits: usize| {
            [(sides[0], value), (sides[1], limit)].map(|(side, si)| {
                let digits = if self.is_typed(side) { digits.max(AS_TYPED) } else { digits };
                si.map(|si| Rounded::new(si, unit, digits))
            })
        };
        let (Some(value), Some(limit)) = (value, limit) else { return at(USUAL) };
        let agrees = |sides: &[Option<Rounded>; 2]| match sides {
            [Some(left), Some(right)] => {
                relation.holds(left.number, right.number) == relation.holds(value, limit)
            }
            _ => true,
        };
        (USUAL..MOST).map(at).find(agrees).unwrap_or_else(|| at(MOST))
    }

    /// The digits that a formula's operands need, so that a calculator gives the printed result
    /// to within one in its last place.
    pub(super) fn digits_to_redo(&self, formula: NodeId, result: Rounded) -> usize {
        let last_place = 10_f64.powi(-(result.decimals as i32));
        let miss = |digits| (result.unit.express(self.redo(formula, digits)) - result.number).abs();
        let rounding = LazyCell::new(|| miss(MOST));
        let share = result.number.abs() * 1e-3;
        let is_enough = |digits: &usize| match (result.number, miss(*digits)) {
            (0.0, miss) => miss <= 1e-9,
            (_, miss) => miss <= last_place && (miss <= share || miss <= share + *rounding),
        };
        (USUAL..MOST).find(is_enough).unwrap_or(MOST)
    }

    fn redo(&self, id: NodeId, digits: usize) -> f64 {
        match (self.printed_number(id, digits), self.tree.node(id)) {
            (Some(rounded), _) => rounded.si(),
            (None, node) => {
                let children = node.children().into_iter().map(|child| self.redo(child, digits));
                node.apply(&children.collect::<Vec<_>>())
            }
        }
    }

    /// The number that stands for a leaf of a formula.
    pub(super) fn printed_number(&self, id: NodeId, digits: usize) -> Option<Rounded> {
        let si = self.tree.outcome(id).as_ref().ok()?.si;
        match self.tree.node(id) {
            Node::Constant(_, unit) => Some(Rounded::new(si, *unit, digits.max(AS_TYPED))),
            Node::Term(term) => Some(self.operand(&self[*term], si, digits)),
            Node::NumberIn(..) => Some(Rounded::new(si, ONE, digits)),
            _ => None,
        }
    }

    fn operand(&self, term: &Term, si: f64, digits: usize) -> Rounded {
        Rounded::new(
            si,
            term.unit,
            if self.is_as_typed(term) { digits.max(AS_TYPED) } else { digits },
        )
    }

    /// Whether a node is an input or a constant, or only another name for one.
    fn is_typed(&self, id: NodeId) -> bool {
        match self.tree.node(self.unpicked(id)) {
            Node::Constant(..) => true,
            Node::Term(term) => self.is_as_typed(&self[*term]),
            _ => false,
        }
    }

    fn is_as_typed(&self, term: &Term) -> bool {
        match term.kind {
            TermKind::Step { formula, .. } => self.is_typed(formula),
            TermKind::Input(_) | TermKind::Imported(_) => true,
        }
    }
}
