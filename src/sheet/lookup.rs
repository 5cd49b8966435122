//! Reading tables. An interpolation is an expression like any other, so it is printed with its cells.

use super::tree::nearly_equal;
use super::{Expr, Phrase};
use crate::units::Unit;

/// A table of one argument, linear between its points.
pub struct Row<'t> {
    /// Argument and result, with the arguments ascending.
    pub points: &'t [(f64, f64)],
    pub argument: Unit,
    pub result: Unit,
}

impl Row<'_> {
    /// The result at an argument. Outside the table there is none.
    pub fn at<'s>(&self, argument: Expr<'s>) -> Expr<'s> {
        let arguments: Vec<f64> = self.points.iter().map(|point| point.0).collect();
        argument.pick(|si| match bracket(&arguments, self.argument.express(si)) {
            Some(indices) => {
                let point = |index: usize| {
                    let (at, result) = self.points[index];
                    (argument.constant(at, self.argument), argument.constant(result, self.result))
                };
                between(argument, &indices.into_iter().map(point).collect::<Vec<_>>())
            }
            None => argument.outside(&arguments, self.argument),
        })
    }
}

/// The index of the entry that a value stands on, or those of the two that it lies between.
pub fn bracket(entries: &[f64], value: f64) -> Option<Vec<usize>> {
    if let Some(index) = entries.iter().position(|&entry| nearly_equal(entry, value)) {
        return Some(vec![index]);
    }
    let lower = entries.windows(2).position(|pair| pair[0] < value && value < pair[1])?;
    Some(vec![lower, lower + 1])
}

/// The straight line through two points, or the result of a single one.
pub fn between<'s>(argument: Expr<'s>, points: &[(Expr<'s>, Expr<'s>)]) -> Expr<'s> {
    match *points {
        [(x0, y0), (x1, y1)] => y0 + (y1 - y0) * ((argument - x0) / (x1 - x0)),
        [(_, result)] => result.picked_by(&[argument]),
        _ => argument.fault(Phrase::new("fault-not_finite")),
    }
}

impl Expr<'_> {
    /// Says that this value lies outside the ascending entries of a table.
    pub fn outside(self, entries: &[f64], unit: Unit) -> Self {
        let edge = |entry: Option<&f64>| unit.to_si(entry.copied().unwrap_or_default());
        self.pick(|value| {
            let reason = Phrase::new("fault-outside_table")
                .quantity("value", value, unit)
                .quantity("first", edge(entries.first()), unit)
                .quantity("last", edge(entries.last()), unit);
            self.fault(reason)
        })
    }
}
