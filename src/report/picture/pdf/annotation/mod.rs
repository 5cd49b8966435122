//! Fields, stamps and mark-up, drawn into their page as a reader prints them.

mod field;
mod lettering;
mod markup;
mod pen;

use hayro_interpret::hayro_syntax::object::{Array, Dict, Object, Stream};
use hayro_interpret::hayro_syntax::page::{Page, Resources, Rotation};
use kurbo::{Affine, Rect};
use lopdf::dictionary;

use self::field::Field;
use super::Result;
use super::content::{Content, State};
use super::font::with_signs;
use super::objects::{items, matrix, name, rectangle, text};
use crate::diagnostic::shortened;
use crate::report::picture::findings::{Finding, PRINT_TO_PDF};

const HIDDEN: u32 = 2;
const PRINTED: u32 = 4;
const NOT_TURNED: u32 = 16;
const NOT_SHOWN: u32 = 32;

pub fn draw_all<'a>(content: &mut Content<'_, 'a, '_>, page: &Page<'a>) -> Result<()> {
    let xref = content.copier.xref;
    let catalogue = xref.get::<Dict>(xref.root_id()).unwrap_or_default();
    let form = catalogue.get::<Dict>("AcroForm").unwrap_or_default();
    let shared =
        Resources::from_parent(form.get("DR").unwrap_or_default(), page.resources().clone());
    content.resources = with_signs(&shared);

    let listed = items(&page.raw().get::<Array>("Annots").unwrap_or_default(), xref);
    // An editor that deletes one often leaves its place in the list.
    for annotation in listed.into_iter().filter_map(|it| it?.into_dict()) {
        let kind = name(&annotation, "Subtype");
        let field = (kind == "Widget").then(|| Field::new(&annotation, &form));
        let Some(rect) = rectangle(&annotation, "Rect") else { continue };
        if !is_printed(content, &annotation, &kind, field.as_ref()) {
            continue;
        }
        warn_of_the_unseen(content, &annotation, &kind);
        content.run(b"q")?;
        keep_upright(content, &annotation, page, rect);
        match (appearance(&annotation, field.as_ref()), field) {
            (Some(look), field) if field.as_ref().is_none_or(|field| field.trusts(&look)) => {
                place(content, &look, rect, &kind)?
            }
            (_, Some(field)) => field.draw(content, rect)?,
            (_, None) => markup::draw(content, &annotation, &kind, rect)?,
        }
        content.restore_all();
    }
    Ok(())
}

fn is_printed<'a>(
    content: &mut Content<'_, 'a, '_>,
    annotation: &Dict<'a>,
    kind: &str,
    field: Option<&Field>,
) -> bool {
    // Where nobody has chosen, what is seen on the screen is printed.
    let flags = annotation.get::<u32>("F").unwrap_or(if kind == "Link" { 0 } else { PRINTED });
    // AutoCAD repeats the text that it has plotted as strokes, for searching.
    let is_for_searching = text(annotation.get("T")) == "AutoCAD SHX Text";
    if flags & HIDDEN != 0
        || kind == "Popup"
        || is_for_searching
        || !content.copier.prints(annotation.get("OC"))
    {
        return false;
    }
    if flags & (PRINTED | NOT_SHOWN) == 0 && kind != "Link" && field.is_none_or(Field::is_filled) {
        let what = format!("has {} that is shown, but set not to print", called(kind));
        let remedy = "if it is to be seen, set it to print in a PDF editor";
        content.copier.findings.add(Finding::warning(what, remedy));
    }
    flags & PRINTED != 0
}

