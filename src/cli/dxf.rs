//! The `dxf` command.

use std::path::PathBuf;

use super::builder::{Builder, ending};
use super::{Exit, terminal};
use crate::calc;
use crate::diagnostic::{Diagnostic, Result};
use crate::drawing::dxf::drawings;
use crate::{project, report};

const AFTER_HELP: &str = "\
Example:
  liftdossier dxf lift.yaml
  liftdossier dxf lift.yaml --lang de --out for-the-architect";

/// Write each lift's plans and sections for CAD, as <file stem>-<lift>-<language>.dxf
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Args {
    /// The project file
    project: PathBuf,
    /// Languages, such as `pl,de`, or `all` [default: the project's]
    #[arg(long, value_name = "LANGUAGES", value_delimiter = ',')]
    lang: Vec<String>,
    /// The folder to write to [default: the current one]
    #[arg(long, short, value_name = "DIR")]
    out: Option<PathBuf>,
}

pub fn run(Args { project: path, lang, out }: Args) -> Result<Exit> {
    let builder = Builder::without_baseline(lang, out)?;
    let project = project::load(&path)?;
    let (document, results) = (&project.document, calc::calculate(&project)?);
    if document.lifts.is_empty() {
        let error = Diagnostic::error(format!("{} has no lift to draw", path.display()));
        return Err(error.hint("describe one under `lifts:`").into());
    }

    let mut warnings = [project.warnings.as_slice(), &results.warnings].concat();
    let mut files = Vec::new();
    for (language, dossier) in builder.outputs(&path, &project)? {
        let words = report::words_of(document, language)?;
        for (lift, bytes) in document.lifts.iter().zip(drawings(document, &results, &words)?) {
            // An id holds only letters, digits, `-` and `_`, and no two differ only in case.
            let mut name = path.file_stem().unwrap_or_default().to_owned();
            name.push(format!("-{}-{language}.dxf", *lift.id));
            let output = dossier.with_file_name(name);
            builder.guard(&output, &path, &project)?;
            files.push((output, bytes));
        }
        warnings.extend(words.finish()?);
    }
    terminal::report(&warnings);

    let (verdict, exit) = ending(results.verdict(), "under every view");
    for (output, bytes) in &files {
        builder.write(output, bytes)?;
        terminal::print(&format!("wrote {} ({verdict})", output.display()))?;
    }
    Ok(exit)
}
