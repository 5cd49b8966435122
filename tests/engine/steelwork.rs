//! Sling, frame and supports: what they need, what they refuse to pass, and the loads on the building.

use crate::design::Design;
use crate::outcome::alike;

const HYDRAULIC_SLING: &str = "layout={car_buffer_spacing: 600 mm}; car.sling={\
    plank: {section: UPN 240, count: 2, tensile_strength: 360 MPa}, \
    uprights: {section: UPN 200, count: 4, tensile_strength: 360 MPa}}";

#[test]
fn both_lifts_pass_without_a_warning() {
    let outcome = Design::fixture("steelwork").check();
    assert_eq!(outcome.ids_with("pass").len(), outcome.checks().len());
    assert!(outcome.warnings().is_empty(), "{:?}", outcome.warnings());
}

#[test]
fn a_section_is_found_under_the_names_of_the_trade() {
    let area = |name: &str| {
        let outcome = Design::of("W1").with(&format!("drive.supports.0.section={name}")).check();
        outcome.value("W1/drive.supports[0].section.area")
    };
    for (name, expected) in [("upn160", 2403.0), ("C 160", 2403.0), ("HE 160 A", 3878.0)] {
        assert_eq!(area(name), expected, "{name}");
    }
    let refusal =
        |name| Design::of("W1").with(&format!("car.sling.plank.section={name}")).refusal();
    assert!(refusal("IPE 150").contains("`IPE 140` or `IPE 160`"));
    // Neither a pair nor a channel with parallel flanges is a UPN.
    assert!(refusal("2 x UPN 160").contains("say how many in `count`"));
    assert!(refusal("UPE 160").contains("no steel section"));
}

#[test]
fn a_member_that_is_left_out_is_waited_for() {
    for (lift, key, check) in [
        ("W1", "car.sling", "sling.strength"),
        ("W1", "car.sling.crosshead", "sling.crosshead.strength"),
        ("W1", "car.sling.uprights", "sling.uprights.strength"),
        ("W1", "counterweight.frame", "frame.strength"),
        ("W1", "layout.car_buffer_spacing", "sling.plank.buffer.sigma"),
        ("W1", "drive.machine.bedplate_mass", "supports.beam_1.sigma"),
        ("W2", "suspension.ratio", "supports.beam_2.sigma"),
        ("W2", "car.sling.held_at", "sling.crosshead.strength"),
        ("W2", "car.sling.hitch_spacing", "sling.plank.hanging.sigma"),
    ] {
        let outcome = Design::of(lift).with(&format!("{key}=")).check();
        outcome.assert_waits_for(&format!("{lift}/{check}"), key);
    }
    let unloaded = Design::of("W1").with("drive.supports.0.loads=").check();
    unloaded.assert_waits_for("W1/supports.beam_1.sigma", "drive.supports[0].loads");
    let unlisted = Design::of("W1").with("/format=2; drive.supports=").check();
    unlisted.assert_waits_for("W1/supports.strength", "drive.supports");
}

#[test]
fn a_load_on_no_beam_is_named_and_a_machine_on_beams_needs_one() {
    let on_floor = Design::of("W1").with("drive.supports=[]").check();
    assert_eq!(on_floor.project_verdict(), "pass");
    assert!(on_floor.not_covered().contains_key("W1/supports.machine"));
    let on_wall = Design::of("W2").with("drive.supports.1=").check();
    assert!(on_wall.not_covered().contains_key("W2/supports.car_rope_anchor"));
    let in_the_air = Design::of("W2").with("drive.supports=[]").check();
    in_the_air.assert_waits_for("W2/supports.machine.carried_share", "drive.supports");
}

#[test]
fn a_load_under_a_wrong_name_or_off_its_beam_passes_nothing() {
    let misnamed = Design::of("W1").with("drive.supports.0.loads.0.of=car_rope_anchor").check();
    misnamed.assert_fails_for("W1/supports.beam_1.sigma", "no_such_load");
    let off = Design::of("W1").with("drive.supports.0.loads.0.at=3 m").check();
    off.assert_fails_for("W1/supports.beam_1.sigma", "load_off_beam");
    let wide = Design::of("W2").with("car.sling.hitch_spacing=1300 mm").check();
    wide.assert_fails_for("W2/sling.plank.hanging.sigma", "load_off_beam");
}

#[test]
fn a_cantilevered_sling_is_left_to_another_document() {
    let design = Design::of("R1").with(HYDRAULIC_SLING);
    let outcome = design.check();
    outcome.assert_waits_for("R1/sling.strength", "covered_elsewhere.sling");
    outcome.assert_warns("`sling` has no effect");
    let outcome = design.with("covered_elsewhere={sling: Calculation 17}").check();
    assert!(outcome.not_covered().contains_key("R1/sling"));
    assert!(!outcome.checks().keys().any(|id| id.contains("sling")));
}

