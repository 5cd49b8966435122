//! The `extract` command.

use std::path::PathBuf;

use super::{Exit, terminal};
use crate::archive::{self, VERSION};
use crate::diagnostic::{Diagnostic, Result};

/// Writes out the sources that a dossier was built from.
#[derive(clap::Args)]
#[command(after_help = "Example:\n  liftdossier extract lift-pl.pdf --out sources")]
pub struct Args {
    /// The dossier.
    pdf: PathBuf,
    /// The folder to write into. No file in it is overwritten.
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
}

pub fn run(args: Args) -> Result<Exit> {
    let stored = archive::open(&archive::read(&args.pdf)?)?;
    let written = stored.extract(&args.out)?;
    for path in &written {
        terminal::print(&format!("wrote {}", path.display()))?;
    }
    let project = written[0].display().to_string();
    let is_plain = |letter: char| letter.is_alphanumeric() || "/\\._-:".contains(letter);
    let project = if project.chars().all(is_plain) { project } else { format!("\"{project}\"") };
    terminal::print(&format!(
        "To build the same dossier again:\n  liftdossier build {project} --lang {}",
        stored.language
    ))?;
    if stored.version != VERSION {
        let built_by = &stored.version;
        let warning = format!("the dossier was built by version {built_by}, and this is {VERSION}");
        let hint = format!("only version {built_by} builds it again byte for byte");
        terminal::report(&[Diagnostic::warning(warning).hint(hint)]);
    }
    Ok(Exit::Fine)
}
