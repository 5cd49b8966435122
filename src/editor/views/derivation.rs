//! How a check follows from the inputs, as `explain` shows it.

use serde_json::{Value, json};

use super::verdicts;
use crate::calc::Results;
use crate::diagnostic::Result;
use crate::report::calculation::naming;
use crate::revise::{Derivation, Subject, subjects};
use crate::sheet::{FactValue, Function, Gap, Notation, Operator, Plain, Rounded, Sheet, Term};
use crate::words::{Words, keys};

pub fn derivation(results: &Results, id: &str, words: &Words) -> Result<Value> {
    let subject = subjects(results, id)?[0];
    let mut view =
        json!({"derivation": line(&Derivation::of(subject, results, usize::MAX), words)});
    if let Subject::Check(sheet, check) = subject {
        view["check"] = verdicts::check(check, sheet, words);
    }
    Ok(view)
}

fn line(derivation: &Derivation, words: &Words) -> Value {
    let mut line = match derivation.subject {
        Subject::Check(sheet, check) => {
            let sides =
                check.comparison.sides.into_iter().zip(sheet.rounded_sides(&check.comparison));
            let sides = sides.map(|(side, rounded)| {
                let number = rounded.map_or("?".into(), |it| naming::quantity(words, it));
                sheet
                    .side(side, &Local(words))
                    .map_or(number.clone(), |it| format!("{it} = {number}"))
            });
            let sign = format!("  {}  ", check.comparison.relation.sign());
            json!({
                "name": naming::full_check_name(words, check),
                "formula": (!check.is_plain).then(|| sides.collect::<Vec<_>>().join(&sign)),
                "clause": check.clause.map(|clause| naming::clause(words, clause)),
            })
        }
        Subject::Term(sheet, term) => of_term(sheet, term, derivation.is_repeated, words),
        Subject::Fact(_, fact) => {
            let value = match &fact.value {
                FactValue::Word(word) => naming::phrase(words, word),
                FactValue::Text(text) => words.text(text),
            };
            json!({"name": naming::phrase(words, &fact.label), "formula": value, "field": &*fact.origin.path})
        }
    };
    line["operands"] = derivation.operands.iter().map(|it| self::line(it, words)).collect();
    line
}

fn of_term(sheet: &Sheet, term: &Term, is_repeated: bool, words: &Words) -> Value {
    let mut line = sheet.line(term, &Local(words));
    line.result.get_or_insert_with(|| "?".into());
    if is_repeated {
        line.numbers = None;
    }
    let fault = match &term.outcome {
        Err(Gap::Fault(reason)) => Some(naming::phrase(words, reason)),
        _ => None,
    };
    let name = words.has(&term.label.key).then(|| naming::phrase(words, &term.label));
    json!({
        "name": name.or_else(|| keys::label(words, &term.origin()?.path)),
        "formula": line.parts().join(" = "),
        "clause": term.clause().map(|clause| naming::clause(words, clause)),
        "field": term.origin().map(|origin| &*origin.path),
        "remark": fault,
    })
}

/// Plain formulas with a language's own numbers.
struct Local<'w>(&'w Words);

impl Notation for Local<'_> {
    type Output = String;

    const STACKS: bool = false;

    fn number(&self, number: Rounded) -> String {
        naming::quantity(self.0, number)
    }

    fn symbol(&self, symbol: &str) -> String {
        Plain.symbol(symbol)
    }

    fn binary(&self, operator: Operator, left: String, right: String) -> String {
        Plain.binary(operator, left, right)
    }

    fn call(&self, function: Function, arguments: Vec<String>) -> String {
        Plain.call(function, arguments)
    }

    fn brackets(&self, inner: String) -> String {
        Plain.brackets(inner)
    }

    fn series(&self, term: String) -> String {
        Plain.series(term)
    }
}
