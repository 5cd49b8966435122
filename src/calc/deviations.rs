//! Failed rules of size and comfort that the project accepts, and only as far as it accepts them.

use super::ropes::least_safety_factor;
use crate::diagnostic::{Diagnostic, did_you_mean};
use crate::project::{Deviation, Lift, names_nothing};
use crate::sheet::{Check, Notation, Phrase, Plain, Relation, Rounded, Sheet, Verdict};

const ROPE_SAFETY: &str = "ropes.safety_factor";
/// The share by which a deviation's figures may lie from today's without a warning.
const DRIFT: f64 = 0.10;

/// `lift` is none for the sheet of the traffic. `is_new` says that the lifts are new ones.
pub fn apply(sheet: &mut Sheet, deviations: &[Deviation], lift: Option<&Lift>, is_new: bool) {
    let mut diagnostics = Vec::new();
    let prefix = format!("{}/", sheet.id);
    let has_rope_life = sheet.value("ropes.life.trips").is_some();
    for deviation in deviations {
        let id = deviation.check.strip_prefix(&prefix).unwrap_or(&deviation.check);
        let diagnostic = match sheet.checks_mut().iter_mut().find(|check| check.id == id) {
            Some(check) => refusal(check, deviation, lift)
                .or_else(|| unreferenced(check, deviation, is_new))
                .or_else(|| accept(check, deviation, has_rope_life)),
            None => Some(no_such_check(sheet, deviation, id)),
        };
        diagnostics.extend(diagnostic);
    }
    sheet.warnings.extend(diagnostics);
}

/// A designer's own reason does not excuse a new lift, nor the space that keeps a mechanic alive.
fn unreferenced(check: &mut Check, deviation: &Deviation, is_new: bool) -> Option<Diagnostic> {
    let needs_one = is_new || check.id.starts_with("clearances.");
    let has_one = deviation.reference.as_ref().is_some_and(|text| !names_nothing(text.first()));
    if check.verdict != Verdict::Fail || !needs_one || has_one {
        return None;
    }
    check.advice = Some(Phrase::new("advice-deviation_needs_reference"));
    let which = if is_new { "on a new lift" } else { "from a clearance or a refuge" };
    let message =
        format!("`{}` fails: a deviation {which} counts only with a `reference`", check.id);
    let hint =
        "name the certificate or the authority's decision that allows it, or change the design";
    Some(deviation.check.origin.warning(message).hint(hint))
}

fn no_such_check(sheet: &Sheet, deviation: &Deviation, id: &str) -> Diagnostic {
    let ids = sheet.checks().iter().map(|check| check.id.as_str());
    let hint = did_you_mean(id, ids).unwrap_or_else(|| {
        "`liftdossier check --all` lists the ids; remove a deviation that belongs to none"
            .to_owned()
    });
    deviation.check.origin.error(format!("`{}` has no check `{id}`", sheet.id)).hint(hint)
}

/// Why this deviation could never stand, whatever the figures.
fn refusal(check: &Check, deviation: &Deviation, lift: Option<&Lift>) -> Option<Diagnostic> {
    let Deviation { accepts, against, .. } = deviation;
    if !check.is_deviable {
        let hint = "change the design; only the car's area, the diameters of ropes and pulleys, clearances, \
                    the sizes of car, well and machine room, traffic and the rope safety factor can be deviated from";
        return Some(
            deviation
                .check
                .origin
                .error(format!("`{}` cannot be deviated from", check.id))
                .hint(hint),
        );
    }
    let unit = check.comparison.unit;
    if let Some(unlike) =
        [accepts, against].into_iter().find(|given| given.unit.dimension != unit.dimension)
    {
        let wanted = if unit.ascii.is_empty() {
            "a plain number".to_owned()
        } else {
            format!("in {}", unit.ascii)
        };
        let error =
            unlike.origin.error(format!("`{}` is {wanted}, and this value is not", check.id));
        return Some(error.hint("give `accepts` and `against` as `liftdossier check` prints them"));
    }
    if accepts.si <= 0.0 {
        return Some(
            accepts.origin.error("no deviation can accept zero or less").hint("change the design"),
        );
    }

    let lift = lift.filter(|_| check.id == ROPE_SAFETY)?;
    let least = least_safety_factor(lift);
    if lift.suspension.ropes.life_table.is_none() || !*lift.suspension.trip_counter {
        let error =
            "the rope safety factor can be deviated from only with a rope life and a trip counter";
        let hint = "give `suspension.ropes.life_table` and `suspension.trip_counter: true`, or change the design";
        return Some(deviation.check.origin.error(error).hint(hint));
    }
    (!Relation::AtLeast.holds(accepts.si, least)).then(|| {
        let error =
            accepts.origin.error(format!("no rope safety factor under {least} can be accepted"));
        error.hint("add a rope, or take stronger ones")
    })
}

/// Turns a failure into a deviation if it is no worse than was accepted, and warns if it does not.
fn accept(check: &mut Check, deviation: &Deviation, has_rope_life: bool) -> Option<Diagnostic> {
    let Deviation { accepts, against, .. } = deviation;
    if check.verdict == Verdict::Pass {
        let warning = deviation
            .check
            .origin
            .warning(format!("`{}` passes, so this deviation is no longer needed", check.id));
        return Some(warning.hint("remove it"));
    }
    let comparison = check.comparison.clone();
    let (value, limit) = comparison.value.zip(comparison.limit)?;
    if check.verdict != Verdict::Fail || check.reason.is_some() {
        return None;
    }

    let within =
        if comparison.relation.is_upper_limit() { Relation::AtMost } else { Relation::AtLeast };
    let print = |si| Plain.number(Rounded::new(si, comparison.unit, 6));
    let hint = "a deviation covers only what it states: have the new figure accepted, or change the design";
    if !within.holds(value, accepts.si) {
        let message = format!(
            "`{}` is now {}, which is worse than this deviation accepts",
            check.id,
            print(value)
        );
        return Some(accepts.origin.warning(message).hint(hint));
    }
    if !within.holds(against.si, limit) {
        let message = format!(
            "the limit of `{}` is now {}, which is stricter than this one",
            check.id,
            print(limit)
        );
        return Some(against.origin.warning(message).hint(hint));
    }
    if check.id == ROPE_SAFETY && !has_rope_life {
        let warning = deviation
            .check
            .origin
            .warning("this deviation rests on a rope life, and none could be worked");
        return Some(warning.hint("see the check `ropes.life`"));
    }
    // With inputs missing, the true figure may be worse than the one that was accepted.
    check.verdict =
        if check.missing.is_empty() { Verdict::Deviation } else { Verdict::NotAssessed };
    check.deviation = (check.verdict == Verdict::Deviation).then(|| deviation.clone());
    check.advice = None;
    let (stated, today) =
        [(accepts, value), (against, limit)].into_iter().find(|(stated, today)| {
            !Relation::AtMost.holds((stated.si - today).abs(), DRIFT * today.abs())
        })?;
    let message = format!(
        "`{}` of this deviation lies over 10 % from today's {}",
        stated.origin.name(),
        print(today)
    );
    let hint = "state what was really accepted: a wide margin would cover a later change unseen";
    Some(stated.origin.warning(message).hint(hint))
}
