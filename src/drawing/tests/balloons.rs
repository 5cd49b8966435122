//! The numbers of the parts, and where their leaders end.

use std::collections::BTreeMap;

use rayon::prelude::*;

use super::drawn;
use super::lifts::{load, sound};
use crate::calc::calculate;
use crate::drawing::paper::{Axis, ORIGIN, Rect, UP, View, Xy, rect};
use crate::drawing::sheets::{self, Subject};
use crate::drawing::well::{Item, Part};
use crate::project::{Language, Project};
use crate::words::Words;

/// Whether a point of a view lies on a solid, wherever in its travel that is.
fn is_on(view: &View, [first, last]: [&Part; 2], point: Xy) -> bool {
    let face = match view.axes {
        Some([Axis::Level(right), Axis::Height]) => {
            rect(first.range(right), first.heights).union(rect(last.range(right), last.heights))
        }
        _ => first.plan(),
    };
    face.grown(view.scale * 0.5).holds(Rect::around(view.in_lift(point), ORIGIN))
}

fn cross([a, b]: [Xy; 2], [c, d]: [Xy; 2]) -> bool {
    let parts = |[from, to]: [Xy; 2], one: Xy, other: Xy| {
        (to - from).left().dot(one - from) * (to - from).left().dot(other - from) < 0.0
    };
    parts([a, b], c, d) && parts([c, d], a, b)
}

fn faults((name, project): &(String, Project)) -> Vec<String> {
    let (results, words) = (calculate(project).unwrap(), Words::new(Language::ENGLISH).unwrap());
    let subjects = Subject::all(&project.document, &results.lifts, &words);
    let (mut faults, mut count) = (Vec::new(), 0);
    for (Subject { place, installation, .. }, drafts) in
        subjects.iter().zip(sheets::drafts(&subjects))
    {
        let [low, high] = [place.levels.lowest, place.levels.highest]
            .map(|car| installation.everything(place, car));
        for draft in drafts.iter().filter(|draft| draft.kind != "shared") {
            for (view, picture) in draft.views.iter().zip(&draft.pictures) {
                for (index, &(number, leader)) in picture.leaders.iter().enumerate() {
                    let item = Item::ALL[number - 1];
                    let mut solids =
                        low.parts.iter().zip(&high.parts).filter(|(part, _)| part.item == item);
                    // Details are not projected, doors are also shown open, and a plan's brackets lie at any level.
                    let is_free = view.axes.is_none()
                        || matches!(item, Item::RoomDoor | Item::Hook)
                        || item == Item::Bracket
                            && view.axes.is_some_and(|axes| axes[1] != Axis::Level(UP));
                    if !is_free
                        && !solids.any(|(first, last)| is_on(view, [first, last], leader[0]))
                    {
                        faults.push(format!(
                            "{name} {}: the balloon of {item:?} ends beside it",
                            draft.kind
                        ));
                    }
                    if picture.leaders[..index].iter().any(|(_, other)| cross(leader, *other)) {
                        faults.push(format!(
                            "{name} {}: the leader of {item:?} crosses another",
                            draft.kind
                        ));
                    }
                    count += 1;
                }
            }
        }
    }
    assert!(count > 50, "{name}");
    faults
}

#[test]
fn a_balloon_ends_on_its_part_and_crosses_no_other() {
    let faults: Vec<String> = sound().par_iter().flat_map(faults).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_part_keeps_its_number_on_every_sheet_of_every_lift() {
    let mut numbers: BTreeMap<String, Vec<String>> = BTreeMap::new();
    for drawing in drawn(&load("examples", "hu-duplex"), Language::ENGLISH).0 {
        let labels = &drawing.canvas.labels;
        let legend = labels.iter().skip_while(|label| label.text() != "Parts").skip(1);
        let legend: Vec<String> = legend.map(|label| label.text()).collect();
        for entry in legend.chunks_exact(2).take_while(|entry| entry[0].parse::<u8>().is_ok()) {
            numbers.entry(entry[1].clone()).or_default().push(entry[0].clone());
        }
    }
    assert!(numbers["Car guide rail"].len() >= 8);
    assert!(numbers.values().all(|own| own.iter().all(|number| *number == own[0])), "{numbers:?}");
}
