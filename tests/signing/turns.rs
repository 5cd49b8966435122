//! The roles sign in turn.

use lopdf::Document;
use serde_json::json;

use crate::support::pki::{APPROVER, DESIGNER};
use crate::support::{DOSSIER, Desk, elsewhere};

#[test]
fn an_unsigned_dossier_is_reported_and_not_failed() {
    let desk = Desk::built();
    desk.verify("").ends(0, "passed, but it is not signed").ends(0, "sign: designer, approver");
    let findings = desk.findings();
    assert_eq!(findings["signatures"], json!([]));
    assert_eq!(findings["build"], "intact");
    assert!(findings["figures"]["compared"].as_u64().unwrap() > 10);
}

#[test]
fn each_signature_is_appended_and_the_earlier_stay_valid() {
    let desk = Desk::built();
    let unsigned = desk.dossier();
    desk.sign("approver", &APPROVER, "").ends(0, "Still to sign: designer.");
    let once = desk.dossier();
    assert_eq!(desk.findings()["missing_roles"], json!(["designer"]));
    desk.sign("designer", &DESIGNER, "").ends(0, "Every role has signed.");
    assert!(once.starts_with(&unsigned) && desk.dossier().starts_with(&once));

    let findings = desk.findings();
    assert_eq!(findings["valid"], true);
    let expected = [("approver", "Růžena Vzorová"), ("designer", "Jiří Vzorový")];
    for (index, (role, signer)) in expected.into_iter().enumerate() {
        let found = &findings["signatures"][index];
        assert_eq!((&found["role"], &found["signer"]), (&json!(role), &json!(signer)));
        assert_eq!((&found["intact"], &found["root"]), (&json!(true), &json!("Specimen Root")));
        assert_eq!(found["warnings"], json!([]));
    }
    desk.verify("").ends(0, "Identity was not checked");
}

#[test]
fn the_field_shows_the_name_as_text_in_an_embedded_font() {
    let desk = Desk::built();
    desk.sign("designer", &DESIGNER, "").succeeds();
    let pdf = Document::load_mem(&desk.dossier()).unwrap();
    let field = pdf.get_dictionary(elsewhere::field(&pdf, "designer")).unwrap();
    let picture = pdf.get_dict_in_dict(field, b"AP").unwrap().get_deref(b"N", &pdf).unwrap();
    let picture = picture.as_stream().unwrap();
    let path: [&[u8]; 3] = [b"Resources", b"Font", b"F"];
    let font = path.iter().fold(&picture.dict, |at, key| pdf.get_dict_in_dict(at, key).unwrap());
    let encoding = font.get_font_encoding(&pdf).unwrap();
    let operations = picture.decode_content().unwrap().operations;
    let shown = operations.iter().filter(|it| it.operator == "Tj").map(|it| &it.operands[0]);
    let lines: Vec<_> =
        shown.map(|it| Document::decode_text(&encoding, it.as_str().unwrap()).unwrap()).collect();

    let time = desk.findings()["signatures"][0]["time"].as_str().unwrap().to_owned();
    assert_eq!(lines, ["Jiří Vzorový", &time.replace('T', " ").replace('Z', " UTC")]);
}

#[test]
fn out_leaves_the_given_file_alone_and_overwrites_nothing_of_value() {
    let desk = Desk::built();
    let unsigned = desk.dossier();
    desk.sign("designer", &DESIGNER, "--out signed.pdf").succeeds();
    assert!(desk.dossier() == unsigned);
    desk.run("verify signed.pdf").ends(0, "designer: Jiří Vzorový");

    desk.refuses("approver", &APPROVER, "--out signed.pdf", 2, "holds other signatures");
    desk.refuses("approver", &APPROVER, "--out key.p12", 2, "is not a dossier");
    desk.sign("approver", &APPROVER, &format!("--out ./{DOSSIER}")).succeeds();
}

#[test]
fn another_name_and_an_incomplete_dossier_are_signed_with_warnings() {
    let desk = Desk::built();
    let results: serde_json::Value =
        serde_json::from_str(&desk.run("check lift.yaml --json").stdout).unwrap();
    let mut checks = results["checks"].as_object().unwrap().iter();
    let (id, check) = checks.find(|(_, check)| check["verdict"] == "not_assessed").unwrap();

    desk.sign("designer", &APPROVER, "")
        .ends(0, &format!("{id} (needs {}", check["missing"][0].as_str().unwrap()))
        .ends(0, "issued to Růžena Vzorová, but the signatory is Ing. Jiří Vzorový");
    desk.verify("").ends(0, "but the signatory is").ends(0, "incomplete");
}

#[test]
fn build_does_not_overwrite_a_signed_dossier() {
    let desk = Desk::built();
    desk.sign("designer", &DESIGNER, "").succeeds();
    let signed = desk.dossier();
    desk.run("build lift.yaml --lang en --out .").ends(2, "signed");
    assert!(desk.dossier() == signed);
}
