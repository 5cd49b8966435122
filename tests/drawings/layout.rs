//! A layout that cannot be read is refused. One that contradicts itself fails, and is still drawn.

use crate::common::{Desk, edited, example};

const WALL: &str = "wall_thickness: 200 mm";

#[test]
fn keys_that_make_no_layout_are_refused() {
    let first = r#"{name: "1. NP", floor_height: 3000 mm}"#;
    for (name, old, new, message) in [
        ("cz-rope-life", first, "{name: A}", "this landing has no `floor_height`"),
        ("cz-rope-life", "stops: 6", "stops: 7", "7 stops, but `layout.landings` lists 6"),
        ("cz-rope-life", r#""6. NP""#, "top, floor_height: 3 m", "has no floor height"),
        ("cz-rope-life", WALL, "jack: {from_left: 200 mm}", "a traction lift has no jack"),
        ("de-hydraulic", WALL, "counterweight_side: left", "has no counterweight"),
        ("de-hydraulic", WALL, "controller_side: left", "stands in its machine room"),
        ("hu-duplex", "right_of: L1", "right_of: L2", "no lift `L2` is listed before this one"),
    ] {
        let run = Desk::new(&edited(&example(name), old, new)).run(&["check", "lift.yaml"]);
        assert!(run.code == 2 && run.stderr.contains(message), "{new}: {run:?}");
    }
}

#[test]
fn a_lift_whose_figures_contradict_each_other_gets_a_failing_dossier() {
    let mut project = example("cz-rope-life");
    for (old, new) in [
        ("width: 1100 mm", "width: 1750 mm"),
        ("height: 2100 mm", "height: 3700 mm"),
        ("from_left: 140 mm", "from_left: 640 mm"),
        ("floor_height: 3000 mm}", "floor_height: 19 m, entrances: [rear]}"),
        (WALL, "counterweight_side: front"),
        ("width: 1140 mm", "width: 890 mm"),
        ("height: 2150 mm", "height: 1990 mm"),
        ("hook_load: 500 kg", "hook_load: 120 kg"),
        ("first_bracket: 500", "first_bracket: 2100"),
    ] {
        project = edited(&project, old, new);
    }
    let (run, pdf) = Desk::new(&project).build("en");
    assert_eq!(run.code, 1);
    assert!(pdf.has("Each landing door faces a car door"));
    assert!(pdf.has("The hook can lift the machine"));
}
