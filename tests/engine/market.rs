//! Ordinary lifts of the market pass on true statements, and fail only where their design does.

use std::fs;

use crate::common;
use crate::design::Design;

const SILLS: &str = "doors: {sill_gap: 30 mm, car_sill_width: 80 mm}";

fn market(name: &str) -> Design {
    let path = common::repository(&format!("tests/cases/market/{name}.yaml"));
    Design::read(&fs::read_to_string(path).unwrap())
}

/// It passes without a warning, and no rule of its well is left out for want of data.
#[track_caller]
fn assert_passes(design: &Design) {
    let outcome = design.check();
    assert_eq!([outcome.ids_with("fail"), outcome.ids_with("not_assessed")].concat(), [""; 0]);
    assert_eq!(outcome.warnings(), [""; 0]);
    let topics = ["/place.", "/well.", "/clearances.", "/agreement."];
    let mut left_out = outcome.not_covered().keys();
    assert_eq!(left_out.find(|id| topics.iter().any(|topic| id.contains(topic))), None);
}

#[test]
fn a_lift_without_a_machine_room_passes_in_a_pit_of_1050_mm() {
    let deviation = |check, accepts, against| {
        format!(
            "{{check: ropes.{check}, accepts: {accepts}, against: {against}, \
             reason: The rope is certified for it., reference: TC-0000}}"
        )
    };
    let deviations = [
        deviation("diameter", "6.5 mm", "8 mm"),
        deviation("sheave_ratio", "36.9", "40"),
        deviation("pulley_ratio", "36.9", "40"),
    ];
    let design = market("mrl630")
        .with(&format!("deviations=[{}]", deviations.join(", ")))
        .with("car.governor.pull=600 N")
        // Its 560 mm are the shoes at the rails, and its 790 mm of apron include the chamfer.
        .with("clearances.underside_at_rails=560 mm; clearances.underside_depth=300 mm")
        .with("clearances.apron_length=750 mm; clearances.apron_chamfer=40 mm")
        .with("clearances.pit_equipment_height=0 mm; clearances.counterweight_guided_travel=900 mm")
        .with(&format!(
            "layout={{car: {{from_left: 890 mm, from_front: 960 mm}}, car_buffer_spacing: 800 mm, \
             counterweight: {{from_left: 125 mm, from_front: 960 mm}}, {SILLS}}}"
        ));
    assert_passes(&design);
    // 1050 - 60 - 72 mm from the car's floor to the pit's.
    design.check().assert_value("L1/clearances.pit.underside_at_rails", 918.0 - 560.0, 1e-6);
    design.check().assert_value("L1/clearances.pit.apron", 918.0 - 790.0, 1e-6);
}

#[test]
fn an_office_lift_passes_once_its_rail_clips_are_stated() {
    assert_eq!(market("office1000").check().ids_with("fail"), [""; 0]);
    let design = market("office1000")
        .with("car.rails.clip_force=300 N; counterweight.rails.clip_force=200 N")
        .with("compensation.kind=chain")
        .with("clearances.pit_equipment_height=300 mm; clearances.counterweight_guided_travel=2 m")
        .with(&format!(
            "layout={{car: {{from_left: 1100 mm, from_front: 960 mm}}, car_buffers: {{x: 0 mm}}, \
             counterweight: {{from_left: 1100 mm, from_front: 2040 mm}}, {SILLS}, \
             machine_room: {{height: 2500 mm, rotating_height: 1400 mm, door_width: 900 mm, \
             door_height: 2000 mm, controller_clearance: 1000 mm}}}}"
        ));
    assert_passes(&design);
}

#[test]
fn a_bed_lift_passes_once_its_ropes_no_longer_slip() {
    let stated = market("bed1600")
        .with("car.governor.tripped_force=2000 N")
        .with(
            "clearances.pit_equipment_height=0 mm; clearances.counterweight_guided_travel=1200 mm",
        )
        .with(&format!(
            "layout={{car: {{from_left: 1105 mm, from_front: 1450 mm}}, car_buffer_spacing: 1 m, \
             counterweight: {{from_left: 150 mm, from_front: 1450 mm}}, {SILLS}}}"
        ));
    assert_eq!(stated.check().ids_with("fail"), ["L1/traction.braking_empty"]);
    assert_passes(&stated.with("counterweight.balance=43 %; drive.sheave.groove.undercut=100 deg"));
}
