//! The JSON Schema of the project file, for editors.

use serde_json::{Map, Value, json};

use super::number::spelled;
use super::parts::FROM;
use super::read::Read;
use super::rule::{Fallback, Number, Rule};
use super::shape::{Key, Record, Shape, Shorthand, Word};
use super::spelling::folded;
use super::{Document, Language, limits, profile_names};
use crate::units::ONE;

/// A schema of draft 7, the one that most editors know.
pub fn schema() -> Value {
    let mut records = Document::shape().records().into_iter();
    let mut root = json!({"$schema": "http://json-schema.org/draft-07/schema#", "title": "liftdossier project"});
    extend(&mut root, records.next().map_or(Value::Null, map));
    extend(
        &mut root["properties"]["lifts"],
        json!({"type": "array", "minItems": 1, "maxItems": limits::LIFTS}),
    );

    let mut definitions: Map<_, _> =
        records.map(|record| (record.name.to_owned(), definition(record))).collect();
    definitions.insert("Text".into(), text());
    root["definitions"] = definitions.into();
    root
}

fn extend(schema: &mut Value, more: Value) {
    if let (Some(schema), Value::Object(more)) = (schema.as_object_mut(), more) {
        schema.extend(more);
    }
}

fn map(record: &Record) -> Value {
    let mut properties: Map<_, _> =
        record.keys.iter().map(|key| (key.name.to_owned(), property(key))).collect();
    properties.entry(FROM).or_insert_with(link);
    let required: Vec<_> =
        record.keys.iter().filter(|key| key.is_required()).map(|key| key.name).collect();
    json!({"description": record.doc.trim(), "type": "object", "properties": properties, "required": required, "additionalProperties": false})
}

fn link() -> Value {
    json!({
        "description": "Takes the keys of an entry in another file, as in `../firm/parts.yaml#gear-20`. A key beside it replaces that one key.",
        "type": "string",
        "pattern": "#.",
    })
}

/// A map that needs none of its keys if it names a part.
fn group(record: &Record) -> Value {
    let mut schema = map(record);
    if record.key(FROM).is_none() && record.keys.iter().any(Key::is_required) {
        let required = std::mem::replace(&mut schema["required"], json!([]));
        extend(&mut schema, json!({"if": {"required": [FROM]}, "else": {"required": required}}));
    }
    schema
}

fn definition(record: &Record) -> Value {
    match record.shorthand {
        None => group(record),
        Some(Shorthand::Name(_)) => {
            json!({"anyOf": [{"type": "string", "examples": profile_names().collect::<Vec<_>>()}, group(record)]})
        }
        Some(Shorthand::Key(name)) => {
            let short = record.keys.iter().filter(|key| key.name == name).map(property);
            json!({"anyOf": short.chain([group(record)]).collect::<Vec<_>>()})
        }
    }
}

fn property(key: &Key) -> Value {
    let rule = (key.rule)();
    let range = rule.range().map(|range| format!(" Expected: {range}.")).unwrap_or_default();
    let mut schema = json!({"description": format!("{}{range}", key.doc.trim())});
    extend(&mut schema, value(&(key.shape)(), &rule));
    schema["default"] = match rule.default {
        None => return schema,
        Some(Fallback::Number(number)) if rule.unit == ONE && number.fract() == 0.0 => {
            (number as i64).into()
        }
        Some(Fallback::Number(number)) => spelled(number, rule.unit).into(),
        Some(Fallback::Word(word)) => word.parse::<bool>().map_or(word.into(), Value::from),
    };
    schema
}

fn value(shape: &Shape, rule: &Rule) -> Value {
    // In draft 7 a reference hides any description beside it.
    let reference = |name: &str| json!({"allOf": [{"$ref": format!("#/definitions/{name}")}]});
    match shape {
        Shape::Number => number(rule),
        Shape::String => json!({"type": ["string", "number"]}),
        Shape::Text => reference("Text"),
        Shape::Flag => json!({"anyOf": [{"type": "boolean"}, {"enum": ["yes", "no"]}]}),
        Shape::Date => json!({"type": "string", "pattern": "[0-9]{4}"}),
        Shape::Language => {
            json!({"type": "string", "examples": Language::all().map(Language::as_str).collect::<Vec<_>>()})
        }
        Shape::Path => json!({"type": "string"}),
        Shape::Choice { words, is_respelled } => choice(words, *is_respelled),
        Shape::Record(record) => reference(record.name),
        Shape::List(item) if item.record().is_some() => {
            json!({
                "type": ["array", "null", "object"],
                "items": value(item, rule),
                "properties": {FROM: link()},
                "required": [FROM],
                "additionalProperties": false,
            })
        }
        Shape::List(item) => {
            json!({"anyOf": [{"type": "array", "items": value(item, rule)}, value(item, rule)]})
        }
    }
}

fn number(rule: &Rule) -> Value {
    match rule.number {
        Number::AnyUnit => json!({"type": ["string", "number"]}),
        Number::Measured if rule.unit != ONE => json!({
            "type": "string",
            "pattern": "^[^A-Za-z]*[0-9].*[^0-9.,\\s]",
            "patternErrorMessage": format!("Write a number with its unit, such as {}.", rule.unit.ascii),
        }),
        kind => json!({
            "type": [if kind == Number::Measured { "number" } else { "integer" }, "string"],
            "minimum": rule.min,
            "maximum": rule.max,
            "pattern": "^[0-9]",
        }),
    }
}

/// Offers each word as the manual spells it, and lets the other spellings pass.
fn choice(words: &[Word], is_respelled: bool) -> Value {
    let in_any_case = |name: &&str| {
        let letter =
            |c: char| if c == 's' { "[sSzZ]".into() } else { format!("[{c}{}]", c.to_uppercase()) };
        name.split(['_', ' ', '-'])
            .map(|part| folded(part).chars().map(letter).collect::<String>())
            .collect::<Vec<_>>()
            .join("[-_ ]?")
    };
    let names: Vec<_> = words
        .iter()
        .flat_map(|word| word.others.iter().chain([&word.word]))
        .map(in_any_case)
        .collect();
    let pattern = if is_respelled { "[0-9]".into() } else { format!("^({})$", names.join("|")) };
    let offered =
        words.iter().map(|word| json!({"const": word.word, "description": word.doc.trim()}));
    json!({"anyOf": offered.chain([json!({"type": "string", "pattern": pattern})]).collect::<Vec<_>>()})
}

fn text() -> Value {
    let wording = json!({"type": ["string", "number"]});
    let languages: Map<_, _> =
        Language::all().map(|language| (language.to_string(), wording.clone())).collect();
    json!({"type": ["string", "number", "object"], "properties": languages, "additionalProperties": wording, "minProperties": 1})
}
