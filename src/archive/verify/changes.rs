//! What one revision changed. Everything that a viewer can reach must be as it was, but for the
//! few entries that signing touches.

use std::collections::hash_map::Entry;
use std::collections::{HashMap, HashSet};
use std::ptr;

use lopdf::{Dictionary, Document, Object, ObjectId, decode_text_string};

use crate::archive::crypto::Checked;
use crate::archive::fields::{Field, PRINT};
use crate::archive::pdf::Lookup;

/// Checked on their own, or never shown on a page.
const IN_CATALOG: &[&str] = &["AcroForm", "DSS", "Extensions", "Version", "Metadata", "Perms"];
const IN_INFO: &[&str] = &["ModDate", "Producer"];
const IN_FORM: &[&str] = &["Fields", "SigFlags", "DA", "DR", "NeedAppearances"];
const IN_PAGE: &[&str] = &["Annots", "Tabs"];
const IN_FILLED_FIELD: &[&str] = &["V", "AP", "AS", "DA", "DR", "MK", "F", "Ff", "Lock", "M"];
const VALIDATION_DATA: &[&str] = &["Type", "Certs", "CRLs", "OCSPs", "VRI"];
const LOCKED: i64 = 128;
/// Software that writes an object again may round its numbers to six digits.
const ROUNDING: f64 = 1e-5;

/// What a revision did, all of it permitted.
pub struct Step {
    pub signed: Vec<ObjectId>,
    pub added_validation_data: bool,
}

/// The error completes "a later revision ...".
pub fn compare(old: &Document, new: &Document) -> Checked<Step> {
    let (Ok(old_root), Ok(new_root)) = (old.catalog(), new.catalog()) else {
        return Err("removed the catalogue".into());
    };
    let mut walk = Walk::new(old, new);
    let (old_fields, new_fields) = (Field::all(old), Field::all(new));
    let new_widgets = walk.form(old_root, new_root, &old_fields)?;
    walk.pages(&new_widgets)?;
    let signed = walk.fields(&old_fields, &new_fields)?;
    walk.catalog(old_root, new_root);
    walk.finish()?;

    let store = new.dictionary(new_root, "DSS");
    if store.into_iter().flatten().any(|(key, _)| !is_one_of(key, VALIDATION_DATA)) {
        return Err("added something other than validation data".into());
    }
    let mut walk = Walk::new(old, new);
    walk.pending.push((old.entry(old_root, "DSS"), new.entry(new_root, "DSS"), Part::Other));
    Ok(Step { signed, added_validation_data: store.is_some() && walk.finish().is_err() })
}

/// Where a difference lies, for the message.
#[derive(Clone, Copy)]
enum Part {
    Page(usize),
    Attachments,
    Fields,
    Properties,
    Other,
}

impl Part {
    fn changed(self) -> String {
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
struct Walk<'a> {
    old: &'a Document,
    new: &'a Document,
    pending: Vec<(&'a Object, &'a Object, Part)>,
    /// For each old object that is dealt with, the new one that took its place.
    partners: HashMap<*const Object, *const Object>,
}

impl<'a> Walk<'a> {
    fn new(old: &'a Document, new: &'a Document) -> Self {
        Self { old, new, pending: Vec::new(), partners: HashMap::new() }
    }

    fn catalog(&mut self, old_root: &'a Dictionary, new_root: &'a Dictionary) {
        let (old, new) = (self.old, self.new);
        self.pair(old.entry(&old.trailer, "Root"), new.entry(&new.trailer, "Root"));
        self.entries(old_root, new_root, &[IN_CATALOG, &["AF"]].concat(), Part::Other);
        match (old.entry(&old.trailer, "Info"), new.entry(&new.trailer, "Info")) {
            (Object::Dictionary(before), Object::Dictionary(after)) => {
                self.entries(before, after, IN_INFO, Part::Properties);
            }
            (before, after) => self.pending.push((before, after, Part::Properties)),
        }
        self.pending.push((
            old.entry(old_root, "AF"),
            new.entry(new_root, "AF"),
            Part::Attachments,
        ));
    }

