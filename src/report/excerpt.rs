//! A few pages of a dossier as SVG, set from the same templates but without all the others.
//!
//! They lack what only the whole can know: the numbers of headings and pages, and each page's foot.

use std::collections::BTreeSet;

use minijinja::{Value, context};
use rayon::prelude::*;
use serde::Serialize;
use typst_svg::SvgOptions;

use super::drawing::emit;
use super::firm::Firm;
use super::templates::{Templates, view};
use super::typst::{Code, World};
use super::{Context, chapters, typeset};
use crate::calc::Results;
use crate::diagnostic::Result;
use crate::drawing::sheets;
use crate::project::{Chapter, Document, Given, Language};
use crate::words::Words;

const MOST_PAGES: usize = 8;

#[derive(Clone, Debug, PartialEq)]
pub enum Excerpt {
    Cover,
    /// For one lift, or for all.
    Chapter(Chapter, Option<usize>),
    /// By its place in a sheet, and the sheet's among the results.
    Section {
        sheet: usize,
        section: usize,
    },
    /// A lift's sheets of a kind such as `plan`.
    Drawing {
        lift: usize,
        kind: String,
    },
}

#[derive(Serialize)]
struct Sheet {
    title: String,
    picture: Code,
}

/// No pages if the project has nothing to say there.
pub fn excerpt(
    document: &Document,
    results: &Results,
    language: Language,
    excerpt: &Excerpt,
) -> Result<Vec<String>> {
    let (document, results) = &excerpt.narrowed(document.clone(), results.clone());
    let firm = Firm(document.dossier.templates.as_ref());
    let words = &Words::with_overrides(language, &firm.messages(language)?)?;
    let built_in = &if firm.0.is_some() { Words::new(language)? } else { words.clone() };
    let cx =
        Context { document, results, words, built_in, changes: None, changed: &BTreeSet::new() };
    let (mut world, warnings) = (World::default(), &mut Vec::new());
    let name = excerpt.chapter().map_or("cover", Chapter::word);
    let views = match excerpt {
        Excerpt::Drawing { lift, kind } => Vec::from_iter(drawings(&cx, *lift, kind)),
        _ => {
            let all = chapters::views(&cx, &mut world, warnings)?.into_iter();
            all.filter(|(own, _)| *own == name).map(|(_, view)| excerpt.amended(view)).collect()
        }
    };
    if views.is_empty() {
        return Ok(Vec::new());
    }
    let views = views.into_iter().map(|view| (name, view)).collect();
    let laid_out =
        typeset(&cx, &firm, &Templates::new(words, &firm)?, views, &mut world, warnings)?;

    // The register of the drawings comes before the sheets.
    let skipped = usize::from(matches!(excerpt, Excerpt::Drawing { .. }));
    let shown = laid_out.pages().par_iter().skip(skipped).take(MOST_PAGES);
    Ok(shown.map(|page| typst_svg::svg(page, &SvgOptions::default())).collect())
}

fn drawings(cx: &Context, lift: usize, kind: &str) -> Option<Value> {
    let sheet = |it: sheets::Drawing| Sheet {
        picture: Code(emit(&it.canvas, sheets::PAPER)),
        title: it.title,
    };
    let drawn = sheets::of_kind(cx.document, &cx.results.lifts, cx.words, lift, kind);
    let sheets: Vec<_> = drawn.into_iter().map(sheet).collect();
    (!sheets.is_empty()).then(|| context!(register => Vec::<Value>::new(), sheets => view(sheets)))
}

impl Excerpt {
    fn chapter(&self) -> Option<Chapter> {
        match self {
            Self::Cover => None,
            Self::Chapter(chapter, _) => Some(*chapter),
            Self::Section { .. } => Some(Chapter::Calculations),
            Self::Drawing { .. } => Some(Chapter::Drawings),
        }
    }

    /// The project without the chapters, lifts and sections that would be worked up in vain.
    fn narrowed(&self, mut document: Document, mut results: Results) -> (Document, Results) {
        let options = &mut document.dossier;
        let others = Chapter::ALL.iter().filter(|it| Some(**it) != self.chapter());
        options.omit.extend(others.map(|&value| Given { value, origin: options.origin.clone() }));
        options.own_chapters.clear();
        document.annexes.retain(|_| self.chapter() == Some(Chapter::TechnicalFile));

        let (Self::Chapter(_, Some(kept)) | Self::Section { sheet: kept, .. }) = *self else {
            return (document, results);
        };
        results.traffic = results.traffic.filter(|_| kept == results.lifts.len());
        document.lifts = only(document.lifts, kept);
        results.lifts = only(results.lifts, kept);
        if let Self::Section { section, .. } = *self {
            for sheet in results.lifts.iter_mut().chain(&mut results.traffic) {
                sheet.sections = only(std::mem::take(&mut sheet.sections), section);
            }
        }
        (document, results)
    }

    /// A section stands under its lift's heading, without what opens and closes the calculations.
    fn amended(&self, view: Value) -> Value {
        match self {
            Self::Section { .. } => {
                context!(is_first => false, is_last => false, opens => true, ..view)
            }
            _ => view,
        }
    }
}

fn only<T>(items: Vec<T>, index: usize) -> Vec<T> {
    items.into_iter().skip(index).take(1).collect()
}
