//! A beam on two supports under point loads and an even load, all acting the same way.
//!
//! The lines of moment and deflection of the loads are added, and their sum is worked where it is greatest.

pub use super::point_load::PointLoad;
use super::symmetry::Symmetry;
use crate::sheet::{Expr, Scope, sum};
use crate::units::{KN, MM, N_M};

/// The stretches into which the sketch's line of moments is parted, besides at the point loads.
const STRETCHES: u32 = 24;

pub struct Loading<'s> {
    pub span: Expr<'s>,
    /// The even load for each unit of length.
    pub even: Expr<'s>,
    pub points: Vec<PointLoad<'s>>,
}

/// A loading's numbers in SI, for finding the places at which its formulas are printed.
struct Numbers {
    span: f64,
    even: f64,
    /// Force and place.
    points: Vec<(f64, f64)>,
}

impl<'s> Loading<'s> {
    /// The formulas for the first support and for the second.
    pub fn reactions(&self) -> [Expr<'s>; 2] {
        let (span, half) = (self.span, self.even * self.span / 2);
        let reaction = |arm: &dyn Fn(Expr<'s>) -> Expr<'s>| {
            let moments = self.points.iter().map(|load| load.force * arm(load.at));
            Expr::series(moments).map_or(half, |moments| moments / span + half)
        };
        [reaction(&|at| span - at), reaction(&|at| at)]
    }

    /// Prints both reactions and the greatest moment.
    pub fn work(&self, sheet: &Scope<'s>) -> ([Expr<'s>; 2], Expr<'s>) {
        let ([first, second], symmetry) = (self.reactions(), self.symmetry());
        let first = symmetry.as_ref().map_or(first, Symmetry::reaction);
        let first = sheet.step("reaction_a", "R_A", KN, first);
        let second =
            sheet.step("reaction_b", "R_B", KN, symmetry.as_ref().map_or(second, |_| first));
        let moment = match symmetry {
            Some(symmetry) => symmetry.moment(),
            None => first.pick(|_| self.greatest_moment(sheet, first)),
        };
        if let Some(numbers) = self.numbers() {
            sheet.curve("moment", numbers.moments());
        }
        ([first, second], sheet.step("moment", "M", N_M, moment))
    }

    /// The moment is greatest where the shear force passes through zero: at a point load, or between two.
    fn greatest_moment(&self, sheet: &Scope<'s>, reaction: Expr<'s>) -> Expr<'s> {
        let si = |term: Expr| term.value().unwrap_or_default();
        let mut points = self.points.clone();
        points.sort_by(|a, b| si(a.at).total_cmp(&si(b.at)));
        let (mut passed, mut shear, mut at_load) = (Vec::new(), reaction, None);
        for load in points {
            let before = si(shear) - si(self.even) * si(load.at);
            if before <= si(load.force) {
                at_load = (before > 0.0).then_some(load.at);
                break;
            }
            shear = shear - load.force;
            passed.push(load);
        }
        let place = at_load.unwrap_or_else(|| shear / self.even);
        let place = sheet.step("moment_place", "x_M", MM, place);
        let relieved =
            passed.iter().fold(reaction * place, |sum, load| sum - load.force * (place - load.at));
        relieved - self.even * place.pow(2) / 2
    }

    /// The formula for the greatest deflection, after the steps that lead to it.
    pub fn deflection(&self, sheet: &Scope<'s>, stiffness: Expr<'s>) -> Expr<'s> {
        let span = self.span;
        if let Some(symmetry) = self.symmetry() {
            return symmetry.deflection(sheet, stiffness);
        }
        let operands = self.points.iter().flat_map(|load| [load.force, load.at]);
        let operands: Vec<_> = operands.chain([span, self.even]).collect();
        let found = self.numbers().map_or(0.0, |numbers| numbers.lowest_place());
        let place = sheet.constant(MM.express(found), MM).picked_by(&operands);
        let x = sheet.step("deflection_place", "x_δ", MM, place);

        let of_point = |(load, number): (&PointLoad<'s>, usize)| {
            // Measured from the support on the place's side of the load, and from the other one.
            let (near, far) = match load.at.is_under(found) {
                true => (span - x, load.at),
                false => (x, span - load.at),
            };
            let line = load.force * far * near * (span.pow(2) - far.pow(2) - near.pow(2));
            let (sheet, symbol) = (sheet.within(&format!("load_{number}")), format!("δ_{number}"));
            sheet.step("point_deflection", &symbol, MM, line / (6 * stiffness * span))
        };
        let points = sum(self.points.iter().zip(1..).map(of_point));
        let line = self.even * x * (span.pow(3) - 2 * span * x.pow(2) + x.pow(3));
        let even = sheet.step("even_deflection", "δ_q", MM, line / (24 * stiffness));
        points.map_or(even, |points| points + even)
    }

    fn symmetry(&self) -> Option<Symmetry<'s>> {
        Symmetry::of(self.span, self.even, &self.points)
    }

    fn numbers(&self) -> Option<Numbers> {
        let points = self.points.iter().map(|load| load.force.value().zip(load.at.value()));
        Some(Numbers {
            span: self.span.value()?,
            even: self.even.value()?,
            points: points.collect::<Option<_>>()?,
        })
    }
}

impl Numbers {
    fn moments(&self) -> Vec<(f64, f64)> {
        let span = self.span;
        let steps = (0..=STRETCHES).map(|step| span * f64::from(step) / f64::from(STRETCHES));
        let mut places: Vec<f64> = steps.chain(self.points.iter().map(|load| load.1)).collect();
        places.sort_by(f64::total_cmp);
        let moment = |x: f64| {
            let points =
                self.points.iter().map(|(force, at)| force * x.min(*at) * (span - x.max(*at)));
            points.sum::<f64>() / span + self.even * x * (span - x) / 2.0
        };
        places.into_iter().map(|x| (x, moment(x))).collect()
    }

    /// The slope of the deflected beam, times its stiffness. It falls from one support to the other.
    fn slope(&self, x: f64) -> f64 {
        let span = self.span;
        let part = |far: f64, near: f64| far * (span * span - far * far - 3.0 * near * near);
        let points = self.points.iter().map(|&(force, at)| match x <= at {
            true => force * part(span - at, x),
            false => -force * part(at, span - x),
        });
        let even = span * span * span - 6.0 * span * x * x + 4.0 * x * x * x;
        points.sum::<f64>() / (6.0 * span) + self.even * even / 24.0
    }

    /// Where the slope is zero, to a hundredth of a millimetre.
    fn lowest_place(&self) -> f64 {
        let (mut before, mut behind) = (0.0, self.span);
        while behind - before > 1e-9 {
            let middle = (before + behind) / 2.0;
            *(if self.slope(middle) > 0.0 { &mut before } else { &mut behind }) = middle;
        }
        (before * 1e5).round() / 1e5
    }
}
