//! Comparing two projects' inputs by what they mean.

use indexmap::IndexMap;

use crate::project::limits;
use crate::report::changes::{InputChange, Setting, SettingSource, SettingValue, measured};
use crate::sheet::nearly_equal;

/// The lists whose order means nothing, each with the key that tells its items apart. Where that
/// is empty, an item is known by its own value.
const UNORDERED: [(&str, &[&str]); 9] = [
    ("lifts", &["id", "lift"]),
    ("deviations", &["check"]),
    ("signatories", &["role"]),
    ("revisions", &["letter"]),
    ("languages", &[]),
    ("add", &[]),
    ("omit", &[]),
    ("covers", &[]),
    ("entrances", &[]),
];

pub fn changed_inputs(
    old: &IndexMap<String, Setting>,
    new: &IndexMap<String, Setting>,
) -> Vec<InputChange> {
    let mut changes = Vec::new();
    compare("", &Node::of(old), &Node::of(new), &mut changes);
    changes
}

/// A key with its value, or with the keys or the items below it. An item's step reads `0]`.
#[derive(Default)]
struct Node<'a> {
    setting: Option<&'a Setting>,
    below: IndexMap<&'a str, Node<'a>>,
}

/// What stands under one step on the old side and on the new.
type Pair<'n, 'a> = (&'a str, Option<&'n Node<'a>>, Option<&'n Node<'a>>);

impl<'a> Node<'a> {
    fn of(inputs: &'a IndexMap<String, Setting>) -> Self {
        let mut root = Self::default();
        for (path, setting) in inputs {
            let steps = path.splitn(limits::NESTING, ['.', '[']);
            steps.fold(&mut root, |node, step| node.below.entry(step).or_default()).setting =
                Some(setting);
        }
        root
    }

    fn is_list(&self) -> bool {
        self.below.keys().any(|step| step.ends_with(']'))
    }

    fn at(&self, key: &str) -> Option<&'a Setting> {
        self.below.get(key)?.setting
    }

    fn identity(&self, keys: &[&str]) -> Option<&'a SettingValue> {
        let setting = keys.iter().find_map(|key| self.at(key)).or(self.setting);
        setting.map(|setting| &setting.value)
    }

    fn means(&self, other: &Self) -> bool {
        let mut changes = Vec::new();
        compare("", self, other, &mut changes);
        changes.is_empty()
    }
}

fn compare<'a>(path: &str, old: &Node<'a>, new: &Node<'a>, changes: &mut Vec<InputChange>) {
    if !mean_the_same(old.setting, new.setting) {
        let (old, new) = (old.setting.cloned(), new.setting.cloned());
        changes.push(InputChange { path: path.into(), lift: None, old, new, is_implied: false });
    }
    let name = path.rsplit('.').next().unwrap_or(path);
    let pairs = match UNORDERED.iter().find(|(list, _)| *list == name) {
        _ if !old.is_list() && !new.is_list() => by_key(old, new),
        Some((_, keys)) => by_identity(old, new, keys),
        None => in_order(old, new),
    };
    let first = changes.len();
    for (step, before, after) in pairs {
        let joint = if step.ends_with(']') { "[" } else { "." };
        let inner = if path.is_empty() { step.into() } else { format!("{path}{joint}{step}") };
        let (start, nothing) = (changes.len(), Node::default());
        compare(&inner, before.unwrap_or(&nothing), after.unwrap_or(&nothing), changes);
        if path == "lifts" {
            claim_for_lift(&inner, before, after, &mut changes[start..]);
        }
    }
    fold_catalogue_data(path, old, new, &mut changes[first..]);
}

/// Names the lift of each change. Of a lift that came or went, the id stands for the rest.
fn claim_for_lift(path: &str, old: Option<&Node>, new: Option<&Node>, changes: &mut [InputChange]) {
    let id = [new, old].into_iter().find_map(|lift| match &lift?.at("id")?.value {
        SettingValue::Text { text } => Some(text.clone()),
        _ => None,
    });
    for change in changes {
        change.lift = id.clone();
        change.is_implied |=
            (old.is_none() || new.is_none()) && change.path != format!("{path}.id");
    }
}

/// Another name from the catalogue stands for all the figures that come with it.
fn fold_catalogue_data(path: &str, old: &Node, new: &Node, changes: &mut [InputChange]) {
    let is_looked_up = |name: &Setting| name.source == SettingSource::Catalogue;
    if new.at("name").is_some_and(is_looked_up) && !mean_the_same(old.at("name"), new.at("name")) {
        for change in changes {
            change.is_implied = change.path != format!("{path}.name");
        }
    }
}

fn by_key<'n, 'a>(old: &'n Node<'a>, new: &'n Node<'a>) -> Vec<Pair<'n, 'a>> {
    let gone = old.below.keys().filter(|key| !new.below.contains_key(*key));
    new.below.keys().chain(gone).map(|key| (*key, old.below.get(key), new.below.get(key))).collect()
}

fn by_identity<'n, 'a>(old: &'n Node<'a>, new: &'n Node<'a>, keys: &[&str]) -> Vec<Pair<'n, 'a>> {
    let mut unmatched: Vec<_> = old.below.iter().collect();
    let mut pairs = Vec::new();
    for (step, item) in &new.below {
        let found = unmatched.iter().position(|(_, old)| old.identity(keys) == item.identity(keys));
        pairs.push((*step, found.map(|index| unmatched.remove(index).1), Some(item)));
    }
    pairs.extend(unmatched.into_iter().map(|(step, item)| (*step, Some(item), None)));
    pairs
}

/// Pairs items by position, but for those at the end that only moved up or down the list.
fn in_order<'n, 'a>(old: &'n Node<'a>, new: &'n Node<'a>) -> Vec<Pair<'n, 'a>> {
    let from_the_end = old.below.values().rev().zip(new.below.values().rev());
    let kept = from_the_end.take_while(|(old, new)| old.means(new)).count();
    let item = |list: &'n Node<'a>, index: usize| {
        list.below.get_index(index).filter(|_| index + kept < list.below.len())
    };
    let pair = |index| {
        let (before, after) = (item(old, index), item(new, index));
        Some((*after.or(before)?.0, before.map(|it| it.1), after.map(|it| it.1)))
    };
    (0..).map_while(pair).collect()
}

fn mean_the_same(old: Option<&Setting>, new: Option<&Setting>) -> bool {
    let quantity = |setting: Option<&Setting>| match &setting?.value {
        SettingValue::Quantity { value, unit } => Some(measured(*value, unit)),
        _ => None,
    };
    match (quantity(old), quantity(new)) {
        (Some((old, old_unit)), Some((new, new_unit))) => {
            old_unit.dimension == new_unit.dimension && nearly_equal(old, new)
        }
        _ => old.map(|old| &old.value) == new.map(|new| &new.value),
    }
}
