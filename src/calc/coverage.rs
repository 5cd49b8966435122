//! Which checks that lack their data hold up the verdict, and which are listed as not covered.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::ops::Range;

use super::format_1;
use crate::project::{Document, Lift, Text};
use crate::sheet::{Caveat, Check, Mark, Phrase, Sheet, Verdict};

const SPACES: &str = "clearances.**";

/// A topic for which another document may stand in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Topic {
    Brake,
    Motor,
    UnintendedMovement,
    Sling,
    Supports,
    CylinderBase,
}

impl Topic {
    const ALL: [Self; 6] = [
        Self::Brake,
        Self::Motor,
        Self::UnintendedMovement,
        Self::Sling,
        Self::Supports,
        Self::CylinderBase,
    ];

    /// Its id, and the document that the lift names for it.
    fn entry(self, lift: &Lift) -> (&'static str, Option<&Text>) {
        let named = &lift.covered_elsewhere;
        let (id, document) = match self {
            Self::Brake => ("brake", &named.brake),
            Self::Motor => ("motor", &named.motor),
            Self::UnintendedMovement => ("unintended_movement", &named.unintended_movement),
            Self::Sling => ("sling", &named.sling),
            Self::Supports => ("supports", &named.supports),
            Self::CylinderBase => ("cylinder_base", &named.cylinder_base),
        };
        (id, document.as_ref())
    }

    /// What it is on this lift; none if the lift has no such part.
    fn wording(self, lift: &Lift) -> Option<Phrase> {
        let message = match (self, lift.is_hydraulic()) {
            (Self::Brake | Self::Supports, true) | (Self::CylinderBase, false) => return None,
            (Self::Brake, false) => "not_covered-brake",
            (Self::Motor, false) => "not_covered-motor",
            (Self::Motor, true) => "not_covered-power_unit",
            (Self::UnintendedMovement, false) => "not_covered-unintended_movement_and_overspeed",
            (Self::UnintendedMovement, true) => "not_covered-unintended_movement",
            (Self::Sling, false) => "not_covered-sling_and_frame",
            (Self::Sling, true) => "not_covered-sling",
            (Self::Supports, false) => "not_covered-supports",
            (Self::CylinderBase, true) => "not_covered-cylinder_base",
        };
        Some(Phrase::new(message))
    }
}

/// The stretches of a sheet that belong to each topic, and whether the lift gave keys for them.
#[derive(Default)]
pub struct TopicLog(RefCell<Vec<(Topic, bool, Range<Mark>)>>);

impl TopicLog {
    pub fn enter(&self, topic: Topic, is_stated: bool, stretch: Range<Mark>) {
        self.0.borrow_mut().push((topic, is_stated, stretch));
    }
}

/// A failure always stands. Only a check that lacks its data can be left to another document.
pub fn settle(sheet: &mut Sheet, document: &Document, lift: &Lift, log: TopicLog) {
    let (log, is_format_1) = (log.0.into_inner(), document.format.count() == 1);
    let is_open = |check: &Check| check.verdict == Verdict::NotAssessed;
    let (mut withdrawn, mut stretches, mut settled) =
        (BTreeSet::new(), Vec::new(), BTreeSet::new());
    let mut listed = Vec::new();

    for topic in Topic::ALL {
        let (id, reference) = topic.entry(lift);
        let Some(wording) = topic.wording(lift) else {
            sheet.warnings.extend(reference.map(|text| {
                let message =
                    format!("`covered_elsewhere.{id}` has no effect: this lift has no such part");
                text.origin.warning(message).hint("remove it")
            }));
            continue;
        };
        let own = || log.iter().filter(|entry| entry.0 == topic);
        let places: Vec<_> = own().flat_map(|(.., it)| it.start.checks..it.end.checks).collect();
        let open: Vec<_> = places.iter().filter(|&&at| is_open(&sheet.checks()[at])).collect();
        let is_excused = reference.is_some() || is_format_1 && !own().any(|entry| entry.1);
        let is_unworked = places.is_empty() && !own().any(|entry| entry.1);
        if reference.is_some() || is_unworked || is_excused && !open.is_empty() {
            let wording = match reference {
                Some(text) => Phrase::new("not_covered-elsewhere")
                    .words("topic", wording)
                    .text("reference", text),
                None => wording,
            };
            let wanted = open.iter().flat_map(|&&at| &sheet.checks()[at].missing);
            let missing: BTreeSet<_> = wanted.filter(|_| reference.is_none()).cloned().collect();
            listed.push(Caveat { missing: Vec::from_iter(missing), ..Caveat::new(id, wording) });
            withdrawn.extend(open);
            stretches.extend(own().map(|entry| entry.2.clone()));
        }
        settled.extend(places);
    }

    for (place, check) in sheet.checks().iter().enumerate() {
        // A lift that takes the reliefs of EN 81-21 must prove its spaces in full, in any format.
        let counts = format_1::knows(check)
            || lift.clearances.is_reduced() && format_1::fits(SPACES, &check.id);
        if is_format_1 && is_open(check) && !settled.contains(&place) && !counts {
            withdrawn.insert(place);
            listed.push(Caveat {
                id: check.id.clone(),
                subject: sheet.subject_of(check).cloned(),
                wording: check.label.clone(),
                clause: check.clause,
                missing: check.missing.clone(),
            });
        }
    }
    sheet.withdraw(&withdrawn, &stretches);
    sheet.not_covered.splice(..0, listed);
}
