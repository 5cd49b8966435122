//! The pages of an outside PDF, written anew instruction by instruction.
//!
//! Only what PDF/A allows is written. Paths, patterns and images stay what they were, so that a
//! reader draws them as it draws the original; all text gets one font, made from its outlines.

mod annotation;
mod colour;
mod content;
mod copier;
mod document;
mod font;
mod image;
mod layers;
mod objects;
mod output;
mod resources;
mod text;

use std::sync::Arc;

use hayro_interpret::TransformExt;
use hayro_interpret::hayro_syntax::object::Object;
use hayro_interpret::hayro_syntax::page::Page;
use kurbo::{Affine, Rect};
use lopdf::ObjectId;
use typst::foundations::Bytes;
use typst::utils::hash128;

use self::content::{Content as Drawing, State};
use self::copier::Copier;
use self::objects::{decoded, items};
use super::findings::{Finding, Findings};
use super::{Content, Picture};
use crate::report::figure::{self, Figure};

type Result<T> = std::result::Result<T, Finding>;

pub fn pages(bytes: &Bytes, findings: &mut Findings) -> Result<Vec<Picture>> {
    let pdf = document::open(bytes, findings)?;
    let source = hash128(bytes);
    let mut copier = Copier::new(pdf.xref(), source, findings);
    let mut forms = Vec::new();
    for (number, page) in (1..).zip(pdf.pages().iter()) {
        copier.turn_to(number);
        match copy_page(&mut copier, page) {
            Ok(form) => forms.push((form, size_on_paper(page))),
            Err(finding) => copier.findings.add(finding),
        }
    }
    let objects = Arc::new(copier.finish());
    let picture = |(form, size)| {
        let content = Content::Figure(Figure { source, objects: objects.clone(), form });
        Picture { content, size, is_to_scale: true }
    };
    Ok(forms.into_iter().map(picture).collect())
}

/// A large sheet may count in units of more than a point.
fn size_on_paper(page: &Page) -> (f64, f64) {
    let unit = page.raw().get::<f64>("UserUnit").filter(|unit| unit.is_normal() && *unit > 0.0);
    let (width, height) = page.render_dimensions();
    (f64::from(width) * unit.unwrap_or(1.0), f64::from(height) * unit.unwrap_or(1.0))
}

fn copy_page<'a>(copier: &mut Copier<'a, '_>, page: &Page<'a>) -> Result<ObjectId> {
    let (width, height) = page.render_dimensions();
    let sheet = Rect::new(0.0, 0.0, width.into(), height.into());
    let upright = page.initial_transform(false).to_kurbo();
    let bounds = upright.inverse().transform_rect_bbox(sheet);
    let instructions = instructions(copier, page)?;

    let mut drawing = Drawing::new(copier, page.resources().clone(), bounds, State::default());
    // A form starts with the state of the page that it is drawn on.
    drawing.run(b"0 g 0 G 1 w 0 J 0 j 10 M [] 0 d")?;
    drawing.run_apart(&instructions)?;
    annotation::draw_all(&mut drawing, page)?;
    let (instructions, resources) = drawing.finish();

    let mut form = figure::form(bounds, resources);
    let to_unit = Affine::scale_non_uniform(1.0 / sheet.width(), 1.0 / sheet.height());
    form.set("Matrix", figure::matrix(to_unit * upright));
    Ok(copier.objects.add(figure::deflated(form, &instructions)))
}

fn instructions<'a>(copier: &mut Copier<'a, '_>, page: &Page<'a>) -> Result<Vec<u8>> {
    let parts = match page.raw().get::<Object>("Contents") {
        Some(Object::Array(parts)) => items(&parts, copier.xref),
        None | Some(Object::Null(_)) if page.raw().get_ref("Contents").is_none() => Vec::new(),
        single => vec![single],
    };
    let mut joined = Vec::new();
    for part in parts {
        let stream = part.and_then(Object::into_stream).ok_or_else(Finding::unreadable_part)?;
        joined.extend_from_slice(&decoded(&stream, copier.findings)?);
        joined.push(b'\n');
    }
    Ok(joined)
}
