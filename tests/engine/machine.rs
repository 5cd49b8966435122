//! Machine below, brake, motor, unintended movement and belts: what no single limit shows.

use crate::design::{Design, OLD_EDITION};
use crate::outcome::Outcome;

/// Four belts in place of the gearless lift's ropes.
const BELTS: &str = "suspension.ropes={kind: belt, certificate: B-1, count: 4, \
    mass_per_metre: 0.25 kg/m, breaking_force: 42 kN, length: 56 m, certified: {friction: \
    {loading: 0.25, braking: 0.22, stalled: 0.9}, safety_factor: 14, sheave_diameter: 100 mm, \
    pulley_diameter: 100 mm, max_speed: 3 m/s, trips: 3000000}}; drive.sheave.groove=";

fn gearless(changes: &str) -> Outcome {
    Design::of("G1").with(changes).check()
}

fn below(changes: &str) -> Outcome {
    Design::of("B1").with(changes).check()
}

fn belted(changes: &str) -> Outcome {
    Design::of("G1").with(BELTS).with(changes).check()
}

fn has_condition(outcome: &Outcome, id: &str) -> bool {
    outcome.conditions().contains_key(id)
}

#[test]
fn the_published_lift_slips_when_its_empty_car_is_braked() {
    assert_eq!(below("").ids_with("fail"), ["B1/traction.braking_empty"]);
    assert_eq!(gearless("").ids_with("fail"), [""; 0]);
}

#[test]
fn the_rising_ropes_take_their_weight_off_both_sides_at_two_to_one() {
    let outcome = below("suspension.ratio=2");
    // 1487.5 kg / 2 and 18 m of 1.628 kg/m hang, and 24 m rise.
    outcome.assert_value("B1/traction.loading.bottom.force_car", 9.81 * 733.982, 0.01);
    outcome.assert_value("B1/traction.loading.bottom.force_counterweight", 9.81 * 468.428, 0.01);
    outcome.assert_value("B1/ropes.force", 9.81 * 694.304, 0.01);
    outcome.assert_waits_for("B1/traction.braking_loaded", "suspension.pulleys");
}

#[test]
fn the_anchors_and_the_head_pulleys_take_the_pulls_of_the_ropes() {
    let outcome = below("");
    // 1477.732 kg and 975.928 kg pull on a machine of 450 kg.
    outcome.assert_value("B1/building.machine_uplift.dynamic", 9.81 * 4.457_32, 1e-6);
    outcome.assert_value("B1/building.car_head_pulley", 2.0 * 9.81 * 1.359_304, 1e-6);
    outcome.assert_value("B1/building.counterweight_head_pulley", 2.0 * 9.81 * 1.044_304, 1e-6);
    let shared = below("suspension.pulleys.0.count=2; suspension.pulleys.0.wrap=90 deg");
    let pull = 9.81 * 1.359_304;
    shared.assert_value("B1/building.car_head_pulley", 2_f64.sqrt() * pull, 1e-6);
    shared.assert_value("B1/building.car_head_pulley.horizontal", pull, 1e-6);
    assert!(!shared.values().contains_key("B1/building.machine_shear"));
    let slanting = below("suspension.pulleys.0.wrap=150 deg");
    slanting.assert_value("B1/building.machine_shear", 9.81 * 1.477_732 / 2.0, 1e-6);
}

#[test]
fn the_default_rope_grows_by_twice_the_rise() {
    below("suspension.ropes.length=").assert_value("B1/masses.rope_length", 77.1, 1e-9);
}

#[test]
fn ropes_that_rise_further_than_they_hang_go_slack_when_stalled() {
    assert_eq!(below("").check("B1/traction.stalled")["verdict"], "pass");
    let beside = below("drive.machine.rise=10 m");
    beside.assert_value("B1/traction.stalled.bottom.force_car", 9.81 * 8.0 * 1.628, 1e-6);
    beside.assert_warns("well above the lowest landing");
    below("drive.machine.rise=42 m").assert_warns("far below the pit");
}

