//! Rows of a name and a value, which leave out whatever the project does not give.

use serde::Serialize;

use crate::project::{Given, OptionalQuantity, Party, Quantity, Row, Text};
use crate::report::calculation::naming;
use crate::report::words::{Words, with_unit};
use crate::sheet::{Rounded, Sheet};
use crate::units::MM;

#[derive(Serialize)]
#[serde(transparent)]
pub struct Rows<'a> {
    #[serde(skip)]
    words: &'a Words,
    rows: Vec<(String, String)>,
}

impl<'a> Rows<'a> {
    pub fn new(words: &'a Words) -> Self {
        Self { words, rows: Vec::new() }
    }

    /// Adds a row named by the message `id`, if there is a value.
    pub fn row(mut self, id: &str, value: impl Printed) -> Self {
        self.rows.extend(value.printed(self.words).map(|value| (self.words.say(id), value)));
        self
    }

    /// Adds the user's own rows.
    pub fn free(mut self, rows: &[Row]) -> Self {
        let words = self.words;
        self.rows.extend(rows.iter().map(|row| (words.text(&row.name), words.text(&row.value))));
        self
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }
}

/// A value of the project as a reader sees it; none if it is not given.
pub trait Printed {
    fn printed(&self, words: &Words) -> Option<String>;
}

impl Printed for String {
    fn printed(&self, _: &Words) -> Option<String> {
        Some(self.clone()).filter(|text| !text.is_empty())
    }
}

impl Printed for Given<String> {
    fn printed(&self, words: &Words) -> Option<String> {
        self.value.printed(words)
    }
}

impl Printed for Text {
    fn printed(&self, words: &Words) -> Option<String> {
        Some(words.text(self))
    }
}

impl Printed for Quantity {
    fn printed(&self, words: &Words) -> Option<String> {
        Some(words.measure(self.si, self.unit))
    }
}

impl Printed for OptionalQuantity {
    fn printed(&self, words: &Words) -> Option<String> {
        Some(words.measure(self.si?, self.unit))
    }
}

impl Printed for Rounded {
    fn printed(&self, words: &Words) -> Option<String> {
        Some(naming::quantity(words, *self))
    }
}

impl Printed for Party {
    fn printed(&self, words: &Words) -> Option<String> {
        joined(words, "\n", &[&self.name, &self.address])
    }
}

impl<T: Printed> Printed for Option<T> {
    fn printed(&self, words: &Words) -> Option<String> {
        self.as_ref()?.printed(words)
    }
}

impl<T: Printed> Printed for &T {
    fn printed(&self, words: &Words) -> Option<String> {
        T::printed(self, words)
    }
}

/// A figure of the calculations, with the digits that it has there.
pub fn worked(sheet: &Sheet, id: &str) -> Option<Rounded> {
    sheet.rounded(sheet.term(id)?)
}

/// Those of the values that are given, one after the other.
pub fn joined(words: &Words, separator: &str, values: &[&dyn Printed]) -> Option<String> {
    let given: Vec<_> = values.iter().filter_map(|value| value.printed(words)).collect();
    given.join(separator).printed(words)
}

/// Lengths as in "1100 × 1400 mm", with a dash for one that is not given, unless none is.
pub fn dimensions(words: &Words, lengths: &[Option<f64>]) -> Option<String> {
    let number = |si: &Option<f64>| si.map_or("–".into(), |si| words.trimmed(MM.express(si), 1));
    let numbers: Vec<_> = lengths.iter().map(number).collect();
    lengths.iter().any(Option::is_some).then(|| with_unit(numbers.join(" × "), MM))
}

pub fn diameter(words: &Words, length: &dyn Printed) -> Option<String> {
    Some(format!("Ø\u{a0}{}", length.printed(words)?))
}
