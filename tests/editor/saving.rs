//! Saving changes only what was edited, and never what another program wrote.

use encoding_rs::WINDOWS_1250;
use serde_json::json;

use crate::{Editor, folder_with};

const MASS: &str = "lifts[0].car.mass";
const PROJECT: &str = "\
# Dźwig, żółty
format: 2
project:
  title: Łódź   # why
  number: P-1

lifts:
  - id: L1
    car: {mass: 800 kg, width: 1100 mm}
";

fn heavier(text: &str) -> String {
    text.replace("800 kg", "900 kg")
}

#[test]
fn line_ends_and_encoding_stay() {
    let ways: [fn(&str) -> Vec<u8>; 5] = [
        |text| text.into(),
        |text| format!("\u{feff}{}", text.replace('\n', "\r\n")).into(),
        |text| text.replacen('\n', "\r\n", 3).replace("ó", "o\u{301}").trim_end().into(),
        |text| WINDOWS_1250.encode(&text.replace('\n', "\r\n")).0.into(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
    ];
    for stored in ways {
        let mut editor =
            Editor::start(folder_with(&[("lift.yaml", &stored(PROJECT))]), &["lift.yaml"]);
        editor.set(MASS, "900 kg");
        assert_eq!(editor.read("lift.yaml"), stored(PROJECT));
        editor.save();
        assert_eq!(editor.read("lift.yaml"), stored(&heavier(PROJECT)));
    }
}

#[test]
fn a_letter_that_the_code_page_lacks_is_asked_about() {
    let stored = WINDOWS_1250.encode(PROJECT).0;
    let mut editor = Editor::start(folder_with(&[("lift.yaml", &stored)]), &["lift.yaml"]);
    editor.set("project.number", "Ω");
    assert_eq!(editor.save()["recode"]["encoding"], "windows-1250");
    assert_eq!(editor.read("lift.yaml"), *stored);
    editor.ask("save", json!({"may_recode": true}));
    assert_eq!(editor.text("lift.yaml"), PROJECT.replace("P-1", "Ω"));
}

#[test]
fn another_programs_change_to_other_lines_is_kept() {
    let mut editor = Editor::of(PROJECT);
    editor.set(MASS, "900 kg");
    let theirs = PROJECT.replace("P-1", "P-2");
    editor.write("lift.yaml", &theirs);
    editor.save();
    assert_eq!(editor.text("lift.yaml"), heavier(&theirs));
}

#[test]
fn its_change_to_the_same_line_stops_the_save_and_loses_neither() {
    let mut editor = Editor::of(PROJECT);
    editor.set(MASS, "900 kg");
    let theirs = PROJECT.replace("800 kg", "850 kg");
    editor.write("lift.yaml", &theirs);
    assert!(editor.save()["errors"][0]["message"].as_str().unwrap().contains("another program"));
    editor.ask("state", json!({}));
    assert_eq!(editor.state["files"][0]["isInConflict"], true);
    editor.ask("give_way", json!({}));
    assert_eq!(editor.state["values"][MASS]["text"], "850 kg");
    assert_eq!(
        [editor.text("lift.yaml"), editor.text("lift-mine.yaml")],
        [theirs, heavier(PROJECT)]
    );
}

#[test]
fn a_change_that_was_meant_for_an_older_version_is_refused() {
    let mut editor = Editor::of(PROJECT);
    let older = editor.state.clone();
    editor.set(MASS, "900 kg");
    editor.state = older;
    assert!(editor.set(MASS, "950 kg")["errors"].is_array());
}

#[test]
fn the_typing_in_one_field_is_one_step_and_keeps_its_comment() {
    let mut editor = Editor::of(PROJECT);
    let path = "project.title";
    for change in
        [json!({"do": "remove", "path": path}), json!({"do": "set", "path": path, "value": "Brno"})]
    {
        editor.ask("change", json!({"changes": [change], "run": "one"}));
    }
    let typed = PROJECT.replace("Łódź", "Brno");
    assert_eq!(editor.state["files"][0]["text"], typed);
    assert_eq!(editor.ask("undo", json!({}))["state"]["files"][0]["text"], PROJECT);
    assert_eq!(editor.ask("redo", json!({}))["state"]["files"][0]["text"], typed);
}

#[test]
fn a_value_of_a_part_is_changed_in_the_project_or_in_the_firms_file() {
    let project = PROJECT.replace("mass: 800 kg", "from: parts.yaml#car");
    let parts = "car:\n  mass: 800 kg # weighed\n";
    for (scope, saved) in [
        ("here", [project.replace("mm}", "mm, mass: 900 kg}"), parts.into()]),
        ("everywhere", [project.clone(), heavier(parts)]),
    ] {
        let files = [("lift.yaml", project.as_bytes()), ("parts.yaml", parts.as_bytes())];
        let mut editor = Editor::start(folder_with(&files), &["lift.yaml"]);
        assert_eq!(editor.set(MASS, "900 kg")["sharing"]["file"], "parts.yaml");
        let change = json!({"do": "set", "path": MASS, "value": "900 kg"});
        editor.ask("change", json!({"changes": [change], "scope": scope}));
        editor.save();
        assert_eq!([editor.text("lift.yaml"), editor.text("parts.yaml")], saved);
    }
}
