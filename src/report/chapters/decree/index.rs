//! Where each item of the two annexes is found, by `data/decree-annexes.json`.

use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

use super::statements::open_points;
use crate::drawing::sheets::Drawing;
use crate::project::{Chapter, Lift, Mounting, Role};
use crate::report::Context;
use crate::report::calculation::overview::anchor;
use crate::report::chapters::{annexes, order};
use crate::sheet::{Sheet, Verdict};

#[derive(Deserialize)]
struct Listed {
    title: String,
    items: Vec<Item>,
}

#[derive(Deserialize)]
struct Item {
    /// As `annexes[].supplies` spells it.
    id: String,
    /// The chapter that holds it, if any does.
    chapter: Option<String>,
    /// The titles of the sections of the calculations that hold it.
    #[serde(default)]
    sections: Vec<String>,
    /// How the kinds of the sheets start that show it, and the smallest scale that the decree allows.
    drawing: Option<(String, f64)>,
    only: Option<Only>,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Only {
    Traction,
    Hydraulic,
    Roped,
    MachineRoom,
}

impl Only {
    fn fits(self, lift: &Lift) -> bool {
        match self {
            Self::Traction => !lift.is_hydraulic(),
            Self::Hydraulic => lift.is_hydraulic(),
            Self::Roped => lift.is_roped(),
            // Only a machine that is said to stand in the well surely has no room.
            Self::MachineRoom => {
                let mounting = lift.drive.machine.mounted_on.as_ref();
                lift.layout.machine_room.is_some()
                    || mounting.is_none_or(|it| **it == Mounting::Floor)
            }
        }
    }
}

static LISTED: LazyLock<Vec<Listed>> = LazyLock::new(|| {
    let data = include_str!("../../../../data/decree-annexes.json");
    serde_json::from_str(data).expect("tested to parse")
});

#[derive(Serialize)]
pub struct Annex {
    title: String,
    items: Vec<Found>,
}

type Place = (String, Option<String>);

#[derive(Default, Serialize)]
struct Found {
    title: String,
    /// The labels of the chapters, sections and annexes that hold it, each with its lift if it has one.
    places: Vec<Place>,
    /// What they do not hold.
    rest: Vec<String>,
}

struct Finder<'a> {
    cx: &'a Context<'a>,
    chapters: Vec<Chapter>,
    drawings: &'a [Drawing],
    is_supply_whole: bool,
}

pub fn annexes(cx: &Context, drawings: &[Drawing], is_supply_whole: bool) -> Vec<Annex> {
    let chapters = order::of(cx.document);
    let finder = Finder { cx, chapters, drawings, is_supply_whole };
    let annex = |listed: &Listed| Annex {
        title: cx.words.say(&listed.title),
        items: listed.items.iter().map(|item| finder.find(item)).collect(),
    };
    LISTED.iter().map(annex).collect()
}

