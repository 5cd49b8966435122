//! A machine below in the roping diagram: its sheave, and the head pulleys that its ropes rise to.

use super::{Diagram, HEAD, PULLEY, SHEAVE};
use crate::drawing::figures::symbol;
use crate::drawing::paper::{Ink, Pen, UP, Xy, rect, xy};
use crate::drawing::well::both;
use crate::units::M;

/// The height of the sheave's axle, clear of any compensation.
const AXLE: f64 = -8.0;
/// How far beyond the rising ropes the falling ones hang.
const REACH: f64 = 12.0;
/// The height of the head pulleys' axles, low enough for the figure to keep its size.
const TOP: f64 = HEAD - 9.0;

/// One side's wheels from the sheave outwards, and how far out the ropes then hang.
pub fn head_pulleys(way: f64, count: usize) -> (Vec<(Xy, f64)>, f64) {
    let wheel = |out: f64, radius: f64| (xy(way * (SHEAVE + out), TOP), radius);
    match count {
        0 | 1 => (vec![wheel(REACH / 2.0, REACH / 2.0)], SHEAVE + REACH),
        _ => (vec![wheel(PULLEY, PULLEY), wheel(REACH, PULLEY)], SHEAVE + REACH + PULLEY),
    }
}

impl Diagram<'_> {
    /// Draws the machine's anchorage, and gives the sheave, which the ropes pass under.
    pub(super) fn machine_below(&mut self) -> (Xy, f64) {
        let floor = AXLE - SHEAVE - 2.5;
        self.canvas.block(Ink::Steel, rect(both(3.0), [floor, AXLE]));
        self.canvas.ground(UP * floor, SHEAVE + 2.0, -UP);
        (UP * AXLE, -SHEAVE)
    }

    pub(super) fn rise(&mut self) {
        let axle = UP * AXLE;
        if let Some(rise) = self.subject.lift.drive.machine.rise.si {
            self.canvas.line(Pen::Centre, xy(-SHEAVE, TOP), xy(SHEAVE, TOP));
            self.canvas.dimension([axle, UP * TOP], UP, axle, &[symbol("H{r}")]);
            let words = self.subject.words;
            self.key.push(("H{r}".into(), words.say("input-machine-rise"), words.measure(rise, M)));
        }
    }
}
