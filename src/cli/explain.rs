//! The `explain` command.

use std::path::PathBuf;

use anstyle::Style;

use super::table::{self, columns, plain, styled};
use super::{Exit, terminal};
use crate::calc;
use crate::diagnostic::Result;
use crate::project::{self, Language, Origin, Project, Source};
use crate::report::calculation::naming;
use crate::revise::{Derivation, Subject, subjects};
use crate::sheet::{Check, Clause, FactValue, Gap, Notation, Plain, Rounded, Sheet, Term};
use crate::words::{Words, with_second};

const AFTER_HELP: &str = "\
Example:
  liftdossier explain lift.yaml L1/traction.wrap_angle
  liftdossier explain lift.yaml rails.car";

/// A statement shorter than this shares its line with its remarks.
const SHORT: usize = 40;
const DIM: Style = Style::new().dimmed();

/// Show how a value or a check follows from the inputs
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Args {
    /// The project file
    project: PathBuf,
    /// The id of a value or a check. A part of one lists all that match
    id: String,
    /// Go no more than this many levels down [default: to the inputs]
    #[arg(long, value_name = "LEVELS")]
    depth: Option<usize>,
}

pub fn run(args: Args) -> Result<Exit> {
    let project = project::load(&args.project)?;
    let results = calc::calculate(&project)?;
    let words = Words::new(Language::ENGLISH)?;
    let text = match subjects(&results, &args.id)?[..] {
        [subject] => {
            let derivation = Derivation::of(subject, &results, args.depth.unwrap_or(usize::MAX));
            let mut lines = Vec::new();
            draw(&project, &words, &derivation, ["", ""], &mut lines);
            lines.join("\n")
        }
        ref matches => {
            let rows = matches.iter().map(|subject| listing(&words, *subject)).collect();
            format!("{} ids match; name one of them:\n{}", matches.len(), columns(rows, &[1]))
        }
    };
    words.finish()?;
    terminal::print_styled(&text.replace(['\u{a0}', '\u{202f}'], " "))?;
    Ok(Exit::Fine)
}

fn listing(words: &Words, subject: Subject) -> Vec<table::Cell> {
    let result = match subject {
        Subject::Check(_, check) => table::verdict(check.verdict.word()),
        Subject::Term(sheet, term) => {
            plain(sheet.rounded(term).map_or("none".into(), in_both_units))
        }
        Subject::Fact(..) => plain(""),
    };
    vec![plain(subject.whole_id()), result, plain(name(words, subject))]
}

fn name(words: &Words, subject: Subject) -> String {
    let label = match subject {
        Subject::Check(_, check) => return naming::full_check_name(words, check),
        Subject::Term(_, term) => &term.label,
        Subject::Fact(_, fact) => &fact.label,
    };
    // A step that no page prints has no name but its id.
    if words.has(&label.key) { naming::phrase(words, label) } else { String::new() }
}

/// `leads` stand before a derivation's first line, and before all its others.
fn draw(
    project: &Project,
    words: &Words,
    derivation: &Derivation,
    leads: [&str; 2],
    lines: &mut Vec<String>,
) {
    let Derivation { subject, operands, is_repeated } = derivation;
    let (statement, remarks) = match *subject {
        Subject::Check(sheet, check) => of_check(project, words, sheet, check),
        Subject::Term(sheet, term) => of_term(project, words, sheet, term, *is_repeated),
        Subject::Fact(_, fact) => {
            let value = match &fact.value {
                FactValue::Word(word) => naming::phrase(words, word),
                FactValue::Text(text) => text.first().to_owned(),
            };
            (styled(plain(value)), vec![source(project, &fact.origin)])
        }
    };
    let is_input = matches!(subject, Subject::Term(_, term) if term.origin().is_some());
    let id = (!is_input || leads[0].is_empty()).then(|| subject.whole_id());
    let about = [name(words, *subject)].into_iter().chain(id).chain(remarks);
    let about: Vec<_> = about.filter(|it| !it.is_empty()).collect();
    let about = styled((format!("[{}]", about.join("; ")), DIM));
    if operands.is_empty() && statement.len() < SHORT {
        lines.push(format!("{}{statement}  {about}", leads[0]));
    } else {
        lines.push(format!("{}{statement}", leads[0]));
        lines.push(format!("{}{}  {about}", leads[1], if operands.is_empty() { " " } else { "│" }));
    }
    for (index, operand) in operands.iter().enumerate() {
        let joints =
            if index + 1 == operands.len() { ["└─ ", "   "] } else { ["├─ ", "│  "] };
        let [first, others] = joints.map(|joint| format!("{}{joint}", leads[1]));
        draw(project, words, operand, [&first, &others], lines);
    }
}

