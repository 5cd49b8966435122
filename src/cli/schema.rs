//! The `schema` command.

use super::{Exit, terminal};
use crate::diagnostic::Result;
use crate::project;

/// Print the JSON Schema of the project file, with which an editor completes and explains keys
#[derive(clap::Args)]
#[command(after_help = "Example:\n  liftdossier schema > liftdossier.schema.json")]
pub struct Args {}

pub fn run(_: Args) -> Result<Exit> {
    terminal::print_json(&project::schema())?;
    Ok(Exit::Fine)
}
