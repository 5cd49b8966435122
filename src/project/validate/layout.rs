//! Rules on the positions for the drawings.

use crate::diagnostic::Diagnostic;
use crate::project::Lift;

pub fn validate(_lift: &Lift, _found: &mut Vec<Diagnostic>) {}
