//! Like sections side by side as one beam: its own weight, its stresses and its deflection.

use super::bending::Loading;
use super::section::{Section, Steel};
use crate::project::{Quantity, SteelSection};
use crate::sheet::{Expr, Phrase, Scope};
use crate::units::{KG_M3, MM, MPA, N_PER_MM, ONE};

pub struct Beam<'s> {
    pub span: Expr<'s>,
    /// For each unit of length.
    pub own_weight: Expr<'s>,
    /// The permissible stress in normal use.
    pub in_use: Expr<'s>,
    deflection_limit: Expr<'s>,
    modulus: Expr<'s>,
    webs: Expr<'s>,
    stiffness: Expr<'s>,
}

impl<'s> Beam<'s> {
    pub fn new(
        sheet: &Scope<'s>,
        gravity: Expr<'s>,
        (section, count): (&SteelSection, &Quantity),
        steel: Steel,
        span: Expr<'s>,
    ) -> Self {
        let (section, count) = (Section::new(sheet, section), sheet.input("n", count));
        let inertia = section.figure("I_y", |keys| &keys.inertia_y);
        let modulus = section.figure("W_y", |keys| &keys.modulus_y);
        let web = section.figure("t_w", |keys| &keys.web);
        if section.is_own() {
            section.bound_area();
            section.bound_axis(inertia, modulus, section.height());
            section.bound_web(web);
        }
        let weight = count * section.area() * sheet.constant(7850.0, KG_M3) * gravity;
        let elasticity = sheet.step("elasticity", "E", MPA, sheet.constant(210_000.0, MPA));
        Self {
            span,
            own_weight: sheet.step("own_weight", "q_0", N_PER_MM, weight),
            in_use: steel.in_use(sheet),
            deflection_limit: deflection_limit(sheet, steel, span),
            modulus: count * modulus,
            webs: count * section.height() * web,
            stiffness: count * elasticity * inertia,
        }
    }

    /// Checks bending and shear, and gives the reactions.
    pub fn stress(
        &self,
        sheet: &Scope<'s>,
        loading: &Loading<'s>,
        limit: Expr<'s>,
    ) -> [Expr<'s>; 2] {
        let ([first, second], moment) = loading.work(sheet);
        sheet.check("sigma", sheet.step("sigma", "σ", MPA, moment / self.modulus).at_most(limit));
        // A load close to a support bends the beam little, and shears it all the same.
        let shear = sheet.step("tau", "τ", MPA, first.max(second) / self.webs);
        sheet.check("tau", shear.at_most(limit / sheet.constant(3.0, ONE).sqrt()));
        [first, second]
    }

    pub fn deflect(&self, sheet: &Scope<'s>, at_rest: &Loading<'s>) {
        let deflection = sheet.step("delta", "δ", MM, at_rest.deflection(sheet, self.stiffness));
        sheet.check("delta", deflection.at_most(self.deflection_limit));
    }
}

fn deflection_limit<'s>(sheet: &Scope<'s>, steel: Steel, span: Expr<'s>) -> Expr<'s> {
    let Some(own) = sheet.optional("δ_perm", &steel.limits.deflection) else {
        return sheet.step("delta_perm", "δ_perm", MM, span / 1000);
    };
    sheet.assume(Phrase::new("assumption-own_limits"));
    sheet.check("own_deflection", own.at_most(span / 250).formal());
    own
}
