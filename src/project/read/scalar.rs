//! Leaves that are one word or one string.

use super::{Files, Read, Reader, Slot};
use crate::diagnostic::{Diagnostic, did_you_mean, listed, shortened};
use crate::project::rule::{Fallback, Rule, Spelled};
use crate::project::shape::{Shape, Word};
use crate::project::spelling::folded;
use crate::project::{Given, InputValue, Language, Source};

/// What `Given` can hold.
pub trait Scalar: Sized {
    const SHAPE: Shape;

    /// Reads trimmed text that is not empty. The reader gives an error its key and place.
    fn parse(text: &str, files: &mut Files) -> Result<Self, Diagnostic>;

    /// Takes the place of a value that could not be read.
    fn stand_in() -> Self;

    fn canonical(&self) -> InputValue;
}

impl<T: Scalar> Read for Given<T> {
    const NEEDS_VALUE: bool = true;

    fn shape() -> Shape {
        T::SHAPE
    }

    fn read(reader: &mut Reader, slot: Slot, rule: &Rule) -> Self {
        let mut origin = slot.origin.clone();
        let text = match (&slot.node, rule.default) {
            (None, Some(Fallback::Word(word))) => {
                origin.source = Source::Default;
                Some(word)
            }
            _ => reader.scalar(&slot, || example(&T::SHAPE)),
        };
        let value = match text.map(|text| T::parse(text, &mut reader.files)) {
            Some(Ok(value)) => value,
            Some(Err(error)) => {
                reader.reject(&slot, error);
                T::stand_in()
            }
            None => T::stand_in(),
        };
        reader.note(&origin, value.canonical());
        Self { value, origin }
    }
}

fn example(shape: &Shape) -> String {
    match shape {
        Shape::Flag => "true | false".into(),
        Shape::Date => "2026-01-31".into(),
        Shape::Choice { words, .. } => {
            words.iter().map(|word| word.word).collect::<Vec<_>>().join(" | ")
        }
        _ => "…".into(),
    }
}

/// Turns what the user typed into a word that can be compared, or says why it is none.
pub type Respell = fn(&str) -> Result<String, Diagnostic>;

/// An enum made by `choice!`.
pub trait Choice: Spelled + Copy + 'static {
    const VARIANTS: &[Self];
    /// In the order of the variants.
    const WORDS: &[Word];
    const RESPELL: Option<Respell>;

    fn from_word(text: &str) -> Result<Self, Diagnostic> {
        let text = Self::RESPELL.map_or_else(|| Ok(text.to_owned()), |respell| respell(text))?;
        position(&text, Self::WORDS).map(|index| Self::VARIANTS[index])
    }
}

fn position(text: &str, words: &[Word]) -> Result<usize, Diagnostic> {
    let typed = folded(text);
    let is_meant =
        |word: &Word| word.others.iter().chain([&word.word]).any(|name| folded(name) == typed);
    let exact = words.iter().position(|word| word.word == text);
    exact.or_else(|| words.iter().position(is_meant)).ok_or_else(|| {
        let names = words.iter().map(|word| word.word);
        let all = listed(names.clone(), "or");
        let hint = match did_you_mean(text, names) {
            Some(question) if words.len() > 1 => format!("{question} It can be {all}"),
            _ => format!("write {all}"),
        };
        Diagnostic::error(format!("unknown value `{}`", shortened(text))).hint(hint)
    })
}

impl<T: Choice> Scalar for T {
    const SHAPE: Shape = Shape::Choice { words: T::WORDS, is_respelled: T::RESPELL.is_some() };

    fn parse(text: &str, _: &mut Files) -> Result<Self, Diagnostic> {
        T::from_word(text)
    }

    fn stand_in() -> Self {
        T::VARIANTS[0]
    }

    fn canonical(&self) -> InputValue {
        InputValue::Word(self.spelled())
    }
}

impl Scalar for bool {
    const SHAPE: Shape = Shape::Flag;

    fn parse(text: &str, _: &mut Files) -> Result<Self, Diagnostic> {
        match text.to_lowercase().as_str() {
            "true" | "yes" | "on" | "tak" | "igen" | "ano" | "ja" => Ok(true),
            "false" | "no" | "off" | "nie" | "nem" | "ne" | "nein" => Ok(false),
            _ => Err(Diagnostic::error(format!("`{}` is neither true nor false", shortened(text)))
                .hint("write `true` or `false`")),
        }
    }

    fn stand_in() -> Self {
        false
    }

    fn canonical(&self) -> InputValue {
        InputValue::Flag(*self)
    }
}

impl Scalar for String {
    const SHAPE: Shape = Shape::String;

    fn parse(text: &str, _: &mut Files) -> Result<Self, Diagnostic> {
        Ok(text.to_owned())
    }

    fn stand_in() -> Self {
        Self::new()
    }

    fn canonical(&self) -> InputValue {
        InputValue::Text(vec![(None, self.clone())])
    }
}

impl Scalar for Language {
    const SHAPE: Shape = Shape::Language;

    fn parse(text: &str, _: &mut Files) -> Result<Self, Diagnostic> {
        Self::parse(text)
    }

    fn stand_in() -> Self {
        Self::ENGLISH
    }

    fn canonical(&self) -> InputValue {
        InputValue::Word(self.as_str())
    }
}
