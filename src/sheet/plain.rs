//! Formulas as one line of plain text, for the terminal.

use super::{Function, Notation, Operator, Rounded};
use crate::units::{DEG, ONE};

pub struct Plain;

impl Notation for Plain {
    type Output = String;

    const STACKS: bool = false;

    fn number(&self, Rounded { number, decimals, unit }: Rounded) -> String {
        let gap = if unit == ONE || unit == DEG { "" } else { " " };
        format!("{number:.decimals$}{gap}{}", unit.symbol)
    }

    fn symbol(&self, symbol: &str) -> String {
        symbol.to_owned()
    }

    fn binary(&self, operator: Operator, left: String, right: String) -> String {
        let sign = match operator {
            Operator::Add => " + ",
            Operator::Subtract => " - ",
            Operator::Multiply => " · ",
            Operator::Divide => " / ",
            Operator::Power => "^",
        };
        format!("{left}{sign}{right}")
    }

    fn call(&self, function: Function, arguments: Vec<String>) -> String {
        format!("{}({})", function.name(), arguments.join("; "))
    }

    fn brackets(&self, inner: String) -> String {
        format!("({inner})")
    }

    fn series(&self, term: String) -> String {
        format!("Σ {term}")
    }
}
