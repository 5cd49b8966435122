//! The `suggest` command.

use std::path::PathBuf;

use serde_json::{Value, json};

use super::table::{self, columns, counted, heading, plain, styled};
use super::{Exit, terminal};
use crate::calc;
use crate::diagnostic::Result;
use crate::project;
use crate::report::changes::CheckChange;
use crate::revise::{Advice, Edit, Suggestion, suggest};
use crate::sheet::Verdict;

const AFTER_HELP: &str = "\
The project file is never changed.

Exit codes: 0 nothing fails, or a suggestion mends it all; 1 none does; 2 bad input.

Example:
  liftdossier suggest lift.yaml";

const IN_PARTS: &str = "A change in a file of parts reaches every project that uses the part; a key beside `from` does not.";

/// A check that passed is worth a line if a suggestion brings it this close to its limit.
const CLOSE: f64 = 0.95;

/// Find the smallest changes that make a failing design pass
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Args {
    /// The project file
    project: PathBuf,
    /// Print the suggestions as JSON
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> Result<Exit> {
    let project = project::load(&args.project)?;
    let results = calc::calculate(&project)?;
    terminal::report(&[project.warnings.as_slice(), &results.warnings].concat());
    let advice = suggest(&project, &results)?;
    if args.json {
        terminal::print_json(&json!({
            "format": 1,
            "verdict": results.verdict().word(),
            "failing": advice.failing,
            "suggestions": advice.suggestions.iter().map(suggestion_json).collect::<Vec<_>>(),
            "partial": advice.partial.as_ref().map(suggestion_json),
            "unmended": advice.unmended,
        }))?;
    } else {
        terminal::print_styled(&describe(&advice).join("\n\n"))?;
    }
    Ok(if advice.unmended.is_empty() { Exit::Fine } else { Exit::Failed })
}

fn suggestion_json(suggestion: &Suggestion) -> Value {
    json!({
        "changes": suggestion.edits,
        "verdict": suggestion.verdict,
        "checks": notable(suggestion).collect::<Vec<_>>(),
        "cautions": suggestion.cautions,
    })
}

/// The checks that a suggestion mends, and those that it brings close to their limit.
fn notable(suggestion: &Suggestion) -> impl Iterator<Item = &CheckChange> {
    suggestion.checks.iter().filter(|check| {
        let [old, new] = [&check.old, &check.new].map(|side| side.as_ref()?.utilisation);
        let has_failed = check.old.as_ref().is_some_and(|old| old.verdict == Verdict::Fail.word());
        has_failed || new > old && new > Some(CLOSE)
    })
}

/// The cases of one set of rails fail together, and the one that ends highest stands for them.
fn worth_a_line(suggestion: &Suggestion) -> Vec<&CheckChange> {
    let after = |check: &CheckChange| check.new.as_ref().and_then(|new| new.utilisation);
    let rails = |check: &CheckChange| {
        let (lift, below) = check.id.split_once("/rails.")?;
        Some((lift.to_owned(), below.split('.').next()?.to_owned()))
    };
    let mut lines: Vec<&CheckChange> = Vec::new();
    for check in notable(suggestion) {
        match lines.iter_mut().find(|line| rails(line).is_some() && rails(line) == rails(check)) {
            Some(line) if after(check) > after(line) => *line = check,
            Some(_) => {}
            None => lines.push(check),
        }
    }
    lines
}

fn describe(advice: &Advice) -> Vec<String> {
    if advice.failing.is_empty() {
        return vec!["No check fails, so there is nothing to suggest.".into()];
    }
    let failing = format!("Failing now: {}.", counted(advice.failing.len(), "check"));
    if advice.unmended.is_empty() {
        let numbered = advice.suggestions.iter().zip(1..);
        let parts = numbered.map(|(it, number)| describe_one(&format!("Suggestion {number}"), it));
        let opening = format!("{failing} Each suggestion is enough alone; the smallest is first.");
        return [opening].into_iter().chain(parts).collect();
    }
    let unmended = columns(advice.unmended.iter().map(|id| vec![plain(id)]).collect(), &[]);
    let mut parts = vec![format!(
        "{failing} Found nothing that makes the design pass. No change that was tried mends:\n\
         {unmended}\n`liftdossier explain` shows what each depends on."
    )];
    parts.extend(advice.partial.iter().map(|it| describe_one("This mends the others", it)));
    parts
}

fn describe_one(title: &str, suggestion: &Suggestion) -> String {
    let row = |edit: &Edit| {
        let line = edit.line.map_or("add it".into(), |line| format!("line {line}"));
        let line = edit.file.iter().fold(line, |line, file| format!("{line} of {file}"));
        let old = edit.old.as_deref().unwrap_or("none");
        vec![plain(&edit.path), plain(old), plain("->"), plain(&edit.value), plain(line)]
    };
    let mut lines = vec![heading(title), columns(suggestion.edits.iter().map(row).collect(), &[])];
    let checks = table::changed_checks(worth_a_line(suggestion), false);
    lines.extend(checks.lines().map(|line| format!("    {line}")));
    let tied = suggestion.edits.iter().filter(|edit| edit.is_tied()).map(|edit| {
        let others = edit.tied_to.join(", ");
        format!(
            "An alias ties {} to {others}, which must not follow: write it out apart.",
            edit.path
        )
    });
    let in_parts = suggestion.edits.iter().any(|edit| edit.file.is_some()).then(|| IN_PARTS.into());
    let notes =
        tied.chain(in_parts).chain(suggestion.cautions.iter().map(|caution| (*caution).to_owned()));
    lines.extend(notes.map(|note| styled(plain(format!("  {note}")))));
    lines.join("\n")
}
