//! Looking values up in a PDF that may be of any shape.

use std::collections::HashSet;

use lopdf::{Dictionary, Document, Object, ObjectId};

use super::Rectangle;

/// Follows references, and treats what is missing or of another type as absent.
pub trait Lookup {
    fn resolve<'a>(&'a self, object: &'a Object) -> &'a Object;

    fn entry<'a>(&'a self, owner: &'a Dictionary, key: &str) -> &'a Object {
        owner.get(key.as_bytes()).map_or(&Object::Null, |value| self.resolve(value))
    }

    fn dictionary<'a>(&'a self, owner: &'a Dictionary, key: &str) -> Option<&'a Dictionary> {
        self.entry(owner, key).as_dict().ok()
    }

    fn array<'a>(&'a self, owner: &'a Dictionary, key: &str) -> &'a [Object] {
        self.entry(owner, key).as_array().map_or(&[], Vec::as_slice)
    }

    fn name<'a>(&'a self, owner: &'a Dictionary, key: &str) -> Option<&'a str> {
        str::from_utf8(self.entry(owner, key).as_name().ok()?).ok()
    }

    fn integer(&self, owner: &Dictionary, key: &str) -> Option<i64> {
        self.entry(owner, key).as_i64().ok()
    }

    fn text(&self, owner: &Dictionary, key: &str) -> Option<String> {
        lopdf::decode_text_string(self.entry(owner, key)).ok()
    }

    fn rectangle(&self, owner: &Dictionary, key: &str) -> Option<Rectangle> {
        let [x1, y1, x2, y2] = self.array(owner, key) else { return None };
        let number = |edge| self.resolve(edge).as_float_f64().ok().filter(|it| it.is_finite());
        Some(Rectangle::new([number(x1)?, number(y1)?, number(x2)?, number(y2)?]))
    }

    /// The dictionaries at and below `roots` by their `Kids`, in order and each once.
    fn tree<'a>(&'a self, roots: &'a [Object]) -> Vec<(Option<ObjectId>, &'a Dictionary)> {
        let mut pending: Vec<&Object> = roots.iter().rev().collect();
        let mut seen = HashSet::new();
        let mut nodes = Vec::new();
        while let Some(object) = pending.pop() {
            if let Ok(node) = self.resolve(object).as_dict()
                && seen.insert(std::ptr::from_ref(node))
            {
                pending.extend(self.array(node, "Kids").iter().rev());
                nodes.push((object.as_reference().ok(), node));
            }
        }
        nodes
    }
}

impl Lookup for Document {
    fn resolve<'a>(&'a self, object: &'a Object) -> &'a Object {
        self.dereference(object).map_or(&Object::Null, |(_, object)| object)
    }
}
