//! The form, made from the same declarations as the reader and the schema.
//!
//! A key that has no words of its own yet shows the English of its declaration as help.

use serde_json::{Value, json};

use crate::editor::language::Vocabulary;
use crate::project::rule::{Fallback, Number, Rule};
use crate::project::shape::{Key, Record, Shape, Shorthand, Word};
use crate::project::{Language, catalogued_sections, limits, profile_names, spelled};
use crate::units::ONE;
use crate::words::keys;

pub fn form(words: &Vocabulary) -> Value {
    let fields = Shape::of_project().record().map(|root| fields(root, "", words));
    json!({
        "language": words.dossier.language().as_str(),
        "languages": Language::all().map(Language::as_str).collect::<Value>(),
        "words": words.page_words(),
        "fields": fields,
        "largestFile": limits::ASSET_BYTES,
    })
}

fn fields(record: &Record, parent: &str, words: &Vocabulary) -> Value {
    record.keys.iter().map(|key| field(record, key, parent, words)).collect()
}

fn field(record: &Record, key: &Key, parent: &str, words: &Vocabulary) -> Value {
    let (id, doc) = (format!("{}-{}", record.name, key.name), key.doc.trim());
    let phrases = keys::phrases(&words.dossier);
    let is_translated = !words.is_english() && phrases.say(&id, None).is_some();
    let help = if is_translated { phrases.help(&id) } else { Some(doc.into()) };
    let mut field = content(&(key.shape)(), record, key, words);
    field["key"] = key.name.into();
    field["label"] = keys::name(&words.dossier, parent, record, key.name).into();
    field["help"] = help.into();
    field["isRequired"] = key.is_required().into();
    // A declaration's first word may confine it to one kind of drive or one country, and its text may give `[]` a meaning.
    let drive = ["Traction", "Hydraulic"]
        .into_iter()
        .find(|kind| doc.strip_prefix(kind).is_some_and(|rest| rest.starts_with([':', ','])));
    field["drive"] = drive.map(str::to_lowercase).into();
    field["country"] = doc.starts_with("In Hungary:").then_some("HU").into();
    field["mayBeNone"] = doc.contains("`[]`").into();
    field
}

fn content(shape: &Shape, record: &Record, key: &Key, words: &Vocabulary) -> Value {
    let rule = (key.rule)();
    let mut field = match shape {
        Shape::Number => {
            json!({"kind": "number", "unit": rule.unit.ascii, "range": range(&rule, words)})
        }
        Shape::String => json!({"kind": "string"}),
        Shape::Text => json!({"kind": "text"}),
        Shape::Flag => json!({"kind": "flag"}),
        Shape::Date => json!({"kind": "date"}),
        Shape::Language => json!({"kind": "language"}),
        Shape::Path => json!({"kind": "path"}),
        Shape::Choice { words: choices, .. } => {
            json!({"kind": "choice", "options": choices.iter().map(|it| option(it, record, key, words)).collect::<Value>()})
        }
        Shape::Record(record) => {
            json!({"kind": "group", "fields": fields(record, key.name, words), "names": names(record)})
        }
        Shape::List(item) => json!({"kind": "list", "item": content(item, record, key, words)}),
    };
    field["default"] = match rule.default {
        Some(Fallback::Number(number)) => spelled(number, rule.unit).into(),
        Some(Fallback::Word(word)) => word.into(),
        None => Value::Null,
    };
    field
}

fn option(Word { word, doc, .. }: &Word, record: &Record, key: &Key, words: &Vocabulary) -> Value {
    let label = keys::choice(&words.dossier, record, key.name, word);
    json!({
        "word": word,
        "help": (words.is_english() || label.is_none()).then(|| doc.trim()),
        "label": label.unwrap_or_else(|| keys::spelled_out(word)),
    })
}

/// The names in a catalogue that may stand for a group.
fn names(record: &Record) -> Option<Value> {
    let Some(Shorthand::Name(lookup)) = record.shorthand else { return None };
    let all = profile_names().chain(catalogued_sections().map(|(name, _)| name));
    Some(all.filter(|name| lookup(name).is_ok()).collect())
}

fn range(rule: &Rule, words: &Vocabulary) -> Option<String> {
    let [min, max] = [rule.min, rule.max].map(|number| words.dossier.trimmed(number, 6));
    match rule.number {
        Number::AnyUnit => None,
        Number::Roping => Some(format!("{min}:1 … {max}:1")),
        _ if rule.unit == ONE => Some(format!("{min} … {max}")),
        _ => Some(format!("{min} … {max} {}", rule.unit.symbol)),
    }
}
