//! What the page can ask, and what it is told.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde::Deserialize;
use serde_json::{Value, json};

use super::desk::{Desk, Open, Revision};
use super::language::Vocabulary;
use super::session::{Saved, Session, Worked};
use super::text::{Change, KeyPath, Scope};
use super::views;
use crate::diagnostic::{Diagnostic, Result};
use crate::pipeline::{self, Dossier};
use crate::project::Language;
use crate::revise::Baseline;

#[derive(Deserialize)]
pub struct Call {
    /// That of the engineer, which need not be that of the dossier.
    language: String,
    /// The version that the page shows. A change that was meant for another is refused.
    version: Option<u64>,
    #[serde(flatten)]
    ask: Ask,
}

#[derive(Deserialize)]
#[serde(tag = "ask", rename_all = "snake_case")]
enum Ask {
    Form,
    /// Answered with nothing if the page's version is still the present one.
    State,
    Start {
        starter: String,
        country: String,
        name: String,
    },
    Revise(Revision),
    Change {
        changes: Vec<Change>,
        scope: Option<Scope>,
        run: Option<String>,
    },
    Rewrite {
        file: String,
        text: String,
        run: Option<String>,
    },
    Undo,
    Redo,
    Save {
        #[serde(default)]
        may_recode: bool,
    },
    GiveWay,
    Upload {
        name: String,
        is_annex: bool,
    },
    Parts {
        path: KeyPath,
        file: Option<String>,
    },
    Derivation {
        id: String,
    },
    Remedies,
    Page {
        dossier_language: String,
        field: Option<String>,
        page: Option<String>,
    },
    Build {
        dossier_language: String,
    },
}

pub struct Api {
    desk: Mutex<Desk>,
    vocabularies: Mutex<HashMap<Language, Arc<Vocabulary>>>,
}

/// A fault in one request must not cost the unsaved work.
fn lock<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Api {
    pub fn new(desk: Desk) -> Self {
        Self { desk: Mutex::new(desk), vocabularies: Mutex::default() }
    }

    /// `file` is the content of an upload. Whatever goes wrong is told under `errors`.
    pub fn answer(&self, call: Call, file: &[u8]) -> Value {
        let words = match self.vocabulary(&call.language) {
            Ok(words) => words,
            Err(errors) => return json!({"errors": errors.to_json()}),
        };
        self.work(call, file, &words)
            .unwrap_or_else(|errors| json!({"errors": views::problems(&errors.0, &words)}))
    }

    fn vocabulary(&self, code: &str) -> Result<Arc<Vocabulary>> {
        let language = Language::parse(code).unwrap_or(Language::ENGLISH);
        let mut known = lock(&self.vocabularies);
        if let Some(words) = known.get(&language) {
            return Ok(words.clone());
        }
        Ok(known.entry(language).or_insert(Vocabulary::new(language)?.into()).clone())
    }

    fn session<T>(&self, work: impl FnOnce(&mut Session) -> Result<T>) -> Result<T> {
        match &mut lock(&self.desk).0 {
            Open::Project(session) => work(session),
            _ => Err(Diagnostic::error("no project is open").into()),
        }
    }

    /// The slow questions are answered from this, while the next edit is already being made.
    fn worked(&self) -> Result<Arc<Worked>> {
        self.session(|session| session.outcome.clone())
    }

    fn work(
        &self,
        Call { version, ask, .. }: Call,
        file: &[u8],
        words: &Vocabulary,
    ) -> Result<Value> {
        let edit = |change: &dyn Fn(&mut Session) -> Result<Value>| {
            self.session(|session| {
                if version != Some(session.version) {
                    let error = Diagnostic::error("the project has just changed elsewhere");
                    return Err(error.hint("look at it again, and repeat your change").into());
                }
                let mut answer = change(session)?;
                answer["state"] = views::project(session, words);
                Ok(answer)
            })
        };
        let state = |desk: &Desk| json!({"state": views::state(&desk.0, words)});
        let nothing = |()| json!({});
        Ok(match ask {
            Ask::Form => views::form(words),
            Ask::State => {
                let desk = &mut *lock(&self.desk);
                let present = match &mut desk.0 {
                    Open::Project(session) => {
                        session.catch_up();
                        session.version
                    }
                    _ => 0,
                };
                if version == Some(present) { json!({}) } else { state(desk) }
            }
            Ask::Start { starter, country, name } => {
                let desk = &mut *lock(&self.desk);
                desk.start(&starter, &country, &name).map(|()| state(desk))?
            }
            Ask::Revise(revision) => {
                let desk = &mut *lock(&self.desk);
                desk.revise(&revision).map(|()| state(desk))?
            }
            Ask::Change { changes, scope, run } => edit(&|session| {
                let sharing = session.change(&changes, scope, run.clone())?;
                Ok(
                    json!({"sharing": sharing.map(|it| json!({"others": it.others, "file": it.file}))}),
                )
            })?,
            Ask::Rewrite { file, text, run } => {
                edit(&|session| session.rewrite(&file, &text, run.clone()).map(nothing))?
            }
            Ask::Undo => edit(&|session| {
                session.undo();
                Ok(json!({}))
            })?,
            Ask::Redo => edit(&|session| {
                session.redo();
                Ok(json!({}))
            })?,
            Ask::Save { may_recode } => edit(&|session| match session.save(may_recode)? {
                Saved::All => Ok(json!({})),
                Saved::OnlyAsUtf8 { file, encoding } => {
                    Ok(json!({"recode": {"file": file, "encoding": encoding}}))
                }
            })?,
            Ask::GiveWay => edit(&|session| Ok(json!({"copies": session.give_way()?})))?,
            Ask::Upload { name, is_annex } => {
                json!({"path": self.session(|session| session.receive(&name, is_annex, file))?})
            }
            Ask::Parts { path, file } => {
                self.session(|session| views::parts(session, &path, file))?
            }
            Ask::Derivation { id } => {
                views::derivation(&self.worked()?.results, &id, &words.dossier)?
            }
            Ask::Remedies => views::remedies(&*self.worked()?, words)?,
            Ask::Page { dossier_language, field, page } => {
                let language = Language::parse(&dossier_language)?;
                let page = views::page(&*self.worked()?, language, field, page, &words.dossier);
                pipeline::trim_caches();
                page?
            }
            Ask::Build { dossier_language } => self.build(&dossier_language, words)?,
        })
    }

    /// The same bytes as `build` would write once the edits are saved.
    fn build(&self, language: &str, words: &Vocabulary) -> Result<Value> {
        let (worked, path) =
            self.session(|session| Ok((session.outcome.clone()?, session.path())))?;
        let Worked { project, results } = &*worked;
        let baseline = Baseline::beside(&path, project)?;
        let staleness = baseline.as_ref().and_then(|it| it.staleness(project));
        let baseline = baseline.filter(|_| staleness.is_none());
        let dossier =
            pipeline::render_since(project, results, Language::parse(language)?, baseline.as_ref());
        pipeline::trim_caches();
        let Dossier { pdf, mut warnings } = dossier?;
        warnings.extend(staleness);
        Ok(json!({"pdf": STANDARD.encode(pdf), "warnings": views::problems(&warnings, words)}))
    }
}
