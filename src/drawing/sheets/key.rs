//! The table that explains the symbols among a sheet's dimensions, each with its limit.

use super::Subject;
use super::page::PANEL;
use crate::drawing::paper::{self, Canvas, Column, Ink, Label, SMALL, Source, View, subscripted};
use crate::sheet::{Check, Rounded, Sheet, Term, Verdict};
use crate::units::MM;

/// The check that holds a term against a limit.
fn check_of<'s>(results: &'s Sheet, term: &Term) -> Option<&'s Check> {
    let is_its_own = |check: &&Check| {
        let value = results.operands(check.comparison.sides[0]);
        !check.is_plain
            && check.comparison.value == term.value()
            && value.first().is_some_and(|first| first.id == term.id)
            && results.operands(check.comparison.sides[1]).is_empty()
    };
    results
        .check(&term.id)
        .filter(|check| check.comparison.value.is_some())
        .or_else(|| results.checks().iter().find(is_its_own))
}

pub fn table(subject: &Subject, views: &[View]) -> Option<Canvas> {
    let Subject { results, words, .. } = *subject;
    let mut terms: Vec<&Term> = Vec::new();
    for dimension in views.iter().flat_map(|view| &view.dimensions) {
        if let Source::Worked(id) = &dimension.source {
            terms.extend(results.term(id).filter(|new| terms.iter().all(|old| old.id != new.id)));
        }
    }
    terms.sort_by_key(|term| results.terms().iter().position(|own| own.id == term.id));
    let mm = |it: Rounded| words.trimmed(it.number, it.decimals).replace('\u{202f}', "");
    let row = |term: &&Term| {
        let check = check_of(results, term);
        let usual = [term.value().map(|value| Rounded::usual(value, MM)), None];
        let [value, limit] = check.map_or(usual, |check| results.rounded_sides(&check.comparison));
        let sign = check.map(|check| check.comparison.relation.sign());
        let limit = sign.zip(limit).map(|(sign, limit)| format!("{sign}\u{a0}{}", mm(limit)));
        let is_broken =
            check.is_some_and(|it| matches!(it.verdict, Verdict::Fail | Verdict::Deviation));
        let value = Label::new(&value.map(mm).unwrap_or_default(), SMALL).bold();
        vec![
            Label::formula(&subscripted(&term.symbol), SMALL),
            Label::new(&words.say(&term.label.key), SMALL),
            value.inked(if is_broken { Ink::Red } else { Ink::Black }),
            Label::new(&limit.unwrap_or_default(), SMALL),
        ]
    };
    let columns =
        [Column::Left(10.0), Column::Left(PANEL - 34.0), Column::Right(11.5), Column::Right(12.5)];
    let rows: Vec<Vec<Label>> = terms.iter().map(row).collect();
    (!rows.is_empty()).then(|| paper::table(&columns, &[subject.say("clearances")], &rows))
}
