//! The five points of the designer's declaration. Each is printed only if the project makes it and
//! the results bear it out.

use crate::calc::ProjectVerdict;
use crate::diagnostic::Diagnostic;
use crate::project::{Given, Statement};
use crate::report::Context;
use crate::report::prose::Block;
use crate::sheet::{Sheet, Verdict};

/// The letter of each point, and the statements that answer it.
const POINTS: [(&str, &[Statement]); 5] = [
    ("a", &[Statement::Lawful]),
    ("b", &[Statement::NoDeparture]),
    ("c", &[Statement::Equivalent]),
    ("d", &[Statement::PlansAgree]),
    ("e", &[Statement::HeritagePermit, Statement::NoHeritagePermitNeeded]),
];

fn has_deviations(cx: &Context) -> bool {
    cx.results.sheets().flat_map(Sheet::checks).any(|check| check.verdict == Verdict::Deviation)
}

/// What in the results forbids a statement.
fn objection(cx: &Context, statement: Statement) -> Option<&'static str> {
    use Statement::{Equivalent, Lawful, NoDeparture};
    match (statement, cx.results.verdict()) {
        (Lawful | NoDeparture | Equivalent, ProjectVerdict::Fail) => Some("a check fails"),
        (NoDeparture, _) if has_deviations(cx) => Some("the project has a deviation"),
        (NoDeparture, _) if cx.document.lifts.iter().any(|lift| lift.clearances.is_reduced()) => {
            Some("a lift has a device of EN 81-21")
        }
        (Lawful | NoDeparture | Equivalent, ProjectVerdict::Incomplete) => {
            Some("a check is not assessed")
        }
        _ => None,
    }
}

/// The message that answers a point; none if it stays open.
fn answer(cx: &Context, statements: &[Statement]) -> Option<String> {
    let declared = cx.document.project.declares.iter().map(|own| **own);
    let mut made = declared.filter(|own| statements.contains(own) && objection(cx, *own).is_none());
    let is_departed = statements == [Statement::NoDeparture] && has_deviations(cx);
    let made = made.next().map(|statement| format!("statement-{}", statement.word()));
    made.or(is_departed.then(|| "statement-departures".into()))
}

/// The letters of the points that stay open.
pub fn open_points(cx: &Context) -> Vec<String> {
    let open = POINTS.iter().filter(|(_, statements)| answer(cx, statements).is_none());
    open.map(|(letter, _)| format!("{letter})")).collect()
}

/// They are in the built-in words, so that a firm cannot turn one into another.
pub fn blocks(cx: &Context, law: &str) -> Vec<Block> {
    let words = cx.built_in;
    let point = |(letter, statements): &(&str, &[Statement])| {
        let text = answer(cx, statements).map(|id| words.say(&id)).unwrap_or_else(|| {
            let subject = words.word("statement-subject", letter);
            words.say_with("statement-withheld", &[("subject", subject.into())])
        });
        Block::new(words, Some(&format!("{letter})")), &text)
    };
    let lead = Block::paragraph(words, &words.say_with("statement-lead", &[("law", law.into())]));
    [lead].into_iter().chain(POINTS.iter().map(point)).collect()
}

/// One for each statement that the project makes against its results.
pub fn warnings(cx: &Context) -> Vec<Diagnostic> {
    let warning = |own: &Given<Statement>| {
        let message = format!("`{}` is not printed: {}", own.word(), objection(cx, **own)?);
        Some(own.origin.warning(message).hint("mend the design, or remove the statement"))
    };
    cx.document.project.declares.iter().filter_map(warning).collect()
}