#[test]
fn a_machine_below_waits_for_its_rise_and_its_head_pulleys() {
    for id in ["B1/traction.loading", "B1/traction.stalled"] {
        below("drive.machine.rise=").assert_waits_for(id, "drive.machine.rise");
    }
    for id in ["B1/traction.braking_loaded", "B1/brake.overload.torque"] {
        below("suspension.pulleys.1=").assert_waits_for(id, "suspension.pulleys");
    }
    below("drive.machine.position=").assert_warns("`rise` has no effect");
}

#[test]
fn the_old_edition_is_not_cited_for_a_machine_below() {
    assert!(below("").check("B1/traction.loading")["clause"].is_string());
    assert!(below(OLD_EDITION).check("B1/traction.loading")["clause"].is_null());
}

#[test]
fn a_stall_device_stands_in_for_the_slip_under_the_new_edition_only() {
    let tall = Design::of("G1").with("travel=400 m; suspension.ropes.length=");
    assert_eq!(tall.check().verdict("G1/traction.stalled"), "fail");
    let guarded = tall.with("drive.stall_device=true");
    assert_eq!(guarded.check().verdict("G1/traction.stalled"), "pass");
    assert!(has_condition(&guarded.check(), "G1/traction.stall_device"));
    let old = guarded.with(OLD_EDITION).check();
    assert_eq!(old.verdict("G1/traction.stalled"), "fail");
    old.assert_warns("`stall_device` has no effect");
}

#[test]
fn one_brake_set_is_never_enough_and_a_weak_one_is_warned_of() {
    let single = gearless("drive.brake.sets=1; drive.brake.torque=5000 N*m");
    for id in ["G1/brake.sets", "G1/brake.loaded.torque", "G1/brake.empty.torque"] {
        assert_eq!(single.verdict(id), "fail", "{id}");
    }
    let weak = gearless("drive.brake.torque=450 N*m");
    assert_eq!(weak.verdict("G1/brake.loaded.torque"), "pass");
    weak.assert_warns("stopping the loaded car at 0.5 m/s2 takes 523.3 N*m");
    assert!(!gearless(OLD_EDITION).checks().contains_key("G1/brake.empty.torque"));
}

#[test]
fn a_handling_device_loads_the_brake_but_not_the_motor() {
    let outcome = gearless("use=goods_passenger; handling_device={mass: 300 kg}");
    // 300 kg at 9.81 + 0.5 m/s², on 0.16 m, at 2:1.
    outcome.assert_value("G1/brake.overload.torque", 688.3 + 247.44, 0.35);
    outcome.assert_value("G1/motor.power", 5.5326, 0.003);
}

#[test]
fn stated_figures_that_already_break_a_check_fail_it_in_both_formats() {
    for format in ["/format=1", "/format=2"] {
        let design = Design::of("G1").with(format).with("drive.machine={power: 4 kW}");
        let outcome = design.with("drive.brake.torque=200 N*m").check();
        assert_eq!(outcome.verdict("G1/motor.power"), "fail");
        assert_eq!(outcome.verdict("G1/brake.overload.torque"), "fail");
        // 479.38 kg are out of balance, at 1 m/s.
        design.with("drive.well_efficiency=").check().assert_warns("takes 4.70 kW");
    }
}

#[test]
fn topics_without_keys_are_open_in_format_2_and_not_covered_in_format_1() {
    let bare = Design::of("G1").with(
        "drive={kind: traction, machine: {power: 6.5 kW}, sheave: {diameter: 320 mm, wrap: 180 deg}}",
    );
    let topics = [
        ("brake", "brake.overload.torque"),
        ("motor", "motor.power"),
        ("unintended_movement", "unintended_movement.up.distance"),
    ];
    let (new, old) = (bare.check(), bare.with("/format=1").check());
    for (topic, check) in topics {
        let (id, check) = (format!("G1/{topic}"), format!("G1/{check}"));
        assert_eq!(new.verdict(&check), "not_assessed");
        let elsewhere = bare.with(&format!("covered_elsewhere={{{topic}: Sheet 17}}")).check();
        for outcome in [&old, &elsewhere] {
            assert!(outcome.not_covered().contains_key(&id), "{id}");
            assert!(!outcome.checks().contains_key(&check), "{check}");
        }
    }
    let begun = bare.with("/format=1; drive.brake={sets: 2}").check();
    begun.assert_waits_for("G1/brake.overload.torque", "drive.brake.torque");
}

