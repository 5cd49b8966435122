//! Places in the well: what follows from what, what a contradiction says, and what is left open.

use crate::common::{self, Desk, edited};
use crate::design::{Design, OLD_EDITION};

#[test]
fn a_contradiction_names_its_figures_and_their_lines() {
    let project = edited(&common::reference("placed"), "travel: 6 m", "travel: 9 m");
    let line_of = |text| project.lines().position(|line| line.contains(text)).unwrap() + 1;
    let (ram, travel) = (line_of("buckling_length: 3.5 m"), line_of("travel: 9 m"));
    let desk = Desk::new(&project);
    let table = desk.run(&["check", "lift.yaml"]);
    assert_eq!(table.code, 1);
    for line in [
        format!("line {ram}: drive.ram.buckling_length = 3.5 m"),
        format!("line {travel}: travel = 9 m"),
    ] {
        assert!(table.stdout.contains(&line), "{line}: {}", table.stdout);
    }
    let json = desk.run(&["check", "lift.yaml", "--json"]).stdout;
    let json: serde_json::Value = serde_json::from_str(&json).unwrap();
    let figures = json["checks"]["P3/agreement.ram_length"]["figures"].as_array().unwrap();
    let named =
        serde_json::json!({"key": "lifts[2].travel", "line": travel, "value": 9.0, "unit": "m"});
    assert!(figures.contains(&named) && figures[0]["line"] == ram, "{figures:?}");
}

#[test]
fn figures_that_are_stated_fail_although_others_are_missing() {
    for (lift, changes, id) in [
        ("P1", "clearances=; car.rails.length=16 m", "agreement.car_rail_length"),
        ("P1", "clearances=; car.guide_shoes.spacing=5400 mm", "agreement.shoe_spacing"),
        ("P1", "clearances=; car.height=4 m", "agreement.headroom"),
        ("P3", "drive.ram.overtravel=; travel=7.1 m", "agreement.ram_length"),
        ("P1", "layout=; shaft.depth=; car.width=1600 mm", "place.car_in_well"),
        // 2400 - 1170 mm leave at least 615 mm on one side.
        ("P1", "layout=; shaft.width=2400 mm", "well.balustrade_height"),
        ("P1", "layout=; shaft=; clearances.balustrade_height=2900 mm", "well.balustrade_height"),
        // 585 + 50 + 75 mm is the nearest that it can hang.
        ("P1", "layout=; drive.sheave.wrap.rope_distance=700 mm", "place.counterweight.gap"),
        ("P1", "layout=; shaft.width=1360 mm; shaft.depth=1660 mm", "place.counterweight.gap"),
        // C lies at least 585 mm from the wall.
        (
            "P2",
            "layout.car=; car.suspension_point=; layout.jack.from_left=500 mm",
            "place.jack.at_hitch",
        ),
    ] {
        for format in ["/format=1", "/format=2"] {
            let outcome = Design::of(lift).with(format).with(changes).check();
            assert_eq!(outcome.verdict(&format!("{lift}/{id}")), "fail", "{changes}");
        }
    }
}

#[test]
fn nothing_passes_on_a_place_that_is_not_stated() {
    let unplaced = Design::of("P1").with("layout.car=");
    for id in ["place.counterweight.gap", "place.pit_refuge.in_pit", "well.balustrade_height"] {
        let id = format!("P1/{id}");
        unplaced.with("/format=2").check().assert_waits_for(&id, "layout.car.from_left");
        assert!(unplaced.check().not_covered().contains_key(&id), "{id}");
    }
    let outcome = unplaced
        .with("clearances.balustrade_height=3350 mm; shaft.headroom=4 m; shaft.ceiling=")
        .check();
    assert_eq!(
        (outcome.project_verdict(), outcome.verdict("P1/well.balustrade_height")),
        ("pass", "pass")
    );
    assert!(!outcome.values().contains_key("P1/place.counterweight.gap"));
}

#[test]
fn a_direct_jack_and_the_point_s_each_give_the_other() {
    // The car's x runs to the front here and its y to the right; with the door at -x, both turn round.
    for (sill, [x, y]) in [("780 mm", [-100.0, -700.0]), ("-780 mm", [100.0, 700.0])] {
        let design = Design::of("P2").with(&format!("car.doors.0.sill.x={sill}"));
        let by_jack = "car.suspension_point=; layout.jack={from_left: 125 mm, from_front: 1030 mm}";
        let by_point = format!("layout.jack=; car.suspension_point={{x: {x} mm, y: {y} mm}}");
        let (by_jack, by_point) = (design.with(by_jack).check(), design.with(&by_point).check());
        by_jack.assert_value("P2/car.suspension_point.x", x, 1e-6);
        by_jack.assert_value("P2/car.suspension_point.y", y, 1e-6);
        by_point.assert_value("P2/place.jack.x", 125.0, 1e-6);
        by_point.assert_value("P2/place.jack.y", 1030.0, 1e-6);
        let stress = "P2/rails.car.running.load_y.sigma_m";
        by_jack.assert_value(stress, by_point.value(stress), 1e-6);
        assert!(by_jack.value(stress) > 3.0 * design.check().value(stress));
    }
    let outcome = Design::of("P2").with("layout.car=; car.suspension_point.y=25 mm").check();
    outcome.assert_value("P2/place.car.x", 800.0, 1e-6);
}

