//! A section's blocks as the rows that the template sets.

use serde::Serialize;

use super::breaking::{COLUMN, equation};
use super::brevity::{Worked, telling};
use super::components::missing_data;
use super::math::{Math, TypstMath};
use super::naming;
use super::tables::{self, Table};
use crate::project::Lift;
use crate::report::Context;
use crate::report::drawing::figure;
use crate::report::typst::Code;
use crate::sheet::{Block, Cases, Check, Notation, Phrase, Sheet, Term, Verdict, governing};

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Row {
    Heading {
        title: String,
    },
    /// Names the case that is worked below it.
    Case {
        title: String,
    },
    Step {
        description: String,
        formula: Code,
        clause: Option<String>,
        /// Whether its check follows, and must stay on its page.
        is_checked: bool,
    },
    Check(CheckRow),
    /// All that is not assessed under one heading.
    Unassessed {
        checks: String,
        remedy: String,
        changed: bool,
    },
    Note {
        text: String,
    },
    Figure {
        figure: Code,
    },
    Table(Table),
}

#[derive(Serialize)]
pub struct CheckRow {
    description: String,
    clause: Option<String>,
    /// None where a reason stands in its place.
    condition: Option<Code>,
    utilisation: Option<String>,
    verdict: &'static str,
    remarks: Vec<String>,
    changed: bool,
}

/// Sets the blocks of one sheet. `lift` is none for the traffic.
pub struct Setter<'a> {
    pub cx: &'a Context<'a>,
    pub sheet: &'a Sheet,
    pub lift: Option<&'a Lift>,
}