    /// Returns the objects of the fields that were added.
    fn form(
        &mut self,
        old_root: &'a Dictionary,
        new_root: &'a Dictionary,
        old_fields: &[Field],
    ) -> Checked<HashSet<ObjectId>> {
        let (old, new) = (self.old, self.new);
        let before = old.dictionary(old_root, "AcroForm");
        let Some(after) = new.dictionary(new_root, "AcroForm") else {
            return before.map_or(Ok(HashSet::new()), |_| Err(Part::Fields.changed()));
        };
        match before {
            Some(before) => self.entries(before, after, IN_FORM, Part::Fields),
            None if after.iter().all(|(key, _)| is_one_of(key, IN_FORM)) => {}
            None => return Err("added a form".into()),
        }
        // It would let a viewer draw the fields anew.
        if *new.entry(after, "NeedAppearances") == Object::Boolean(true) {
            return Err(Part::Fields.changed());
        }

        let earlier = before.map_or(&[][..], |before| old.array(before, "Fields"));
        let (kept, added): (Vec<_>, Vec<_>) =
            new.array(after, "Fields").iter().partition(|field| earlier.contains(field));
        if kept.len() != earlier.len() || !earlier.iter().all(|field| kept.contains(&field)) {
            return Err("removed a signature field".into());
        }
        self.pending.extend(kept.into_iter().map(|field| (field, field, Part::Fields)));

        let mut objects = HashSet::new();
        for field in added {
            let nodes = new.tree(std::slice::from_ref(field));
            let is_signature = nodes.first().is_some_and(|(_, top)| {
                let name = new.text(top, "T");
                new.name(top, "FT") == Some("Sig")
                    && old_fields.iter().all(|field| Some(&field.name) != name.as_ref())
            });
            let is_plain = |(id, node): &(Option<ObjectId>, &Dictionary)| {
                id.is_some_and(|id| !old.has_object(id))
                    && new.name(node, "FT").is_none_or(|kind| kind == "Sig")
                    && !(node.has(b"A") || node.has(b"AA"))
            };
            if !is_signature || !nodes.iter().all(is_plain) {
                return Err("added a field that is not a plain signature field".into());
            }
            let widgets = nodes.iter().filter(|(_, it)| new.name(it, "Subtype") == Some("Widget"));
            objects.extend(widgets.filter_map(|(id, _)| *id));
        }
        Ok(objects)
    }

    fn pages(&mut self, new_widgets: &HashSet<ObjectId>) -> Checked<()> {
        let (old, new) = (self.old, self.new);
        if !old.page_iter().eq(new.page_iter()) {
            return Err("added, removed or moved a page".into());
        }
        for (number, id) in old.get_pages() {
            let part = Part::Page(number as usize);
            let (before, after) = self.same_dictionary(id, part)?;
            self.entries(before, after, IN_PAGE, part);
            let is_old =
                |it: &&Object| !it.as_reference().is_ok_and(|id| new_widgets.contains(&id));
            let kept: Vec<_> = new.array(after, "Annots").iter().filter(is_old).collect();
            let earlier = old.array(before, "Annots");
            if kept.len() != earlier.len() {
                return Err(format!("added or removed an annotation on page {number}"));
            }
            self.pending.extend(earlier.iter().zip(kept).map(|(old, new)| (old, new, part)));
        }
        Ok(())
    }

    /// Returns the fields that were signed.
    fn fields(&mut self, old: &[Field], new: &[Field]) -> Checked<Vec<ObjectId>> {
        let mut signed = Vec::new();
        for field in new {
            let earlier = old.iter().find(|earlier| earlier.id == field.id);
            let is_filled =
                field.signature.is_some() && earlier.is_none_or(|it| it.signature.is_none());
            signed.extend(is_filled.then_some(field.id));
            if earlier.is_some() {
                let (before, after) = self.same_dictionary(field.id, Part::Fields)?;
                let flags = |document: &Document, field| {
                    document.integer(field, "F").unwrap_or_default() | PRINT | LOCKED
                };
                if flags(self.old, before) != flags(self.new, after) {
                    return Err(Part::Fields.changed());
                }
                let free = if is_filled { IN_FILLED_FIELD } else { &[] };
                self.entries(before, after, free, Part::Fields);
            }
        }
        Ok(signed)
    }

    /// Both versions of an object that has rules of its own, and so is left out of the walk.
    fn same_dictionary(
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

    fn pair(&mut self, old: &Object, new: &Object) {
        self.partners.insert(old, new);
    }

    fn entries(&mut self, old: &'a Dictionary, new: &'a Dictionary, free: &[&str], part: Part) {
        let added = new.iter().filter(|(key, _)| !old.has(key));
        for (key, _) in old.iter().chain(added).filter(|(key, _)| !is_one_of(key, free)) {
            let [before, after] = [old, new].map(|side| side.get(key).unwrap_or(&Object::Null));
            let part = if key == b"EmbeddedFiles" { Part::Attachments } else { part };
            self.pending.push((before, after, part));
        }
    }

    fn finish(mut self) -> Checked<()> {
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

fn is_one_of(key: &[u8], names: &[&str]) -> bool {
    names.iter().any(|name| name.as_bytes() == key)
}
