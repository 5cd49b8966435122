//! The conditions, what is not covered and the reservations, for the summary and the declaration.
//!
//! They are set by a fixed template in the built-in words, so that no firm can drop or reword them.

use serde::Serialize;

use super::remarks::{Remark, remarks};
use crate::project::Chapter;
use crate::report::Context;
use crate::report::calculation::caveats;
use crate::report::templates::Templates;
use crate::sheet::Sheet;
use crate::words::Words;

#[derive(Serialize)]
pub struct Caveats {
    conditions: List,
    not_covered: List,
    findings: List,
    /// The chapters that a firm has changed, behind which the lists follow.
    appended: Vec<&'static str>,
}

#[derive(Serialize)]
struct List {
    title: String,
    lead: Option<String>,
    items: Vec<Remark>,
}

pub fn view(cx: &Context, templates: &Templates) -> Caveats {
    let words = cx.built_in;
    let list = |title, lead: Option<&str>, sentences: fn(&Words, &Sheet) -> Vec<String>| List {
        title: words.say(title),
        lead: lead.map(|lead| words.say(lead)),
        items: remarks(cx, |sheet| {
            sentences(words, sheet).into_iter().map(|it| (None, it)).collect()
        }),
    };
    let chapters = [Chapter::Summary, Chapter::Declaration].map(Chapter::word).into_iter();
    Caveats {
        conditions: list(
            "caveats-conditions",
            Some("caveats-conditions-lead"),
            caveats::conditions,
        ),
        not_covered: list(
            "caveats-not_covered",
            Some("caveats-not_covered-lead"),
            caveats::not_covered,
        ),
        findings: list("caveats-findings", None, caveats::findings),
        appended: chapters
            .filter(|name| templates.is_changed(&format!("chapters/{name}.typ")))
            .collect(),
    }
}

/// What follows the verdict on the cover.
pub fn pointer(cx: &Context) -> String {
    let has_conditions = cx.results.sheets().any(|sheet| !sheet.conditions.is_empty());
    cx.built_in.say(if has_conditions { "caveats-cover-conditions" } else { "caveats-cover" })
}
