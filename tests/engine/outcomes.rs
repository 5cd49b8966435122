//! Conditions, what is not covered, and how the two formats treat a check that lacks its data.

use crate::design::{Design, OLD_EDITION};

const FORMAT_2: &str = "/format=2";

#[test]
fn a_later_check_without_data_is_not_covered_in_format_1_and_not_assessed_in_format_2() {
    let (design, id) = (Design::of("S1"), "S1/governor.car.max_speed");
    let old = design.check();
    assert_eq!(old.project_verdict(), "pass");
    assert!(!old.checks().contains_key(id));
    assert_eq!(old.not_covered()[id]["missing"][0], "lifts[0].car.governor.max_speed");
    assert_eq!(design.run(&["--strict"]).code, 0);

    let new = design.with(FORMAT_2).check();
    assert_eq!(new.project_verdict(), "incomplete");
    new.assert_waits_for(id, "car.governor.max_speed");
    assert!(!new.not_covered().contains_key(id));
    for format in ["/format=1", FORMAT_2] {
        let broken = design.with(format).with("car.governor.max_speed=0.63 m/s");
        assert_eq!(broken.check().verdict(id), "fail");
    }
}

#[test]
fn a_check_of_format_1_stays_not_assessed_unless_it_is_new_to_such_a_part() {
    let outcome =
        Design::of("S1").with("car.buffers.stroke=; counterweight.buffers.stroke=").check();
    outcome.assert_waits_for("S1/buffers.car.stroke", "car.buffers.stroke");
    assert!(outcome.not_covered().contains_key("S1/buffers.counterweight.stroke"));
}

#[test]
fn only_what_a_lift_has_is_listed_as_not_covered() {
    let traction = Design::of("S1").with("drive.brake=").check();
    let hydraulic = Design::of("R1").check();
    for (topic, on_traction, on_hydraulic) in [
        ("brake", true, false),
        ("supports", true, false),
        ("cylinder_base", false, true),
        ("sling", true, true),
        ("doors", true, true),
    ] {
        assert_eq!(
            traction.not_covered().contains_key(&format!("S1/{topic}")),
            on_traction,
            "{topic}"
        );
        assert_eq!(
            hydraulic.not_covered().contains_key(&format!("R1/{topic}")),
            on_hydraulic,
            "{topic}"
        );
    }
}

#[test]
fn another_document_stands_in_for_a_topic_with_its_reference() {
    let named = "covered_elsewhere={brake: Calculation no. 17}";
    let outcome = Design::of("S1").with(FORMAT_2).with(named).check();
    let brake = &outcome.not_covered()["S1/brake"];
    assert_eq!(brake["reference"], "Calculation no. 17");
    assert!(brake["text"].as_str().unwrap().contains("Calculation no. 17"));
    assert!(outcome.ids_with("not_assessed").iter().all(|id| !id.starts_with("S1/brake.")));
    Design::of("R1").with(named).check().assert_warns("has no effect");
}

#[test]
fn each_condition_comes_with_its_cause_and_leaves_the_verdict_alone() {
    let expired = |day| format!("car.governor.certificate={{number: G-7, valid_until: {day}}}");
    let dated = |day| format!("{OLD_EDITION}; /project.date={day}");
    for (lift, id, without, with, figure) in [
        ("S1", "car.governor.certificate", &*expired("2026-10-01"), &*expired("2026-09-30"), "G-7"),
        ("S1", "withdrawn_standard", &dated("2017-08-31"), &dated("2017-09-01"), "EN 81-1"),
        ("R1", "withdrawn_standard", "/project.kind=modernisation", "", "EN 81-2"),
        ("D1", "slow_lift", "rated_speed=0.16 m/s", "rated_speed=0.15 m/s", "0.15 m/s"),
        (
            "S1",
            "ropes.stretch_switch",
            "suspension.ropes.count=3",
            "suspension.ropes.count=2",
            "two ropes",
        ),
        ("R1", "ropes.stretch_switch", "", "suspension.ropes.count=4", "two ropes"),
        ("S1", "car.overload_device", "car.area=1.66 m2", "car.area=1.75 m2", "675 kg"),
        ("D1", "car.overload_device", "car.area=5.8 m2", "car.area=6.4 m2", "3 375 kg"),
        ("R1", "pit_floor", "", "space_below_pit=true", "5000 N/m²"),
        ("F1", "buffers.car.slowdown", "car.buffers.impact_speed=", "", "2.6 m/s"),
        (
            "F1",
            "compensation.anti_rebound",
            "rated_speed=3.5 m/s",
            "rated_speed=3.51 m/s",
            "3.51 m/s",
        ),
        ("S1", "compensation.guided", "rated_speed=1.75 m/s", "rated_speed=1.76 m/s", "1.76 m/s"),
    ] {
        let (design, id) = (Design::of(lift), format!("{lift}/{id}"));
        assert!(!design.with(without).check().conditions().contains_key(&id), "{id}");
        let outcome = design.with(with).check();
        let text = outcome.conditions().get(&id).expect(&id)["text"].as_str().unwrap();
        assert!(text.contains(figure), "{id}: {text}");
    }
    assert_eq!(Design::of("S1").with(&expired("2019-01-01")).run(&["--strict"]).code, 0);
}

