//! Unintended movement: a car that leaves its landing with open doors must stop before it traps anyone.

use super::stop::Stop;
use super::train::Train;
use super::{brake_qualifies, means_word};
use crate::calc::Job;
use crate::calc::tension::End;
use crate::calc::traction::Traction;
use crate::project::StoppingMeans;
use crate::sheet::{Expr, Figure, Phrase, Scope, sum};
use crate::units::{M, MM};

const DIRECTIONS: [(&str, End); 2] = [("up", End::Top), ("down", End::Bottom)];
const COLUMNS: &[&str] = &["peak_speed", "deceleration", "limit", "distance"];

/// `machine` is none on a hydraulic lift.
pub fn work<'s>(job: &Job<'s>, machine: Option<(&Train<'s>, &Traction<'_, 's>)>) {
    let sheet = job.worksheet.section("unintended_movement", "section-unintended_movement");
    let movement = &job.lift.drive.unintended_movement;
    sheet.text(&movement.model);
    let means = means_word(&sheet, movement.stopped_by.as_ref());
    if let (Some(StoppingMeans::Brake), Some((train, traction))) = (means, machine) {
        return by_brake(&sheet, job, train, traction);
    }
    let distance = match means {
        Some(_) => sheet.input("s_M", &movement.stopping_distance),
        None => sheet.lacking(movement.origin.key("stopped_by")),
    };
    for (name, end) in DIRECTIONS {
        judge(&sheet.part(name, title(name)), job, end, distance, None);
    }
    if let Some(distance) = distance.value() {
        let finding = Phrase::new("condition-makers_distance").quantity("distance", distance, M);
        sheet.condition("test_on_site", finding);
    }
}

fn title(direction: &str) -> Phrase {
    Phrase::new(format!("case-unintended-{direction}"))
}

fn by_brake<'s>(sheet: &Scope<'s>, job: &Job<'s>, train: &Train<'s>, traction: &Traction<'_, 's>) {
    let cited = sheet.citing(job.edition.unintended_movement);
    sheet.note(Phrase::new("note-unintended_phases"));
    cited.check("means", brake_qualifies(sheet, job));
    let stop = Stop::new(sheet, job, train, traction);
    // The longest unlocking zone reaches this far above and below a landing.
    cited.check("detection", stop.detection.at_most(sheet.constant(350.0, MM)).formal());

    let mut distances = Vec::new();
    let cases = DIRECTIONS.map(|(name, end)| {
        sheet.case(name, title(name), |sheet| {
            distances
                .push(judge(sheet, job, end, stop.distance(sheet, end), traction.doubt).value());
        })
    });
    sheet.compare(cases.to_vec(), COLUMNS);
    sheet.figure(Figure::StoppingChart);
    sheet.condition("self_monitoring", Phrase::new("condition-monitored_for_movement"));
    if let [Some(up), Some(down)] = distances[..] {
        let finding = Phrase::new("condition-worked_distance");
        sheet.condition("test_on_site", finding.quantity("up", up, M).quantity("down", down, M));
    }
}

/// A metre of the doorway must stay open, and the gap under a rising car's apron small.
fn judge<'s>(
    sheet: &Scope<'s>,
    job: &Job<'s>,
    end: End,
    distance: Expr<'s>,
    doubt: Option<Expr<'s>>,
) -> Expr<'s> {
    let (cited, lift) = (sheet.citing(job.edition.unintended_movement), job.lift);
    let metres = |length| sheet.constant(length, M);
    let doors = lift
        .car
        .doors
        .iter()
        .zip(1..)
        .map(|(door, number)| sheet.input(&format!("H_d{number}"), &door.height) - metres(1.0));
    let no_doors = lift.car.doors.is_empty().then(|| sheet.lacking(lift.car.origin.key("doors")));
    let symbol = if lift.clearances.apron_retracted.si.is_some() { "l_a,r" } else { "l_a" };
    let apron = lift.clearances.apron_in_service();
    let apron = (end == End::Top).then(|| sheet.input(symbol, apron) + metres(0.2));
    // A bound that is not known could only lower the limit.
    let (known, unknown): (Vec<_>, Vec<_>) =
        apron.into_iter().chain(doors).chain(no_doors).partition(|bound| bound.value().is_some());
    let limit = cited.step("limit", "s_perm", M, known.into_iter().fold(metres(1.2), Expr::min));
    let distance = sheet.step("distance", "s", M, distance);
    cited.check("distance", distance.at_most(limit).provided(sum(unknown)).provided(doubt));
    distance
}
