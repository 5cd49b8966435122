//! Loads and limits that a kinder reading would understate.

use crate::design::{Design, OLD_EDITION};

#[test]
fn a_handling_device_is_stopped_by_the_gear_and_stands_on_the_sill() {
    let design = Design::of("R1");
    let (bare, laden) = (design.check(), design.with("handling_device={mass: 600 kg}").check());
    let more = |id: &str| laden.value(id) - bare.value(id);
    assert!((more("R1/safety_gear.car.mass") - 600.0).abs() < 1e-6);
    // An impact factor of 5 on two rails.
    assert!((more("R1/rails.car.safety_gear.force_vertical") - 14_715.0).abs() < 1e-3);
    assert!((more("R1/building.car_rail.safety_gear") - 14.715).abs() < 1e-6);
    assert!(more("R1/rails.car.safety_gear.load_x.force_x") > 0.0);
    assert_eq!(more("R1/rails.car.running.load_x.force_x"), 0.0);
    // 0.6 of 1000 kg and half the device outweigh 0.85 of 1000 kg; with 400 kg they do not.
    laden.assert_value("R1/rails.car.loading.sill_force", 9.81 * 900.0, 1e-6);
    let light = design.with("handling_device={mass: 400 kg}").check();
    light.assert_value("R1/rails.car.loading.sill_force", 9.81 * 850.0, 1e-6);
}

#[test]
fn the_area_is_at_least_the_floor_and_counts_deep_recesses() {
    let design = Design::of("S1");
    let stale = design.with("car.area=1.5 m2").check();
    stale.assert_value("S1/car.area", 1.54, 1e-9);
    stale.assert_warns("width times depth");
    design.with("car.area=1.5 m2; car.shaped=true").check().assert_value("S1/car.area", 1.5, 1e-9);
    let shallow = design.with("car.loaded_depth=1500 mm");
    shallow.check().assert_value("S1/car.area", 1.54, 1e-9);
    shallow.with(OLD_EDITION).check().assert_value("S1/car.area", 1.54 + 0.09, 1e-9);
    design.with("car.loaded_depth=1501 mm").check().assert_value(
        "S1/car.area",
        1.54 + 0.0909,
        1e-9,
    );
}

#[test]
fn a_large_goods_car_is_worked_for_its_area_but_its_jack_for_the_rated_load() {
    let design = Design::of("R1").with("use=goods_passenger");
    let (small, large) = (design.check(), design.with("car.area=3.4 m2").check());
    large.assert_value("R1/car.load_for_area", 1500.0, 1e-9);
    let more = |id: &str| large.value(id) - small.value(id);
    for (id, expected) in [
        ("R1/safety_gear.car.mass", 500.0),
        ("R1/buffers.car.loaded_mass", 250.0),
        ("R1/ropes.force", 4905.0),
        ("R1/rails.car.safety_gear.force_vertical", 12_262.5),
        ("R1/jack.pressure", 0.0),
    ] {
        assert!((more(id) - expected).abs() < 1e-3, "{id}: {}", more(id));
    }
    assert_eq!(Design::of("R1").with("car.area=3.4 m2").check().verdict("R1/car.area"), "fail");
}

#[test]
fn an_elongation_of_exactly_12_percent_is_not_enough_under_the_new_edition() {
    let id = "S1/rails.car.running.safety_factor";
    for (changes, factor) in
        [("", 2.25), ("car.rails.elongation=12.1 %", 2.25), ("car.rails.elongation=12 %", 3.75)]
    {
        Design::of("S1").with(changes).check().assert_value(id, factor, 0.0);
    }
    Design::of("S1").check().assert_value("S1/car.rails.elongation", 12.0, 0.0);
    Design::of("S1")
        .with(OLD_EDITION)
        .with("car.rails.elongation=12 %")
        .check()
        .assert_value(id, 2.25, 0.0);
}

#[test]
fn the_clips_of_each_bracket_add_up() {
    let design = Design::of("F1").with("car.rails.push_through_force=; car.rails.clip_force=300 N");
    design.check().assert_value("F1/rails.car.push_through_force", 28.0 * 300.0, 1e-6);
    let counted = design.with("car.rails.brackets=35").check();
    counted.assert_value("F1/rails.car.push_through_force", 35.0 * 300.0, 1e-6);
}

#[test]
fn one_makers_table_serves_only_that_makers_rope() {
    let czech = Design::fixture("cz-rope-life").with("drive.sheave.groove.angle=55 deg");
    czech.check().assert_value("V1/ropes.n_equiv_sheave", 3.7, 1e-9);
    let unnamed = czech.with("suspension.ropes.type=8x19");
    unnamed.check().assert_waits_for("V1/ropes.life", "suspension.ropes.type");
    unnamed.check().assert_value("V1/ropes.n_equiv_sheave", 5.0, 1e-9);
    unnamed.with("suspension.ropes.maker=Pawo").check().assert_value(
        "V1/ropes.n_equiv_sheave",
        3.7,
        1e-9,
    );
}

#[test]
fn a_spring_with_its_rate_needs_no_certificate() {
    let uncertified = "car.buffers={kind: accumulation_linear, count: 2, stroke: 150 mm}";
    let design = Design::of("S1").with(uncertified);
    assert_eq!(design.check().project_verdict(), "incomplete");
    assert_eq!(design.with("car.buffers.spring_rate=160 N/mm").check().project_verdict(), "pass");
}

#[test]
fn a_failed_pull_points_to_the_certificate() {
    let weak = Design::of("S1").with("car.governor.tension_mass=10 kg").check();
    assert_eq!(weak.check("S1/governor.car.pull")["advice"]["message"], "advice-certified_pull");
}
