//! The record of the tests on site: what is to be done, and the limits of what is measured.

use super::{Block, Clause, Expr, Phrase, Relation, Requirement, Scope};
use crate::project::OptionalQuantity;
use crate::units::Unit;

#[derive(Clone, Debug, Default)]
pub struct Record {
    /// The clause that asks for the tests as a whole.
    pub clause: Option<Clause>,
    pub tests: Vec<Test>,
}

#[derive(Clone, Debug)]
pub struct Test {
    pub id: &'static str,
    pub title: Phrase,
    /// How it is made, with its figures.
    pub procedure: Phrase,
    pub clause: Option<Clause>,
    pub readings: Vec<Reading>,
}

/// A figure that a test measures.
#[derive(Clone, Debug)]
pub struct Reading {
    /// Its key below the lift, which is also the id of the measured value.
    pub id: String,
    pub label: Phrase,
    pub unit: Unit,
    /// In SI; none where it could not be worked.
    pub limits: Vec<(Relation, Option<f64>)>,
    /// The ids of its checks. There are none until it is measured.
    pub checks: Vec<String>,
}

impl<'s> Scope<'s> {
    /// Starts the record, under the clause that this place cites.
    pub fn open_record(&self) {
        self.worksheet.sheet.borrow_mut().record.clause = self.clause;
    }

    pub fn test(&self, id: &'static str, procedure: Phrase) {
        let record = &mut self.worksheet.sheet.borrow_mut().record;
        let clause = self.clause.filter(|clause| record.clause != Some(*clause));
        let title = Phrase::new(format!("test-{id}"));
        record.tests.push(Test { id, title, procedure, clause, readings: Vec::new() });
    }

    /// Gives the last test a figure to measure, and judges it if the project states it.
    pub fn reading(&self, symbol: &str, key: &OptionalQuantity, limits: &[(Relation, Expr<'s>)]) {
        let (id, label) = (self.id_of(key.origin.name()), Phrase::of_key(&key.origin.path));
        let mut checks = Vec::new();
        if let Some(measured) = self.optional(symbol, key) {
            for &(relation, limit) in limits {
                let end = if relation.is_upper_limit() { "max" } else { "min" };
                let id = format!("{id}_{end}");
                let demand = demand(measured, relation, limit).formal();
                let check = demand.judge(id.clone(), label.clone(), Vec::new(), self.clause);
                let place = self.worksheet.sheet.borrow().checks.len();
                self.worksheet.sheet.borrow_mut().checks.push(check);
                self.push(Block::Check(place));
                checks.push(id);
            }
        }
        let limits = limits.iter().map(|(relation, limit)| (*relation, limit.value())).collect();
        let record = &mut self.worksheet.sheet.borrow_mut().record;
        let test = record.tests.last_mut().expect("a reading follows its test");
        test.readings.push(Reading { id, label, unit: key.unit, limits, checks });
    }

    /// The value and the limit of a check that has been made before, by its whole id.
    pub fn sides_of(&self, id: &str) -> Option<[Expr<'s>; 2]> {
        let sides = self.worksheet.sheet.borrow().check(id)?.comparison.sides;
        Some(sides.map(|node| Expr { worksheet: self.worksheet, node }))
    }
}

fn demand<'s>(value: Expr<'s>, relation: Relation, limit: Expr<'s>) -> Requirement<'s> {
    match relation {
        Relation::AtMost => value.at_most(limit),
        Relation::AtLeast => value.at_least(limit),
        Relation::Below => value.below(limit),
        Relation::Above => value.above(limit),
    }
}

impl Phrase {
    /// Fills a placeholder with a figure, or leaves a blank where it could not be worked.
    pub fn figure(self, name: &'static str, figure: Expr, unit: Unit) -> Self {
        match figure.value() {
            Some(si) => self.quantity(name, si, unit),
            None => self.name(name, "……"),
        }
    }
}
