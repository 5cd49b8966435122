//! What hangs from the head of the well, for the beams there and for the loads on the building.

use super::{Job, Mover};
use crate::sheet::Expr;

impl<'s> Job<'s> {
    /// The loaded car with all ropes, the cable and the compensation.
    pub(super) fn car_side(&self) -> Expr<'s> {
        let masses = &self.masses;
        masses.car + masses.stopped_load + masses.all_ropes + masses.cable + masses.compensation
    }

    /// The mass whose weight the ropes put on a machine above.
    pub(super) fn hung_on_machine(&self) -> Expr<'s> {
        (self.car_side() + self.masses.counterweight + self.masses.tensioner) / self.masses.ratio
    }

    /// The same for one fall of rope at its upper end, with its side at its heaviest.
    pub(super) fn hung_on_fall(&self, mover: &Mover<'s>) -> Expr<'s> {
        let masses = &self.masses;
        let hanging = mover.rigged + mover.stopped_payload + self.half_tensioner();
        hanging / masses.ratio + masses.rope_run
    }

    pub(super) fn half_tensioner(&self) -> Option<Expr<'s>> {
        self.masses.tensioner.map(|mass| mass / 2)
    }

    /// At an even ratio both ends of a traction lift's ropes are fixed to the building.
    pub(super) fn has_rope_anchors(&self) -> bool {
        self.falls().is_multiple_of(2)
    }

    /// From 3:1 on, two of each side's falls hang from a pulley in the head.
    pub(super) fn has_fall_pulleys(&self) -> bool {
        self.falls() > 2
    }

    fn falls(&self) -> usize {
        self.masses.ratio.value().map_or(1, |ratio| ratio as usize)
    }
}
