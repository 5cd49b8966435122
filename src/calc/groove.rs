//! A groove's angles and its friction factor, for a traction sheave or a governor's pulley.

use crate::project::{self, GrooveShape, OptionalQuantity};
use crate::sheet::{Expr, Scope};
use crate::units::{DEG, RAD};

pub struct Groove<'s> {
    pub shape: Shape<'s>,
    /// γ.
    pub angle: Expr<'s>,
    /// β, if the groove is undercut.
    pub undercut: Option<Expr<'s>>,
}

#[derive(Clone, Copy)]
pub enum Shape<'s> {
    Round,
    /// Whether it is hardened, or the key that would say so.
    V(Result<bool, Expr<'s>>),
    Unknown(Expr<'s>),
}

impl<'s> Groove<'s> {
    pub fn read(
        sheet: &Scope<'s>,
        groove: &project::Groove,
        angle: Expr<'s>,
        rope: &OptionalQuantity,
    ) -> Self {
        if let Some((shape, word)) = groove.shape.as_ref().zip(groove.word()) {
            sheet.word(&shape.origin, "groove_shape", &word);
        }
        if let Some(hardened) = &groove.hardened {
            sheet.word(&hardened.origin, "flag", if **hardened { "true" } else { "false" });
        }
        let shape = match groove.shape.as_deref() {
            Some(GrooveShape::Round) => Shape::Round,
            Some(GrooveShape::V) => {
                let hardened = groove.hardened.as_deref().copied();
                Shape::V(hardened.ok_or_else(|| sheet.lacking(groove.origin.key("hardened"))))
            }
            None => Shape::Unknown(sheet.lacking(groove.origin.key("shape"))),
        };
        let from_width = sheet.optional("b_u", &groove.undercut_width);
        let from_width = from_width.map(|width| 2 * (width / sheet.input("d", rope)).asin());
        let undercut = sheet.optional("β", &groove.undercut).or(from_width);
        let undercut = undercut.filter(|angle| angle.value() != Some(0.0));
        Self {
            shape,
            angle,
            undercut: undercut.map(|angle| sheet.step("undercut_angle", "β", DEG, angle)),
        }
    }

    /// f where the ropes must grip.
    pub fn gripping(&self, sheet: &Scope<'s>, friction: Expr<'s>) -> Expr<'s> {
        match self.shape {
            // A soft V wears down to its undercut, and then grips no better than that.
            Shape::V(Ok(false)) => {
                let beta = self.beta(sheet);
                friction * (4 * (1 - (beta / 2).sin()) / self.undercut_arc(sheet))
            }
            Shape::V(Err(lacking)) => lacking.picked_by(&[self.angle]),
            _ => self.slipping(sheet, friction),
        }
    }

    /// f where the ropes must slip: the most that the groove can give.
    pub fn slipping(&self, sheet: &Scope<'s>, friction: Expr<'s>) -> Expr<'s> {
        let gamma = self.angle.number_in(RAD);
        match self.shape {
            Shape::V(_) => friction / (gamma / 2).sin(),
            Shape::Round => {
                let beta = self.undercut.map(|angle| angle.number_in(RAD));
                let seat = (gamma / 2).cos() - beta.map(|beta| (beta / 2).sin());
                let arc = sheet.pi() - beta - gamma - beta.map(Expr::sin) + gamma.sin();
                friction * (4 * seat.positive("fault-no_seat") / arc.positive("fault-no_seat"))
            }
            Shape::Unknown(lacking) => lacking,
        }
    }

    /// β in radians.
    pub fn beta(&self, sheet: &Scope<'s>) -> Expr<'s> {
        self.undercut.unwrap_or(sheet.constant(0.0, DEG)).number_in(RAD)
    }

    /// π − β − sin β.
    pub fn undercut_arc(&self, sheet: &Scope<'s>) -> Expr<'s> {
        let beta = self.beta(sheet);
        sheet.pi() - beta - beta.sin()
    }
}
