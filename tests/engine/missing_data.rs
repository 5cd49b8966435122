//! No pass may come from leaving something out.

use rayon::prelude::*;

use crate::design::{Design, LIFTS};
use crate::outcome::Outcome;

/// The ends of keys whose absence has a documented meaning: a default, or a part that is not fitted.
#[rustfmt::skip]
const MEANT_ABSENT: &[&str] = &[
    "use", "travelling_cable", "compensation", "tensioner_mass", "handling_device", "count",
    "car.area", "loaded_depth", "rails_along", "centre", "centre_of_mass", "suspension_point", ".x", ".y",
    "rails.length", "elastic_modulus", "elongation", "auxiliary", "structure_deflection", "radius_of_gyration",
    "eccentricity", "impact_speed", "arm_ratio", "clamp", "undercut", "undercut_width", "governor.groove.angle",
    "ropes.length", "life_table", "bend", "in_worst_section", "material", "trip_counter",
    "mounted_on", "deceleration", "shaft_friction", "shaft_friction.car", "shaft_friction.counterweight",
    "jacks", "before_rupture_valve", "underside_over_refuge",
    "max_torque",
];

fn is_meant_absent(key: &str) -> bool {
    MEANT_ABSENT.iter().any(|end| key.ends_with(end)) && !key.ends_with("ropes.count")
}

/// The checks that changed or vanished, other than by being left open. Figures are compared, not
/// only verdicts, so that what holds for a passing design holds for a failing one.
fn changed(before: &Outcome, after: &Outcome) -> Vec<String> {
    let open = after.ids_with("not_assessed");
    let is_kept = |id: &str| match after.checks().get(id) {
        Some(check) if open.contains(&id) => check["missing"][0].is_string(),
        Some(check) => check == before.check(id),
        // Which checks apply can itself hang on the key; then their topic must stay open.
        None => open.iter().any(|other| other.split('.').next() == id.split('.').next()),
    };
    // What is open already may come to wait for more, and a bound weakens as its parts go.
    let is_bound = |id: &str| id.contains("/place.") || id.contains("/agreement.");
    let settled = before.ids_with("pass").into_iter().filter(|id| !is_bound(id));
    settled.filter(|id| !is_kept(id)).map(str::to_owned).collect()
}

#[test]
fn a_key_without_a_default_changes_no_check_but_to_leave_it_open() {
    for lift in LIFTS {
        let design = Design::of(lift).with("/format=2");
        let (before, keys) = (design.check(), design.keys());
        let is_needed = |key: &str| {
            let is_item = key.ends_with(|last: char| last.is_ascii_digit());
            let mut within = keys
                .iter()
                .filter(|(inner, _)| format!("{inner}.").starts_with(&format!("{key}.")));
            !is_item && !within.any(|(inner, _)| is_meant_absent(inner))
        };
        let without = |(key, _): &(String, _)| {
            let after = is_needed(key).then(|| design.with(&format!("{key}=")))?.try_check()?;
            Some((key.clone(), changed(&before, &after)))
        };
        let mut changes: Vec<_> = keys.par_iter().filter_map(without).collect();
        assert!(changes.len() > 30, "{lift}");
        changes.retain(|(_, checks)| !checks.is_empty());
        assert!(changes.is_empty(), "{changes:?}");
    }
}

#[test]
fn pulleys_that_must_exist_are_waited_for() {
    for changes in
        ["suspension.pulleys=", "suspension.pulleys.0=", "suspension.pulleys=; suspension.ratio=1"]
    {
        let outcome = Design::of("F1").with(changes).with("suspension.ropes.count=12").check();
        for id in [
            "traction.braking_loaded",
            "traction.braking_empty",
            "ropes.pulley_ratio",
            "ropes.safety_factor",
        ] {
            outcome.assert_waits_for(&format!("F1/{id}"), "suspension.pulleys");
        }
        assert!(outcome.value("F1/traction.braking_empty.top.ratio") > 1.0);
    }
}

#[test]
fn a_check_that_fails_even_without_the_missing_data_fails() {
    let outcome =
        Design::of("F1").with("compensation.tensioner_pulley=; counterweight.mass=6000 kg").check();
    assert_eq!(outcome.verdict("F1/traction.braking_empty"), "fail");
}

#[test]
fn too_few_pulleys_or_unevenly_shared_ropes_are_warned_of() {
    for (lift, changes, words) in [
        ("F1", "suspension.ratio=4", "takes 3 pulleys on each side"),
        ("F1", "suspension.pulleys.2=", "takes a deflector"),
        ("S1", "suspension.pulleys=; drive.sheave.wrap=160 deg", "takes a deflector"),
        ("R1", "suspension.ropes.count=5", "2.5 ropes each"),
    ] {
        Design::of(lift).with(changes).check().assert_warns(words);
    }
}

#[test]
fn a_ram_with_a_pulley_is_not_worked_as_a_direct_one() {
    let outcome = Design::of("R1").with("suspension.ratio=; suspension.ropes=").check();
    outcome.assert_waits_for("R1/jack.ram.buckling", "suspension.ratio");
}

#[test]
fn a_tall_lift_must_state_its_push_through_force() {
    let design = Design::of("F1").with("car.rails.push_through_force=");
    let id = "F1/rails.car.running.load_x.sigma";
    assert_eq!(design.with("travel=40 m").check().verdict(id), "pass");
    design.with("travel=40.1 m").check().assert_waits_for(id, "car.rails.push_through_force");
}

#[test]
fn a_governor_cannot_pull_harder_than_its_rope_is_pulled() {
    let design = Design::of("S1");
    let strong = design.with("car.governor.pull=3000 N");
    strong
        .check()
        .assert_waits_for("S1/governor.car.rope_safety_factor", "car.governor.tripped_force");
    let weak = design.with("car.governor.tripped_force=250 N");
    weak.check().assert_waits_for("S1/governor.car.pull", "car.governor.pull");
    let both = strong.with("car.governor.tripped_force=250 N");
    both.check().assert_fails_for("S1/governor.car.pull", "pull_above_force");
}
