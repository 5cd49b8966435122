//! A few pages of a dossier as SVG, set from the same templates but without all the others.
//!
//! They lack what only the whole can know: the numbers of headings and pages, and each page's foot.

use std::collections::BTreeSet;

use minijinja::{Value, context};
use typst_svg::SvgOptions;

use super::firm::Firm;
use super::templates::Templates;
use super::typst::World;
use super::{Context, chapters, typeset};
use crate::calc::Results;
use crate::diagnostic::Result;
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
    /// A lift's drawing of a kind such as `plan`, or by its number from 0.
    Drawing {
        lift: usize,
        which: String,
    },
}

#[derive(Default)]
pub struct Pages {
    pub images: Vec<String>,
    /// The titles of all the lift's drawings, and which of them this is.
    pub drawings: Vec<String>,
    pub drawing: usize,
}

/// No pages if the project has nothing to say there.
pub fn excerpt(
    document: &Document,
    results: &Results,
    language: Language,
    excerpt: &Excerpt,
) -> Result<Pages> {
    let (document, results) = &excerpt.narrowed(document.clone(), results.clone());
    let firm = Firm(document.dossier.templates.as_ref());
    let words = &Words::with_overrides(language, &firm.messages(language)?)?;
    let built_in = &if firm.0.is_some() { Words::new(language)? } else { words.clone() };
    let cx =
        Context { document, results, words, built_in, changes: None, changed: &BTreeSet::new() };
    let (mut pages, mut world, warnings) = (Pages::default(), World::default(), &mut Vec::new());
    let mut views = chapters::views(&cx, &mut world, warnings)?;
    views.retain(|(name, _)| *name == excerpt.chapter().map_or("cover", Chapter::word));
    views.iter_mut().for_each(|(_, view)| *view = excerpt.amended(view.clone(), words, &mut pages));
    if views.is_empty() {
        return Ok(pages);
    }
    let templates = Templates::new(words, &firm)?;
    let laid_out = typeset(&cx, &firm, &templates, views, &mut world, warnings)?;

    // The register of the drawings comes before the sheet.
    let is_drawing = matches!(excerpt, Excerpt::Drawing { .. });
    let skipped = if is_drawing { laid_out.pages().len().saturating_sub(1) } else { 0 };
    let shown = laid_out.pages().iter().skip(skipped).take(MOST_PAGES);
    pages.images = shown.map(|page| typst_svg::svg(page, &SvgOptions::default())).collect();
    Ok(pages)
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

        let (Self::Chapter(_, Some(kept))
        | Self::Section { sheet: kept, .. }
        | Self::Drawing { lift: kept, .. }) = *self
        else {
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

    fn amended(&self, view: Value, words: &Words, pages: &mut Pages) -> Value {
        match self {
            Self::Cover | Self::Chapter(..) => view,
            Self::Section { .. } => {
                context!(is_first => false, is_last => false, opens => true, ..view)
            }
            Self::Drawing { which, .. } => {
                let sheets = view.get_attr("sheets").and_then(|sheets| sheets.try_iter());
                let sheets: Vec<_> = sheets.into_iter().flatten().collect();
                let title = |sheet: &Value| sheet.get_attr("title").unwrap_or_default().to_string();
                pages.drawings = sheets.iter().map(title).collect();
                let id = format!("drawing-sheet-{which}");
                let name = words.has(&id).then(|| words.say(&id));
                let named =
                    name.and_then(|name| pages.drawings.iter().position(|it| it.contains(&name)));
                pages.drawing =
                    named.or(which.parse().ok()).filter(|at| *at < sheets.len()).unwrap_or(0);
                context!(register => Vec::<Value>::new(), sheets => only(sheets, pages.drawing), ..view)
            }
        }
    }
}

fn only<T>(items: Vec<T>, index: usize) -> Vec<T> {
    items.into_iter().skip(index).take(1).collect()
}
