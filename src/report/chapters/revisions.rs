//! The table of revisions.

use serde::Serialize;

use crate::report::Context;

#[derive(Serialize)]
pub struct Revisions {
    /// Letter, date, author and description.
    rows: Vec<[String; 4]>,
}

pub fn view(cx: &Context) -> Option<Revisions> {
    let words = cx.words;
    let rows = cx.document.revisions.iter().map(|revision| {
        let (author, description) =
            (words.text(&revision.author), words.text(&revision.description));
        [revision.letter.to_string(), words.short_date(*revision.date), author, description]
    });
    Some(Revisions { rows: rows.collect() }).filter(|revisions| !revisions.rows.is_empty())
}
