//! Typst source text: inert literals for data, and one type for the code that Rust writes.

use std::fmt::{self, Write};
use std::sync::Arc;

use minijinja::Value;
use minijinja::value::{Object, ObjectRepr, ValueKind};
use serde::{Serialize, Serializer};
use unicode_normalization::char::is_combining_mark;

/// Typst code that a template prints as it stands. Text gets into it only through [`quote`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Code(pub String);

impl Code {
    /// A string that is not set as text and must arrive unchanged, such as a file's name.
    pub fn exact(text: &str) -> Self {
        Self(format!("\"{}\"", text.escape_unicode()))
    }
}

/// A call of one of our [functions](super::native) with a text that it reads itself.
pub fn native_call(function: &str, text: &str) -> String {
    format!("liftdossier.{function}(\"{}\")", text.replace('\\', "\\\\").replace('"', "\\\""))
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl Object for Code {
    fn repr(self: &Arc<Self>) -> ObjectRepr {
        ObjectRepr::Plain
    }
}

impl Serialize for Code {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Value::from_object(self.clone()).serialize(serializer)
    }
}

/// Text as a Typst string literal, which can mean nothing but itself.
pub fn quote(text: &str) -> String {
    let mut literal = String::with_capacity(text.len() + 2);
    literal.push('"');
    for word in text.split_inclusive([' ', '\n', '\u{a0}', '\u{202f}']) {
        let breakable = could_overflow(word);
        for (index, character) in word.chars().enumerate() {
            if breakable && index > 0 && index % BREAK_EVERY == 0 && !is_combining_mark(character) {
                literal.push_str("\\u{200b}");
            }
            match character {
                '"' | '\\' => literal.extend(['\\', character]),
                '\n' => literal.push_str("\\n"),
                '\t' => literal.push(' '),
                '\r' => {}
                _ => literal.push(character),
            }
        }
    }
    literal.push('"');
    literal
}

const BREAK_EVERY: usize = 4;
/// The longest code or number that fits a narrow column.
const LONGEST_CODE: usize = 16;
/// The longest ordinary word, which a narrow column can hyphenate.
const LONGEST_WORD: usize = 36;

/// Typst lets a word that it cannot break run past the margin, so such a word is given breaks.
fn could_overflow(word: &str) -> bool {
    word.len() > LONGEST_CODE
        && word.split_inclusive(['-', '/']).any(|piece| {
            let letters = piece.trim_matches(|c: char| !c.is_alphanumeric());
            let is_ordinary = letters.chars().skip(1).all(|c| c.is_lowercase() || "._".contains(c));
            let is_ordinary = is_ordinary && !letters.is_empty();
            piece.chars().count() > if is_ordinary { LONGEST_WORD } else { LONGEST_CODE }
        })
        || word.chars().count() > LONGEST_WORD
}

/// Writes any value of a template as the Typst expression for it.
pub fn write_literal(out: &mut String, value: &Value) -> fmt::Result {
    if let Some(code) = value.downcast_object_ref::<Code>() {
        return out.write_str(&code.0);
    }
    let items = || value.try_iter().into_iter().flatten();
    match value.kind() {
        ValueKind::None | ValueKind::Undefined => out.write_str("none"),
        ValueKind::Bool => write!(out, "{}", value.is_true()),
        ValueKind::Number => match (value.as_i64(), f64::try_from(value.clone())) {
            (Some(whole), _) if value.is_integer() => write!(out, "({whole})"),
            (_, Ok(number)) if number.is_finite() => write!(out, "({number:?})"),
            _ => out.write_str("none"),
        },
        ValueKind::Seq | ValueKind::Iterable => {
            out.push('(');
            for item in items() {
                write_literal(out, &item)?;
                out.push(',');
            }
            out.write_str(")")
        }
        ValueKind::Map => {
            out.push_str("(:");
            for key in items() {
                write!(out, "{:?}:", key.to_string())?;
                write_literal(out, &value.get_item(&key).unwrap_or_default())?;
                out.push(',');
            }
            out.write_str(")")
        }
        _ => out.write_str(&quote(&value.to_string())),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_string_cannot_leave_its_quotes() {
        assert_eq!(quote("a\") #panic(\\"), r#""a\") #panic(\\""#);
    }

    #[test]
    fn only_what_could_overflow_is_given_breaks() {
        for fits in
            ["Geschwindigkeitsbegrenzerseil,", "13030012/6100/28/1", "car.rails.bracket_spacing"]
        {
            assert_eq!(quote(fits), format!("\"{fits}\""));
        }
        assert!(quote("ABCDEFGHIJKLMNOPQRSTUVWXYZ").contains("ABCD\\u{200b}EFGH"));
    }
}
