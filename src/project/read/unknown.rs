//! What a user probably meant by a key that does not exist.

use super::{Read, Reader, Slot, is_within};
use crate::diagnostic::{Diagnostic, listed, nearest, shortened};
use crate::project::shape::Record;
use crate::project::yaml::Entry;
use crate::project::{Document, Origin, Source, outside};

/// Everyday names, each with the key for it.
const SYNONYMS: [(&str, &str); 16] = [
    ("weight", "mass"),
    ("weight_per_metre", "mass_per_metre"),
    ("capacity", "rated_load"),
    ("velocity", "rated_speed"),
    ("floors", "stops"),
    ("rise", "travel"),
    ("well", "shaft"),
    ("hoistway", "shaft"),
    ("overhead", "headroom"),
    ("cabin", "car"),
    ("roping", "ratio"),
    ("manufacturer", "maker"),
    ("model", "type"),
    ("type", "kind"),
    ("number", "count"),
    ("quantity", "count"),
];

impl Reader<'_> {
    pub(super) fn unknown_key(&mut self, map: &Slot, record: &Record, entry: &Entry) {
        let typed = shortened(&entry.key);
        let origin = Origin {
            path: map.origin.key(&typed).into(),
            place: entry.key_place.clone(),
            source: Source::File,
        };
        if self.is_settled(&origin.path) {
            return;
        }
        let unknown = Diagnostic::error(format!("unknown key `{typed}`"));
        let names = record.keys.iter().map(|key| key.name);
        let unspaced = typed
            .split_once([':', '=', ' '])
            .filter(|(key, _)| names.clone().any(|name| name == key.trim()));
        let homes = homes(&typed, &map.origin.path);
        let mut meant = None;
        let error = if let (true, Some((key, value))) = (entry.is_fragment(), unspaced) {
            meant = Some(key.trim());
            let value = value.trim_start_matches([' ', '=']);
            unknown.hint(format!("a colon and a space follow each key: `{}: {value}`", key.trim()))
        } else if entry.is_fragment() && names.clone().all(|name| !typed.starts_with(name)) {
            fragment(entry)
        } else if let Some(refusal) = outside::recognise(&origin.path, &entry.value) {
            refusal
        } else {
            let synonym = SYNONYMS
                .iter()
                .find(|(other, key)| *other == typed && names.clone().any(|name| name == *key));
            let is_slip = |name: &&str| homes.is_empty() || strsim::osa_distance(name, &typed) == 1;
            meant = synonym
                .map(|(_, key)| *key)
                .or_else(|| nearest(&typed, names.clone()).filter(is_slip));
            unknown.hint(match meant {
                Some(meant) => format!("did you mean `{meant}`?"),
                None if !homes.is_empty() => {
                    format!("it belongs {}; check the indentation", homes.join(", or "))
                }
                None => format!("the keys here are {}", listed(names, "and")),
            })
        };
        self.fail(&origin, error);
        // The key that was meant is not missing as well.
        let is_absent = |key: &&str| {
            map.node.iter().flat_map(|node| node.entries()).all(|entry| &*entry.key != *key)
        };
        if let Some(key) = meant.filter(is_absent) {
            self.failed.push((map.origin.key(key).into(), map.origin.place.clone()));
        }
    }
}

/// The maps just above and just below a path that have a key of this name.
fn homes(key: &str, path: &str) -> Vec<String> {
    let here: String = path.split('.').map(super::last_key).collect::<Vec<_>>().join(".");
    let mut homes = Vec::new();
    let Some(root) = Document::shape().record() else { return homes };
    let mut maps = vec![(String::new(), root)];
    while let Some((at, record)) = maps.pop() {
        if record.keys.iter().any(|known| known.name == key) {
            homes.push(if at.is_empty() {
                "at the top level".into()
            } else {
                format!("under `{}`", super::last_key(&at))
            });
        }
        for (name, inner) in
            record.keys.iter().rev().filter_map(|key| Some((key.name, (key.shape)().record()?)))
        {
            let below = if at.is_empty() { name.to_owned() } else { format!("{at}.{name}") };
            if at == here || is_within(&here, &below) {
                maps.push((below, inner));
            }
        }
    }
    homes
}

/// The error for what is left of a text after a comma.
pub fn fragment(entry: &Entry) -> Diagnostic {
    let typed = shortened(&entry.key);
    Diagnostic::error(format!("`{typed}` stands alone, without a key"))
                .hint("inside `{ }` a comma ends a value: put a text with commas in quotes, and leave no space after a decimal comma")
}
