//! Data as YAML that a person would have typed.

use serde_json::Value;
use unicode_normalization::UnicodeNormalization;

use super::MERGE;
use crate::project::encoding;

/// A small group stays on one line if that is no longer than this.
const ONE_LINE: usize = 72;

pub fn is_null(text: &str) -> bool {
    matches!(text, "" | "~" | "null" | "Null" | "NULL")
}

fn needs_escape(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}' | '\u{2029}' | '\u{fffe}' | '\u{ffff}')
}

/// A text on one line, in quotes only if it needs them.
pub fn scalar(text: &str, is_in_brackets: bool) -> String {
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let is_plain = unsigned.starts_with(|c: char| c.is_alphanumeric() || c == '.')
        && !is_null(text)
        && !text.ends_with(|c: char| c.is_whitespace() || c == ':')
        && !text.contains(": ")
        && !text.contains(" #")
        && !text.contains(needs_escape)
        && !(is_in_brackets && text.contains([',', '[', ']', '{', '}']));
    if is_plain { text.to_owned() } else { quoted(text, '"') }
}

pub fn quoted(text: &str, mark: char) -> String {
    if mark == '\'' && !text.contains(needs_escape) {
        return format!("'{}'", text.replace('\'', "''"));
    }
    let escaped = |c: char| match c {
        '"' | '\\' => format!("\\{c}"),
        '\n' => "\\n".into(),
        c if needs_escape(c) => format!("\\u{:04x}", u32::from(c)),
        c => c.into(),
    };
    format!("\"{}\"", text.chars().map(escaped).collect::<String>())
}

/// Any value on one line. The text under `<<` is an alias, and stands as it is.
pub fn inline(value: &Value, is_in_brackets: bool) -> String {
    match value {
        Value::Null => "~".into(),
        Value::String(text) => scalar(text, is_in_brackets),
        Value::Array(items) => {
            let items: Vec<_> = items.iter().map(|item| inline(item, true)).collect();
            format!("[{}]", items.join(", "))
        }
        Value::Object(map) => {
            let entries: Vec<_> = map.iter().map(|(key, value)| entry(key, value, None)).collect();
            format!("{{{}}}", entries.join(", "))
        }
        other => other.to_string(),
    }
}

/// `key: value`, with the key in a given column or, without one, between brackets.
pub fn entry(key: &str, value: &Value, column: Option<usize>) -> String {
    match (value, column) {
        (Value::String(alias), _) if key == MERGE => format!("{MERGE}: {alias}"),
        (_, Some(column)) => format!("{}:{}", scalar(key, false), behind(value, column, false)),
        (_, None) => format!("{}: {}", scalar(key, true), inline(value, true)),
    }
}

/// What follows a colon or a dash whose member starts in a given column.
pub fn behind(value: &Value, column: usize, follows_dash: bool) -> String {
    let (inner, line) = (column + 2, inline(value, false));
    let is_flat = |value: &Value| value.as_str().is_some_and(|text| !text.contains('\n'));
    let is_short = line.chars().count() <= ONE_LINE;
    let next_line = format!("\n{}", " ".repeat(inner));
    let lines: Vec<String> = match value {
        Value::String(text) if fits_a_block(text) => {
            let indented = |line: &str| match line {
                "" => "\n".to_owned(),
                line => format!("{next_line}{line}"),
            };
            let sign = if text.ends_with('\n') { " |" } else { " |-" };
            return sign.to_owned() + &text.lines().map(indented).collect::<String>();
        }
        Value::Array(items) if !(is_short && items.iter().all(is_flat)) => {
            items.iter().map(|item| format!("-{}", behind(item, inner, true))).collect()
        }
        // A group of one key has only begun, and will grow.
        Value::Object(map) if map.len() == 1 || !(is_short && map.values().all(is_flat)) => {
            map.iter().map(|(key, value)| entry(key, value, Some(inner))).collect()
        }
        _ => return format!(" {line}"),
    };
    format!("{}{}", if follows_dash { " " } else { &next_line }, lines.join(&next_line))
}

/// Whether it has several lines, and `|` would give it back exactly.
fn fits_a_block(text: &str) -> bool {
    let body = text.strip_suffix('\n').unwrap_or(text);
    body.contains('\n')
        && body.trim() == body
        && !body.contains(|c| c != '\n' && needs_escape(c))
        && body.lines().all(|line| line.is_empty() || !line.trim().is_empty())
}

/// Text as the project's reader would make it, so that places in both agree.
pub fn plain_letters(text: &str) -> String {
    let text = text.replace("\r\n", "\n").replace('\r', "\n").replace('\0', "");
    encoding::plain_spaces(&text.nfc().collect::<String>())
}

/// A value from the page as the project's reader would make it. None if it brings its own YAML.
pub fn plain_value(value: &Value) -> Option<Value> {
    Some(match value {
        Value::Null => Value::Null,
        Value::String(text) => plain_letters(text).into(),
        Value::Array(items) => items.iter().map(plain_value).collect::<Option<_>>()?,
        Value::Object(map) if map.contains_key(MERGE) => return None,
        Value::Object(map) => {
            let entry =
                |(key, value): (&String, _)| Some((plain_letters(key), plain_value(value)?));
            Value::Object(map.iter().map(entry).collect::<Option<_>>()?)
        }
        other => other.to_string().into(),
    })
}

/// A figure of a catalogue without the exponent that tells its decimal point from a separator.
pub fn catalogued(text: &str) -> String {
    text.replace("e0 ", " ")
}
