//! What `verify` says of a dossier's figures.

use serde_json::Value;

use crate::archive::{Difference, Figures, VERSION, Verification};
use crate::cli::table::counted;

const SHOWS: &str = "\
This shows that the stored results follow from the embedded project. It does not show that
the project describes the real lift, that the method suits it, or that the pages print these
results: for the last, extract the sources and build them again.";

/// More additions than this are only counted.
const MOST_NAMED: usize = 8;

pub fn describe(figures: &Figures, found: &Verification) -> Vec<String> {
    let opening = format!("Worked again by liftdossier {VERSION}");
    let mut lines = Vec::new();
    if !figures.differences.is_empty() {
        lines.push(format!("{opening}, these differ:"));
        lines.extend(figures.differences.iter().map(line));
    } else {
        let but =
            if figures.corrections.is_empty() { "" } else { ", but for the corrections below" };
        lines.push(format!("{opening}: all {} values and checks agree{but}.", figures.compared));
        lines.extend(SHOWS.lines().map(str::to_owned));
    }
    for corrected in &figures.corrections {
        let it = corrected.correction;
        lines.extend([
            String::new(),
            format!("Corrected in {} ({}): {}", it.version, it.name, it.why),
        ]);
        let all = &corrected.differences;
        let is_implied = |it: &&Difference| {
            it.key == "utilisation"
                && all.iter().any(|other| other.id == it.id && other.key != it.key)
        };
        lines.extend(all.iter().filter(|it| !is_implied(it)).map(line));
    }
    match figures.added.len() {
        0 => {}
        1..=MOST_NAMED => {
            lines.push(format!("This version also works out: {}.", figures.added.join(", ")))
        }
        count => lines.push(format!(
            "This version also works out {}; --json lists them.",
            counted(count, "further figure")
        )),
    }
    if !figures.new_conditions.is_empty() {
        let ids = figures.new_conditions.join(", ");
        lines.push(format!("This version names conditions that the dossier does not: {ids}."));
    }
    if found.dossier.as_ref().is_some_and(|dossier| dossier.verdict != figures.verdict) {
        lines.extend([
            String::new(),
            format!("Verdict of this version's checks: {}.", figures.verdict),
        ]);
    }
    for failure in &figures.now_failing {
        let clause = failure.clause.as_ref().map(|it| format!(" ({it})")).unwrap_or_default();
        let why = failure.correction.map_or("The dossier does not hold this result.", |it| &it.why);
        lines.push(format!("  {} now fails{clause}. {why}", failure.id));
    }
    let signatures = &found.signatures;
    if !figures.now_failing.is_empty()
        && !signatures.is_empty()
        && signatures.iter().all(|it| it.intact && it.problems.is_empty())
    {
        lines.push(
            "The signatures are intact. Extract the sources and run `check` to see the figures."
                .into(),
        );
    }
    lines
}

fn line(it: &Difference) -> String {
    let show = |figure: &Value| match figure {
        Value::Null => "none".to_owned(),
        Value::String(text) => text.clone(),
        other => other.to_string(),
    };
    format!("  {} {}: stored {}, now {}", it.id, it.key, show(&it.stored), show(&it.recalculated))
}
