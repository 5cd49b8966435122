//! A pulley's inputs, under the symbols that its place in the list gives it.

use crate::project::{Lift, Pulley};
use crate::sheet::{Expr, Phrase, Scope};

pub fn diameter<'s>(sheet: &Scope<'s>, index: usize, pulley: &Pulley) -> Expr<'s> {
    sheet.word(&pulley.at.origin, "pulley_place", pulley.at.word());
    sheet.input(&format!("D_{}", index + 1), &pulley.diameter)
}

/// None for a single pulley.
pub fn count<'s>(sheet: &Scope<'s>, index: usize, pulley: &Pulley) -> Option<Expr<'s>> {
    (pulley.count.count() > 1).then(|| sheet.input(&format!("n_{}", index + 1), &pulley.count))
}

pub fn times_count<'s>(
    sheet: &Scope<'s>,
    index: usize,
    pulley: &Pulley,
    each: Expr<'s>,
) -> Expr<'s> {
    count(sheet, index, pulley).map_or(each, |count| count * each)
}

/// The pulleys that the most worn section of the rope passes, with their places in the list.
pub fn in_worst_section<'l>(sheet: &Scope, lift: &'l Lift) -> Vec<(usize, &'l Pulley)> {
    let pulleys = lift.suspension.pulleys.iter().enumerate();
    let (passed, spared): (Vec<_>, Vec<_>) =
        pulleys.partition(|(_, pulley)| *pulley.in_worst_section);
    for (index, _) in spared {
        sheet.assume(Phrase::new("assumption-outside_worst_section").count("number", index + 1));
    }
    passed
}

/// Stands for the pulleys of a lift that must have some, but lists none.
pub fn unlisted<'s>(sheet: &Scope<'s>, lift: &Lift) -> Option<Expr<'s>> {
    let suspension = &lift.suspension;
    let needs_some = lift.is_hydraulic()
        || suspension.ratio.si.is_some_and(|ratio| ratio > 1.0)
        || lift.drive.sheave.wraps.count() > 1;
    (needs_some && suspension.pulleys.is_empty())
        .then(|| sheet.lacking(suspension.origin.key("pulleys")))
}
