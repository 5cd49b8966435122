//! Where a value is written that an alias or a part supplies, and how a key comes to have its own.

use std::sync::Arc;

use serde_json::{Value, json};

use super::MERGE;
use super::outline::Form;
use super::path::{Step, value_at};
use super::splice::Script;
use crate::diagnostic::SourceText;
use crate::project::FROM;
use crate::project::yaml::{Content, Node};

/// The file in which the value at a path is written or would be, and the way to it there.
pub fn home(tree: &Node, steps: &[Step]) -> Option<(Arc<SourceText>, Script, Vec<Step>)> {
    let (mut node, mut key, mut rest) = (tree, None, steps);
    for (depth, step) in steps.iter().enumerate() {
        node = match (step, &node.content) {
            (Step::Index(index), Content::List(items)) if *index < items.len() => &items[*index],
            (Step::Key(name), Content::Map(entries)) => {
                let Some(entry) = entries.iter().find(|entry| *entry.key == **name) else { break };
                (key, rest) = (Some(&entry.key_place), &steps[depth + 1..]);
                &entry.value
            }
            _ => break,
        };
    }
    let file = key.unwrap_or(&tree.place).file.clone();
    let script = Script::new(file.text.clone())?;
    let mut route = match key {
        Some(key) => script.root.route_to(&|member| {
            matches!(member.step, Step::Key(_)) && member.start == key.span.start
        })?,
        None => Vec::new(),
    };
    for step in rest {
        follow_alias(&script, &mut route)?;
        route.push(step.clone());
    }
    Some((file, script, route))
}

/// Leads a route on to the anchor, if it ends at an alias.
pub fn follow_alias(script: &Script, route: &mut Vec<Step>) -> Option<()> {
    if let Some(Form::Alias(anchor)) = script.root.at(route).map(|written| &written.form) {
        *route = script.root.route_to_anchor(*anchor)?;
    }
    Some(())
}

impl Script {
    /// Has every group on the way to a path, and the one at it, written in place. The meaning stays.
    pub fn make_own(&mut self, steps: &[Step], meaning: &Value) -> Option<()> {
        for way in (1..=steps.len()).map(|depth| &steps[..depth]) {
            let Some(value) = value_at(meaning, way) else { break };
            let own = match self.root.at(way).map(|written| (written, &written.form)) {
                Some((alias, Form::Alias(_))) if value.is_object() => {
                    json!({MERGE: &self.text[alias.span.clone()]})
                }
                Some((alias, Form::Alias(_))) => {
                    alias.copy(&self.root).filter(|copy| !copy.is_object()).unwrap_or(value.clone())
                }
                // A `from` alone may stand for a list.
                Some((_, Form::Group { is_map: true, .. })) if !value.is_object() => value.clone(),
                Some(_) => continue,
                None => value.clone(),
            };
            self.put(way, &own)?;
        }
        Some(())
    }

    /// Takes a key from a map that only inherits it, by giving the map all the others as its own.
    pub fn disinherit(&mut self, map: &[Step], key: &str, meaning: &Value) -> Option<()> {
        let mut kept = value_at(meaning, map)?.clone();
        kept.as_object_mut()?.shift_remove(key);
        self.adopt(map, &kept)?;
        for link in [MERGE, FROM] {
            let steps = [map, &[Step::Key(link.into())]].concat();
            if link != key && kept.get(link).is_none() && self.root.at(&steps).is_some() {
                self.remove(&steps)?;
            }
        }
        Some(())
    }

    /// Removes a key, and each map above it that then holds nothing.
    pub fn prune(&mut self, mut steps: &[Step]) -> Option<()> {
        while let [.., Step::Key(_), Step::Key(_)] = steps {
            let above = &steps[..steps.len() - 1];
            let map = self.root.at(above)?;
            if map.members().len() > 1 || map.anchor.is_some() {
                break;
            }
            steps = above;
        }
        self.remove(steps)
    }
}
