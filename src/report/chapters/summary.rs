//! The summary: each topic's governing check, then deviations, what is not assessed, and assumptions.

use std::collections::BTreeMap;

use serde::Serialize;

use super::remarks::{Remark, Saying, remarks};
use crate::project::Source;
use crate::report::Context;
use crate::report::calculation::naming;
use crate::report::calculation::overview::{Topic, anchor, topics};
use crate::report::words::Words;
use crate::sheet::{Sheet, Verdict};

#[derive(Serialize)]
pub struct Summary {
    verdict: &'static str,
    sheets: Vec<Checked>,
    deviations: Vec<Remark>,
    unassessed: Vec<Remark>,
    assumptions: Vec<Remark>,
}

#[derive(Serialize)]
struct Checked {
    title: String,
    rows: Vec<Row>,
}

#[derive(Serialize)]
struct Row {
    topic: String,
    /// None if nothing of the topic is assessed.
    check: Option<String>,
    /// Why it fails, where the figures do not say.
    reason: Option<String>,
    value: Option<String>,
    limit: Option<String>,
    /// The length of the bar, up to 1.
    share: Option<f64>,
    utilisation: Option<String>,
    verdict: &'static str,
    anchor: String,
    changed: bool,
}

pub fn view(cx: &Context) -> Summary {
    let words = cx.words;
    let sheets = cx.results.sheets().enumerate().map(|(index, sheet)| Checked {
        title: match cx.document.lifts.get(index) {
            Some(_) => words.say_with("label-lift-named", &[("id", sheet.id.as_str().into())]),
            None => words.say("calculations-traffic-title"),
        },
        rows: topics(sheet).iter().map(|topic| row(cx, index, sheet, topic)).collect(),
    });
    let said =
        |sayings: fn(&Words, &Sheet) -> Vec<Saying>| remarks(cx, |sheet| sayings(words, sheet));
    Summary {
        verdict: cx.results.verdict().word(),
        sheets: sheets.collect(),
        deviations: said(deviations),
        unassessed: said(unassessed),
        assumptions: [said(assumptions), gathered(said(defaults), words)]
            .into_iter()
            .flatten()
            .collect(),
    }
}

fn row(cx: &Context, index: usize, sheet: &Sheet, topic: &Topic) -> Row {
    let (words, check) = (cx.words, topic.governing);
    let is_assessed = check.verdict != Verdict::NotAssessed;
    let [value, limit] =
        naming::value_and_limit(words, sheet, check).map(|side| side.filter(|_| is_assessed));
    let reason =
        check.reason.as_ref().or(check.advice.as_ref()).filter(|_| check.verdict == Verdict::Fail);
    Row {
        topic: naming::phrase(words, &topic.section.title),
        check: is_assessed.then(|| naming::check_name(words, check)),
        reason: reason.map(|reason| naming::phrase(words, reason)),
        value,
        limit,
        share: check
            .utilisation()
            .filter(|_| !check.is_formal)
            .map(|share| (share.clamp(0.0, 1.0) * 1e3).round() / 1e3),
        utilisation: naming::telling_utilisation(words, check),
        verdict: topic.verdict_word(),
        anchor: anchor(index, topic.section),
        changed: topic.checks.iter().any(|check| cx.has_changed(sheet, check)),
    }
}

fn deviations(words: &Words, sheet: &Sheet) -> Vec<Saying> {
    let accepted = sheet.checks().iter().filter_map(|check| {
        let deviation = check.deviation.as_ref()?;
        let [value, limit] = naming::value_and_limit(words, sheet, check);
        let reference = deviation.reference.iter().map(|text| format!(" ({})", words.text(text)));
        let figures = [("value", value?.into()), ("limit", limit?.into())];
        let figures = words.say_with("summary-deviation", &figures);
        let reason = words.text(&deviation.reason);
        let text = format!("{figures} {reason}{}", reference.collect::<String>());
        Some((Some(naming::check_name(words, check)), text))
    });
    accepted.collect()
}

fn unassessed(words: &Words, sheet: &Sheet) -> Vec<Saying> {
    let open = |topic: &Topic| {
        Some((
            Some(naming::phrase(words, &topic.section.title)),
            words.continued(&topic.unassessed(words)?),
        ))
    };
    topics(sheet).iter().filter_map(open).collect()
}

fn assumptions(words: &Words, sheet: &Sheet) -> Vec<Saying> {
    sheet.assumptions.iter().map(|assumption| (None, naming::phrase(words, assumption))).collect()
}

fn defaults(words: &Words, sheet: &Sheet) -> Vec<Saying> {
    let default = sheet
        .terms()
        .iter()
        .filter(|term| !term.is_idle)
        .filter(|term| term.origin().is_some_and(|origin| origin.source == Source::Default));
    let value = |term| Some(naming::quantity(words, sheet.rounded(term)?));
    default
        .filter_map(|term| {
            Some((None, format!("{}: {}", naming::phrase(words, &term.label), value(term)?)))
        })
        .collect()
}

/// One paragraph for each set of lifts.
fn gathered(defaults: Vec<Remark>, words: &Words) -> Vec<Remark> {
    let mut sets = BTreeMap::<_, Vec<_>>::new();
    for default in defaults {
        sets.entry(default.lifts).or_default().push(default.text);
    }
    let paragraph = |(lifts, values): (_, Vec<String>)| {
        let values = words.continued(&words.run_of(&values));
        let text = words.say_with("summary-defaults", &[("values", values.into())]);
        Remark { lifts, lead: None, text }
    };
    sets.into_iter().map(paragraph).collect()
}

/// As many as the summary lists, where like lifts share an entry.
pub fn count_of_deviations(cx: &Context) -> usize {
    remarks(cx, |sheet| deviations(cx.words, sheet)).len()
}
