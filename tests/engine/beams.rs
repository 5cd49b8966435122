//! Beams against the closed forms of the textbooks, each worked on a calculator.

use crate::design::Design;
use crate::outcome::Outcome;

/// E·I = 21 000 kN·m², and so light that its own weight is under a 5000th of any load here.
const WEIGHTLESS: &str = "{area: 100 mm2, inertia_y: 1e8 mm4, modulus_y: 1e6 mm3, height: 200 mm, \
                          width: 100 mm, web: 10 mm}";

/// A beam of 4 m under masses in kg, at places in mm.
fn beam(section: &str, loads: &[(u32, u32)]) -> Outcome {
    let load = |(mass, at): &(u32, u32)| format!("{{of: other, mass: {mass} kg, at: {at} mm}}");
    let loads = loads.iter().map(load).collect::<Vec<_>>().join(", ");
    let beam = format!(
        "{{section: {section}, along: depth, span: 4 m, tensile_strength: 360 MPa, loads: [{loads}]}}"
    );
    Design::of("W1").with(&format!("drive.supports=[{beam}]")).check()
}

#[track_caller]
fn assert_figures(outcome: &Outcome, start: &str, figures: &[(&str, f64)]) {
    for (name, expected) in figures {
        outcome.assert_value(&format!("{start}.{name}"), *expected, 3e-4 * expected.abs());
    }
}

const BEAM: &str = "W1/supports.beam_1";

#[test]
fn a_central_load_and_the_own_weight() {
    // IPE 200 weighs 219.4 N/m. F·L/4 + q·L²/8, and F·L³/(48·E·I) + 5·q·L⁴/(384·E·I).
    let figures = [
        ("own_weight", 0.2194),
        ("reaction_a", 5.3438),
        ("reaction_b", 5.3438),
        ("moment", 10_248.8),
        ("sigma", 52.720),
        ("tau", 4.7712),
        ("delta", 3.3831),
    ];
    assert_figures(&beam("IPE 200", &[(1000, 2000)]), BEAM, &figures);
}

#[test]
fn one_load_off_the_middle_on_either_side() {
    // F = 196.2 kN at b = 1 m: M = F·b·(L − b)/L, and δ = F·b·(L² − b²)^1.5/(9·√3·E·I·L),
    // which lies √((L² − b²)/3) from the further support.
    let both = [("moment", 147_150.0), ("delta", 8.7047)];
    let near_a = [("reaction_a", 147.15), ("reaction_b", 49.06), ("deflection_place", 1763.9)];
    let near_b = [("reaction_a", 49.06), ("reaction_b", 147.15), ("deflection_place", 2236.1)];
    for (at, own) in [(1000, near_a), (3000, near_b)] {
        assert_figures(&beam(WEIGHTLESS, &[(20_000, at)]), BEAM, &[&both[..], &own].concat());
    }
}

#[test]
fn the_lines_of_two_loads_are_added_and_not_their_maxima() {
    // F = 196.2 kN at a = 1 m from each support: M = F·a, and δ = F·a·(3·L² − 4·a²)/(24·E·I).
    // The sums of the maxima would be 294.3 kN·m and 17.41 mm.
    // In one order the short formulas are taken, in the other the general ones.
    for loads in [[(20_000, 1000), (20_000, 3000)], [(20_000, 3000), (20_000, 1000)]] {
        let figures = [("moment", 196_200.0), ("delta", 17.1286)];
        assert_figures(&beam(WEIGHTLESS, &loads), BEAM, &figures);
    }
}

#[test]
fn three_equal_loads_at_the_quarter_points() {
    // M = F·L/2, and δ = 19·F·L³/(384·E·I).
    let outcome = beam(WEIGHTLESS, &[(20_000, 1000), (20_000, 2000), (20_000, 3000)]);
    let figures = [("reaction_b", 294.32), ("moment", 392_400.0), ("delta", 29.5857)];
    assert_figures(&outcome, BEAM, &figures);
}

#[test]
fn the_greatest_moment_can_lie_between_the_loads() {
    // HEB 300 weighs 1148.2 N/m, and 981 N stand at 0.5 m. R_B = 2419.0 N, so the shear force
    // is zero R_B/q from that support, where M = R_B²/(2·q).
    let figures = [("reaction_b", 2.4190), ("moment_place", 1893.2), ("moment", 2548.2)];
    assert_figures(&beam("HEB 300", &[(100, 500)]), BEAM, &figures);
}

