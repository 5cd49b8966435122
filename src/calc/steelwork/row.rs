//! Hitches, pulleys, rams or buffers that share a load equally, in a row along a frame's beam.

use crate::project::OptionalQuantity;
use crate::sheet::{Expr, Phrase, Scope, sum};
use crate::units::MM;

#[derive(Clone, Copy)]
pub struct Row<'s> {
    pub count: usize,
    /// Between neighbours; none for one point.
    pub spacing: Option<Expr<'s>>,
    /// Of the row's middle from the beam's.
    pub offset: Option<Expr<'s>>,
}

/// A row on a beam.
#[derive(Clone, Copy)]
pub struct Places<'s> {
    row: Row<'s>,
    /// The row's middle, from the first support.
    middle: Expr<'s>,
}

impl<'s> Row<'s> {
    /// The points at which a body is held: two where it has a pair of them, else one.
    pub fn of_hitches(
        sheet: &Scope<'s>,
        is_pair: bool,
        spacing: &OptionalQuantity,
        offset: Option<Expr<'s>>,
    ) -> Self {
        let spacing = is_pair.then(|| sheet.input("s_h", spacing));
        Self { count: if is_pair { 2 } else { 1 }, spacing, offset }
    }

    /// Checks that the row lies between the supports.
    pub fn places(
        self,
        sheet: &Scope<'s>,
        [name, symbol]: [&str; 2],
        span: Expr<'s>,
    ) -> Places<'s> {
        let gaps = self.count as f64 - 1.0;
        let length = self.spacing.map(|spacing| if gaps > 1.0 { gaps * spacing } else { spacing });
        let mut middle = span / 2 + self.offset;
        if let Some(reach) = sum(length.into_iter().chain(self.offset.map(|by| 2 * by.abs()))) {
            let reach = sheet.step(name, symbol, MM, reach);
            sheet.check(name, reach.at_most(span).formal().traced());
            if span.value().is_some_and(|span| reach.exceeds(span)) {
                middle = middle.fault(Phrase::new("fault-load_off_beam"));
            }
        }
        Places { row: self, middle }
    }
}

impl<'s> Places<'s> {
    pub fn share_of(self, force: Expr<'s>) -> Expr<'s> {
        if self.row.count > 1 { force / self.row.count as f64 } else { force }
    }

    /// The distance of each point from the first support.
    pub fn print(self, sheet: &Scope<'s>) -> Vec<Expr<'s>> {
        let place = |number: usize| {
            let gaps = number as f64 - (self.row.count + 1) as f64 / 2.0;
            let by = self.row.spacing.filter(|_| gaps != 0.0).map(|spacing| gaps.abs() * spacing);
            let at = if gaps < 0.0 { self.middle - by } else { self.middle + by };
            sheet.within(&format!("load_{number}")).step("place", &format!("a_{number}"), MM, at)
        };
        (1..=self.row.count).map(place).collect()
    }
}
