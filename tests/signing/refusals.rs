//! What is not signed, and what is no dossier.

use lopdf::Object;

use crate::support::pki::{APPROVER, DESIGNER, ROOT, during, person};
use crate::support::{DOSSIER, Desk, PROJECT, elsewhere};

#[test]
fn a_role_must_exist_and_signs_once() {
    let desk = Desk::built();
    desk.refuses("calculator", &DESIGNER, "", 2, "still to sign: designer, approver");
    desk.sign("designer", &DESIGNER, "").succeeds();
    desk.refuses("designer", &APPROVER, "", 2, "has already signed, as Jiří Vzorový");
}

#[test]
fn a_certificate_must_be_valid_today() {
    let desk = Desk::built();
    let expired = ROOT.issue(during(2020, person("Jiří Vzorový")));
    desk.refuses("designer", &expired, "", 2, "expired on 2021-01-01");
    let early = ROOT.issue(during(2999, person("Jiří Vzorový")));
    desk.refuses("designer", &early, "", 2, "not valid before 2999-01-01");
}

#[test]
fn a_failing_dossier_is_not_signed_even_if_its_results_are_made_to_pass() {
    let desk = Desk::building(&PROJECT.replace("rated_load: 630 kg", "rated_load: 2500 kg"));
    desk.refuses("designer", &DESIGNER, "", 1, "the design fails its checks: V1/");
    desk.verify("").ends(1, "the design fails its checks");

    let doctored = elsewhere::rewrite(&desk.dossier(), |pdf| {
        elsewhere::edit_results(pdf, |results| {
            results["verdict"] = "pass".into();
            let checks = results["checks"].as_object_mut().unwrap();
            checks.values_mut().for_each(|check| check["verdict"] = "pass".into());
        });
    });
    let desk = Desk::holding(&doctored);
    desk.refuses("designer", &DESIGNER, "", 1, "are not those that this version");
    desk.verify("").ends(1, "project verdict: stored pass, now fail");
}

#[test]
fn a_changed_dossier_is_not_signed() {
    let turn = |pdf: &mut _| elsewhere::first_page(pdf).set("Rotate", 180);
    let built = Desk::built().dossier();
    let desk = Desk::holding(&elsewhere::append(&built, turn));
    desk.refuses("designer", &DESIGNER, "", 1, "appended after the build changed page 1");
    let desk = Desk::holding(&elsewhere::rewrite(&built, turn));
    desk.refuses("designer", &DESIGNER, "", 1, "saved the file anew");
}

#[test]
fn a_foreign_or_truncated_file_is_bad_input_to_every_command() {
    let desk = Desk::built();
    let built = desk.dossier();
    desk.sign("designer", &DESIGNER, "").succeeds();
    let signed = desk.dossier();
    let foreign = elsewhere::rewrite(&built, |pdf| {
        pdf.catalog_mut().unwrap().set("Names", Object::Null);
    });
    let files: [(&[u8], _); 6] = [
        (b"", "not a PDF"),
        (PROJECT.as_bytes(), "not a PDF"),
        (&foreign, "not a dossier"),
        (&built[..built.len() / 2], "truncated"),
        (&built[..built.len() - 20], "truncated"),
        (&signed[..signed.len() - 500], "truncated"),
    ];
    for (file, saying) in files {
        desk.write(DOSSIER, file);
        desk.verify("").ends(2, saying);
        desk.run(&format!("extract {DOSSIER} --out sources")).ends(2, saying);
        desk.refuses("approver", &APPROVER, "", 2, saying);
    }
    desk.run("verify absent.pdf").ends(2, "cannot read absent.pdf");
    desk.verify("--trust key.p12").ends(2, "holds no certificate");
}
