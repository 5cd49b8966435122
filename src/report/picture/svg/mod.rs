//! An SVG, in whichever encoding, as one that Typst draws whole and within PDF/A.

mod elements;
mod embedded;
mod losses;
mod rewrite;
mod source;
mod trial;

use std::sync::Arc;

use typst::foundations::Bytes;
use typst::visualize::SvgImage;

pub use self::source::source;
use super::findings::{Finding, Findings};
use super::{Content, Picture, pdf};

/// An SVG's user unit is a 96th of an inch.
const POINTS_PER_UNIT: f64 = 72.0 / 96.0;
/// In points. What has only a shape is given this size, and so fills a sheet of A4.
const LONGER_THAN_A4: f64 = 1000.0;

pub fn read(text: &str, findings: &mut Findings) -> Result<Picture, Finding> {
    let rewritten = rewrite::rewrite(text, findings)?;
    let svg: Arc<[u8]> = rewritten.text.into_bytes().into();
    let image = SvgImage::new(Bytes::new(svg.clone()))
        .map_err(|_| Finding::damaged("it has no size, or too many elements"))?;
    let is_to_scale = rewritten.has_size;
    let scale = if is_to_scale {
        POINTS_PER_UNIT
    } else {
        LONGER_THAN_A4 / image.width().max(image.height())
    };
    let size = (image.width() * scale, image.height() * scale);

    let trial = trial::Trial::lay_out(svg.clone(), size);
    let unprintable = || Finding::error("cannot be drawn", "save or print it as a PDF");
    let trial = trial.ok_or_else(unprintable)?;
    if rewritten.has_fit_colours && trial.conforms() {
        return Ok(Picture { content: Content::File("svg", svg), size, is_to_scale });
    }
    // Redrawing makes any PDF fit, so it does the same for this picture's.
    let plain = Bytes::new(trial.plain_pdf().ok_or_else(unprintable)?);
    let redrawn = pdf::pages(&plain, findings)?.pop().ok_or_else(unprintable)?;
    Ok(Picture { size, is_to_scale, ..redrawn })
}
