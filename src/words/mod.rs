//! Every word and number that a reader sees, in one language.

mod catalogue;
pub mod countries;
pub mod fonts;
pub mod keys;
mod numbers;
#[cfg(test)]
mod tests;

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use chrono::{Datelike, NaiveDate};
use fluent_bundle::{FluentArgs, FluentValue};

use self::catalogue::Catalogue;
use self::numbers::Numbers;
use crate::diagnostic::{Diagnostic, Diagnostics, Result, SourceText};
use crate::project::{Language, Origin, Text};
use crate::units::{self, Unit};

/// The values of a message's placeholders. Pass a count as a number, so that it picks its plural
/// form, and any other number as the string that [`Words::number`] makes of it.
pub type Placeholders<'a> = [(&'a str, FluentValue<'a>)];

/// How many further untranslated texts a warning names.
const KEYS_NAMED: usize = 5;

/// The words of one language. Nothing here fails on the spot: [`Words::finish`] tells what went wrong.
#[derive(Clone)]
pub struct Words(Arc<Shared>);

struct Shared {
    language: Language,
    catalogue: Catalogue,
    numbers: Numbers,
    problems: Mutex<Problems>,
}

#[derive(Default)]
struct Problems {
    errors: Vec<Diagnostic>,
    untranslated: Vec<Origin>,
}

impl Words {
    /// The built-in words of a language.
    pub fn new(language: Language) -> Result<Self> {
        Self::with_overrides(language, &[])
    }

    /// The built-in words, with each message of a firm's Fluent files in place of its namesake.
    pub fn with_overrides(language: Language, overrides: &[Arc<SourceText>]) -> Result<Self> {
        let catalogue = Catalogue::load(language, overrides)?;
        let numbers = Numbers::new(language.as_str())
            .ok_or_else(|| Diagnostic::error(format!("`{language}` has no number format")))?;
        let problems = Mutex::default();
        Ok(Self(Arc::new(Shared { language, catalogue, numbers, problems })))
    }

    pub fn language(&self) -> Language {
        self.0.language
    }

    pub fn has(&self, id: &str) -> bool {
        self.0.catalogue.bundle.has_message(id)
    }

    pub fn say(&self, id: &str) -> String {
        self.say_with(id, &[])
    }

    pub fn say_with(&self, id: &str, placeholders: &Placeholders) -> String {
        self.try_say(id, placeholders).unwrap_or_else(|error| {
            let errors = &mut self.problems().errors;
            if !errors.contains(&error) {
                errors.push(error);
            }
            id.to_owned()
        })
    }

    fn try_say(
        &self,
        id: &str,
        placeholders: &Placeholders,
    ) -> std::result::Result<String, Diagnostic> {
        let Shared { language: code, catalogue, .. } = &*self.0;
        let Some(pattern) = catalogue.bundle.get_message(id).and_then(|found| found.value()) else {
            return Err(Diagnostic::error(format!("the language `{code}` has no message `{id}`")));
        };
        let arguments: FluentArgs = placeholders.iter().cloned().collect();
        let mut errors = Vec::new();
        let said = catalogue.bundle.format_pattern(pattern, Some(&arguments), &mut errors);
        let Some(cause) = errors.first() else { return Ok(said.into_owned()) };

        let names: Vec<_> = placeholders.iter().map(|(name, _)| format!("${name}")).collect();
        let hint = match names.is_empty() {
            true => "this message has no placeholders".into(),
            false => format!("its placeholders are {}", names.join(", ")),
        };
        let mut error = Diagnostic::error(format!("the message `{id}` in `{code}` fails: {cause}"));
        error.places.extend(catalogue.place_of(id));
        Err(error.hint(hint))
    }

    /// A word of the project file in the reader's language: `word("role", "designer")`.
    pub fn word(&self, kind: &str, word: &str) -> String {
        self.say(&format!("{kind}-{word}"))
    }

    /// A number with exactly so many decimals.
    pub fn number(&self, value: f64, decimals: usize) -> String {
        self.0.numbers.fixed(value, decimals)
    }

    /// A number with at most so many decimals.
    pub fn trimmed(&self, value: f64, decimals: usize) -> String {
        self.0.numbers.trimmed(value, decimals)
    }

    /// An SI value in a unit, with exactly so many decimals.
    pub fn quantity(&self, si: f64, unit: Unit, decimals: usize) -> String {
        let own = self.with_unit(self.number(unit.express(si), decimals), unit);
        let other = |other: &Unit| self.quantity(si, *other, unit.decimals_in(*other, decimals));
        with_second(own, unit.beside.map(other))
    }

