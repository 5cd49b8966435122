//! How the sheave holds the ropes: by the shape of its grooves, or as a certificate says.

use super::groove::{Groove, Shape};
use super::{Job, certified};
use crate::sheet::{Expr, Figure, Phrase, Scope};
use crate::units::{DEG, M_S, ONE};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Case {
    Loading,
    BrakingLoaded,
    BrakingEmpty,
    Stalled,
}

pub enum Grip<'s> {
    Groove(Groove<'s>),
    /// f in loading, in braking and when stalled, and the certificate if it is not named.
    Certified([Expr<'s>; 3], Option<Expr<'s>>),
}

impl<'s> Grip<'s> {
    pub fn work(sheet: &Scope<'s>, job: &Job<'s>) -> Self {
        let (groove, ropes) = (&job.lift.drive.sheave.groove, &job.lift.suspension.ropes);
        if ropes.needs_certificate() {
            let friction = &ropes.certified.friction;
            let loading = sheet.input("f_L", &friction.loading);
            let braking = sheet.input("f_B", &friction.braking);
            let stalled = sheet.input("f_S", &friction.stalled);
            // A low figure for the stalled car would pass ropes that cannot slip.
            let greatest = stalled.at_least(loading.max(braking));
            sheet.citing(None).check("greatest_friction", greatest.formal());
            return Self::Certified([loading, braking, stalled], certified::unnamed(sheet, ropes));
        }
        sheet.figure(Figure::Groove);
        let angle = sheet.input("γ", &groove.angle);
        let groove = Groove::read(sheet, groove, angle, &ropes.diameter);
        check_groove(&sheet.citing(job.edition.traction), job, &groove);
        Self::Groove(groove)
    }

    pub fn friction_factor(&self, sheet: &Scope<'s>, job: &Job<'s>, case: Case) -> Expr<'s> {
        let groove = match self {
            Self::Groove(groove) => groove,
            Self::Certified([loading, braking, stalled], _) => {
                let factor = match case {
                    Case::Loading => loading,
                    Case::Stalled => stalled,
                    _ => braking,
                };
                return sheet.citing(None).step("friction_factor", "f", ONE, *factor);
            }
        };
        let masses = &job.masses;
        let friction = match case {
            Case::Loading => sheet.constant(0.1, ONE),
            Case::Stalled => sheet.constant(0.2, ONE),
            _ => 0.1 / (1 + masses.ratio * masses.speed.number_in(M_S) / 10),
        };
        let friction = sheet.step("friction", "μ", ONE, friction);
        let factor = match case {
            Case::Stalled => groove.slipping(sheet, friction),
            _ => groove.gripping(sheet, friction),
        };
        sheet.step("friction_factor", "f", ONE, factor)
    }

    /// What a pass has to wait for.
    pub fn doubt(&self) -> Option<Expr<'s>> {
        match self {
            Self::Groove(_) => None,
            Self::Certified(_, certificate) => *certificate,
        }
    }

    pub fn into_groove(self) -> Option<Groove<'s>> {
        match self {
            Self::Groove(groove) => Some(groove),
            Self::Certified(..) => None,
        }
    }
}

fn check_groove<'s>(sheet: &Scope<'s>, job: &Job<'s>, groove: &Groove<'s>) {
    let degrees = |angle| sheet.constant(angle, DEG);
    if let Some(undercut) = groove.undercut {
        sheet.check(
            "undercut_angle",
            undercut.at_most(degrees(job.edition.largest_undercut)).formal(),
        );
    }
    match groove.shape {
        Shape::V(hardened) => {
            sheet.check("groove_angle", groove.angle.at_least(degrees(35.0)).formal());
            let is_undercut = match (hardened, groove.undercut) {
                (Ok(true), _) => return,
                (_, Some(undercut)) => undercut.above(degrees(0.0)),
                (Ok(false), None) => {
                    sheet.holds(false).advising(Phrase::new("fault-soft_v_groove"))
                }
                (Err(hardened), None) => hardened.is(|_| false),
            };
            sheet.check("undercut", is_undercut.formal());
        }
        Shape::Round if groove.angle.is_under(DEG.to_si(25.0)) => {
            let origin = &job.lift.drive.sheave.groove.angle.origin;
            let warning = origin.warning("a round groove should open by 25° at least");
            sheet.warn(
                warning.hint("ask the sheave's maker for its angle"),
                Phrase::new("note-narrow_groove"),
            );
        }
        Shape::Round => {}
        Shape::Unknown(lacking) => {
            sheet.check("groove_angle", groove.angle.at_least(lacking).formal())
        }
    }
}