impl Setter<'_> {
    pub fn rows(&self, blocks: &[Block]) -> Vec<Row> {
        let (mut rows, mut worked) = (Vec::new(), Worked::default());
        for part in blocks.chunk_by(|_, next| !matches!(next, Block::Heading(_))) {
            let start = rows.len();
            self.add(&telling(self.sheet, part), &mut rows, &mut worked);
            rows.extend(self.unassessed(part));
            if matches!(rows[start..], [Row::Heading { .. }]) {
                rows.pop();
            }
        }
        rows
    }

    fn add(&self, blocks: &[&Block], rows: &mut Vec<Row>, worked: &mut Worked) {
        for (index, block) in blocks.iter().enumerate() {
            match block {
                Block::Heading(title) => rows.push(Row::Heading { title: self.say(title) }),
                Block::Note(note) => rows.push(Row::Note { text: self.say(note) }),
                Block::Step(term) => rows.extend(self.step(&self.sheet[*term])),
                Block::Check(check) => {
                    let check = &self.sheet.checks()[*check];
                    let follows_its_step = matches!(
                        (blocks[..index].last(), rows.last()),
                        (Some(Block::Step(term)), Some(Row::Step { .. }))
                            if self.sheet[*term].id == check.id && self.sheet[*term].value().is_some()
                    );
                    if check.verdict != Verdict::NotAssessed {
                        if let Some(
                            Row::Step { is_checked, .. } | Row::Table(Table { is_checked, .. }),
                        ) = rows.last_mut()
                        {
                            *is_checked = true;
                        }
                        rows.push(Row::Check(self.check(check, follows_its_step)));
                    }
                }
                Block::Figure(kind) => {
                    let draw = |lift| figure(*kind, lift, self.sheet, self.cx.words);
                    rows.extend(self.lift.and_then(draw).map(|figure| Row::Figure { figure }));
                }
                Block::Table(table) => rows.push(Row::Table(tables::plain(self.cx.words, table))),
                Block::Cases(cases) => self.cases(cases, rows, worked),
            }
        }
    }

    fn say(&self, phrase: &Phrase) -> String {
        naming::phrase(self.cx.words, phrase)
    }

    /// None if it could not be worked; the checks that it reaches say why.
    fn step(&self, term: &Term) -> Option<Row> {
        let (math, second) = (TypstMath(self.cx.words), self.sheet.rounded(term)?.beside());
        let mut line = self.sheet.line(term, &math);
        // The two units of a result stay on one line.
        line.result = line.result.map(|own| match second {
            Some(second) => Math::row(vec![own, Math::relation("="), math.number(second)]),
            None => own,
        });
        let parts = line.parts();
        Some(Row::Step {
            description: self.description(term),
            formula: self.cx.equation(equation(parts, COLUMN)),
            clause: term.clause().map(|clause| naming::clause(self.cx.words, clause)),
            is_checked: false,
        })
    }

    /// A value from a table says at which row it was read.
    fn description(&self, term: &Term) -> String {
        let (words, label) = (self.cx.words, self.say(&term.label));
        let pickers = self.sheet.picked_by(term).into_iter().filter_map(|picker| {
            let value = naming::quantity(words, self.sheet.rounded(picker)?);
            Some(format!("{} {value}", words.continued(&self.say(&picker.label))))
        });
        let basis = self.sheet.table_rows.get(&term.id).map(|word| self.say(word));
        let rows: Vec<_> = basis.into_iter().chain(pickers).collect();
        match rows.is_empty() {
            true => label,
            false => format!("{label} ({})", rows.join("; ")),
        }
    }

    fn check(&self, check: &Check, follows_its_step: bool) -> CheckRow {
        let words = self.cx.words;
        let mut remarks: Vec<String> =
            check.reason.iter().chain(&check.advice).map(|it| self.say(it)).collect();
        remarks.splice(..0, self.in_second_unit(check));
        if let Some(deviation) = &check.deviation {
            let reason = words.text(&deviation.reason);
            remarks.push(words.say_with("calculations-deviation", &[("reason", reason.into())]));
            remarks.extend(deviation.reference.iter().map(|reference| {
                words.say_with(
                    "calculations-reference",
                    &[("reference", words.text(reference).into())],
                )
            }));
        }
        let is_cited_above =
            follows_its_step && self.sheet.term(&check.id).and_then(Term::clause) == check.clause;
        CheckRow {
            description: if follows_its_step && !check.is_plain {
                words.say("calculations-condition")
            } else {
                self.say(&check.label)
            },
            clause: check
                .clause
                .filter(|_| !is_cited_above)
                .map(|clause| naming::clause(words, clause)),
            condition: self.condition(check).filter(|_| check.reason.is_none()),
            utilisation: naming::telling_utilisation(words, check),
            verdict: check.verdict.word(),
            remarks,
            changed: self.cx.has_changed(self.sheet, check),
        }
    }

    /// `σ = 27.6 MPa ≤ σ_perm = 233 MPa`, with the sign that is true.
    fn condition(&self, check: &Check) -> Option<Code> {
        let (math, comparison) = (TypstMath(self.cx.words), &check.comparison);
        let [value, limit] = self.sheet.rounded_sides(comparison);
        let side = |index: usize, number| {
            let name = self.sheet.side(comparison.sides[index], &math);
            let name = name.into_iter().flat_map(|name| [name, Math::relation("=")]);
            Math::row(name.chain([math.number(number)]).collect())
        };
        let sign = Math::relation(true_sign(check));
        Some(self.cx.equation(format!(
            "$ {} thick{}thick {} $",
            side(0, value?).code,
            sign.code,
            side(1, limit?).code
        )))
    }

    /// `46 bar ≤ 48.2 bar`, under a comparison of pressures.
    fn in_second_unit(&self, check: &Check) -> Option<String> {
        let sides = self.sheet.rounded_sides(&check.comparison);
        let [value, limit] =
            sides.map(|side| Some(naming::quantity(self.cx.words, side?.beside()?)));
        Some(format!("{} {} {}", value?, true_sign(check), limit?))
    }

    fn unassessed(&self, blocks: &[Block]) -> Option<Row> {
        let mut open = self.sheet.checks_in(blocks);
        open.retain(|check| check.verdict == Verdict::NotAssessed);
        let mut names = Vec::new();
        for name in open.iter().map(|check| self.say(&check.label)) {
            if !names.contains(&name) {
                names.push(name);
            }
        }
        let keys = missing_data(self.cx, &open);
        (!open.is_empty()).then(|| Row::Unassessed {
            checks: self.cx.words.run_of(&names),
            remedy: self.cx.words.say_with("calculations-missing", &[("keys", keys.into())]),
            changed: open.iter().any(|check| self.cx.has_changed(self.sheet, check)),
        })
    }

    /// All cases in a table; then the governing one worked, or the first where they have no checks.
    fn cases(&self, cases: &Cases, rows: &mut Vec<Row>, worked: &mut Worked) {
        let checks = |index: usize| self.sheet.checks_in(&cases.cases[index].blocks);
        let worst = governing((0..cases.cases.len()).flat_map(checks));
        let has_worst = |index: &usize| {
            checks(*index).iter().any(|check| Some(&check.id) == worst.map(|worst| &worst.id))
        };
        let Some(case) = cases.cases.get((0..cases.cases.len()).find(has_worst).unwrap_or(0))
        else {
            return;
        };

        let table = tables::of_cases(self.cx, self.sheet, cases);
        let mut blocks = telling(self.sheet, &case.blocks);
        let whole = blocks.len();
        if table.is_some() {
            worked.shorten(self.sheet, &mut blocks, cases.columns);
        }
        let mut lines = Vec::new();
        self.add(&blocks, &mut lines, worked);
        if lines.is_empty() {
            return;
        }
        let is_governing = worst.is_some_and(|check| check.verdict != Verdict::NotAssessed);
        let title = match (is_governing, blocks.len() < whole) {
            (_, true) => "calculations-shortened-case",
            (true, false) => "calculations-governing-case",
            (false, false) => "calculations-first-case",
        };
        let case = self.cx.words.continued(&self.say(&case.title));
        if cases.cases.len() > 1 || blocks.len() < whole {
            rows.extend(table.map(Row::Table));
            rows.push(Row::Case { title: self.cx.words.say_with(title, &[("case", case.into())]) });
        }
        rows.append(&mut lines);
    }
}

fn true_sign(check: &Check) -> &'static str {
    let relation = check.comparison.relation;
    if check.verdict == Verdict::Pass { relation } else { relation.opposite() }.sign()
}
