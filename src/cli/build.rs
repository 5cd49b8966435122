//! The `build` command.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use super::batch::{self, Batch, Outcome};
use super::builder::{Builder, Options, ending};
use super::{Exit, terminal};
use crate::calc::{self, ProjectVerdict};
use crate::diagnostic::{Diagnostic, Diagnostics, Result};
use crate::{pipeline, project};

const AFTER_HELP: &str = "\
Example:
  liftdossier build lift.yaml --lang pl,en
  liftdossier build lift.yaml --since approved/lift-pl.pdf
  liftdossier build projects --out dossiers";

/// Compile the dossier, as <file stem>-<language>.pdf
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Args {
    /// Project files, folders of them, or patterns such as `2026-*.yaml`
    #[arg(required = true, value_name = "PROJECT")]
    projects: Vec<PathBuf>,
    #[command(flatten)]
    options: Options,
}

pub fn run(args: Args) -> Result<Exit> {
    let Some(batch) = Batch::of(&args.projects)? else {
        return one(&Builder::new(args.options)?, &args.projects[0]);
    };
    if args.options.since.is_some() && batch.paths.len() > 1 {
        let error = Diagnostic::error("`--since` names the earlier revision of one project");
        return Err(error.hint("build each of these projects on its own").into());
    }
    let builder = Builder::new(args.options)?;
    refuse_clashes(&builder, &batch.paths)?;
    let rows = batch.run(|path| in_batch(&builder, path), |_, _| Ok(()))?;
    terminal::print_styled(&batch::table(&rows))?;
    Ok(batch::exit(&rows, ProjectVerdict::Incomplete))
}

fn one(builder: &Builder, path: &Path) -> Result<Exit> {
    let project = project::load(path)?;
    let results = calc::calculate(&project)?;
    let dossiers = builder.render(path, &project, &results)?;
    terminal::report(&dossiers.warnings);
    let (verdict, exit) = ending(results.verdict(), "on every page");
    for (output, pdf) in &dossiers.files {
        builder.write(output, pdf)?;
        terminal::print(&format!("wrote {} ({verdict})", output.display()))?;
    }
    if let Some(note) = dossiers.note {
        terminal::print(&format!("with the {note}"))?;
    }
    Ok(exit)
}

fn in_batch(builder: &Builder, path: &Path) -> Result<Outcome<()>> {
    let project = project::load(path)?;
    let results = calc::calculate(&project)?;
    let dossiers = builder.render(path, &project, &results);
    pipeline::trim_caches();
    let dossiers = dossiers?;
    dossiers.files.iter().try_for_each(|(output, pdf)| builder.write(output, pdf))?;
    let written = dossiers.files.iter().map(|(output, _)| output.display().to_string());
    let remark = written.chain(dossiers.note).collect::<Vec<_>>().join(", ");
    Ok(Outcome { verdict: results.verdict(), remark, warnings: dossiers.warnings, rest: () })
}

/// Names are compared without case, since Windows and macOS would write both to one file.
fn refuse_clashes(builder: &Builder, paths: &[PathBuf]) -> Result<()> {
    let folded = |name: &std::ffi::OsStr| name.to_string_lossy().to_lowercase();
    let stem = |path: &Path| folded(path.file_stem().unwrap_or_default());
    let mut namesakes: HashMap<String, usize> = HashMap::new();
    paths.iter().for_each(|path| *namesakes.entry(stem(path)).or_default() += 1);

    let (mut writers, mut errors) = (HashMap::new(), Vec::new());
    for path in paths.iter().filter(|path| namesakes[&stem(path)] > 1) {
        // A project that cannot be read writes nothing, and is reported in its turn.
        let outputs = project::load(path).and_then(|project| builder.outputs(path, &project));
        for (_, output) in outputs.unwrap_or_default() {
            let first = *writers.entry(folded(output.as_os_str())).or_insert(path);
            if first != path {
                let [first, second, output] = [first, path, &output].map(|it| it.display());
                let error =
                    Diagnostic::error(format!("{first} and {second} would both write {output}"));
                errors.push(error.hint("nothing was written; rename one, or build them apart"));
            }
        }
    }
    if errors.is_empty() { Ok(()) } else { Err(Diagnostics(errors)) }
}
