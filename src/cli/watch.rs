//! The `watch` command.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use serde_json::Value;

use super::builder::{Builder, Options};
use super::saves::Saves;
use super::table::{self, styled};
use super::{Exit, terminal};
use crate::diagnostic::Result;
use crate::project::{self, Project};
use crate::revise::{Baseline, changed_checks};
use crate::{calc, pipeline};

/// How long an editor may leave a file missing or half written while it saves.
const SAVING: Duration = Duration::from_millis(150);

/// Build the dossier again on each save, until Ctrl+C
#[derive(clap::Args)]
#[command(after_help = "Example:\n  liftdossier watch lift.yaml --lang pl")]
pub struct Args {
    /// The project file
    project: PathBuf,
    #[command(flatten)]
    options: Options,
}

pub fn run(args: Args) -> Result<Exit> {
    let (path, builder) = (args.project.as_path(), Builder::new(args.options)?);
    if !path.is_file() {
        project::load(path)?;
    }
    let mut saves = Saves::new(sources(path, None));
    let mut watch = Watch { path, builder, results: None };
    terminal::print(&format!("watching {}; Ctrl+C stops", path.display()))?;
    let mut unreadable = None;
    loop {
        let started = Instant::now();
        let loaded = project::load(path).or_else(|_| {
            std::thread::sleep(SAVING);
            project::load(path)
        });
        let earlier = std::mem::replace(&mut unreadable, loaded.as_ref().err().cloned());
        let built = loaded.and_then(|project| {
            saves.follow(sources(path, Some(&project)));
            watch.build(&project, started)
        });
        if let Some(errors) = built.err().filter(|errors| Some(errors) != earlier.as_ref()) {
            terminal::report(&errors.0);
            terminal::print("not built; any dossier on disk is out of date")?;
        }
        pipeline::trim_caches();
        // A project that cannot be read may be waiting for a file that is not yet being watched.
        saves.wait(unreadable.is_some());
    }
}

/// The files that a build reads, and the folder of templates, in which more may appear.
fn sources(path: &Path, project: Option<&Project>) -> Vec<PathBuf> {
    let drawn_on = project.into_iter().flat_map(|project| {
        let folder = project.document.dossier.templates.iter().map(|folder| &folder.path);
        project.assets.iter().map(|asset| &asset.path).chain(folder)
    });
    let own = [path.to_owned(), Baseline::path_beside(path)];
    own.into_iter().chain(drawn_on.map(|inner| path.with_file_name(inner))).collect()
}

struct Watch<'a> {
    path: &'a Path,
    builder: Builder,
    /// Those of the last dossier written.
    results: Option<Value>,
}

impl Watch<'_> {
    fn build(&mut self, project: &Project, started: Instant) -> Result<()> {
        let results = calc::calculate(project)?;
        let dossiers = self.builder.render(self.path, project, &results)?;
        dossiers.files.iter().try_for_each(|(output, pdf)| self.builder.write(output, pdf))?;
        let elapsed = started.elapsed().as_millis();
        terminal::report(&dossiers.warnings);

        let json = results.to_json();
        let changed =
            self.results.as_ref().map(|old| changed_checks(old, &json)).unwrap_or_default();
        let turned = changed.iter().filter(|check| check.has_turned() && !check.is_implied);
        let outputs = dossiers.files.iter().map(|(output, _)| output.display().to_string());
        let mut lines = vec![format!(
            "wrote {} ({}) in {elapsed} ms",
            styled(table::plain(outputs.collect::<Vec<_>>().join(", "))),
            styled(table::verdict(results.verdict().word())),
        )];
        let note = dossiers.note.filter(|_| self.results.is_none());
        lines.extend(note.map(|note| styled(table::plain(format!("with the {note}")))));
        lines.push(table::changed_checks(turned, true));
        self.results = Some(json);
        terminal::print_styled(&lines.join("\n"))
    }
}
