//! The calculations that a change touches, traced through their formulas.

use std::collections::HashSet;

use super::kinds::Kind;
use crate::calc::fits;
use crate::sheet::{Block, NodeId, Sheet, TermKind};

/// For each section of a sheet, whether it is about a kind of change or draws on one of its keys.
pub fn touched_sections(sheet: &Sheet, kind: &Kind) -> Vec<bool> {
    let mut reach = Reach { sheet, terms: HashSet::new() };
    // A step follows its operands, so one pass finds them all.
    for term in sheet.terms() {
        // A mass that is summed from its parts has the id of the key that it stands for.
        let key = term.id.replace('[', ".");
        let is_own = kind.keys.iter().any(|pattern| fits(pattern, &key));
        if is_own || matches!(term.kind, TermKind::Step { formula, .. } if reach.is_in(formula)) {
            reach.terms.insert(&term.id);
        }
    }
    let sections = sheet.sections.iter();
    sections.map(|it| kind.sections.contains(&it.title.key) || reach.is_among(&it.blocks)).collect()
}

struct Reach<'s> {
    sheet: &'s Sheet,
    terms: HashSet<&'s str>,
}

impl Reach<'_> {
    fn is_in(&self, formula: NodeId) -> bool {
        self.sheet.operands(formula).iter().any(|term| self.terms.contains(term.id.as_str()))
    }

    fn is_among(&self, blocks: &[Block]) -> bool {
        blocks.iter().any(|block| match block {
            Block::Step(term) => self.terms.contains(self.sheet[*term].id.as_str()),
            Block::Check(place) => {
                self.sheet.checks()[*place].comparison.sides.iter().any(|side| self.is_in(*side))
            }
            Block::Cases(all) => all.cases.iter().any(|case| self.is_among(&case.blocks)),
            _ => false,
        })
    }
}
