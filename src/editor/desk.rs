//! What the editor has open: nothing yet, a dossier, or a project.

use std::io::Read;
use std::path::{Path, PathBuf};

use chrono::Utc;
use serde::Deserialize;
use serde_json::json;

use super::session::{Saved, Session, file_name};
use super::text::{Change, KeyPath, Scope, Step};
use crate::archive::{self, Trust, Verification};
use crate::diagnostic::{Diagnostic, Result};
use crate::files;
use crate::project::{self, Choice, Country, Project};
use crate::revise::{Baseline, Snapshot};

/// A project to start from.
pub struct Starter {
    pub name: String,
    /// In English, for a language that has no words for it.
    pub summary: String,
    pub text: Box<dyn Fn(Country) -> String + Send>,
}

pub struct Desk(pub(super) Open);

pub(super) enum Open {
    Nothing(Vec<Starter>),
    Dossier(Box<Dossier>),
    Project(Box<Session>),
}

pub(super) struct Dossier {
    pub path: PathBuf,
    pub verification: Verification,
    /// None if its sources cannot be read.
    pub project: Option<Project>,
}

/// The next issue of a dossier.
#[derive(Deserialize)]
pub struct Revision {
    letter: String,
    author: String,
    description: String,
    /// Describes the dossier in hand, if it lists no revision itself.
    first: String,
}

impl Desk {
    pub fn with_starters(starters: Vec<Starter>) -> Self {
        Self(Open::Nothing(starters))
    }

    /// Opens a project file, even one with errors, or a dossier.
    pub fn open(path: &Path) -> Result<Self> {
        let mut start = [0; 5];
        let _ = std::fs::File::open(path).and_then(|mut file| file.read_exact(&mut start));
        if start != *b"%PDF-" && !path.extension().is_some_and(|it| it.eq_ignore_ascii_case("pdf"))
        {
            return Ok(Self(Open::Project(Session::open(path)?.into())));
        }
        let verification = archive::verify(&archive::read(path)?, &Trust::default(), Utc::now())?;
        let project = verification.stored.as_ref().and_then(|stored| {
            let sources: Vec<_> = stored.sources().cloned().collect();
            project::load_from(&stored.project.path, &sources).ok()
        });
        Ok(Self(Open::Dossier(Dossier { path: path.into(), verification, project }.into())))
    }

    /// Writes a starter into the current folder, and opens it.
    pub(super) fn start(&mut self, starter: &str, country: &str, name: &str) -> Result<()> {
        let Open::Nothing(starters) = &self.0 else { return Ok(()) };
        let Some(starter) = starters.iter().find(|it| it.name == starter) else { return Ok(()) };
        let stem = name.trim().trim_end_matches(".yaml").trim_end_matches(".yml");
        let path = PathBuf::from(file_name(stem) + ".yaml");
        files::create(&path, (starter.text)(Country::from_word(country)?).as_bytes())?;
        self.0 = Open::Project(Session::open(&path)?.into());
        Ok(())
    }

    /// Writes the dossier's sources into a new folder beside it, and opens them as the next revision.
    pub(super) fn revise(&mut self, revision: &Revision) -> Result<()> {
        let Open::Dossier(dossier) = &self.0 else { return Ok(()) };
        let (Some(stored), Some(old)) = (&dossier.verification.stored, &dossier.project) else {
            return Ok(());
        };
        let (letter, date) = old.document.revision();
        let is_taken = |it: &str| it.eq_ignore_ascii_case(revision.letter.trim());
        if is_taken(letter) || old.document.revisions.iter().any(|it| is_taken(&it.letter)) {
            let error = Diagnostic::error(format!("there are two revisions {}", revision.letter));
            return Err(error.hint("give each revision its own letter").into());
        }
        let earlier = Snapshot::open(&dossier.path)?;
        let mut session =
            Session::open(&stored.extract(&dossier.folder_for(&revision.letter))?[0])?;

        let entry = |letter: &str, date: String, description: &str| json!({"letter": letter.trim(), "date": date, "author": revision.author, "description": description});
        let count = old.document.revisions.len();
        let first = (count == 0).then(|| entry(letter, date.to_string(), &revision.first));
        let today = Utc::now().date_naive().max(date).to_string();
        let entries =
            first.into_iter().chain([entry(&revision.letter, today, &revision.description)]);
        let add = |(value, index)| Change::Set {
            path: KeyPath(vec![Step::Key("revisions".into()), Step::Index(index)]),
            value,
        };
        session.change(
            &entries.zip(count..).map(add).collect::<Vec<_>>(),
            Some(Scope::Here),
            None,
        )?;
        if let Ok(worked) = &session.outcome {
            let baseline = Baseline::new(earlier, &worked.project);
            files::replace(&Baseline::path_beside(&session.path()), &baseline.file.bytes)?;
        }
        // If the file's encoding cannot hold the new words, the first Save asks about it.
        let (Saved::All | Saved::OnlyAsUtf8 { .. }) = session.save(false)?;
        self.0 = Open::Project(session.into());
        Ok(())
    }
}

impl Dossier {
    /// A folder that does not exist yet.
    fn folder_for(&self, letter: &str) -> PathBuf {
        let stem = self.path.file_stem().unwrap_or_default().to_string_lossy();
        let name = file_name(&format!("{stem}-{}", letter.trim()));
        let names = std::iter::once(name.clone()).chain((2..).map(|copy| format!("{name}-{copy}")));
        let mut folders = names.map(|name| self.path.with_file_name(name));
        folders.find(|folder| folder.symlink_metadata().is_err()).unwrap_or_default()
    }
}
