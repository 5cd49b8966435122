//! An update that changes the objects of a loaded PDF, wherever other software has put them.

use lopdf::{Dictionary, Document, Object, ObjectId};

use super::Update;

pub struct Edit<'a> {
    pub document: &'a Document,
    pub update: Update,
}

impl<'a> Edit<'a> {
    pub fn of(document: &'a Document) -> Self {
        Self { document, update: Update::of(document) }
    }

    /// Changes a dictionary, and writes it again only if it then differs.
    pub fn change(
        &mut self,
        id: ObjectId,
        change: impl FnOnce(&mut Self, &mut Dictionary) -> Option<()>,
    ) -> Option<()> {
        let before = self.update.dictionary(id);
        let before = before.or_else(|| self.document.get_dictionary(id).ok().cloned())?;
        let mut after = before.clone();
        change(self, &mut after)?;
        if after != before {
            self.update.set(id, after);
        }
        Some(())
    }

    /// Changes a dictionary of the catalogue, which is made if there is none.
    pub fn change_in_catalog(
        &mut self,
        key: &str,
        change: impl FnOnce(&mut Self, &mut Dictionary) -> Option<()>,
    ) -> Option<()> {
        let root = self.document.trailer.get(b"Root").ok()?.as_reference().ok()?;
        self.change(root, |edit, catalog| match catalog.get_mut(key.as_bytes()) {
            Ok(Object::Reference(id)) => edit.change(*id, change),
            Ok(Object::Dictionary(direct)) => change(edit, direct),
            _ => {
                let id = edit.update.add(Dictionary::new());
                catalog.set(key, id);
                edit.change(id, change)
            }
        })
    }

    /// Lengthens an array, which is made if there is none.
    pub fn extend(&mut self, owner: &mut Dictionary, key: &str, ids: &[ObjectId]) -> Option<()> {
        let members = ids.iter().copied().map(Object::from);
        match owner.get_mut(key.as_bytes()) {
            _ if ids.is_empty() => {}
            Ok(Object::Reference(id)) => {
                let earlier = self.document.get_object(*id).ok()?.as_array().ok()?;
                self.update.set(*id, earlier.iter().cloned().chain(members).collect::<Vec<_>>());
            }
            Ok(Object::Array(direct)) => direct.extend(members),
            _ => owner.set(key, members.collect::<Vec<_>>()),
        }
        Some(())
    }
}
