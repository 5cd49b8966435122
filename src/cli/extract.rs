//! The `extract` command.

use std::path::PathBuf;

use super::{Exit, terminal};
use crate::archive::{self, VERSION};
use crate::diagnostic::{Diagnostic, Result};

/// Write out the sources that a dossier was built from.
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
    let project = argument(&written[0].display().to_string(), "PROJECT");
    let language = argument(&stored.language, "LANG");
    terminal::print("To build the same dossier again:")?;
    terminal::print(&format!("  liftdossier build {project} --lang {language}"))?;
    if stored.version != VERSION {
        let built_by = &stored.version;
        let warning = format!("the dossier was built by version {built_by}, and this is {VERSION}");
        let hint = format!("only version {built_by} builds it again byte for byte");
        terminal::report(&[Diagnostic::warning(warning).hint(hint)]);
    }
    Ok(Exit::Fine)
}

/// Text from the dossier as an argument that is safe to paste into any shell, or else a stand-in.
fn argument(text: &str, stand_in: &str) -> String {
    let holds_only =
        |signs: &str| text.chars().all(|it| it.is_alphanumeric() || signs.contains(it));
    if holds_only("/\\._-:") {
        text.into()
    } else if holds_only("/\\._-: (),+") {
        format!("\"{text}\"")
    } else {
        stand_in.into()
    }
}

#[cfg(test)]
mod tests {
    use super::argument;

    #[test]
    fn a_name_never_becomes_a_command() {
        assert_eq!(argument("out/výtah.yaml", "?"), "out/výtah.yaml");
        assert_eq!(argument("lift (2).yaml", "?"), "\"lift (2).yaml\"");
        assert_eq!(argument("$(date).yaml", "?"), "?");
    }
}
