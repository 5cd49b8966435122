use std::fs;
use std::path::Path;

use serde_json::{Value, json};

use super::{Changed, Scope, Sources};

fn sources(text: &str) -> Sources<'static> {
    Sources { folder: Path::new("."), texts: vec![("lift.yaml".into(), text.into())] }
}

/// The text after a change, or the keys that share the value.
fn attempt(text: &str, change: Value, scope: Option<Scope>) -> Result<String, Vec<String>> {
    let asked = serde_json::from_value(change.clone()).unwrap();
    match sources(text).change(&asked, scope).unwrap_or_else(|| panic!("{change} was refused")) {
        Changed::Made(mut changed) => Ok(changed.texts.remove(0).1),
        Changed::Shared { others, .. } => Err(others),
    }
}

fn set(path: &str, value: impl Into<Value>) -> Value {
    json!({"do": "set", "path": path, "value": value.into()})
}

fn remove(path: &str) -> Value {
    json!({"do": "remove", "path": path})
}

fn assert_changes(cases: &[(&str, Value, &str)]) {
    for (before, change, after) in cases {
        assert_eq!(attempt(before, change.clone(), None).as_deref(), Ok(*after), "{change}");
    }
}

#[test]
fn a_value_is_replaced_and_nothing_around_it() {
    assert_changes(&[
        ("# żółw\na:   1 m   # why\nb: 2\n", set("a", "3 m"), "# żółw\na:   3 m   # why\nb: 2\n"),
        ("a: {x: 1,6 m/s, y: 2}\n", set("a.x", "2 m/s"), "a: {x: 2 m/s, y: 2}\n"),
        ("a: {x: 1, y: 2}\n", set("a.y", "1,6 m"), "a: {x: 1, y: \"1,6 m\"}\n"),
        ("a: 'old'\n", set("a", "it's"), "a: 'it''s'\n"),
        ("a: &one 1\n", set("a", "2"), "a: &one 2\n"),
        ("a: # why\nb: 2", set("a", "1"), "a: 1 # why\nb: 2"),
        ("a: 1 # why\nb: 2\n", set("a", "x\ny"), "a: |- # why\n  x\n  y\nb: 2\n"),
        ("a: |\n  x\n  y\n\n# next\nb: 2\n", set("a", "z"), "a: z\n\n# next\nb: 2\n"),
    ]);
}

#[test]
fn keys_and_items_come_and_go_in_the_style_of_their_group() {
    let swap = |path, index| json!({"do": "swap", "path": path, "index": index});
    assert_changes(&[
        ("a:\n    x: 1 # why\nb: 2\n", set("a.y", "3"), "a:\n    x: 1 # why\n    y: 3\nb: 2\n"),
        ("a: {x: 1}\n", set("a.y.z", "3"), "a: {x: 1, y: {z: 3}}\n"),
        ("a:\n  - 1\n", set("a[1]", "2"), "a:\n  - 1\n  - 2\n"),
        ("a: [1]\n", set("a[1]", "2"), "a: [1, 2]\n"),
        ("a: 1\nb: 2 # gone\nc: 3\n", remove("b"), "a: 1\nc: 3\n"),
        ("a: {x: 1, y: 2}\n", remove("a.y"), "a: {x: 1}\n"),
        ("a: {x: 1}\nb: 2\n", remove("a.x"), "b: 2\n"),
        ("a:\n  - x: 1\n    y: 2\n", remove("a[0].x"), "a:\n  - y: 2\n"),
        ("a:\n  # one\n  - 1\n  - 2 # two\n", swap("a", 0), "a:\n  - 2 # two\n  # one\n  - 1\n"),
    ]);
}

#[test]
fn any_text_stays_text() {
    let texts = [
        "a: b",
        "x # y",
        "*a",
        "&a",
        "- x",
        "{x",
        "null",
        "\"",
        "!x",
        "a\tb",
        " x",
        "|",
        "é\u{2028}x",
    ];
    for (text, file) in
        texts.iter().flat_map(|text| ["a: 1\n", "{a: 1}\n"].map(|file| (text, file)))
    {
        let after = attempt(file, set("a", *text), None).unwrap();
        assert_eq!(sources(&after).meaning(), Some(json!({"a": text})), "{after}");
    }
}

#[test]
fn a_shared_value_asks_which_is_meant() {
    let text = "a: &r {x: 1, y: 2}\nb: *r\n";
    assert_eq!(attempt(text, set("b.x", "3"), None), Err(vec!["a.x".into()]));
    assert_eq!(attempt(text, set("a.x", "3"), None), Err(vec!["b.x".into()]));
    let made = |path, scope| attempt(text, set(path, "3"), Some(scope)).unwrap();
    assert_eq!(made("b.x", Scope::Everywhere), "a: &r {x: 3, y: 2}\nb: *r\n");
    assert_eq!(made("b.x", Scope::Here), "a: &r {x: 1, y: 2}\nb:\n  <<: *r\n  x: 3\n");
    assert_eq!(made("a.x", Scope::Here), "a: &r {x: 3, y: 2}\nb:\n  <<: *r\n  x: 1\n");
}

#[test]
fn a_shared_list_grows_and_shrinks_for_one_or_for_all() {
    let text = "a: &list\n  - x\nb: *list\n";
    let made = |change, scope| attempt(text, change, Some(scope)).unwrap();
    assert_eq!(made(set("b[1]", "y"), Scope::Everywhere), "a: &list\n  - x\n  - y\nb: *list\n");
    assert_eq!(made(set("a[1]", "y"), Scope::Here), "a: &list\n  - x\n  - y\nb: [x]\n");
    assert_eq!(made(remove("a[0]"), Scope::Here), "a: &list []\nb: [x]\n");
}

#[test]
fn an_alias_outlives_its_anchor() {
    let text = "a:\n  - {r: &r {x: 1}}\n  - {r: *r}\n";
    let after = attempt(text, remove("a[0]"), Some(Scope::Here)).unwrap();
    assert_eq!(sources(&after).meaning(), Some(json!({"a": [{"r": {"x": "1"}}]})));
}

fn leaves(value: &Value, path: &str, pointer: &str) -> Vec<(String, String)> {
    let below = |(value, path, step): (_, String, String)| {
        leaves(value, &path, &format!("{pointer}/{step}"))
    };
    match value {
        Value::Object(map) => map
            .iter()
            .map(|(key, it)| (it, format!("{path}.{key}"), key.clone()))
            .flat_map(below)
            .collect(),
        Value::Array(items) => items
            .iter()
            .zip(0..)
            .map(|(it, at)| (it, format!("{path}[{at}]"), format!("{at}")))
            .flat_map(below)
            .collect(),
        _ => vec![(path[1..].to_owned(), pointer.to_owned())],
    }
}

#[test]
fn each_value_of_an_example_changes_alone_and_keeps_every_comment() {
    let text = fs::read_to_string("examples/hu-duplex.yaml").unwrap();
    let before = sources(&text).meaning().unwrap();
    let comments = |text: &str| text.matches("# ").count();
    let all = leaves(&before, "", "");
    assert!(all.len() > 200);
    for (path, pointer) in all.iter().step_by(5) {
        let after = attempt(&text, set(path, "7, or: 8"), Some(Scope::Here)).unwrap();
        let mut expected = before.clone();
        *expected.pointer_mut(pointer).unwrap() = "7, or: 8".into();
        assert_eq!(sources(&after).meaning(), Some(expected), "{path}");
        assert_eq!(comments(&after), comments(&text), "{path}");
    }
}
