//! The cover: what this is, for whom, with which verdict, and space for the authority's stamp.

use serde::Serialize;

use super::rows::{Printed, Rows};
use super::{caveats, citations, summary};
use crate::calc::ProjectVerdict;
use crate::project::Lift;
use crate::report::countries::customs;
use crate::report::words::Words;
use crate::report::{Context, theme};

/// More lifts than this are only named, so that the cover stays one page.
const MOST_IN_TABLE: usize = 8;

#[derive(Serialize)]
pub struct Cover<'a> {
    company: Option<String>,
    company_address: Option<String>,
    subject: String,
    title: String,
    parties: Rows<'a>,
    lifts: Vec<[Option<String>; 6]>,
    verdict: &'static str,
    finding: String,
    issue: Rows<'a>,
    authority: Option<String>,
}

pub fn view<'a>(cx: &Context<'a>) -> Cover<'a> {
    let Context { document, words, .. } = *cx;
    let particulars = &document.project;
    let customs = customs(*particulars.country);
    let (letter, date) = document.revision();

    let tabled = if document.lifts.len() <= MOST_IN_TABLE { &document.lifts[..] } else { &[] };
    let named: Vec<_> = document.lifts[tabled.len()..].iter().map(|l| l.id.as_str()).collect();
    let deviations = summary::count_of_deviations(cx);
    let finding = match cx.results.verdict() {
        ProjectVerdict::Pass => "cover-passes",
        ProjectVerdict::Incomplete => "cover-is-incomplete",
        ProjectVerdict::Fail => "cover-fails",
    };
    let finding = words.say_with(finding, &[("deviations", deviations.into())]);
    Cover {
        company: particulars.company.as_ref().map(|company| words.text(&company.name)),
        company_address: particulars.company.as_ref().and_then(|c| c.address.printed(words)),
        subject: theme::subject(particulars, words),
        title: words.text(&particulars.title),
        parties: Rows::new(words)
            .row("label-site", &particulars.site)
            .row("label-client", &particulars.client)
            .row("label-standard", citations::calculation_basis(cx))
            .row("label-lifts", words.list(&named)),
        lifts: tabled.iter().map(|lift| characteristics(words, lift)).collect(),
        verdict: cx.results.verdict().word(),
        finding: match cx.results.verdict() {
            ProjectVerdict::Fail => finding,
            _ => format!("{finding} {}", caveats::pointer(cx)),
        },
        issue: Rows::new(words)
            .row("label-document-number", &particulars.number)
            .row("label-revision", letter.to_owned())
            .row("label-date", words.date(date))
            .row("label-place", &particulars.place),
        authority: particulars.authority.printed(words).or_else(|| customs.authority.clone()),
    }
}

fn characteristics(words: &Words, lift: &Lift) -> [Option<String>; 6] {
    [
        lift.id.printed(words),
        Some(kind_of_lift(words, lift)),
        lift.rated_load.printed(words),
        lift.rated_speed.printed(words),
        lift.travel.printed(words),
        lift.stops.printed(words),
    ]
}

/// Such as "Hydraulic passenger lift".
pub fn kind_of_lift(words: &Words, lift: &Lift) -> String {
    words.word("lift", &format!("{}-{}", lift.drive.kind.word(), lift.usage.word()))
}
