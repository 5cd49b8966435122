//! What the sheets and figures say: scales, dimensions, levels and forces.

use super::lifts::{load, varied};
use super::{drawn, lifts};
use crate::calc::building::{numbered_loads, numbered_reactions};
use crate::calc::calculate;
use crate::drawing::paper::{Canvas, Ink, Label, Pen, RIGHT, Rect, SMALL, Stroke, UP, xy};
use crate::drawing::sheets::Drawing;
use crate::project::{Language, Project};
use crate::sheet::Figure;

fn sheets_of(project: &Project) -> Vec<Drawing> {
    drawn(project, Language::ENGLISH).0
}

fn sheet(project: &Project, title: &str) -> Drawing {
    sheets_of(project).into_iter().find(|sheet| sheet.title == title).unwrap()
}

fn texts(canvas: &Canvas) -> Vec<String> {
    canvas.labels.iter().map(|label| label.text().replace(['\u{a0}', '\u{202f}'], " ")).collect()
}

fn assert_says(canvas: &Canvas, expected: &[&str]) {
    let texts = texts(canvas);
    for text in expected {
        assert!(texts.iter().any(|own| own == text), "no `{text}` among {texts:?}");
    }
}

/// The length on paper of the dimension line under a label.
fn length_under(canvas: &Canvas, text: &str) -> f64 {
    let label = canvas.labels.iter().find(|label| label.text() == text).unwrap();
    let (area, below) = (label.bounds(), if label.turned { RIGHT } else { -UP });
    let spot = Rect::around(
        area.centre() + below * (area.size().dot(below.abs()) / 2.0 + 0.5),
        xy(0.2, 0.2),
    );
    canvas
        .strokes
        .iter()
        .find(|line| line.pen == Pen::Thin && line.enters(spot))
        .unwrap()
        .path
        .length()
}

#[test]
fn every_view_has_a_standard_scale() {
    let standard = ["1:2", "1:5", "1:10", "1:20", "1:25", "1:50", "1:100", "1:200"];
    for (name, project) in lifts::sound() {
        for drawing in sheets_of(&project).into_iter().filter(|drawing| drawing.scale != "–") {
            let titles = texts(&drawing.canvas)
                .into_iter()
                .filter_map(|text| Some(text.split_once("   ")?.1.to_owned()));
            let scales: Vec<String> = titles.collect();
            assert_eq!(scales[0], drawing.scale, "{name}");
            assert!(
                scales.iter().all(|scale| standard.contains(&scale.as_str())),
                "{name}: {scales:?}"
            );
        }
    }
}

#[test]
fn a_ruler_laid_on_the_sheet_finds_the_projects_sizes() {
    let project = load("examples", "pl-modernisation");
    let plan = [
        "Well width 2295",
        "Well depth 3080",
        "Car width 1400",
        "Car depth 2500",
        "Door width 1100",
        "Rail gauge 1570",
    ];
    let section = ["Pit 2100", "Headroom 4160", "Car height 2200", "Brackets, max. 1700"];
    for (title, scale, labels) in
        [("Plan of the well", 20.0, &plan[..]), ("Vertical sections of the well", 50.0, &section)]
    {
        let drawing = sheet(&project, title);
        assert_eq!(drawing.scale, format!("1:{scale}"));
        assert!(!drawing.is_schematic);
        for label in labels {
            let size: f64 = label.rsplit(' ').next().unwrap().parse().unwrap();
            assert!((length_under(&drawing.canvas, label) * scale - size).abs() < 0.01, "{label}");
        }
    }
    let walls = sheet(&project, "Plan of the well").canvas.strokes;
    assert!(
        walls
            .iter()
            .any(|line| line.pen == Pen::Cut && (line.path.length() * 20.0 - 3080.0).abs() < 0.1)
    );
}

#[test]
fn a_lift_that_is_not_placed_is_marked_as_schematic() {
    let sheets = sheets_of(&load("tests/reference", "de-hydraulic"));
    for drawing in sheets.iter().filter(|drawing| drawing.title != "Diagram of the drive") {
        assert!(drawing.is_schematic && texts(&drawing.canvas).contains(&"Schematic".into()));
    }
    let section = texts(&sheets[1].canvas);
    assert!(section.contains(&"+9.000".into()) && !section.contains(&"+3.000".into()));
}

