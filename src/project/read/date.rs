//! Dates as Central Europe writes them.

use chrono::{Datelike, NaiveDate};

use super::{Files, Scalar};
use crate::diagnostic::{Diagnostic, shortened};
use crate::project::InputValue;
use crate::project::shape::Shape;

/// How each month's name starts in English, German, Hungarian, Polish and Czech.
const MONTHS: [&str; 12] = [
    "jan jän sty led",
    "feb lut úno",
    "mar mär már bře",
    "apr ápr kwi dub",
    "may mai máj maj kvě",
    "jun jún cze červ",
    "jul júl lip červenc červenec",
    "aug sie srp",
    "sep sze wrz zář",
    "oct okt paź říj",
    "nov lis",
    "dec dez gru pro",
];

fn month_named(name: &str) -> Option<u32> {
    // From the end, since the Czech July starts like the Czech June.
    let index =
        MONTHS.iter().rposition(|stems| stems.split(' ').any(|stem| name.starts_with(stem)))?;
    Some(index as u32 + 1)
}

impl Scalar for NaiveDate {
    const SHAPE: Shape = Shape::Date;

    fn parse(text: &str, _: &mut Files) -> Result<Self, Diagnostic> {
        let error = |what: &str| {
            Diagnostic::error(format!("`{}` {what}", shortened(text)))
                .hint("write the year in full, as in `2026-01-31` or `31.01.2026`")
        };
        // Polish puts "r." after the year; a spreadsheet adds midnight.
        let bare = ["r.", " r", "T00:00:00Z", "T00:00:00", " 00:00:00", " 00:00"]
            .iter()
            .find_map(|tail| text.strip_suffix(tail))
            .unwrap_or(text);
        let lower = bare.to_lowercase();
        let parts = lower.split(|c: char| c.is_whitespace() || ".,-/–‑".contains(c));
        let parts: Vec<_> = parts.filter(|part| !part.is_empty()).collect();
        let date = |year: &str, month: &str, day: &str| {
            Self::from_ymd_opt(
                year.parse().ok()?,
                month.parse().ok().or(month_named(month))?,
                day.parse().ok()?,
            )
        };
        let found = match parts[..] {
            [month, day, year] if year.len() == 4 && month_named(month).is_some() => {
                date(year, month, day)
            }
            [year, month, day] if year.len() == 4 => date(year, month, day),
            // With slashes the month may come first, as in America.
            [first, second, year] if year.len() == 4 && bare.contains('/') => {
                match (date(year, second, first), date(year, first, second)) {
                    (Some(one), Some(other)) if one != other => {
                        let (a, b) = (one.format("%-d %B"), other.format("%-d %B"));
                        return Err(error(&format!("can be {a} or {b}"))
                            .hint(format!("write `{one}` or `{other}`")));
                    }
                    (one, other) => one.or(other),
                }
            }
            [day, month, year] if year.len() == 4 => date(year, month, day),
            _ => return Err(error("is not a date with day, month and year")),
        };
        match found {
            Some(date) if (1900..2200).contains(&date.year()) => Ok(date),
            Some(_) => Err(error("is not between the years 1900 and 2199")),
            None => Err(error("is not a day of the calendar").hint("check the day and the month")),
        }
    }

    fn stand_in() -> Self {
        Self::default()
    }

    fn canonical(&self) -> InputValue {
        InputValue::Date(*self)
    }
}
