//! Where the nine parts of the Lifts Directive's technical file are found.

use serde::Serialize;

use super::{annexes, order};
use crate::project::{Chapter, FilePart};
use crate::report::Context;
use crate::words::countries::is_under_2014_directive;

#[derive(Serialize)]
pub struct TechnicalFile {
    introduction: String,
    parts: Vec<Part>,
}

#[derive(Serialize)]
struct Part {
    title: String,
    /// The labels of the chapters and annexes that hold it.
    places: Vec<String>,
    /// What is said of the rest, if they do not hold it all.
    rest: Option<String>,
}

/// The chapters that a part draws on and, unless they hold it all, the message that tells what is left.
fn sources(part: FilePart) -> (&'static [Chapter], Option<&'static str>) {
    match part {
        FilePart::Description => (&[Chapter::Description], None),
        FilePart::Drawings => (&[Chapter::Drawings], Some("file-diagrams-separately")),
        FilePart::Explanations => (&[Chapter::Description], Some("file-notes-separately")),
        FilePart::Standards => (&[Chapter::Declaration], None),
        FilePart::Certificates => (&[Chapter::SafetyComponents], Some("file-copies-separately")),
        FilePart::Calculations => {
            (&[Chapter::Summary, Chapter::Inputs, Chapter::Calculations], None)
        }
        FilePart::Instructions => {
            (&[Chapter::Maintenance, Chapter::Rescue], Some("file-manual-separately"))
        }
        FilePart::TestReports => (&[Chapter::Tests], None),
        FilePart::Requirements => (&[], None),
    }
}

pub fn view(cx: &Context) -> Option<TechnicalFile> {
    let Context { document, words, .. } = *cx;
    let order = order::of(document);
    let parts = FilePart::ALL.iter().map(|&part| {
        let (chapters, rest) = sources(part);
        let present = chapters.iter().filter(|chapter| order.contains(chapter));
        let mut places: Vec<_> =
            present.map(|chapter| format!("chapter-{}", chapter.word())).collect();
        let rest = match places.len() {
            0 => Some("file-separately"),
            count if count < chapters.len() => rest.or(Some("file-rest-separately")),
            _ => rest,
        };
        let covering = document.annexes.iter().enumerate();
        let covering = covering.filter(|(_, annex)| annex.covers.iter().any(|own| **own == part));
        let covering: Vec<_> = covering.map(|(index, _)| annexes::label(index)).collect();
        let rest = rest.filter(|_| covering.is_empty()).map(|id| words.say(id));
        places.extend(covering);
        Part { title: words.word("file_part", part.word()), places, rest }
    });
    let introduction = match is_under_2014_directive(document.revision().1) {
        true => words.word("file-introduction", document.project.kind.word()),
        false => words.say("file-introduction-plain"),
    };
    Some(TechnicalFile { introduction, parts: parts.collect() })
}