#[test]
fn the_builder_finds_openings_brackets_and_levels_over_the_datum() {
    let changes = [
        ("lifts[0].layout.lowest_level", "-3 m"),
        ("lifts[0].layout.first_bracket", "400 mm"),
        ("lifts[0].layout.hook_load", "750 kg"),
        ("lifts[0].layout.vent", "{width: 300 mm, height: 120 mm}"),
        ("lifts[0].layout.doors.structural_width", "1160 mm"),
        ("lifts[0].layout.doors.structural_height", "2180 mm"),
    ];
    let project = load("examples", "cz-rope-life").with_changes(&changes).unwrap();
    let canvas = sheet(&project, "Builder’s work").canvas;
    // The pit is 1.2 m deep, the brackets are 2 m apart, and the door's middle is 950 mm from the wall.
    assert_says(&canvas, &["−3.800", "−1.800", "+0.200", "−3.000", "+12.000", "370"]);
    assert_says(
        &canvas,
        &["Opening in the wall 1160", "1160 × 2180", "300 × 120", "(160 × 100 × 160), ≥ 750 kg"],
    );
    assert_says(
        &canvas,
        &["Beam pocket", "Pit ladder", "Controller", "Lamp", "Stamp and endorsements"],
    );
}

#[test]
fn an_opening_is_scheduled_only_where_there_is_a_door_or_a_pipe() {
    let through = sheet(&load("examples", "pl-modernisation"), "Builder’s work").canvas;
    assert_says(&through, &["each landing", "Landing: -1, 0"]);
    let hydraulic = texts(&sheet(&load("examples", "de-hydraulic"), "Builder’s work").canvas);
    assert_eq!(hydraulic.iter().filter(|text| text.ends_with(" Pressure line")).count(), 1);
}

#[test]
fn lifts_that_share_a_well_get_one_plan_and_twins_one_scale() {
    let change = [("lifts[1].layout.shared_well", "{right_of: L1, gap: 120 mm}")];
    let sheets = sheets_of(&load("examples", "hu-duplex").with_changes(&change).unwrap());
    let (shared, own): (Vec<_>, Vec<_>) =
        sheets.iter().partition(|it| it.title == "Plan of the shared well");
    assert_eq!(shared.len(), 1);
    // 2200 + 120 + 1700.
    assert_says(&shared[0].canvas, &["Well width 4020", "L1, 1 000 kg", "L2, 630 kg"]);
    for first in own.iter().filter(|sheet| sheet.lift == "L1") {
        let twin = own.iter().find(|sheet| sheet.lift == "L2" && sheet.title == first.title);
        assert!(twin.is_none_or(|twin| twin.scale == first.scale), "{}", first.title);
    }
}

#[test]
fn a_swing_door_is_drawn_with_its_arc_and_a_folding_door_folded() {
    let count = |changes: &[(&str, &str)], is: fn(&Stroke) -> bool| {
        let project = load("examples", "cz-rope-life").with_changes(changes).unwrap();
        sheet(&project, "Sills and entrance").canvas.strokes.iter().filter(|line| is(line)).count()
    };
    // The leaf is 900 mm wide and a folding panel 225 mm, at 1:20.
    let is_arc =
        |line: &Stroke| line.pen == Pen::Thin && (line.path.length() - 45.0 * 0.45).abs() < 0.1;
    let is_fold =
        |line: &Stroke| line.pen == Pen::Hidden && (line.path.length() - 11.25).abs() < 0.1;
    let doors =
        [("lifts[0].layout.doors.landing", "swing"), ("lifts[0].layout.doors.car", "folding")];
    assert_eq!([count(&[], is_arc), count(&[], is_fold)], [0, 0]);
    assert_eq!([count(&doors, is_arc), count(&doors, is_fold)], [1, 4]);
}

#[test]
fn a_slanted_load_is_drawn_in_its_direction_and_a_contained_one_is_named() {
    let canvas = sheet(&load("examples", "pl-modernisation"), "Loads on the building").canvas;
    let slant =
        |line: &Stroke| line.bounds.size().x.atan2(line.bounds.size().y).to_degrees().round();
    let slants: Vec<f64> =
        canvas.strokes.iter().filter(|it| it.pen == Pen::Force).map(slant).collect();
    // The deflector turns the ropes by 180° − 156.7°, and is pushed along the bisector.
    assert!(slants.contains(&78.0) && slants.contains(&10.0), "{slants:?}");
    assert!(texts(&canvas).iter().any(|text| text.contains("horizontal part 8.20 kN")));
    let canvas = sheet(&load("examples", "hu-duplex"), "Loads on the building").canvas;
    assert_says(&canvas, &["contained in F1; not to be added"]);
}