    /// An SI value in a unit, with the decimals that a user would have typed.
    pub fn measure(&self, si: f64, unit: Unit) -> String {
        let own = self.with_unit(self.trimmed(unit.express(si), 4), unit);
        with_second(own, unit.beside.map(|other| self.measure(si, *other)))
    }

    /// A date with the name of its month.
    pub fn date(&self, date: NaiveDate) -> String {
        let month = self.say_with("format-month", &[("month", date.month().into())]);
        self.fill_date("format-date", date.day().to_string(), month, date)
    }

    /// A date in figures.
    pub fn short_date(&self, date: NaiveDate) -> String {
        let (day, month) = (format!("{:02}", date.day()), format!("{:02}", date.month()));
        self.fill_date("format-short-date", day, month, date)
    }

    fn fill_date(&self, id: &str, day: String, month: String, date: NaiveDate) -> String {
        let year = date.year().to_string();
        self.say_with(id, &[("day", day.into()), ("month", month.into()), ("year", year.into())])
    }

    /// Items joined as in "a, b and c".
    pub fn list(&self, items: &[impl AsRef<str>]) -> String {
        let Some((first, rest)) = items.split_first() else { return String::new() };
        rest.iter().enumerate().fold(first.as_ref().to_owned(), |head, (index, item)| {
            let id = if index + 1 == rest.len() { "format-list-end" } else { "format-list" };
            self.say_with(id, &[("head", head.into()), ("item", item.as_ref().into())])
        })
    }

    /// A label as it goes on behind a colon or within a list. An abbreviation or a symbol keeps its capital.
    pub fn continued(&self, label: &str) -> String {
        let mut letters = label.chars();
        let (Some(first), rest) = (letters.next(), letters.as_str()) else { return String::new() };
        let is_word = rest.starts_with(|next: char| next.is_lowercase() || next.is_whitespace());
        match is_word && self.say("format-continued") == "small" {
            true => first.to_lowercase().chain(rest.chars()).collect(),
            false => label.to_owned(),
        }
    }

    /// Labels in one run, parted by semicolons.
    pub fn run_of(&self, labels: &[String]) -> String {
        let Some((first, rest)) = labels.split_first() else { return String::new() };
        rest.iter().fold(first.clone(), |run, label| format!("{run}; {}", self.continued(label)))
    }

    /// A written number with its unit, as this language sets it.
    pub fn with_unit(&self, number: String, unit: Unit) -> String {
        match unit == units::PERCENT {
            true => self.say_with("format-percent", &[("number", number.into())]),
            false => with_unit(number, unit),
        }
    }

    /// Text between the language's quotation marks.
    pub fn quoted(&self, text: &str) -> String {
        self.say_with("format-quotation", &[("text", text.into())])
    }

    /// The user's wording for this language or, failing that, the first one given.
    pub fn text(&self, text: &Text) -> String {
        let wording = text.in_language(self.language().as_str()).unwrap_or_else(|| {
            let untranslated = &mut self.problems().untranslated;
            if !untranslated.iter().any(|known| known.place == text.origin.place) {
                untranslated.push(text.origin.clone());
            }
            text.first()
        });
        wording.trim().to_owned()
    }

    /// The warnings so far, or the errors if a message was missing or broken.
    pub fn finish(&self) -> Result<Vec<Diagnostic>> {
        let Problems { errors, mut untranslated } = std::mem::take(&mut *self.problems());
        if !errors.is_empty() {
            return Err(Diagnostics(errors));
        }
        untranslated.sort_by_key(|origin| origin.place.span.start);
        let Some((first, others)) = untranslated.split_first() else { return Ok(Vec::new()) };
        let code = self.language();
        let mut hint = format!("add `{code}: ...` to it");
        if !others.is_empty() {
            let keys: Vec<_> = others.iter().take(KEYS_NAMED).map(|origin| &*origin.path).collect();
            hint += &format!(", and likewise to {}", keys.join(", "));
        }
        if others.len() > KEYS_NAMED {
            hint += &format!(" and {} more", others.len() - KEYS_NAMED);
        }
        let message = format!("this text has no wording in `{code}` and is printed as given");
        Ok(vec![first.warning(message).hint(hint)])
    }

    fn problems(&self) -> MutexGuard<'_, Problems> {
        self.0.problems.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// As in "4.6 MPa (46 bar)".
pub fn with_second(own: String, second: Option<String>) -> String {
    second.map(|second| format!("{own} ({second})")).unwrap_or(own)
}

/// A written number with its unit, never parted by the end of a line.
pub fn with_unit(number: String, unit: Unit) -> String {
    let closed_up = unit.symbol.is_empty() || unit == units::DEG;
    format!("{number}{}{}", if closed_up { "" } else { "\u{a0}" }, unit.symbol)
}
