//! The stresses and deflections of a rail under one pair of guiding forces.

use super::rail::{Rail, Shoe};
use crate::sheet::{Clause, Expr, Scope};
use crate::units::{MM, MPA, N_M};

/// The forces on one shoe, as magnitudes: across the line between the rails, and along it.
#[derive(Clone, Copy)]
pub struct Guiding<'s> {
    pub x: Expr<'s>,
    pub y: Expr<'s>,
}

/// What a load case brings to each of its positions.
pub struct Limits<'s> {
    pub stress: Expr<'s>,
    pub clause: Clause,
    /// The force along the rail, if any.
    pub axial: Option<Expr<'s>>,
    /// The buckling stress, where buckling is checked.
    pub buckling: Option<Expr<'s>>,
    pub buckling_clause: Option<Clause>,
}

pub struct Stressed<'s> {
    pub guiding: Guiding<'s>,
    pub bending: Expr<'s>,
}

pub fn work<'s>(
    sheet: &Scope<'s>,
    rail: &Rail<'s>,
    limits: &Limits<'s>,
    guiding: Guiding<'s>,
) -> Stressed<'s> {
    let stress = |sheet: &Scope<'s>, name, symbol, formula| {
        let stress = sheet.step(name, symbol, MPA, formula);
        sheet.check(name, stress.at_most(limits.stress));
        stress
    };

    let moment_y = sheet.step("moment_y", "M_y", N_M, 3 * guiding.x * rail.span / 16);
    let sigma_y = sheet.step("sigma_y", "σ_y", MPA, moment_y / rail.modulus_y);
    let moment_x = sheet.step("moment_x", "M_x", N_M, 3 * guiding.y * rail.span / 16);
    let sigma_x = sheet.step("sigma_x", "σ_x", MPA, moment_x / rail.modulus_x);
    let bending = stress(sheet, "sigma_m", "σ_m", sigma_x + sigma_y);
    stress(sheet, "sigma", "σ", bending + limits.axial.map(|force| force / rail.area));
    if let Some(buckling) = limits.buckling {
        stress(&sheet.citing(limits.buckling_clause), "sigma_c", "σ_c", buckling + 0.9 * bending);
    }
    stress(sheet, "sigma_f", "σ_F", flange_stress(rail, guiding.x));

    let deflection =
        |name, symbol, force: Expr<'s>, inertia: Expr<'s>, structure: Option<Expr<'s>>| {
            let own = 0.7 * force * rail.span.pow(3) / (48 * rail.elasticity * inertia);
            let deflection = sheet.step(name, symbol, MM, own + structure);
            sheet.citing(limits.clause).check(name, deflection.at_most(rail.deflection_limit));
        };
    deflection("delta_x", "δ_x", guiding.x, rail.inertia_y, rail.structure[0]);
    deflection("delta_y", "δ_y", guiding.y, rail.inertia_x, rail.structure[1]);

    Stressed { guiding, bending }
}

fn flange_stress<'s>(rail: &Rail<'s>, force: Expr<'s>) -> Expr<'s> {
    match rail.shoe {
        Shoe::Point => 1.85 * force / rail.neck.pow(2),
        Shoe::Lining { height, foot, half_width, length } => {
            let arm = (height - half_width - foot).positive("fault-lining_too_wide");
            6 * force * arm / (rail.neck.pow(2) * (length + 2 * (height - foot)))
        }
        Shoe::Unknown(lacking) => lacking.picked_by(&[force, rail.neck]),
    }
}
