//! The designer's declaration. It declares conformity only where the verdict bears that out.

use serde::Serialize;

use super::citations::{self, Cited};
use super::decree;
use super::rows::{Printed, Rows, joined};
use crate::calc::ProjectVerdict;
use crate::project::Role;
use crate::report::Context;
use crate::report::calculation::naming::{check_name, phrase, value_and_limit};
use crate::report::prose::{self, Block};
use crate::sheet::{Check, Sheet, Verdict};

type Row = Vec<Option<String>>;

#[derive(Serialize)]
pub struct Declaration<'a> {
    parties: Rows<'a>,
    text: Vec<Block>,
    regulations: Vec<Cited>,
    standards: Vec<Cited>,
    also_applied: Vec<Cited>,
    verdict: &'static str,
    conformity: String,
    /// Lift, requirement, value, limit, reason and certificate.
    deviations: Vec<Row>,
    /// Lift, topic and checks.
    failed: Vec<Row>,
    not_assessed: Vec<Row>,
    place_and_date: Option<String>,
    /// Where the designer signs, if among the signatories.
    signed_in: Option<String>,
}

pub fn view<'a>(cx: &Context<'a>) -> Option<Declaration<'a>> {
    let Context { document, words, results, .. } = *cx;
    let particulars = &document.project;
    let designer = particulars.signatories.iter().find(|person| *person.role == Role::Designer);
    let ids: Vec<_> = document.lifts.iter().map(|lift| lift.id.as_str()).collect();
    let deviations = merged(deviations(cx));
    let placeholders = [
        ("count", ids.len().into()),
        ("lifts", words.list(&ids).into()),
        ("number", particulars.number.as_str().into()),
        ("standards", citations::calculation_basis(cx).into()),
        ("deviations", deviations.len().into()),
    ];
    let opening = Block::paragraph(words, &words.say_with("declaration-opening", &placeholders));
    let conformity = match results.verdict() {
        ProjectVerdict::Pass => "declaration-conforms",
        ProjectVerdict::Incomplete => "declaration-is-incomplete",
        ProjectVerdict::Fail => "declaration-fails",
    };
    let mut text = prose::changed(words, vec![opening], &document.dossier.texts.declaration);
    text.extend(decree::declared(cx));
    Some(Declaration {
        parties: Rows::new(words)
            .row(
                "declaration-designer",
                designer.and_then(|own| joined(words, ", ", &[&own.name, &own.position])),
            )
            .row("declaration-register-number", designer.map(|own| &own.licence))
            .row("declaration-address", designer.map(|own| &own.address))
            .row("declaration-company", &particulars.company)
            .row("declaration-project", &particulars.title)
            .row("label-client", &particulars.client)
            .row("label-site", &particulars.site),
        text,
        regulations: citations::regulations(cx),
        standards: citations::standards(cx),
        also_applied: citations::users(cx, &particulars.also_applied),
        verdict: results.verdict().word(),
        conformity: words.say_with(conformity, &placeholders),
        deviations,
        failed: topics_with(cx, Verdict::Fail),
        not_assessed: topics_with(cx, Verdict::NotAssessed),
        place_and_date: joined(
            words,
            ", ",
            &[&particulars.place, &words.date(document.revision().1)],
        ),
        signed_in: designer.map(|_| {
            let chapter = words.quoted(&words.say("signatures-title"));
            words.say_with("declaration-signed-in", &[("chapter", chapter.into())])
        }),
    })
}

fn deviations(cx: &Context) -> Vec<Row> {
    let words = cx.words;
    let row = |sheet: &Sheet, check: &Check| {
        let deviation = check.deviation.as_ref().filter(|_| check.verdict == Verdict::Deviation)?;
        let [value, limit] = value_and_limit(words, sheet, check);
        Some(vec![
            Some(owner(cx, sheet)),
            Some(check_name(words, check)),
            value,
            limit,
            deviation.reason.printed(words),
            deviation.reference.printed(words),
        ])
    };
    let sheets = cx.results.sheets();
    sheets
        .flat_map(|sheet| sheet.checks().iter().filter_map(move |check| row(sheet, check)))
        .collect()
}

/// The checks that end in a verdict, by lift and topic.
fn topics_with(cx: &Context, verdict: Verdict) -> Vec<Row> {
    let words = cx.words;
    let mut rows = Vec::new();
    for sheet in cx.results.sheets() {
        for section in &sheet.sections {
            let checks = sheet.checks_in(&section.blocks);
            let mut names = Vec::new();
            for check in checks.iter().filter(|check| check.verdict == verdict) {
                let name = check_name(words, check);
                if !names.contains(&name) {
                    names.push(name);
                }
            }
            if names.len() > 2 && checks.iter().all(|check| check.verdict == verdict) {
                names = vec![words.say("declaration-all-checks")];
            }
            if !names.is_empty() {
                let cells = [owner(cx, sheet), phrase(words, &section.title), words.run_of(&names)];
                rows.push(cells.map(Some).into());
            }
        }
    }
    merged(rows)
}

/// Rows that differ only in their first cell, the lift, as one row that names all those lifts.
fn merged(rows: Vec<Row>) -> Vec<Row> {
    let mut merged: Vec<Row> = Vec::new();
    for row in rows {
        match merged.iter_mut().find(|earlier| earlier[1..] == row[1..]) {
            Some(earlier) => {
                earlier[0] =
                    earlier[0].as_ref().zip(row[0].as_ref()).map(|(a, b)| format!("{a}, {b}"))
            }
            None => merged.push(row),
        }
    }
    merged
}

/// The lift that a sheet is about, or all of them for the traffic.
fn owner(cx: &Context, sheet: &Sheet) -> String {
    let is_traffic =
        cx.results.traffic.as_ref().is_some_and(|traffic| std::ptr::eq(traffic, sheet));
    if is_traffic { cx.words.say("declaration-group") } else { sheet.id.clone() }
}
