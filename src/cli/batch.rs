//! Many projects in one run: finding them, working them on all cores, and the closing table.

use std::collections::{BTreeMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;
use std::{fs, thread};

use indicatif::ProgressBar;

use super::table::{self, columns, counted, plain};
use super::{Exit, patterns, terminal};
use crate::calc::ProjectVerdict;
use crate::diagnostic::{Diagnostic, Diagnostics, Result};
use crate::project::{Asset, files_of_parts, limits, read_limited};

pub struct Batch {
    /// In the order given, each file once.
    pub paths: Vec<PathBuf>,
}

/// What came of a project that could be worked.
pub struct Outcome<T> {
    pub verdict: ProjectVerdict,
    /// Stands beside the verdict in the table.
    pub remark: String,
    pub warnings: Vec<Diagnostic>,
    /// Handed on at once, and not kept.
    pub rest: T,
}

/// All that is kept of a project until the end.
pub struct Row {
    path: PathBuf,
    /// None for bad input.
    verdict: Option<ProjectVerdict>,
    remark: String,
}

impl Batch {
    /// None if the arguments are the name of one file.
    pub fn of(arguments: &[PathBuf]) -> Result<Option<Self>> {
        if patterns::is_one_file(arguments) {
            return Ok(None);
        }
        let found = arguments.iter().map(|argument| expand(argument));
        let mut paths = found.collect::<Result<Vec<_>>>()?.concat();
        let mut seen = HashSet::new();
        paths.retain(|path| seen.insert(path.canonicalize().unwrap_or_else(|_| path.clone())));
        Ok(Some(Self { paths: without_parts(paths) }))
    }

    /// Reports each project's errors and warnings, and passes it to `each`, in the batch's order.
    pub fn run<T: Send>(
        &self,
        work: impl Fn(&Path) -> Result<Outcome<T>> + Sync,
        mut each: impl FnMut(&Path, Result<Outcome<T>>) -> Result<()>,
    ) -> Result<Vec<Row>> {
        // It draws itself only in a terminal.
        let progress = ProgressBar::new(self.paths.len() as u64);
        let next = AtomicUsize::new(0);
        let workers = rayon::current_num_threads();
        thread::scope(|scope| {
            let (sender, receiver) = mpsc::sync_channel(workers);
            // Not Rayon's own threads: one that waits inside Typst would start on further projects,
            // and hold them all in memory at once.
            for sender in vec![sender; workers] {
                let (next, work) = (&next, &work);
                scope.spawn(move || {
                    let turns = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
                    let turns = turns.map_while(|index| Some((index, self.paths.get(index)?)));
                    turns.map(|(index, path)| (index, work(path))).all(|it| sender.send(it).is_ok())
                });
            }
            let (mut rows, mut early) = (Vec::new(), BTreeMap::new());
            for (index, outcome) in receiver {
                progress.inc(1);
                early.insert(index, outcome);
                while let Some(outcome) = early.remove(&rows.len()) {
                    let path = &self.paths[rows.len()];
                    progress.suspend(|| {
                        rows.push(Row::reported(path, &outcome));
                        each(path, outcome)
                    })?;
                }
            }
            progress.finish_and_clear();
            Ok(rows)
        })
    }
}

/// Leaves out each file that has no lifts, and from which another takes parts.
fn without_parts(mut paths: Vec<PathBuf>) -> Vec<PathBuf> {
    let lacks_lifts = |path: &PathBuf| {
        let bytes = read_limited(path, limits::PROJECT_BYTES).unwrap_or_default();
        let text = Asset { bytes: bytes.into(), ..Asset::default() }.text().unwrap_or_default();
        !text.lines().any(|line| line.starts_with("lifts") || line.starts_with("format"))
    };
    if paths.iter().any(lacks_lifts) {
        let named = paths.iter().flat_map(|path| files_of_parts(path));
        let named: HashSet<_> = named.filter_map(|path| path.canonicalize().ok()).collect();
        paths.retain(|path| {
            !(path.canonicalize().is_ok_and(|it| named.contains(&it)) && lacks_lifts(path))
        });
    }
    paths
}

fn expand(argument: &Path) -> Result<Vec<PathBuf>> {
    let nothing = |what: String| {
        Diagnostic::error(format!("{} {what}", argument.display()))
            .hint("name project files, or a folder that has some")
    };
    let mut paths: Vec<PathBuf> = if let Some(found) = patterns::matches(argument)? {
        found
    } else if argument.is_dir() {
        let entries = fs::read_dir(argument);
        let entries = entries.map_err(|error| nothing(format!("cannot be read: {error}")))?;
        entries.flatten().map(|entry| entry.path()).collect()
    } else {
        return Ok(vec![argument.to_owned()]);
    };
    paths.retain(|path| is_project_name(path) && !path.is_dir());
    paths.sort();
    if paths.is_empty() { Err(nothing("yields no YAML file".into()).into()) } else { Ok(paths) }
}

/// What a file holds is not looked at: a project that has been emptied must not drop out unseen.
fn is_project_name(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    !name.starts_with('.') && (name.ends_with(".yaml") || name.ends_with(".yml"))
}

impl Row {
    fn reported<T>(path: &Path, outcome: &Result<Outcome<T>>) -> Self {
        let (verdict, remark, diagnostics) = match outcome {
            Ok(it) => (Some(it.verdict), it.remark.clone(), &it.warnings),
            Err(Diagnostics(all)) => {
                let first = all.iter().find(|it| it.is_error()).map(|it| it.message.clone());
                (None, first.unwrap_or_default(), all)
            }
        };
        let named = |it: &Diagnostic| match it.places.is_empty() {
            true => {
                Diagnostic { message: format!("{}: {}", path.display(), it.message), ..it.clone() }
            }
            false => it.clone(),
        };
        terminal::report(&diagnostics.iter().map(named).collect::<Vec<_>>());
        Self { path: path.to_owned(), verdict, remark }
    }
}

/// A project's verdict as the JSON spells it; `error` for bad input.
pub fn word(verdict: Option<ProjectVerdict>) -> &'static str {
    verdict.map_or("error", ProjectVerdict::word)
}

/// The worst verdict; none if any input was bad.
pub fn worst(rows: &[Row]) -> Option<ProjectVerdict> {
    rows.iter().try_fold(ProjectVerdict::Pass, |worst, row| Some(worst.max(row.verdict?)))
}

pub fn exit(rows: &[Row], tolerated: ProjectVerdict) -> Exit {
    match worst(rows) {
        None => Exit::BadInput,
        Some(verdict) if verdict > tolerated => Exit::Failed,
        Some(_) => Exit::Fine,
    }
}

pub fn table(rows: &[Row]) -> String {
    let cells = |row: &Row| {
        let path = plain(row.path.display().to_string());
        vec![path, table::verdict(word(row.verdict)), plain(&row.remark)]
    };
    let kinds = [ProjectVerdict::Pass, ProjectVerdict::Incomplete, ProjectVerdict::Fail].map(Some);
    let tally = kinds.into_iter().chain([None]).filter_map(|kind| {
        let count = rows.iter().filter(|row| row.verdict == kind).count();
        (count > 0).then(|| format!("{count} {}", word(kind)))
    });
    let lines = columns(rows.iter().map(cells).collect(), &[]);
    format!(
        "{lines}\n\n{}: {}.",
        counted(rows.len(), "project"),
        tally.collect::<Vec<_>>().join(", ")
    )
}
