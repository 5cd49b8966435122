//! The chapters: each has a file here that makes its view, and a template of the same name.

mod calculations;
mod cover;
mod inputs;
mod order;
mod revisions;
mod rows;
mod signatures;
mod summary;

use minijinja::{Value, context};

use super::templates::view;
use super::{Context, prose};
use crate::project::{Chapter, OwnChapter};

/// A chapter's view; none if the project has nothing to say in it.
fn view_of(chapter: Chapter, cx: &Context) -> Option<Value> {
    match chapter {
        Chapter::Contents => Some(context!()),
        Chapter::Revisions => revisions::view(cx).map(view),
        Chapter::Summary => Some(view(summary::view(cx))),

        Chapter::Changes => None,

        Chapter::Declaration => None,
        Chapter::Signatures => signatures::view(cx).map(view),
        Chapter::Scope => None,
        Chapter::RetainedParts => None,
        Chapter::Description => None,
        Chapter::SafetyComponents => None,
        Chapter::Building => None,
        Chapter::WorkSafety => None,
        Chapter::Fire => None,
        Chapter::Maintenance => None,
        Chapter::Rescue => None,

        Chapter::Inputs => Some(view(inputs::view(cx))),
        Chapter::Calculations => Some(view(calculations::view(cx))),

        Chapter::Drawings => super::drawing::view(cx).map(view),

        Chapter::TechnicalFile => None,
    }
}

/// The name and the view of each chapter of this dossier, in order.
pub fn views(cx: &Context) -> Vec<(&'static str, Value)> {
    let order = order::of(cx.document);
    let own = |after: Option<Chapter>| {
        let follows =
            |own: &OwnChapter| own.after.as_deref().copied().filter(|c| order.contains(c));
        let chapters = cx.document.dossier.own_chapters.iter();
        chapters.filter(move |own| follows(own) == after).map(|own| {
            let text = view(prose::free_text(cx.words, &own.text));
            ("own", context!(title => cx.words.text(&own.title), text))
        })
    };

    let mut views = vec![("cover", view(cover::view(cx)))];
    for &chapter in &order {
        views.extend(view_of(chapter, cx).map(|view| (chapter.word(), view)));
        views.extend(own(Some(chapter)));
    }
    views.extend(own(None));
    views
}