#[test]
fn a_brake_behind_a_gear_stops_no_runaway_car() {
    let keys = "{stopped_by: brake, detection_distance: 100 mm, delay: 20 ms}";
    let outcome = below(&format!("drive.unintended_movement={keys}"));
    assert_eq!(outcome.verdict("B1/unintended_movement.means"), "fail");
    assert_eq!(outcome.verdict("B1/overspeed_up.means"), "fail");
    assert!(has_condition(&gearless(""), "G1/unintended_movement.self_monitoring"));
}

#[test]
fn a_car_that_brake_or_traction_cannot_stop_fails() {
    let id = "G1/unintended_movement.down.distance";
    gearless("drive.brake.torque=150 N*m").assert_fails_for(id, "brake_too_weak");
    gearless("drive.sheave.groove={shape: round, angle: 30 deg}; drive.sheave.wrap=120 deg")
        .assert_fails_for(id, "no_grip");
}

#[test]
fn a_motor_that_runs_too_fast_is_warned_of_and_a_stiff_handwheel_is_a_condition() {
    assert_eq!(below("drive.machine.speed=1397 rpm").warnings(), [""; 0]);
    below("drive.machine.speed=1396 rpm").assert_warns("must turn at 1466 rpm");
    let id = "B1/motor.emergency_operation";
    assert!(!has_condition(&below("drive.machine.handwheel_diameter=197 mm"), id));
    assert!(has_condition(&below("drive.machine.handwheel_diameter=196 mm"), id));
}

#[test]
fn belts_are_worked_from_their_certificate_alone() {
    let outcome = belted("");
    outcome.assert_value("G1/traction.loading.limit", 2.193_280, 1e-6);
    outcome.assert_value("G1/traction.braking_empty.limit", 1.996_010, 1e-6);
    outcome.assert_value("G1/ropes.safety_factor", 168_000.0 / (9.81 * 896.0), 1e-6);
    assert_eq!(outcome.verdict("G1/ropes.safety_factor"), "pass");
    assert!(has_condition(&outcome, "G1/ropes.replacement"));
    for id in ["ropes.n_equiv", "ropes.fatigue_factor", "ropes.sheave_ratio", "ropes.life.trips"] {
        assert!(!outcome.values().contains_key(&format!("G1/{id}")), "{id}");
    }
    let low = belted("suspension.ropes.certified.safety_factor=8; suspension.ropes.count=2");
    low.assert_value("G1/ropes.required_safety_factor", 16.0, 0.0);
}

#[test]
fn belts_without_their_figures_are_never_worked_as_steel() {
    for format in ["/format=1", "/format=2"] {
        let outcome = gearless(&format!("{format}; suspension.ropes.kind=coated"));
        for id in [
            "traction.loading",
            "traction.braking_empty",
            "traction.stalled",
            "ropes.safety_factor",
        ] {
            outcome.assert_waits_for(&format!("G1/{id}"), "suspension.ropes.certificate");
        }
        for key in ["safety_factor", "sheave_diameter", "pulley_diameter", "max_speed", "trips"] {
            let key = format!("suspension.ropes.certified.{key}");
            belted(&format!("{format}; {key}=")).assert_waits_for("G1/ropes.safety_factor", &key);
        }
    }
}

#[test]
fn no_word_in_a_free_text_refuses_a_design() {
    for name in ["Trommelbremse TB 3", "Winding drum D2", "telescopic"] {
        assert_eq!(gearless(&format!("drive.machine.type={name}")).warnings(), [""; 0]);
    }
    gearless("suspension.ropes.type=Flat belt 30").assert_warns("no bare steel rope");
    let stated = gearless("suspension.ropes.type=Belt & Co 8x19; suspension.ropes.kind=steel");
    assert_eq!(stated.warnings(), [""; 0]);
}

#[test]
fn the_drive_gives_the_traffic_its_acceleration() {
    let group = Design::of("traffic");
    let own = group.with("drive.acceleration=1 m/s2; /traffic.lifts.0.acceleration=").check();
    own.assert_value("traffic/waiting_time", group.check().value("traffic/waiting_time"), 1e-9);
}
