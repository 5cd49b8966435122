//! A head beam's span and the places of its loads, held against the well.

use crate::calc::Job;
use crate::project::{BeamRest, Borne, Support, SupportLoad, WellAxis};
use crate::sheet::{Expr, Phrase, Scope, sum};
use crate::units::MM;

/// In millimetres: how far the machine's own weight can draw its load away from the ropes.
const MACHINE_OVERHANG: f64 = 300.0;

/// A beam on the walls is no shorter than the well.
pub fn span<'s>(sheet: &Scope<'s>, job: &Job<'s>, keys: &Support) -> Expr<'s> {
    sheet.word(&keys.along.origin, "well_axis", keys.along.word());
    sheet.word(&keys.rests_on.origin, "beam_rest", keys.rests_on.word());
    let span = sheet.step("span", "L", MM, sheet.input("L", &keys.span));
    if let Some(well) = bridged(sheet, job, keys) {
        sheet.check("bridges_well", span.at_least(well).formal().traced());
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
            sheet.check("off_middle", off.at_most(well / 2).formal().traced());
        }
        None => sheet.check("on_beam", at.at_most(span).formal().traced()),
    }
    match span.value().is_some_and(|span| at.exceeds(span)) {
        true => at.fault(Phrase::new("fault-load_off_beam")),
        false => at,
    }
}

/// At 1:1 the ropes run straight down, so the machine bears where the layout puts car and counterweight.
pub fn over_ropes<'s>(sheet: &Scope<'s>, job: &Job<'s>, keys: &Support, span: Expr<'s>) {
    let axis = if *keys.along == WellAxis::Width { "x" } else { "y" };
    let placed =
        |part| sheet.recall(&format!("place.{part}.{axis}")).filter(|at| at.value().is_some());
    let ends = placed("hitch").zip(placed("counterweight"));
    let Some((hitch, weight)) = ends.filter(|_| job.masses.ratio.value() == Some(1.0)) else {
        return;
    };
    let Some((well, centre)) = bridged(sheet, job, keys).zip(machine_centre(sheet, keys)) else {
        return;
    };
    let place = sheet.step("machine_place", "x_m", MM, centre - (span - well) / 2);
    let beside = (place - (hitch + weight) / 2).abs() - (hitch - weight).abs() / 2;
    let beside = sheet.step("over_ropes", "e_m", MM, beside.max(sheet.constant(0.0, MM)));
    let most = sheet.constant(MACHINE_OVERHANG, MM);
    sheet.check("over_ropes", beside.at_most(most).formal().traced());
}

/// Where the parts of the machine's load act together, if the beam carries any.
fn machine_centre<'s>(sheet: &Scope<'s>, keys: &Support) -> Option<Expr<'s>> {
    let feet: Vec<_> = keys.loads.iter().filter(|load| *load.of == Borne::Machine).collect();
    let at = |load: &SupportLoad| sheet.input("a", &load.at);
    if let [only] = feet[..] {
        return Some(at(only));
    }
    let share = |load: &SupportLoad| sheet.input("u", &load.share);
    let moments = sum(feet.iter().map(|load| share(load) * at(load)))?;
    Some(moments / sum(feet.iter().map(|load| share(load))))
}

/// The clear size of the well under a beam that rests on its walls.
fn bridged<'s>(sheet: &Scope<'s>, job: &Job<'s>, keys: &Support) -> Option<Expr<'s>> {
    let shaft = &job.lift.shaft;
    (*keys.rests_on == BeamRest::Walls).then(|| match *keys.along {
        WellAxis::Width => sheet.input("B_s", &shaft.width),
        WellAxis::Depth => sheet.input("T_s", &shaft.depth),
    })
}
