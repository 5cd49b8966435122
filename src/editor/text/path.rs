//! The path of a key, as in `lifts[0].car.mass`.

use std::fmt;

use serde::Deserialize;
use serde_json::Value;

use crate::project::limits;
use crate::project::shape::Shape;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step {
    Key(String),
    Index(usize),
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
pub struct KeyPath(pub Vec<Step>);

impl TryFrom<String> for KeyPath {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let step = |piece: &str| match piece.strip_suffix(']') {
            Some(index) => index.parse().ok().map(Step::Index),
            None => (!piece.is_empty()).then(|| Step::Key(piece.to_owned())),
        };
        let steps: Option<Vec<_>> = text.split(['.', '[']).map(step).collect();
        let steps = steps.filter(|steps| steps.len() <= limits::NESTING);
        steps.map(Self).ok_or_else(|| "this is not the path of a key".into())
    }
}

impl fmt::Display for KeyPath {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.0.iter().enumerate().try_for_each(|(depth, step)| match step {
            Step::Key(key) if depth == 0 => write!(out, "{key}"),
            Step::Key(key) => write!(out, ".{key}"),
            Step::Index(index) => write!(out, "[{index}]"),
        })
    }
}

impl Step {
    pub fn of<'v>(&self, value: &'v Value) -> Option<&'v Value> {
        match self {
            Self::Key(key) => value.get(key),
            Self::Index(index) => value.get(index),
        }
    }
}

pub fn value_at<'v>(root: &'v Value, steps: &[Step]) -> Option<&'v Value> {
    steps.iter().try_fold(root, |value, step| step.of(value))
}

/// What the model declares at a path.
pub fn shape_at(steps: &[Step]) -> Option<Shape> {
    steps.iter().try_fold(Shape::of_project(), |shape, step| match (shape, step) {
        (Shape::Record(record), Step::Key(key)) => record.key(key).map(|key| (key.shape)()),
        (Shape::List(item), Step::Index(_)) => Some(*item),
        _ => None,
    })
}

impl KeyPath {
    pub fn shape(&self) -> Option<Shape> {
        shape_at(&self.0)
    }
}
