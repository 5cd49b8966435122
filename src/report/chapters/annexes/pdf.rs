//! The pages of an outside PDF as vector pictures.
//!
//! Copying them as they are would bring along whatever breaks PDF/A, such as fonts not embedded.

use std::borrow::Cow;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use hayro_svg::hayro_interpret::InterpreterSettings;
use hayro_svg::hayro_syntax::object::dict::keys::CONTENTS;
use hayro_svg::hayro_syntax::page::Page;
use hayro_svg::hayro_syntax::{LoadPdfError, Pdf};
use hayro_svg::{RenderCache, SvgRenderSettings};

use crate::diagnostic::{Diagnostic, Result};
use crate::project::{Asset, Given};
use crate::report::picture::{Picture, damaged};

const MOST_PAGES: usize = 300;
/// In points.
const HAIRLINE: f64 = 0.3;
/// How far from its ends a PDF may have its first and its last marker.
const SLACK: usize = 1024;

pub fn is_pdf(file: &Asset) -> bool {
    file.bytes.windows(5).take(SLACK).any(|window| window == b"%PDF-")
}

pub fn pages(file: &Given<Asset>, warnings: &mut Vec<Diagnostic>) -> Result<Vec<Picture>> {
    // The reader mends what it can, and would give half a drawing without a word.
    let mut tail = file.bytes.windows(5).rev().skip_while(|window| window[4] == 0).take(SLACK);
    if !tail.any(|window| window == b"%%EOF") {
        return Err(damaged(file, "it is cut short").into());
    }
    let converted = catch_unwind(AssertUnwindSafe(|| convert(file, warnings)));
    converted.unwrap_or_else(|_| Err(damaged(file, "its pages cannot be drawn").into()))
}

fn convert(file: &Given<Asset>, warnings: &mut Vec<Diagnostic>) -> Result<Vec<Picture>> {
    let pdf = Pdf::new(file.bytes.to_vec()).map_err(|error| match error {
        LoadPdfError::Decryption(_) => {
            let error = file.origin.error(format!("{} is encrypted", file.path));
            error.hint("save or print a copy without a password")
        }
        LoadPdfError::Invalid => damaged(file, "it is not a PDF that can be read"),
    })?;
    let count = pdf.pages().len();
    if !(1..=MOST_PAGES).contains(&count) {
        let error = file.origin.error(format!("{} has {count} pages", file.path));
        return Err(error.hint(format!("an annex has from 1 to {MOST_PAGES}")).into());
    }

    let troubles = Arc::new(Troubles::default());
    let (settings, cache) = (troubles.clone().watch(), RenderCache::new());
    let mut pictures = Vec::new();
    for (number, page) in (1..).zip(pdf.pages().iter()) {
        let svg = hayro_svg::convert(page, &cache, &settings, &SvgRenderSettings::default());
        if troubles.part_lost.load(Relaxed) || has_lost_its_content(page) {
            return Err(damaged(file, &format!("part of page {number} cannot be read")).into());
        }
        let (width, height) = page.render_dimensions();
        pictures.push(Picture {
            bytes: with_hairlines(&svg).into_bytes().into(),
            format: "svg",
            size: (width.into(), height.into()),
            is_to_scale: true,
            origin: file.origin.clone(),
        });
    }
    if troubles.font_replaced.load(Relaxed) {
        let message = format!("{} does not embed its fonts; similar ones stand in", file.path);
        warnings
            .push(file.origin.warning(message).hint("look at its pages, or export it with fonts"));
    }
    Ok(pictures)
}

/// In a PDF a line of no width is the thinnest line, which CAD plots are full of; in an SVG it is none.
fn with_hairlines(svg: &str) -> String {
    const NO_WIDTH: &str = " stroke-width=\"0\"";
    let widen = |element: &str| {
        let width = HAIRLINE / magnification(element).unwrap_or(1.0);
        element.replace(NO_WIDTH, &format!(" stroke-width=\"{width}\""))
    };
    let elements = svg.split_inclusive('>');
    elements
        .map(|own| if own.contains(NO_WIDTH) { widen(own).into() } else { Cow::from(own) })
        .collect()
}

/// By how much an element's own transform enlarges it.
fn magnification(element: &str) -> Option<f64> {
    let (kind, rest) = element.split_once(" transform=\"")?.1.split_once('(')?;
    let numbers: Vec<f64> = rest.split_once(')')?.0.split(' ').flat_map(str::parse).collect();
    let area = match (kind, numbers.as_slice()) {
        ("scale", [x, y]) => x * y,
        ("matrix", [a, b, c, d, ..]) => a * d - b * c,
        _ => return None,
    };
    Some(area.abs().sqrt()).filter(|factor| factor.is_normal())
}

fn has_lost_its_content(page: &Page) -> bool {
    page.raw().contains_key(CONTENTS) && page.page_stream().is_none()
}

#[derive(Default)]
struct Troubles {
    font_replaced: AtomicBool,
    part_lost: AtomicBool,
}

impl Troubles {
    fn watch(self: Arc<Self>) -> InterpreterSettings {
        let usual = InterpreterSettings::default();
        let (troubles, resolve) = (self.clone(), usual.font_resolver.clone());
        InterpreterSettings {
            font_resolver: Arc::new(move |query| {
                troubles.font_replaced.store(true, Relaxed);
                resolve(query)
            }),
            warning_sink: Arc::new(move |_| self.part_lost.store(true, Relaxed)),
            ..usual
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_of_no_width_becomes_a_hairline_at_any_scale() {
        let line = |width, transform| format!(r#"<path stroke-width="{width}"{transform}/>"#);
        for (transform, width) in [
            ("", "0.3"),
            (r#" transform="scale(0.5 -0.5)""#, "0.6"),
            (r#" transform="matrix(0 2 2 0 9 9)""#, "0.15"),
        ] {
            assert_eq!(with_hairlines(&line("0", transform)), line(width, transform));
        }
        assert_eq!(with_hairlines(&line("0.5", "")), line("0.5", ""));
    }
}
