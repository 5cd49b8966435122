//! The list of pulleys: their inputs under numbered symbols, and whether any are missing.

use std::f64::consts::PI;

use crate::project::{Lift, Pulley, PulleyPlace};
use crate::sheet::{Expr, Phrase, Scope};

pub fn diameter<'s>(sheet: &Scope<'s>, index: usize, pulley: &Pulley) -> Expr<'s> {
    sheet.word(&pulley.at.origin, "pulley_place", pulley.at.word());
    if pulley.material.origin.is_written() {
        sheet.word(&pulley.material.origin, "pulley_material", pulley.material.word());
    }
    sheet.input(&format!("D_{}", index + 1), &pulley.diameter)
}

pub fn smallest<'s>(sheet: &Scope<'s>, lift: &Lift) -> Option<Expr<'s>> {
    let pulleys = lift.suspension.pulleys.iter().enumerate();
    pulleys.map(|(index, pulley)| diameter(sheet, index, pulley)).reduce(Expr::min)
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
    for (index, pulley) in spared {
        let place = Phrase::new(format!("pulley_place-{}", pulley.at.word()));
        let spared = Phrase::new("assumption-outside_worst_section").count("number", index + 1);
        sheet.assume(spared.words("place", place));
    }
    passed
}

/// Stands for pulleys that the lift must have, but of which it lists none.
pub fn unlisted<'s>(sheet: &Scope<'s>, lift: &Lift) -> Option<Expr<'s>> {
    let suspension = &lift.suspension;
    let needs_some = lift.is_hydraulic() || lift.drive.sheave.wraps.count() > 1;
    let is_side_bare = falls(lift) > 1 && fewest_on_a_side(lift) == 0;
    let lists = |place| suspension.pulleys.iter().any(|pulley| *pulley.at == place);
    let lacks_head_pulley = lift.drive.machine.is_below()
        && !(lists(PulleyPlace::DeflectorCarSide)
            && lists(PulleyPlace::DeflectorCounterweightSide));
    (is_side_bare || lacks_head_pulley || (needs_some && suspension.pulleys.is_empty()))
        .then(|| sheet.lacking(suspension.origin.key("pulleys")))
}

/// A forgotten pulley flatters both the ropes and the braking cases.
pub fn warn_if_too_few(sheet: &Scope, lift: &Lift, wrap: Expr) {
    let (sheave, suspension) = (&lift.drive.sheave, &lift.suspension);
    let is_turned = wrap.is_under(PI) || wrap.exceeds(PI);
    let (origin, message) = if unlisted(sheet, lift).is_some() {
        return;
    } else if fewest_on_a_side(lift) + 1 < falls(lift) {
        let least = falls(lift) - 1;
        (&suspension.ratio.origin, format!("this roping takes {least} pulleys on each side"))
    } else if is_turned && suspension.pulleys.iter().all(|pulley| !pulley.at.is_deflector()) {
        (&sheave.wrap.origin, "this wrap takes a deflector, but none is listed".to_owned())
    } else {
        return;
    };
    let hint = "list every pulley under `suspension.pulleys`; one that is left out is not counted";
    sheet.warn(origin.warning(message).hint(hint), Phrase::new("assumption-no_further_pulleys"));
    sheet.assume(Phrase::new("assumption-no_further_pulleys"));
}

/// The falls of rope on each side of a traction sheave.
fn falls(lift: &Lift) -> usize {
    lift.suspension.ratio.si.filter(|_| !lift.is_hydraulic()).map_or(1, |ratio| ratio as usize)
}

fn fewest_on_a_side(lift: &Lift) -> usize {
    let at = |place| -> usize {
        let there = lift.suspension.pulleys.iter().filter(|pulley| *pulley.at == place);
        there.map(|pulley| pulley.count.count()).sum()
    };
    at(PulleyPlace::Car).min(at(PulleyPlace::Counterweight))
}