impl Finder<'_> {
    fn find(&self, item: &Item) -> Found {
        let Context { document, words, .. } = *self.cx;
        let lifts = document.lifts.iter().enumerate();
        let lifts: Vec<_> =
            lifts.filter(|(_, it)| item.only.is_none_or(|on| on.fits(it))).collect();
        let is_here = |name: &&String| self.chapters.iter().any(|own| own.word() == *name);
        let mut found = match item.chapter.as_ref().filter(is_here) {
            Some(_) if item.drawing.is_some() || !item.sections.is_empty() => {
                self.of_lifts(item, &lifts)
            }
            Some(chapter) => self.of_project(chapter, item),
            None => Found::default(),
        };
        if lifts.is_empty() {
            found = Found { rest: vec![words.say("decree-not-applicable")], ..Found::default() };
        } else if found.places.is_empty() {
            found.rest = vec![words.say("file-separately")];
        }
        for (index, annex) in document.annexes.iter().enumerate() {
            if annex.supplies.iter().any(|own| own.word() == item.id) {
                found.places.push((annexes::label(index), None));
                found.rest.clear();
            }
        }
        Found { title: words.word("decree_item", &item.id), ..found }
    }

    fn of_lifts(&self, item: &Item, lifts: &[(usize, &Lift)]) -> Found {
        let Context { words, results, .. } = *self.cx;
        let mut found = Found::default();
        let mut gaps: Vec<(&str, Vec<&str>)> = Vec::new();
        for &(index, lift) in lifts {
            let sheet = Some(&results.lifts[index]).filter(|_| !item.sections.is_empty());
            let worked = sheet.map(|sheet| worked(index, sheet, item));
            let drawn = item.drawing.as_ref().map(|(kind, scale)| self.drawn(index, kind, *scale));
            let (places, gap): (Vec<_>, Vec<_>) = worked.into_iter().chain(drawn).unzip();
            found.places.extend(places.concat());
            let has_no_rating = lift.description.landing_doors.fire_rating.is_none();
            let rating = (item.id == "plan" && has_no_rating).then_some("decree-no-fire-rating");
            for gap in gap.into_iter().flatten().chain(rating) {
                match gaps.iter_mut().find(|(known, _)| *known == gap) {
                    Some((_, ids)) if ids.contains(&lift.id.as_str()) => {}
                    Some((_, ids)) => ids.push(&lift.id),
                    None => gaps.push((gap, vec![&lift.id])),
                }
            }
        }
        // The lifts share the chapter of drawings.
        found.places.sort_by_key(|(_, lift)| lift.is_none());
        found.places.dedup();
        let worded =
            |(gap, ids): &(&str, Vec<&str>)| format!("{}: {}", ids.join(", "), words.say(gap));
        found.rest.extend(gaps.iter().map(worded));
        found
    }

    /// An item that the project has once, whatever its lifts.
    fn of_project(&self, chapter: &str, item: &Item) -> Found {
        let Context { document, words, results, .. } = *self.cx;
        let (particulars, whole) = (&document.project, format!("chapter-{chapter}"));
        let (place, rest) = match item.id.as_str() {
            "traffic" => {
                let first = results.traffic.as_ref().and_then(|sheet| sheet.sections.first());
                (first.map(|section| anchor(results.lifts.len(), section)), None)
            }
            "signature_sheet" => {
                let designer = particulars.signatories.iter().find(|it| *it.role == Role::Designer);
                let is_whole = designer
                    .is_some_and(|it| it.licence.is_some() && it.address.is_some())
                    && self.chapters.contains(&Chapter::Declaration);
                (designer.map(|_| whole), (!is_whole).then(|| words.say("decree-no-contact")))
            }
            "electrical_data" => {
                (Some(whole), (!self.is_supply_whole).then(|| words.say("file-rest-separately")))
            }
            "declaration" => {
                let open = open_points(self.cx);
                let points = [("points", open.join(", ").into())];
                let rest = (!open.is_empty()).then(|| words.say_with("decree-undeclared", &points));
                ((!particulars.declares.is_empty()).then_some(whole), rest)
            }
            _ => (Some(whole), None),
        };
        Found {
            places: Vec::from_iter(place.map(|label| (label, None))),
            rest: Vec::from_iter(rest),
            ..Found::default()
        }
    }

    /// Where a lift's drawing is, and what it falls short of.
    fn drawn(&self, lift: usize, kind: &str, smallest: f64) -> (Vec<Place>, Option<&'static str>) {
        let all = self.drawings.iter().filter(|it| it.lift == self.cx.results.lifts[lift].id);
        let own: Vec<_> = all.filter(|sheet| sheet.kind.starts_with(kind)).collect();
        let is_small = |sheet: &&Drawing| sheet.reduction.is_none_or(|it| it > smallest);
        let gap = if own.is_empty() {
            return (Vec::new(), Some("decree-separately"));
        } else if own.iter().any(|sheet| sheet.is_schematic) {
            Some("decree-schematic")
        } else {
            own.iter().any(is_small).then_some("decree-small-scale")
        };
        (vec![(format!("chapter-{}", Chapter::Drawings.word()), None)], gap)
    }
}

/// Where a lift's calculation is, and what it falls short of.
fn worked(index: usize, sheet: &Sheet, item: &Item) -> (Vec<Place>, Option<&'static str>) {
    let own: Vec<_> = sheet
        .sections
        .iter()
        .filter(|section| item.sections.contains(&section.title.key))
        .collect();
    let mut checks = own.iter().flat_map(|section| sheet.checks_in(&section.blocks));
    let is_left_out = sheet.not_covered.iter().any(|caveat| {
        let title = caveat.subject.as_ref().map(|subject| subject.key.clone());
        item.sections.contains(&title.unwrap_or_else(|| format!("section-{}", caveat.id)))
    });
    let gap = if own.is_empty() {
        Some("decree-separately")
    } else {
        let is_open = checks.any(|check| check.verdict == Verdict::NotAssessed);
        (is_open || is_left_out).then_some("decree-in-part")
    };
    (own.iter().map(|section| (anchor(index, section), Some(sheet.id.clone()))).collect(), gap)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::project::DecreeItem;

    #[test]
    fn an_annex_can_supply_each_item() {
        let items = || LISTED.iter().flat_map(|listed| &listed.items);
        let words = DecreeItem::ALL.iter().map(|item| item.word());
        assert!(items().map(|item| item.id.as_str()).eq(words));
        for name in items().flat_map(|item| &item.chapter) {
            assert!(Chapter::ALL.iter().any(|chapter| chapter.word() == name), "{name}");
        }
    }
}
