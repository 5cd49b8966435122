//! Low headrooms and pits to EN 81-21.

use std::fs;

use crate::common;
use crate::design::Design;

/// What the file says only in its comments, and the places that it leaves open.
const STATED: &str = "space_below_pit=true; clearances.apron_retracted=400 mm; \
    clearances.pit_equipment_height=0 mm; clearances.counterweight_guided_travel=500 mm; \
    car.buffers.count=2; layout={car: {from_left: 600 mm, from_front: 720 mm}, \
    counterweight: {from_left: 600 mm, from_front: 1420 mm}, car_buffer_spacing: 820 mm, \
    buffer_width: 100 mm, doors: {sill_gap: 30 mm, car_sill_width: 60 mm}}";
const STOPS: &str = "clearances.headroom_stop={kind: movable, distance: 200 mm, stroke: 72 mm}; \
    clearances.pit_stop={kind: movable, distance: 200 mm, stroke: 72 mm}";

fn panel() -> Design {
    Design::read(
        &fs::read_to_string(common::repository("tests/cases/market/panel320.yaml")).unwrap(),
    )
}

/// Its counterweight's rails are too slender for a safety gear, and need a bracket between each two.
fn sound_panel() -> Design {
    panel().with(STATED).with(STOPS).with("counterweight.rails.bracket_spacing=1400 mm")
}

#[test]
fn a_lift_in_a_panel_block_passes_with_its_stops_and_its_telescopic_apron() {
    let stated = panel().with(STATED).with(STOPS).check();
    assert!(stated.ids_with("fail").iter().all(|id| id.starts_with("L1/rails.counterweight.")));
    // 2800 mm over the 10.5 mm of a T50/A.
    stated.assert_value("L1/rails.counterweight.slenderness", 266.5, 0.5);

    let outcome = sound_panel().check();
    assert_eq!((outcome.project_verdict(), outcome.warnings()), ("pass", vec![]));
    for (id, millimetres) in [
        ("top.equipment", 3100 - 100 - 72 - 35 - 2500),
        ("top_stop.equipment", 3100 + 200 - 72 - 35 - 2500),
        ("top_stop.refuge_height", 3100 + 200 - 72 - 35 - 2170),
        ("pit.underside", 800 - 60 - 72 - 300),
        ("pit.apron", 800 - 60 - 72 - 400 - 35),
        ("pit_stop.refuge_height", 800 + 200 - 72 - 300),
        ("pit_stop.apron", 800 + 200 - 72 - 750 - 35),
    ] {
        outcome.assert_value(&format!("L1/clearances.{id}"), millimetres.into(), 1e-6);
    }
    for id in [
        "prior_approval",
        "safety_system",
        "top_stop.device",
        "pit_stop.device",
        "pit.retracting_apron",
        "pit.locked_car_door",
    ] {
        assert!(outcome.conditions().contains_key(&format!("L1/clearances.{id}")), "{id}");
    }
    assert_eq!(
        outcome.conditions()["L1/clearances.pit.locked_car_door"]["distance"]["value"],
        600.0
    );
    assert!(outcome.not_covered().contains_key("L1/clearances.stops"));
}

#[test]
fn each_device_excuses_only_what_it_secures() {
    for (change, failing) in [
        ("clearances.headroom_stop=", &["top.equipment", "top.refuge_height"][..]),
        ("clearances.pit_stop=", &["pit.underside", "pit.refuge_height"]),
        ("clearances.apron_retracted=", &["pit.apron"]),
        // No stop keeps the car from striking in normal running.
        (
            "clearances.headroom_stop.distance=2 m; clearances.equipment_height=2850 mm",
            &["top.equipment"],
        ),
        ("clearances.balustrade=true; clearances.balustrade_height=2870 mm", &["top.balustrade"]),
        (
            "clearances.pit_stop.distance=2 m; clearances.underside_depth=600 mm",
            &["pit.underside", "pit.pit_equipment"],
        ),
        (
            "clearances.pit_stop.kind=pre_triggered; clearances.pit_stop.stroke=150 mm",
            &["pit_stop.apron"],
        ),
        ("clearances.apron_length=400 mm", &["pit.apron_length", "pit.apron_retracted"]),
    ] {
        let failing: Vec<_> = failing.iter().map(|id| format!("L1/clearances.{id}")).collect();
        assert_eq!(sound_panel().with(change).check().ids_with("fail"), failing, "{change}");
    }
}

#[test]
fn a_folding_balustrade_is_judged_raised_for_the_person_and_folded_for_the_ceiling() {
    let design =
        sound_panel().with("clearances.balustrade=true; clearances.balustrade_folded=2300 mm");
    design
        .check()
        .assert_waits_for("L1/clearances.top_stop.balustrade", "clearances.balustrade_height");
    let outcome = design.with("clearances.balustrade_height=2870 mm").check();
    assert_eq!(outcome.project_verdict(), "pass");
    outcome.assert_value("L1/clearances.top.balustrade", 2893.0 - 2300.0, 1e-6);
    outcome.assert_value("L1/clearances.top_stop.balustrade", 3193.0 - 2870.0, 1e-6);
    assert_eq!(
        outcome.conditions()["L1/clearances.top.folding_balustrade"]["reach"]["value"],
        3170.0
    );
    let low = design.with("clearances.balustrade_height=2600 mm").check();
    assert_eq!(low.ids_with("fail"), ["L1/well.balustrade_height"]);

    let denied = sound_panel().with("clearances.balustrade_folded=2850 mm").check();
    denied.assert_warns("counts as having a balustrade");
    assert_eq!(denied.verdict("L1/clearances.top.balustrade"), "fail");
}

#[test]
fn format_1_excuses_no_clearance_of_a_lift_with_these_devices() {
    for key in ["roof_refuge", "pit_refuge", "roof_height", "pit_equipment_height"] {
        let outcome = sound_panel().with(&format!("clearances.{key}=")).check();
        assert_eq!(outcome.project_verdict(), "incomplete", "{key}");
    }
    for key in ["kind", "distance", "stroke"] {
        assert!(sound_panel().with(&format!("clearances.pit_stop.{key}=")).refusal().contains(key));
    }
}
