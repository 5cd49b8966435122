//! The survey to EN 81-80: what remains, what is remedied, and a form for what is not surveyed.

use serde::Serialize;

use super::rows::{Printed, Rows};
use crate::calc::survey::{Entry, entries};
use crate::project::hazards::Priority;
use crate::project::{Answer, Lift, Survey};
use crate::report::Context;
use crate::report::calculation::naming;
use crate::sheet::Sheet;
use crate::words::Words;
use crate::words::countries::customs;

/// The boxes of the form.
const CHOICES: [Answer; 4] = [Answer::Fine, Answer::NotApplicable, Answer::Remedied, Answer::Open];

#[derive(Serialize)]
pub struct Surveys<'a> {
    /// What the country's law makes of the priorities.
    national: Vec<String>,
    choices: [String; 4],
    lifts: Vec<LiftSurvey<'a>>,
}

#[derive(Serialize)]
struct LiftSurvey<'a> {
    id: String,
    particulars: Rows<'a>,
    /// Whether nothing is answered yet.
    is_blank: bool,
    /// The head, and a row for each priority.
    tally: Vec<Vec<String>>,
    /// The note of each says what speaks against its answer.
    contradicted: Vec<Line>,
    open: Vec<Line>,
    remedied: Vec<Line>,
    fine: Vec<Line>,
    not_applicable: Vec<Line>,
    /// What is not surveyed, under the titles of the table's parts.
    form: Vec<(String, Vec<Line>)>,
}

#[derive(Serialize)]
struct Line {
    number: &'static str,
    hazard: String,
    priority: String,
    is_high: bool,
    note: Option<String>,
}

pub fn view<'a>(cx: &Context<'a>) -> Option<Surveys<'a>> {
    let Context { document, words, results, .. } = *cx;
    let lifts = document.lifts.iter().zip(&results.lifts).filter_map(|(lift, sheet)| {
        Some(of_lift(cx, lift, sheet, lift.modernisation.as_ref()?.survey.as_ref()?))
    });
    let laws = customs(*document.project.country).laws_on(document.revision().1);
    let surveys = Surveys {
        national: laws.filter_map(|law| Some(words.say(law.survey.as_ref()?))).collect(),
        choices: CHOICES.map(|answer| words.word("answer", answer.word())),
        lifts: lifts.collect(),
    };
    Some(surveys).filter(|surveys| !surveys.lifts.is_empty())
}

fn of_lift<'a>(cx: &Context<'a>, lift: &Lift, sheet: &Sheet, survey: &Survey) -> LiftSurvey<'a> {
    let words = cx.words;
    let mut entries = entries(survey, sheet);
    let unanswered: Vec<_> = entries.iter().filter(|it| it.answer == Answer::NotSurveyed).collect();
    let is_blank = unanswered.len() == entries.len();
    let part = |part: &[&Entry]| {
        let title = words.say(&part[0].hazard.group_message());
        (title, part.iter().map(|entry| line(words, entry)).collect())
    };
    let form = unanswered.chunk_by(|a, b| a.hazard.group() == b.hazard.group()).map(part).collect();

    let with = |entries: &[Entry], answer| -> Vec<Line> {
        let own = entries.iter().filter(|entry| entry.accepted() == Some(answer));
        own.map(|entry| line(words, entry)).collect()
    };
    let [fine, not_applicable] = [Answer::Fine, Answer::NotApplicable].map(|it| with(&entries, it));
    entries.sort_by_key(|entry| entry.hazard.priority);
    let former = lift.modernisation.as_ref().map(|work| &work.before.serial_number);
    let serial_number = former.and_then(Option::as_ref).or(lift.description.serial_number.as_ref());
    LiftSurvey {
        id: lift.id.to_string(),
        particulars: Rows::new(words)
            .row("label-site", cx.document.project.site.as_ref().filter(|_| is_blank))
            .row("label-serial-number", serial_number)
            .row("survey-date", survey.date.as_ref().map(|date| words.date(**date)))
            .row("survey-by", &survey.by),
        is_blank,
        tally: tally(words, &entries),
        contradicted: entries.iter().filter_map(|it| contradicted(words, sheet, it)).collect(),
        open: with(&entries, Answer::Open),
        remedied: with(&entries, Answer::Remedied),
        fine,
        not_applicable,
        form,
    }
}

fn line(words: &Words, Entry { hazard, item, .. }: &Entry) -> Line {
    Line {
        number: &hazard.number,
        hazard: words.say(&hazard.message()),
        priority: words.say(hazard.priority.message()),
        is_high: hazard.priority == Priority::High,
        note: item.and_then(|item| item.note.printed(words)),
    }
}

fn contradicted(words: &Words, sheet: &Sheet, entry: &Entry) -> Option<Line> {
    let objection = naming::phrase(words, &entry.objection?.wording(sheet));
    let answer = words.word("answer", entry.answer.word());
    let placeholders = [("answer", answer.into()), ("objection", objection.into())];
    let line = line(words, entry);
    let own = line.note.as_ref().map(|note| format!("\n{note}")).unwrap_or_default();
    Some(Line { note: Some(words.say_with("survey-answered", &placeholders) + &own), ..line })
}

/// How many items of each priority have each answer. A contradicted denial counts on its own.
fn tally(words: &Words, entries: &[Entry]) -> Vec<Vec<String>> {
    let answers =
        [Answer::Open, Answer::NotSurveyed, Answer::Remedied, Answer::Fine, Answer::NotApplicable];
    let mut columns = answers.map(Some).to_vec();
    if entries.iter().any(|entry| entry.accepted().is_none()) {
        columns.insert(0, None);
    }
    let title = |column: &Option<Answer>| match column {
        Some(answer) => words.word("answer", answer.word()),
        None => words.say("answer-contradicted"),
    };
    let row = |priority: Priority| {
        let own = || entries.iter().filter(|entry| entry.hazard.priority == priority);
        let count = |column: &Option<Answer>| own().filter(|it| it.accepted() == *column).count();
        let counts = columns.iter().map(|column| count(column).to_string());
        [words.say(priority.message())].into_iter().chain(counts).collect()
    };
    let head = [words.say("survey-priority")].into_iter().chain(columns.iter().map(title));
    [head.collect()].into_iter().chain(Priority::ALL.map(row)).collect()
}
