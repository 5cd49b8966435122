//! Expression trees and their evaluation, with dimensions.

use std::sync::Arc;

use super::{Phrase, TermId};
use crate::units::{Dimension, RAD, Unit};

/// The share by which two values may differ and still count as equal: the noise of floating point.
pub const NOISE: f64 = 1e-9;

pub fn nearly_equal(a: f64, b: f64) -> bool {
    (a - b).abs() <= NOISE * a.abs().max(b.abs())
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NodeId(usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Abs,
    Sqrt,
    Floor,
    Exp,
    Log,
    Sin,
    Cos,
    Asin,
    Atan,
    Min,
    Max,
}

#[derive(Clone, Debug)]
pub enum Node {
    /// A value in SI, and the unit that it is printed in.
    Constant(f64, Unit),
    Pi,
    Term(TermId),
    /// A quantity as the plain number of a unit, as empirical formulas take it.
    NumberIn(NodeId, Unit),
    Binary(Operator, NodeId, NodeId),
    Call(Function, Vec<NodeId>),
    /// A sum of like terms, whose formula is printed once, behind a Σ.
    Series(Vec<NodeId>),
    /// A result that was picked by other values, on which it therefore depends.
    Picked {
        result: NodeId,
        by: Vec<NodeId>,
    },
    /// Stands where no value can be had.
    Void,
}

/// Why there is no value.
#[derive(Clone, Debug, PartialEq)]
pub enum Gap {
    /// These keys of the project file would settle it.
    Missing(Arc<[Arc<str>]>),
    /// The inputs are there, but the method has no answer for them.
    Fault(Arc<Phrase>),
}

impl Gap {
    pub fn fault(reason: Phrase) -> Self {
        Self::Fault(Arc::new(reason))
    }

    pub fn unlike_dimensions() -> Self {
        Self::fault(Phrase::new("fault-dimensions"))
    }

    /// A fault outweighs missing data, since no further data could mend it.
    pub fn join(self, other: Self) -> Self {
        match (self, other) {
            (Self::Missing(own), Self::Missing(others)) => {
                let further = others.iter().filter(|key| !own.contains(key));
                Self::Missing(own.iter().chain(further).cloned().collect())
            }
            (fault @ Self::Fault(_), _) | (_, fault) => fault,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Value {
    pub si: f64,
    pub dimension: Dimension,
}

pub type Outcome = Result<Value, Gap>;

/// The nodes of all expressions of a sheet, each with what it came to.
#[derive(Clone, Debug, Default)]
pub struct Tree(Vec<(Node, Outcome)>);

impl Tree {
    pub fn with_capacity(nodes: usize) -> Self {
        Self(Vec::with_capacity(nodes))
    }

    pub fn node(&self, id: NodeId) -> &Node {
        &self.0[id.0].0
    }

    pub fn outcome(&self, id: NodeId) -> &Outcome {
        &self.0[id.0].1
    }

    pub fn leaf(&mut self, node: Node, outcome: Outcome) -> NodeId {
        let outcome = outcome.and_then(|value| match value.si.is_finite() {
            true => Ok(value),
            false => Err(Gap::fault(Phrase::new("fault-not_finite"))),
        });
        self.0.push((node, outcome));
        NodeId(self.0.len() - 1)
    }

    /// Adds a node and works it out from its children.
    pub fn branch(&mut self, node: Node) -> NodeId {
        let children = node.children();
        let outcome = match self.gap_among(&children) {
            Some(gap) => Err(gap),
            None => {
                let values = children.iter().filter_map(|&child| self.outcome(child).clone().ok());
                let values: Vec<Value> = values.collect();
                let numbers: Vec<f64> = values.iter().map(|value| value.si).collect();
                let value = |dimension| Value { si: node.apply(&numbers), dimension };
                node.dimension(&values).map(value).ok_or_else(Gap::unlike_dimensions)
            }
        };
        self.leaf(node, outcome)
    }

    pub fn gap_among(&self, nodes: &[NodeId]) -> Option<Gap> {
        nodes.iter().filter_map(|&node| self.outcome(node).clone().err()).reduce(Gap::join)
    }

    pub fn terms_in(&self, root: NodeId) -> Vec<TermId> {
        let (mut terms, mut pending) = (Vec::new(), vec![root]);
        while let Some(id) = pending.pop() {
            match self.node(id) {
                Node::Term(term) if !terms.contains(term) => terms.push(*term),
                node => pending.extend(node.children().into_iter().rev()),
            }
        }
        terms
    }
}

impl Node {
    pub fn children(&self) -> Vec<NodeId> {
        match self {
            Self::Constant(..) | Self::Pi | Self::Term(_) | Self::Void => Vec::new(),
            Self::NumberIn(child, _) => vec![*child],
            Self::Binary(_, left, right) => vec![*left, *right],
            Self::Call(_, children) | Self::Series(children) => children.clone(),
            Self::Picked { result, by } => [&[*result], by.as_slice()].concat(),
        }
    }

    /// The node's value, given those of its children.
    pub fn apply(&self, children: &[f64]) -> f64 {
        match (self, children) {
            (Self::Constant(si, _), _) => *si,
            (Self::Pi, _) => std::f64::consts::PI,
            (Self::NumberIn(_, unit), [si]) => unit.express(*si),
            (Self::Binary(operator, ..), [left, right]) => operator.apply(*left, *right),
            (Self::Call(function, _), [first, rest @ ..]) => function.apply(*first, rest),
            (Self::Series(_), terms) => terms.iter().sum(),
            (Self::Picked { .. }, [result, ..]) => *result,
            _ => f64::NAN,
        }
    }

    /// The node's dimension, or none if those of its children do not go together.
    fn dimension(&self, children: &[Value]) -> Option<Dimension> {
        let first = children.first()?.dimension;
        let common = children.iter().all(|child| child.dimension == first).then_some(first);
        let plain = common.filter(|&dimension| dimension == Dimension::NONE);
        let second = children.get(1);
        match self {
            Self::NumberIn(_, unit) => (first == unit.dimension).then_some(Dimension::NONE),
            Self::Binary(Operator::Multiply, ..) => Some(first.times(second?.dimension)),
            Self::Binary(Operator::Divide, ..) => Some(first.times(second?.dimension.power(-1))),
            Self::Binary(Operator::Power, ..) => plain.or_else(|| {
                let Value { si, dimension } = *second?;
                let whole = dimension == Dimension::NONE && si.fract() == 0.0 && si.abs() < 10.0;
                whole.then(|| first.power(si as i8))
            }),
            Self::Call(Function::Sqrt, _) => first.square_root(),
            Self::Call(Function::Floor | Function::Exp | Function::Log, _) => plain,
            Self::Call(Function::Sin | Function::Cos, _) => {
                plain.or((first == RAD.dimension).then_some(Dimension::NONE))
            }
            Self::Call(Function::Asin | Function::Atan, _) => plain.and(Some(RAD.dimension)),
            Self::Picked { .. } => Some(first),
            _ => common,
        }
    }
}

impl Operator {
    fn apply(self, left: f64, right: f64) -> f64 {
        match self {
            Self::Add => left + right,
            Self::Subtract => left - right,
            Self::Multiply => left * right,
            Self::Divide => left / right,
            Self::Power => left.powf(right),
        }
    }
}

impl Function {
    fn apply(self, first: f64, rest: &[f64]) -> f64 {
        match self {
            Self::Abs => first.abs(),
            Self::Sqrt => first.sqrt(),
            Self::Floor => (first + NOISE * first.abs()).floor(),
            Self::Exp => first.exp(),
            Self::Log => first.log10(),
            Self::Sin => first.sin(),
            Self::Cos => first.cos(),
            Self::Asin => first.asin(),
            Self::Atan => first.atan(),
            Self::Min => rest.iter().copied().fold(first, f64::min),
            Self::Max => rest.iter().copied().fold(first, f64::max),
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Abs => "abs",
            Self::Sqrt => "sqrt",
            Self::Floor => "floor",
            Self::Exp => "exp",
            Self::Log => "log",
            Self::Sin => "sin",
            Self::Cos => "cos",
            Self::Asin => "arcsin",
            Self::Atan => "arctan",
            Self::Min => "min",
            Self::Max => "max",
        }
    }
}
