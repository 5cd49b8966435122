//! All that is open, as the page needs it after each change.

use serde_json::{Value, json};

use super::{values, verdicts, verification};
use crate::diagnostic::Diagnostic;
use crate::editor::desk::{Open, Starter};
use crate::editor::language::Vocabulary;
use crate::editor::session::{Session, TextFile};
use crate::report::default_languages;

pub fn state(open: &Open, words: &Vocabulary) -> Value {
    match open {
        Open::Nothing(starters) => {
            let offer = |Starter { name, summary, .. }: &Starter| {
                let id = format!("starter-{name}");
                let label = words.own.say(&id, None).unwrap_or_else(|| name.clone());
                json!({"word": name, "label": label, "help": words.own.help(&id).unwrap_or_else(|| summary.clone())})
            };
            let folder = std::env::current_dir().unwrap_or_default().display().to_string();
            json!({"mode": "start", "version": 0, "folder": folder, "starters": starters.iter().map(offer).collect::<Value>()})
        }
        Open::Dossier(dossier) => verification::view(dossier, words),
        Open::Project(session) => project(session, words),
    }
}

pub fn project(session: &Session, words: &Vocabulary) -> Value {
    let worked = session.outcome.as_deref().ok();
    let diagnostics = match &session.outcome {
        Ok(worked) => &[worked.project.warnings(), worked.results.warnings()].concat(),
        Err(errors) => &errors.0,
    };
    let file = |file: &TextFile| json!({"path": file.stored.path, "text": &*file.text, "isEdited": file.is_edited(), "isInConflict": file.is_in_conflict});
    let languages = worked.and_then(|worked| default_languages(&worked.project.document).ok());
    let path = std::path::absolute(session.path()).unwrap_or_else(|_| session.path());
    let mut state = json!({
        "mode": "project",
        "version": session.version,
        "reloads": session.reloads,
        "path": path.display().to_string(),
        "canUndo": !session.done.is_empty(),
        "canRedo": !session.undone.is_empty(),
        "languages": languages.iter().flatten().map(|it| it.as_str()).collect::<Value>(),
        "verdict": worked.map_or("invalid", |worked| worked.results.verdict().word()),
    });
    let project = worked.map(|worked| &worked.project);
    state["files"] = session.files.iter().map(file).collect();
    state["values"] = session.wording.as_ref().map(|it| values::view(it, project)).into();
    state["problems"] = problems(diagnostics, words);
    state["results"] = worked.map(|worked| verdicts::view(&worked.results, &words.dossier)).into();
    state
}

/// Each as `check --json` gives it, but in the engineer's language; `isEnglish` marks one that is not.
pub fn problems(diagnostics: &[Diagnostic], words: &Vocabulary) -> Value {
    let problem = |diagnostic: &Diagnostic| {
        let mut problem = diagnostic.to_json();
        problem["isEnglish"] = false.into();
        for part in ["message", "hint"] {
            match problem[part].as_str().map(|english| words.translate(english)) {
                Some(Some(translated)) => problem[part] = translated.into(),
                Some(None) => problem["isEnglish"] = true.into(),
                None => {}
            }
        }
        problem
    };
    diagnostics.iter().map(problem).collect()
}
