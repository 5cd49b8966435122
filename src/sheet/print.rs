//! From a tree to a printed formula, in any notation. Where brackets go is decided here, once.

use super::digits::USUAL;
use super::tree::Node;
use super::{Function, NodeId, Operator, Rounded, Sheet, Term, TermKind};
use crate::units::{DEG, ONE};

/// A way of writing formulas down. Operands arrive with the brackets that they need.
pub trait Notation {
    type Output: PartialEq;

    /// Whether fractions and exponents are set above and below the line, and so need no brackets.
    const STACKS: bool;

    fn number(&self, number: Rounded) -> Self::Output;
    fn symbol(&self, symbol: &str) -> Self::Output;
    fn binary(&self, operator: Operator, left: Self::Output, right: Self::Output) -> Self::Output;
    /// One above the other; asked only of a notation that stacks.
    fn fraction(&self, above: Self::Output, below: Self::Output) -> Self::Output {
        self.binary(Operator::Divide, self.brackets(above), self.brackets(below))
    }
    fn call(&self, function: Function, arguments: Vec<Self::Output>) -> Self::Output;
    fn brackets(&self, inner: Self::Output) -> Self::Output;
    /// Σ and its general term.
    fn series(&self, term: Self::Output) -> Self::Output;
}

/// `symbol = formula = numbers = result`, without the parts that would only repeat a neighbour.
pub struct Line<T> {
    pub symbol: Option<T>,
    pub formula: Option<T>,
    pub numbers: Option<T>,
    pub result: Option<T>,
}

impl<T> Line<T> {
    pub fn parts(self) -> Vec<T> {
        [self.symbol, self.formula, self.numbers, self.result].into_iter().flatten().collect()
    }
}

/// How firmly a printed part holds together.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Bond {
    Sum,
    /// A negative number, which needs brackets behind any operator.
    Signed,
    Product,
    /// A stacked fraction or a power: fine as a factor or a divisor, not as a base.
    Factor,
    Atom,
}

#[derive(Clone, Copy, PartialEq)]
enum Fill {
    Symbols,
    /// Symbols in the general term of a series, where a numbered subscript becomes `i`.
    General,
    Numbers {
        digits: usize,
    },
}

impl Sheet {
    /// A term's whole line. Without a value it has its symbol only.
    pub fn line<N: Notation>(&self, term: &Term, notation: &N) -> Line<N::Output> {
        let symbol = (!term.symbol.is_empty()).then(|| notation.symbol(&term.symbol));
        let rounded = self.rounded(term);
        let result = rounded.map(|rounded| notation.number(rounded));
        let (TermKind::Step { formula, .. }, Some(rounded)) = (&term.kind, rounded) else {
            return Line { symbol, formula: None, numbers: None, result };
        };
        let printer = Printer::new(self, notation);
        let is_single = self.is_single(*formula);
        let digits = self.digits_to_redo(*formula, rounded);
        let numbers = (!is_single).then(|| printer.print(*formula, Fill::Numbers { digits }).0);
        let formula = Some(printer.print(*formula, Fill::Symbols).0)
            .filter(|_| !matches!(self.tree.node(self.unpicked(*formula)), Node::Constant(..)))
            .filter(|formula| {
                ![&symbol, &numbers].iter().any(|other| other.as_ref() == Some(formula))
            });
        Line { symbol, formula, numbers, result }
    }

    /// One side of a check in symbols; none for a constant, which its number says better.
    pub fn side<N: Notation>(&self, side: NodeId, notation: &N) -> Option<N::Output> {
        let is_named =
            !matches!(self.tree.node(self.unpicked(side)), Node::Constant(..) | Node::Void);
        is_named.then(|| Printer::new(self, notation).flat().print(side, Fill::Symbols).0)
    }

    /// Whether a formula's numbers would only repeat its result.
    fn is_single(&self, id: NodeId) -> bool {
        let number = |id| self.printed_number(self.without_ones(id), USUAL);
        match self.tree.node(self.without_ones(id)) {
            Node::Call(Function::Min | Function::Max, all) => {
                all.iter().all(|each| number(*each).is_some() && number(*each) == number(all[0]))
            }
            _ => number(id).is_some(),
        }
    }

    /// A product or a quotient without a factor or a divisor that is exactly 1.
    fn without_ones(&self, id: NodeId) -> NodeId {
        let is_one = |id| {
            let is_plain =
                self.printed_number(self.unpicked(id), USUAL).is_some_and(|it| it.unit == ONE);
            is_plain && self.tree.outcome(id).as_ref().is_ok_and(|value| value.si == 1.0)
        };
        match *self.tree.node(self.unpicked(id)) {
            Node::Binary(Operator::Multiply | Operator::Divide, kept, one) if is_one(one) => {
                self.without_ones(kept)
            }
            Node::Binary(Operator::Multiply, one, kept) if is_one(one) => self.without_ones(kept),
            _ => self.unpicked(id),
        }
    }

    /// The terms by which a step's value was picked from a table, and that its formula does not show.
    pub fn picked_by(&self, term: &Term) -> Vec<&Term> {
        let TermKind::Step { mut formula, .. } = term.kind else { return Vec::new() };
        let mut pickers = Vec::new();
        while let Node::Picked { result, by } = self.tree.node(formula) {
            pickers.extend(by.iter().flat_map(|by| self.operands(*by)));
            formula = *result;
        }
        pickers.dedup_by_key(|picker| &picker.id);
        if matches!(self.tree.node(formula), Node::Constant(..)) { pickers } else { Vec::new() }
    }

