//! The tables within a calculation.

use serde::Serialize;

use super::math::TypstMath;
use super::naming;
use crate::report::Context;
use crate::report::typst::Code;
use crate::report::words::Words;
use crate::sheet::{self, Case, Cases, Check, Notation, Sheet, Term, Verdict, governing};

#[derive(Serialize)]
pub struct Table {
    columns: Vec<Column>,
    lines: Vec<Line>,
    /// Whether a check follows, and must stay on its page.
    pub is_checked: bool,
}

#[derive(Default, Serialize)]
struct Column {
    title: Option<String>,
    symbol: Option<Code>,
    unit: Option<&'static str>,
    /// `mark`, `words`, `number` or `verdict`; it decides width and alignment.
    holds: &'static str,
}

#[derive(Default, Serialize)]
struct Line {
    cells: Vec<Option<String>>,
    verdict: Option<&'static str>,
    changed: bool,
}

impl Column {
    fn titled(title: String, holds: &'static str) -> Self {
        Self { title: Some(title), holds, ..Self::default() }
    }
}

pub fn plain(words: &Words, table: &sheet::Table) -> Table {
    let text = |cell: &sheet::Cell| match cell {
        sheet::Cell::Words(phrase) => Some(naming::phrase(words, phrase)),
        sheet::Cell::Number(number) => Some(naming::quantity(words, *number)),
        sheet::Cell::Empty => None,
    };
    let has_numbers =
        |index: usize| table.rows.iter().any(|row| matches!(row[index], sheet::Cell::Number(_)));
    let last_of_words =
        (0..table.head.len()).take_while(|&index| !has_numbers(index)).last().unwrap_or(0);
    let column = |(index, title): (usize, &sheet::Cell)| {
        let holds = match index.cmp(&last_of_words) {
            std::cmp::Ordering::Less => "mark",
            std::cmp::Ordering::Equal => "words",
            std::cmp::Ordering::Greater => "number",
        };
        Column::titled(text(title).unwrap_or_default(), holds)
    };
    let line =
        |row: &Vec<sheet::Cell>| Line { cells: row.iter().map(text).collect(), ..Line::default() };
    Table {
        columns: table.head.iter().enumerate().map(column).collect(),
        lines: table.rows.iter().map(line).collect(),
        is_checked: false,
    }
}

/// One line for each case; none if nothing of them could be worked.
pub fn of_cases(cx: &Context, sheet: &Sheet, cases: &Cases) -> Option<Table> {
    let words = cx.words;
    let term = |case: &Case, name: &str| sheet.term(&format!("{}.{name}", case.id));
    let worked = |name: &&'static str| {
        let mut terms = cases.cases.iter().filter_map(|case| term(case, name));
        Some((*name, terms.find(|term| term.value().is_some())?))
    };
    let shown: Vec<(&str, &Term)> = cases.columns.iter().filter_map(worked).collect();
    let has_checks = cases.cases.iter().any(|case| !sheet.checks_in(&case.blocks).is_empty());

    let line = |case: &Case| {
        let number = |(name, _): &(&str, &Term)| {
            // Beside a limit, a value takes the digits that its check needs.
            let checked =
                sheet.check(&format!("{}.{name}", case.id)).map(|check| &check.comparison);
            let number = checked
                .map_or_else(|| sheet.rounded(term(case, name)?), |c| sheet.rounded_sides(c)[0])?;
            Some(words.number(number.number, number.decimals))
        };
        let checks = sheet.checks_in(&case.blocks);
        let mut cells = vec![Some(naming::phrase(words, &case.title))];
        cells.extend(shown.iter().map(number));
        if has_checks {
            cells.push(
                governing(checks.iter().copied())
                    .and_then(|check| naming::utilisation(words, check)),
            );
        }
        Line {
            cells,
            verdict: checks.iter().map(|check| check.verdict).max().map(Verdict::word),
            changed: checks.iter().any(|check: &&Check| cx.has_changed(sheet, check)),
        }
    };

    let mut columns = vec![Column::titled(words.say("calculations-all-cases"), "words")];
    columns.extend(shown.iter().map(|(_, term)| head(cx, term)));
    if has_checks {
        columns.push(Column::titled(words.say("summary-utilisation"), "verdict"));
    }
    (!shown.is_empty()).then(|| Table {
        columns,
        lines: cases.cases.iter().map(line).collect(),
        is_checked: false,
    })
}

fn head(cx: &Context, term: &Term) -> Column {
    if term.symbol.is_empty() {
        return Column::titled(naming::phrase(cx.words, &term.label), "number");
    }
    Column {
        symbol: Some(symbol(cx, term)),
        unit: Some(term.unit.symbol).filter(|unit| !unit.is_empty()),
        holds: "number",
        title: None,
    }
}

/// A term's symbol, to stand in a line of text.
pub fn symbol(cx: &Context, term: &Term) -> Code {
    cx.equation(format!("${}$", TypstMath(cx.words).symbol(&term.symbol).code))
}