#[test]
fn a_tall_well_is_broken_and_still_names_every_landing() {
    let landings: Vec<String> =
        (0..39).map(|floor| format!("{{name: E{floor}, floor_height: 3 m}}")).collect();
    let landings = format!("[{}, {{name: Roof}}]", landings.join(", "));
    let project = varied(
        "cz-rope-life",
        &[("stops", "40"), ("travel", "117 m"), ("layout.landings", &landings), ("deviations", "")],
    );
    let drawing = sheet(&project, "Vertical sections of the well");
    assert_eq!(drawing.scale, "1:50");
    assert!(length_under(&drawing.canvas, "Travel 117000") < 200.0);
    assert_says(&drawing.canvas, &["Roof", "+117.000", "±0.000", "−1.200"]);
    for floor in 1..39 {
        assert_says(&drawing.canvas, &[&format!("E{floor}"), &format!("+{}.000", 3 * floor)]);
    }
}

#[test]
fn each_load_has_its_arrow_and_the_value_of_the_results() {
    for (name, project) in lifts::all() {
        let results = calculate(&project).unwrap();
        let Some(drawing) =
            sheets_of(&project).into_iter().find(|sheet| sheet.title == "Loads on the building")
        else {
            assert!(numbered_loads(&results.lifts[0]).is_empty(), "{name}");
            continue;
        };
        let (in_views, in_table): (Vec<&Label>, Vec<&Label>) =
            drawing.canvas.labels.iter().partition(|label| label.size > SMALL);
        let reactions = numbered_reactions(&results.lifts[0]).into_iter();
        let reactions = reactions.map(|(number, .., term)| (number, "a reaction", term));
        for (number, id, term) in numbered_loads(&results.lifts[0]).into_iter().chain(reactions) {
            let mark = format!("F{number}");
            assert!(
                in_views.iter().any(|label| label.text().split(", ").any(|own| own == mark)),
                "{name}: {id} has no arrow"
            );
            let row = in_table
                .iter()
                .find(|label| label.ink == Ink::Red && label.text() == mark)
                .unwrap()
                .start
                .y;
            let is_its_value =
                |it: &&&Label| (it.start.y - row).abs() < 0.01 && it.text().ends_with("kN");
            let cell = in_table.iter().find(is_its_value).unwrap();
            assert_eq!(
                cell.text().replace('\u{202f}', ""),
                format!("{:.2}\u{a0}kN", (term.value().unwrap() / 10.0 + 1e-6).round() / 100.0),
                "{name}: {id}"
            );
        }
    }
}

#[test]
fn a_machine_room_is_drawn_only_where_there_is_one() {
    let has_room = |folder, name| {
        sheets_of(&load(folder, name)).iter().any(|sheet| sheet.title.starts_with("Machine room"))
    };
    assert!(has_room("examples", "pl-modernisation") && has_room("examples", "de-hydraulic"));
    assert!(has_room("tests/reference", "pl-modernisation"));
    assert!(!has_room("examples", "hu-duplex") && !has_room("tests/reference", "de-hydraulic"));
}

#[test]
fn the_figures_show_the_published_values() {
    let figure = |name: &str, kind: Figure| {
        let pictures = drawn(&load("tests/reference", name), Language::ENGLISH).1;
        pictures.into_iter().find(|(own, _)| *own == kind).unwrap().1
    };
    assert_says(&figure("pl-modernisation", Figure::Wrap), &["156.7°", "1 212 mm", "950 mm"]);
    assert_says(
        &figure("pl-modernisation", Figure::Groove),
        &["45°", "95°", "V-groove, undercut, not hardened"],
    );
    assert_says(&figure("hu-duplex", Figure::CarPlan), &["(80; 0)", "(255; 0)", "(−755; 325)"]);
    assert_says(&figure("cz-rope-life", Figure::SafetyFactorChart), &["This lift: 24.00"]);
}

#[test]
fn the_roping_diagram_has_a_fall_for_each_step_of_the_ratio() {
    for ratio in 1..=4 {
        let pulleys = format!(
            "[{{at: car, count: {0}, diameter: 320 mm}}, {{at: counterweight, count: {0}, diameter: 320 mm}}]",
            ratio - 1
        );
        let pulleys = if ratio == 1 { "[]" } else { &pulleys };
        let project = varied(
            "cz-rope-life",
            &[
                ("suspension.ratio", &ratio.to_string()),
                ("suspension.pulleys", pulleys),
                ("deviations", ""),
            ],
        );
        let (kind, diagram) = &drawn(&project, Language::ENGLISH).1[0];
        let is_fall = |line: &&Stroke| {
            line.pen == Pen::Curve && line.bounds.size().x < 0.01 && line.path.length() > 5.0
        };
        assert_eq!(
            (*kind, diagram.strokes.iter().filter(is_fall).count()),
            (Figure::Roping, 2 * ratio)
        );
    }
}