#[test]
fn a_direct_ram_pushes_the_plank_with_the_forklift_in_the_car() {
    let outcome = Design::of("D1").with(HYDRAULIC_SLING).check();
    // 2200 kg of car, 3000 kg of load and 1200 kg of forklift.
    outcome.assert_value("D1/sling.plank.hanging.force", 1.2 * 9.81 * 6.4, 1e-6);
    outcome.assert_value("D1/sling.plank.hanging.load_1.place", 1075.0, 1e-6);
    outcome.assert_value("D1/building.car_rail.safety_gear", 9.81 * (3.2 + 0.1195), 0.01);
}

#[test]
fn a_car_far_off_its_rails_also_bends_the_uprights_the_other_way() {
    let id = "W1/sling.uprights.safety_gear.combined_sigma";
    let moved = |x: u32| format!("car.centre={{x: {x} mm}}; car.centre_of_mass={{x: {x} mm}}");
    assert_eq!(Design::of("W1").with(&moved(170)).check().verdict(id), "pass");
    assert_eq!(Design::of("W1").with(&moved(650)).check().verdict(id), "fail");
}

#[test]
fn a_key_without_effect_is_warned_of() {
    for (lift, change, key) in [
        ("W1", "car.sling.hitch_spacing=900 mm", "hitch_spacing"),
        ("W1", "car.sling.held_at=plank", "crosshead"),
        ("W1", "drive.supports.0.limits={impact_stress: 200 MPa}", "impact_stress"),
        ("W2", "drive.supports.1.loads.1.share=50 %", "share"),
    ] {
        Design::of(lift).with(change).check().assert_warns(&format!("`{key}` has no effect"));
    }
}

#[test]
fn the_dynamic_load_doubles_the_moving_masses_alone() {
    let outcome = Design::of("W2").check();
    let of = |name: &str| outcome.value(&format!("W2/building.{name}"));
    // Machine, bedplate and sheave weigh 355 kg, and the sheave alone 35 kg.
    assert!(alike(of("machine_support.dynamic"), 2.0 * of("machine_support") - 9.81 * 0.355));
    assert!(alike(of("sheave_shaft.dynamic"), 2.0 * of("sheave_shaft") - 9.81 * 0.035));
    assert!(alike(of("car_rope_anchor.dynamic"), 2.0 * of("car_rope_anchor")));
}

#[test]
fn the_deflector_pulls_back_what_the_sheave_is_pulled_sideways() {
    let outcome = Design::of("W1").with("drive.sheave.wrap=150 deg").check();
    // 1115 kg turned by 30°; with the car at the top 31.5 kg of rope hang there too.
    outcome.assert_value("W1/building.sheave_shaft.horizontal", 5.4691, 1e-4);
    outcome.assert_value("W1/building.deflector_shaft.horizontal_dynamic", 11.2472, 1e-4);
    outcome.assert_value("W1/building.deflector_shaft.vertical", 1.5068, 1e-4);
}

#[test]
fn at_three_to_one_a_pulley_in_the_head_takes_two_falls() {
    let outcome = Design::of("W2").with("suspension.ratio=3; drive.supports=[]").check();
    // A third of 2056.6 kg, and 22.68 kg of rope, twice.
    outcome.assert_value("W2/building.car_fall_pulley", 13.8951, 1e-4);
    assert!(!outcome.values().contains_key("W2/building.car_rope_anchor"));
}

#[test]
fn a_direct_jack_beside_the_car_makes_its_sling_a_cantilever() {
    let design = Design::of("D1").with(HYDRAULIC_SLING).with("layout.car={from_left: 1200 mm}");
    let under = design.with("layout.jack={from_left: 1400 mm}").check();
    under.assert_value("D1/sling.plank.hitch_reach", 400.0, 1e-6);
    let beside = design.with("layout.jack={from_left: 2400 mm}").check();
    beside.assert_waits_for("D1/sling.strength", "covered_elsewhere.sling");
}

#[test]
fn the_feet_of_a_machine_together_bear_over_its_ropes() {
    let verdict = |first: u32, second: u32| {
        let foot = |at: u32| format!("{{of: machine, at: {at} mm, share: 50 %}}");
        let design = Design::of("W1")
            .with("layout.car={from_front: 930 mm}; layout.counterweight={from_front: 1850 mm}")
            .with(&format!("drive.supports.0.loads=[{}, {}]", foot(first), foot(second)));
        design.check().verdict("W1/supports.beam_1.over_ropes").to_owned()
    };
    assert_eq!([verdict(500, 2000), verdict(200, 900)], ["pass", "fail"]);
}
