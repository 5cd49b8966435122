//! The tests before service: their loads, speeds and limits, and the values measured against them.

mod drive;
mod hydraulic;
mod operation;
mod stopping;

use super::Job;
use crate::diagnostic::Diagnostic;
use crate::project::{Lift, Project};
use crate::sheet::{Phrase, Scope, Sheet};

pub fn work(job: &Job) {
    let sheet = job.worksheet.section("tests", "section-tests");
    let sheet = sheet.citing(job.edition.cite("6.3", "D.2"));
    sheet.open_record();
    let test_load = match job.lift.is_hydraulic() {
        true => {
            hydraulic::work(&sheet, job);
            None
        }
        false => Some(drive::work(&sheet, job)),
    };
    stopping::work(&sheet, job, test_load);
    operation::work(&sheet, job);
}

/// A measured value that no test of this lift takes, or one that two lifts share, must not go unseen.
pub fn warnings(project: &Project, lift: &Lift, sheet: &Sheet) -> Vec<Diagnostic> {
    let (tests, mut warnings) = (&lift.tests, Vec::new());
    let start = format!("{}.", tests.origin.path);
    let origins = project.inputs.iter().map(|input| &input.origin);
    for origin in origins.filter(|origin| origin.is_written() && origin.path.starts_with(&start)) {
        let name = &origin.path[start.len()..];
        let is_number = !name.starts_with("date") && !name.starts_with("tested_by");
        if is_number && sheet.term(&format!("tests.{name}")).is_none() {
            let message = format!("`{name}` has no effect on this lift: it has no such test");
            warnings.push(origin.warning(message).hint("remove it, or check the keys beside it"));
        }
    }
    let mut earlier = project.document.lifts.iter().take_while(|other| *other.id != *lift.id);
    let is_source = |other: &&Lift| other.tests.origin.place == tests.origin.place;
    if let Some(source) = earlier.find(is_source).filter(|_| tests.origin.is_written()) {
        let message =
            format!("`{}` repeats the values that were measured on `{}`", *lift.id, *source.id);
        let hint = "give each lift its own `tests`, or `tests: {}` until it has been tested";
        warnings.push(tests.origin.warning(message).hint(hint));
    }
    warnings
}

/// EN 81-20 gives a test a clause of its own, where the old editions have one annex for all.
fn citing<'s>(sheet: &Scope<'s>, job: &Job, number: &'static str) -> Scope<'s> {
    sheet.citing(job.edition.cite(number, "D.2"))
}

fn how(name: &str) -> Phrase {
    Phrase::new(format!("procedure-{name}"))
}
