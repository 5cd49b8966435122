//! The `dxf` command.

use std::collections::HashSet;
use std::fs;

use dxf::Drawing;
use dxf::entities::{EntityType, RotatedDimension};
use dxf::enums::Units;

use crate::common::{Desk, edited, example};

const FAILURE: &str = "THE DESIGN FAILS – NOT FOR SUBMISSION";

fn read(desk: &Desk, name: &str) -> Drawing {
    Drawing::load(&mut desk.read(name).as_slice()).unwrap()
}

fn texts(drawing: &Drawing) -> Vec<&str> {
    let texts = drawing.entities().filter_map(|entity| match &entity.specific {
        EntityType::Text(text) => Some(text.value.as_str()),
        _ => None,
    });
    texts.collect()
}

fn linear(drawing: &Drawing) -> impl Iterator<Item = &RotatedDimension> {
    drawing.entities().filter_map(|entity| match &entity.specific {
        EntityType::RotatedDimension(dimension) => Some(dimension),
        _ => None,
    })
}

/// The coordinates between which the first dimension with a caption measures.
fn ends(drawing: &Drawing, caption: &str) -> [f64; 2] {
    let text = format!("{caption} <>");
    let own = linear(drawing).find(|it| it.dimension_base.text == text).expect(caption);
    [&own.definition_point_2, &own.definition_point_3]
        .map(|end| if own.rotation_angle == 0.0 { end.x } else { end.y })
}

#[test]
fn a_lift_is_drawn_at_full_size_about_the_corner_of_its_well() {
    let desk = Desk::new(&example("de-hydraulic"));
    let run = desk.run(&["dxf", "lift.yaml", "--lang", "en", "--out", "cad"]);
    assert_eq!(run.code, 0, "{run:?}");
    assert!(run.stdout.ends_with("lift-A1-en.dxf (pass)\n"), "{run:?}");
    let drawing = read(&desk, "cad/lift-A1-en.dxf");
    assert_eq!(drawing.header.default_drawing_units, Units::Millimeters);
    for (caption, expected) in [
        ("Well width", [0.0, 1650.0]),
        ("Well depth", [0.0, 1800.0]),
        ("Car width", [200.0, 1300.0]),
        ("Car depth", [230.0, 1630.0]),
        ("Travel", [0.0, 9000.0]),
        ("Well height", [-1200.0, 12500.0]),
    ] {
        assert_eq!(ends(&drawing, caption), expected, "{caption}");
    }
    let is_rear_wall = |entity: &dxf::entities::Entity| match &entity.specific {
        EntityType::Line(line) => {
            entity.common.layer == "LIFT-WALLS" && [line.p1.y, line.p2.y] == [1800.0; 2]
        }
        _ => false,
    };
    assert!(drawing.entities().any(is_rear_wall));
    let shown = drawing.blocks().filter(|block| block.entities.len() > 2);
    let shown: HashSet<_> = shown.map(|block| &block.name).collect();
    assert!(linear(&drawing).all(|it| shown.contains(&it.dimension_base.block_name)));
    assert!(drawing.layers().all(|layer| layer.name != "LIFT-DESIGN_FAILS"));
    assert!(!texts(&drawing).contains(&FAILURE));

    desk.run(&["dxf", "lift.yaml", "--lang", "en"]);
    assert!(desk.read("lift-A1-en.dxf") == desk.read("cad/lift-A1-en.dxf"));
}

#[test]
fn a_failing_design_is_marked_and_its_words_stay_words() {
    let project = edited(&example("de-hydraulic"), "wall: 7.5 mm", "wall: 2 mm");
    let name = r#""Żółć 5%%d \\U+0041 ^J\n0\nEOF""#;
    let desk = Desk::new(&edited(&project, "Ärztehaus Musterstadt", name));
    let run = desk.run(&["dxf", "lift.yaml", "--lang", "en"]);
    assert!(run.code == 1 && run.stdout.contains("FAIL"), "{run:?}");
    let drawing = read(&desk, "lift-A1-en.dxf");
    let texts = texts(&drawing);
    assert!(texts.iter().filter(|text| **text == FAILURE).count() > 10);
    assert!(texts.concat().contains(r"Żółć 5%%d \U+0041 ^J 0 EOF, Große Straße"), "{texts:?}");
    assert!(texts.iter().all(|text| !text.contains("%%") && !text.contains(r"\U")));
}

#[test]
fn bad_input_writes_nothing() {
    let twins = example("hu-duplex").replace("L2", "l1");
    for (project, arguments, message) in [
        (example("de-hydraulic"), &["lift.yaml", "--lang", "xx"][..], "xx"),
        (example("de-hydraulic"), &["other.yaml"], "other.yaml"),
        (edited(&example("de-hydraulic"), "id: A1", "id: ../A1"), &["lift.yaml"], "../A1"),
        (twins, &["lift.yaml"], "given twice"),
    ] {
        let desk = Desk::new(&project);
        let run = desk.run(&[&["dxf"], arguments].concat());
        assert!(run.code == 2 && run.stderr.contains(message), "{run:?}");
        assert_eq!(fs::read_dir(desk.path("")).unwrap().count(), 1);
    }
}
