//! The `build` command.

use std::fs;
use std::path::{Path, PathBuf};

use rayon::prelude::*;

use super::{Exit, terminal};
use crate::calc::{self, ProjectVerdict};
use crate::diagnostic::{Diagnostic, Result};
use crate::project::{self, Language, Project};
use crate::{archive, files, pipeline, report};

/// Compiles the dossier: writes <DIR>/<file stem>-<language>.pdf
#[derive(clap::Args)]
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

pub fn run(args: Args) -> Result<Exit> {
    let asked = parse_languages(&args.lang)?;
    let project = project::load(&args.project)?;
    let results = calc::calculate(&project)?;
    let mut languages =
        if asked.is_empty() { report::default_languages(&project.document)? } else { asked };
    languages.sort();
    languages.dedup();

    let folder = args.out.unwrap_or_default();
    let paths: Vec<_> = languages.iter().map(|l| output_path(&args.project, &folder, *l)).collect();
    paths.iter().try_for_each(|path| guard(path, &args.project, &project))?;
    let render = |language: &Language| pipeline::render(&project, &results, *language);
    let dossiers: Vec<_> = languages.par_iter().map(render).collect();
    let dossiers = dossiers.into_iter().collect::<Result<Vec<_>>>()?;

    let mut warnings = Vec::new();
    let of_pages = dossiers.iter().flat_map(|dossier| &dossier.warnings);
    for warning in project.warnings.iter().chain(&results.warnings).chain(of_pages) {
        if !warnings.contains(warning) {
            warnings.push(warning.clone());
        }
    }
    terminal::report(&warnings);

    fs::create_dir_all(&folder).map_err(|error| {
        Diagnostic::error(format!("cannot make the folder {}: {error}", folder.display()))
    })?;
    let (verdict, exit) = match results.verdict() {
        ProjectVerdict::Pass => ("pass", Exit::Fine),
        ProjectVerdict::Incomplete => ("incomplete; `check` names what is missing", Exit::Fine),
        ProjectVerdict::Fail => {
            ("FAIL, and marked so on every page; `check` shows where", Exit::Failed)
        }
    };
    for (path, dossier) in paths.iter().zip(&dossiers) {
        files::replace(path, &dossier.pdf)?;
        terminal::print(&format!("wrote {} ({verdict})", path.display()))?;
    }
    Ok(exit)
}

fn parse_languages(typed: &[String]) -> Result<Vec<Language>> {
    let parse = |code: &String| match code.eq_ignore_ascii_case("all") {
        true => Ok(Language::all().collect()),
        false => Ok(vec![Language::parse(code)?]),
    };
    Ok(typed.iter().map(parse).collect::<Result<Vec<_>>>()?.concat())
}

fn output_path(project: &Path, folder: &Path, language: Language) -> PathBuf {
    let mut name = project.file_stem().unwrap_or_default().to_owned();
    name.push(format!("-{language}.pdf"));
    folder.join(name)
}

/// Refuses to write over what could not be made again: a signed dossier, or a source of this one.
fn guard(output: &Path, project_path: &Path, project: &Project) -> Result<()> {
    let Ok(existing) = output.canonicalize() else { return Ok(()) };
    let assets = project.assets.iter().map(|asset| project_path.with_file_name(&asset.path));
    let mut sources = assets.chain([project_path.to_owned()]);
    let refusal = if sources.any(|source| source.canonicalize().is_ok_and(|s| s == existing)) {
        "is one of the project's own files"
    } else if fs::read(output).is_ok_and(|bytes| archive::is_signed(&bytes)) {
        "is signed"
    } else {
        return Ok(());
    };
    let error =
        Diagnostic::error(format!("{} {refusal}, and is not overwritten", output.display()));
    Err(error.hint("move it away, or build into another folder with `--out`").into())
}
