//! What the two annexes of Hungary's decree on lifts ask for.

mod index;
mod statements;

use serde::Serialize;

use self::index::Annex;
use super::order;
use super::rows::{Printed, worked};
use crate::diagnostic::Diagnostic;
use crate::drawing::sheets::Drawing;
use crate::project::{Chapter, Lift};
use crate::report::Context;
use crate::report::prose::Block;
use crate::sheet::Sheet;
use crate::words::Words;
use crate::words::countries::customs;

#[derive(Serialize)]
pub struct Decree {
    law: &'static str,
    /// Lift, starts an hour, rated current, starting current and heat.
    supply: Vec<[Option<String>; 5]>,
    /// Whether a heat is the calculations' and not the maker's.
    has_worked_heat: bool,
    annexes: Vec<Annex>,
}

/// The decree, if it governs this dossier.
fn law(cx: &Context) -> Option<&'static str> {
    let mut laws = customs(*cx.document.project.country).laws_on(cx.document.revision().1);
    laws.find(|law| law.has_annexes).map(|law| law.reference.as_str())
}

pub fn view(cx: &Context, drawings: &[Drawing]) -> Option<Decree> {
    let law = law(cx)?;
    let lifts = || cx.document.lifts.iter().zip(&cx.results.lifts);
    let supply: Vec<_> = lifts().map(|(lift, sheet)| supply(cx.words, lift, sheet)).collect();
    let has_worked_heat = lifts().any(|(lift, sheet)| {
        lift.description.power_supply.heat.si.is_none() && sheet.value(WORKED_HEAT).is_some()
    });
    let is_supply_whole = supply.iter().flatten().all(Option::is_some);
    Some(Decree {
        law,
        supply,
        has_worked_heat,
        annexes: index::annexes(cx, drawings, is_supply_whole),
    })
}

const WORKED_HEAT: &str = "jack.heat";

fn supply(words: &Words, lift: &Lift, sheet: &Sheet) -> [Option<String>; 5] {
    let given = &lift.description.power_supply;
    let worked = || Some(format!("{}*", worked(sheet, WORKED_HEAT).printed(words)?));
    [
        lift.id.printed(words),
        lift.drive.machine.starts_per_hour.printed(words),
        given.rated_current.printed(words),
        given.starting_current.printed(words),
        given.heat.printed(words).or_else(worked),
    ]
}

/// The five points for the declaration, if the project makes any of them.
pub fn declared(cx: &Context) -> Vec<Block> {
    let law = law(cx).filter(|_| !cx.document.project.declares.is_empty());
    law.map(|law| statements::blocks(cx, law)).unwrap_or_default()
}

/// For what the project states for the decree, and the dossier does not print.
pub fn warnings(cx: &Context) -> Vec<Diagnostic> {
    let idle = |key: &str, why: &str| format!("`{key}` has no effect: {why}");
    let declared = cx.document.project.declares.first();
    if law(cx).is_none() {
        let why = "Hungary's decree 146/2014 does not govern a dossier of this country and date";
        let supplied = cx.document.annexes.iter().flat_map(|annex| annex.supplies.first());
        let keys = declared.map(|it| &it.origin).into_iter().chain(supplied.map(|it| &it.origin));
        return keys.map(|key| key.warning(idle(key.name(), why)).hint("remove it")).collect();
    }
    if !order::of(cx.document).contains(&Chapter::Declaration) {
        let message = idle("declares", "the dossier has no declaration");
        return Vec::from_iter(declared.map(|it| it.origin.warning(message).hint("remove it")));
    }
    statements::warnings(cx)
}
