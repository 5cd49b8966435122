//! What each finished page is about, for its head.
//!
//! Asked of Typst while it lays the pages out, this would cost a second pass.

use typst::foundations::{Content, Label, StyleChain, Value};
use typst::introspection::MetadataElem;
use typst::layout::Length;
use typst::model::HeadingElem;
use typst::utils::PicoStr;
use typst_layout::PagedDocument;

/// A heading this near the top of its page, in points, has nothing above it.
const OPENS_PAGE: f64 = 100.0;

/// How far from the top and from the right edge the style wants the topic, in points.
/// A style without that mark gets none.
pub fn topic_place(document: &PagedDocument) -> Option<[f64; 2]> {
    let label = Label::new(PicoStr::intern("running-topic"));
    let mark = document.introspector().elements().all().find(|it| it.label() == label)?;
    let Value::Dict(place) = &mark.to_packed::<MetadataElem>()?.value else { return None };
    let points = |name| Some(place.get(name).ok()?.clone().cast::<Length>().ok()?.abs.to_pt());
    Some([points("top")?, points("right")?])
}

/// For each page, the chapter and the section with which it begins. None where it begins with
/// that chapter's own title, and in the chapters that `is_headless` names.
pub fn topics(document: &PagedDocument, is_headless: fn(&str) -> bool) -> Vec<Option<String>> {
    let mut topics = Vec::new();
    let (mut titles, mut has_head) = (Vec::<String>::new(), false);
    let said = |titles: &[String]| Some(titles.join("  ·  ")).filter(|_| !titles.is_empty());
    for element in document.introspector().elements().all() {
        let label = element.label().map(|label| label.resolve());
        if let Some(chapter) = label.as_ref().and_then(|it| it.as_str().strip_prefix("chapter-")) {
            has_head = !is_headless(chapter);
        }
        let Some((level, page, top)) = place_of_heading(document, element) else { continue };
        topics.resize(topics.len().max(page - 1), said(&titles));
        if topics.len() < page {
            let kept = if top < OPENS_PAGE { titles.len().min(level - 1) } else { titles.len() };
            topics.push(said(&titles[..kept]).filter(|_| has_head));
        }
        titles.truncate(level - 1);
        if level <= 2 && has_head {
            titles.extend(element.to_packed::<HeadingElem>().map(|it| it.body.plain_text().into()));
        }
    }
    topics.resize(document.pages().len(), said(&titles));
    topics
}

/// A heading's level, its page from 1, and its distance from the top.
fn place_of_heading(document: &PagedDocument, element: &Content) -> Option<(usize, usize, f64)> {
    let level = element.to_packed::<HeadingElem>()?.resolve_level(StyleChain::default()).get();
    let position = document.introspector().position(element.location()?)?;
    Some((level, position.page.get(), position.point.y.to_pt()))
}
