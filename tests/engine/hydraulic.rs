//! The hydraulic drive: its reference figures, and what keeps the car from falling and creeping.

use std::collections::BTreeSet;

use crate::design::Design;

const OLD: &str = "/project.standard=EN 81-2";
const NEW: &str = "/project.standard=EN 81-20";
const GOVERNED: &str = "car.safety_gear={kind: captive_roller, max_mass: 2500 kg}";

#[test]
fn the_telescopic_reference_gives_its_figures() {
    let outcome = Design::fixture("telescopic").check();
    assert_eq!(outcome.ids_with("fail"), [""; 0]);
    for (id, expected, tolerance) in [
        ("pressure", 2.0353, 0.001),
        ("cylinder.required_wall", 3.3823, 0.0017),
        ("cylinder.base.required_thickness", 9.4084, 0.0047),
        ("flow", 194.83, 0.097),
        ("power", 10.168, 0.0051),
        ("valve.greatest_flow", 350.7, 0.18),
        ("ram.buckling_force", 18_209.0, 9.1),
        ("ram.buckling_limit", 36_602.0, 18.0),
    ] {
        outcome.assert_value(&format!("T1/jack.{id}"), expected, tolerance);
    }
}

#[test]
fn the_lifts_with_every_key_of_a_jack_pass_without_a_warning() {
    let outcome = Design::fixture("jacks").check();
    assert_eq!(outcome.ids_with("pass").len(), outcome.checks().len());
    assert_eq!(outcome.warnings(), [""; 0]);
}

#[test]
fn a_large_goods_car_passes_once_its_parts_bear_the_load_that_its_area_takes() {
    let design = Design::fixture("goods2000");
    let weak = ["L1/buffers.car.max_mass", "L1/ropes.safety_factor", "L1/safety_gear.car.max_mass"];
    let outcome = design.check();
    assert_eq!(BTreeSet::from_iter(outcome.ids_with("fail")), weak.into());
    let stronger = design
        .with("suspension.ropes.count=12; car.buffers.count=4; car.safety_gear.max_mass=6000 kg");
    assert_eq!(stronger.run(&["--strict"]).code, 0);

    let complete = [
        "/format=2; covered_elsewhere={sling: Calculation no. 1}",
        "car.safety_gear.max_speed=0.63 m/s; drive.anti_creep=electric; drive.hoses=[]",
        "drive.valve={kind: rupture, tripping_flow: 170 l/min, max_pressure: 80 bar}",
        "drive.unintended_movement={stopped_by: other, stopping_distance: 450 mm}",
        "drive.machine={power: 29 kW, efficiency: 65 %}",
        "drive.cylinder.base={kind: flanged, thickness: 25 mm}",
        "clearances.car_runby=40 mm; clearances.ram_head_height=2500 mm",
        "clearances.pit_equipment_height=0 mm",
        "layout={car_buffer_spacing: 500 mm, doors: {sill_gap: 30 mm}}",
        "layout.car={from_left: 1500 mm, from_front: 1760 mm}",
        "layout.jack={from_left: 300 mm, from_front: 2200 mm}",
    ];
    let outcome = stronger.with(&complete.join("; ")).check();
    assert_eq!((outcome.project_verdict(), outcome.warnings()), ("pass", vec![]));
}

#[test]
fn oil_and_heat_follow_from_the_stroke() {
    // (9000 + 40 + 80) / 2 + 150 mm on two rams of 6361.7 mm², twenty times an hour at 3.1666 MPa.
    let outcome = Design::of("J1").check();
    outcome.assert_value("J1/jack.stroke", 4710.0, 1e-6);
    outcome.assert_value("J1/jack.oil", 59.927, 0.001);
    outcome.assert_value("J1/jack.heat", 1.6219, 0.0001);
    outcome.assert_value("J1/jack.empty_pressure", 1.6245, 0.0001);
}

