//! What the sheets and figures say: scales, dimensions, levels and forces.

use std::collections::BTreeSet;

use super::lifts::{load, varied};
use super::{drawn, lifts};
use crate::calc::building::numbered_loads;
use crate::calc::calculate;
use crate::drawing::paper::{Canvas, Ink, Label, Pen, RIGHT, Rect, Stroke, UP, xy};
use crate::drawing::sheets::Drawing;
use crate::project::{Language, Project};
use crate::sheet::Figure;

/// The right edge of the drawing area.
const PANEL: f64 = 303.0;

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

/// The figures of a sheet's dimensions. Smaller numbers are those of parts.
fn dimensions(drawing: &Drawing) -> BTreeSet<u32> {
    let labels = drawing.canvas.labels.iter().filter(|label| label.start.x < PANEL);
    labels
        .filter_map(|label| label.text().rsplit(' ').next()?.parse().ok())
        .filter(|figure| *figure > 40)
        .collect()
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
    for (name, project) in lifts::all() {
        for drawing in sheets_of(&project) {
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
fn a_guess_is_never_dimensioned() {
    let project = load("tests/reference", "de-hydraulic");
    // Those of the file, the height of the well and the catalogue's T90/B.
    let stated = BTreeSet::from([
        1650, 1800, 1100, 1400, 900, 2000, 2100, 1200, 3500, 9000, 1500, 13700, 90, 75,
    ]);
    for drawing in sheets_of(&project) {
        assert!(drawing.is_schematic && texts(&drawing.canvas).contains(&"Schematic".into()));
        assert!(
            dimensions(&drawing).is_subset(&stated),
            "{}: {:?}",
            drawing.title,
            dimensions(&drawing)
        );
    }
    let section = texts(&sheet(&project, "Vertical sections of the well").canvas);
    assert!(section.contains(&"+9.000".into()) && !section.contains(&"+3.000".into()));

    let bare = varied(
        "cz-rope-life",
        &[
            ("shaft", ""),
            ("car", "{mass: 900 kg, width: 1100 mm, depth: 1400 mm}"),
            ("counterweight", ""),
            ("deviations", ""),
        ],
    );
    let all: BTreeSet<u32> = sheets_of(&bare).iter().flat_map(dimensions).collect();
    assert_eq!(all, BTreeSet::from([1100, 1400, 15000]));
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
            drawing.canvas.labels.iter().partition(|label| label.start.x < PANEL);
        for (number, id, term) in numbered_loads(&results.lifts[0]) {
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
            let cell = in_table.iter().rfind(|label| (label.start.y - row).abs() < 0.01).unwrap();
            assert_eq!(
                cell.text().replace('\u{202f}', ""),
                format!("{:.2}\u{a0}kN", term.value().unwrap() / 1e3),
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
        &["45°", "95°", "V-groove, not hardened"],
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
