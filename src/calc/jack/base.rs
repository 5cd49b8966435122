//! The base of the cylinder.

use super::pressure::Pressures;
use super::walls::stress_ratio;
use crate::calc::{Job, Topic};
use crate::project::BaseKind;
use crate::sheet::{Phrase, Scope};
use crate::units::{MM, ONE};

pub fn work<'s>(sheet: &Scope<'s>, job: &Job<'s>, pressures: Pressures<'s>) {
    let is_given = job.lift.drive.cylinder.base.origin.is_written();
    job.topic(Topic::CylinderBase, is_given, || {
        thickness(
            &sheet.part("cylinder.base", Phrase::new("heading-cylinder_base")),
            job,
            pressures,
        )
    });
}

fn thickness<'s>(sheet: &Scope<'s>, job: &Job<'s>, pressures: Pressures<'s>) {
    let (drive, base) = (&job.lift.drive, &job.lift.drive.cylinder.base);
    let thickness = sheet.input("e_b", &base.thickness);
    let check = |required| {
        let required = sheet.step("required_thickness", "e_min", MM, required);
        sheet.check("thickness", thickness.at_least(required));
    };
    let Some(kind) = &base.kind else { return check(sheet.lacking(base.origin.key("kind"))) };
    sheet.word(&kind.origin, "base_kind", kind.word());

    let proof = sheet.input("R_p0.2", &drive.steel.proof_stress);
    let ratio = sheet.step("stress_ratio", "K", ONE, stress_ratio(sheet, pressures.line, proof));
    let (outer, allowance) =
        (sheet.input("D_c", &drive.cylinder.diameter), sheet.constant(1.0, MM));
    if **kind == BaseKind::Cambered {
        return check(ratio * outer / 2 + allowance);
    }
    let bore = sheet.step("bore", "D_i", MM, outer - 2 * sheet.input("e_c", &drive.cylinder.wall));
    check(0.4 * bore * ratio.sqrt() + allowance);

    if **kind == BaseKind::Grooved {
        let radius = sheet.input("r_1", &base.groove_radius);
        let least = (0.2 * thickness).max(sheet.constant(5.0, MM));
        let least = sheet.step("required_groove_radius", "r_min", MM, least);
        sheet.check("groove_radius", radius.at_least(least).formal());
        let arm = (bore / 2 - radius).positive("fault-groove_too_wide");
        let least = sheet.step("required_groove_wall", "u_min", MM, 1.3 * arm * ratio + allowance);
        sheet.check("groove_wall", sheet.input("u_1", &base.groove_wall).at_least(least));
    }
}
