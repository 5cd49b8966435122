//! The chapters: each has a file here that makes its view, and a template of the same name.

mod annexes;
mod calculations;
pub mod caveats;
mod changes;
mod citations;
mod consequences;
mod cover;
mod declaration;
mod decree;
mod description;
mod drawings;
mod guidance;
mod inputs;
mod jack_rows;
mod machine_rows;
mod order;
mod remarks;
mod revisions;
mod rows;
mod safety_components;
mod scope;
mod signatures;
mod site_tests;
mod summary;
mod survey;
mod technical_file;

use minijinja::{Value, context};
use rayon::prelude::*;
use serde::Serialize;

use super::templates::view;
use super::typst::World;
use super::{Context, prose};
use crate::diagnostic::{Diagnostic, Result};
use crate::drawing::sheets::{Drawing, sheets};
use crate::project::{Chapter, OwnChapter};

/// A view for each filling of a chapter's template; none if the project has nothing to say in it.
fn views_of(chapter: Chapter, cx: &Context, drawn: &[Drawing]) -> Vec<Value> {
    fn each(views: impl IntoIterator<Item = impl Serialize>) -> Vec<Value> {
        views.into_iter().map(view).collect()
    }
    match chapter {
        Chapter::Contents => vec![context!()],
        Chapter::Revisions => each(revisions::view(cx)),
        Chapter::Summary => each([summary::view(cx)]),
        Chapter::Changes => each(changes::view(cx)),
        Chapter::Declaration => each(declaration::view(cx)),
        Chapter::Signatures => each(signatures::view(cx)),
        Chapter::Scope => each(scope::view(cx)),
        Chapter::RetainedParts => each(scope::statement(cx)),
        Chapter::Survey => each(survey::view(cx)),
        Chapter::Description => each(description::view(cx)),
        Chapter::SafetyComponents => each(safety_components::view(cx)),
        Chapter::Building => each(guidance::building(cx)),
        Chapter::WorkSafety => each(guidance::work_safety(cx)),
        Chapter::Fire => each(guidance::fire(cx)),
        Chapter::Maintenance => each(guidance::maintenance(cx)),
        Chapter::Rescue => each(guidance::rescue(cx)),
        Chapter::Inputs => each([inputs::view(cx)]),
        Chapter::Calculations => each(calculations::views(cx)),
        Chapter::Drawings => each(drawings::view(cx, drawn)),
        Chapter::Tests => each([site_tests::view(cx)]),
        Chapter::TechnicalFile => each(technical_file::view(cx)),
        Chapter::DecreeAnnexes => each(decree::view(cx, drawn)),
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
    let drawn = match order.contains(&Chapter::Drawings) {
        true => sheets(cx.document, &cx.results.lifts, cx.words),
        false => Vec::new(),
    };
    let made: Vec<_> =
        order.par_iter().with_max_len(1).map(|&chapter| views_of(chapter, cx, &drawn)).collect();
    for (&chapter, parts) in order.iter().zip(made) {
        views.extend(parts.into_iter().map(|view| (chapter.word(), view)));
        views.extend(own(Some(chapter)));
    }
    views.extend(own(None));
    warnings.extend(order.contains(&Chapter::Scope).then(|| scope::absence(cx.document)).flatten());
    warnings.extend(decree::warnings(cx));
    views.extend(annexes::view(cx, world, warnings)?.map(|annexes| ("annexes", view(annexes))));
    Ok(views)
}
