//! The default texts on building, safety at work, fire, maintenance and rescue, fitted to the lifts.

mod items;

use serde::Serialize;

use self::items::{Group, Item};
use super::remarks::{Remark, remarks};
use crate::project::{Standard, TextChange};
use crate::report::Context;
use crate::report::calculation::naming;
use crate::report::prose::{self, Block, DASH};
use crate::units::M;
use crate::words::countries::customs;

#[derive(Serialize)]
pub struct Guidance {
    parts: Vec<Part>,
}

#[derive(Serialize)]
struct Part {
    title: Option<String>,
    text: Vec<Block>,
}

#[derive(Serialize)]
pub struct Building {
    structure: Vec<Part>,
    electrical: Vec<Part>,
}

pub fn building(cx: &Context) -> Option<Building> {
    let texts = &cx.document.dossier.texts;
    let structure = parts(cx, items::BUILDING, &texts.building);
    Some(Building { structure, electrical: parts(cx, items::ELECTRICAL, &texts.electrical) })
}

pub fn work_safety(cx: &Context) -> Option<Guidance> {
    Some(Guidance { parts: parts(cx, items::WORK_SAFETY, &cx.document.dossier.texts.work_safety) })
}

pub fn fire(cx: &Context) -> Option<Guidance> {
    Some(Guidance { parts: parts(cx, items::FIRE, &cx.document.dossier.texts.fire) })
}

pub fn maintenance(cx: &Context) -> Option<Guidance> {
    let change = &cx.document.dossier.texts.maintenance;
    let mut parts = parts(cx, items::MAINTENANCE, change);
    if let Some(opening) = parts.first_mut().filter(|_| change.replace.is_none()) {
        opening.text.extend(intervals(cx).chain(trip_limits(cx)));
    }
    Some(Guidance { parts })
}

/// What the law of the dossier's country and date demands.
fn intervals(cx: &Context) -> impl Iterator<Item = Block> {
    let laws = customs(*cx.document.project.country).laws_on(cx.document.revision().1);
    let messages = laws.filter_map(|law| law.upkeep.as_deref());
    messages.map(|id| Block::paragraph(cx.words, &cx.words.say(id)))
}

fn trip_limits(cx: &Context) -> impl Iterator<Item = Block> {
    let limits = remarks(cx, |sheet| {
        let limits = sheet.conditions.iter().filter(|it| it.id.ends_with("trip_counter"));
        limits.map(|it| (None, naming::phrase(cx.words, &it.wording))).collect()
    });
    limits.into_iter().map(|Remark { lifts, text, .. }| {
        let text = lifts.map_or(text.clone(), |lifts| format!("{lifts} – {text}"));
        Block::paragraph(cx.words, &text)
    })
}

pub fn rescue(cx: &Context) -> Option<Guidance> {
    Some(Guidance { parts: parts(cx, items::RESCUE, &cx.document.dossier.texts.rescue) })
}

fn parts(cx: &Context, groups: &[Group], change: &TextChange) -> Vec<Part> {
    let words = cx.words;
    let mut parts: Vec<_> = match &change.replace {
        Some(own) => vec![Part { title: None, text: prose::free_text(words, own) }],
        None => groups.iter().map(|group| part(cx, group)).collect(),
    };
    // Without a heading of its own, an addition would seem to belong under the last one.
    let has_headings = parts.iter().any(|part| part.title.is_some());
    let title = has_headings.then(|| words.say("guidance-further"));
    parts.push(Part { title, text: prose::free_text(words, change.add.as_ref()) });
    parts.retain(|part| !part.text.is_empty());
    parts
}

fn part(cx: &Context, group: &Group) -> Part {
    let (title, items) = match *group {
        Group::Paragraphs(items) | Group::Points(items) => (None, items),
        Group::Titled(title, items) | Group::Steps(title, items) => (Some(title), items),
    };
    let text = (1..).zip(items.iter().filter_map(|item| fitted(cx, item))).map(|(number, text)| {
        let marker = match group {
            Group::Paragraphs(_) => None,
            Group::Points(_) | Group::Titled(..) => Some(DASH.to_owned()),
            Group::Steps(..) => Some(format!("{number}.")),
        };
        Block::new(cx.words, marker.as_deref(), &text)
    });
    Part { title: title.map(|id| cx.words.say(id)), text: text.collect() }
}

/// An item's words, if it applies to any lift, with the names of those lifts unless it applies to all.
fn fitted(cx: &Context, (id, applies): &Item) -> Option<String> {
    let Context { document, words, .. } = *cx;
    let lifts = document.lifts.iter().filter(|lift| applies(lift));
    let ids: Vec<_> = lifts.map(|lift| lift.id.as_str()).collect();
    if ids.is_empty() {
        return None;
    }
    let (room, door) = match *document.project.standard {
        Standard::En81_20 => (2.1, 2.0),
        Standard::En81_1 | Standard::En81_2 => (2.0, 1.8),
    };
    let heights =
        [("room", words.quantity(room, M, 2).into()), ("door", words.quantity(door, M, 2).into())];
    let text = words.say_with(id, &heights);
    if ids.len() == document.lifts.len() {
        return Some(text);
    }
    let some =
        [("count", ids.len().into()), ("lifts", words.list(&ids).into()), ("text", text.into())];
    Some(words.say_with("guidance-some-lifts", &some))
}
