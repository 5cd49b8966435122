//! The short formulas of the textbooks, for a beam that is loaded alike on both its halves.

use super::point_load::PointLoad;
use crate::sheet::{Expr, Scope, nearly_equal, sum};
use crate::units::MM;

pub struct Symmetry<'s> {
    span: Expr<'s>,
    even: Expr<'s>,
    /// The loads on the first half, each of which has its twin on the second.
    pairs: Vec<PointLoad<'s>>,
    middle: Option<Expr<'s>>,
    /// All forces and places, since the choice of the formulas rests on them.
    figures: Vec<Expr<'s>>,
}

impl<'s> Symmetry<'s> {
    /// Only loads that are listed from one support to the other are recognised.
    pub fn of(span: Expr<'s>, even: Expr<'s>, points: &[PointLoad<'s>]) -> Option<Self> {
        let alike =
            |a: Expr, b: Expr| a.value().zip(b.value()).is_some_and(|(a, b)| nearly_equal(a, b));
        let is_mirrored = |(one, twin): (&PointLoad<'s>, &PointLoad<'s>)| {
            alike(one.force, twin.force) && alike(one.at + twin.at, span)
        };
        let is_in_order = points.is_sorted_by_key(|load| load.at.value());
        let half = points.len() / 2;
        (is_in_order && points.iter().zip(points.iter().rev()).all(is_mirrored)).then(|| Self {
            span,
            even,
            pairs: points[..half].to_vec(),
            middle: (points.len() % 2 == 1).then(|| points[half].force),
            figures: points.iter().flat_map(|load| [load.force, load.at]).collect(),
        })
    }

    pub fn reaction(&self) -> Expr<'s> {
        let pairs = self.pairs.iter().map(|load| load.force);
        self.total(pairs.chain(self.middle.map(|force| force / 2)), self.even * self.span / 2)
    }

    pub fn moment(&self) -> Expr<'s> {
        let pairs = self.pairs.iter().map(|load| load.force * load.at);
        let middle = self.middle.map(|force| force * self.span / 4);
        self.total(pairs.chain(middle), self.even * self.span.pow(2) / 8)
    }

    pub fn deflection(&self, sheet: &Scope<'s>, stiffness: Expr<'s>) -> Expr<'s> {
        let span = self.span;
        let pairs = self.pairs.iter().map(|load| {
            load.force * load.at * (3 * span.pow(2) - 4 * load.at.pow(2)) / (24 * stiffness)
        });
        let middle = self.middle.map(|force| force * span.pow(3) / (48 * stiffness));
        let even = 5 * self.even * span.pow(4) / (384 * stiffness);
        let Some(points) = sum(pairs.chain(middle)) else { return even };
        let points = sheet.step("loads_deflection", "δ_F", MM, points.picked_by(&self.figures));
        points + sheet.step("even_deflection", "δ_q", MM, even)
    }

    fn total(&self, of_points: impl Iterator<Item = Expr<'s>>, of_even: Expr<'s>) -> Expr<'s> {
        sum(of_points).map_or(of_even, |points| (points + of_even).picked_by(&self.figures))
    }
}
