//! YAML as a tree that keeps each scalar's spelling and place.

mod edit;
mod parse;
mod syntax;

use std::sync::Arc;

pub use self::{edit::change, parse::parse};
use super::encoding;
use crate::diagnostic::{Diagnostic, Place, SourceText};

/// The tree of a file in any encoding, with what was found that did not stop its reading.
pub fn parse_file(name: &str, bytes: &[u8]) -> Result<(Arc<Node>, Vec<Diagnostic>), Diagnostic> {
    let decoded = encoding::decode(name, bytes)?;
    let source = SourceText { name: name.into(), text: encoding::plain_spaces(&decoded.text) };
    let (tree, errors) = parse(&Arc::new(source))?;
    Ok((tree, decoded.warning.into_iter().chain(errors).collect()))
}

#[derive(Clone, Debug)]
pub struct Node {
    pub content: Content,
    pub place: Place,
}

/// An alias shares the node of its anchor, and `<<` is already merged.
#[derive(Clone, Debug)]
pub enum Content {
    /// Nothing, `~` or `null`.
    Empty,
    Scalar(String),
    List(Vec<Arc<Node>>),
    Map(Vec<Entry>),
}

#[derive(Clone, Debug)]
pub struct Entry {
    pub key: Arc<str>,
    pub key_place: Place,
    pub value: Arc<Node>,
}

impl Node {
    pub fn scalar(&self) -> Option<&str> {
        match &self.content {
            Content::Scalar(text) => Some(text),
            _ => None,
        }
    }

    /// The entries of a map; none for anything else.
    pub fn entries(&self) -> &[Entry] {
        match &self.content {
            Content::Map(entries) => entries,
            _ => &[],
        }
    }

    pub fn is_empty(&self) -> bool {
        matches!(self.content, Content::Empty)
    }

    /// The source text that follows the node.
    pub fn followed_by(&self) -> &str {
        self.place.file.text.get(self.place.span.end..).unwrap_or_default()
    }
}

impl Entry {
    /// Whether no colon follows the key, as when a comma has cut a text inside braces.
    pub fn is_fragment(&self) -> bool {
        let after = self.key_place.file.text.get(self.key_place.span.end..).unwrap_or_default();
        self.value.is_empty() && !after.trim_start().starts_with(':')
    }
}
