//! What the style file knows of the project.

use std::collections::BTreeMap;

use minijinja::{Value, context};

use super::Context;
use super::picture::Picture;
use super::templates::view as data;
use super::typst::World;
use super::words::Words;
use crate::diagnostic::{Diagnostic, Result};
use crate::project::Particulars;

const ACCENT: &str = "#1f4e79";
const VERDICTS: [&str; 5] = ["pass", "fail", "deviation", "not_assessed", "incomplete"];

pub fn view(cx: &Context, world: &mut World, warnings: &mut Vec<Diagnostic>) -> Result<Value> {
    let Context { document, words, .. } = cx;
    let (options, particulars) = (&document.dossier, &document.project);
    let logo = options.logo.as_ref().map(|file| {
        Picture::read(file, warnings).map(|logo| logo.hand_over(world, "logo", &file.origin))
    });
    let verdicts: BTreeMap<_, _> = VERDICTS.map(|name| (name, words.word("verdict", name))).into();
    let company = particulars.company.as_ref().map(|company| words.text(&company.name));
    let theme = context! {
        language => words.language().as_str(),
        accent => options.accent.as_ref().map_or(ACCENT, |accent| accent.as_str()),
        logo => data(logo.transpose()?),
        company => company.map(|name| shortened(&name, 45)),
        title => shortened(&words.text(&particulars.title), 80),
        verdicts => data(verdicts),
        longest_id => document.lifts.iter().map(|lift| lift.id.chars().count()).max().unwrap_or(0),
    };
    Ok(context!(theme))
}

/// What kind of document this is.
pub fn subject(particulars: &Particulars, words: &Words) -> String {
    words.word("subject", particulars.kind.word())
}

/// Text cut down to one line of a running head. The cover has it in full.
pub fn shortened(text: &str, characters: usize) -> String {
    let line = text.split_whitespace().collect::<Vec<_>>().join(" ");
    match line.char_indices().nth(characters) {
        Some((end, _)) => format!("{}…", line[..end].trim_end()),
        None => line,
    }
}
