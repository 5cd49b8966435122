//! One change to a project, as it alters the meaning and as it alters the text.

use serde::Deserialize;
use serde_json::Value;

use super::data::{self, differences};
use super::path::{KeyPath, Step, value_at};
use super::splice::Script;
use crate::project::FROM;

#[derive(Clone, Debug, Deserialize)]
#[serde(tag = "do", rename_all = "snake_case", deny_unknown_fields)]
pub enum Change {
    /// The index after a list's last adds an item.
    Set {
        path: KeyPath,
        value: Value,
    },
    Remove {
        path: KeyPath,
    },
    /// Lets an item of the list at the path change places with the next.
    Swap {
        path: KeyPath,
        index: usize,
    },
    /// Adds a copy of an item to the end of the list at the path.
    Copy {
        path: KeyPath,
        index: usize,
    },
}

impl Change {
    pub(super) fn steps(&self) -> &[Step] {
        let (Self::Set { path, .. }
        | Self::Remove { path }
        | Self::Swap { path, .. }
        | Self::Copy { path, .. }) = self;
        &path.0
    }

    /// All that it may alter lies at or below this path.
    fn target(&self, before: &Value) -> &[Step] {
        let steps = self.steps();
        match (self, steps) {
            (Self::Remove { .. }, [list @ .., Step::Index(_)]) => list,
            (Self::Set { .. }, [list @ .., Step::Index(_)])
                if value_at(before, steps).is_none() =>
            {
                list
            }
            _ => steps,
        }
    }

    pub(super) fn apply(&self, meaning: &mut Value) -> Option<()> {
        match (self, self.steps()) {
            (Self::Set { value, .. }, steps) => data::set(meaning, steps, value.clone())?,
            (Self::Swap { index, .. }, steps) => {
                let items = data::value_mut(meaning, steps)?.as_array_mut()?;
                items.get_mut(*index..)?.get_mut(..2)?.reverse();
            }
            (Self::Remove { .. }, [above @ .., last]) => {
                match (data::value_mut(meaning, above)?, last) {
                    (Value::Object(map), Step::Key(key)) => drop(map.shift_remove(key)),
                    (Value::Array(items), Step::Index(at)) if *at < items.len() => {
                        drop(items.remove(*at))
                    }
                    _ => return None,
                }
            }
            _ => return None,
        }
        Some(())
    }

    pub(super) fn write(&self, script: &mut Script, route: &[Step]) -> Option<()> {
        match self {
            Self::Set { value, .. } => script.put(route, value),
            Self::Remove { .. } => script.prune(route),
            Self::Swap { index, .. } => script.swap(route, *index),
            Self::Copy { .. } => None,
        }
    }

    pub(super) fn write_own(&self, script: &mut Script, meaning: &Value) -> Option<()> {
        let steps = self.steps();
        let (last, above) = steps.split_last()?;
        script.make_own(if matches!(self, Self::Swap { .. }) { steps } else { above }, meaning)?;
        match (self, last) {
            (Self::Remove { .. }, Step::Key(key)) if script.root.at(steps).is_none() => {
                script.disinherit(above, key, meaning)
            }
            _ => self.write(script, steps),
        }
    }

    /// The other keys that have changed. None if the change itself did not come about.
    pub(super) fn side_effects(&self, before: &Value, after: &Value) -> Option<Vec<Vec<Step>>> {
        let (target, mut expected) = (self.target(before), before.clone());
        self.apply(&mut expected)?;
        // A key that is removed may uncover that of a part, and a new part brings keys of its own.
        let is_foreseeable = match self {
            Self::Remove { path } => target != path.0,
            Self::Set { value, .. } => !names_a_part(value),
            _ => true,
        };
        if is_foreseeable && value_at(&expected, target) != value_at(after, target) {
            return None;
        }
        let is_apart = |other: &Vec<Step>| !other.starts_with(target) && !target.starts_with(other);
        Some(differences(before, after).into_iter().filter(is_apart).collect())
    }
}

fn names_a_part(value: &Value) -> bool {
    match value {
        Value::Array(items) => items.iter().any(names_a_part),
        Value::Object(map) => map.contains_key(FROM) || map.values().any(names_a_part),
        _ => false,
    }
}
