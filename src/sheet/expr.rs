//! The handle through which a calculation writes its formulas with ordinary operators.

use std::ops::{Add, Div, Mul, Sub};

use super::tree::{Function, Gap, Node, NodeId, Operator, Outcome, Value, nearly_equal};
use super::{Phrase, Worksheet};
use crate::units::{ONE, Unit};

/// An expression on a worksheet. If an input is missing or a result is not finite, it has no
/// value, nor has anything that is made from it; the checks that it reaches say why.
#[derive(Clone, Copy)]
pub struct Expr<'s> {
    pub(super) worksheet: &'s Worksheet,
    pub(super) node: NodeId,
}

/// An expression, or a plain number that can become one beside another.
pub trait Operand<'s> {
    fn beside(self, other: Expr<'s>) -> Expr<'s>;
}

impl<'s> Operand<'s> for Expr<'s> {
    fn beside(self, _: Expr<'s>) -> Expr<'s> {
        self
    }
}

impl<'s> Expr<'s> {
    /// The value in SI.
    pub fn value(self) -> Option<f64> {
        self.outcome().ok().map(|value| value.si)
    }

    pub(super) fn outcome(self) -> Outcome {
        self.worksheet.sheet.borrow().tree.outcome(self.node).clone()
    }

    pub(super) fn constant(self, number: f64, unit: Unit) -> Self {
        self.worksheet.constant(number, unit)
    }

    fn with(self, node: Node) -> Self {
        Self { node: self.worksheet.sheet.borrow_mut().tree.branch(node), ..self }
    }

    fn binary(self, operator: Operator, right: impl Operand<'s>) -> Self {
        self.with(Node::Binary(operator, self.node, right.beside(self).node))
    }

    pub fn pow(self, exponent: impl Operand<'s>) -> Self {
        self.binary(Operator::Power, exponent)
    }

    pub fn min(self, other: impl Operand<'s>) -> Self {
        self.extreme(Function::Min, other.beside(self))
    }

    pub fn max(self, other: impl Operand<'s>) -> Self {
        self.extreme(Function::Max, other.beside(self))
    }

    /// Chained calls join one list: `max(a; b; c)`.
    fn extreme(self, function: Function, other: Self) -> Self {
        let mut arguments = match self.worksheet.sheet.borrow().tree.node(self.node) {
            Node::Call(own, arguments) if *own == function => arguments.clone(),
            _ => vec![self.node],
        };
        arguments.push(other.node);
        self.with(Node::Call(function, arguments))
    }

    /// The plain number of a unit, for an empirical formula.
    pub fn number_in(self, unit: Unit) -> Self {
        self.with(Node::NumberIn(self.node, unit))
    }

    /// Picks a formula by this value, in SI. Without a value there is no formula either.
    pub fn pick(self, formula: impl FnOnce(f64) -> Self) -> Self {
        self.value().map_or(self, |value| formula(value).picked_by(&[self]))
    }

    pub fn picked_by(self, by: &[Self]) -> Self {
        self.with(Node::Picked { result: self.node, by: by.iter().map(|by| by.node).collect() })
    }

    /// Guards a part that would turn a check round if it were zero or negative.
    pub fn positive(self, otherwise: &'static str) -> Self {
        match self.value() {
            Some(value) if value <= 0.0 => self.fault(Phrase::new(otherwise)),
            _ => self,
        }
    }

    /// Says that the method has no answer for this value.
    pub fn fault(self, reason: Phrase) -> Self {
        self.worksheet.leaf(Node::Void, Err(Gap::fault(reason))).picked_by(&[self])
    }

    /// Whether the value is known to lie above a bound in SI, noise aside.
    pub fn exceeds(self, bound: f64) -> bool {
        self.value().is_some_and(|value| value > bound && !nearly_equal(value, bound))
    }

    /// Whether the value is known to lie below a bound in SI, noise aside.
    pub fn is_under(self, bound: f64) -> bool {
        self.value().is_some_and(|value| value < bound && !nearly_equal(value, bound))
    }

    /// The sum of like terms, printed behind a Σ; none if there are no terms.
    pub fn series(terms: impl IntoIterator<Item = Self>) -> Option<Self> {
        let terms: Vec<Self> = terms.into_iter().collect();
        Some(terms.first()?.with(Node::Series(terms.iter().map(|term| term.node).collect())))
    }
}

/// `a + b + …`; none if there are no terms.
pub fn sum<'s>(terms: impl IntoIterator<Item = Expr<'s>>) -> Option<Expr<'s>> {
    terms.into_iter().reduce(Add::add)
}

/// The largest of many values, printed alone but dependent on all.
pub fn largest<'s>(values: &[Expr<'s>]) -> Option<Expr<'s>> {
    let size = |value: &&Expr<'s>| value.value().unwrap_or(f64::MIN);
    Some(values.iter().max_by(|a, b| size(a).total_cmp(&size(b)))?.picked_by(values))
}

impl Worksheet {
    pub(super) fn leaf(&self, node: Node, outcome: Outcome) -> Expr<'_> {
        Expr { worksheet: self, node: self.sheet.borrow_mut().tree.leaf(node, outcome) }
    }

    pub(super) fn constant(&self, number: f64, unit: Unit) -> Expr<'_> {
        let si = unit.to_si(number);
        self.leaf(Node::Constant(si, unit), Ok(Value { si, dimension: unit.dimension }))
    }
}

macro_rules! functions {
    ($($name:ident $function:ident),*) => {
        impl Expr<'_> {
            $(pub fn $name(self) -> Self {
                self.with(Node::Call(Function::$function, vec![self.node]))
            })*
        }
    };
}

functions!(abs Abs, sqrt Sqrt, floor Floor, exp Exp, log Log, sin Sin, cos Cos, asin Asin, atan Atan);

macro_rules! operators {
    ($($trait:ident $method:ident $operator:ident),*) => {$(
        impl<'s, Right: Operand<'s>> $trait<Right> for Expr<'s> {
            type Output = Self;
            fn $method(self, right: Right) -> Self {
                self.binary(Operator::$operator, right)
            }
        }

        /// A part that this lift does not have is left out of the formula.
        impl<'s> $trait<Option<Expr<'s>>> for Expr<'s> {
            type Output = Self;
            fn $method(self, right: Option<Self>) -> Self {
                right.map_or(self, |right| self.binary(Operator::$operator, right))
            }
        }

        operators!(@number $trait $method $operator f64);
        operators!(@number $trait $method $operator i32);
    )*};
    (@number $trait:ident $method:ident $operator:ident $number:ty) => {
        impl<'s> $trait<Expr<'s>> for $number {
            type Output = Expr<'s>;
            fn $method(self, right: Expr<'s>) -> Expr<'s> {
                self.beside(right).binary(Operator::$operator, right)
            }
        }
    };
}

operators!(Add add Add, Sub sub Subtract, Mul mul Multiply, Div div Divide);

impl<'s> Operand<'s> for f64 {
    fn beside(self, other: Expr<'s>) -> Expr<'s> {
        other.constant(self, ONE)
    }
}

impl<'s> Operand<'s> for i32 {
    fn beside(self, other: Expr<'s>) -> Expr<'s> {
        other.constant(self.into(), ONE)
    }
}
