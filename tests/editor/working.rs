//! What the editor makes of a project: verdicts, remedies, pages, the dossier and its next revision.

use std::process::Command;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde_json::{Value, json};

use crate::{Editor, PROGRAM, example, folder_with};

fn started() -> Editor {
    let mut editor = Editor::start(folder_with(&[]), &[]);
    editor.ask("start", json!({"starter": "traction", "country": "DE", "name": "lift"}));
    editor
}

fn items(list: &Value) -> &[Value] {
    list.as_array().unwrap()
}

#[test]
fn a_failing_check_has_its_derivation_and_a_remedy_that_mends_it() {
    let mut editor = started();
    assert_eq!(editor.state["verdict"], "pass");
    editor.set("lifts[0].car.rails.bracket_spacing", "4500 mm");
    assert_eq!(editor.state["verdict"], "fail");
    let checks =
        items(&editor.state["results"][0]["topics"]).iter().flat_map(|it| items(&it["checks"]));
    let failing = checks.into_iter().find(|check| check["verdict"] == "fail").unwrap().clone();
    let derivation = editor.ask("derivation", json!({"id": failing["id"]}));
    assert!(derivation.to_string().contains("lifts[0].car.rails.bracket_spacing"));

    let remedies = editor.ask("remedies", json!({}));
    let changes: Value =
        items(&remedies["remedies"][0]["edits"]).iter().map(|it| it["change"].clone()).collect();
    editor.ask("change", json!({"changes": changes, "scope": "here"}));
    assert_eq!(editor.state["verdict"], "pass");
}

#[test]
fn bad_input_has_no_verdict_and_no_dossier() {
    let mut editor = started();
    editor.set("lifts[0].rated_load", "630 mm");
    assert_eq!(
        (&editor.state["verdict"], &editor.state["results"]),
        (&json!("invalid"), &Value::Null)
    );
    assert_eq!(editor.state["problems"][0]["key"], "lifts[0].rated_load");
    assert!(editor.ask("build", json!({"dossier_language": "de"}))["errors"].is_array());
}

#[test]
fn each_field_has_the_page_that_it_bears_on() {
    let mut editor = Editor::of(&example("hu-duplex"));
    for (field, page) in [
        ("project.title", "cover"),
        ("lifts[0].shaft.pit", "drawing/pit/0"),
        ("lifts[1].shaft.width", "drawing/plan/1"),
        ("lifts[1].car.rails.bracket_spacing", "section/"),
        ("lifts[0].deviations", "chapter/summary"),
    ] {
        let answer = editor.ask("page", json!({"dossier_language": "hu", "field": field}));
        assert!(
            answer["id"].as_str().is_some_and(|id| id.starts_with(page)),
            "{field}: {}",
            answer["errors"]
        );
        assert!(answer["images"][0].as_str().unwrap().starts_with("<svg"), "{field}");
    }
}

#[test]
fn its_dossier_is_that_of_build_and_leads_to_the_next_revision() {
    let mut editor = started();
    editor.set("project.number", "P-77");
    editor.set("project.title.en", "Not in German");
    let built = editor.ask("build", json!({"dossier_language": "de"}));
    let pdf = STANDARD.decode(built["pdf"].as_str().unwrap()).unwrap();
    assert_eq!(built["warnings"][0]["key"], "project.title");
    editor.save();
    Command::new(PROGRAM)
        .args(["build", "lift.yaml"])
        .current_dir(&editor.folder)
        .output()
        .unwrap();
    assert!(pdf == editor.read("lift-de.pdf"));

    let mut editor = Editor::start(folder_with(&[("lift-de.pdf", &pdf)]), &["lift-de.pdf"]);
    assert_eq!(editor.state["issue"]["number"], "P-77");
    assert_eq!(editor.state["issue"]["next"], "B");
    editor.ask(
        "revise",
        json!({"letter": "B", "author": "A. Specimen", "description": "Heavier", "first": "First"}),
    );
    assert_eq!(editor.state["values"]["revisions[1].letter"]["text"], "B");
    assert_eq!(editor.state["verdict"], "pass");
    assert!(editor.text("lift-de-B/lift.yaml").contains("Heavier"));
    assert!(editor.read("lift-de.pdf") == pdf);
}
