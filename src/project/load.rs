//! From a file's bytes to a project, with all its errors in one run.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::parts::{Assembly, Shelf, assemble};
use super::read::{Files, Read, Reader, Slot, read_limited};
use super::rule::Rule;
use super::yaml::{self, Node};
use super::{Asset, Document, Origin, Project, limits, validate};
use crate::diagnostic::{Diagnostic, Diagnostics, Place, Result};

/// The newest version of the file format that this program reads.
const FORMAT: f64 = 2.0;

/// Reads a project file and the files that it names.
pub fn load(path: &Path) -> Result<Project> {
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
    let files = Files::on_disk(folder.unwrap_or(Path::new(".")));
    parse(&path.display().to_string(), read_project_file(path)?, files, &[])
}

/// A project file under its bare name.
pub fn read_project_file(path: &Path) -> Result<Asset> {
    let name = path.display().to_string();
    let bytes = read_limited(path, limits::PROJECT_BYTES).map_err(|error| match error.kind() {
        io::ErrorKind::NotFound => Diagnostic::error(format!("cannot find {name}"))
            .hint("check the path; `liftdossier init` writes a new project"),
        _ => Diagnostic::error(format!("cannot read {name}: {error}"))
            .hint("name the project's YAML file"),
    })?;
    let bare_name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
    Ok(Asset { path: bare_name, bytes: bytes.into() })
}

/// The files from which a project takes parts, as far as it can be read.
pub fn files_of_parts(project: &Path) -> Vec<PathBuf> {
    let file = read_project_file(project).unwrap_or_default();
    let Ok((tree, _)) = yaml::parse_file(&file.path, &file.bytes) else { return Vec::new() };
    let folder = project.with_file_name(".");
    let mut files = Files::on_disk(&folder);
    let mut shelf = Shelf::new(&mut files, &file.path, &[]);
    assemble(&tree, &Document::shape(), &mut shelf);
    shelf.opened.iter().map(|(file, _)| folder.join(&file.path)).collect()
}

/// Reads a project from files in memory. Their paths are relative to the project file, which is
/// among them under its bare name.
pub fn load_from(project_path: &str, files: &[Asset]) -> Result<Project> {
    let problem = match files.iter().find(|file| file.path == project_path) {
        Some(file) if file.bytes.len() <= limits::PROJECT_BYTES => {
            return parse(project_path, file.clone(), Files::in_memory(files), &[]);
        }
        Some(_) => {
            format!("is larger than the limit of {}", limits::megabytes(limits::PROJECT_BYTES))
        }
        None => "is not among the sources".into(),
    };
    Err(Diagnostic::error(format!("the project file {project_path} {problem}")).into())
}

impl Project {
    /// The project with some keys changed, each given by its path and its new value in YAML.
    ///
    /// An empty value removes the key, and the index after a list's last adds an item. Other uses
    /// of an alias stay as they are, and so does [`Project::file`].
    pub(crate) fn with_changes(
        &self,
        changes: &[(impl AsRef<str>, impl AsRef<str>)],
    ) -> Result<Self> {
        let mut tree = self.tree.clone();
        for (path, value) in changes {
            yaml::change(&mut tree, path.as_ref(), value.as_ref())?;
        }
        read(tree, self.file.clone(), Files::in_memory(&self.assets), Vec::new(), Vec::new())
    }
}

/// `drafts` are taken in place of the files of parts that have their paths.
pub(super) fn parse(
    name: &str,
    file: Asset,
    mut files: Files,
    drafts: &[Asset],
) -> Result<Project> {
    let (tree, mut diagnostics) = yaml::parse_file(name, &file.bytes)?;
    let mut shelf = Shelf::new(&mut files, name, drafts);
    let Assembly { tree, failures, .. } = assemble(&tree, &Document::shape(), &mut shelf);
    diagnostics.append(&mut shelf.diagnostics);
    read(tree, file, files, diagnostics, failures)
}

fn read(
    tree: Arc<Node>,
    file: Asset,
    files: Files,
    mut diagnostics: Vec<Diagnostic>,
    lacking_parts: Vec<(Origin, Diagnostic)>,
) -> Result<Project> {
    // A part that is lacking may be what holds the project's keys.
    if lacking_parts.iter().all(|(group, _)| !group.path.is_empty()) {
        check_format(&tree)?;
    }
    let mut reader = Reader::new(files);
    lacking_parts.into_iter().for_each(|(group, error)| reader.fail(&group, error));
    let document = Document::read(&mut reader, Slot::root(tree.clone()), &Rule::NONE);
    diagnostics.append(&mut reader.diagnostics);
    diagnostics.extend(
        validate::validate(&document).into_iter().filter(|finding| !reader.explains(finding)),
    );
    let diagnostics = in_order(diagnostics, &tree.place.file.name);
    if diagnostics.iter().any(Diagnostic::is_error) {
        return Err(Diagnostics(diagnostics));
    }
    Ok(Project {
        document,
        file,
        assets: reader.files.into_assets(),
        warnings: diagnostics,
        inputs: reader.inputs,
        tree,
    })
}

/// Stops at a file whose keys would all be reported in vain.
fn check_format(tree: &Node) -> Result<()> {
    let value = |key: &str| {
        tree.entries()
            .iter()
            .find(|entry| entry.key.eq_ignore_ascii_case(key))
            .map(|entry| &entry.value)
    };
    if ["format", "project", "lifts"].iter().all(|key| value(key).is_none()) {
        let what = if tree.is_empty() {
            "is empty"
        } else {
            "is not a project: it has none of the keys `format`, `project` and `lifts`"
        };
        let error = Diagnostic::error(format!("{} {what}", tree.place.file.name));
        return Err(error.hint("`liftdossier init` writes a project to start from").into());
    }
    let Some(format) = value("format") else { return Ok(()) };
    match format.scalar().and_then(|text| text.parse::<f64>().ok()) {
        Some(version) if version > FORMAT && version < 1e6 => {
            let message = format!(
                "the file has format {version}, and this program reads up to format {FORMAT}"
            );
            let error = Diagnostic { key: Some("format".into()), ..Diagnostic::error(message) };
            Err(error.at(format.place.clone()).hint("upgrade liftdossier").into())
        }
        _ => Ok(()),
    }
}

/// From the top of the project file down, then the other files, and once for a value that is shared.
fn in_order(mut diagnostics: Vec<Diagnostic>, project: &str) -> Vec<Diagnostic> {
    let position = |Place { file, span }: &Place| {
        ((file.name != project).then(|| file.name.clone()), span.start, span.end)
    };
    diagnostics.sort_by_cached_key(|it| {
        it.places.first().map(position).map(|(file, start, _)| (file, start))
    });
    let mut kept: Vec<Diagnostic> = Vec::new();
    let mut errors = 0;
    for diagnostic in diagnostics {
        if !diagnostic.is_error() && kept.len() >= limits::ERRORS {
            continue;
        }
        let spans = |of: &Diagnostic| of.places.iter().map(position).collect::<Vec<_>>();
        if kept.iter().any(|earlier| {
            earlier.message == diagnostic.message && spans(earlier) == spans(&diagnostic)
        }) {
            continue;
        }
        errors += usize::from(diagnostic.is_error());
        if errors > limits::ERRORS {
            let message = format!("there are more errors than these {}", limits::ERRORS);
            kept.push(Diagnostic::error(message).hint("mend these, and run the command again"));
            break;
        }
        kept.push(diagnostic);
    }
    kept
}
