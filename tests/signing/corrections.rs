//! `verify` on the dossiers of an earlier version, one at a time and as an archive.

use std::fs;

use lopdf::Document;
use serde_json::{Value, json};

use crate::common::{edited, repository};
use crate::support::elsewhere::{self, PADES};
use crate::support::envelope::Envelope;
use crate::support::office::Office;
use crate::support::pki::DESIGNER;
use crate::support::{Desk, PROJECT};

fn released(name: &str) -> Vec<u8> {
    fs::read(repository(&format!("tests/released/0.1.0/{name}.pdf"))).unwrap()
}

/// A dossier as `version` would have built it, had it reached other results. It is signed.
fn built_by(version: &str, project: &str, edit: impl FnOnce(&mut Value)) -> Desk {
    let saved = elsewhere::rewrite(&Desk::building(project).dossier(), |pdf| {
        elsewhere::edit_results(pdf, edit);
        elsewhere::edit_json(pdf, "manifest.json", |it| it["version"] = version.into());
    });
    let own = |pdf: &mut Document| elsewhere::field(pdf, "designer");
    Desk::holding(&elsewhere::sign(&saved, PADES, own, |it| Envelope::by(&DESIGNER).over(it)))
}

fn entry<'a>(list: &'a mut Value, id: &str) -> &'a mut Value {
    let mut entries = list.as_object_mut().unwrap().iter_mut();
    entries.find(|(whole, _)| whole.ends_with(&format!("/{id}"))).expect(id).1
}

#[test]
fn a_sound_dossier_with_a_firm_s_own_style_verifies_as_before() {
    let outcome = Desk::holding(&released("firm")).verify("").ends(0, "built by liftdossier 0.1.0");
    assert!(!outcome.stdout.contains("these differ"), "{outcome:#?}");
}

#[test]
fn a_corrected_figure_is_explained_and_is_no_failure() {
    let desk = Desk::holding(&released("light-forklift"));
    desk.verify("")
        .ends(0, "Corrected in 0.2.0 (handling_device): A handling device is in the car")
        .ends(0, "safety_gear.car.mass value: stored");
}

#[test]
fn a_design_that_now_fails_is_named_and_its_signatures_still_stand() {
    let desk = Desk::holding(&released("heavy-forklift"));
    desk.verify("")
        .ends(1, "now fails")
        .ends(1, "A handling device is in the car")
        .ends(1, "The signatures are intact.");
    // Who signed what is worth keeping all the more.
    desk.seal(&Office::open().tsa()).ends(0, "by this version's rules the design fails");
}

#[test]
fn a_correction_excuses_only_its_own_figures_of_the_lifts_that_it_touches() {
    let project = edited(PROJECT, "profile: T75/B,", "profile: T75/B, count: 2,");
    // The first has no handling device; the second is of a correction that only adds checks.
    for (list, id) in [("values", "safety_gear.car.mass"), ("checks", "rails.car.count")] {
        let desk = built_by("0.1.0", &project, |it| entry(&mut it[list], id)["value"] = 7.into());
        desk.verify("").ends(1, "these differ").ends(1, &format!("{id} value: stored 7"));
    }
}

#[test]
fn a_correction_excuses_nothing_in_a_version_that_has_it() {
    let desk = Desk::holding(&released("light-forklift"));
    desk.run("extract lift-en.pdf --out old").succeeds();
    let name = desk.files("old").into_iter().find(|it| it.ends_with(".yaml")).unwrap();
    let project = String::from_utf8(desk.read(&format!("old/{name}"))).unwrap();
    for (version, code, saying) in [("0.1.0", 0, "Corrected in"), ("0.2.0", 1, "these differ")] {
        let lighter =
            |it: &mut Value| entry(&mut it["values"], "safety_gear.car.mass")["value"] = 7.into();
        built_by(version, &project, lighter).verify("").ends(code, saying);
    }
}

#[test]
fn a_check_that_is_new_can_fail_an_old_dossier() {
    let project = edited(PROJECT, "profile: T75/B,", "profile: T75/B, count: 3,");
    let desk = built_by("0.1.0", &project, |results| {
        results["verdict"] = "pass".into();
        results["checks"].as_object_mut().unwrap().retain(|_, check| check["verdict"] != "fail");
    });
    desk.verify("").ends(1, "rails.car.count now fails").ends(1, "Rails stand in pairs");
}

#[test]
fn an_archive_ends_in_a_table() {
    let desk = Desk::built();
    desk.write("all/firm.pdf", released("firm"));
    desk.write("all/2026/light.PDF", released("light-forklift"));
    desk.write("all/notes.txt", "");
    desk.run("verify all all/f*.pdf").ends(0, "2 files: 2 passed.");
    desk.write("all/heavy.pdf", released("heavy-forklift"));
    let table = desk.run("verify all").ends(1, "3 files: 2 passed, 1 failed.").stdout;
    let row = |name| {
        let line = table.lines().rfind(|line| line.contains(name)).unwrap();
        line.split_whitespace().skip(1).collect::<Vec<_>>().join(" ")
    };
    assert!(row("heavy.pdf").contains("fail FAILED handling_device"), "{table}");
    assert!(row("light.PDF").contains("passed handling_device"), "{table}");

    desk.write("all/scan.pdf", "no PDF");
    desk.run("verify all").ends(2, "2 passed, 1 failed, 1 not read.");
    let report: Value = serde_json::from_str(&desk.run("verify all --json").stdout).unwrap();
    let valid = report["dossiers"].as_array().unwrap().iter().map(|it| it["valid"] == true);
    assert_eq!(valid.collect::<Vec<_>>(), [true, true, false, false]);
    desk.run("verify none*.pdf").ends(2, "yields no PDF file");
}

#[test]
fn what_a_later_version_works_out_in_addition_is_no_change_of_the_design() {
    let desk = Desk::holding(&released("firm"));
    desk.run("extract lift-en.pdf --out old").succeeds();
    let json = |line| serde_json::from_str::<Value>(&desk.run(line).stdout).unwrap();
    assert_ne!(json("verify lift-en.pdf --json")["figures"]["added"], json!([]));
    let found = json("diff lift-en.pdf old/lift.yaml --json");
    let changes = ["verdicts", "checks", "values"].map(|list| found[list].as_array().unwrap());
    assert!(changes.into_iter().flatten().all(|it| !it["old"].is_null()), "{found:#}");
}

#[test]
fn a_condition_that_was_dropped_shows_in_verify_and_in_diff() {
    let mut id = String::new();
    let desk = built_by(env!("CARGO_PKG_VERSION"), PROJECT, |results| {
        let conditions = results["conditions"].as_object_mut().unwrap();
        id = conditions.keys().next().unwrap().clone();
        conditions.remove(&id);
    });
    desk.verify("").ends(1, &format!("{id} conditions: stored none"));
    desk.run("diff lift-en.pdf lift.yaml").ends(1, "Conditions").ends(1, &format!("{id}  added"));
}
