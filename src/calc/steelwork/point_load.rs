//! A force at one point of a beam.

use crate::sheet::Expr;

#[derive(Clone, Copy)]
pub struct PointLoad<'s> {
    pub force: Expr<'s>,
    /// From the first support.
    pub at: Expr<'s>,
}
