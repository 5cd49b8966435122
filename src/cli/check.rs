//! The `check` command.

use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use super::batch::{self, Batch, Outcome};
use super::{Exit, terminal, verdicts};
use crate::calc::{self, ProjectVerdict, Results};
use crate::diagnostic::{Diagnostics, Result};
use crate::project::{self, Language};
use crate::report::calculation::caveats;
use crate::report::words::Words;
use crate::sheet::{Verdict, governing};

/// Work the calculations and print their verdicts
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  liftdossier check lift.yaml\n  liftdossier check lift.yaml --all --lang pl\n  liftdossier check projects --strict"
)]
pub struct Args {
    /// Project files, folders of them, or patterns such as `2026-*.yaml`
    #[arg(required = true, value_name = "PROJECT")]
    projects: Vec<PathBuf>,
    /// Print every value and check as JSON
    #[arg(long)]
    json: bool,
    /// Also fail if anything is not assessed
    #[arg(long)]
    strict: bool,
    /// List every check with its id, not only each topic's governing one
    #[arg(long)]
    all: bool,
    /// The language of the table and of the conditions: pl, hu, cs, de or en
    #[arg(long, default_value = "en")]
    lang: String,
}

pub fn run(args: Args) -> Result<Exit> {
    let language = Language::parse(&args.lang)?;
    let tolerated = if args.strict { ProjectVerdict::Pass } else { ProjectVerdict::Incomplete };
    let batch = Batch::of(&args.projects).or_else(|errors| refuse(&args, errors))?;
    if let Some(batch) = batch {
        let words = Words::new(language)?;
        let rows =
            if args.json { many_as_json(&batch, &words)? } else { many(&batch, &args, &words)? };
        return Ok(batch::exit(&rows, tolerated));
    }
    let path = &args.projects[0];
    let (outcome, words) = rayon::join(|| work(path), || Words::new(language));
    let (outcome, words) = (outcome.or_else(|errors| refuse(&args, errors))?, words?);
    terminal::report(&outcome.warnings);
    if args.json {
        terminal::print_json(&to_json(&outcome, &words))?;
    } else {
        print_table(&words, &outcome.rest, args.all, path)?;
    }
    Ok(if outcome.verdict > tolerated { Exit::Failed } else { Exit::Fine })
}

fn work(path: &Path) -> Result<Outcome<Results>> {
    let project = project::load(path)?;
    let results = calc::calculate(&project)?;
    let warnings = [project.warnings.as_slice(), &results.warnings].concat();
    Ok(Outcome { verdict: results.verdict(), remark: remark(&results), warnings, rest: results })
}

/// How many checks stand in the way of a pass, and which of them fails worst.
fn remark(results: &Results) -> String {
    let checks = || results.sheets().flat_map(|sheet| sheet.checks());
    let count = |verdict: Verdict| checks().filter(|check| check.verdict == verdict).count();
    match (results.verdict(), governing(checks())) {
        (ProjectVerdict::Fail, Some(worst)) => {
            format!("{} failing, {} the worst", count(Verdict::Fail), worst.id)
        }
        (ProjectVerdict::Incomplete, _) => format!("{} not assessed", count(Verdict::NotAssessed)),
        _ => String::new(),
    }
}

/// Passes the errors on, and with `--json` prints them first.
fn refuse<T>(args: &Args, errors: Diagnostics) -> Result<T> {
    if args.json {
        terminal::print_json(&json!({"format": 1, "diagnostics": errors.to_json()}))?;
    }
    Err(errors)
}

fn to_json(outcome: &Outcome<Results>, words: &Words) -> Value {
    let mut json = outcome.rest.to_json();
    for sheet in outcome.rest.sheets() {
        for (name, list) in [("conditions", &sheet.conditions), ("not_covered", &sheet.not_covered)]
        {
            for caveat in list {
                let text = caveats::alone(words, caveat).replace(['\u{a0}', '\u{202f}'], " ");
                json[name][format!("{}/{}", sheet.id, caveat.id)]["text"] = text.into();
            }
        }
    }
    json["diagnostics"] = Diagnostics(outcome.warnings.clone()).to_json();
    json
}

fn print_table(words: &Words, results: &Results, lists_all: bool, path: &Path) -> Result<()> {
    let table = verdicts::table(words, results, lists_all, path);
    words.finish()?;
    terminal::print_styled(&table)
}

/// One line a project, behind each one's whole table if all checks are asked for.
fn many(batch: &Batch, args: &Args, words: &Words) -> Result<Vec<batch::Row>> {
    let rows = batch.run(work, |path, outcome| {
        let Some(outcome) = outcome.ok().filter(|_| args.all) else { return Ok(()) };
        terminal::print(&path.display().to_string())?;
        print_table(words, &outcome.rest, true, path)?;
        terminal::print("")
    })?;
    terminal::print_styled(&batch::table(&rows))?;
    Ok(rows)
}

/// Printed project by project, so that no more than a few are ever held.
fn many_as_json(batch: &Batch, words: &Words) -> Result<Vec<batch::Row>> {
    terminal::print("{\"format\": 1, \"projects\": [")?;
    let rows = batch.run(work, |path, outcome| {
        let mut json = match outcome {
            Ok(outcome) => to_json(&outcome, words),
            Err(errors) => {
                json!({"format": 1, "verdict": batch::word(None), "diagnostics": errors.to_json()})
            }
        };
        json["path"] = path.display().to_string().into();
        let joint = if batch.paths.last().is_some_and(|last| last == path) { "" } else { "," };
        terminal::print_styled(&(terminal::ascii_json(&json) + joint))
    })?;
    terminal::print(&format!("], \"verdict\": \"{}\"}}", batch::word(batch::worst(&rows))))?;
    Ok(rows)
}
