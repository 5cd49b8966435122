//! What is refused, and what is only doubted.

use crate::common::{Desk, Run, edited, example, reference};

fn check(project: &str, old: &str, new: &str) -> Run {
    Desk::new(&edited(project, old, new)).run(&["check", "lift.yaml"])
}

fn assert_refused(name: &str, cases: &[(&str, &str, &str)]) {
    for (old, new, message) in cases {
        let run = check(&example(name), old, new);
        assert!(run.code == 2 && run.stderr.contains(message), "{new}: {run:?}");
    }
}

#[test]
fn a_car_that_cannot_fit_its_well_is_an_error() {
    assert_refused(
        "cz-rope-life",
        &[
            (
                "width: 1100 mm",
                "width: 1750 mm",
                "a car 1750 mm wide cannot fit a well 1700 mm wide",
            ),
            (
                "depth: 1400 mm",
                "depth: 1800 mm",
                "a car 1800 mm deep cannot fit a well 1800 mm deep",
            ),
            ("height: 2100 mm", "height: 3700 mm", "cannot fit a headroom of 3600 mm"),
            ("from_left: 950 mm", "from_left: 1200 mm", "the car stands 50 mm outside the well"),
        ],
    );
}

#[test]
fn landings_must_agree_with_stops_travel_and_doors() {
    let first = r#"{name: "1. NP", floor_height: 3000 mm}"#;
    assert_refused(
        "cz-rope-life",
        &[
            (first, "{floor_height: 3010 mm}", "add up to 15010 mm, but the travel is 15000 mm"),
            (first, "{name: A}", "this landing has no `floor_height`"),
            (first, "{floor_height: 3 m, entrances: [rear]}", "the car has no door at the rear"),
            ("stops: 6", "stops: 7", "the lift has 7 stops, but `layout.landings` lists 6"),
            (r#""6. NP""#, "top, floor_height: 3 m", "the highest landing has no floor height"),
        ],
    );
}

#[test]
fn layout_keys_must_not_contradict_each_other() {
    let wall = "wall_thickness: 200 mm";
    assert_refused(
        "cz-rope-life",
        &[
            (
                "from_left: 140 mm",
                "from_left: 60 mm",
                "the counterweight stands 15 mm outside the well",
            ),
            ("from_left: 140 mm", "from_left: 340 mm", "the counterweight would run into the car"),
            (wall, "counterweight_side: front", "the front wall, which has a door"),
            (wall, "counterweight_side: right", "is at the left wall, not the right one"),
            (wall, "jack: {from_left: 200 mm}", "a traction lift has no jack"),
        ],
    );
    assert_refused(
        "hu-duplex",
        &[(wall, "machine_room: {width: 3000 mm}", "a machine on rails stands in the well")],
    );
    assert_refused(
        "pl-modernisation",
        &[("well_from_left: 1100 mm", "well_from_left: 3700 mm", "does not lie over the well")],
    );
    assert_refused(
        "de-hydraulic",
        &[
            (wall, "counterweight_side: left", "a hydraulic lift has no counterweight"),
            (
                "well_from_left: -1850 mm",
                "well_from_left: -1000 mm",
                "the machine room runs into the well",
            ),
        ],
    );
}

#[test]
fn what_can_be_drawn_but_hardly_built_is_a_warning() {
    for (old, new, message) in [
        ("sill_gap: 30 mm", "sill_gap: 40 mm", "at most 35 mm between the sills"),
        ("gauge: 1570 mm", "gauge: 2400 mm", "rails this far apart do not fit the well"),
        ("from_left: 2142 mm", "from_left: 2100 mm", "hangs 1170 mm from the car's suspension"),
    ] {
        let run = check(&example("pl-modernisation"), old, new);
        assert!(run.code == 0 && run.stderr.contains(message), "{new}: {run:?}");
    }
}

#[test]
fn a_tight_fit_is_no_error() {
    assert!(check(&reference("cz-rope-life"), "width: 1700 mm", "width: 1150 mm").code < 2);
}
