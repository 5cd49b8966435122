//! Lifts that 0.1.0 judged wrongly, each with the right outcome for the right reason.

use std::collections::BTreeSet;
use std::fs;

use rayon::prelude::*;

use crate::common::{self, Desk, edited};
use crate::outcome::Outcome;

/// The checks that must fail, or the condition that must be there. A figure behind `=` is the
/// check's value, to the digits that the table of cases gives.
#[rustfmt::skip]
const REASONS: &[(&str, &[&str])] = &[
    ("ram-too-short", &["agreement.ram_length=3.5"]),
    ("stale-area", &["car.area=1.75"]),
    ("door-recess", &["car.area=1.81"]),
    ("forklift", &["safety_gear.car.max_mass=1572"]),
    ("large-goods-car", &["ropes.safety_factor=9.4", "safety_gear.car.max_mass=5178", "buffers.car.max_mass=2587.5"]),
    ("oversized-new-car", &["car.area=2.86"]),
    ("low-car-and-door", &["well.car_height=1800", "well.door_1.door_height=1700"]),
    ("roof-below-ceiling", &["agreement.roof_height"]),
    ("rails-through-slab", &["agreement.guided_travel"]),
    ("rails-too-short", &["agreement.car_rail_length=12"]),
    ("refuge-too-large", &["place.roof_refuge.on_roof", "place.pit_refuge.in_pit"]),
    ("low-balustrade", &["well.balustrade_height=150"]),
    ("no-balustrade", &["well.roof_gap"]),
    ("ignored-balustrade", &["clearances.top.balustrade"]),
    ("shoe-spacing", &["agreement.shoe_spacing=6200"]),
    ("sill-gap", &["well.sill_gap=70"]),
    ("low-machine-room", &["well.machine_room.room_height=1500"]),
    ("short-buffers", &["buffers.car.stroke=10", "buffers.counterweight.stroke=10"]),
    ("no-runby", &["clearances.top.runby", "clearances.pit.runby"]),
    ("counterweight-in-car-wall", &["place.counterweight.gap=-30"]),
    ("counterweight-too-tall", &["agreement.counterweight_rail_length"]),
    ("three-rails", &["rails.car.count"]),
    ("soft-governor-groove", &["governor.car.groove"]),
    ("rails-in-car", &["place.rails_outside_car"]),
    ("sill-in-floor", &["place.door_1.sill"]),
    ("wrap-beside-deflector", &["agreement.wrap=180"]),
    ("chains-at-4-ms", &["compensation.tensioner"]),
    ("no-refuges", &["clearances.top.refuge_height", "clearances.pit.refuge_height"]),
    ("borrowed-life-table", &["ropes.safety_factor=13.49"]),
    ("side-ram", &["rails.car.running.load_y.sigma_m=597"]),
    ("stalled-at-180-m", &["traction.stalled"]),
    ("expired-certificate", &["car.governor.certificate"]),
    ("withdrawn-standard", &["withdrawn_standard"]),
    ("no-landing-for-30-m", &["well.emergency_doors"]),
    ("reduced-stroke", &["buffers.car.slowdown"]),
    ("far-wall", &["well.door_1.fascia"]),
    ("limits-omitted", &[]),
    ("old-roof-equipment", &[]),
    ("drum-brake", &[]),
    ("counterweight-slack-rope", &[]),
];

fn case(name: &str) -> String {
    fs::read_to_string(common::repository(&format!("tests/cases/lifts/{name}.yaml"))).unwrap()
}

fn check(project: &str) -> Outcome {
    Outcome::of(Desk::new(project).run(&["check", "lift.yaml", "--json"]))
}

/// The whole id of a result of the only lift.
fn whole_id(outcome: &Outcome, id: &str) -> String {
    format!("{}/{id}", outcome.values().keys().next().unwrap().split('/').next().unwrap())
}

fn assert_fails_for(name: &str, outcome: &Outcome, reason: &str) {
    let (id, figure) = reason.split_once('=').unwrap_or((reason, ""));
    let check = outcome.check(&whole_id(outcome, id));
    assert_eq!(check["verdict"], "fail", "{name}: {id}");
    if !figure.is_empty() {
        let decimals = figure.split_once('.').map_or(0, |(_, decimals)| decimals.len());
        assert_eq!(format!("{:.decimals$}", check["value"].as_f64().unwrap()), figure, "{name}");
    }
}

#[test]
fn every_case_comes_out_right_for_its_reason() {
    let table = csv::Reader::from_path(common::repository("tests/cases/lifts/expected.csv"));
    let rows: Vec<(String, String, String)> =
        table.unwrap().into_deserialize().map(Result::unwrap).collect();
    let files: BTreeSet<_> = rows.iter().map(|row| row.0.trim_end_matches(".yaml")).collect();
    assert_eq!(files, REASONS.iter().map(|(name, _)| *name).collect());

    REASONS.par_iter().for_each(|(name, reasons)| {
        let right = &rows.iter().find(|row| row.0 == format!("{name}.yaml")).unwrap().1;
        let outcome = check(&case(name));
        match right.as_str() {
            "fail" => reasons.iter().for_each(|reason| assert_fails_for(name, &outcome, reason)),
            "loads" => {}
            "pass" | "condition" => assert_eq!(outcome.project_verdict(), "pass", "{name}"),
            other => panic!("{name}: {other}"),
        }
        for id in reasons.iter().filter(|_| right == "condition") {
            assert!(outcome.conditions().contains_key(&whole_id(&outcome, id)), "{name}: {id}");
        }
        assert_eq!(reasons.is_empty(), matches!(right.as_str(), "pass" | "loads"), "{name}");
    });
}

#[test]
fn what_a_contradiction_hid_fails_once_the_figure_is_true() {
    for (name, false_figure, true_figure, hidden) in [
        ("ram-too-short", "length: 3.5 m", "length: 7.62 m", "jack.ram.buckling"),
        (
            "shoe-spacing",
            "spacing: 6200 mm",
            "spacing: 2600 mm",
            "rails.car.safety_gear.load_x.delta_x",
        ),
        ("three-rails", "count: 3", "count: 2", "rails.car.safety_gear.load_x.delta_x"),
        ("wrap-beside-deflector", "wrap: 180 deg", "wrap: 153 deg", "traction.braking_empty"),
    ] {
        let flattered = check(&case(name));
        assert_eq!(flattered.verdict(&whole_id(&flattered, hidden)), "pass", "{name}");
        assert_fails_for(name, &check(&edited(&case(name), false_figure, true_figure)), hidden);
    }
}

#[test]
fn a_stall_device_stands_in_for_the_slip() {
    let guarded = "kind: traction\n      stall_device: true";
    let outcome = check(&edited(&case("stalled-at-180-m"), "kind: traction", guarded));
    assert_eq!(outcome.project_verdict(), "pass");
    assert!(outcome.conditions().keys().any(|id| id.contains("stall")));
}

#[test]
fn omitting_the_calculations_keeps_the_list_of_what_is_not_covered() {
    let (_, pdf) = Desk::new(&case("limits-omitted")).build("en");
    let text = pdf.text();
    assert!(text.contains("Not covered") && text.contains("The strength of the car sling"));
}
