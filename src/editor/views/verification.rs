//! What `verify` finds in a dossier, and what its next revision would be.

use serde_json::{Value, json};

use crate::archive::{Signature, show_time};
use crate::editor::desk::Dossier;
use crate::editor::language::Vocabulary;
use crate::project::Project;
use crate::words::keys;

pub fn view(dossier: &Dossier, words: &Vocabulary) -> Value {
    let found = &dossier.verification;
    let told = |english: &String| words.translate(english).unwrap_or_else(|| english.clone());
    let role = |role: &String| {
        keys::phrases(&words.dossier)
            .say(&format!("word-{role}"), None)
            .unwrap_or_else(|| role.clone())
    };
    let signature = |it: &Signature| {
        json!({
            "role": it.role.as_ref().map(role),
            "signer": it.signer,
            "issuer": it.issuer,
            "time": it.timestamp.as_ref().map(|stamp| stamp.time).or(it.time).map(show_time),
            "hasTimestamp": it.timestamp.is_some(),
            "isIntact": it.intact,
            "isOnlyTimestamp": it.document_timestamp,
        })
    };
    let warnings = found.warnings.iter().chain(found.signatures.iter().flat_map(|it| &it.warnings));
    json!({
        "mode": "dossier",
        "version": 0,
        "path": dossier.path.display().to_string(),
        "isValid": found.is_valid(),
        "verdict": found.dossier.as_ref().map(|it| &it.verdict),
        "issue": dossier.project.as_ref().map(|project| issue(project, words)),
        "signatures": found.signatures.iter().map(signature).collect::<Value>(),
        "missingRoles": found.missing_roles.iter().map(role).collect::<Value>(),
        "compared": found.figures.as_ref().map(|figures| figures.compared),
        "faults": found.faults().iter().map(told).collect::<Value>(),
        "warnings": warnings.map(told).collect::<Value>(),
    })
}

fn issue(project: &Project, words: &Vocabulary) -> Value {
    let (particulars, (letter, date)) = (&project.document.project, project.document.revision());
    json!({
        "number": *particulars.number,
        "title": words.dossier.text(&particulars.title),
        "revision": letter,
        "date": words.dossier.date(date),
        "next": next(letter),
        "author": particulars.signatories.first().map(|signatory| &*signatory.name),
    })
}

/// `B` after `A`, `AA` after `Z`, `03` after `02`.
fn next(letter: &str) -> String {
    let stem = letter.trim_end_matches(|c: char| c.is_ascii_digit());
    if let Ok(number) = letter[stem.len()..].parse::<u32>() {
        return format!("{stem}{:01$}", u64::from(number) + 1, letter.len() - stem.len());
    }
    match letter.as_bytes() {
        [.., last @ (b'A'..=b'Y' | b'a'..=b'y')] => {
            format!("{}{}", &letter[..letter.len() - 1], char::from(last + 1))
        }
        b"Z" => "AA".into(),
        _ => format!("{letter}A"),
    }
}
