//! `init`, `schema`, `completions` and the help.

use std::fs;

use granit_parser::{Event, Parser, ScalarStyle};
use serde_json::{Map, Value};

use super::*;

const EXAMPLES: [&str; 4] = ["traction", "machine-room-less", "hydraulic", "modernisation"];

/// YAML as an editor hands it to a schema: typed scalars, with aliases and merges resolved.
fn as_json(yaml: &str) -> Value {
    let mut open: Vec<(usize, Vec<Value>)> = vec![(0, Vec::new())];
    let mut anchors = std::collections::HashMap::new();
    for (event, _) in Parser::new_from_str(yaml).map(Result::unwrap) {
        let (anchor, value) = match event {
            Event::MappingStart { anchor_id, .. } | Event::SequenceStart { anchor_id, .. } => {
                open.push((anchor_id, Vec::new()));
                continue;
            }
            Event::SequenceEnd { .. } => {
                open.pop().map(|(anchor, items)| (anchor, items.into())).unwrap()
            }
            Event::MappingEnd { .. } => {
                let (anchor, items) = open.pop().unwrap();
                let entries = items.chunks(2).flat_map(|pair| match pair[0].as_str().unwrap() {
                    "<<" => pair[1].as_object().unwrap().clone(),
                    key => Map::from_iter([(key.to_owned(), pair[1].clone())]),
                });
                (anchor, Value::Object(entries.collect()))
            }
            Event::Scalar { value, style, anchor_id, .. } => {
                let typed = serde_json::from_str(&value)
                    .ok()
                    .filter(|_| matches!(style, ScalarStyle::Plain { .. }));
                (anchor_id, typed.unwrap_or(value.into()))
            }
            Event::Alias { anchor_id, .. } => (0, Value::clone(&anchors[&anchor_id])),
            _ => continue,
        };
        anchors.insert(anchor, value.clone());
        open.last_mut().unwrap().1.push(value);
    }
    open.remove(0).1.remove(0)
}

fn validator() -> jsonschema::Validator {
    let schema = serde_json::from_str(&run(Path::new("."), &["schema"]).stdout).unwrap();
    assert!(jsonschema::meta::is_valid(&schema));
    jsonschema::validator_for(&schema).unwrap()
}

#[test]
fn each_starter_passes_strictly_in_each_country_and_fits_the_schema() {
    let (folder, validator) = (tempfile::tempdir().unwrap(), validator());
    for example in EXAMPLES {
        for country in ["PL", "hu", "CZ", "DE"] {
            let file = format!("nový {example} {country}.yaml");
            let init =
                run(folder.path(), &["init", &file, "--example", example, "--country", country]);
            assert_eq!((init.code, init.stderr.as_str()), (Some(0), ""));
            let check = run(folder.path(), &["check", "--strict", &file]);
            assert_eq!(
                (check.code, check.stderr.as_str()),
                (Some(0), ""),
                "{file}\n{}",
                check.stdout
            );
            let project = as_json(&fs::read_to_string(folder.path().join(&file)).unwrap());
            assert_eq!(project["project"]["country"], country.to_uppercase());
            validator.validate(&project).unwrap();
        }
    }
}

#[test]
fn a_starter_names_the_schema_beside_it_and_builds() {
    let folder = tempfile::tempdir().unwrap();
    assert_eq!(run(folder.path(), &["init"]).code, Some(0));
    let project = fs::read_to_string(folder.path().join("lift.yaml")).unwrap();
    let name =
        project.lines().next().unwrap().strip_prefix("# yaml-language-server: $schema=").unwrap();
    let beside: Value =
        serde_json::from_slice(&fs::read(folder.path().join(name)).unwrap()).unwrap();
    assert_eq!(
        beside,
        serde_json::from_str::<Value>(&run(folder.path(), &["schema"]).stdout).unwrap()
    );
    assert_eq!(run(folder.path(), &["build", "lift.yaml"]).code, Some(0));
}

#[test]
fn init_never_overwrites() {
    let folder = tempfile::tempdir().unwrap();
    let own = ["lift.yaml", "liftdossier.schema.json"].map(|name| folder.path().join(name));
    own.iter().for_each(|path| fs::write(path, "mine").unwrap());
    let again = run(folder.path(), &["init"]);
    assert_eq!(again.code, Some(2));
    assert!(again.stderr.contains("exists already"));
    assert!(run(folder.path(), &["init", "other.yaml"]).stderr.contains("left as it is"));
    assert!(own.iter().all(|path| fs::read(path).unwrap() == b"mine"));
}

#[test]
fn the_schema_accepts_every_example_and_marks_slips() {
    let validator = validator();
    for path in [projects_in("examples"), projects_in("tests/reference")].concat() {
        let yaml = fs::read_to_string(&path).unwrap();
        validator.validate(&as_json(&yaml)).unwrap_or_else(|error| panic!("{path:?}: {error}"));
    }
    let yaml = include_str!("../reference/cz-rope-life.yaml");
    for (from, to) in [
        ("stops:", "stop:"),
        ("630 kg", "630"),
        ("kind: progressive", "kind: progresive"),
        ("stops: 6", "stops: 1"),
    ] {
        assert!(!validator.is_valid(&as_json(&yaml.replace(from, to))), "{to}");
    }
    for (from, to) in [
        ("1.0 m/s", "1,0 m/s"),
        ("kind: progressive", "kind: Progressive"),
        ("EN 81-20", "ČSN EN 81-20"),
        ("ratio: 2", "ratio: 2:1"),
    ] {
        assert!(validator.is_valid(&as_json(&yaml.replacen(from, to, 1))), "{to}");
    }
}
