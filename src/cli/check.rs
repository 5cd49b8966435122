//! The `check` command.

use std::path::PathBuf;

use super::{Exit, terminal};
use crate::calc::{self, ProjectVerdict};
use crate::diagnostic::Result;
use crate::project;

#[derive(clap::Args)]
pub struct Args {
    project: PathBuf,
    #[arg(long)]
    json: bool,
    #[arg(long)]
    strict: bool,
}

pub fn run(args: Args) -> Result<Exit> {
    let project = project::load(&args.project)?;
    let results = calc::calculate(&project)?;
    terminal::report(&project.warnings);
    terminal::report(&results.warnings);
    terminal::print_json(&results.to_json());
    let worst = if args.strict { ProjectVerdict::Pass } else { ProjectVerdict::Incomplete };
    Ok(if results.verdict() > worst { Exit::Failed } else { Exit::Fine })
}
