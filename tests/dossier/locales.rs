//! Every language has every message, with the same placeholders, and no message lies unused.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};

use crate::common::repository;

type Placeholders = BTreeSet<String>;

/// No longer printed, but kept, since a firm's files may word them or use them.
const RETIRED: [&str; 1] = ["drawing-view-whole"];

fn texts(pattern: &str) -> Vec<String> {
    let root = glob::Pattern::escape(repository("").to_str().unwrap());
    let paths = glob::glob(&format!("{root}/{pattern}")).unwrap().map(Result::unwrap);
    paths.map(|path| fs::read_to_string(path).unwrap()).collect()
}

fn messages(language: &str) -> BTreeMap<String, Placeholders> {
    let mut messages = BTreeMap::new();
    for text in texts(&format!("locales/{language}/*.ftl")) {
        let resource = fluent_syntax::parser::parse(text.as_str()).map_err(|(_, errors)| errors);
        for entry in resource.unwrap().body {
            let Entry::Message(message) = entry else { continue };
            let (id, mut placeholders) = (message.id.name, Placeholders::new());
            collect(&message.value.unwrap(), &mut placeholders);
            assert!(
                messages.insert(id.to_owned(), placeholders).is_none(),
                "{language}: {id} twice"
            );
        }
    }
    messages
}

fn collect(pattern: &Pattern<&str>, placeholders: &mut Placeholders) {
    for element in &pattern.elements {
        let PatternElement::Placeable { expression } = element else { continue };
        let (Expression::Inline(inline) | Expression::Select { selector: inline, .. }) = expression;
        if let InlineExpression::VariableReference { id } = inline {
            placeholders.insert(id.name.to_owned());
        }
        if let Expression::Select { variants, .. } = expression {
            variants.iter().for_each(|variant| collect(&variant.value, placeholders));
        }
    }
}

/// What stands between each two quotes of a line, which takes in every string literal.
fn literals(pattern: &str) -> BTreeSet<String> {
    let sources = texts(pattern);
    let code = sources.iter().filter_map(|text| text.split("#[cfg(test)]\nmod tests {").next());
    let code = code.filter(|text| !text.contains("#[test]"));
    code.flat_map(str::lines).flat_map(|line| line.split('"').skip(1)).map(str::to_owned).collect()
}

/// Whether an id is a literal, or a few of them joined as `format!("{topic}-{name}")` would.
fn is_made_of(id: &str, pieces: &BTreeSet<String>, joints: usize) -> bool {
    let is_joint = |&at: &usize| id[at - 1..=at].contains(['-', '_']);
    let splits_at = |at: usize| {
        pieces.contains(&id[..at])
            && is_made_of(id[at..].trim_start_matches('-'), pieces, joints - 1)
    };
    pieces.contains(id) || joints > 0 && (1..id.len()).filter(is_joint).any(splits_at)
}

/// The keys of the project file, after which the messages for the input data are named.
fn keys() -> BTreeSet<String> {
    let model = texts("src/project/model/**/*.rs");
    let keys = model.iter().flat_map(|text| text.lines()).filter_map(|line| line.split_once(": "));
    keys.map(|(key, _)| key.trim().to_owned()).collect()
}

#[test]
fn every_language_has_the_same_messages_and_placeholders() {
    let english = messages("en");
    let mut faults = Vec::new();
    for folder in fs::read_dir(repository("locales")).unwrap() {
        let language = folder.unwrap().file_name().into_string().unwrap();
        let own = messages(&language);
        for id in english.keys().chain(own.keys()).collect::<BTreeSet<_>>() {
            match (english.get(id), own.get(id)) {
                (_, None) => faults.push(format!("{language} lacks {id}")),
                (None, _) => faults.push(format!("{language} has {id}, which en lacks")),
                (wanted, found) if wanted == found => {}
                (wanted, found) => {
                    faults.push(format!("{language}: {id} has {found:?}, en {wanted:?}"))
                }
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn no_message_lies_unused() {
    let written =
        [literals("src/**/*.rs"), literals("templates/**/*.typ"), literals("data/*.json"), keys()];
    let pieces = written.iter().flatten().flat_map(|literal| literal.split(['{', '}']));
    let pieces = pieces.flat_map(|piece| piece.split('.').chain([piece]));
    let pieces = pieces.map(|piece| piece.replace([' ', '.'], "-").trim_matches('-').to_owned());
    let pieces: BTreeSet<_> = pieces.collect();
    let is_unused = |id: &String| !is_made_of(id, &pieces, 3) && !RETIRED.contains(&id.as_str());
    let unused: Vec<_> = messages("en").into_keys().filter(is_unused).collect();
    assert!(unused.is_empty(), "{unused:#?}");
}

#[test]
fn every_message_that_the_chapters_name_exists() {
    let ids: Vec<_> = messages("en").into_keys().collect();
    let families: BTreeSet<_> = ids.iter().filter_map(|id| id.split('-').next()).collect();
    let looks_like_an_id = |literal: &&String| {
        literal.split_once('-').is_some_and(|(family, _)| families.contains(family))
            && literal.chars().all(|c| c.is_ascii_lowercase() || "-_".contains(c))
    };
    let named = [literals("src/report/**/*.rs"), literals("templates/chapters/*.typ")];
    let named = named.iter().flatten().filter(looks_like_an_id);
    let missing: Vec<_> = named
        .filter(|name| !ids.iter().any(|id| id.starts_with(*name) || id.ends_with(*name)))
        .collect();
    assert!(missing.is_empty(), "{missing:#?}");
}
