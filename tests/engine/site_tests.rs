//! The tests before service: which a lift has, with what, and what becomes of measured values.

use serde_json::{Value, json};

use crate::common::{Desk, edited, reference};
use crate::design::{Design, OLD_EDITION};

fn tests(design: &Design) -> Value {
    serde_json::from_str::<Value>(&design.run(&[]).stdout).unwrap()["tests"].take()
}

fn names(design: &Design) -> String {
    let tests = tests(design);
    let ids = tests.as_object().unwrap().keys();
    ids.map(|id| id.split_once('/').unwrap().1).collect::<Vec<_>>().join(" ")
}

#[test]
fn a_lift_has_the_tests_of_its_own_parts() {
    let common = "unintended_movement overload run_time final_limits stopping door_locks clearances electrical";
    let traction = "brake brake_one_set traction stalled balance speed governor safety_gear \
                    buffers counterweight_buffers overspeed_up";
    assert_eq!(names(&Design::of("P1")), format!("{traction} {common}"));
    let direct = Design::of("P2");
    assert_eq!(
        names(&direct),
        format!("speed pressure relief_valve valve anti_creep buffers {common}")
    );
    assert!(names(&direct.with("/project.standard=EN 81-2")).contains("relief_valve creep"));
    assert!(names(&Design::of("P3")).contains("anti_creep safety_gear buffers"));
}

#[test]
fn each_test_has_the_load_and_the_speed_of_this_lift() {
    let large = "car.width=1400 mm; car.depth=1500 mm";
    let oil = "rated_speed=3 m/s; car.buffers={kind: dissipation, impact_speed: 2 m/s}";
    for (lift, changes, test, load, speed) in [
        ("P1", "", "brake", 787.5, Some(1.0)),
        ("P1", "", "brake_one_set", 630.0, Some(1.0)),
        ("P1", "", "traction", 787.5, Some(1.0)),
        ("P1", "", "speed", 315.0, None),
        ("P1", "counterweight.balance=; counterweight.mass=1080 kg", "balance", 280.0, None),
        ("P1", "", "safety_gear", 787.5, Some(1.0)),
        ("P1", "car.safety_gear={kind: instantaneous}", "safety_gear", 630.0, Some(1.0)),
        ("P1", "", "buffers", 630.0, None),
        ("P1", oil, "buffers", 630.0, Some(2.0)),
        (
            "P3",
            "car.safety_gear.kind=progressive; drive.speed_down=0.6 m/s",
            "safety_gear",
            450.0,
            Some(0.6),
        ),
        // 2.1 m² could take 850 kg, and 1.45 m² 525 kg.
        ("P3", large, "safety_gear", 562.5, Some(0.5)),
        ("P3", "car.depth=1450 mm", "safety_gear", 525.0, Some(0.5)),
    ] {
        let found = &tests(&Design::of(lift).with(changes))[format!("{lift}/{test}")];
        let figures = ["load", "speed"].map(|name| found[name]["value"].as_f64());
        assert_eq!(figures, [Some(load), speed], "{test} with {changes}");
    }
    let one_set =
        |edition| tests(&Design::of("P1").with(edition))["P1/brake_one_set"]["message"].take();
    assert_eq!(
        [one_set(""), one_set(OLD_EDITION)],
        ["procedure-one_set_both_ways", "procedure-one_set"]
    );
}

#[test]
fn only_a_value_that_is_given_is_judged() {
    let design = Design::of("P1");
    let blank = design.with("/format=2; tests={date: 2026-11-02}").check();
    assert!(blank.checks().keys().all(|id| !id.contains("/tests.")));
    let verdict = |time| {
        design.with(&format!("tests={{run_time: {time} s}}")).check().project_verdict().to_owned()
    };
    assert_eq!([verdict(24), verdict(26)], ["pass", "fail"]);
}

#[test]
fn a_limit_that_lacks_one_of_its_bounds_is_no_limit() {
    let design =
        Design::of("P1").with("/format=2; clearances.apron_length=; tests={unintended_up: 900 mm}");
    design.check().assert_waits_for("P1/tests.unintended_up_max", "clearances.apron_length");
    let limits = &tests(&design)["P1/unintended_movement"]["limits"];
    assert_eq!(limits["tests.unintended_up"], json!({"unit": "mm", "at_most": null}));
    assert_eq!(limits["tests.unintended_down"], json!({"unit": "mm", "at_most": 1000.0}));
}

#[test]
fn a_governor_must_trip_within_the_speed_that_the_brake_is_certified_for() {
    // 160 rpm of a sheave of 320 mm are 1.340 m/s at 2:1.
    let design = Design::of("G1")
        .with("car.governor={tripping_speed: 1.3 m/s}; drive.brake.max_speed=160 rpm");
    let measured = |speed: f64| {
        let outcome = design.with(&format!("tests={{tripping_speed: {speed} m/s}}")).check();
        outcome.verdict("G1/tests.tripping_speed_max").to_owned()
    };
    assert_eq!([measured(1.34), measured(1.341)], ["pass", "fail"]);
}

#[test]
fn a_value_for_a_test_that_the_lift_lacks_is_warned_of() {
    Design::of("P1")
        .with("tests={pressure: 60 bar}")
        .check()
        .assert_warns("`pressure` has no effect");
    Design::of("P2").with("tests={creep: 40 mm}").check().assert_warns("`creep` has no effect");
    let named = Design::of("P1").with("tests={date: 2026-11-02, tested_by: B. Specimen}");
    assert_eq!(named.check().warnings(), [""; 0]);
}

#[test]
fn a_copied_lift_does_not_inherit_measurements_unseen() {
    let first = "  - &lift\n    id: A1\n    tests: {stopping_error: 4 mm}";
    let project = edited(&reference("de-hydraulic"), "  - id: A1", first);
    let said = |second: &str| {
        Desk::new(&format!("{project}{second}\n")).run(&["check", "lift.yaml"]).stderr
    };
    assert!(
        said("  - {<<: *lift, id: A2}")
            .contains("`A2` repeats the values that were measured on `A1`")
    );
    assert!(!said("  - {<<: *lift, id: A2, tests: {}}").contains("repeats"));
}
