//! The size of a refuge space.

use super::needs;
use crate::calc::Job;
use crate::project::{Posture, Refuge};
use crate::sheet::{Expr, Phrase, Scope};
use crate::units::MM;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    Roof,
    Pit,
}

pub fn work<'s>(sheet: &Scope<'s>, job: &Job<'s>, refuge: &Refuge, height: Expr<'s>, place: Place) {
    let (width, depth) = (sheet.input("B_ref", &refuge.width), sheet.input("T_ref", &refuge.depth));
    if !job.edition.is_new {
        // The old editions ask for a block that may rest on any of its faces.
        let height = sheet.step("refuge_height", "h_ref", MM, height);
        let least = needs(sheet, "refuge_least", "a_1", width.min(depth).min(height), 500.0);
        let longest = if place == Place::Roof { 800.0 } else { 1000.0 };
        let largest = needs(sheet, "refuge_largest", "a_3", width.max(depth).max(height), longest);
        needs(sheet, "refuge_middle", "a_2", width + depth + height - least - largest, 600.0);
        return;
    }

    let sides = [
        ("refuge_short_side", "a_1", width.min(depth)),
        ("refuge_long_side", "a_2", width.max(depth)),
    ];
    let Some(posture) = &refuge.posture else {
        let size = sheet.lacking(refuge.origin.key("posture"));
        for (name, symbol, distance) in
            sides.into_iter().chain([("refuge_height", "h_ref", height)])
        {
            sheet.check(name, sheet.step(name, symbol, MM, distance).at_least(size).deviable());
        }
        return;
    };
    sheet.word(&posture.origin, "posture", posture.word());
    let [short, long, high] = match **posture {
        Posture::Upright => [400.0, 500.0, 2000.0],
        Posture::Crouching => [500.0, 700.0, 1000.0],
        Posture::Lying => [700.0, 1000.0, 500.0],
    };
    for ((name, symbol, side), least) in sides.into_iter().zip([short, long]) {
        needs(sheet, name, symbol, side, least);
    }
    let is_lying_on_roof = **posture == Posture::Lying && place == Place::Roof;
    let height =
        if is_lying_on_roof { height.fault(Phrase::new("fault-lying_on_roof")) } else { height };
    needs(sheet, "refuge_height", "h_ref", height, high);
}
