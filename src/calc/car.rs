//! The car's area against its rated load, and the number of persons.

use super::Job;
use super::floor::{self, Floor};
use crate::project::Usage;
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

/// Likewise for a hydraulic goods passenger lift.
#[rustfmt::skip]
const LARGEST_GOODS_AREA: [(f64, f64); 21] = [
    (400., 1.68), (450., 1.84), (525., 2.08), (600., 2.32), (630., 2.42), (675., 2.56), (750., 2.80),
    (800., 2.96), (825., 3.04), (900., 3.28), (975., 3.52), (1000., 3.60), (1050., 3.72), (1125., 3.90),
    (1200., 4.08), (1250., 4.20), (1275., 4.26), (1350., 4.44), (1425., 4.62), (1500., 4.80), (1600., 5.04),
];

/// The least area in m² for 1 to 20 persons.
#[rustfmt::skip]
const LEAST_AREA: [f64; 20] = [
    0.28, 0.49, 0.60, 0.79, 0.98, 1.17, 1.31, 1.45, 1.59, 1.73,
    1.87, 2.01, 2.15, 2.29, 2.43, 2.57, 2.71, 2.85, 2.99, 3.13,
];

/// Gives the load that the car could take, where all but the jack must be worked for it.
pub fn work<'s>(job: &Job<'s>) -> Option<Expr<'s>> {
    let sheet = job.worksheet.section("car", "section-car").citing(job.edition.car_area);
    let (lift, load) = (job.lift, job.masses.load);
    let Floor { area, with_recesses } = floor::work(&sheet, job);
    let by_load =
        sheet.step("persons_by_load", "N_Q", ONE, (load / sheet.constant(75.0, KG)).floor());
    let by_area = sheet.step("persons_by_area", "N_A", ONE, persons_within(&sheet, area));
    sheet.step("persons", "n_pers", ONE, by_load.min(by_area));

    let ordinary = largest_area(&sheet, load, &LARGEST_AREA, 0.16);
    let is_goods_car = lift.is_hydraulic()
        && *lift.usage == Usage::GoodsPassenger
        && !load.is_under(LARGEST_GOODS_AREA[0].0);
    let largest = if is_goods_car {
        sheet.step("ordinary_max_area", "A_ord", M2, ordinary);
        largest_area(&sheet, load, &LARGEST_GOODS_AREA, 0.40)
    } else {
        ordinary
    };
    let largest = sheet.step("max_area", "A_max", M2, largest);
    sheet.check("area", area.at_most(largest).deviable());
    if let Some(area) = with_recesses {
        sheet.check("area_with_recesses", area.at_most(largest).deviable());
    }

    if !ordinary.value().is_some_and(|ordinary| area.exceeds(ordinary)) {
        return None;
    }
    let possible = sheet.step("load_for_area", "Q_A", KG, load_for(&sheet, area));
    let overload = Phrase::new("condition-overload_device")
        .quantity("area", area.value()?, M2)
        .quantity("possible", possible.value()?.round(), KG)
        .quantity("rated", load.value()?, KG);
    sheet.citing(job.edition.overload).condition("overload_device", overload);
    sheet.note(Phrase::new(if is_goods_car { "note-goods_car" } else { "note-oversized_car" }));
    is_goods_car.then(|| sheet.step("strength_load", "Q_s", KG, load.max(possible)))
}

/// Beyond its table the area grows by `further` m² for each 100 kg.
fn largest_area<'s>(
    sheet: &Scope<'s>,
    load: Expr<'s>,
    points: &[(f64, f64)],
    further: f64,
) -> Expr<'s> {
    let (kg, m2) = (|mass| sheet.constant(mass, KG), |area| sheet.constant(area, M2));
    match points.last() {
        Some(&(last, area)) if load.exceeds(last) => {
            m2(area) + m2(further) * ((load - kg(last)) / kg(100.0))
        }
        _ => Row { points, argument: KG, result: M2 }.at(load),
    }
}

/// The ordinary table, read the other way.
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
