//! What a text means, as plain data in which every scalar is a string.

use serde_json::{Map, Value};

use super::path::Step;
use crate::project::yaml::{Content, Entry, Node};

pub fn data(node: &Node) -> Value {
    match &node.content {
        Content::Empty => Value::Null,
        Content::Scalar(text) => text.as_str().into(),
        Content::List(items) => items.iter().map(|item| data(item)).collect(),
        Content::Map(entries) => {
            let pair = |entry: &Entry| (entry.key.to_string(), data(&entry.value));
            Value::Object(entries.iter().map(pair).collect())
        }
    }
}

/// Sets a value, with any maps and lists on the way to it. The index after a list's last adds an item.
pub fn set(root: &mut Value, steps: &[Step], value: Value) -> Option<()> {
    let Some((step, rest)) = steps.split_first() else {
        *root = value;
        return Some(());
    };
    if root.is_null() || root.is_string() {
        *root = if matches!(step, Step::Key(_)) { Map::new().into() } else { Value::Array(vec![]) };
    }
    match (step, root) {
        (Step::Key(key), Value::Object(map)) => {
            set(map.entry(key).or_insert(Value::Null), rest, value)
        }
        (Step::Index(index), Value::Array(items)) => {
            if *index == items.len() {
                items.push(Value::Null);
            }
            set(items.get_mut(*index)?, rest, value)
        }
        _ => None,
    }
}

pub fn value_mut<'v>(root: &'v mut Value, steps: &[Step]) -> Option<&'v mut Value> {
    steps.iter().try_fold(root, |value, step| match step {
        Step::Key(key) => value.get_mut(key),
        Step::Index(index) => value.get_mut(index),
    })
}

/// The paths at which two values differ, each as deep as both still have the same form.
pub fn differences(old: &Value, new: &Value) -> Vec<Vec<Step>> {
    let steps: Vec<Step> = match (old, new) {
        _ if old == new => return Vec::new(),
        (Value::Object(old), Value::Object(new)) => {
            let added = new.keys().filter(|key| !old.contains_key(*key));
            old.keys().chain(added).cloned().map(Step::Key).collect()
        }
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() => {
            (0..old.len()).map(Step::Index).collect()
        }
        _ => return vec![Vec::new()],
    };
    let below = |step: Step| {
        let paths = match (step.of(old), step.of(new)) {
            (Some(old), Some(new)) => differences(old, new),
            _ => vec![Vec::new()],
        };
        paths.into_iter().map(move |path| [vec![step.clone()], path].concat())
    };
    steps.into_iter().flat_map(below).collect()
}
