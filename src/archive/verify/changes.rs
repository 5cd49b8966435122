//! What one revision changed. Everything that a viewer can reach must be as it was, but for the
//! few entries that signing touches.

use std::collections::HashSet;

use lopdf::{Dictionary, Document, Object, ObjectId};

use super::walk::{Part, Walk, is_one_of};
use crate::archive::crypto::Checked;
use crate::archive::fields::{Field, LOCKED, MAX_FIELDS, PRINT};
use crate::archive::pdf::Lookup;

/// Checked on their own, or never shown on a page.
const IN_CATALOG: &[&str] = &["AcroForm", "DSS", "Extensions", "Version", "Metadata", "Perms"];
const IN_INFO: &[&str] = &["ModDate", "Producer"];
const IN_FORM: &[&str] = &["Fields", "SigFlags", "DA", "DR", "NeedAppearances"];
const IN_PAGE: &[&str] = &["Annots", "Tabs"];
const IN_FILLED_FIELD: &[&str] =
    &["V", "AP", "AS", "DA", "DR", "MK", "F", "Ff", "Lock", "M", "Rect"];
const VALIDATION_DATA: &[&str] = &["Type", "Certs", "CRLs", "OCSPs", "VRI"];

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
    let listed = new.dictionary(new_root, "AcroForm").map_or(0, |it| new.array(it, "Fields").len());
    if listed.max(new_fields.len()) > MAX_FIELDS {
        return Err(format!("has more than {MAX_FIELDS} fields"));
    }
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

impl<'a> Walk<'a> {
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
                // PDFBox empties the rectangle of a field that it signs without a picture.
                let block = self.old.rectangle(before, "Rect");
                let keeps_to_block = match self.new.rectangle(after, "Rect") {
                    Some(it) => {
                        it.area() == 0.0 || block.is_some_and(|block| it.lies_within(block))
                    }
                    None => !before.has(b"Rect") && !after.has(b"Rect"),
                };
                if flags(self.old, before) != flags(self.new, after)
                    || (is_filled && !keeps_to_block)
                {
                    return Err(Part::Fields.changed());
                }
                let free = if is_filled { IN_FILLED_FIELD } else { &[] };
                self.entries(before, after, free, Part::Fields);
            }
        }
        Ok(signed)
    }
}
