//! Every kind of check, with a design just within its limit, on it, and just beyond it.

use std::collections::BTreeSet;

use rayon::prelude::*;
use serde::Deserialize;

use crate::common;
use crate::design::{Design, LIFTS, OLD_EDITION};
use crate::outcome::alike;

#[derive(Debug, Deserialize)]
struct Limit {
    lift: String,
    check: String,
    key: String,
    within: String,
    on: String,
    beyond: String,
    unit: String,
    verdict_on: String,
    also: String,
}

/// Passes or waits for its key: the reader refuses the only combinations that would fail it.
const CANNOT_FAIL: &str = "falling";

fn limits() -> Vec<Limit> {
    let tables = std::fs::read_dir(common::repository("tests/engine/limits")).unwrap();
    let rows = tables.flat_map(|table| {
        let reader = csv::ReaderBuilder::new().comment(Some(b'#')).from_path(table.unwrap().path());
        reader.unwrap().into_deserialize().map(Result::unwrap)
    });
    rows.collect()
}

impl Limit {
    fn check_at(&self, number: &str) -> serde_json::Value {
        let value =
            if number.is_empty() { String::new() } else { format!("{number} {}", self.unit) };
        let design = Design::of(&self.lift).with(&self.also).with(&format!("{}={value}", self.key));
        design.check().check(&format!("{}/{}", self.lift, self.check)).clone()
    }
}

/// An id without its lift, its load case, its position and its numbering.
fn kind(id: &str) -> String {
    let cases = ["safety_gear", "running", "buffer", "loading", "empty"];
    let is_position =
        |name: &str| ["load_", "door_", "pipe_"].iter().any(|start| name.starts_with(start));
    let is_dropped = |name: &&str| {
        LIFTS.contains(name)
            || is_position(name)
            || (id.starts_with("rails.") && cases.contains(name))
    };
    id.split('.').filter(|name| !is_dropped(name)).collect::<Vec<_>>().join(".")
}

#[test]
fn each_check_turns_at_its_limit() {
    let limits = limits();
    let checks_of = |limit: &Limit| {
        [&limit.within, &limit.on, &limit.beyond].map(|number| limit.check_at(number))
    };
    let checks: Vec<_> = limits.par_iter().map(checks_of).collect();
    for (limit, checks) in limits.iter().zip(checks) {
        let verdicts = checks.each_ref().map(|check| &check["verdict"]);
        assert_eq!(verdicts, ["pass", &limit.verdict_on, "fail"], "{limit:?}");
        // A rule that is no comparison has no limit to stand on.
        if checks[1]["relation"] == "holds" {
            continue;
        }
        let [value, bound] = ["value", "limit"].map(|side| checks[1][side].as_f64().unwrap());
        assert!(alike(value, bound), "{limit:?}: {value} is not on {bound}");
    }
}

#[test]
fn no_kind_of_check_in_the_results_lacks_its_designs() {
    let covered: BTreeSet<_> = limits().iter().map(|limit| kind(&limit.check)).collect();
    for lift in ["traffic", "R1", "D1"] {
        for edition in [OLD_EDITION, "/project.standard=EN 81-20"] {
            for id in Design::of(lift).with(edition).check().checks().keys() {
                let kind = kind(id.split_once('/').unwrap().1);
                let is_covered = covered.contains(&kind) || kind.ends_with(CANNOT_FAIL);
                assert!(is_covered, "limits/ has no row for {kind}");
            }
        }
    }
}

/// Catches a check that none of the fixtures calls for.
#[test]
fn no_check_named_in_the_source_lacks_its_designs() {
    let limits = limits();
    let covered: BTreeSet<_> =
        limits.iter().filter_map(|limit| limit.check.rsplit('.').next()).collect();
    let files = glob::glob(common::repository("src/calc/**/*.rs").to_str().unwrap()).unwrap();
    let source: String =
        files.map(|file| std::fs::read_to_string(file.unwrap()).unwrap()).collect();
    let calls = source.split(".check(").skip(1);
    let names: Vec<_> =
        calls.filter_map(|call| call.trim_start().strip_prefix('"')?.split('"').next()).collect();
    assert!(names.len() > 40, "the calls are no longer recognised");
    for name in names.into_iter().filter_map(|name| name.rsplit('.').next()) {
        assert!(covered.contains(name) || name == CANNOT_FAIL, "limits/ has no row for `{name}`");
    }
}