#[test]
fn each_protection_against_falling_permits_its_means_against_creeping() {
    let (rupture, restrictor) = ("drive.valve.kind=rupture", "drive.valve.kind=restrictor");
    let governed = format!("{GOVERNED}; drive.valve=");
    for (lift, edition, protection, permitted) in [
        ("J1", NEW, governed.as_str(), "safety_gear pawl electric"),
        ("J1", NEW, rupture, "safety_gear pawl electric"),
        ("J1", OLD, restrictor, "safety_gear pawl"),
        ("J3", NEW, &governed, "safety_gear pawl electric"),
        ("J3", NEW, rupture, "pawl electric"),
        ("J3", NEW, restrictor, "pawl"),
        ("J3", OLD, rupture, "clamp pawl electric"),
        ("J3", OLD, restrictor, "clamp pawl"),
    ] {
        for means in ["safety_gear", "clamp", "pawl", "electric"] {
            let design = Design::of(lift).with(edition).with(protection);
            let outcome = design.with(&format!("drive.anti_creep={means}")).check();
            let expected = if permitted.contains(means) { "pass" } else { "fail" };
            let verdicts = ["falling", "creeping"].map(|id| format!("{lift}/jack.{id}"));
            let verdicts = verdicts.each_ref().map(|id| outcome.verdict(id));
            assert_eq!(verdicts, ["pass", expected], "{lift} {edition} {protection} {means}");
        }
    }
}

#[test]
fn slack_rope_gear_without_a_valve_is_never_passed_in_silence() {
    let design = Design::of("J1").with("drive.valve=");
    assert!(!Design::of("J1").check().conditions().contains_key("J1/jack.valve"));
    let old = design.check();
    assert!(old.conditions().contains_key("J1/jack.valve"));
    assert!(old.not_covered().contains_key("J1/jack.falling"));
    design.with("/format=2").check().assert_waits_for("J1/jack.falling", "drive.valve.kind");
}

#[test]
fn guides_take_the_place_of_the_stepped_column_but_not_of_a_stage() {
    let guided = Design::of("J3").with("drive.ram.guided=true");
    let outcome = guided.check();
    assert!(!outcome.checks().contains_key("J3/jack.ram.buckling"));
    assert!(outcome.conditions().contains_key("J3/jack.ram.guided"));
    let unknown = guided.with("drive.ram.buckling_length=").check();
    unknown.assert_waits_for("J3/jack.ram.stage_1.buckling", "drive.ram.buckling_length");
}

#[test]
fn a_ram_that_is_lighter_than_its_steel_is_warned_of() {
    // 1943.9 mm² over 5.1 m weigh 77.8 kg, and 3493.5 mm² over 3.2 m weigh 87.8 kg.
    Design::of("J1").with("drive.ram.mass=62 kg").check().assert_warns("weighs 78 kg");
    assert_eq!(Design::of("J1").with("drive.ram.mass=63 kg").check().warnings(), [""; 0]);
    Design::of("J3").with("drive.ram.stages.2.mass=60 kg").check().assert_warns("weighs 88 kg");
}

#[test]
fn gear_and_buffers_meet_the_speed_downwards() {
    let failures = |speeds: &str| {
        let outcome = Design::of("J1").with(speeds).check();
        ["safety_gear.car.speed", "buffers.car.speed"]
            .map(|id| outcome.verdict(&format!("J1/{id}")) == "fail")
    };
    assert_eq!(failures("drive.speed_down=0.85 m/s"), [true, true]);
    assert_eq!(failures("rated_speed=0.85 m/s"), [false, false]);
}

#[test]
fn a_valve_stops_unintended_movement_by_its_makers_figure_and_there_is_no_brake() {
    let stopped =
        |means: &str| Design::of("J3").with(&format!("drive.unintended_movement={means}"));
    // The apron allows 0.98 m upwards, and the door 1.00 m either way.
    let outcome = stopped("{stopped_by: other, stopping_distance: 990 mm}").check();
    let verdict = |way| outcome.verdict(&format!("J3/unintended_movement.{way}.distance"));
    assert_eq!([verdict("up"), verdict("down")], ["fail", "pass"]);
    assert!(stopped("{stopped_by: brake}").refusal().contains("has no brake"));
}

#[test]
fn stages_that_cannot_be_worked_are_refused_with_a_remedy() {
    let fourth = "{diameter: 40 mm}, {diameter: 60 mm}, {diameter: 80 mm}, {diameter: 99 mm}";
    for (changes, words) in [
        ("drive.ram.stages=[{diameter: 77 mm}]", "two or three stages"),
        (&format!("drive.ram.stages=[{fourth}]"), "more than three stages"),
        ("drive.ram.stages.0.diameter=110 mm", "from the thinnest to the thickest"),
        ("drive.ram.diameter=100 mm", "no `diameter` of its own"),
    ] {
        assert!(Design::of("J3").with(changes).refusal().contains(words), "{changes}");
    }
}
