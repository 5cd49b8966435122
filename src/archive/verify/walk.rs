//! Comparing the objects of two revisions.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::ptr;

use lopdf::{Dictionary, Document, Object, ObjectId, decode_text_string};

use crate::archive::crypto::Checked;
use crate::archive::pdf::Lookup;

/// Software that writes an object again may round its numbers to six digits.
const ROUNDING: f64 = 1e-5;

/// Where a difference lies, for the message.
#[derive(Clone, Copy)]
pub enum Part {
    Page(usize),
    Attachments,
    Fields,
    Properties,
    Other,
}

impl Part {
    pub fn changed(self) -> String {
        match self {
            Self::Page(number) => format!("changed page {number}"),
            Self::Attachments => "changed the attachments".into(),
            Self::Fields => "changed a signature or its field".into(),
            Self::Properties => "changed the document's properties".into(),
            Self::Other => "changed the document's structure".into(),
        }
    }
}

/// Compares by following references, not by object number: an object that signing may change
/// gains no freedom in another place that uses it too.
pub struct Walk<'a> {
    pub old: &'a Document,
    pub new: &'a Document,
    pub pending: Vec<(&'a Object, &'a Object, Part)>,
    /// For each old object that is dealt with, the new one that took its place.
    partners: HashMap<*const Object, *const Object>,
}

impl<'a> Walk<'a> {
    pub fn new(old: &'a Document, new: &'a Document) -> Self {
        Self { old, new, pending: Vec::new(), partners: HashMap::new() }
    }

    /// Both versions of an object that has rules of its own, and so is left out of the walk.
    pub fn same_dictionary(
        &mut self,
        id: ObjectId,
        part: Part,
    ) -> Checked<(&'a Dictionary, &'a Dictionary)> {
        match (self.old.get_object(id), self.new.get_object(id)) {
            (Ok(old @ Object::Dictionary(before)), Ok(new @ Object::Dictionary(after))) => {
                self.pair(old, new);
                Ok((before, after))
            }
            _ => Err(part.changed()),
        }
    }

    pub fn pair(&mut self, old: &Object, new: &Object) {
        self.partners.insert(old, new);
    }

    pub fn entries(&mut self, old: &'a Dictionary, new: &'a Dictionary, free: &[&str], part: Part) {
        let added = new.iter().filter(|(key, _)| !old.has(key));
        for (key, _) in old.iter().chain(added).filter(|(key, _)| !is_one_of(key, free)) {
            let [before, after] = [old, new].map(|side| side.get(key).unwrap_or(&Object::Null));
            let part = if key == b"EmbeddedFiles" { Part::Attachments } else { part };
            self.pending.push((before, after, part));
        }
    }

    pub fn finish(mut self) -> Checked<()> {
        while let Some((link, new, part)) = self.pending.pop() {
            let (old, new) = (self.old.resolve(link), self.new.resolve(new));
            let has_members =
                matches!(old, Object::Array(_) | Object::Dictionary(_) | Object::Stream(_));
            if has_members && !ptr::eq(link, old) {
                match self.partners.entry(old) {
                    Entry::Occupied(partner) if ptr::eq(*partner.get(), new) => continue,
                    Entry::Occupied(_) => return Err(part.changed()),
                    Entry::Vacant(partner) => partner.insert(new),
                };
            }
            if !self.is_alike(old, new, part) {
                return Err(part.changed());
            }
        }
        Ok(())
    }

    /// Compares the objects themselves and queues their members.
    fn is_alike(&mut self, old: &'a Object, new: &'a Object, part: Part) -> bool {
        match (old, new) {
            (Object::Array(old), Object::Array(new)) => {
                self.pending.extend(old.iter().zip(new).map(|(old, new)| (old, new, part)));
                old.len() == new.len()
            }
            (Object::Dictionary(old), Object::Dictionary(new)) => {
                self.entries(old, new, &[], part);
                true
            }
            (Object::Stream(old), Object::Stream(new)) => {
                self.entries(&old.dict, &new.dict, &[], part);
                old.content == new.content
            }
            (Object::String(before, _), Object::String(after, _)) => {
                before == after
                    || (matches!(part, Part::Properties | Part::Fields) && is_same_text(old, new))
            }
            (Object::Real(_), _) | (_, Object::Real(_)) => {
                let numbers = old.as_float_f64().ok().zip(new.as_float_f64().ok());
                numbers.is_some_and(|(old, new)| (old - new).abs() <= ROUNDING * old.abs())
            }
            _ => old == new,
        }
    }
}

/// Software that writes a text again may choose the other of PDF's two encodings.
fn is_same_text(old: &Object, new: &Object) -> bool {
    let is_unicode = |text: &Object| text.as_str().is_ok_and(|it| it.starts_with(b"\xfe\xff"));
    let texts = decode_text_string(old).ok().zip(decode_text_string(new).ok());
    is_unicode(old) != is_unicode(new) && texts.is_some_and(|(old, new)| old == new)
}

pub fn is_one_of(key: &[u8], names: &[&str]) -> bool {
    names.iter().any(|name| name.as_bytes() == key)
}
