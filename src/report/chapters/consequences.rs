//! What a modernisation sets off: whether it is important, what the law requires, what it touches.

use serde::Serialize;

use super::order;
use crate::calc::modification::{Change, Kind, Modification, Ruling, touched_sections};
use crate::project::{Chapter, Lift, Modernisation, Standard};
use crate::report::Context;
use crate::report::calculation::naming;
use crate::report::calculation::overview::anchor;
use crate::sheet::{Section, Sheet};
use crate::words::Words;
use crate::words::countries::{Duty, Trigger, customs};

#[derive(Serialize)]
pub struct Consequences {
    /// Whether the modification is an important one, and by which clause.
    ruling: String,
    /// What the project would have to say for a ruling.
    wanting: Vec<String>,
    changes: Vec<ChangeRow>,
    duties: Vec<DutyRow>,
    calculations: Vec<Touched>,
    tests: Vec<Touched>,
    /// Whether some change is of no stated kind, and so may touch more.
    is_partial: bool,
}

#[derive(Serialize)]
struct ChangeRow {
    name: String,
    kind: Option<String>,
    ruling: String,
    is_important: bool,
}

#[derive(Serialize)]
struct DutyRow {
    rule: String,
    text: String,
    ruling: String,
    is_required: bool,
    grounds: Option<String>,
}

#[derive(Serialize)]
struct Touched {
    title: String,
    /// The numbers of the changes.
    by: String,
    anchor: Option<String>,
}

pub fn of(cx: &Context, lift: &Lift, sheet: &Sheet, work: &Modernisation) -> Consequences {
    let words = cx.words;
    let modification = Modification::of(lift, work, sheet);
    let (changes, ruling) = (&modification.changes, modification.is_important());
    let laws = customs(*cx.document.project.country).laws_on(cx.document.revision().1);
    let duties = laws.flat_map(|law| {
        law.on_change.iter().map(|duty| duty_row(words, &law.reference, duty, &modification))
    });
    let clause = [("clause", clause(cx, lift).into())];
    Consequences {
        ruling: words.say_with(&format!("importance-{}", word(ruling)), &clause),
        wanting: if ruling == Ruling::Open { wanting(words, &modification) } else { Vec::new() },
        changes: changes.iter().map(|change| change_row(words, change)).collect(),
        duties: duties.collect(),
        calculations: calculations(cx, sheet, changes),
        tests: tests(words, sheet, changes),
        is_partial: changes.iter().any(|change| change.kind.is_none()),
    }
}

fn word(ruling: Ruling) -> &'static str {
    match ruling {
        Ruling::No => "no",
        Ruling::Open => "open",
        Ruling::Yes => "yes",
    }
}

fn clause(cx: &Context, lift: &Lift) -> String {
    let particulars = &cx.document.project;
    let (standard, letter) = match (*particulars.standard, lift.is_hydraulic()) {
        (Standard::En81_20, _) => (Standard::En81_20, "C.2"),
        (_, true) => (Standard::En81_2, "E.2"),
        (_, false) => (Standard::En81_1, "E.2"),
    };
    let standard =
        customs(*particulars.country).dated_name(standard.word(), cx.document.revision().1);
    let placeholders = [("standard", standard.into()), ("letter", letter.into())];
    cx.words.say_with("calculations-annex", &placeholders)
}

/// A sentence that ends in the names of some kinds of change; none if there are none.
fn naming_kinds<'k>(
    words: &Words,
    id: &str,
    kinds: impl Iterator<Item = &'k Kind>,
) -> Option<String> {
    let names: Vec<_> = kinds.map(|kind| words.say(&kind.message())).collect();
    let run = [("items", words.continued(&words.run_of(&names)).into())];
    (!names.is_empty()).then(|| words.say_with(id, &run))
}

