//! The tree to the typed model.
//!
//! Reading never stops at an error. A value that cannot be read is reported and given a stand-in,
//! and whatever would only follow from that error is kept quiet.

mod assets;
mod date;
mod life_table;
mod quantity;
mod record;
mod scalar;
mod text;
mod unit;
mod unknown;

use std::sync::Arc;

pub use self::assets::{Files, read_limited};
pub use self::scalar::{Choice, Respell, Scalar};
use super::rule::Rule;
use super::shape::Shape;
use super::value::last_key;
use super::yaml::{Content, Node};
use super::{Input, InputValue, Origin, Source, limits, outside};
use crate::diagnostic::{Diagnostic, Place};

/// A type that a key can have.
pub trait Read: Sized {
    /// False if the type has a way of being absent.
    const NEEDS_VALUE: bool;

    fn shape() -> Shape;

    fn read(reader: &mut Reader, slot: Slot, rule: &Rule) -> Self;
}

/// A key's position in the project, with what is written there.
pub struct Slot {
    node: Option<Arc<Node>>,
    origin: Origin,
    /// The path of the topmost key above this one that is left out as well.
    absent_above: Option<Arc<str>>,
}

impl Slot {
    pub fn root(node: Arc<Node>) -> Self {
        Self::written(String::new(), node.place.clone(), node, Source::File)
    }

    /// A scalar is pointed at itself; a map, a list or a gap by its key.
    fn written(path: String, key_place: Place, node: Arc<Node>, source: Source) -> Self {
        let place = if node.scalar().is_some() { node.place.clone() } else { key_place };
        Self {
            node: Some(node),
            origin: Origin { path: path.into(), place, source },
            absent_above: None,
        }
    }

    fn name(&self) -> &str {
        self.origin.name()
    }

    /// Whether a value such as `#1f4e79` follows the key.
    fn is_commented_out(&self) -> bool {
        let Place { file, span } = &self.origin.place;
        let comment = file.text.get(span.end..).and_then(|after| after.strip_prefix(": #"));
        comment.is_some_and(|comment| comment.starts_with(char::is_alphanumeric))
    }

    /// The line as it should be written, for a hint.
    fn line_with(&self, value: &str) -> String {
        if self.origin.path.ends_with(']') {
            format!("`{value}`")
        } else {
            format!("`{}: {value}`", self.name())
        }
    }
}

/// Whether a key is the other one or lies below it.
fn is_within(key: &str, above: &str) -> bool {
    above.is_empty()
        || key
            .strip_prefix(above)
            .is_some_and(|rest| rest.is_empty() || rest.starts_with(['.', '[']))
}

pub struct Reader<'a> {
    pub files: Files<'a>,
    pub diagnostics: Vec<Diagnostic>,
    pub inputs: Vec<Input>,
    /// The keys that hold a stand-in, each with the place that its origin has.
    failed: Vec<(Arc<str>, Place)>,
}

impl<'a> Reader<'a> {
    pub fn new(files: Files<'a>) -> Self {
        Self { files, diagnostics: Vec::new(), inputs: Vec::new(), failed: Vec::new() }
    }

    /// Whether a finding about the model may be due to a stand-in.
    pub fn explains(&self, finding: &Diagnostic) -> bool {
        let key = finding.key.as_deref().unwrap_or_default();
        self.failed.iter().any(|(failed, place)| {
            is_within(key, failed) || is_within(failed, key) || finding.places.contains(place)
        })
    }

    /// Whether a further error at this key would tell nothing new, or be one too many.
    fn is_settled(&self, path: &str) -> bool {
        self.failed.len() > 10 * limits::ERRORS
            || self.failed.iter().any(|(failed, _)| is_within(path, failed))
    }

    pub fn fail(&mut self, origin: &Origin, error: Diagnostic) {
        if !self.is_settled(&origin.path) {
            self.failed.push((origin.path.clone(), origin.place.clone()));
            self.diagnostics.push(if error.places.is_empty() {
                origin.locate(error)
            } else {
                error
            });
        }
    }

    /// Reports a value that cannot be read or, if it names a design outside the method, that design.
    fn reject(&mut self, slot: &Slot, error: Diagnostic) {
        let refusal =
            slot.node.as_ref().and_then(|node| outside::recognise(&slot.origin.path, node));
        self.fail(&slot.origin, refusal.unwrap_or(error));
    }

    /// Warns where YAML takes the end of a text such as `Lift #2` for a comment.
    fn mind_comment(&mut self, slot: &Slot) {
        let Some(node) = &slot.node else { return };
        let is_quoted = node
            .place
            .file
            .text
            .get(node.place.span.clone())
            .is_some_and(|text| text.starts_with(['"', '\'']));
        if !is_quoted && matches!(node.followed_by().as_bytes(), [b' ', b'#', b'0'..=b'9', ..]) {
            let warning = slot.origin.warning("this text ends at the `#`, which starts a comment");
            self.diagnostics.push(warning.hint("put the whole text in quotes to keep the rest"));
        }
    }