#[test]
fn conditions_carry_the_figures_of_their_lift() {
    // 1 267 748 trips, and 80 % of 31.5 kN.
    let czech = Design::fixture("cz-rope-life").check();
    assert_eq!(czech.conditions()["V1/ropes.life.trip_counter"]["trips"]["value"], 1_260_000.0);
    assert_eq!(czech.conditions()["V1/ropes.terminations"]["force"]["value"], 25.2);
    let hungarian = Design::fixture("hu-duplex").check();
    assert_eq!(hungarian.conditions()["traffic/L1.starts_per_hour"]["rated"]["value"], 180.0);
}

#[test]
fn a_key_without_effect_is_warned_of() {
    for (lift, changes, key) in [
        ("R1", "car.rails.push_through_force=900 N", "push_through_force"),
        ("S1", "car.guide_shoes.lining_length=140 mm", "lining_length"),
        ("S1", "car.buffers.height=200 mm", "height"),
        ("S1", "counterweight.buffers.spring_rate=200 N/mm", "spring_rate"),
        ("S1", "car.shaped=true", "shaped"),
        ("S1", "space_below_pit=true; counterweight.pier=true", "pier"),
        ("D1", "car.safety_gear.max_mass=5000 kg", "max_mass"),
        ("P3", "suspension.pulleys.0.mass=40 kg", "mass"),
        ("P3", "suspension.pulleys.0.bend=reverse", "bend"),
        ("P3", "drive.machine={bedplate_mass: 40 kg}", "bedplate_mass"),
        ("P2", "suspension={trip_counter: true}", "trip_counter"),
        ("P1", "/project.standard=EN 81-1", "posture"),
        ("P1", "layout.counterweight_buffer_spacing=500 mm", "counterweight_buffer_spacing"),
        ("P1", "drive.sheave.groove.shape=round", "hardened"),
        ("P1", "car.governor.pull=600 N; car.governor.tripped_force=1500 N", "tension_mass"),
        ("P1", "compensation={kind: chain, mass_per_metre: 1 kg/m, diameter: 8 mm}", "diameter"),
    ] {
        Design::of(lift).with(changes).check().assert_warns(&format!("`{key}` has no effect"));
    }
}

#[test]
fn a_stopgap_is_no_reference() {
    for word in ["none", "N/A", "\"-\"", "brak", "true"] {
        let said = Design::of("P1").with(&format!("covered_elsewhere={{brake: {word}}}")).refusal();
        assert!(said.contains("names no document"), "{word}: {said}");
    }
    let belts =
        Design::of("P1").with("suspension.ropes.kind=belt; suspension.ropes.certificate=tbd");
    assert!(belts.refusal().contains("names no certificate"));
}

#[test]
fn every_expired_certificate_is_warned_of() {
    let certificate = "certificate={number: X-1, valid_until: 2019-01-01}";
    for (lift, part) in [("G1", "brake"), ("G1", "unintended_movement"), ("J1", "valve")] {
        let outcome = Design::of(lift).with(&format!("drive.{part}.{certificate}")).check();
        outcome.assert_warns("X-1 expired");
    }
}

#[test]
fn a_power_unit_too_weak_even_without_losses_is_warned_of() {
    Design::of("P2").with("drive.machine={power: 1 kW}").check().assert_warns("without losses");
}

#[test]
fn the_valve_holds_the_car_with_its_handling_device() {
    // 600 + 630 + 50 + 10 kg on a ram of 80 mm give 2.518 MPa; with 600 kg more, 3.689 MPa.
    let lift = Design::of("P2").with("drive.valve={kind: rupture, max_pressure: 3 MPa}");
    assert_eq!(lift.check().verdict("P2/jack.valve.rating"), "pass");
    let laden = lift.with("handling_device={mass: 600 kg}").check();
    laden.assert_value("P2/jack.valve.rating", 3.689, 0.001);
    assert_eq!(laden.verdict("P2/jack.valve.rating"), "fail");
}
