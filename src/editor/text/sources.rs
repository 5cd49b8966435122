//! Making a change for its key alone or for all that share the value.

use std::path::Path;
use std::sync::Arc;

use serde::Deserialize;
use serde_json::{Value, json};

use super::change::Change;
use super::data::{self, data};
use super::own::{follow_alias, home};
use super::path::{KeyPath, Step, shape_at, value_at};
use super::spell::{catalogued, plain_value};
use super::splice::Script;
use crate::project::shape::{Shape, Shorthand};
use crate::project::yaml::Node;
use crate::project::{Asset, Draft, limits};

/// Who is meant when a value is shared.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Scope {
    Here,
    Everywhere,
}

/// The texts of a project by their paths, its own first.
#[derive(Clone)]
pub struct Sources<'a> {
    pub folder: &'a Path,
    pub texts: Vec<(String, String)>,
}

pub enum Changed<'a> {
    Made(Sources<'a>),
    /// Nothing was changed, since no scope was given and the value is shared.
    Shared {
        others: Vec<String>,
        file: Option<String>,
    },
}

impl<'a> Sources<'a> {
    fn tree(&self) -> Option<Arc<Node>> {
        let asset = |(path, text): &(String, String)| Asset {
            path: path.clone(),
            bytes: text.as_bytes().into(),
        };
        let (file, parts) = (asset(&self.texts[0]), self.texts[1..].iter().map(asset).collect());
        Some(Draft { folder: self.folder, file, parts }.wording().ok()?.tree)
    }

    pub(super) fn meaning(&self) -> Option<Value> {
        self.tree().map(|tree| data(&tree))
    }

    fn with(&self, path: &str, text: String) -> Self {
        let mut changed = self.clone();
        match changed.texts.iter_mut().find(|(own, _)| own == path) {
            Some((_, old)) => *old = text,
            None => changed.texts.push((path.to_owned(), text)),
        }
        changed
    }

    /// None if the text is written in a way that this cannot change safely.
    pub fn change(&self, change: &Change, scope: Option<Scope>) -> Option<Changed<'a>> {
        let tree = self.tree()?;
        let before = data(&tree);
        let change = self.plain(change, &before)?;
        let is_idle = match &change {
            Change::Set { path, value } => value_at(&before, &path.0) == Some(value),
            Change::Remove { path } => value_at(&before, &path.0).is_none(),
            _ => false,
        };
        if is_idle {
            return Some(Changed::Made(self.clone()));
        }
        let everywhere =
            (scope != Some(Scope::Here)).then(|| self.everywhere(&change, &tree, &before));
        Some(match everywhere.flatten() {
            Some((_, file, others))
                if scope.is_none() && (file.is_some() || !others.is_empty()) =>
            {
                let others = others.into_iter().map(|steps| KeyPath(steps).to_string()).collect();
                Changed::Shared { others, file }
            }
            Some((changed, ..)) => Changed::Made(changed),
            None => Changed::Made(self.here(&change, &before)?),
        })
    }

    /// The same change without a copy in it, and without reaching into a shorthand.
    fn plain(&self, change: &Change, before: &Value) -> Option<Change> {
        if let Change::Copy { path, index } = change {
            let item = |index| [&path.0[..], &[Step::Index(index)]].concat();
            let root = Script::new(self.texts[0].1.clone())?.root;
            let as_written = root.at(&item(*index)).and_then(|written| written.copy(&root));
            let value = as_written.or_else(|| value_at(before, &item(*index)).cloned())?;
            let path = KeyPath(item(value_at(before, &path.0)?.as_array()?.len()));
            return Some(Change::Set { path, value });
        }
        let change = &match change {
            Change::Set { path, value } => {
                Change::Set { path: path.clone(), value: plain_value(value)? }
            }
            other => other.clone(),
        };
        let steps = change.steps();
        let is_scalar =
            |&depth: &usize| value_at(before, &steps[..depth]).is_some_and(Value::is_string);
        let Some(above) = (1..steps.len()).find(is_scalar).map(|depth| &steps[..depth]) else {
            return Some(change.clone());
        };
        let (mut after, path) = (before.clone(), KeyPath(above.to_vec()));
        let shape = shape_at(above);
        let short = data::value_mut(&mut after, above)?;
        *short = written_out(short.as_str()?, shape.as_ref());
        change.apply(&mut after)?;
        let value = value_at(&after, above)?.clone();
        let shorthand = shape.and_then(|shape| shape.record()?.shorthand);
        Some(match (shorthand, value.as_object()) {
            _ if value == json!({}) || value == json!([]) => Change::Remove { path },
            (Some(Shorthand::Key(key)), Some(map)) if map.len() == 1 && map.contains_key(key) => {
                Change::Set { path, value: map[key].clone() }
            }
            _ => Change::Set { path, value },
        })
    }

    /// The change made where the value is written, with that file if it is a part's, and the other
    /// keys that follow.
    fn everywhere(
        &self,
        change: &Change,
        tree: &Node,
        before: &Value,
    ) -> Option<(Self, Option<String>, Vec<Vec<Step>>)> {
        let (file, mut script, mut route) = home(tree, change.steps())?;
        if !matches!(change, Change::Remove { .. }) {
            follow_alias(&script, &mut route)?;
        }
        change.write(&mut script, &route)?;
        let changed = self.with(&file.name, script.text);
        let others = change.side_effects(before, &changed.meaning()?)?;
        Some((changed, Some(file.name.clone()).filter(|name| *name != self.texts[0].0), others))
    }

    /// The change made for its key, and then undone for each key that followed it.
    fn here(&self, change: &Change, before: &Value) -> Option<Self> {
        let (name, text) = &self.texts[0];
        let mut script = Script::new(text.clone())?;
        let (mut next, mut meaning) = (change.clone(), before.clone());
        for _ in 0..limits::LIST_ITEMS {
            next.write_own(&mut script, &meaning)?;
            let changed = self.with(name, script.text.clone());
            meaning = changed.meaning()?;
            let Some(other) = change.side_effects(before, &meaning)?.into_iter().next() else {
                return Some(changed);
            };
            next = match value_at(before, &other).cloned() {
                Some(value) => Change::Set { path: KeyPath(other), value },
                None => Change::Remove { path: KeyPath(other) },
            };
        }
        None
    }
}

/// The map or the list that a scalar stands for.
fn written_out(text: &str, shape: Option<&Shape>) -> Value {
    match shape {
        Some(Shape::List(_)) => json!([text]),
        Some(Shape::Record(record)) => match record.shorthand {
            Some(Shorthand::Key(key)) => json!({key: text}),
            Some(Shorthand::Name(lookup)) => lookup(text).map_or(json!({"name": text}), |row| {
                row.into_iter().map(|(key, text)| (key, catalogued(&text))).collect()
            }),
            None => Value::Null,
        },
        _ => Value::Null,
    }
}
