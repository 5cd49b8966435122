//! Laid-out pages to PDF/A-3u.

use typst::foundations::{Label, Smart, Value};
use typst::introspection::MetadataElem;
use typst::layout::{Length, Point};
use typst::model::Document;
use typst::utils::PicoStr;
use typst_layout::PagedDocument;
use typst_pdf::{PdfOptions, PdfStandard, PdfStandards};

use super::World;
use crate::diagnostic::{Diagnostic, Result};
use crate::report::SignatureSpace;
use crate::report::figure::splice;

/// The spaces that the style's `signature-space` has marked, in the order of the pages.
pub fn signature_spaces(document: &PagedDocument) -> Vec<SignatureSpace> {
    let label = Label::new(PicoStr::intern("signature-space"));
    let marks = document.introspector().elements().all();
    let spaces = marks.filter(|mark| mark.label() == label).filter_map(|mark| {
        let Value::Dict(space) = &mark.to_packed::<MetadataElem>()?.value else { return None };
        let field = |name| space.get(name).ok().cloned();
        let points = |name| Some(field(name)?.cast::<Length>().ok()?.abs.to_pt());
        let corner = document.introspector().position(mark.location()?)?;
        let page = corner.page.get() - 1;
        let left = corner.point.x.to_pt();
        let top = (document.pages().get(page)?.frame.height() - corner.point.y).to_pt();
        let rect = [left, top - points("height")?, left + points("width")?, top];
        Some(SignatureSpace { role: field("role")?.cast().ok()?, page, rect })
    });
    spaces.collect()
}

/// Prints each page of `stamps` over the same page of `document`, and takes the metadata of `stamps`.
pub fn overlay(document: &PagedDocument, stamps: &PagedDocument) -> PagedDocument {
    let pages = document.pages().iter().zip(stamps.pages()).map(|(page, stamp)| {
        let mut page = page.clone();
        page.frame.push_frame(Point::zero(), stamp.frame.clone());
        page
    });
    PagedDocument::new(pages.collect(), stamps.info().clone())
}

/// The PDF. The same pages and `identifier` give the same bytes.
pub fn export(world: &World, document: &PagedDocument, identifier: String) -> Result<Vec<u8>> {
    let standards = PdfStandards::new(&[PdfStandard::A_3u])
        .map_err(|error| Diagnostic::error(error.message().as_str()))?;
    let options = PdfOptions {
        ident: Smart::Custom(identifier),
        creator: Smart::Custom(Some(crate::report::PROGRAM.into())),
        standards,
        tagged: false,
        ..PdfOptions::default()
    };
    let pdf = typst_pdf::pdf(document, &options).map_err(|errors| world.explain(&errors))?;
    let unplaced = || Diagnostic::error("the annexes cannot be put into the PDF").into();
    splice(pdf, &world.figures).ok_or_else(unplaced)
}
