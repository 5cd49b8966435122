//! The rules of size for the car, its entrances, its roof and the machine room.

mod balustrade;
mod conditions;
mod machine_room;
mod neighbours;

use super::Job;
use super::place::Places;
use crate::sheet::{Expr, Phrase, Requirement, Scope};
use crate::units::MM;

pub fn work<'s>(job: &Job<'s>, places: &Places<'s>) {
    let sheet = job.worksheet.section("well", "section-well");
    let car = &job.lift.car;
    let height = sheet.input("H_c", &car.height);
    sheet
        .citing(job.edition.cite("5.4.1", "8.1.1"))
        .check("car_height", at_least(&sheet, height, 2000.0).formal());

    let of_doors = sheet.citing(job.edition.cite("5.3.2.1", "7.3.1"));
    let heights = car.doors.iter().zip(1..);
    let heights = heights.map(|(door, number)| sheet.input(&format!("H_d{number}"), &door.height));
    let mut heights: Vec<_> = heights.collect();
    heights.extend(heights.is_empty().then(|| sheet.lacking(car.origin.key("doors"))));
    for (height, number) in heights.into_iter().zip(1..) {
        let of_door = of_doors.within(&format!("door_{number}"));
        of_door.check("door_height", at_least(&sheet, height, 2000.0).formal());
    }
    let gap = sheet.input("a_sill", &job.lift.layout.doors.sill_gap);
    sheet
        .citing(job.edition.cite("5.3.4.1", "11.2.2"))
        .check("sill_gap", at_most(&sheet, gap, 35.0));

    conditions::add(&sheet, job, places);
    sheet.heading("heading-car_roof");
    let open = neighbours::work(&sheet.citing(job.edition.cite("5.2.5.5", "5.6")), job, places);
    balustrade::work(&sheet.citing(job.edition.cite("5.4.7", "8.13.3")), job, places, open);
    let room = sheet.part("machine_room", Phrase::new("heading-machine_room"));
    machine_room::work(&room.citing(job.edition.cite("5.2.6.3.2", "6.3.3")), job);
}

fn at_least<'s>(sheet: &Scope<'s>, size: Expr<'s>, millimetres: f64) -> Requirement<'s> {
    size.at_least(sheet.constant(millimetres, MM)).deviable().traced()
}

fn at_most<'s>(sheet: &Scope<'s>, size: Expr<'s>, millimetres: f64) -> Requirement<'s> {
    size.at_most(sheet.constant(millimetres, MM)).deviable().traced()
}
