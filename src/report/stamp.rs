//! What is added once the pages are laid out: each page's topic and foot, the metadata and the attachments.
//!
//! No template or message of a firm has a say here, so none can hide a failing verdict.

use chrono::Datelike;
use minijinja::{Value, context};
use typst_layout::PagedDocument;

use super::templates::view as data;
use super::typst::{Code, World, running_topic};
use super::{Context, Request, theme};
use crate::calc::ProjectVerdict;
use crate::diagnostic::Result;

pub fn view(
    cx: &Context,
    request: &Request,
    laid_out: &PagedDocument,
    world: &mut World,
) -> Result<Value> {
    let words = cx.built_in;
    let particulars = &cx.document.project;
    let (letter, date) = cx.document.revision();

    let total = laid_out.pages().len();
    let is_headless = |chapter: &str| ["cover", "drawings", "annexes"].contains(&chapter);
    let topics = running_topic::topics(laid_out, is_headless);
    let pages =
        laid_out.pages().iter().zip(1..=total).zip(topics).map(|((page, number), topic)| {
            let counts = [("page", number.into()), ("pages", total.into())];
            let (width, height) = (page.frame.width().to_pt(), page.frame.height().to_pt());
            context!(width, height, topic, number => words.say_with("stamp-page", &counts))
        });
    let attachments = request.attachments.iter().enumerate().map(|(index, attachment)| {
        let path = format!("/fixed/attachments/{index}");
        world.add_file(&path, attachment.bytes.clone());
        context! {
            name => data(Code::exact(&format!("/{}", attachment.name))),
            path => data(Code::exact(&path)),
            mime => data(Code::exact(attachment.mime)),
            relationship => data(attachment.relationship),
            description => data(Code::exact(&attachment.description)),
        }
    });
    let fails = cx.results.verdict() == ProjectVerdict::Fail;
    let view = context! {
        language => words.language().as_str(),
        title => data(metadata(&words.text(&particulars.title))),
        author => data(particulars.company.as_ref().map(|firm| metadata(&words.text(&firm.name)))),
        subject => data(metadata(&theme::subject(particulars, words))),
        date => context!(year => date.year(), month => date.month(), day => date.day()),
        number => particulars.number.as_str(),
        revision => words.say_with("stamp-revision", &[("letter", letter.into())]),
        day => words.short_date(date),
        fingerprint => data(Code::exact(
            &words.say_with("stamp-fingerprint", &[("fingerprint", request.fingerprint.into())])
        )),
        failure => fails.then(|| words.say("stamp-failure")),
        topic_place => data(running_topic::topic_place(laid_out)),
        pages => pages.collect::<Vec<_>>(),
        attachments => attachments.collect::<Vec<_>>(),
    };
    // The pages have already warned of any text that lacks this language.
    words.finish()?;
    Ok(view)
}

/// Text for the PDF's metadata, which needs no font but must be fit for XML.
fn metadata(text: &str) -> Code {
    Code::exact(
        &text.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), " "),
    )
}
