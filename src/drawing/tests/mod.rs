//! Tests on the geometry of sheets and figures.

mod balloons;
mod content;
mod dimensions;
mod kinds;
mod lifts;
mod ordinary;
mod secured;
mod solids;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use rayon::prelude::*;

use self::kinds::FIGURES;
use crate::calc::calculate;
use crate::drawing::paper::{Canvas, Label, Pen, Rect, rect};
use crate::drawing::sheets::Drawing;
use crate::drawing::{figures, sheets};
use crate::project::{Language, Project};
use crate::sheet::Figure;
use crate::words::Words;

/// The sheets and the figures of every lift of a project.
type Drawn = (Vec<Drawing>, Vec<(Figure, Canvas)>);

fn drawn(project: &Project, language: Language) -> Drawn {
    let (results, words) = (calculate(project).unwrap(), Words::new(language).unwrap());
    let (drawings, mut pictures) =
        (sheets::sheets(&project.document, &results.lifts, &words), Vec::new());
    for (lift, sheet) in project.document.lifts.iter().zip(&results.lifts) {
        pictures.extend(
            FIGURES
                .iter()
                .copied()
                .filter_map(|kind| Some((kind, figures::draw(kind, lift, sheet, &words)?.0))),
        );
    }
    words.finish().unwrap();
    (drawings, pictures)
}

/// Each label that touches another label or a line. The faint grid of a chart may run behind one.
fn collisions(canvas: &Canvas) -> Vec<String> {
    let mut found = Vec::new();
    let labels: Vec<(String, Rect)> =
        canvas.labels.iter().map(|label| (label.text(), label.bounds())).collect();
    for (index, (text, area)) in labels.iter().enumerate() {
        let others = labels[..index].iter().filter(|(_, other)| other.common(*area).is_some());
        found.extend(others.map(|(other, _)| format!("`{text}` overlaps `{other}`")));
        let lines =
            canvas.strokes.iter().filter(|stroke| stroke.pen != Pen::Grid && stroke.enters(*area));
        found.extend(lines.map(|stroke| format!("`{text}` lies on a {:?} line", stroke.pen)));
    }
    found
}

/// What overlaps or leaves its frame among the sheets and figures of a project.
fn faults((drawings, pictures): Drawn, language: Language) -> Vec<String> {
    let frame = rect([20.0, 405.0], [17.0, 289.0]).grown(0.01);
    let mut faults = Vec::new();
    for Drawing { number, canvas, .. } in &drawings {
        let lines =
            canvas.strokes.iter().filter(|line| line.pen != Pen::Frame).map(|line| line.bounds);
        let all = lines
            .chain(canvas.labels.iter().map(Label::bounds))
            .chain(canvas.fills.iter().map(|fill| fill.bounds));
        let strays =
            all.filter(|area| !frame.holds(*area)).map(|area| format!("{area:?} leaves the frame"));
        faults.extend(
            strays.chain(collisions(canvas)).map(|fault| format!("{language} {number}: {fault}")),
        );
    }
    for (kind, canvas) in &pictures {
        let size = canvas.bounds().size();
        let excess = (size.x > 174.0 || size.y > 75.0).then(|| format!("{size:?} is too large"));
        faults.extend(
            collisions(canvas)
                .into_iter()
                .chain(excess)
                .map(|fault| format!("{language} {kind:?}: {fault}")),
        );
    }
    faults
}

#[test]
fn no_label_overlaps_and_nothing_leaves_its_frame_in_any_language() {
    // The examples are drawn in every language, and the other lifts in one each.
    let languages: Vec<Language> = Language::all().collect();
    let faults_of = |(index, (name, project)): (usize, &(String, Project))| {
        let own = languages.iter().enumerate();
        let own = own
            .filter(|(place, _)| index < lifts::NAMES.len() || index % languages.len() == *place);
        let faults = own.flat_map(|(_, language)| faults(drawn(project, *language), *language));
        faults.map(|fault| format!("{name} {fault}")).collect::<Vec<_>>()
    };
    let faults: Vec<String> = lifts::all().par_iter().enumerate().flat_map(faults_of).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

proptest! {
    #![proptest_config(Config { cases: 20, rng_seed: RngSeed::Fixed(81), failure_persistence: None, max_shrink_iters: 0, ..Config::default() })]

    #[test]
    fn any_lift_that_fits_its_well_is_drawn_cleanly(
        base in 0..4_usize,
        car in [600..4000_u32, 600..6000_u32],
        gaps in [20..2500_u32, 20..2500_u32],
        (pit, headroom) in (100..6000_u32, 2300..9000_u32),
        (stops, storey) in (2..30_u32, 500..6000_u32),
        ratio in 1..=4_u32,
    ) {
        let mm = |length: u32| format!("{length} mm");
        let sizes = [
            ("car.width", mm(car[0])),
            ("car.depth", mm(car[1])),
            ("shaft.width", mm(car[0] + gaps[0])),
            ("shaft.depth", mm(car[1] + gaps[1])),
            ("shaft.pit", mm(pit)),
            ("shaft.headroom", mm(headroom)),
            ("stops", stops.to_string()),
            ("travel", mm(storey * (stops - 1))),
            ("suspension.ratio", ratio.to_string()),
        ];
        let changes: Vec<(&str, &str)> = sizes.iter().map(|(key, value)| (*key, value.as_str())).collect();
        let project = lifts::try_varied(lifts::NAMES[base], &[&changes[..], &lifts::UNTIED].concat());
        prop_assume!(project.is_ok());
        let project = project.unwrap();
        let drawn = drawn(&project, Language::ENGLISH);
        let titles: Vec<&str> = drawn.0.iter().map(|sheet| sheet.title.as_str()).collect();
        for title in ["Plan of the", "Vertical", "Headroom", "Pit", "Sills", "Builder", "Loads"] {
            prop_assert!(titles.iter().any(|own| own.starts_with(title)), "{title} is lost");
        }
        prop_assert_eq!(faults(drawn, Language::ENGLISH), Vec::<String>::new());
    }
}
