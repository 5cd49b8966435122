//! Taking checks off a finished sheet, with the lines that only led to them.

use std::collections::{BTreeSet, HashSet};
use std::ops::Range;

use super::{Block, Check, NodeId, Phrase, Sheet, TermId, TermKind};

/// How far a sheet has been written.
#[derive(Clone, Copy, Debug)]
pub struct Mark {
    pub checks: usize,
    pub(super) terms: usize,
    pub(super) sections: usize,
    pub(super) assumptions: usize,
}

impl Sheet {
    /// The title of the section in which a check stands.
    pub fn subject_of(&self, check: &Check) -> Option<&Phrase> {
        let has_it = |blocks: &[Block]| self.checks_in(blocks).iter().any(|it| it.id == check.id);
        self.sections.iter().find(|section| has_it(&section.blocks)).map(|section| &section.title)
    }

    /// Removes some checks, by their places. Every value stays in the results, but what served
    /// only those checks is no longer printed; nor is a stretch that is left with no check at all.
    pub fn withdraw(&mut self, checks: &BTreeSet<usize>, stretches: &[Range<Mark>]) {
        let is_emptied = |stretch: &&Range<Mark>| {
            (stretch.start.checks..stretch.end.checks).all(|check| checks.contains(&check))
        };
        let emptied: Vec<_> = stretches.iter().filter(is_emptied).collect();
        let is_within = |index: usize, of: fn(&Mark) -> usize| {
            emptied.iter().any(|stretch| (of(&stretch.start)..of(&stretch.end)).contains(&index))
        };
        let of_stretches = (0..self.terms.len()).filter(|&term| is_within(term, |it| it.terms));
        let idle = self.serving_only(checks, of_stretches.collect());
        idle.iter().for_each(|&term| self.terms[term].is_idle = true);

        let mut sections = std::mem::take(&mut self.sections);
        let mut places = 0..;
        sections.retain_mut(|section| {
            let is_emptied = places.next().is_some_and(|at| is_within(at, |it| it.sections));
            let has_lost = prune(&mut section.blocks, checks, &idle);
            !(is_emptied || has_lost && !self.has_results(&section.blocks))
        });
        self.sections = sections;
        let mut places = 0..;
        self.assumptions
            .retain(|_| places.next().is_some_and(|at| !is_within(at, |it| it.assumptions)));
        let mut places = 0..;
        self.checks.retain(|_| places.next().is_some_and(|at| !checks.contains(&at)));
    }

    /// The terms that nothing needs but these checks and these terms.
    fn serving_only(&self, checks: &BTreeSet<usize>, terms: Vec<usize>) -> HashSet<usize> {
        let operands = |is_withdrawn: bool| {
            let all = self.checks.iter().enumerate();
            let own = all.filter(move |(place, _)| checks.contains(place) == is_withdrawn);
            own.flat_map(|(_, check)| check.comparison.sides).flat_map(|side| self.terms_of(side))
        };
        // A step of another section is there for its own sake.
        let mut beside = HashSet::new();
        for section in &self.sections {
            let (mut steps, mut has_one) = (Vec::new(), false);
            visit(&section.blocks, &mut |block| match block {
                Block::Step(term) => steps.push(term.0),
                Block::Check(place) => has_one |= checks.contains(place),
                _ => {}
            });
            beside.extend(steps.into_iter().filter(|_| has_one));
        }
        let mut doubtful = self.drawn_on(operands(true).collect());
        doubtful.retain(|term| beside.contains(term) || self.terms[*term].origin().is_some());
        doubtful.extend(terms);
        let is_sure = |term: &usize| !doubtful.contains(term);
        let sure = (0..self.terms.len()).filter(is_sure).chain(operands(false));
        &doubtful - &self.drawn_on(sure.collect())
    }

    /// Some terms with all that they draw on.
    fn drawn_on(&self, mut pending: Vec<usize>) -> HashSet<usize> {
        let mut found = HashSet::new();
        while let Some(term) = pending.pop() {
            if let (true, TermKind::Step { formula, .. }) =
                (found.insert(term), &self.terms[term].kind)
            {
                pending.extend(self.terms_of(*formula));
            }
        }
        found
    }

    fn terms_of(&self, node: NodeId) -> impl Iterator<Item = usize> + use<> {
        self.tree.terms_in(node).into_iter().map(|TermId(term)| term)
    }

    fn has_results(&self, blocks: &[Block]) -> bool {
        let mut has_any = false;
        visit(blocks, &mut |block| match block {
            Block::Step(term) => has_any |= self[*term].value().is_some(),
            Block::Check(_) | Block::Table(_) => has_any = true,
            _ => {}
        });
        has_any
    }
}

fn visit(blocks: &[Block], see: &mut impl FnMut(&Block)) {
    for block in blocks {
        match block {
            Block::Cases(cases) => cases.cases.iter().for_each(|case| visit(&case.blocks, see)),
            block => see(block),
        }
    }
}

/// Drops the withdrawn checks and the idle steps, and says whether there was such a check.
fn prune(blocks: &mut Vec<Block>, checks: &BTreeSet<usize>, idle: &HashSet<usize>) -> bool {
    let mut has_lost = false;
    blocks.retain_mut(|block| match block {
        Block::Step(term) => !idle.contains(&term.0),
        Block::Check(place) if checks.contains(place) => {
            has_lost = true;
            false
        }
        Block::Check(place) => {
            *place -= checks.range(..*place).count();
            true
        }
        Block::Cases(cases) => {
            for case in &mut cases.cases {
                has_lost |= prune(&mut case.blocks, checks, idle);
            }
            true
        }
        _ => true,
    });
    has_lost
}
