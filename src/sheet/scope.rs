//! Writing on a sheet: inputs, steps and checks.

use std::cell::RefCell;
use std::collections::HashMap;
use std::sync::Arc;

use super::term::input_id;
use super::tree::{Node, Tree, Value};
use super::{
    Block, Case, Clause, Expr, Gap, Mark, Phrase, Requirement, Section, Sheet, Term, TermId,
    TermKind,
};
use crate::project::{OptionalQuantity, Origin, Quantity, Source};
use crate::units::{Dimension, Unit};

/// A sheet while it is being written.
pub struct Worksheet {
    pub(super) sheet: RefCell<Sheet>,
}

impl Worksheet {
    pub fn new(id: &str) -> Self {
        // Room for a usual lift. Growing step by step would touch several times the memory.
        let sheet = Sheet {
            id: id.to_owned(),
            tree: Tree::with_capacity(10_000),
            terms: Vec::with_capacity(1500),
            term_ids: HashMap::with_capacity(1500),
            checks: Vec::with_capacity(600),
            ..Sheet::default()
        };
        Self { sheet: RefCell::new(sheet) }
    }

    /// Starts a section. Its id, such as `rails.car`, leads the ids within it; the first name in
    /// that id is its topic, which leads the names of their descriptions: `rails-omega`.
    pub fn section(&self, id: &str, title: &str) -> Scope<'_> {
        let section = Section { title: Phrase::new(title), blocks: Vec::new() };
        self.sheet.borrow_mut().sections.push(section);
        let topic = id.split('.').next().unwrap_or(id).to_owned();
        Scope { worksheet: self, id: id.to_owned(), topic, context: Vec::new(), clause: None }
    }

    pub fn mark(&self) -> Mark {
        let sheet = self.sheet.borrow();
        Mark {
            checks: sheet.checks.len(),
            terms: sheet.terms.len(),
            sections: sheet.sections.len(),
            assumptions: sheet.assumptions.len(),
        }
    }

    pub fn finish(self) -> Sheet {
        self.sheet.into_inner()
    }
}

/// A number from the project file, which may be absent.
pub trait Input {
    fn parts(&self) -> (Option<f64>, Unit, &Origin);
}

impl Input for Quantity {
    fn parts(&self) -> (Option<f64>, Unit, &Origin) {
        (Some(self.si), self.unit, &self.origin)
    }
}

impl Input for OptionalQuantity {
    fn parts(&self) -> (Option<f64>, Unit, &Origin) {
        (self.si, self.unit, &self.origin)
    }
}

/// A place on a worksheet: it gives what is written there its id, its description and its clause.
#[derive(Clone)]
pub struct Scope<'s> {
    pub(super) worksheet: &'s Worksheet,
    id: String,
    topic: String,
    context: Vec<Phrase>,
    pub(super) clause: Option<Clause>,
}

