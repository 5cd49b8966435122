//! The editor's words: each language has them all, and errors are told in them.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::PathBuf;

use fluent_syntax::ast::Entry;
use serde_json::json;

use crate::Editor;

const OTHERS: [&str; 4] = ["pl", "hu", "cs", "de"];

fn files(pattern: &str) -> Vec<PathBuf> {
    glob::glob(pattern).unwrap().map(Result::unwrap).collect()
}

/// Each message with its placeholders, and whether it has help.
fn messages(language: &str) -> BTreeMap<String, (BTreeSet<String>, bool)> {
    let mut messages = BTreeMap::new();
    for path in files(&format!("locales/{language}/editor/*.ftl")) {
        let text = fs::read_to_string(path).unwrap();
        let resource = fluent_syntax::parser::parse(text.as_str()).map_err(|(_, errors)| errors);
        for entry in resource.unwrap().body {
            let Entry::Message(message) = entry else { continue };
            let (id, value) = (message.id.name, format!("{:?}", message.value));
            let names = value.split("VariableReference").skip(1);
            let names = names.map(|rest| rest.split('"').nth(1).unwrap().to_owned());
            let found = (names.collect(), !message.attributes.is_empty());
            assert!(messages.insert(id.to_owned(), found).is_none(), "{language}: {id} twice");
        }
    }
    messages
}

#[test]
fn every_language_has_the_same_messages_placeholders_and_help() {
    let (english, polish) = (messages("en"), messages("pl"));
    for language in OTHERS {
        let own = messages(language);
        for id in english.keys().chain(own.keys()) {
            // In English, a key's help is its declaration.
            let wanted = english.get(id).zip(polish.get(id)).map(|(en, pl)| (en.0.clone(), pl.1));
            assert!(wanted.is_some() && own.get(id) == wanted.as_ref(), "{language}: {id}");
        }
    }
}

#[test]
fn the_page_names_each_of_its_words_and_no_other() {
    let code = files("src/editor/page/**/*.js").into_iter().map(fs::read_to_string);
    let code: String = code.map(Result::unwrap).collect();
    let messages = messages("en");
    let ids: Vec<_> = messages.keys().filter_map(|id| id.strip_prefix("page-")).collect();
    for (at, call) in code.match_indices("t(\"") {
        let id = code[at + call.len()..].split('"').next().unwrap();
        assert!(
            code[..at].ends_with(char::is_alphanumeric) || ids.contains(&id),
            "{id} is lacking"
        );
    }
    for id in ids {
        let family = format!("`{}-${{", id.split('-').next().unwrap());
        assert!(code.contains(&format!("\"{id}\"")) || code.contains(&family), "{id} is unused");
    }
}

#[test]
fn what_is_wrong_with_each_bad_input_is_told_in_another_language() {
    let mut editor = Editor::of("");
    editor.language = "pl";
    let (mut told, mut english) = (0, BTreeSet::new());
    for path in files("tests/input/bad/*.yaml") {
        let text = fs::read_to_string(path).unwrap();
        editor.ask("rewrite", json!({"file": "lift.yaml", "text": text}));
        for problem in editor.state["problems"].as_array().unwrap() {
            let said = format!("{} / {}", problem["message"], problem["hint"]);
            let prose: String = said.split('`').step_by(2).collect();
            if problem["isEnglish"] == true
                || [" the ", " is ", " of "].iter().any(|it| prose.contains(it))
            {
                english.insert(said);
            }
            told += 1;
        }
    }
    assert!(told > 100);
    assert!(english.is_empty(), "add to locales/*/editor/messages.ftl: {english:#?}");
}
