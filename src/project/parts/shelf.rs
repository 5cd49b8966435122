//! The files that parts come from, each read once.

use std::path::Path;
use std::sync::Arc;

use crate::diagnostic::{Diagnostic, Place, did_you_mean, listed, shortened};
use crate::project::read::{Files, Scalar};
use crate::project::yaml::{self, Node};
use crate::project::{Asset, limits};

const FORM: &str =
    "write it as in `from: ../firm/parts.yaml#gear-20`, with no space before the `#`";
/// How many of a file's entries a hint names.
const ENTRIES_NAMED: usize = 12;

pub struct Shelf<'f, 'a> {
    files: &'f mut Files<'a>,
    /// The project file's name as the user gave it, from which messages name the other files.
    project: &'f str,
    /// Files that are taken in place of their namesakes on disk.
    drafts: &'f [Asset],
    /// Each file that was read, with its tree.
    pub opened: Vec<(Asset, Arc<Node>)>,
    /// What was found in them that did not stop their reading.
    pub diagnostics: Vec<Diagnostic>,
}

pub struct Part {
    /// As the project file would name it.
    pub name: String,
    pub node: Arc<Node>,
}

impl<'f, 'a> Shelf<'f, 'a> {
    pub fn new(files: &'f mut Files<'a>, project: &'f str, drafts: &'f [Asset]) -> Self {
        Self { files, project, drafts, opened: Vec::new(), diagnostics: Vec::new() }
    }

    /// The path of the file that a place lies in, unless that is the project file.
    pub(super) fn path_of(&self, place: &Place) -> Option<&str> {
        let holds = |tree: &Node| Arc::ptr_eq(&tree.place.file, &place.file);
        self.opened.iter().find(|(_, tree)| holds(tree)).map(|(file, _)| file.path.as_str())
    }

    /// The part that the value of a `from` names.
    pub(super) fn find(&mut self, link: &Node) -> Result<Part, Diagnostic> {
        let Some(text) = link.scalar() else {
            return Err(Diagnostic::error("`from` takes a file and one of its entries").hint(FORM));
        };
        let (file, entry) = text.rsplit_once('#').unwrap_or((text, ""));
        let path = match (self.path_of(&link.place), file.trim()) {
            (None, "") => return Err(Diagnostic::error("`from` names no file").hint(FORM)),
            (None, file) => file.to_owned(),
            (Some(own), "") => own.to_owned(),
            (Some(own), file) => rebased(own, file),
        };
        if entry.trim().is_empty() {
            return Err(Diagnostic::error("`from` names no entry").hint(FORM));
        }
        let (path, tree) = self.open(&path)?;
        let node = entry_of(&tree, entry.trim(), &path)?;
        Ok(Part { name: format!("{path}#{}", entry.trim()), node })
    }

    /// A file's plain path and its tree.
    pub fn open(&mut self, path: &str) -> Result<(String, Arc<Node>), Diagnostic> {
        // The file is embedded and can be edited, so a project must not pass off any other as one.
        if ![".yaml", ".yml"].iter().any(|ending| path.to_lowercase().ends_with(ending)) {
            let error = Diagnostic::error(format!("`{}` is not a YAML file", shortened(path)));
            return Err(error.hint("the name of a file of parts ends in `.yaml` or `.yml`"));
        }
        let stored = Asset::parse(path, self.files)?;
        if let Some((file, tree)) = self.opened.iter().find(|(file, _)| file.path == stored.path) {
            return Ok((file.path.clone(), tree.clone()));
        }
        let file = self.drafts.iter().find(|it| it.path == stored.path).cloned().unwrap_or(stored);
        if file.bytes.len() > limits::PROJECT_BYTES {
            let limit = limits::megabytes(limits::PROJECT_BYTES);
            let message = format!("`{}` is larger than the limit of {limit}", file.path);
            return Err(Diagnostic::error(message).hint("split the file"));
        }
        let name = match Path::new(self.project).parent() {
            Some(folder) => folder.join(&file.path).display().to_string(),
            None => file.path.clone(),
        };
        let (tree, found) = yaml::parse_file(&name, &file.bytes)?;
        self.diagnostics.extend(found);
        let path = file.path.clone();
        self.opened.push((file, tree.clone()));
        Ok((path, tree))
    }
}

/// An entry at the top of a file or, as in `gears/gear-20`, below others.
fn entry_of(map: &Node, name: &str, path: &str) -> Result<Arc<Node>, Diagnostic> {
    let below = |key: &str| map.entries().iter().find(|entry| &*entry.key == key);
    let nested = name.split_once('/').and_then(|(first, rest)| Some((below(first)?, rest)));
    match (below(name), nested) {
        (Some(entry), _) if entry.value.is_empty() => {
            let message = format!("the entry `{}` of `{path}` is empty", shortened(name));
            Err(Diagnostic::error(message).hint("indent its keys below its name"))
        }
        (Some(entry), _) => Ok(entry.value.clone()),
        (None, Some((entry, rest))) => entry_of(&entry.value, rest, path),
        (None, None) => {
            let names = map.entries().iter().map(|entry| &*entry.key);
            let hint = did_you_mean(name, names.clone()).unwrap_or_else(|| match names.len() {
                0 => "give each part a name at the start of a line, and indent its keys".into(),
                _ => format!("its entries include {}", listed(names.take(ENTRIES_NAMED), "and")),
            });
            Err(Diagnostic::error(format!("`{path}` has no entry `{}`", shortened(name)))
                .hint(hint))
        }
    }
}

/// A path that is written in one of the project's files, as the project file would give it.
pub(super) fn rebased(file: &str, typed: &str) -> String {
    let typed = typed.trim();
    // An absolute path is left for the reader to refuse.
    let is_absolute =
        typed.starts_with(['/', '\\']) || typed.starts_with("~/") || typed.contains(':');
    match file.rsplit_once('/') {
        Some((folder, _)) if !is_absolute && !typed.is_empty() => format!("{folder}/{typed}"),
        _ => typed.to_owned(),
    }
}
