//! Writing on a sheet what stands between the steps, and beside the verdict.

use super::term::input_id;
use super::{Block, Case, Cases, Caveat, Fact, FactValue, Figure, Phrase, Scope, Table};
use crate::diagnostic::Diagnostic;
use crate::project::{Origin, Text};

impl Scope<'_> {
    pub fn heading(&self, title: &str) {
        self.push(Block::Heading(Phrase::new(title)));
    }

    pub fn note(&self, note: Phrase) {
        self.push(Block::Note(note));
    }

    /// Says for which word of the project file the last step's value holds.
    pub fn for_word(&self, kind: &str, word: Option<&str>) {
        let sheet = &mut *self.worksheet.sheet.borrow_mut();
        if let Some((step, word)) = sheet.terms.last().zip(word) {
            sheet.table_rows.insert(step.id.clone(), Phrase::new(format!("{kind}-{word}")));
        }
    }

    pub fn figure(&self, figure: Figure) {
        self.push(Block::Figure(figure));
    }

    pub fn table(&self, table: Table) {
        self.push(Block::Table(table));
    }

    pub fn compare(&self, cases: Vec<Case>, columns: &'static [&'static str]) {
        self.push(Block::Cases(Cases { cases, columns }));
    }

    pub fn curve(&self, name: &str, points: Vec<(f64, f64)>) {
        self.worksheet.sheet.borrow_mut().curves.push((self.id_of(name), points));
    }

    /// Gives a step other words than those of its name, where its id must stay as it is.
    pub fn describe(&self, name: &str, label: Phrase) {
        let sheet = &mut *self.worksheet.sheet.borrow_mut();
        if let Some(term) = sheet.term_ids.get(&self.id_of(name)) {
            sheet.terms[term.0].label = label;
        }
    }

    pub fn assume(&self, assumption: Phrase) {
        let assumptions = &mut self.worksheet.sheet.borrow_mut().assumptions;
        if !assumptions.contains(&assumption) {
            assumptions.push(assumption);
        }
    }

    /// A device or a measure without which the design is not sound, and that no figure proves.
    pub fn condition(&self, name: &str, wording: Phrase) {
        let condition = Caveat { clause: self.clause, ..Caveat::new(self.id_of(name), wording) };
        let conditions = &mut self.worksheet.sheet.borrow_mut().conditions;
        if conditions.iter().all(|known| known.id != condition.id) {
            conditions.push(condition);
        }
    }

    /// Something that this lift has, and that the dossier does not judge.
    pub fn not_covered(&self, name: &str, wording: Phrase) {
        let subject = Caveat::new(self.id_of(name), wording);
        self.worksheet.sheet.borrow_mut().not_covered.push(subject);
    }

    /// Warns whoever runs the program, and tells the dossier's reader the same: here, and in the summary.
    pub fn warn(&self, warning: Diagnostic, note: Phrase) {
        self.note(note.clone());
        let sheet = &mut *self.worksheet.sheet.borrow_mut();
        let subject = sheet.sections.last().map(|section| section.title.clone());
        sheet.findings.push(Caveat { subject, ..Caveat::new(self.id_of("finding"), note) });
        sheet.warnings.push(warning);
    }

    /// Lists a word of the project file among the input data, as the message `<kind>-<word>`.
    pub fn word(&self, origin: &Origin, kind: &str, word: &str) {
        self.fact(origin, FactValue::Word(Phrase::new(format!("{kind}-{word}"))));
    }

    /// Lists a name, such as a maker's type, among the input data.
    pub fn text(&self, text: &Option<Text>) {
        if let Some(text) = text {
            self.fact(&text.origin, FactValue::Text(text.clone()));
        }
    }

    fn fact(&self, origin: &Origin, value: FactValue) {
        let facts = &mut self.worksheet.sheet.borrow_mut().facts;
        if facts.iter().all(|fact| fact.origin.path != origin.path) {
            let (id, label) = (input_id(origin).to_owned(), Phrase::of_key(&origin.path));
            facts.push(Fact { id, label, value, origin: origin.clone() });
        }
    }

    pub(super) fn push(&self, block: Block) {
        self.with_blocks(|blocks| blocks.push(block));
    }

    pub(super) fn with_blocks<T>(&self, change: impl FnOnce(&mut Vec<Block>) -> T) -> T {
        let mut sheet = self.worksheet.sheet.borrow_mut();
        let section = sheet.sections.last_mut().expect("a scope is made by starting a section");
        change(&mut section.blocks)
    }
}
