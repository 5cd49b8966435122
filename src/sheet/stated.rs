//! The figures of the project file that stand behind a failed check.

use super::{NodeId, Sheet, TermId, TermKind};
use crate::project::Origin;
use crate::units::Unit;

/// A value as the project file gives it.
#[derive(Clone, Debug)]
pub struct Stated {
    pub origin: Origin,
    pub value: StatedValue,
}

#[derive(Clone, Copy, Debug)]
pub enum StatedValue {
    /// In SI, with the unit to print it in.
    Number(f64, Unit),
    /// Empty where the key's presence is all that matters.
    Word(&'static str),
}

impl Sheet {
    /// Every written number that some expressions draw on, through any steps, in the order met.
    pub(super) fn stated_behind(&self, nodes: &[NodeId]) -> Vec<Stated> {
        let operands = |node: NodeId| self.tree.terms_in(node).into_iter().rev();
        let mut pending: Vec<TermId> =
            nodes.iter().rev().flat_map(|node| operands(*node)).collect();
        let (mut seen, mut stated) = (Vec::new(), Vec::new());
        while let Some(id) = pending.pop() {
            if seen.contains(&id) {
                continue;
            }
            seen.push(id);
            let term = &self[id];
            match (&term.kind, term.value()) {
                (TermKind::Step { formula, .. }, _) => pending.extend(operands(*formula)),
                (TermKind::Input(origin), Some(si)) if origin.is_written() => {
                    let value = StatedValue::Number(si, term.unit);
                    stated.push(Stated { origin: origin.clone(), value });
                }
                _ => {}
            }
        }
        stated
    }
}
