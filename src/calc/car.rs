//! The car's area against its rated load, and the number of persons.

use super::Job;
use crate::sheet::{Expr, Phrase, Row, Scope};
use crate::units::{KG, M2, ONE};

/// The largest area in m², by the rated load in kg.
#[rustfmt::skip]
const LARGEST_AREA: [(f64, f64); 28] = [
    (100., 0.37), (180., 0.58), (225., 0.70), (300., 0.90), (375., 1.10), (400., 1.17), (450., 1.30),
    (525., 1.45), (600., 1.60), (630., 1.66), (675., 1.75), (750., 1.90), (800., 2.00), (825., 2.05),
    (900., 2.20), (975., 2.35), (1000., 2.40), (1050., 2.50), (1125., 2.65), (1200., 2.80), (1250., 2.90),
    (1275., 2.95), (1350., 3.10), (1425., 3.25), (1500., 3.40), (1600., 3.56), (2000., 4.20), (2500., 5.00),
];

/// The least area in m² for 1 to 20 persons.
#[rustfmt::skip]
const LEAST_AREA: [f64; 20] = [
    0.28, 0.49, 0.60, 0.79, 0.98, 1.17, 1.31, 1.45, 1.59, 1.73,
    1.87, 2.01, 2.15, 2.29, 2.43, 2.57, 2.71, 2.85, 2.99, 3.13,
];

pub fn work(job: &Job) {
    let sheet = job.worksheet.section("car", "section-car").citing(job.edition.car_area);
    let (car, load) = (&job.lift.car, job.masses.load);
    let (width, depth) = (sheet.input("B_c", &car.width), sheet.input("T_c", &car.depth));

    let area = sheet.optional("A_c", &car.area).unwrap_or_else(|| {
        sheet.assume(Phrase::new("assumption-no_door_recess"));
        sheet.step("area", "A_c", M2, width * depth)
    });
    let by_load =
        sheet.step("persons_by_load", "N_Q", ONE, (load / sheet.constant(75.0, KG)).floor());
    let by_area = sheet.step("persons_by_area", "N_A", ONE, persons_within(&sheet, area));
    sheet.step("persons", "N_p", ONE, by_load.min(by_area));

    let largest = sheet.step("max_area", "A_max", M2, largest_area(&sheet, load));
    sheet.check("area", area.at_most(largest).deviable());

    if largest.value().is_some_and(|largest| area.exceeds(largest)) {
        sheet.step("load_for_area", "Q_A", KG, load_for(&sheet, area));
        sheet.note(Phrase::new("note-oversized_car"));
    }
}

fn largest_area<'s>(sheet: &Scope<'s>, load: Expr<'s>) -> Expr<'s> {
    let (kg, m2) = (|mass| sheet.constant(mass, KG), |area| sheet.constant(area, M2));
    match load.exceeds(2500.0) {
        true => m2(5.0) + m2(0.16) * ((load - kg(2500.0)) / kg(100.0)),
        false => Row { points: &LARGEST_AREA, argument: KG, result: M2 }.at(load),
    }
}

/// The same table, read the other way.
fn load_for<'s>(sheet: &Scope<'s>, area: Expr<'s>) -> Expr<'s> {
    let (kg, m2) = (|mass| sheet.constant(mass, KG), |area| sheet.constant(area, M2));
    let points = LARGEST_AREA.map(|(load, area)| (area, load));
    match area.exceeds(5.0) {
        true => kg(2500.0) + kg(100.0) * ((area - m2(5.0)) / m2(0.16)),
        false => Row { points: &points, argument: M2, result: KG }.at(area),
    }
}

fn persons_within<'s>(sheet: &Scope<'s>, area: Expr<'s>) -> Expr<'s> {
    if area.exceeds(3.13) {
        return 20 + ((area - sheet.constant(3.13, M2)) / sheet.constant(0.115, M2)).floor();
    }
    let fitting = LEAST_AREA.iter().filter(|&&least| !area.is_under(least)).count();
    sheet.constant(fitting as f64, ONE).picked_by(&[area])
}