/// Values.
impl<'s> Scope<'s> {
    pub fn constant(&self, number: f64, unit: Unit) -> Expr<'s> {
        self.worksheet.constant(number, unit)
    }

    pub fn pi(&self) -> Expr<'s> {
        let value = Value { si: std::f64::consts::PI, dimension: Dimension::NONE };
        self.worksheet.leaf(Node::Pi, Ok(value))
    }

    /// Stands for a value that needs a key which the project file does not give.
    pub fn lacking(&self, path: impl Into<Arc<str>>) -> Expr<'s> {
        self.worksheet.leaf(Node::Void, Err(Gap::Missing([path.into()].into())))
    }

    /// A number from the project file. Once read, it keeps its first symbol.
    pub fn input(&self, symbol: &str, input: &impl Input) -> Expr<'s> {
        let (si, unit, origin) = input.parts();
        let known = self.worksheet.sheet.borrow().term_ids.get(input_id(origin)).copied();
        self.refer(known.unwrap_or_else(|| {
            self.add(Term {
                id: input_id(origin).to_owned(),
                label: Phrase::of_key(&origin.path),
                symbol: symbol.to_owned(),
                unit,
                outcome: si.ok_or_else(|| Gap::Missing([origin.path.clone()].into())),
                kind: TermKind::Input(origin.clone()),
                is_idle: false,
            })
        }))
    }

    /// A number from the project file that plays no part where it is absent.
    pub fn optional(&self, symbol: &str, input: &impl Input) -> Option<Expr<'s>> {
        (input.parts().2.source != Source::Absent).then(|| self.input(symbol, input))
    }

    /// Names a formula's result, and prints it as a row.
    pub fn step(&self, name: &str, symbol: &str, unit: Unit, formula: Expr<'s>) -> Expr<'s> {
        let outcome = formula.outcome().and_then(|value| match value.dimension == unit.dimension {
            true => Ok(value.si),
            false => Err(Gap::unlike_dimensions()),
        });
        let term = self.add(Term {
            id: self.id_of(name),
            label: self.label(name),
            symbol: symbol.to_owned(),
            unit,
            outcome,
            kind: TermKind::Step { formula: formula.node, clause: self.clause },
            is_idle: false,
        });
        self.push(Block::Step(term));
        self.refer(term)
    }

    /// A step that has been worked before, by its whole id.
    pub fn recall(&self, id: &str) -> Option<Expr<'s>> {
        let known = self.worksheet.sheet.borrow().term_ids.get(id).copied();
        known.map(|term| self.refer(term))
    }

    /// A term of another sheet, which has at least been tried.
    pub fn import(&self, name: &str, symbol: &str, sheet: &Sheet, id: &str) -> Expr<'s> {
        let Some(term) = sheet.term(id) else { return self.lacking(id) };
        self.refer(self.add(Term {
            id: self.id_of(name),
            symbol: symbol.to_owned(),
            kind: TermKind::Imported(format!("{}/{id}", sheet.id)),
            is_idle: false,
            ..term.clone()
        }))
    }

    pub fn check(&self, name: &str, requirement: Requirement<'s>) {
        let check = requirement.judge(
            self.id_of(name),
            self.label(name),
            self.context.clone(),
            self.clause,
        );
        let index = self.worksheet.sheet.borrow().checks.len();
        self.worksheet.sheet.borrow_mut().checks.push(check);
        self.push(Block::Check(index));
    }

    fn add(&self, term: Term) -> TermId {
        let mut sheet = self.worksheet.sheet.borrow_mut();
        let id = TermId(sheet.terms.len());
        sheet.term_ids.insert(term.id.clone(), id);
        sheet.terms.push(term);
        id
    }

    fn refer(&self, id: TermId) -> Expr<'s> {
        let outcome = {
            let term = &self.worksheet.sheet.borrow()[id];
            term.outcome.clone().map(|si| Value { si, dimension: term.unit.dimension })
        };
        self.worksheet.leaf(Node::Term(id), outcome)
    }

    pub(super) fn id_of(&self, name: &str) -> String {
        if self.id.is_empty() { name.to_owned() } else { format!("{}.{name}", self.id) }
    }

    fn label(&self, name: &str) -> Phrase {
        Phrase::new(format!("{}-{}", self.topic, name.replace('.', "-")))
    }
}

/// Places within this one.
impl<'s> Scope<'s> {
    /// The same place, citing a clause, or none for what no standard demands.
    pub fn citing(&self, clause: impl Into<Option<Clause>>) -> Self {
        Self { clause: clause.into(), ..self.clone() }
    }

    /// The same place, with its ids led by something else than its topic.
    pub fn with_id(&self, id: &str) -> Self {
        Self { id: id.to_owned(), ..self.clone() }
    }

    pub fn within(&self, name: &str) -> Self {
        self.with_id(&self.id_of(name))
    }

    /// A part under a heading of its own, which its checks carry with them.
    pub fn part(&self, name: &str, title: Phrase) -> Self {
        self.push(Block::Heading(title.clone()));
        self.titled(name, title)
    }

    /// Works one of several like cases, for [`Self::compare`].
    pub fn case(&self, name: &str, title: Phrase, work: impl FnOnce(&Self)) -> Case {
        let scope = self.titled(name, title.clone());
        let (blocks, ()) = self.set_apart(|| work(&scope));
        Case { id: scope.id, title, blocks }
    }

    /// The same where there is but one, whose ids need no name of its own.
    pub fn only_case(&self, title: Phrase, work: impl FnOnce(&Self)) -> Case {
        let (blocks, ()) = self.set_apart(|| work(self));
        Case { id: self.id.clone(), title, blocks }
    }

    /// Works steps that are reported, but would only clutter the page.
    pub fn unprinted<T>(&self, work: impl FnOnce() -> T) -> T {
        self.set_apart(work).1
    }

    /// The value that some steps would give, which leave no trace in the results.
    pub fn trial(&self, work: impl FnOnce(&Self) -> Expr<'s>) -> Option<f64> {
        let (terms, facts) = {
            let sheet = self.worksheet.sheet.borrow();
            (sheet.terms.len(), sheet.facts.len())
        };
        let value = self.unprinted(|| work(&self.within("trial"))).value();
        let sheet = &mut *self.worksheet.sheet.borrow_mut();
        for term in sheet.terms.split_off(terms) {
            sheet.term_ids.remove(&term.id);
        }
        sheet.facts.truncate(facts);
        value
    }

    fn titled(&self, name: &str, title: Phrase) -> Self {
        let mut scope = self.within(name);
        scope.context.push(title);
        scope
    }

    fn set_apart<T>(&self, work: impl FnOnce() -> T) -> (Vec<Block>, T) {
        let start = self.with_blocks(|blocks| blocks.len());
        let result = work();
        (self.with_blocks(|blocks| blocks.split_off(start)), result)
    }
}
