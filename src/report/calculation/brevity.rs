//! Which lines of a calculation would tell its reader nothing. They stay in the results.

use std::collections::HashSet;

use crate::sheet::{Block, Check, Plain, Sheet, Term, TermKind, Verdict, governing};
use crate::units::{MPA, N, N_M, Unit};

const LOADS: [Unit; 3] = [N, N_M, MPA];

/// The blocks without chains of zeros, and without lines that only repeat the one above.
pub fn telling<'b>(sheet: &Sheet, blocks: &'b [Block]) -> Vec<&'b Block> {
    let mut kept: Vec<&Block> = Vec::new();
    let mut rest = blocks;
    while let [block, later @ ..] = rest {
        rest = later;
        let Block::Step(term) = block else {
            kept.push(block);
            continue;
        };
        let term = &sheet[*term];
        let check = later.first().and_then(|next| check_of(sheet, next));
        let check = check.filter(|check| check.id == term.id);
        let above = kept.last().and_then(|last| check_of(sheet, last));
        let is_silent = match check {
            Some(check) => {
                let is_unstressed =
                    follows_from_zero(sheet, term) && check.comparison.relation.is_upper_limit();
                check.verdict == Verdict::Pass
                    && (is_unstressed || above.is_some_and(|it| repeats(sheet, term, check, it)))
            }
            None => follows_from_zero(sheet, term),
        };
        match is_silent {
            true => rest = &later[usize::from(check.is_some())..],
            false => kept.push(block),
        }
    }
    kept
}

fn check_of<'s>(sheet: &'s Sheet, block: &Block) -> Option<&'s Check> {
    if let Block::Check(index) = block { Some(&sheet.checks()[*index]) } else { None }
}

fn operands<'s>(sheet: &'s Sheet, term: &Term) -> Vec<&'s Term> {
    match term.kind {
        TermKind::Step { formula, .. } => sheet.operands(formula),
        _ => Vec::new(),
    }
}

/// Whether it is zero because a force, a moment or a stress above it is.
fn follows_from_zero(sheet: &Sheet, term: &Term) -> bool {
    let is_zero_load = |it: &&Term| {
        matches!(it.kind, TermKind::Step { .. })
            && it.value() == Some(0.0)
            && LOADS.iter().any(|unit| unit.dimension == it.unit.dimension)
    };
    term.value() == Some(0.0) && operands(sheet, term).iter().any(is_zero_load)
}

/// Whether it only gives the value just checked another name, and checks it against the same limit.
fn repeats(sheet: &Sheet, term: &Term, check: &Check, above: &Check) -> bool {
    sheet.restated(term).is_some_and(|other| other.id == above.id)
        && check.comparison.relation == above.comparison.relation
        && check.comparison.limit == above.comparison.limit
}

/// The formulas that a section has already worked in one of its cases.
#[derive(Default)]
pub struct Worked(HashSet<(String, String)>);

impl Worked {
    /// Leaves of a case the formulas that are new, the checks that govern or are not met, and all
    /// that leads to these. The other results must stand in the table, under `columns`.
    pub fn shorten(&mut self, sheet: &Sheet, blocks: &mut Vec<&Block>, columns: &[&str]) {
        let checks = || blocks.iter().filter_map(|block| check_of(sheet, block));
        let worst = governing(checks()).map(|check| check.id.as_str());
        let is_tabled =
            |id: &str| id.rsplit('.').next().is_some_and(|name| columns.contains(&name));
        let is_needed = |check: &Check| {
            Some(check.id.as_str()) == worst
                || check.verdict != Verdict::Pass
                || !is_tabled(&check.id)
        };
        if worst.is_none() {
            return;
        }
        let sides = checks().filter(|check| is_needed(check)).flat_map(|it| it.comparison.sides);
        let mut needed: HashSet<&str> =
            sides.flat_map(|side| sheet.operands(side)).map(|term| term.id.as_str()).collect();
        for block in blocks.iter().rev() {
            let Block::Step(term) = block else { continue };
            let term = &sheet[*term];
            let TermKind::Step { formula, .. } = term.kind else { continue };
            let symbols = sheet.side(formula, &Plain).unwrap_or_default();
            if self.0.insert((term.symbol.clone(), symbols)) || needed.contains(term.id.as_str()) {
                needed.insert(&term.id);
                needed.extend(operands(sheet, term).iter().map(|it| it.id.as_str()));
            }
        }
        blocks.retain(|block| match block {
            Block::Step(term) => needed.contains(sheet[*term].id.as_str()),
            Block::Check(index) => {
                let check = &sheet.checks()[*index];
                is_needed(check) || needed.contains(check.id.as_str())
            }
            _ => true,
        });
    }
}