#[test]
fn the_places_are_those_of_the_plan() {
    let outcome = Design::of("P3").check();
    for (id, expected) in [
        ("gap.left", 115.0),
        ("gap.right", 415.0),
        ("gap.front", 195.0),
        ("gap.rear", 135.0),
        ("rails.dx", 650.0),
        ("hitch.x", 1260.0),
        ("door_1.sill_edge", 745.0),
        ("door_1.wall_gap", 110.0),
        ("car_buffer_1.dx", 380.0),
        ("balustrade.height", 700.0),
    ] {
        outcome.assert_value(&format!("P3/place.{id}"), expected, 1e-6);
    }
    // Turned, in the band between the buffers and the counterweight.
    let outcome = Design::of("P1").check();
    for (id, expected) in [("size_x", 1000.0), ("size_y", 700.0), ("dx", 0.0), ("dy", 425.0)] {
        outcome.assert_value(&format!("P1/place.pit_refuge.{id}"), expected, 1e-6);
    }
}

#[test]
fn each_condition_of_the_well_comes_with_its_cause() {
    let storeys = |low, high| {
        format!("layout.landings.0.floor_height={low} m; layout.landings.1.floor_height={high} m")
    };
    let (old, unlisted) = (OLD_EDITION, "layout.landings=");
    for (id, without, with, figure) in [
        ("door_1.fascia", "layout.car.from_front=970 mm", "layout.car.from_front=971 mm", "151 mm"),
        ("facing_wall", "", "layout.car=", "150 mm"),
        ("emergency_doors", &*storeys(4.0, 11.0), &*storeys(3.9, 11.1), "11.1 m"),
        (
            "emergency_doors",
            &format!("{unlisted}; travel=22 m"),
            &format!("{unlisted}; travel=23 m"),
            "11.5 m",
        ),
        ("pit_door", "shaft.pit=2500 mm", "shaft.pit=2501 mm", "2 501 mm"),
        ("pit_ladder", "shaft.pit=2501 mm", "shaft.pit=2500 mm", "1.10 m"),
        ("pit_stop_switches", "shaft.pit=1600 mm", "shaft.pit=1601 mm", "1 601 mm"),
        ("pit_stop_switches", &format!("{old}; shaft.pit=2 m"), "shaft.pit=2 m", "2 000 mm"),
        ("partition", "shaft.neighbour_distance=", "shaft.neighbour_distance=500 mm", "500 mm"),
        (
            "full_partition",
            "shaft.neighbour_distance=500 mm",
            "shaft.neighbour_distance=499 mm",
            "499 mm",
        ),
    ] {
        let (design, id) = (Design::of("P1"), format!("P1/well.{id}"));
        assert!(!design.with(without).check().conditions().contains_key(&id), "{id}");
        let outcome = design.with(with).check();
        let text = outcome.conditions().get(&id).expect(&id)["text"].as_str().unwrap();
        assert!(text.contains(figure), "{id}: {text}");
    }
    for (edition, top) in [("", 2.0), (old, 2.5)] {
        let outcome = Design::of("P1").with(edition).check();
        assert_eq!(outcome.conditions()["P1/well.counterweight_screen"]["top"]["value"], top);
    }
    assert!(!Design::of("P2").check().conditions().contains_key("P2/well.counterweight_screen"));
}

#[test]
fn both_lifts_in_a_shared_well_need_the_partition() {
    let outcome = Design::fixture("placed").with("shaft.neighbour_distance=").check();
    for (lift, has) in [("P1", false), ("P2", true), ("P3", true)] {
        assert_eq!(outcome.conditions().contains_key(&format!("{lift}/well.full_partition")), has);
    }
}

#[test]
fn a_sill_typed_inside_the_floor_is_named_by_its_wrong_figure() {
    let outcome = Design::of("P1").with("car.doors.0.sill.x=78 mm").check();
    let named = &outcome.check("P1/place.door_1.sill")["figures"][0];
    assert_eq!(named["key"], "lifts[0].car.doors[0].sill.x");
}

#[test]
fn a_hydraulic_car_that_rests_far_below_its_landing_is_warned_of() {
    assert_eq!(Design::of("P2").with("clearances.car_runby=48 mm").check().warnings(), [""; 0]);
    Design::of("P2").with("clearances.car_runby=49 mm").check().assert_warns("rests 121 mm below");
}

#[test]
fn a_rule_of_size_can_be_deviated_from_but_a_contradiction_cannot() {
    let deviation = |check| {
        let figures = "accepts: 1900 mm, against: 2100 mm, reason: It exists., reference: D-17";
        format!("deviations=[{{check: {check}, {figures}}}]")
    };
    let low = Design::of("P3").with("layout.machine_room={height: 1900 mm}");
    let outcome = low.with(&deviation("well.machine_room.room_height")).check();
    assert_eq!(outcome.verdict("P3/well.machine_room.room_height"), "deviation");
    assert!(low.with(&deviation("agreement.roof_height")).refusal().contains("cannot be deviated"));
}