    /// The term of which a step is only another name.
    pub fn restated(&self, term: &Term) -> Option<&Term> {
        let TermKind::Step { formula, .. } = term.kind else { return None };
        let Node::Term(other) = self.tree.node(self.unpicked(formula)) else { return None };
        Some(&self[*other])
    }

    /// The node that is printed for a node.
    pub(super) fn unpicked(&self, id: NodeId) -> NodeId {
        match self.tree.node(id) {
            Node::Picked { result, .. } => self.unpicked(*result),
            _ => id,
        }
    }
}

struct Printer<'p, N> {
    sheet: &'p Sheet,
    notation: &'p N,
    /// Whether a fraction may be stacked here. Within another, or in an exponent, it would be too small to read.
    stacks: bool,
}

impl<'p, N: Notation> Printer<'p, N> {
    fn new(sheet: &'p Sheet, notation: &'p N) -> Self {
        Self { sheet, notation, stacks: N::STACKS }
    }

    fn flat(&self) -> Self {
        Self { stacks: false, ..*self }
    }

    fn print(&self, id: NodeId, fill: Fill) -> (N::Output, Bond) {
        let id = if let Fill::Numbers { .. } = fill { self.sheet.without_ones(id) } else { id };
        if let Fill::Numbers { digits } = fill
            && let Some(number) = self.sheet.printed_number(id, digits)
        {
            return self.number(number);
        }
        match self.sheet.tree.node(id) {
            Node::Constant(si, unit) => self.number(Rounded::as_typed(*si, *unit)),
            Node::Pi => (self.notation.symbol("π"), Bond::Atom),
            Node::Void => (self.notation.symbol("?"), Bond::Atom),
            Node::Term(term) => self.term(&self.sheet[*term], fill),
            Node::NumberIn(inner, _) | Node::Picked { result: inner, .. } => {
                self.print(*inner, fill)
            }
            Node::Binary(operator, left, right) => self.binary(*operator, *left, *right, fill),
            Node::Call(Function::Exp, exponent) if N::STACKS => {
                let exponent = self.flat().print(exponent[0], fill).0;
                (self.notation.call(Function::Exp, vec![exponent]), Bond::Factor)
            }
            Node::Call(function, arguments) => {
                let arguments = arguments.iter().map(|&argument| self.print(argument, fill).0);
                (self.notation.call(*function, arguments.collect()), Bond::Atom)
            }
            Node::Series(terms) => self.series(terms, fill),
        }
    }

    fn number(&self, number: Rounded) -> (N::Output, Bond) {
        let bond = match number {
            Rounded { number: ..0.0, .. } => Bond::Signed,
            Rounded { unit: ONE, .. } => Bond::Atom,
            Rounded { unit: DEG, .. } => Bond::Factor,
            _ => Bond::Product,
        };
        (self.notation.number(number), bond)
    }

    fn term(&self, term: &Term, fill: Fill) -> (N::Output, Bond) {
        let symbol = match (&term.kind, term.symbol.split_once('_')) {
            (TermKind::Step { formula, .. }, _) if term.symbol.is_empty() => {
                return self.flat().print(*formula, fill);
            }
            (_, Some((base, index))) if fill == Fill::General && index.parse::<u32>().is_ok() => {
                &format!("{base}_i")
            }
            _ => &term.symbol,
        };
        (self.notation.symbol(symbol), Bond::Atom)
    }

    fn binary(
        &self,
        operator: Operator,
        left: NodeId,
        right: NodeId,
        fill: Fill,
    ) -> (N::Output, Bond) {
        let flat = self.flat();
        // The loosest bond that may stand bare on the left and on the right, and that of the whole.
        let (on_left, on_right, whole) = match operator {
            Operator::Divide if self.stacks => {
                let (above, below) = (flat.print(left, fill).0, flat.print(right, fill).0);
                return (self.notation.fraction(above, below), Bond::Factor);
            }
            Operator::Add | Operator::Subtract => (Bond::Sum, Bond::Product, Bond::Sum),
            Operator::Multiply => (Bond::Product, Bond::Product, Bond::Product),
            Operator::Divide => (Bond::Product, Bond::Factor, Bond::Product),
            Operator::Power if N::STACKS => (Bond::Atom, Bond::Sum, Bond::Factor),
            Operator::Power => (Bond::Atom, Bond::Atom, Bond::Factor),
        };
        let right_printer = if operator == Operator::Power { &flat } else { self };
        let (left, right) =
            (self.held(left, on_left, fill), right_printer.held(right, on_right, fill));
        (self.notation.binary(operator, left, right), whole)
    }

    fn series(&self, terms: &[NodeId], fill: Fill) -> (N::Output, Bond) {
        let (first, rest) = (terms[0], &terms[1..]);
        match fill {
            _ if rest.is_empty() => self.print(first, fill),
            Fill::Numbers { .. } => {
                let add = |sum, term: &NodeId| {
                    self.notation.binary(Operator::Add, sum, self.held(*term, Bond::Product, fill))
                };
                (rest.iter().fold(self.print(first, fill).0, add), Bond::Sum)
            }
            _ => (
                self.notation.series(self.held(first, Bond::Product, Fill::General)),
                Bond::Product,
            ),
        }
    }

    fn held(&self, id: NodeId, least: Bond, fill: Fill) -> N::Output {
        let (printed, bond) = self.print(id, fill);
        if bond < least { self.notation.brackets(printed) } else { printed }
    }
}