#[test]
fn a_load_at_a_support_bends_nothing_and_still_shears_the_web() {
    // 196.2 kN over a web of 80 mm by 3.8 mm.
    let outcome = beam("IPE 80", &[(20_000, 0)]);
    assert_eq!(outcome.verdict(&format!("{BEAM}.sigma")), "pass");
    assert_eq!(outcome.verdict(&format!("{BEAM}.tau")), "fail");
    assert_figures(&outcome, BEAM, &[("tau", 645.78)]);
}

#[test]
fn a_machine_beam_takes_the_ropes_twice_and_the_machine_once() {
    // 450 kg stand on two IPE 180 of 368.9 N/m, and 2602.57 kg hang from it, 1.4 m along 2.25 m.
    let outcome = Design::of("W1").check();
    let figures = [
        ("load_1.static_force", 29.9457),
        ("load_1.dynamic_force", 55.4769),
        ("moment", 29_560.6),
        ("sigma", 100.958),
    ];
    assert_figures(&outcome, BEAM, &figures);
    let reactions =
        [("reaction_a", 21.3729), ("reaction_b", 34.9340), ("static_reaction_b", 19.0479)];
    assert_figures(&outcome, "W1/building.beam_1", &reactions);
}

#[test]
fn a_sling_hung_from_its_crosshead() {
    // P + Q = 1436.75 kg with the cable, and 1430 kg on the buffers.
    let outcome = Design::of("W1").check();
    // Two channels of 215.6 N/m over 1.18 m: 1.2·G·L/4 + q·L²/8.
    let crosshead = [("moment", 5026.99), ("sigma", 42.819), ("delta", 0.24716)];
    assert_figures(&outcome, "W1/sling.crosshead.hanging", &crosshead);
    // Two UPN 120 of 261.4 N/m over 1.22 m: 2·G·L/8, and 28.06 kN at 0.26 m from each support.
    let plank =
        [("running.delta", 0.22297), ("safety_gear.moment", 4347.45), ("buffer.moment", 7343.34)];
    assert_figures(&outcome, "W1/sling.plank", &plank);
    // F_y = 2·g·630 kg·137.5 mm/3 m. σ = 2·G/(2·1347 mm²) + F_y·2.7 m/(4·8385 mm³).
    let uprights = [("force_y", 566.53), ("combined_sigma", 56.070)];
    assert_figures(&outcome, "W1/sling.uprights.safety_gear", &uprights);
}

#[test]
fn a_counterweight_frame_without_a_safety_gear() {
    // 1115 kg on two UPN 100 of 207.5 N/m over 0.86 m: 1.2·G·L/4, 1.2·G·L/8 and 4·G·L/4.
    let outcome = Design::of("W1").check();
    let moments = [
        ("top_beam.hanging.moment", 2841.22),
        ("bottom_beam.running.moment", 1430.20),
        ("bottom_beam.buffer.moment", 9425.99),
    ];
    assert_figures(&outcome, "W1/frame", &moments);
    assert!(!outcome.checks().contains_key("W1/frame.bottom_beam.safety_gear.sigma"));
}

#[test]
fn pulleys_under_the_car_load_the_plank() {
    // 2056.6 kg on two pulleys, 0.13 m from each support of two UPN 140 of 313.7 N/m.
    let outcome = Design::of("W2").check();
    assert_figures(&outcome, "W2/sling.plank.hanging", &[("force", 12.1051), ("moment", 1630.14)]);
    assert!(!outcome.checks().keys().any(|id| id.contains("crosshead")));
}

#[test]
fn with_the_machine_below_a_head_beam_takes_each_side_on_both_ropes_of_its_pulley() {
    let loads = "[{of: car_head_pulleys, at: 1 m, mass: 60 kg}, \
                 {of: counterweight_head_pulleys, at: 1.8 m, mass: 60 kg}]";
    let design = Design::of("B1")
        .with("drive.supports=[{section: IPE 200, count: 2, along: depth, span: 2.1 m}]")
        .with(&format!(
            "drive.supports.0.tensile_strength=360 MPa; drive.supports.0.loads={loads}"
        ));
    // 1330 kg and 1015 kg, each with 29.3 kg of rope, on two ropes and doubled; the beam weighs 438.8 N/m.
    let figures = [
        ("load_1.dynamic_force", 53.9277),
        ("load_2.dynamic_force", 41.5671),
        ("reaction_b", 61.7695),
        ("moment", 34_427.3),
    ];
    assert_figures(&design.check(), "B1/supports.beam_1", &figures);
    let misnamed = design.with("drive.supports.0.loads.0.of=machine").check();
    misnamed.assert_fails_for("B1/supports.beam_1.sigma", "no_such_load");
}
