//! A head beam's span and the places of its loads, held against the well.

use crate::calc::Job;
use crate::project::{BeamRest, Borne, Support, SupportLoad, WellAxis};
use crate::sheet::{Expr, Phrase, Scope};
use crate::units::MM;

/// A beam on the walls is no shorter than the well.
pub fn span<'s>(sheet: &Scope<'s>, job: &Job<'s>, keys: &Support) -> Expr<'s> {
    sheet.word(&keys.along.origin, "well_axis", keys.along.word());
    sheet.word(&keys.rests_on.origin, "beam_rest", keys.rests_on.word());
    let span = sheet.step("span", "L", MM, sheet.input("L", &keys.span));
    if let Some(well) = bridged(sheet, job, keys) {
        sheet.check("bridges_well", span.at_least(well).formal());
    }
    span
}

/// A load stands on its beam, and ropes hang within the well.
pub fn of_load<'s>(
    sheet: &Scope<'s>,
    job: &Job<'s>,
    keys: &Support,
    span: Expr<'s>,
    load: &SupportLoad,
    number: usize,
) -> Expr<'s> {
    let symbol = format!("a_{number}");
    let at = sheet.step("place", &symbol, MM, sheet.input(&symbol, &load.at));
    let is_rope_end = matches!(*load.of, Borne::CarRopeAnchor | Borne::CounterweightRopeAnchor);
    // A machine may stand on several feet, and head pulleys may reach out to a machine beside the well.
    let is_whole_machine = *load.of == Borne::Machine && !load.share.origin.is_written();
    match bridged(sheet, job, keys).filter(|_| is_rope_end || is_whole_machine) {
        Some(well) => {
            let off = sheet.step("off_middle", &format!("e_{number}"), MM, (at - span / 2).abs());
            sheet.check("off_middle", off.at_most(well / 2).formal());
        }
        None => sheet.check("on_beam", at.at_most(span).formal()),
    }
    match span.value().is_some_and(|span| at.exceeds(span)) {
        true => at.fault(Phrase::new("fault-load_off_beam")),
        false => at,
    }
}

/// The clear size of the well under a beam that rests on its walls.
fn bridged<'s>(sheet: &Scope<'s>, job: &Job<'s>, keys: &Support) -> Option<Expr<'s>> {
    let shaft = &job.lift.shaft;
    (*keys.rests_on == BeamRest::Walls).then(|| match *keys.along {
        WellAxis::Width => sheet.input("B_s", &shaft.width),
        WellAxis::Depth => sheet.input("T_s", &shaft.depth),
    })
}
