//! The manual's list of keys, made from the declarations.

use super::Document;
use super::number::spelled;
use super::read::Read;
use super::rule::{Fallback, Number};
use super::shape::{Key, Record, Shape, Shorthand};

const INTRODUCTION: &str = "# The keys of the project file

[Writing a project](writing-projects.md) explains how numbers, units, words and dates are typed. A key with no
entry under *Default* may be left out. Unless its meaning says what then applies, any check that needs it is reported as
not assessed.

This page is made from the declarations in `src/project/model/`. After a change there, run
`UPDATE_DOCS=1 cargo test --release --lib key_list`.
";

/// `GuideShoes` as `Guide shoes`.
fn title(record: &Record) -> String {
    let letter = |(at, c): (usize, char)| {
        if at > 0 && c.is_uppercase() { format!(" {}", c.to_lowercase()) } else { c.into() }
    };
    record.name.char_indices().map(letter).collect()
}

fn value(shape: &Shape, key: &Key) -> String {
    let rule = (key.rule)();
    match shape {
        Shape::Number if rule.number == Number::AnyUnit => {
            "a number, with its unit if it has one".into()
        }
        Shape::Number => rule.range().unwrap_or_default(),
        Shape::String => "text".into(),
        Shape::Text => "text, or text by language".into(),
        Shape::Flag => "`true`, `false`".into(),
        Shape::Date => "date".into(),
        Shape::Language => "language code".into(),
        Shape::Path => "path".into(),
        Shape::Choice { words, .. } => words
            .iter()
            .map(|word| format!("`{}`: {}", word.word, word.doc.trim()))
            .collect::<Vec<_>>()
            .join("<br>"),
        Shape::Record(record) => {
            format!("[{}](#{})", title(record), title(record).to_lowercase().replace(' ', "-"))
        }
        Shape::List(item) => format!("list: {}", value(item, key)),
    }
}

fn row(key: &Key) -> String {
    let rule = (key.rule)();
    let default = match rule.default {
        Some(Fallback::Number(number)) => format!("`{}`", spelled(number, rule.unit)),
        Some(Fallback::Word(word)) => format!("`{word}`"),
        None if key.is_required() => "required".into(),
        None => String::new(),
    };
    format!(
        "| `{}` | {} | {} | {default} |\n",
        key.name,
        key.doc.trim().replace('|', "\\|"),
        value(&(key.shape)(), key)
    )
}

fn section(record: &Record) -> String {
    let shorthand = match record.shorthand {
        Some(Shorthand::Key(key)) => format!(" A single value is read as `{key}`."),
        Some(Shorthand::Name(_)) => format!(
            " A name alone is looked up in the catalogue: {}.",
            super::profile_names().collect::<Vec<_>>().join(", ")
        ),
        None => String::new(),
    };
    let rows: String = record.keys.iter().map(row).collect();
    format!(
        "\n## {}\n\n{}{shorthand}\n\n| Key | Meaning | Value | Default |\n|---|---|---|---|\n{rows}",
        title(record),
        record.doc.trim()
    )
}

#[test]
fn the_manual_lists_the_keys_as_declared() {
    let page = INTRODUCTION.to_owned()
        + &Document::shape().records().into_iter().map(section).collect::<String>();
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/project-file.md");
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(path, &page).unwrap();
    }
    let is_current = std::fs::read_to_string(path).unwrap() == page;
    assert!(is_current, "docs/project-file.md is stale: run this test with UPDATE_DOCS=1");
}