fn wanting(words: &Words, modification: &Modification) -> Vec<String> {
    let figures = modification.unstated_figures.iter().copied();
    let figures = figures.filter(|kind| kind.is_important != Ruling::No);
    let open = numbers(modification.changes.iter().map(|it| it.is_important == Ruling::Open));
    let open = open.map(|open| words.say_with("importance-undecided", &[("numbers", open.into())]));
    naming_kinds(words, "consequences-unconfirmed", figures).into_iter().chain(open).collect()
}

fn change_row(words: &Words, change: &Change) -> ChangeRow {
    let kind = change.kind.map(|kind| words.say(&kind.message()));
    let (name, kind) = match change.name {
        Some(name) => (words.text(name), kind.or_else(|| Some(words.say("altered-unknown")))),
        None => (kind.unwrap_or_default(), None),
    };
    let ruling = words.word("listed", word(change.is_important));
    ChangeRow { name, kind, ruling, is_important: change.is_important == Ruling::Yes }
}

fn duty_row(words: &Words, law: &str, duty: &Duty, modification: &Modification) -> DutyRow {
    let (ruling, grounds) = match &duty.when {
        Trigger::Any => (Ruling::Yes, None),
        Trigger::Important => (modification.is_important(), None),
        Trigger::BearsOnSafety => (modification.is_important().max(Ruling::Open), None),
        Trigger::Changes(ids) => {
            let kinds = || ids.iter().map(|id| Kind::of(id));
            let ruling = kinds().map(|kind| modification.has(kind)).max().unwrap_or(Ruling::No);
            let deciding = kinds().filter(|kind| modification.has(kind) == ruling);
            let grounds = match ruling {
                Ruling::Yes => naming_kinds(words, "consequences-grounds", deciding),
                Ruling::Open => naming_kinds(words, "consequences-unconfirmed", deciding),
                Ruling::No => None,
            };
            (ruling, grounds)
        }
    };
    DutyRow {
        rule: format!("{law}\n{}", duty.clause),
        text: words.say(&duty.message),
        ruling: words.word("duty", word(ruling)),
        is_required: ruling == Ruling::Yes,
        grounds,
    }
}

/// The numbers of those changes of which something is true; none if it is true of none.
fn numbers(truths: impl Iterator<Item = bool>) -> Option<String> {
    let numbers = truths.zip(1..).filter(|(is_true, _)| *is_true);
    let numbers: Vec<_> = numbers.map(|(_, number): (_, usize)| number.to_string()).collect();
    (!numbers.is_empty()).then(|| numbers.join(", "))
}

fn calculations(cx: &Context, sheet: &Sheet, changes: &[Change]) -> Vec<Touched> {
    let index = cx.results.sheets().position(|own| own.id == sheet.id).unwrap_or_default();
    let is_printed = order::of(cx.document).contains(&Chapter::Calculations);
    let reaches: Vec<_> =
        changes.iter().map(|change| change.kind.map(|it| touched_sections(sheet, it))).collect();
    let touched = |(place, section): (usize, &Section)| {
        let by = numbers(reaches.iter().map(|reach| reach.as_ref().is_some_and(|it| it[place])))?;
        let title = naming::phrase(cx.words, &section.title);
        Some(Touched { title, by, anchor: is_printed.then(|| anchor(index, section)) })
    };
    // These only gather or compare the figures of the others.
    let aids = ["section-masses", "section-agreement", "section-tests"];
    let sections = sheet.sections.iter().enumerate();
    sections.filter(|(_, it)| !aids.contains(&it.title.key.as_str())).filter_map(touched).collect()
}

fn tests(words: &Words, sheet: &Sheet, changes: &[Change]) -> Vec<Touched> {
    let touched = sheet.record.tests.iter().filter_map(|test| {
        let bears = |kind: &Kind| kind.tests.iter().any(|id| id == test.id);
        let by = numbers(changes.iter().map(|change| change.kind.is_some_and(bears)))?;
        Some(Touched { title: naming::phrase(words, &test.title), by, anchor: None })
    });
    touched.collect()
}
