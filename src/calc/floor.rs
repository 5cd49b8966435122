//! The car's available area, which no stale figure can make smaller than the car.

use super::Job;
use crate::project::spelled;
use crate::sheet::{Expr, Phrase, Scope, sum};
use crate::units::{M2, MM};

/// In metres. EN 81-20 counts no recess up to this depth.
const SHALLOW_RECESS: f64 = 0.1;

pub struct Floor<'s> {
    pub area: Expr<'s>,
    /// What the recesses make of it, where the stated area leaves them out.
    pub with_recesses: Option<Expr<'s>>,
}

pub fn work<'s>(sheet: &Scope<'s>, job: &Job<'s>) -> Floor<'s> {
    let car = &job.lift.car;
    let rectangle = sheet.input("B_c", &car.width) * sheet.input("T_c", &car.depth);
    let Some(stated) = car.area.si else {
        let recesses = recesses(sheet, job);
        if recesses.is_none() {
            sheet.assume(Phrase::new("assumption-no_door_recess"));
        }
        let recesses = recesses.map(|area| sheet.step("recess_area", "A_r", M2, area));
        return Floor {
            area: sheet.step("area", "A_c", M2, rectangle + recesses),
            with_recesses: None,
        };
    };
    if *car.shaped {
        sheet.word(&car.shaped.origin, "flag", "true");
        let area = sheet.input("A_c", &car.area);
        // No convex floor fills less of its rectangle than a triangle does.
        let least = sheet.citing(None).step("least_shaped_area", "A_min", M2, rectangle / 2);
        sheet.citing(None).check("shaped_area", area.at_least(least).formal());
        return Floor { area, with_recesses: None };
    }

    let area = if rectangle.exceeds(stated) {
        let floor = sheet.step("floor_area", "A_f", M2, rectangle);
        warn_of_small_area(
            sheet,
            job,
            floor,
            "width times depth, which counts instead",
            "note-stale_area",
        );
        sheet.step("area", "A_c", M2, floor)
    } else {
        sheet.input("A_c", &car.area)
    };
    let whole = recesses(sheet, job).map(|recesses| rectangle + recesses);
    let with_recesses =
        whole.filter(|whole| area.value().is_some_and(|area| whole.exceeds(area))).map(|whole| {
            let whole = sheet.step("area_with_recesses", "A_c,r", M2, whole);
            warn_of_small_area(
                sheet,
                job,
                whole,
                "the floor with its door recesses",
                "note-area_without_recesses",
            );
            whole
        });
    Floor { area, with_recesses }
}

fn warn_of_small_area(sheet: &Scope, job: &Job, own: Expr, what: &str, note: &str) {
    let car = &job.lift.car;
    let (Some(stated), Some(own)) = (car.area.si, own.value()) else { return };
    let rounded = spelled((own * 1e4).round() / 1e4, M2);
    let warning = (car.area.origin.warning(format!("the area is under the {rounded} of {what}")))
        .at(car.width.origin.place.clone())
        .at(car.depth.origin.place.clone())
        .hint("correct or remove `area`; if the floor is no rectangle, add `shaped: true`");
    sheet.warn(warning, Phrase::new(note).quantity("stated", stated, M2).quantity("own", own, M2));
}

/// The area of the door recesses that count.
fn recesses<'s>(sheet: &Scope<'s>, job: &Job<'s>) -> Option<Expr<'s>> {
    let car = &job.lift.car;
    let together = sheet.optional("T_l", &car.loaded_depth)? - sheet.input("T_c", &car.depth);
    let each = if car.doors.len() > 1 { together / car.doors.len() as i32 } else { together };
    if !each.exceeds(if job.edition.is_new { SHALLOW_RECESS } else { 1e-9 }) {
        return None;
    }
    if car.doors.len() > 1 {
        sheet.assume(Phrase::new("assumption-like_recesses"));
    }
    let as_wide_as_car = || {
        sheet.assume(Phrase::new("assumption-wide_recess"));
        sheet.input("B_c", &car.width)
    };
    let widths = car.doors.iter().zip(1..).map(|(door, number)| {
        sheet.optional(&format!("B_d{number}"), &door.width).unwrap_or_else(as_wide_as_car)
    });
    let width = sum(widths).unwrap_or_else(as_wide_as_car);
    Some(width * sheet.step("recess_depth", "t_r", MM, each))
}
