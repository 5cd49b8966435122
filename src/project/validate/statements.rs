//! Rules on the survey of an existing lift, and on what the designer declares.

use super::{conflict, no_doubles};
use crate::diagnostic::{Diagnostic, shortened};
use crate::project::hazards::{hazard_groups, hazards};
use crate::project::{Document, Given, Statement, Survey};

pub fn validate(document: &Document, found: &mut Vec<Diagnostic>) {
    let surveys = document.lifts.iter().flat_map(|lift| &lift.modernisation);
    for survey in surveys.flat_map(|work| &work.survey) {
        items(survey, found);
        let (_, issued) = document.revision();
        found.extend(survey.date.iter().filter(|date| ***date > issued).map(|date| {
            let warning = date.origin.warning("the survey is dated after the dossier");
            warning.hint("check both dates")
        }));
    }
    let declared = |wanted| document.project.declares.iter().find(|own| ***own == wanted);
    let (at_hand, needless) = (Statement::HeritagePermit, Statement::NoHeritagePermitNeeded);
    if let Some((at_hand, needless)) = declared(at_hand).zip(declared(needless)) {
        let message = "`heritage_permit` and `no_heritage_permit_needed` are both given";
        found.push(conflict(&needless.origin, &at_hand.origin, message).hint("keep one"));
    }
}

fn items(survey: &Survey, found: &mut Vec<Diagnostic>) {
    let numbers = || survey.items.iter().map(|item| &item.number);
    let is_known = |number: &Given<String>| hazards().iter().any(|it| it.number == **number);
    found.extend(numbers().filter(|number| !is_known(number)).map(unknown));
    let named = numbers().map(|number| (number.as_str(), &number.origin));
    no_doubles("item", named, "keep one", found);
}

fn unknown(number: &Given<String>) -> Diagnostic {
    let group = number.split(['.', ',']).next().unwrap_or_default();
    let near = hazard_groups().find(|own| own[0].group() == group).unwrap_or(hazards());
    let (first, last) = (&near[0].number, &near[near.len() - 1].number);
    let error = number.origin.error(format!("EN 81-80 has no item `{}`", shortened(number)));
    error.hint(format!("the numbers run from `{first}` to `{last}`; `init --survey` lists them"))
}
