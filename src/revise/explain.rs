//! Finding a value or a check by its id, and following it down to the inputs.

use std::collections::HashSet;

use crate::calc::Results;
use crate::diagnostic::{Diagnostic, Result, did_you_mean, shortened};
use crate::sheet::{Check, Fact, Sheet, Term, TermKind};

/// Something that has an id.
#[derive(Clone, Copy)]
pub enum Subject<'r> {
    Check(&'r Sheet, &'r Check),
    Term(&'r Sheet, &'r Term),
    Fact(&'r Sheet, &'r Fact),
}

impl<'r> Subject<'r> {
    fn parts(self) -> (&'r Sheet, &'r str) {
        match self {
            Self::Check(sheet, check) => (sheet, &check.id),
            Self::Term(sheet, term) => (sheet, &term.id),
            Self::Fact(sheet, fact) => (sheet, &fact.id),
        }
    }

    /// Without the lift's id.
    pub fn id(self) -> &'r str {
        self.parts().1
    }

    pub fn whole_id(self) -> String {
        format!("{}/{}", self.parts().0.id, self.id())
    }

    fn key_path(self) -> Option<&'r str> {
        match self {
            Self::Check(..) => None,
            Self::Term(_, term) => term.origin().map(|origin| &*origin.path),
            Self::Fact(_, fact) => Some(&fact.origin.path),
        }
    }

    fn operands(self, results: &'r Results) -> Vec<Self> {
        let (sheet, nodes) = match self {
            Self::Check(sheet, check) => (sheet, check.comparison.sides.to_vec()),
            Self::Term(sheet, Term { kind: TermKind::Step { formula, .. }, .. }) => {
                (sheet, vec![*formula])
            }
            Self::Term(_, Term { kind: TermKind::Imported(id), .. }) => {
                let is_source = |it: &Self| matches!(it, Self::Term(..)) && it.whole_id() == *id;
                return all(results).filter(is_source).collect();
            }
            _ => return Vec::new(),
        };
        let terms = nodes.into_iter().flat_map(|node| sheet.operands(node));
        terms.map(|term| Self::Term(sheet, term)).collect()
    }
}

fn all(results: &Results) -> impl Iterator<Item = Subject<'_>> {
    results.sheets().flat_map(|sheet| {
        let checks = sheet.checks().iter().map(|check| Subject::Check(sheet, check));
        let terms = sheet.terms().iter().map(|term| Subject::Term(sheet, term));
        checks.chain(terms).chain(sheet.facts.iter().map(|fact| Subject::Fact(sheet, fact)))
    })
}

type Matcher<'m> = dyn Fn(&str, Subject) -> bool + 'm;

/// What an id stands for or, if it is only a part of some, all of those. Never empty.
///
/// A check and its value may share an id; the check then stands for both.
pub fn subjects<'r>(results: &'r Results, typed: &str) -> Result<Vec<Subject<'r>>> {
    let mut seen = HashSet::new();
    let known: Vec<_> = all(results).map(|subject| (subject.whole_id(), subject)).collect();
    let typed = typed.trim();
    let folded = typed.to_lowercase();
    let ways: [&Matcher; 3] = [
        &|id, subject| id == typed || subject.key_path() == Some(typed),
        &|id, subject| id.to_lowercase() == folded || subject.id() == folded,
        &|id, _| id.to_lowercase().contains(&folded),
    ];
    for is_meant in ways {
        let meant = known.iter().filter(|(id, it)| is_meant(id, *it) && seen.insert(id));
        let meant: Vec<_> = meant.map(|(_, subject)| *subject).collect();
        if !meant.is_empty() {
            return Ok(meant);
        }
    }
    let ids = known.iter().map(|(id, it)| if typed.contains('/') { id.as_str() } else { it.id() });
    let hint = did_you_mean(typed, ids)
        .unwrap_or_else(|| "a part of an id, such as `rails`, lists all that have it".into());
    let message = format!("no value or check has the id `{}`", shortened(typed));
    Err(Diagnostic::error(message).hint(hint).into())
}

/// A subject with all that it draws on.
pub struct Derivation<'r> {
    pub subject: Subject<'r>,
    pub operands: Vec<Derivation<'r>>,
    /// Whether its operands are left out because they stand further up.
    pub is_repeated: bool,
}

impl<'r> Derivation<'r> {
    /// Goes no more than `depth` levels down.
    pub fn of(subject: Subject<'r>, results: &'r Results, depth: usize) -> Self {
        Self::follow(subject, results, depth, &mut HashSet::new())
    }

    fn follow(
        subject: Subject<'r>,
        results: &'r Results,
        depth: usize,
        followed: &mut HashSet<String>,
    ) -> Self {
        let mut operands = if depth == 0 { Vec::new() } else { subject.operands(results) };
        let is_step = matches!(subject, Subject::Term(..)) && !operands.is_empty();
        let is_repeated = is_step && !followed.insert(subject.whole_id());
        let mut listed = HashSet::new();
        operands.retain(|operand| !is_repeated && listed.insert(operand.id()));
        let follow = |operand| Self::follow(operand, results, depth - 1, followed);
        Self { subject, operands: operands.into_iter().map(follow).collect(), is_repeated }
    }
}
