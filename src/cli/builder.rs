//! From a project to its files on disk, as `build` and `watch` both make them.

use std::fs;
use std::path::{Path, PathBuf};

use rayon::prelude::*;

use super::Exit;
use crate::calc::{ProjectVerdict, Results};
use crate::diagnostic::{Diagnostic, Result};
use crate::project::{Language, Project};
use crate::revise::{Baseline, Snapshot};
use crate::{archive, files, pipeline, report};

#[derive(clap::Args)]
pub struct Options {
    /// Languages, such as `pl,de`, or `all` [default: the project's]
    #[arg(long, value_name = "LANGUAGES", value_delimiter = ',')]
    lang: Vec<String>,
    /// The folder to write to [default: the current one]
    #[arg(long, short, value_name = "DIR")]
    out: Option<PathBuf>,
    /// An earlier dossier or project file: adds a chapter on the changes, and change bars
    #[arg(long, value_name = "OLD")]
    pub since: Option<PathBuf>,
}

pub struct Builder {
    asked: Vec<Language>,
    folder: PathBuf,
    since: Option<(PathBuf, Snapshot)>,
}

/// A project's dossiers, ready to be written.
pub struct Dossiers {
    pub files: Vec<(PathBuf, Vec<u8>)>,
    /// The project's, the results' and the pages', each once.
    pub warnings: Vec<Diagnostic>,
    /// Tells of an earlier revision that the dossiers are compared with.
    pub note: Option<String>,
}

/// What is said of a written file, and how the command ends. `marked` is where a failure is shown.
pub fn ending(verdict: ProjectVerdict, marked: &str) -> (String, Exit) {
    match verdict {
        ProjectVerdict::Pass => ("pass".into(), Exit::Fine),
        ProjectVerdict::Incomplete => {
            ("incomplete; `check` names what is missing".into(), Exit::Fine)
        }
        ProjectVerdict::Fail => {
            (format!("FAIL, and marked so {marked}; `check` shows where"), Exit::Failed)
        }
    }
}

impl Builder {
    pub fn new(Options { lang, out, since }: Options) -> Result<Self> {
        let parse = |code: &String| match code.eq_ignore_ascii_case("all") {
            true => Ok(Language::all().collect()),
            false => Ok(vec![Language::parse(code)?]),
        };
        let asked = lang.iter().map(parse).collect::<Result<Vec<_>>>()?.concat();
        let since = since.map(|path| Snapshot::open(&path).map(|old| (path, old))).transpose()?;
        Ok(Self { asked, folder: out.unwrap_or_default(), since })
    }

    pub fn without_baseline(lang: Vec<String>, out: Option<PathBuf>) -> Result<Self> {
        Self::new(Options { lang, out, since: None })
    }

    /// The language and the path of each dossier of a project.
    pub fn outputs(&self, path: &Path, project: &Project) -> Result<Vec<(Language, PathBuf)>> {
        let mut languages = match self.asked.is_empty() {
            true => report::default_languages(&project.document)?,
            false => self.asked.clone(),
        };
        languages.sort();
        languages.dedup();
        let output = |language: Language| {
            let mut name = path.file_stem().unwrap_or_default().to_owned();
            name.push(format!("-{language}.pdf"));
            (language, self.folder.join(name))
        };
        Ok(languages.into_iter().map(output).collect())
    }

    pub fn render(&self, path: &Path, project: &Project, results: &Results) -> Result<Dossiers> {
        let outputs = self.outputs(path, project)?;
        outputs.iter().try_for_each(|(_, output)| self.guard(output, path, project))?;
        let mut found = [project.warnings.as_slice(), &results.warnings].concat();
        let baseline = self.baseline(path, project, &mut found)?;

        let render = |(language, _): &(Language, PathBuf)| match &baseline {
            Some(_) => pipeline::render_since(project, results, *language, baseline.as_ref()),
            None => pipeline::render(project, results, *language),
        };
        let dossiers: Vec<_> = outputs.par_iter().map(render).collect();
        let mut files = Vec::new();
        for ((_, output), dossier) in outputs.into_iter().zip(dossiers) {
            let dossier = dossier?;
            found.extend(dossier.warnings);
            files.push((output, dossier.pdf));
        }
        let mut warnings = Vec::new();
        for warning in found {
            if !warnings.contains(&warning) {
                warnings.push(warning);
            }
        }
        let note = baseline.map(|baseline| {
            let source = self.since.as_ref().map(|(old, _)| old.clone());
            let source = source.unwrap_or_else(|| Baseline::path_beside(path));
            format!("changes since revision {}, from {}", baseline.revision(), source.display())
        });
        Ok(Dossiers { files, warnings, note })
    }

    pub fn write(&self, output: &Path, bytes: &[u8]) -> Result<()> {
        fs::create_dir_all(&self.folder).map_err(|error| {
            Diagnostic::error(format!("cannot make the folder {}: {error}", self.folder.display()))
        })?;
        files::replace(output, bytes)
    }

    /// The revision that `--since` names or, without it, the one left beside the project by `extract`.
    fn baseline(
        &self,
        path: &Path,
        project: &Project,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Option<Baseline>> {
        if let Some((_, old)) = &self.since {
            let baseline = Baseline::new(old.clone(), project);
            warnings.extend(baseline.doubt());
            return Ok(Some(baseline));
        }
        let baseline = Baseline::beside(path, project)?;
        let staleness = baseline.as_ref().and_then(|baseline| baseline.staleness(project));
        let baseline = baseline.filter(|_| staleness.is_none());
        warnings.extend(staleness);
        Ok(baseline)
    }

    /// Refuses to write over what could not be made again: a signed dossier, or a source of this one.
    pub fn guard(&self, output: &Path, project_path: &Path, project: &Project) -> Result<()> {
        let Ok(existing) = output.canonicalize() else { return Ok(()) };
        let is_it = |path: &PathBuf| path.canonicalize().is_ok_and(|path| path == existing);
        let assets = project.assets.iter().map(|asset| project_path.with_file_name(&asset.path));
        let refusal = if assets.chain([project_path.to_owned()]).any(|source| is_it(&source)) {
            "is one of the project's own files"
        } else if fs::read(output).is_ok_and(|bytes| archive::is_signed(&bytes)) {
            "is signed"
        } else if self.since.as_ref().is_some_and(|(old, _)| is_it(old)) {
            "is the earlier revision"
        } else {
            return Ok(());
        };
        let error =
            Diagnostic::error(format!("{} {refusal}, and is not overwritten", output.display()));
        Err(error.hint("move it away, or build into another folder with `--out`").into())
    }
}
