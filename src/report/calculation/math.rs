//! Formulas in Typst's mathematics, each part with an estimate of its width.

use std::rc::Rc;

use super::naming;
use crate::report::typst::quote;
use crate::report::words::Words;
use crate::sheet::{Function, Notation, Operator, Rounded};
use crate::units::ONE;

/// Widths are in em, and err on the wide side.
#[derive(Clone, Debug, PartialEq)]
pub struct Math {
    pub code: String,
    pub width: f64,
    pub clings: Clings,
    /// The same in pieces between which a line may end; empty if it cannot be parted.
    pub pieces: Rc<[Math]>,
}

/// The neighbour from which the end of a line must not part a piece.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Clings {
    Neither,
    Next,
    Previous,
}

const SCRIPT: f64 = 0.78;
/// Brackets grow with what they hold.
const BRACKET: f64 = 0.65;

impl Math {
    pub fn atom(code: impl Into<String>, width: f64) -> Self {
        Self { code: code.into(), width, clings: Clings::Neither, pieces: Rc::new([]) }
    }

    pub fn sign(code: &str, width: f64) -> Self {
        Self { clings: Clings::Next, ..Self::atom(code, width) }
    }

    pub fn relation(sign: &str) -> Self {
        Self::sign(&format!(" {sign} "), 1.36)
    }

    pub fn row(pieces: Vec<Self>) -> Self {
        let code = pieces.iter().map(|piece| piece.code.as_str()).collect::<String>();
        let width = pieces.iter().map(|piece| piece.width).sum();
        Self { pieces: pieces.into(), ..Self::atom(code, width) }
    }

    fn upright(text: &str) -> Self {
        Self::atom(quote(text), text.chars().map(advance).sum())
    }

    /// A letter in italics, anything longer upright.
    fn name(text: &str) -> Self {
        let is_letter = text.chars().count() == 1 && text.chars().all(char::is_alphabetic);
        let upright = Self::upright(text);
        if is_letter { Self::atom(text, upright.width + 0.12) } else { upright }
    }

    /// Between two signs that may end up on different lines.
    fn between(self, open: &str, close: &str) -> Rc<[Self]> {
        let close = Self { clings: Clings::Previous, ..Self::atom(close, BRACKET) };
        Rc::new([Self::sign(open, BRACKET), self, close])
    }

    fn bracketed(self) -> Self {
        let whole = Self::atom(format!("({})", self.code), self.width + 2.0 * BRACKET);
        Self { pieces: self.between("\\(", "\\)"), ..whole }
    }
}

fn advance(character: char) -> f64 {
    match character {
        '0'..='9' | '/' | '°' => 0.5,
        ',' | '.' | 'i' | 'l' | 'j' | '·' => 0.3,
        ' ' | '\u{a0}' | '\u{202f}' => 0.34,
        'm' | 'M' | 'W' | '%' => 0.96,
        'A'..='Z' | '−' | 'w' => 0.78,
        _ => 0.54,
    }
}

pub struct TypstMath<'w>(pub &'w Words);

impl Notation for TypstMath<'_> {
    type Output = Math;

    const STACKS: bool = true;

    /// As a string, since Typst would set a decimal comma as if it parted a list.
    fn number(&self, number: Rounded) -> Math {
        Math::upright(&naming::in_own_unit(self.0, number))
    }

    fn symbol(&self, symbol: &str) -> Math {
        let Some((base, index)) = symbol.split_once('_') else { return Math::name(symbol) };
        let is_variable = matches!(index, "x" | "y" | "i");
        let (base, index) =
            (Math::name(base), if is_variable { Math::name(index) } else { Math::upright(index) });
        Math::atom(format!("{}_{}", base.code, index.code), base.width + SCRIPT * index.width)
    }

    fn binary(&self, operator: Operator, left: Math, right: Math) -> Math {
        match operator {
            Operator::Add => Math::row(vec![left, Math::sign("+", 1.24), right]),
            Operator::Subtract => Math::row(vec![left, Math::sign("−", 1.24), right]),
            Operator::Multiply => Math::row(vec![left, Math::sign("⋅", 0.74), right]),
            Operator::Power => {
                let code = format!("attach({},t:{})", left.code, right.code);
                let whole = Math::atom(code, left.width + SCRIPT * right.width);
                let pieces = raised(&left.pieces, &right);
                Math { pieces, ..whole }
            }
            Operator::Divide => Math::row(vec![left, Math::sign("\\/", 0.6), right]),
        }
    }

    fn fraction(&self, above: Math, below: Math) -> Math {
        let code = format!("frac({},{})", above.code, below.code);
        let whole = Math::atom(code, above.width.max(below.width) + 0.3);
        // A fraction that is wider than the line is written along it instead.
        let along = self.binary(Operator::Divide, above.bracketed(), below.bracketed());
        Math { pieces: along.pieces, ..whole }
    }

    fn call(&self, function: Function, arguments: Vec<Math>) -> Math {
        let separator = Math { clings: Clings::Previous, ..Math::atom("\\;", 0.5) };
        let mut list: Vec<Math> =
            arguments.into_iter().flat_map(|each| [each, separator.clone()]).collect();
        list.pop();
        let list = Math::row(list);
        let enclosed = |extra: f64| {
            Math::atom(format!("{}({})", function.name(), list.code), list.width + extra)
        };
        match function {
            Function::Exp => self.binary(Operator::Power, Math::upright("e"), list),
            Function::Abs => Math { pieces: list.clone().between("\\|", "\\|"), ..enclosed(0.8) },
            Function::Floor => enclosed(1.3),
            // A root that is wider than the line is written as a power instead.
            Function::Sqrt => {
                let half = self.number(Rounded::as_typed(0.5, ONE));
                Math { pieces: raised(&list.clone().bracketed().pieces, &half), ..enclosed(1.3) }
            }
            _ => {
                let name = function.name();
                Math::row(vec![Math::sign(name, Math::upright(name).width), list.bracketed()])
            }
        }
    }

    fn brackets(&self, inner: Math) -> Math {
        inner.bracketed()
    }

    fn series(&self, term: Math) -> Math {
        Math::row(vec![Math::sign("∑ ", 1.7), term])
    }
}

/// The pieces of a bracketed base, with the exponent on its closing bracket.
fn raised(base: &[Math], exponent: &Math) -> Rc<[Math]> {
    let Some((close, rest)) = base.split_last().filter(|(last, _)| last.clings == Clings::Previous)
    else {
        return Rc::new([]);
    };
    let code = format!(" attach({},t:{})", close.code, exponent.code);
    let close = Math { code, width: close.width + SCRIPT * exponent.width, ..close.clone() };
    rest.iter().cloned().chain([close]).collect()
}
