//! Changing one key of a tree, and no other use of an alias on the way to it.

use std::sync::Arc;

use super::{Content, Entry, Node, parse};
use crate::diagnostic::{Diagnostic, SourceText};

/// Sets the key at a path such as `lifts[0].car.mass`. An empty value removes it, and the index
/// after a list's last adds an item.
pub fn change(root: &mut Arc<Node>, path: &str, yaml: &str) -> Result<(), Diagnostic> {
    let source = SourceText { name: format!("the change of {path}"), text: yaml.to_owned() };
    let (value, mut errors) = parse(&Arc::new(source))?;
    let steps: Vec<_> = path.split(['.', '[']).collect();
    match errors.pop() {
        Some(error) => Err(error),
        None => set(root, &steps, value)
            .ok_or_else(|| Diagnostic::error(format!("the project has no `{path}`"))),
    }
}

fn set(node: &mut Arc<Node>, steps: &[&str], value: Arc<Node>) -> Option<()> {
    let Some((step, rest)) = steps.split_first() else {
        *node = value;
        return Some(());
    };
    let blank = || Arc::new(Node { content: Content::Empty, place: value.place.clone() });
    let removes = value.is_empty() && rest.is_empty();
    let content = &mut Arc::make_mut(node).content;
    if let Some(index) = step.strip_suffix(']') {
        let index: usize = index.parse().ok()?;
        if matches!(content, Content::Empty) {
            *content = Content::List(Vec::new());
        }
        let Content::List(items) = content else { return None };
        if removes {
            return (index < items.len()).then(|| drop(items.remove(index)));
        }
        if index == items.len() {
            items.push(blank());
        }
        return set(items.get_mut(index)?, rest, value);
    }
    // A shorthand such as `wrap: 180 deg` gives way to the map that it stands for.
    if !value.is_empty() && matches!(content, Content::Empty | Content::Scalar(_)) {
        *content = Content::Map(Vec::new());
    }
    let Content::Map(entries) = content else { return None };
    let index = match entries.iter().position(|entry| &*entry.key == *step) {
        Some(index) => index,
        None if value.is_empty() => return Some(()),
        None => {
            entries.push(Entry {
                key: (*step).into(),
                key_place: value.place.clone(),
                value: blank(),
            });
            entries.len() - 1
        }
    };
    if removes {
        entries.remove(index);
        return Some(());
    }
    set(&mut entries[index].value, rest, value)
}
