//! The record of the tests before service: a form for each lift, with the values already measured.

use serde::Serialize;

use super::rows::Printed;
use crate::project::Lift;
use crate::report::Context;
use crate::report::calculation::{caveats, naming};
use crate::sheet::{Reading, Relation, Rounded, Sheet, Test};
use crate::words::Words;

#[derive(Serialize)]
pub struct Records {
    records: Vec<Record>,
}

#[derive(Serialize)]
struct Record {
    lift: String,
    introduction: String,
    serial_number: Option<String>,
    date: Option<String>,
    tested_by: Option<String>,
    tests: Vec<Line>,
    conditions: Vec<String>,
}

#[derive(Serialize)]
struct Line {
    title: String,
    procedure: String,
    clause: Option<String>,
    readings: Vec<Figure>,
}

#[derive(Serialize)]
struct Figure {
    label: String,
    limits: Vec<String>,
    /// For the blank, until it is measured.
    unit: &'static str,
    measured: Option<String>,
    verdict: Option<&'static str>,
}

pub fn view(cx: &Context) -> Records {
    let lifts = cx.document.lifts.iter().zip(&cx.results.lifts);
    Records { records: lifts.map(|(lift, sheet)| record(cx, lift, sheet)).collect() }
}

fn record(cx: &Context, lift: &Lift, sheet: &Sheet) -> Record {
    let words = cx.words;
    let clause = sheet.record.clause.map(|clause| naming::clause(words, clause));
    let line = |test: &Test| Line {
        title: naming::phrase(words, &test.title),
        procedure: naming::phrase(words, &test.procedure),
        clause: test.clause.map(|clause| naming::clause(words, clause)),
        readings: test.readings.iter().map(|reading| figure(words, sheet, reading)).collect(),
    };
    Record {
        lift: sheet.id.clone(),
        introduction: words
            .say_with("record-introduction", &[("clause", clause.unwrap_or_default().into())]),
        serial_number: lift.description.serial_number.printed(words),
        date: lift.tests.date.as_ref().map(|date| words.short_date(**date)),
        tested_by: lift.tests.tested_by.printed(words),
        tests: sheet.record.tests.iter().map(line).collect(),
        conditions: caveats::conditions(cx.built_in, sheet),
    }
}

fn figure(words: &Words, sheet: &Sheet, reading: &Reading) -> Figure {
    // A gauge is read in the second unit, where there is one.
    let unit = reading.unit.beside.copied().unwrap_or(reading.unit);
    let measured = sheet.value(&reading.id);
    let limit = |&(relation, limit): &(Relation, Option<f64>)| {
        let limit = limit?;
        // As many digits as it takes to see why the measured value passes or fails.
        let is_telling = |rounded: &Rounded| {
            measured.is_none_or(|it| relation.holds(it, rounded.si()) == relation.holds(it, limit))
        };
        let rounded = (4..10).map(|digits| Rounded::new(limit, unit, digits)).find(is_telling);
        let rounded = rounded.unwrap_or(Rounded::as_typed(limit, unit));
        Some(format!("{}\u{a0}{}", relation.sign(), naming::in_own_unit(words, rounded)))
    };
    let unworked = || words.say("record-unworked");
    let verdicts = reading.checks.iter().filter_map(|id| Some(sheet.check(id)?.verdict));
    Figure {
        label: naming::phrase(words, &reading.label),
        limits: reading.limits.iter().map(|it| limit(it).unwrap_or_else(unworked)).collect(),
        unit: unit.symbol,
        measured: measured.map(|si| naming::in_own_unit(words, Rounded::as_typed(si, unit))),
        verdict: verdicts.max().map(|verdict| verdict.word()),
    }
}
