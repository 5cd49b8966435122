//! What can be said of a figure while some of its parts are not known.

use std::ops::Add;

use crate::sheet::{Expr, Scope, sum};
use crate::units::MM;

/// The known parts put together. A check fails by them alone, but passes only once nothing is wanting.
#[derive(Clone, Copy)]
pub struct Bound<'s> {
    pub value: Expr<'s>,
    /// Has no value, and names the keys that would settle the figure.
    pub wanting: Option<Expr<'s>>,
}

impl<'s> Bound<'s> {
    pub fn sum(first: Expr<'s>, others: impl IntoIterator<Item = Expr<'s>>) -> Self {
        Self::of(first, others, Add::add)
    }

    pub fn least(first: Expr<'s>, others: impl IntoIterator<Item = Expr<'s>>) -> Self {
        Self::of(first, others, Expr::min)
    }

    pub fn greatest(first: Expr<'s>, others: impl IntoIterator<Item = Expr<'s>>) -> Self {
        Self::of(first, others, Expr::max)
    }

    fn of(
        first: Expr<'s>,
        others: impl IntoIterator<Item = Expr<'s>>,
        join: fn(Expr<'s>, Expr<'s>) -> Expr<'s>,
    ) -> Self {
        let (known, unknown): (Vec<_>, Vec<_>) =
            [first].into_iter().chain(others).partition(|part| part.value().is_some());
        Self { value: known.into_iter().reduce(join).unwrap_or(first), wanting: sum(unknown) }
    }

    /// Also waits for something that is no part of the formula.
    pub fn awaiting(self, other: impl IntoIterator<Item = Expr<'s>>) -> Self {
        let unknown = other.into_iter().filter(|other| other.value().is_none());
        Self { wanting: sum(self.wanting.into_iter().chain(unknown)), ..self }
    }
}

/// A distance that is compared with zero, where the noise of floating point would decide a flush fit.
pub fn flush<'s>(sheet: &Scope<'s>, distance: Expr<'s>) -> Expr<'s> {
    match distance.value() {
        Some(value) if value != 0.0 && value.abs() < 1e-9 => {
            sheet.constant(0.0, MM).picked_by(&[distance])
        }
        _ => distance,
    }
}
