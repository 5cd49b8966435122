//! No dimension on a sheet can differ from the figure that its check used.

use std::collections::BTreeSet;

use rayon::prelude::*;

use super::lifts::{self, load, sound, varied};
use super::ordinary;
use crate::calc::calculate;
use crate::drawing::paper::{Dimension, Source};
use crate::drawing::sheets::{self, Subject};
use crate::project::{Language, Project};
use crate::sheet::Sheet;
use crate::words::Words;

/// Each lift's results with the dimensions of all its own sheets.
pub fn dimensioned(project: &Project) -> Vec<(Sheet, Vec<Dimension>)> {
    let (results, words) = (calculate(project).unwrap(), Words::new(Language::ENGLISH).unwrap());
    let drafts = sheets::drafts(&Subject::all(&project.document, &results.lifts, &words));
    let of_lift = |drafts: Vec<sheets::Draft>| {
        drafts
            .into_iter()
            .filter(|draft| draft.kind != "shared")
            .flat_map(|draft| draft.views)
            .flat_map(|view| view.dimensions)
            .collect()
    };
    results.lifts.iter().cloned().zip(drafts.into_iter().map(of_lift)).collect()
}

/// The id under which the calculation knows a dimension's figure, if it does.
fn id(dimension: &Dimension) -> Option<&str> {
    match &dimension.source {
        Source::Worked(id) => Some(id),
        Source::Stated(path) => Some(path.split_once('.')?.1),
        Source::Derived | Source::Proposed => None,
    }
}

/// Measures each dimension between the points of the solids that it joins, and reads its figure.
pub fn faults(results: &Sheet, dimensions: &[Dimension]) -> Vec<String> {
    let fault = |dimension: &Dimension| {
        let drawn = (dimension.ends[1] - dimension.ends[0]).dot(dimension.along).abs();
        let used =
            id(dimension).and_then(|id| results.value(id)).map_or(drawn, |si| si.abs() * 1e3);
        let figure = dimension.figure.trim_matches(['(', ')', '−']).parse::<f64>().unwrap();
        // The calculations print four digits.
        let is_whole = dimension.source == Source::Proposed || used >= 1000.0;
        let rounding = if is_whole { 0.501 } else { 0.051 };
        ((drawn - used).abs() > 0.01 || (figure - used).abs() > rounding).then(|| {
            format!(
                "{:?} says {figure}, is drawn {drawn}, and was used as {used}",
                dimension.source
            )
        })
    };
    dimensions.iter().filter_map(fault).collect()
}

/// The checks of distances that have a value, but no dimension.
pub fn undimensioned(results: &Sheet, dimensions: &[Dimension]) -> Vec<String> {
    let drawn: BTreeSet<&str> = dimensions.iter().filter_map(id).collect();
    let is_distance = |id: &str| {
        let is_topic = id.starts_with("clearances.") || id.starts_with("well.");
        // These only hold stated figures against each other.
        let is_agreement =
            id == "well.neighbour_distance" || id.starts_with("clearances.top.folded_");
        is_topic && !is_agreement || id == "place.counterweight.gap"
    };
    let checks = results.checks().iter().filter(|check| !check.is_plain && is_distance(&check.id));
    let lacking = checks.filter(|check| {
        let operands = results.operands(check.comparison.sides[0]);
        // A refuge's edges are sorted from its width, its depth and its height.
        let is_edge = check.id.contains("refuge_") && !check.id.ends_with("height");
        let is_bound = operands
            .iter()
            .any(|term| term.id.ends_with("_at_most") || term.id.ends_with("_at_least"));
        let is_placed = results.value("place.car.x").is_some() || !check.id.contains("balustrade_");
        check.comparison.value.is_some()
            && is_placed
            && !(is_edge
                || is_bound
                || operands.iter().any(|term| drawn.contains(term.id.as_str())))
    });
    lacking.map(|check| format!("{} is not dimensioned", check.id)).collect()
}

#[test]
fn each_judged_distance_is_dimensioned_with_the_figure_of_its_check() {
    let random = (0..14).map(|seed| (format!("seed {seed}"), ordinary::lift(seed)));
    let lifts: Vec<_> = sound().into_iter().chain(random).collect();
    let of_project = |(name, project): &(String, Project)| {
        let mut found = Vec::new();
        for (results, dimensions) in dimensioned(project) {
            assert!(dimensions.iter().filter_map(id).count() > 20, "{name}");
            let own = [faults(&results, &dimensions), undimensioned(&results, &dimensions)];
            found.extend(own.concat().iter().map(|fault| format!("{name}: {fault}")));
        }
        found
    };
    let found: Vec<String> = lifts.par_iter().flat_map(of_project).collect();
    assert!(found.is_empty(), "{}", found.join("\n"));
}

#[test]
fn a_figure_that_fails_its_check_is_drawn_as_it_was_judged() {
    let changes = [
        ("lifts[0].layout.doors.sill_gap", "70 mm"),
        ("lifts[0].car.rails.gauge", "1000 mm"),
        ("lifts[0].clearances.apron_length", "1100 mm"),
        ("lifts[0].layout.counterweight.from_left", "310 mm"),
    ];
    let project = load("examples", "cz-rope-life").with_changes(&changes).unwrap();
    let (results, dimensions) = &dimensioned(&project)[0];
    assert_eq!(faults(results, dimensions), Vec::<String>::new());
    let figure = |wanted| &dimensions.iter().find(|own| id(own) == Some(wanted)).unwrap().figure;
    assert_eq!(figure("layout.doors.sill_gap"), "70");
    assert_eq!(figure("car.rails.gauge"), "1000");
    // 1200 − 172 − 1100 − 35, and 950 − 585 − 310 − 75.
    assert_eq!(figure("clearances.pit.apron"), "−107");
    assert_eq!(figure("place.counterweight.gap"), "−20");
}

#[test]
fn a_guess_stands_in_brackets() {
    let car = "{mass: 900 kg, width: 1100 mm, depth: 1400 mm}";
    let changes = [("shaft", ""), ("car", car), ("counterweight", ""), ("deviations", "")];
    let (_, dimensions) = &dimensioned(&varied(lifts::NAMES[2], &changes))[0];
    let figures = dimensions.iter().map(|dimension| dimension.figure.as_str());
    let plain: BTreeSet<&str> = figures.filter(|figure| !figure.starts_with('(')).collect();
    assert_eq!(plain, BTreeSet::from(["0", "1100", "1400", "15000"]));
}
