//! The parts in a firm's files that would fit a group.

use serde_json::{Value, json};

use crate::diagnostic::{Result, shortened};
use crate::editor::session::Session;
use crate::editor::text::KeyPath;
use crate::project::FROM;
use crate::project::shape::Record;
use crate::project::yaml::{Content, Node};

/// How many of a part's values describe it.
const SHOWN: usize = 6;

/// Those of the files that the project names, or of one that is about to become its own.
pub fn parts(session: &Session, path: &KeyPath, file: Option<String>) -> Result<Value> {
    let named = || session.files[1..].iter().map(|it| it.stored.path.clone()).collect();
    let files: Vec<_> = file.map_or_else(named, |file| vec![file]);
    let mut found = Vec::new();
    if let Some(record) = path.shape().and_then(|shape| shape.record()) {
        for file in &files {
            let (file, tree) = session.draft().parts_in(file)?;
            gather(&tree, &tree, &format!("{file}#"), record, &mut found);
        }
    }
    Ok(json!({"files": files, "parts": found}))
}

fn gather(map: &Node, root: &Node, prefix: &str, record: &Record, found: &mut Vec<Value>) {
    for entry in map.entries() {
        let (name, keys) = (format!("{prefix}{}", entry.key), entry.value.entries());
        if !keys.is_empty() && fits(&entry.value, root, record, 0) {
            let values = keys.iter().filter_map(|key| key.value.scalar()).take(SHOWN);
            found.push(json!({"from": name, "values": values.map(shortened).collect::<Value>()}));
        } else if keys.iter().all(|key| matches!(key.value.content, Content::Map(_))) {
            gather(&entry.value, root, &format!("{name}/"), record, found);
        }
    }
}

/// Whether the group has each of its keys, and of the part in the same file that it builds on.
fn fits(part: &Node, root: &Node, record: &Record, depth: usize) -> bool {
    part.entries().iter().all(|entry| {
        if &*entry.key != FROM {
            return record.key(&entry.key).is_some();
        }
        let base = entry.value.scalar().and_then(|link| link.rsplit_once('#'));
        let base = root.entries().iter().find(|it| Some(&*it.key) == base.map(|(_, name)| name));
        depth < SHOWN && base.is_none_or(|base| fits(&base.value, root, record, depth + 1))
    })
}