    fn note(&mut self, origin: &Origin, value: InputValue) {
        self.inputs.push(Input { origin: origin.clone(), value });
    }

    /// The text of a key that must hold one value. `example` shows such a value.
    fn scalar<'s>(&mut self, slot: &'s Slot, example: impl Fn() -> String) -> Option<&'s str> {
        let name = slot.name();
        let write = || format!("write it as in {}", slot.line_with(&example()));
        let error = match slot.node.as_ref().map(|node| &node.content) {
            Some(Content::Scalar(text)) if !text.trim().is_empty() => {
                self.mind_comment(slot);
                return Some(text.trim());
            }
            Some(Content::Empty) if slot.is_commented_out() => {
                Diagnostic::error(format!("`{name}` has no value, since `#` starts a comment"))
                    .hint("put the value in quotes")
            }
            Some(Content::Scalar(_) | Content::Empty) => {
                Diagnostic::error(format!("`{name}` has no value"))
                    .hint(format!("{}, or remove the key", write()))
            }
            Some(Content::List(_)) => {
                Diagnostic::error(format!("`{name}` takes one value, not a list")).hint(write())
            }
            Some(Content::Map(_)) => {
                Diagnostic::error(format!("`{name}` takes one value, not keys of its own"))
                    .hint(write())
            }
            None => {
                let path = slot.absent_above.as_ref().unwrap_or(&slot.origin.path);
                let line = slot.line_with(&example());
                let hint = match slot.absent_above {
                    Some(_) => format!("add it, with keys such as {line}"),
                    None => format!("add it, as in {line}"),
                };
                let error = Diagnostic::error(format!("the key `{}` is missing", last_key(path)));
                self.fail(&Origin { path: path.clone(), ..slot.origin.clone() }, error.hint(hint));
                return None;
            }
        };
        self.reject(slot, error);
        None
    }
}

impl<T: Read> Read for Option<T> {
    const NEEDS_VALUE: bool = false;

    fn shape() -> Shape {
        T::shape()
    }

    fn read(reader: &mut Reader, slot: Slot, rule: &Rule) -> Self {
        // An empty `safety_gear:` could mean that there is one or that there is none.
        if slot.node.as_ref()?.is_empty() {
            let fill = match T::shape() {
                Shape::List(_) => {
                    format!("list its items, write {} for none", slot.line_with("[]"))
                }
                Shape::Record(_) => "fill it in".into(),
                _ => return Some(T::read(reader, slot, rule)),
            };
            let error = Diagnostic::error(format!("`{}` has no value", slot.name()));
            reader.fail(&slot.origin, error.hint(format!("{fill}, or remove the key")));
        }
        Some(T::read(reader, slot, rule))
    }
}

impl<T: Read> Read for Vec<T> {
    const NEEDS_VALUE: bool = false;

    fn shape() -> Shape {
        Shape::List(Box::new(T::shape()))
    }

    fn read(reader: &mut Reader, slot: Slot, rule: &Rule) -> Self {
        let Some(node) = slot.node.as_ref().filter(|node| !node.is_empty()) else {
            return Vec::new();
        };
        let name = slot.name();
        let most = if &*slot.origin.path == "lifts" { limits::LIFTS } else { limits::LIST_ITEMS };
        let items = match &node.content {
            Content::List(items) if items.len() > most => {
                let message =
                    format!("`{name}` has {} items, and the limit is {most}", items.len());
                Err(Diagnostic::error(message).hint("split the project"))
            }
            Content::List(items) => Ok(&items[..]),
            Content::Scalar(text)
                if !text.contains([',', ';']) && !matches!(T::shape(), Shape::Record(_)) =>
            {
                Ok(std::slice::from_ref(node))
            }
            _ => Err(Diagnostic::error(format!("`{name}` takes a list")).hint(format!(
                "start each item on a line of its own with `- `, or write `{name}: [first, second]`"
            ))),
        };
        let items = items.unwrap_or_else(|error| {
            reader.fail(&slot.origin, error);
            &[]
        });
        let read = |(index, item): (usize, &Arc<Node>)| {
            let path = format!("{}[{index}]", slot.origin.path);
            let place = if item.is_empty() { &slot.origin.place } else { &item.place };
            T::read(
                reader,
                Slot::written(path, place.clone(), item.clone(), slot.origin.source),
                rule,
            )
        };
        items.iter().enumerate().map(read).collect()
    }
}
