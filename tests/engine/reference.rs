//! The reference projects against the figures of their source dossiers.

use std::collections::HashMap;

use serde::Deserialize;

use crate::common::{self, Desk};
use crate::design::Design;
use crate::outcome::Outcome;

#[derive(Deserialize)]
struct Expected {
    project: String,
    id: String,
    expected: f64,
    unit: String,
    tolerance: f64,
}

/// Checks the file as it stands.
fn check(name: &str) -> Outcome {
    Outcome::of(Desk::new(&common::reference(name)).run(&["check", "lift.yaml", "--json"]))
}

fn factor(from: &str, to: &str) -> Option<f64> {
    match (from, to) {
        ("kN", "N") => Some(1e3),
        ("N", "kN") => Some(1e-3),
        _ => (from == to).then_some(1.0),
    }
}

#[test]
fn every_expected_figure_is_met() {
    assert_met("expected.csv", common::EXAMPLES.len());
}

#[test]
fn every_expected_figure_of_the_machines_is_met() {
    assert_met("expected-machines.csv", 2);
}

fn assert_met(name: &str, projects: usize) {
    let path = common::repository(&format!("tests/reference/{name}"));
    let mut table = csv::Reader::from_path(path).unwrap();
    let (mut outcomes, mut misses) = (HashMap::new(), Vec::new());
    for row in table.deserialize() {
        let Expected { project, id, expected, unit, tolerance } = row.unwrap();
        let outcome = outcomes
            .entry(project.clone())
            .or_insert_with(|| check(project.trim_end_matches(".yaml")));
        let found = outcome.values().get(&id).and_then(|entry| {
            Some(entry["value"].as_f64()? * factor(entry["unit"].as_str()?, &unit)?)
        });
        if !found.is_some_and(|found| (found - expected).abs() <= tolerance) {
            misses.push(format!("{project} {id}: {found:?}, not {expected} ± {tolerance} {unit}"));
        }
    }
    assert_eq!(outcomes.len(), projects);
    assert!(misses.is_empty(), "{misses:#?}");
}

#[test]
fn the_reference_projects_are_incomplete_and_fail_only_when_strict() {
    for name in common::EXAMPLES {
        assert_eq!(check(name).project_verdict(), "incomplete", "{name}");
        assert_eq!(Design::fixture(name).run(&["--strict"]).code, 1, "{name}");
    }
}

#[test]
fn the_every_option_projects_pass_without_a_warning() {
    for name in ["every-option-traction", "every-option-hydraulic"] {
        let outcome = check(name);
        assert_eq!(outcome.ids_with("pass").len(), outcome.checks().len(), "{name}");
        assert_eq!(outcome.warnings(), [""; 0], "{name}");
        assert_eq!(Design::fixture(name).run(&["--strict"]).code, 0, "{name}");
    }
}

#[test]
fn the_polish_car_is_oversized_by_a_deviation() {
    let outcome = check("pl-modernisation");
    assert_eq!(outcome.ids_with("deviation"), ["D1/car.area"]);
    let area = outcome.check("D1/car.area");
    assert!(area["value"] == 3.67 && area["limit"] == 2.4 && area["unit"] == "m2", "{area}");
    // 3.56 m² go with 1600 kg, and 4.20 m² with 2000 kg.
    outcome.assert_value("D1/car.load_for_area", 1668.75, 1e-6);
}

#[test]
fn the_polish_lift_names_the_keys_that_it_lacks() {
    let outcome = check("pl-modernisation");
    for (id, key) in [
        ("rails.counterweight.running.sigma_m", "counterweight.width"),
        ("rails.counterweight.running.sigma", "counterweight.depth"),
        ("rails.counterweight.running.delta_x", "counterweight.guide_shoes.spacing"),
        ("governor.car.tripping_speed_min", "car.governor.tripping_speed"),
        ("governor.car.tripping_speed_max", "car.governor.tripping_speed"),
        ("governor.car.pulley_ratio", "car.governor.diameter"),
        ("governor.car.pull_to_engage", "car.safety_gear.engaging_force"),
        ("safety_gear.car.min_mass", "car.safety_gear.min_mass"),
        ("safety_gear.car.max_mass", "car.safety_gear.max_mass"),
        ("clearances.pit.apron", "clearances.apron_length"),
    ] {
        outcome.assert_waits_for(&format!("D1/{id}"), key);
    }
    for id in outcome.ids_with("not_assessed") {
        let open = ["rails.counterweight.", "governor.", "safety_gear.", "clearances."];
        assert!(open.iter().any(|topic| id.starts_with(&format!("D1/{topic}"))), "{id}");
    }
}

#[test]
fn the_hungarian_lifts_are_warned_of_a_rail_and_of_their_starts() {
    let outcome = check("hu-duplex");
    outcome.assert_warns("19.7 kg/m, but steel of its area weighs 4.90 kg/m");
    outcome.assert_warns("24.6 mm, but the area and the second moments make it 13.2 mm");
    outcome.assert_warns("L1 starts 224 times an hour");
    outcome.assert_warns("L2 starts 229 times an hour");
    assert_eq!(outcome.warnings().len(), 4);
    assert_eq!(outcome.ids_with("deviation"), ["L1/ropes.diameter", "L2/ropes.diameter"]);
}

#[test]
fn each_check_cites_the_edition_that_it_used() {
    let old = crate::design::OLD_EDITION;
    for (design, standards) in [
        (Design::of("F1"), ["EN 81-20,", "EN 81-50,"].as_slice()),
        (Design::of("F1").with(old), &["EN 81-1,"]),
        (Design::of("R1").with(old), &["EN 81-2,"]),
    ] {
        let outcome = design.check();
        let clauses: Vec<_> =
            outcome.checks().values().filter_map(|check| check["clause"].as_str()).collect();
        assert!(clauses.len() > 50);
        for clause in clauses {
            assert!(standards.iter().any(|standard| clause.starts_with(standard)), "{clause}");
        }
    }
}