/// What a reader shows only when it is clicked.
fn warn_of_the_unseen(content: &mut Content, annotation: &Dict, kind: &str) {
    let comment = text(annotation.get("Contents")).replace('\n', " ");
    let is_on_the_page = matches!(kind, "FreeText" | "Widget" | "Link" | "Stamp" | "Watermark")
        || annotation.get("Cap") == Some(true)
        || annotation.contains_key("Measure");
    let (what, remedy) = match kind {
        "FileAttachment" | "Sound" | "Movie" | "Screen" | "RichMedia" | "3D" => (
            format!("has {}, whose content is not printed", called(kind)),
            "if it is to be seen, save it as a PDF or a picture, and name that as an annex",
        ),
        "Redact" => (
            "has a redaction that was never applied, so what it marks is printed".to_owned(),
            "apply or remove it in a PDF editor",
        ),
        _ if is_on_the_page || comment.trim().is_empty() => return,
        _ => (
            format!("has a comment that is not printed (`{}`)", shortened(comment.trim())),
            "if it is to be seen, print the file to PDF with a summary of its comments",
        ),
    };
    content.copier.findings.add(Finding::warning(what, remedy));
}

fn appearance<'a>(annotation: &Dict<'a>, field: Option<&Field>) -> Option<Stream<'a>> {
    match annotation.get::<Dict>("AP")?.get::<Object>("N")? {
        Object::Stream(only) => Some(only),
        Object::Dict(states) => {
            let chosen = annotation.get::<Object>("AS").or_else(|| field?.inherited("V"));
            match chosen {
                Some(Object::Name(state)) => states.get(state),
                Some(state) => states.get(text(Some(state))),
                None if field.is_none() && states.len() == 1 => states.get(states.keys().next()?),
                None => states.get("Off"),
            }
        }
        _ => None,
    }
}

/// Fits an appearance into its annotation's rectangle.
fn place<'a>(
    content: &mut Content<'_, 'a, '_>,
    look: &Stream<'a>,
    rect: Rect,
    kind: &str,
) -> Result<()> {
    // An invisible signature has no size.
    if rect.is_zero_area() {
        return Ok(());
    }
    let bounds = rectangle(look.dict(), "BBox").ok_or_else(Finding::unreadable_part)?;
    let bounds = matrix(look.dict(), "Matrix").unwrap_or_default().transform_rect_bbox(bounds);
    if bounds.is_zero_area() {
        return Ok(());
    }
    let scale =
        Affine::scale_non_uniform(rect.width() / bounds.width(), rect.height() / bounds.height());
    let fit =
        scale.pre_translate(-bounds.origin().to_vec2()).then_translate(rect.origin().to_vec2());
    content.out.write(&fit.as_coeffs(), b"cm");
    if kind == "Highlight" {
        let multiply = content.copier.objects.add(dictionary! {"BM" => "Multiply"});
        content.out.using("ExtGState", multiply, b"gs");
    }
    let form = content.copier.form(look, &content.resources, State::default())?;
    content.out.using("XObject", form, b"Do");
    Ok(())
}

/// Some stay upright on a page that is turned, hanging from their top left corner.
fn keep_upright(content: &mut Content, annotation: &Dict, page: &Page, rect: Rect) {
    let degrees: f64 = match page.rotation() {
        _ if annotation.get::<u32>("F").unwrap_or(0) & NOT_TURNED == 0 => return,
        Rotation::None => return,
        Rotation::Horizontal => 90.0,
        Rotation::Flipped => 180.0,
        Rotation::FlippedHorizontal => 270.0,
    };
    content
        .out
        .write(&Affine::rotate_about(degrees.to_radians(), (rect.x0, rect.y1)).as_coeffs(), b"cm");
}

fn cannot_be_drawn(kind: &str) -> Finding {
    Finding::error(format!("has {} that cannot be drawn", called(kind)), PRINT_TO_PDF)
}

fn called(kind: &str) -> String {
    match kind {
        "Widget" => "a form field".into(),
        "Stamp" => "a stamp".into(),
        "Text" => "a note".into(),
        "FreeText" => "a text box".into(),
        "FileAttachment" => "an attached file".into(),
        _ => format!("an annotation of the kind `{}`", shortened(kind)),
    }
}
