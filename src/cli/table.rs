//! Columns for the terminal, and the table of changed checks that several commands print.

use anstyle::Style;
use unicode_width::UnicodeWidthStr;

use super::verdicts::{BOLD, style_of};
use crate::diagnostic::printable;
use crate::report::changes::{CheckChange, Standing};
use crate::sheet::{Notation, Plain, Rounded};

/// A cell's text, which may be the user's, and its style.
pub type Cell = (String, Style);

pub fn plain(text: impl Into<String>) -> Cell {
    (text.into(), Style::new())
}

/// A verdict as the JSON spells it.
pub fn verdict(word: &str) -> Cell {
    (word.replace('_', " "), style_of(word))
}

pub fn styled((text, style): Cell) -> String {
    format!("{style}{}{style:#}", printable(&text))
}

pub fn heading(text: &str) -> String {
    styled((text.to_owned(), BOLD))
}

/// Indented lines. The columns with the given numbers are set to the right.
pub fn columns(rows: Vec<Vec<Cell>>, to_the_right: &[usize]) -> String {
    let one_line = |(text, style): Cell| (printable(&text.replace('\n', " ")).into_owned(), style);
    let rows: Vec<Vec<Cell>> =
        rows.into_iter().map(|row| row.into_iter().map(one_line).collect()).collect();
    let count = rows.iter().map(Vec::len).max().unwrap_or_default();
    let width = |column: usize| {
        // The last cell of a short row runs on over the columns that the row lacks.
        let bounded = rows.iter().filter(|row| row.len() == count || column + 1 < row.len());
        bounded.map(|row| row[column].0.width()).max().unwrap_or_default()
    };
    let widths: Vec<usize> = (0..count).map(width).collect();
    let line = |row: &Vec<Cell>| {
        let mut line = String::new();
        for (column, (text, style)) in row.iter().enumerate() {
            let padding = " ".repeat(widths[column].saturating_sub(text.width()));
            line += &match to_the_right.contains(&column) {
                true => format!("  {padding}{style}{text}{style:#}"),
                false => format!("  {style}{text}{style:#}{padding}"),
            };
        }
        line.trim_end().to_owned()
    };
    rows.iter().map(line).collect::<Vec<_>>().join("\n")
}

/// Each check's utilisation and verdict, before and after, and then its figures if they are wanted.
pub fn changed_checks<'a>(
    checks: impl IntoIterator<Item = &'a CheckChange>,
    with_figures: bool,
) -> String {
    let row = |check: &CheckChange| {
        let side = |side: &Option<Standing>| {
            let share = side.as_ref().and_then(|side| side.utilisation).map(Rounded::utilisation);
            let word = side.as_ref().map_or(plain("none"), |side| verdict(&side.verdict));
            [plain(share.map(|share| Plain.number(share)).unwrap_or_default()), word]
        };
        let mut row = vec![plain(&check.id)];
        row.extend(side(&check.old).into_iter().chain([plain("->")]).chain(side(&check.new)));
        row.extend(with_figures.then(|| plain(figures(check))));
        row
    };
    columns(checks.into_iter().map(row).collect(), &[1, 4])
}

/// The value and the limit, each only where it moved.
fn figures(check: &CheckChange) -> String {
    let [old, new] = check.figures();
    let show = |figure: Option<Rounded>| figure.map_or("none".into(), |it| Plain.number(it));
    let moved =
        ["value", "limit"].into_iter().zip(old).zip(new).filter(|((_, old), new)| old != new);
    let moved = moved.map(|((name, old), new)| format!("{name} {} -> {}", show(old), show(new)));
    moved.collect::<Vec<_>>().join(", ")
}

/// A number with its noun: `1 check`, `2 checks`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
