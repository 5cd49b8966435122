//! An open project: its texts with their edits, and what they come to.

mod disk;
mod file;
mod uploads;

use std::path::{Path, PathBuf};
use std::sync::Arc;

pub use self::disk::Saved;
use self::disk::Stamp;
pub use self::file::TextFile;
pub use self::uploads::file_name;
use super::text::{Change, Changed, Scope, Sources, plain_letters};
use crate::calc::{self, Results};
use crate::diagnostic::{Diagnostic, Diagnostics, Result};
use crate::project::{Draft, Project, Wording, limits, read_project_file};

const STEPS_KEPT: usize = 200;

/// The text of each file by its path.
type Texts = Vec<(String, Arc<str>)>;

pub struct Session {
    pub folder: PathBuf,
    /// The project file, then each file of parts that it has named.
    pub files: Vec<TextFile>,
    /// Goes up whenever anything that the page shows may have changed.
    pub version: u64,
    /// How often a file was taken in from another program.
    pub reloads: u64,
    /// None while the project file is not YAML.
    pub wording: Option<Wording>,
    pub outcome: Result<Arc<Worked>>,
    pub undone: Vec<Texts>,
    pub done: Vec<Texts>,
    /// The run of typing that the last step belongs to.
    run: Option<String>,
    /// The project's other files as they were when it was last worked.
    stamps: Vec<(PathBuf, Stamp)>,
}

pub struct Worked {
    pub project: Project,
    pub results: Results,
}

/// The keys that share a value which was to be changed, and the file of the part that holds it.
pub struct Sharing {
    pub others: Vec<String>,
    pub file: Option<String>,
}

impl Session {
    pub fn open(path: &Path) -> Result<Self> {
        let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
        let mut session = Self {
            folder: folder.unwrap_or(Path::new(".")).to_owned(),
            files: vec![TextFile::new(read_project_file(path)?)?],
            version: 0,
            reloads: 0,
            wording: None,
            outcome: Err(Diagnostics::default()),
            undone: Vec::new(),
            done: Vec::new(),
            run: None,
            stamps: Vec::new(),
        };
        session.work();
        Ok(session)
    }

    pub fn path(&self) -> PathBuf {
        self.folder.join(&self.files[0].stored.path)
    }

    pub fn draft(&self) -> Draft<'_> {
        let parts = self.files[1..].iter().map(TextFile::edited).collect();
        Draft { folder: &self.folder, file: self.files[0].edited(), parts }
    }

    fn evaluate(&self) -> (Option<Wording>, Result<Arc<Worked>>) {
        let draft = self.draft();
        let outcome = draft.load().and_then(|project| {
            Ok(Arc::new(Worked { results: calc::calculate(&project)?, project }))
        });
        (draft.wording().ok(), outcome)
    }

    fn work(&mut self) {
        (self.wording, self.outcome) = self.evaluate();
        for part in self.wording.iter().flat_map(|wording| &wording.parts) {
            if self.files.iter().all(|file| file.stored.path != part.path) {
                self.files.extend(TextFile::new(part.clone()));
            }
        }
        self.stamps = self.other_files();
        self.version += 1;
    }

    fn texts(&self) -> Texts {
        self.files.iter().map(|file| (file.stored.path.clone(), file.text.clone())).collect()
    }

    fn restore(&mut self, texts: Texts) {
        for (path, text) in texts {
            let file = self.files.iter_mut().find(|file| file.stored.path == path);
            file.into_iter().for_each(|file| file.text = text.clone());
        }
        self.work();
    }

    /// Takes new texts as one step, or as more of the last one if it is of the same run.
    fn advance(&mut self, texts: Texts, run: Option<String>) -> Result<()> {
        if texts.iter().any(|(_, text)| text.len() > limits::PROJECT_BYTES) {
            let limit = limits::megabytes(limits::PROJECT_BYTES);
            let error = Diagnostic::error(format!("the file would be larger than {limit}"));
            return Err(error.hint("split the project").into());
        }
        if texts == self.texts() {
            return Ok(());
        }
        if run.is_none() || run != self.run {
            self.done.push(self.texts());
            self.done.drain(..self.done.len().saturating_sub(STEPS_KEPT));
        }
        self.run = run;
        self.undone.clear();
        self.restore(texts);
        Ok(())
    }

    /// Makes all the changes or none. Each keystroke of a run starts from the text before the
    /// first, so that a field which was empty for a moment keeps its line and its comment.
    pub fn change(
        &mut self,
        changes: &[Change],
        scope: Option<Scope>,
        run: Option<String>,
    ) -> Result<Option<Sharing>> {
        let start = self.done.last().filter(|_| run.is_some() && run == self.run);
        let texts = start.cloned().unwrap_or_else(|| self.texts());
        let texts = texts.into_iter().map(|(path, text)| (path, text.to_string())).collect();
        let mut sources = Sources { folder: &self.folder, texts };
        for change in changes {
            sources = match sources.change(change, scope) {
                Some(Changed::Made(changed)) => changed,
                Some(Changed::Shared { others, file }) => {
                    return Ok(Some(Sharing { others, file }));
                }
                None => {
                    let error = Diagnostic::error("the form cannot make this change safely");
                    return Err(error.hint("make it in the YAML tab").into());
                }
            };
        }
        let texts = sources.texts.into_iter().map(|(path, text)| (path, text.into())).collect();
        self.advance(texts, run).map(|()| None)
    }

    /// Replaces the whole text of a file.
    pub fn rewrite(&mut self, path: &str, text: &str, run: Option<String>) -> Result<()> {
        let mut texts = self.texts();
        let own = texts.iter_mut().filter(|(own, _)| own == path);
        own.for_each(|(_, old)| *old = plain_letters(text).into());
        self.advance(texts, run)
    }

    pub fn undo(&mut self) {
        if let Some(texts) = self.done.pop() {
            self.undone.push(self.texts());
            self.run = None;
            self.restore(texts);
        }
    }

    pub fn redo(&mut self) {
        if let Some(texts) = self.undone.pop() {
            self.done.push(self.texts());
            self.run = None;
            self.restore(texts);
        }
    }
}
