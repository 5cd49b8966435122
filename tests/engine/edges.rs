//! Tables and formulas at the edges of their range.

use crate::design::{Design, OLD_EDITION};

#[test]
fn above_a_v_row_its_last_value_is_kept() {
    let wide =
        Design::of("S1").with("drive.sheave.groove={shape: v, angle: 65 deg, hardened: true}");
    for (changes, expected) in
        [("", 3.0), ("suspension.ropes.life_table=", 5.0), (OLD_EDITION, 4.0)]
    {
        wide.with(changes).check().assert_value("S1/ropes.n_equiv_sheave", expected, 1e-9);
    }
}

#[test]
fn outside_a_table_there_is_no_value_and_the_check_fails() {
    for (lift, changes, id, value) in [
        ("R1", "suspension.pulleys.0.diameter=160 mm", "ropes.life", "ropes.life.trips"),
        ("R1", "suspension.ropes.breaking_force=30 kN", "ropes.life", "ropes.life.trips"),
        ("R1", "suspension.ropes.diameter=5 mm", "ropes.life", "ropes.life.trips"),
        ("R1", "suspension.ropes.diameter=11 mm", "ropes.life", "ropes.life.trips"),
        ("S1", "drive.sheave.groove.angle=61 deg", "ropes.life", "ropes.life.trips"),
        ("S1", "drive.sheave.groove.angle=34 deg", "ropes.safety_factor", "ropes.n_equiv"),
        ("F1", "drive.sheave.groove.undercut=105.5 deg", "ropes.safety_factor", "ropes.n_equiv"),
        (
            "S1",
            "car.rails.bracket_spacing=4600 mm",
            "rails.car.safety_gear.empty.sigma_c",
            "rails.car.omega",
        ),
    ] {
        let outcome = Design::of(lift).with(changes).check();
        outcome.assert_fails_for(&format!("{lift}/{id}"), "outside_table");
        assert!(!outcome.values().contains_key(&format!("{lift}/{value}")), "{changes}");
    }
}

#[test]
fn a_formula_that_would_turn_round_fails() {
    for (lift, changes, id, reason) in [
        ("F1", "drive.sheave.diameter=52 mm", "ropes.safety_factor", "sheave_too_small"),
        ("F1", "drive.deceleration=9 m/s2", "traction.braking_empty", "slack_ropes"),
        (
            "F1",
            "compensation=; suspension.ropes.count=40; travel=500 m",
            "traction.stalled",
            "ropes_outweigh",
        ),
        (
            "F1",
            "car.rails.profile=T50/A; car.guide_shoes.lining_half_width=50 mm",
            "rails.car.running.empty.sigma_f",
            "lining_too_wide",
        ),
        ("F1", "car.rails.elongation=7 %", "rails.car.running.empty.sigma", "brittle_rail"),
        (
            "F1",
            "clearances.roof_refuge.posture=lying",
            "clearances.top.refuge_height",
            "lying_on_roof",
        ),
    ] {
        Design::of(lift).with(changes).check().assert_fails_for(&format!("{lift}/{id}"), reason);
    }
}
