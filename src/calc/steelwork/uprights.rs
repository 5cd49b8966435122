//! The uprights of a sling: the car's weight along them, and the guiding forces across.

use super::frame_beam::Frame;
use super::is_described;
use super::section::{Section, Steel};
use crate::calc::omega::buckling_factor;
use crate::calc::rails::Guided;
use crate::sheet::{Expr, Figure, Member, Phrase, Scope};
use crate::units::{KN, MM, MPA, N, ONE};

/// What the table of load cases shows.
const COLUMNS: &[&str] = &["axial_force", "force_y", "force_x", "combined_sigma"];

/// A car that `is_off_centre` also bends them about their strong axis, beyond what its braces are sure to take.
pub fn work<'s>(sheet: &Scope<'s>, frame: &Frame<'_, 's>, is_off_centre: bool) {
    let (car, rails) = (&frame.job.lift.car, frame.rails);
    let (sheet, keys) =
        (sheet.part("uprights", Phrase::new("member-uprights")), &car.sling.uprights);
    if !is_described(&sheet, &keys.origin) {
        return;
    }
    sheet.figure(Figure::Member(Member::Uprights));
    let length = sheet.optional("L", &keys.length).unwrap_or_else(|| {
        sheet.assume(Phrase::new("assumption-upright_length"));
        sheet.input("h", &car.guide_shoes.spacing)
    });
    let length = sheet.step("length", "L", MM, length);
    sheet.check("least_length", length.at_least(sheet.input("H_c", &car.height)).formal().traced());
    let count = sheet.input("n_u", &keys.count);
    sheet.check("even_count", sheet.holds(keys.count.count().is_multiple_of(2)));

    let section = Section::new(&sheet, &keys.section);
    let inertia = || section.figure("I_z", |keys| &keys.inertia_z);
    let weak = section.figure("W_z", |keys| &keys.modulus_z);
    let strong = is_off_centre.then(|| section.figure("W_y", |keys| &keys.modulus_y));
    if section.is_own() {
        section.bound_area();
        section.bound_axis(inertia(), weak, section.width());
        if let Some(strong) = strong {
            let most = section.area() * section.height() / 2;
            sheet.check("section_strong_modulus", strong.at_most(most).formal().traced());
        }
    }
    let steel = Steel { strength: &keys.tensile_strength, limits: &keys.limits };
    let (in_use, on_impact) = (steel.in_use(&sheet), steel.on_impact(&sheet));
    let omega = keys.in_compression.then(|| {
        let slenderness = length / (inertia() / section.area()).sqrt();
        let slenderness = sheet.step("slenderness", "λ", ONE, slenderness);
        sheet.check("slenderness", slenderness.at_most(120));
        buckling_factor(&sheet, slenderness, sheet.input("R_m", steel.strength))
    });
    if omega.is_none() {
        sheet.assume(Phrase::new("assumption-uprights_in_tension"));
    }

    // Each further pair of rails brings the same guiding forces again.
    let pairs = rails.count.exceeds(2.0).then(|| rails.count / 2);
    let case = |guided: &Guided<'s>| {
        let title = Phrase::new(format!("case-{}", frame.job.lift.case_word(guided.name)));
        sheet.case(guided.name, title, |sheet| {
            let gravity = frame.job.masses.gravity;
            let weight = guided.impact.map_or(gravity, |impact| impact * gravity) * frame.mass;
            let axial = sheet.step("axial_force", "N", KN, weight / count);
            let along = sheet.step("force_y", "F_y", N, guided.force_y * pairs);
            let across = strong.map(|modulus: Expr<'s>| {
                let force = sheet.step("force_x", "F_x", N, guided.force_x * pairs);
                2 * force * length / (count * modulus)
            });
            let stress = axial * omega / section.area() + along * length / (2 * count * weak);
            let limit = if guided.is_exceptional { on_impact } else { in_use };
            let stress = sheet.step("combined_sigma", "σ", MPA, stress + across);
            sheet.check("combined_sigma", stress.at_most(limit));
        })
    };
    sheet.compare(rails.cases.iter().map(case).collect(), COLUMNS);
}
