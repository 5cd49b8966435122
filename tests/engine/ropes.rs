//! Published examples for ropes, and the rope life.

use crate::design::Design;

/// The rope maker's worked example, with ropes of the strength that gives this safety factor.
fn worked_example(safety_factor: f64) -> Design {
    let force = 9.81 * ((945.0 + 630.0) / 2.0 + 15.0 * 6.0 * 0.17);
    let strength = safety_factor * force / 6.0;
    Design::fixture("cz-rope-life")
        .with(&format!("suspension.ropes.breaking_force={strength:.9} N"))
}

#[test]
fn the_makers_example_gives_its_trips() {
    let outcome = worked_example(24.0).check();
    outcome.assert_value("V1/ropes.safety_factor", 24.0, 1e-9);
    outcome.assert_value("V1/ropes.life.sheave.bends", 4_439_000.0, 0.01);
    outcome.assert_value("V1/ropes.life.pulley_2.bends", 9_421_000.0, 0.01);
    outcome.assert_value("V1/ropes.life.trips", 1_267_748.0, 0.5);
    assert_eq!(outcome.verdict("V1/ropes.life"), "pass");
}

#[test]
fn the_published_equivalent_pulleys_are_met() {
    for (sheave, pulleys, expected) in [
        (
            "diameter: 600 mm, groove: {shape: v, angle: 40 deg, hardened: true}",
            "count: 2, diameter: 500 mm",
            14.15,
        ),
        (
            "diameter: 600 mm, groove: {shape: round, angle: 30 deg, undercut: 90 deg}",
            "diameter: 400 mm",
            10.06,
        ),
        (
            "diameter: 400 mm, groove: {shape: round, angle: 30 deg}, wraps: 2",
            "count: 2, diameter: 400 mm",
            4.0,
        ),
    ] {
        let changes = format!(
            "drive.sheave={{{sheave}}}; suspension.pulleys=[{{at: deflector_car_side, {pulleys}}}]"
        );
        Design::of("S1").with(&changes).check().assert_value("S1/ropes.n_equiv", expected, 0.005);
    }
}

#[test]
fn a_table_of_ones_own_is_read_bilinearly_for_any_rope() {
    let table = "ratio,20,30\n10,100000,300000\n50,900000,1900000\n";
    let outcome = worked_example(24.0)
        .with("suspension.ropes.life_table=own.csv; suspension.ropes.diameter=13 mm; deviations=")
        .with_file("own.csv", table)
        .check();
    // At a factor of 24 the rows give 180 000 and 1 300 000; the wheels have D/d = 15 and 18.
    let (sheave, pulley) = (320_000.0, 404_000.0);
    outcome.assert_value("V1/ropes.life.trips", 1.0 / (1.0 / (0.33 * sheave) + 1.0 / pulley), 0.01);
}

#[test]
fn a_reverse_bend_shortens_the_life() {
    let outcome = worked_example(24.0).with("suspension.pulleys.1.bend=reverse").check();
    let reversed = 2.670 * 9_421_000_f64.powf(0.571) * 36_f64.powf(0.499);
    let trips = 1.0 / (1.0 / (0.33 * 4_439_000.0) + 1.0 / reversed);
    outcome.assert_value("V1/ropes.life.trips", trips, 0.01);
}

#[test]
fn each_of_three_causes_demands_a_trip_counter() {
    let steel = "suspension.pulleys.0.material=steel";
    for (id, design) in [
        ("V1/ropes.life", worked_example(24.0).with("deviations=")),
        ("R1/ropes.life", Design::of("R1")),
        (
            "R1/ropes.life",
            Design::of("R1").with(steel).with("suspension.pulleys.0.diameter=180 mm"),
        ),
    ] {
        assert_eq!(design.check().verdict(id), "pass");
        design.with("suspension.trip_counter=").check().assert_fails_for(id, "no_trip_counter");
    }
    let without_cause = Design::of("R1").with(steel).with("suspension.trip_counter=");
    assert_eq!(without_cause.check().verdict("R1/ropes.life"), "pass");
}

#[test]
fn above_the_life_table_its_edge_is_read() {
    let outcome = worked_example(35.0).with("suspension.pulleys.1.diameter=400 mm").check();
    outcome.assert_value("V1/ropes.life.sheave.bends", 6_912_000.0, 0.01);
    outcome.assert_value("V1/ropes.life.pulley_2.bends", 23_000_000.0, 0.01);
}
