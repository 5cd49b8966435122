//! Whom the server answers, and with what.

use std::process::Command;

use serde_json::{Value, json};

use crate::{Editor, PROGRAM, example};

#[test]
fn only_its_own_page_with_the_token_is_answered() {
    let editor = Editor::of(&example("de-hydraulic"));
    let Editor { host, base, .. } = &editor;
    assert!(host.starts_with("127.0.0.1:") && base.len() > 32);
    let status = |path: &str, headers: &str| {
        editor.send(&format!("GET {path} HTTP/1.1\r\n{headers}"), b"").0
    };
    let own = format!("Host: {host}");
    assert_eq!(status(base, &own), 200);
    assert_eq!(status(base, &format!("{own}\r\nOrigin: http://{host}")), 200);
    assert_eq!(status("/", &own), 403);
    assert_eq!(status(&format!("/{}/", "0".repeat(32)), &own), 403);
    assert_eq!(status(base, &own.replace("127.0.0.1", "other.invalid")), 403);
    assert_eq!(status(base, &format!("{own}\r\nOrigin: http://other.invalid")), 403);
    assert_eq!(status(base, &format!("{own}\r\nOrigin: null")), 403);
    for file in ["lift.yaml", "../lift.yaml", "../../Cargo.toml", "types.d.ts"] {
        assert_eq!(status(&format!("{base}{file}"), &own), 404, "{file}");
    }
    assert_ne!(*base, Editor::of("").base);
}

#[test]
fn a_request_is_bounded_and_a_bad_one_harms_nothing() {
    let mut editor = Editor::of(&example("de-hydraulic"));
    let head = |length: usize| {
        format!(
            "POST {}api HTTP/1.1\r\nHost: {}\r\nContent-Length: {length}",
            editor.base, editor.host
        )
    };
    assert_eq!(editor.send(&head(1 << 30), b"").0, 413);
    assert_eq!(editor.send(&head(3), b"{]}").0, 400);
    assert!(editor.set("lifts[7].car.mass", "1 kg")["errors"].is_array());
    assert!(
        editor.ask("parts", json!({"path": "project", "file": "notes.txt"}))["errors"].is_array()
    );
    assert_eq!(editor.state["verdict"], "pass");
}

#[test]
fn an_upload_lands_beside_the_project_and_over_no_other_file() {
    let editor = Editor::of(&example("de-hydraulic"));
    let upload = |name: &str, bytes: &[u8]| {
        let call = editor.call("upload", json!({"name": name, "is_annex": false}));
        let answer = editor.post("upload", &format!("\r\nX-Call: {call}"), bytes);
        serde_json::from_slice::<Value>(&answer).unwrap()["path"].clone()
    };
    assert_eq!(upload("../logo.svg", b"first"), "logo.svg");
    assert_eq!(upload("logo.svg", b"second"), "logo-2.svg");
    assert_eq!(upload("lift.yaml", b"third"), Value::Null);
    assert_eq!([editor.text("logo.svg"), editor.text("logo-2.svg")], ["first", "second"]);
}

#[test]
fn a_port_in_use_and_a_missing_file_are_explained() {
    let editor = Editor::of("");
    let port = editor.host.split(':').next_back().unwrap();
    for (arguments, said) in
        [(["--port", port], "another program uses it"), (["--", "none.yaml"], "cannot find")]
    {
        let output =
            Command::new(PROGRAM).args(["edit", "--no-open"]).args(arguments).output().unwrap();
        assert_eq!(output.status.code(), Some(2));
        assert!(String::from_utf8_lossy(&output.stderr).contains(said));
    }
}
