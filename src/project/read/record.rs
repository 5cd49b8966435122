//! Reading a map of declared keys.

use std::sync::Arc;

use super::{Read, Reader, Slot};
use crate::diagnostic::{Diagnostic, listed};
use crate::project::shape::{Key, Lookup, Record, Shorthand};
use crate::project::yaml::{Content, Entry, Node};
use crate::project::{Origin, Source, outside};

/// A map whose keys are being read, in the order of their declaration.
pub struct Keys {
    slot: Slot,
    unread: &'static [Key],
    /// The source of the values that are there.
    source: Source,
}

impl Keys {
    pub fn read_next<T: Read>(&mut self, reader: &mut Reader) -> T {
        let key = &self.unread[0];
        self.unread = &self.unread[1..];
        let Slot { node, origin, absent_above } = &self.slot;
        let path = origin.key(key.name);
        let entry =
            node.iter().flat_map(|node| node.entries()).find(|entry| &*entry.key == key.name);
        let slot = match entry {
            Some(entry) => {
                Slot::written(path, entry.key_place.clone(), entry.value.clone(), self.source)
            }
            None => Slot {
                node: None,
                origin: Origin {
                    path: path.into(),
                    place: origin.place.clone(),
                    source: Source::Absent,
                },
                absent_above: absent_above
                    .clone()
                    .or_else(|| node.is_none().then(|| origin.path.clone())),
            },
        };
        T::read(reader, slot, &(key.rule)())
    }

    pub fn origin(self) -> Origin {
        self.slot.origin
    }
}

impl Reader<'_> {
    /// Starts on a map: writes out its shorthand, and reports the keys that it must not have.
    pub fn open(&mut self, slot: Slot, record: &'static Record) -> Keys {
        let mut keys = Keys { source: slot.origin.source, slot, unread: record.keys };
        let Some(node) = keys.slot.node.clone() else { return keys };
        let named = match node.entries() {
            [only] if &*only.key == "name" => only.value.scalar(),
            _ => node.scalar(),
        };
        match (&node.content, record.shorthand, named) {
            (_, Some(Shorthand::Name(lookup)), Some(name)) => self.look_up(&mut keys, lookup, name),
            (Content::Scalar(text), Some(Shorthand::Key(key)), _) => {
                keys.slot.node = Some(map_of(vec![(key, text.clone())], &keys.slot.origin));
            }
            (Content::Empty, ..) => keys.slot.origin.source = Source::Absent,
            (Content::Map(entries), ..) => {
                let is_known =
                    |entry: &&Entry| record.keys.iter().any(|key| key.name == &*entry.key);
                for entry in entries.iter().filter(|entry| !is_known(entry)) {
                    self.unknown_key(&keys.slot, record, entry);
                }
            }
            _ => {
                let error =
                    outside::recognise(&keys.slot.origin.path, &node).unwrap_or_else(|| {
                        let names = listed(record.keys.iter().map(|key| key.name), "and");
                        let (what, hint) = match node.content {
                            Content::List(_) => ("a list", "remove the `- ` or the `[ ]`".into()),
                            _ => ("a single value", format!("its keys are {names}")),
                        };
                        Diagnostic::error(format!(
                            "`{}` takes keys with values, not {what}",
                            keys.slot.name()
                        ))
                        .hint(hint)
                    });
                self.fail(&keys.slot.origin, error);
            }
        }
        keys
    }

    fn look_up(&mut self, keys: &mut Keys, lookup: Lookup, name: &str) {
        match lookup(name) {
            Ok(row) => {
                keys.slot.node = Some(map_of(row, &keys.slot.origin));
                keys.source = Source::Catalogue;
            }
            Err(error) => self.fail(&keys.slot.origin, error),
        }
    }
}

/// The map that a shorthand stands for. All of it lies at the shorthand's place.
fn map_of(values: Vec<(&str, String)>, origin: &Origin) -> Arc<Node> {
    let node = |content| Arc::new(Node { content, place: origin.place.clone() });
    let entry = |(key, text): (&str, String)| Entry {
        key: key.into(),
        key_place: origin.place.clone(),
        value: node(Content::Scalar(text)),
    };
    node(Content::Map(values.into_iter().map(entry).collect()))
}