fn of_check(
    project: &Project,
    words: &Words,
    sheet: &Sheet,
    check: &Check,
) -> (String, Vec<String>) {
    let comparison = &check.comparison;
    let sides = comparison.sides.into_iter().zip(sheet.rounded_sides(comparison));
    let sides = sides.map(|(side, rounded)| {
        let number = rounded.map_or("?".into(), in_both_units);
        sheet.side(side, &Plain).map_or(number.clone(), |formula| format!("{formula} = {number}"))
    });
    let demand = sides.collect::<Vec<_>>().join(&format!(" {} ", comparison.relation.sign()));
    let demand = if check.is_plain { naming::phrase(words, &check.label) } else { demand };
    let share = check.utilisation().map(|share| Plain.number(Rounded::utilisation(share)));
    let share = share.map(|share| format!(", utilisation {share}")).unwrap_or_default();
    let verdict = styled(table::verdict(check.verdict.word()));

    let mut remarks = Vec::from_iter(check.clause.as_ref().map(Clause::to_string));
    remarks.extend(
        check.reason.iter().chain(&check.advice).map(|reason| naming::phrase(words, reason)),
    );
    remarks
        .extend((!check.missing.is_empty()).then(|| format!("needs {}", check.missing.join(", "))));
    remarks.extend(
        check.deviation.iter().map(|it| format!("accepted: {}", source(project, &it.origin))),
    );
    (format!("{verdict}{share}; required: {demand}"), remarks)
}

fn of_term(
    project: &Project,
    words: &Words,
    sheet: &Sheet,
    term: &Term,
    is_repeated: bool,
) -> (String, Vec<String>) {
    let mut line = sheet.line(term, &Plain);
    line.result = Some(sheet.rounded(term).map_or("?".into(), in_both_units));
    if is_repeated {
        line.numbers = None;
        line.formula = line.formula.filter(|_| line.symbol.is_none());
        return (line.parts().join(" = "), vec!["see above".into()]);
    }
    let gap = match &term.outcome {
        Err(Gap::Missing(keys)) if term.origin().is_none() => {
            Some(format!("needs {}", keys.join(", ")))
        }
        Err(Gap::Fault(reason)) => Some(naming::phrase(words, reason)),
        _ => None,
    };
    let remarks = [
        term.origin().map(|origin| source(project, origin)),
        term.clause().map(|it| it.to_string()),
        gap,
    ];
    (line.parts().join(" = "), remarks.into_iter().flatten().collect())
}

fn in_both_units(figure: Rounded) -> String {
    with_second(Plain.number(figure), figure.beside().map(|second| Plain.number(second)))
}

fn source(project: &Project, origin: &Origin) -> String {
    let (path, line) = (&origin.path, origin.place.line());
    let file = project.other_file(&origin.place);
    let line = file.map_or(line.to_string(), |file| format!("{line} of {file}"));
    match origin.source {
        Source::File => format!("{path}, line {line}"),
        Source::Catalogue => format!("{path}, from the catalogue by line {line}"),
        Source::Default => format!("{path}, by default"),
        Source::Absent => format!("{path}, not given"),
    }
}
