//! Each file under `bad/` is refused with the message stored beside it.
//!
//! After changing a message, run the tests with `INSTA_UPDATE=always` and read the difference.

use super::*;

#[test]
fn each_bad_input_has_its_message() {
    let settings = {
        let mut settings = insta::Settings::clone_current();
        settings.set_snapshot_path("bad");
        settings.set_prepend_module_to_snapshot(false);
        settings.set_omit_expression(true);
        settings
    };
    let _bound = settings.bind_to_scope();
    for path in projects_in("tests/input/bad") {
        let name = path.file_name().unwrap().to_str().unwrap();
        let run = run(path.parent().unwrap(), &["check", name]);
        assert_eq!((run.code, run.stdout.as_str()), (Some(2), ""), "{name}");
        insta::assert_snapshot!(name.trim_end_matches(".yaml"), run.stderr);
    }
}

#[test]
fn errors_come_as_json_too() {
    let run = run(
        Path::new(env!("CARGO_MANIFEST_DIR")),
        &["check", "--json", "tests/input/bad/car.yaml"],
    );
    assert_eq!(run.code, Some(2));
    let json: serde_json::Value = serde_json::from_str(&run.stdout).unwrap();
    let balance = json["diagnostics"].as_array().unwrap().last().unwrap();
    assert_eq!(balance["severity"], "error");
    assert_eq!(balance["key"], "lifts[0].counterweight.balance");
    let lines: Vec<_> =
        balance["places"].as_array().unwrap().iter().map(|place| &place["line"]).collect();
    assert_eq!(lines, [21, 20]);
}

#[test]
fn a_users_text_cannot_steer_the_terminal() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.yaml"), "format: 1\n\"\\e[2J\\u202e\\x9b\": 1\n").unwrap();
    let run = run(folder.path(), &["check", "a.yaml"]);
    assert!(run.stderr.contains("unknown key `\u{fffd}[2J\u{fffd}\u{fffd}`"), "{}", run.stderr);
}
