//! A firm's parts: `from: file#entry` gives a group the keys of an entry in another file.
//!
//! They are put into the tree before it is read. Every node keeps its place, so an error in a part
//! points into the part's file.

mod shelf;

use std::sync::Arc;

pub use self::shelf::Shelf;
use self::shelf::{Part, rebased};
use super::shape::Shape;
use super::yaml::{Content, Entry, Node};
use super::{Origin, Source, limits};
use crate::diagnostic::Diagnostic;

/// The key that names a part.
pub const FROM: &str = "from";

/// A tree with its parts put in.
pub struct Assembly {
    pub tree: Arc<Node>,
    /// The path of each group that names a part, with the part as the project file would name it.
    pub links: Vec<(String, String)>,
    /// Each with the group that is left without its part.
    pub failures: Vec<(Origin, Diagnostic)>,
}

pub fn assemble(tree: &Arc<Node>, shape: &Shape, shelf: &mut Shelf) -> Assembly {
    let (links, failures) = (Vec::new(), Vec::new());
    if !names_a_part(tree) {
        return Assembly { tree: tree.clone(), links, failures };
    }
    let mut fitter = Fitter { shelf, open: Vec::new(), values: 0, bytes: 0, links, failures };
    let tree = fitter.fit(tree, shape, "");
    Assembly { tree, links: fitter.links, failures: fitter.failures }
}

fn names_a_part(node: &Node) -> bool {
    match &node.content {
        Content::List(items) => items.iter().any(|item| names_a_part(item)),
        Content::Map(all) => all.iter().any(|it| &*it.key == FROM || names_a_part(&it.value)),
        _ => false,
    }
}

struct Fitter<'s, 'f, 'a> {
    shelf: &'s mut Shelf<'f, 'a>,
    /// The parts that are being put in, the outermost first.
    open: Vec<String>,
    /// How much has been fitted so far.
    values: usize,
    bytes: usize,
    links: Vec<(String, String)>,
    failures: Vec<(Origin, Diagnostic)>,
}

impl Fitter<'_, '_, '_> {
    fn fit(&mut self, node: &Arc<Node>, shape: &Shape, path: &str) -> Arc<Node> {
        let depth = self.open.len();
        let node = if shape.has_key(FROM) { node.clone() } else { self.with_part(node, path) };
        self.values += 1;
        self.bytes += node.scalar().map_or(0, str::len);
        let content = match (shape, &node.content) {
            _ if self.is_too_large(&node) => None,
            (Shape::Record(record), Content::Map(entries)) => {
                let fit = |entry: &Entry| {
                    let Some(key) = record.key(&entry.key) else { return entry.clone() };
                    let below = [path, key.name].join(if path.is_empty() { "" } else { "." });
                    Entry { value: self.fit(&entry.value, &(key.shape)(), &below), ..entry.clone() }
                };
                Some(Content::Map(entries.iter().map(fit).collect()))
            }
            (Shape::List(shape), Content::List(items)) => {
                let fit = |(index, item)| self.fit(item, shape, &format!("{path}[{index}]"));
                Some(Content::List(items.iter().enumerate().map(fit).collect()))
            }
            // A word such as `pawo` names a built-in table, and no file.
            (_, Content::Scalar(text)) if shape.is_path() && !text.eq_ignore_ascii_case("pawo") => {
                self.shelf.path_of(&node.place).map(|file| Content::Scalar(rebased(file, text)))
            }
            _ => None,
        };
        self.open.truncate(depth);
        match content {
            Some(content) => Arc::new(Node { content, place: node.place.clone() }),
            None => node,
        }
    }

    /// A map with the keys of its part behind its own. Anything else stays as it is.
    fn with_part(&mut self, node: &Arc<Node>, path: &str) -> Arc<Node> {
        let (links, own): (Vec<_>, Vec<_>) =
            node.entries().iter().cloned().partition(|entry| &*entry.key == FROM);
        let Some(link) = links.first() else { return node.clone() };
        let place = if link.value.is_empty() { &link.key_place } else { &link.value.place };
        let origin = Origin { path: path.into(), place: place.clone(), source: Source::File };
        let mut entries = own;
        match self.open_part(link, path) {
            Ok(part) if matches!(part.content, Content::Map(_)) => {
                let is_replaced = |it: &Entry| entries.iter().any(|own| own.key == it.key);
                let taken: Vec<_> = part.entries().iter().filter(|it| !is_replaced(it)).collect();
                entries.extend(taken.into_iter().cloned());
            }
            Ok(part) if entries.is_empty() => return part,
            Ok(_) => {
                let error = Diagnostic::error("this part has no keys that others could replace");
                self.failures.push((origin, error.hint("remove the keys beside `from`")));
            }
            Err(error) => self.failures.push((origin, error)),
        }
        Arc::new(Node { content: Content::Map(entries), place: node.place.clone() })
    }

    fn open_part(&mut self, link: &Entry, path: &str) -> Result<Arc<Node>, Diagnostic> {
        let Part { name, node } = self.shelf.find(&link.value)?;
        if let Some(first) = self.open.iter().position(|open| *open == name) {
            let circle = [&self.open[first..], &[name]].concat().join(" → ");
            let error = Diagnostic::error(format!("these parts form a loop: {circle}"));
            return Err(error.hint("remove one `from`, and write those keys out"));
        }
        if self.open.len() >= limits::NESTING {
            let message = format!("parts build on each other more than {} deep", limits::NESTING);
            return Err(
                Diagnostic::error(message).hint("remove one `from`, and write those keys out")
            );
        }
        if self.links.last().is_none_or(|(linked, _)| linked != path) {
            self.links.push((path.to_owned(), name.clone()));
        }
        self.open.push(name);
        Ok(self.with_part(&node, path))
    }

    /// Parts inside parts can multiply, as aliases can.
    fn is_too_large(&mut self, node: &Node) -> bool {
        let is_too_large = self.values > limits::VALUES || self.bytes > limits::TEXT_BYTES;
        if is_too_large && self.failures.iter().all(|(origin, _)| !origin.path.is_empty()) {
            let (values, text) = (limits::VALUES, limits::megabytes(limits::TEXT_BYTES));
            let error = Diagnostic::error(format!(
                "with its parts written out, the project holds more than {values} values or {text}"
            ));
            let origin =
                Origin { path: "".into(), place: node.place.clone(), source: Source::File };
            self.failures.insert(0, (origin, error.hint("split the project")));
        }
        is_too_large
    }
}
