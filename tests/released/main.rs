//! What was made with a released version goes on loading, building and giving its figures.
//!
//! `tests/signing` verifies the signed dossiers of this folder.

#[path = "../common/mod.rs"]
pub mod common;

use std::fs;

use rayon::prelude::*;
use serde_json::Value;

use crate::common::{Desk, repository};

const PROJECTS: [&str; 8] = [
    "cz-rope-life",
    "de-hydraulic",
    "hu-duplex",
    "pl-modernisation",
    "starter-hydraulic",
    "starter-machine-room-less",
    "starter-modernisation",
    "starter-traction",
];

/// The ends of the ids whose figures `data/corrections.json` changes in these projects.
const CORRECTED: &[&str] = &["clearances.pit.apron", "clearances.top.equipment"];

fn kept(name: &str) -> String {
    fs::read_to_string(repository(&format!("tests/released/0.1.0/{name}"))).unwrap()
}

/// The kept results have twelve digits.
fn is_kept(was: &Value, is: &Value) -> bool {
    match (was.as_f64(), is.as_f64()) {
        (Some(was), Some(is)) => (was - is).abs() <= 1e-9 * was.abs().max(1e-3),
        _ => was == is,
    }
}

fn losses(name: &str) -> Vec<String> {
    let old: Value = serde_json::from_str(&kept(&format!("{name}.json"))).unwrap();
    let run = Desk::new(&kept(&format!("{name}.yaml"))).run(&["check", "lift.yaml", "--json"]);
    let new: Value = serde_json::from_str(&run.stdout).unwrap();
    let mut losses = Vec::new();
    let mut compare = |id: &str, was: &Value, is: &Value| {
        if !is_kept(was, is) {
            losses.push(format!("{name}: {id} was {was} and is {is}"));
        }
    };
    compare("verdict", &old["verdict"], &new["verdict"]);
    for list in ["values", "checks"] {
        for (id, was) in old[list].as_object().unwrap() {
            let is_corrected = CORRECTED.iter().any(|end| id.ends_with(end));
            let figures = ["value", "limit"].into_iter().filter(|_| !is_corrected);
            for field in figures.chain(["unit", "verdict", "relation"]) {
                compare(&format!("{id} {field}"), &was[field], &new[list][id][field]);
            }
        }
    }
    losses
}

#[test]
fn every_verdict_id_and_uncorrected_figure_is_kept() {
    let losses: Vec<_> = PROJECTS.par_iter().flat_map(|name| losses(name)).collect();
    assert!(losses.is_empty(), "{}", losses.join("\n"));
}

#[test]
fn every_project_builds() {
    PROJECTS.par_iter().for_each(|name| {
        let (run, pdf) = Desk::new(&kept(&format!("{name}.yaml"))).build("en");
        assert!(run.code == 0 && pdf.has("Loads on the building"), "{name}: {run:?}");
    });
}

/// A desk with all the templates and English messages of 0.1.0, as a firm has copied them.
fn firm_of_the_first_release() -> Desk {
    let desk = Desk::new("");
    let dossier = repository("tests/released/0.1.0/firm.pdf");
    assert_eq!(desk.run(&["extract", dossier.to_str().unwrap(), "--out", "old"]).code, 0);
    desk
}

/// Each kind of file on its own too, since a firm keeps only those that it changes.
#[test]
fn a_firm_keeps_its_templates_and_messages_and_still_prints_the_lists() {
    ["", "style.typ", "parts", "chapters", "locales"].par_iter().for_each(|only| {
        let desk = firm_of_the_first_release();
        for entry in fs::read_dir(desk.path("old/firm")).unwrap().map(Result::unwrap) {
            if !only.is_empty() && entry.file_name() != **only {
                fs::rename(entry.path(), desk.path("old").join(entry.file_name())).unwrap();
            }
        }
        let project = fs::read_to_string(repository("examples/pl-modernisation.yaml")).unwrap();
        desk.write("lift.yaml", format!("{project}\ndossier: {{templates: old/firm}}\n"));
        let (_, pdf) = desk.build("en");
        let has_own_words = matches!(*only, "" | "locales");
        assert_eq!(pdf.has("Findings of Specimen Lifts"), has_own_words, "{only}");
        let lists = pdf.text().matches("The strength and the locking of the doors").count();
        assert!(lists >= 2 && pdf.has("Each termination of the suspension"), "{only}");
    });
}
