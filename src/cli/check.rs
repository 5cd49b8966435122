//! The `check` command.

use std::path::PathBuf;

use serde_json::json;

use super::{Exit, terminal, verdicts};
use crate::calc::{self, ProjectVerdict, Results};
use crate::diagnostic::{Diagnostics, Result};
use crate::project::{self, Language};
use crate::report::words::Words;

/// Work the calculations and print their verdicts
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  liftdossier check lift.yaml\n  liftdossier check lift.yaml --all --lang pl"
)]
pub struct Args {
    /// The project file
    project: PathBuf,
    /// Print every value and check as JSON
    #[arg(long)]
    json: bool,
    /// Also fail if anything is not assessed
    #[arg(long)]
    strict: bool,
    /// List every check with its id, not only each topic's governing one
    #[arg(long)]
    all: bool,
    /// The language of the table: pl, hu, cs, de or en
    #[arg(long, default_value = "en")]
    lang: String,
}

pub fn run(args: Args) -> Result<Exit> {
    let language = Language::parse(&args.lang)?;
    let worked = work(&args);
    if let (true, Err(diagnostics)) = (args.json, &worked) {
        terminal::print_json(&json!({"format": 1, "diagnostics": diagnostics.to_json()}))?;
    }
    let (results, warnings) = worked?;
    terminal::report(&warnings.0);

    if args.json {
        let mut json = results.to_json();
        json["diagnostics"] = warnings.to_json();
        terminal::print_json(&json)?;
    } else {
        let words = Words::new(language)?;
        let table = verdicts::table(&words, &results, args.all, &args.project);
        words.finish()?;
        terminal::print_styled(&table)?;
    }
    let worst = if args.strict { ProjectVerdict::Pass } else { ProjectVerdict::Incomplete };
    Ok(if results.verdict() > worst { Exit::Failed } else { Exit::Fine })
}

fn work(args: &Args) -> Result<(Results, Diagnostics)> {
    let project = project::load(&args.project)?;
    let results = calc::calculate(&project)?;
    let warnings = [project.warnings.as_slice(), &results.warnings].concat();
    Ok((results, Diagnostics(warnings)))
}
