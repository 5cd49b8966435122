//! What `suggest` finds, as changes that the page can make.

use std::sync::Arc;

use serde_json::{Value, json};

use crate::diagnostic::{Result, SourceText};
use crate::editor::language::Vocabulary;
use crate::editor::session::Worked;
use crate::editor::text::data;
use crate::project::yaml;
use crate::report::calculation::naming;
use crate::report::changes::CheckChange;
use crate::revise::{Edit, Suggestion, suggest};
use crate::sheet::{Rounded, Verdict};

pub fn remedies(worked: &Worked, words: &Vocabulary) -> Result<Value> {
    let advice = suggest(&worked.project, &worked.results)?;
    let offers = advice.suggestions.iter().chain(&advice.partial);
    let offers: Value = offers.map(|it| remedy(it, words)).collect::<Result<_>>()?;
    Ok(json!({"remedies": offers, "unmended": advice.unmended}))
}

fn remedy(suggestion: &Suggestion, words: &Vocabulary) -> Result<Value> {
    let mended = |check: &CheckChange| {
        check.old.as_ref().filter(|old| old.verdict == Verdict::Fail.word())?;
        let new = check.new.as_ref();
        if new.is_some_and(|new| new.verdict == Verdict::Fail.word()) {
            return None;
        }
        let share = new.and_then(|new| new.utilisation).map(Rounded::utilisation);
        Some(json!({"id": check.id, "share": share.map(|it| naming::quantity(&words.dossier, it))}))
    };
    let caution = |english: &&str| words.translate(english).unwrap_or_else(|| (*english).into());
    Ok(json!({
        "edits": suggestion.edits.iter().map(edit).collect::<Result<Value>>()?,
        "mends": suggestion.checks.iter().filter_map(mended).collect::<Value>(),
        "cautions": suggestion.cautions.iter().map(caution).collect::<Value>(),
        "verdict": suggestion.verdict,
    }))
}

fn edit(Edit { path, value, old, .. }: &Edit) -> Result<Value> {
    let (tree, _) = yaml::parse(&Arc::new(SourceText { name: path.clone(), text: value.clone() }))?;
    let change = match data(&tree) {
        Value::Null => json!({"do": "remove", "path": path}),
        value => json!({"do": "set", "path": path, "value": value}),
    };
    Ok(json!({"change": change, "old": old, "new": value}))
}
