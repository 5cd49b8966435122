//! The chapters: each has a file here that makes its view, and a template of the same name.

mod annexes;
mod calculations;
mod changes;
mod citations;
mod cover;
mod declaration;
mod description;
mod guidance;
mod inputs;
mod order;
mod revisions;
mod rows;
mod safety_components;
mod scope;
mod signatures;
mod summary;
mod technical_file;

use minijinja::{Value, context};
use rayon::prelude::*;

use super::templates::view;
use super::typst::World;
use super::{Context, prose};
use crate::diagnostic::{Diagnostic, Result};
use crate::project::{Chapter, OwnChapter};

/// A chapter's view; none if the project has nothing to say in it.
fn view_of(chapter: Chapter, cx: &Context) -> Option<Value> {
    match chapter {
        Chapter::Contents => Some(context!()),
        Chapter::Revisions => revisions::view(cx).map(view),
        Chapter::Summary => Some(view(summary::view(cx))),

        Chapter::Changes => changes::view(cx).map(view),

        Chapter::Declaration => declaration::view(cx).map(view),
        Chapter::Signatures => signatures::view(cx).map(view),
        Chapter::Scope => scope::view(cx).map(view),
        Chapter::RetainedParts => scope::statement(cx).map(view),
        Chapter::Description => description::view(cx).map(view),
        Chapter::SafetyComponents => safety_components::view(cx).map(view),
        Chapter::Building => guidance::building(cx).map(view),
        Chapter::WorkSafety => guidance::work_safety(cx).map(view),
        Chapter::Fire => guidance::fire(cx).map(view),
        Chapter::Maintenance => guidance::maintenance(cx).map(view),
        Chapter::Rescue => guidance::rescue(cx).map(view),

        Chapter::Inputs => Some(view(inputs::view(cx))),
        Chapter::Calculations => Some(view(calculations::view(cx))),

        Chapter::Drawings => super::drawing::view(cx).map(view),

        Chapter::TechnicalFile => technical_file::view(cx).map(view),
    }
}

/// The name and the view of each chapter of this dossier, in order.
pub fn views(
    cx: &Context,
    world: &mut World,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Vec<(&'static str, Value)>> {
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
    let made: Vec<_> =
        order.par_iter().with_max_len(1).map(|&chapter| view_of(chapter, cx)).collect();
    for (&chapter, view) in order.iter().zip(made) {
        views.extend(view.map(|view| (chapter.word(), view)));
        views.extend(own(Some(chapter)));
    }
    views.extend(own(None));
    warnings.extend(order.contains(&Chapter::Scope).then(|| scope::absence(cx.document)).flatten());
    views.extend(annexes::view(cx, world, warnings)?.map(|annexes| ("annexes", view(annexes))));
    Ok(views)
}
