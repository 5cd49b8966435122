//! Tests on the geometry of sheets and figures.

mod lifts;

use rayon::prelude::*;

use super::paper::*;
use super::sheets::{self, Drawing};
use super::*;
use crate::calc::calculate;
use crate::project::{Language, Project};
use crate::sheet::Body;

const FIGURES: [Figure; 9] = [
    Figure::Roping,
    Figure::CarPlan,
    Figure::RailSection(Body::Car),
    Figure::RailSection(Body::Counterweight),
    Figure::Groove,
    Figure::Wrap,
    Figure::TractionChart,
    Figure::SafetyFactorChart,
    Figure::RopeLifeChart,
];

/// The sheets and the figures of every lift of a project.
fn drawn(project: &Project, language: Language) -> (Vec<Drawing>, Vec<(Figure, Canvas)>) {
    let (results, words) = (calculate(project).unwrap(), Words::new(language).unwrap());
    let (mut drawings, mut pictures) = (Vec::new(), Vec::new());
    for (lift, sheet) in project.document.lifts.iter().zip(&results.lifts) {
        drawings.extend(sheets::sheets(&project.document, lift, sheet, &words));
        pictures.extend(
            FIGURES
                .into_iter()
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

#[test]
fn no_label_overlaps_and_nothing_leaves_its_frame_in_any_language() {
    let faults_of = |(name, project): &(String, Project)| {
        let mut faults = Vec::new();
        for language in Language::all() {
            let (drawings, pictures) = drawn(project, language);
            for Drawing { number, canvas, .. } in &drawings {
                let mut own = collisions(canvas);
                let frame = rect([20.0, 405.0], [17.0, 289.0]).grown(0.01);
                let lines = canvas
                    .strokes
                    .iter()
                    .filter(|line| line.pen != Pen::Frame)
                    .map(|line| line.bounds);
                let all = lines
                    .chain(canvas.labels.iter().map(Label::bounds))
                    .chain(canvas.fills.iter().map(|fill| fill.bounds));
                own.extend(
                    all.filter(|area| !frame.holds(*area))
                        .map(|area| format!("{area:?} leaves the frame")),
                );
                faults.extend(
                    own.into_iter().map(|fault| format!("{name} {language} {number}: {fault}")),
                );
            }
            for (kind, canvas) in &pictures {
                let (mut own, size) = (collisions(canvas), canvas.bounds().size());
                own.extend(
                    (size.x > 174.0 || size.y > 75.0).then(|| format!("{size:?} is too large")),
                );
                faults.extend(
                    own.into_iter().map(|fault| format!("{name} {language} {kind:?}: {fault}")),
                );
            }
        }
        faults
    };
    let faults: Vec<String> = lifts::all().par_iter().flat_map(faults_of).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
