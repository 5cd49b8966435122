//! The laws and the standards that a design applies, under their national names.

use std::collections::BTreeSet;

use super::rows::Printed;
use crate::project::{Citation, ProjectKind};
use crate::report::Context;
use crate::report::countries::{customs, is_under_2014_directive};
use crate::sheet::Sheet;

/// How it is cited, and its title.
pub type Cited = (String, Option<String>);

pub fn regulations(cx: &Context) -> Vec<Cited> {
    let particulars = &cx.document.project;
    if let Some(own) = &particulars.regulations {
        return users(cx, own);
    }
    let is_new = *particulars.kind == ProjectKind::New;
    let day = cx.document.revision().1;
    let [reference, title] = match is_under_2014_directive(day) {
        true => ["directive-reference", "directive-title"],
        false => ["directive-reference-1995", "directive-title-1995"],
    };
    let directive = is_new.then(|| (cx.words.say(reference), Some(cx.words.say(title))));
    let national = customs(*particulars.country)
        .laws_on(day)
        .filter(|law| law.kind.as_ref().is_none_or(|kind| kind == particulars.kind.word()));
    let national = national.map(|law| (law.reference.clone(), Some(law.title.clone())));
    directive.into_iter().chain(national).collect()
}

/// The user's list, or else the standards of the calculations.
pub fn standards(cx: &Context) -> Vec<Cited> {
    let own = cx.document.project.standards.as_ref();
    own.map_or_else(|| calculated_to(cx), |own| users(cx, own))
}

/// The standards that the checks cite.
pub fn calculated_to(cx: &Context) -> Vec<Cited> {
    let customs = customs(*cx.document.project.country);
    let clauses = cx.results.sheets().flat_map(Sheet::checks).filter_map(|check| check.clause);
    let names: BTreeSet<_> = clauses.map(|clause| clause.standard).collect();
    let cite = |name: &str| {
        let id = format!("standard-{}", name.replace(' ', "-"));
        (
            customs.dated_name(name, cx.document.revision().1),
            cx.words.has(&id).then(|| cx.words.say(&id)),
        )
    };
    names.into_iter().map(cite).collect()
}

/// The names of the standards of the calculations, as one phrase.
pub fn calculation_basis(cx: &Context) -> String {
    cx.words.list(&calculated_to(cx).into_iter().map(|(name, _)| name).collect::<Vec<_>>())
}

pub fn users(cx: &Context, citations: &[Citation]) -> Vec<Cited> {
    let cite = |own: &Citation| (cx.words.text(&own.reference), own.title.printed(cx.words));
    citations.iter().map(cite).collect()
}
