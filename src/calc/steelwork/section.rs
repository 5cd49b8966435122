//! A member's section and its steel: their figures, the bounds on those, and the permissible stresses.

use crate::project::{MemberLimits, OptionalQuantity, Source, SteelSection};
use crate::sheet::{Expr, Phrase, Scope};
use crate::units::{MM2, MM3, MM4, MPA};

/// Tables round their figures, so a section's own data may pass a bound of geometry by this factor.
const ROUNDING: f64 = 1.03;
/// The yield point of mild steel over its tensile strength; no structural steel has much less.
const YIELD_RATIO: f64 = 0.65;

pub struct Section<'j, 's> {
    sheet: &'j Scope<'s>,
    keys: &'j SteelSection,
}

impl<'j, 's> Section<'j, 's> {
    pub fn new(sheet: &'j Scope<'s>, keys: &'j SteelSection) -> Self {
        sheet.text(&keys.name);
        Self { sheet, keys }
    }

    /// A member without a section lacks that one key, whose name would give all its figures.
    pub fn figure(&self, symbol: &str, key: fn(&SteelSection) -> &OptionalQuantity) -> Expr<'s> {
        match self.keys.origin.is_written() {
            true => self.sheet.input(symbol, key(self.keys)),
            false => self.sheet.lacking(self.keys.origin.path.clone()),
        }
    }

    pub fn area(&self) -> Expr<'s> {
        self.figure("A", |keys| &keys.area)
    }

    pub fn height(&self) -> Expr<'s> {
        self.figure("h", |keys| &keys.height)
    }

    pub fn width(&self) -> Expr<'s> {
        self.figure("b", |keys| &keys.width)
    }

    /// Whether the designer typed its figures, which then must agree with each other.
    pub fn is_own(&self) -> bool {
        self.keys.origin.is_written() && self.keys.area.origin.source != Source::Catalogue
    }

    /// No section has more steel than its outline holds.
    pub fn bound_area(&self) {
        let outline = ROUNDING * self.height() * self.width();
        self.bound("section_area", self.area(), self.sheet.step("outline", "A_max", MM2, outline));
    }

    /// All steel at the outer fibres gives the greatest inertia, and a symmetrical section the greatest modulus.
    pub fn bound_axis(&self, inertia: Expr<'s>, modulus: Expr<'s>, size: Expr<'s>) {
        let most = self.area() * size.pow(2) / 4;
        self.bound("section_inertia", inertia, self.sheet.step("most_inertia", "I_max", MM4, most));
        let most = ROUNDING * (2 * inertia / size);
        self.bound("section_modulus", modulus, self.sheet.step("most_modulus", "W_max", MM3, most));
    }

    /// Only the plates that stand upright carry shear, and they are part of the area.
    pub fn bound_web(&self, web: Expr<'s>) {
        let webs = self.sheet.step("web_area", "A_w", MM2, self.height() * web);
        self.bound("section_web", webs, ROUNDING * self.area());
    }

    fn bound(&self, name: &str, stated: Expr<'s>, most: Expr<'s>) {
        self.sheet.check(name, stated.at_most(most).formal().traced());
    }
}

/// A member's steel, with the limits that the designer may have set.
#[derive(Clone, Copy)]
pub struct Steel<'j> {
    pub strength: &'j OptionalQuantity,
    pub limits: &'j MemberLimits,
}

impl Steel<'_> {
    pub fn in_use<'s>(self, sheet: &Scope<'s>) -> Expr<'s> {
        self.permitted(sheet, ["sigma_perm", "own_stress", "σ_perm"], &self.limits.stress, 2.25)
    }

    /// On the safety gear or the buffers.
    pub fn on_impact<'s>(self, sheet: &Scope<'s>) -> Expr<'s> {
        let names = ["impact_sigma_perm", "own_impact_stress", "σ_perm,d"];
        self.permitted(sheet, names, &self.limits.impact_stress, 1.8)
    }

    fn permitted<'s>(
        self,
        sheet: &Scope<'s>,
        [step, check, symbol]: [&str; 3],
        stated: &OptionalQuantity,
        factor: f64,
    ) -> Expr<'s> {
        let strength = sheet.input("R_m", self.strength);
        let Some(own) = sheet.optional(symbol, stated) else {
            return sheet.step(step, symbol, MPA, strength / factor);
        };
        sheet.assume(Phrase::new("assumption-own_limits"));
        sheet.check(check, own.at_most(YIELD_RATIO * strength).formal());
        own
    }
}
