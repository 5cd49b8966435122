//! A lift's sheets as one DXF drawing, in millimetres at 1:1.

mod completion;
mod dimensions;
mod entities;
mod layers;
mod layout;
mod model;
mod records;
mod text;

use rayon::prelude::*;

use crate::calc::{ProjectVerdict, Results};
use crate::diagnostic::Result;
use crate::drawing::sheets::{self, Draft, Subject};
use crate::project::Document;
use crate::words::Words;

/// A file for each lift, in their order.
pub fn drawings(document: &Document, results: &Results, words: &Words) -> Result<Vec<Vec<u8>>> {
    // No firm may reword what is said of the verdict.
    let built_in = Words::new(words.language())?;
    let mut notes = vec![words.say("drawing-cad-scale")];
    if results.verdict() == ProjectVerdict::Incomplete {
        notes.push(built_in.say("drawing-cad-incomplete"));
    }
    let fails = results.verdict() == ProjectVerdict::Fail;
    let failure = fails.then(|| built_in.say("stamp-failure"));

    let subjects = Subject::all(document, &results.lifts, words);
    let file = |(drafts, subject): (Vec<Draft>, &Subject)| {
        let drafts: Vec<Draft> = drafts.into_iter().map(|draft| subject.unframed(draft)).collect();
        layout::model(&subject.heading(&notes), &drafts, failure.as_deref(), words).bytes()
    };
    sheets::drafts(&subjects).into_par_iter().zip(&subjects).map(file).collect()
}
