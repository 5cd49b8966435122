//! The answers of a survey to EN 81-80, held against the lift's own checks.

use super::fits;
use crate::project::hazards::{Hazard, Priority, hazards};
use crate::project::{Answer, Lift, Survey, SurveyItem};
use crate::sheet::{Caveat, Check, Phrase, Sheet, Verdict};

/// What the survey says of one hazard.
pub struct Entry<'a> {
    pub hazard: &'static Hazard,
    pub item: Option<&'a SurveyItem>,
    pub answer: Answer,
    pub objection: Option<Objection<'a>>,
}

/// Why an answer cannot be right.
#[derive(Clone, Copy)]
pub enum Objection<'a> {
    /// The hazard is denied, but this check fails or is a deviation.
    Unmet(&'a Check),
    /// It is said not to apply, but the lift has what it comes from.
    Applies,
    /// It is said to remain, but the checks that settle it pass.
    Met,
}

impl Entry<'_> {
    /// The answer, unless it denies a hazard against the calculations.
    pub fn accepted(&self) -> Option<Answer> {
        Some(self.answer).filter(|answer| self.objection.is_none() || *answer == Answer::Open)
    }
}

impl Objection<'_> {
    pub fn wording(self, sheet: &Sheet) -> Phrase {
        match self {
            Self::Unmet(check) => Phrase::new("survey-unmet")
                .words("topic", sheet.subject_of(check).unwrap_or(&check.label).clone())
                .words("check", check.label.clone()),
            Self::Applies => Phrase::new("survey-applies"),
            Self::Met => Phrase::new("survey-met"),
        }
    }
}

/// One for every hazard of the table.
pub fn entries<'a>(survey: &'a Survey, sheet: &'a Sheet) -> Vec<Entry<'a>> {
    let entry = |hazard: &'static Hazard| {
        let item = survey.items.iter().find(|item| *item.number == hazard.number);
        let answer = item.map_or(Answer::NotSurveyed, |item| *item.answer);
        Entry { hazard, item, answer, objection: objection(hazard, answer, sheet) }
    };
    hazards().iter().map(entry).collect()
}

/// The checks are of the lift as it will be, so a remedy must meet them too.
fn objection<'a>(hazard: &Hazard, answer: Answer, sheet: &'a Sheet) -> Option<Objection<'a>> {
    let is_among = |patterns: &[String], id: &str| patterns.iter().any(|own| fits(own, id));
    let checks = || sheet.checks().iter().filter(|check| is_among(&hazard.checks, &check.id));
    let unmet = checks().find(|check| matches!(check.verdict, Verdict::Fail | Verdict::Deviation));
    match answer {
        Answer::NotSurveyed => None,
        Answer::Fine | Answer::Remedied => unmet.map(Objection::Unmet),
        Answer::NotApplicable => unmet.map(Objection::Unmet).or_else(|| {
            let conditions = sheet.conditions.iter().map(|condition| &condition.id);
            let mut ids = sheet.checks().iter().map(|check| &check.id).chain(conditions);
            ids.any(|id| is_among(&hazard.arises_with, id)).then_some(Objection::Applies)
        }),
        Answer::Open => {
            let worst = checks().map(|check| check.verdict).max();
            (hazard.is_settled && worst == Some(Verdict::Pass)).then_some(Objection::Met)
        }
    }
}

/// Warns of each contradiction, and puts it and the gravest hazards that remain into the summary,
/// which no dossier can leave out.
pub fn report(sheet: &mut Sheet, lift: &Lift) {
    let Some(survey) = lift.modernisation.as_ref().and_then(|work| work.survey.as_ref()) else {
        return;
    };
    let (mut findings, mut warnings, mut grave) = (Vec::new(), Vec::new(), Vec::new());
    for Entry { hazard, item, answer, objection } in entries(survey, sheet) {
        let (number, word) = (hazard.number.as_str(), answer.word());
        if answer == Answer::Open && hazard.priority == Priority::High {
            grave.push(number);
        }
        let Some((item, objection)) = item.zip(objection) else { continue };
        let wording = Phrase::new("survey-contradiction")
            .name("number", number)
            .words("hazard", Phrase::new(hazard.message()))
            .words("answer", Phrase::new(format!("answer-{word}")))
            .words("objection", objection.wording(sheet));
        findings.push(Caveat::new(format!("survey.{number}"), wording));
        let but = match objection {
            Objection::Unmet(check) => format!("the check `{}` is not met", check.id),
            Objection::Applies => "this lift has what the item is about".into(),
            Objection::Met => "the checks that settle it pass".into(),
        };
        let warning = item.answer.origin.warning(format!("item {number} is `{word}`, but {but}"));
        warnings.push(warning.hint("correct the answer, or the lift's data"));
    }
    if !grave.is_empty() {
        let wording = Phrase::new("survey-grave").name("numbers", &grave.join("; "));
        findings.push(Caveat::new("survey.open", wording));
    }
    sheet.findings.extend(findings);
    sheet.warnings.extend(warnings);
}
