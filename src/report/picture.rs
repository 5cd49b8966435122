//! Outside pictures, checked before Typst meets them, so that a bad one is named with its cause.

use std::collections::BTreeSet;
use std::sync::Arc;

use image::codecs::jpeg::JpegEncoder;
use serde::Serialize;
use typst::foundations::Bytes;
use typst::visualize::{ExchangeFormat, RasterImage, SvgImage};

use super::typst::{Code, Origins, World, fonts};
use crate::diagnostic::{Diagnostic, Result};
use crate::project::{Asset, Given, Origin};

const POINTS_PER_INCH: f64 = 72.0;
/// The size of an SVG's user unit.
const SVG_PER_INCH: f64 = 96.0;

pub struct Picture {
    pub bytes: Arc<[u8]>,
    /// `png`, `jpg` or `svg`, by the content and whatever the file is called.
    pub format: &'static str,
    /// Width and height in points.
    pub size: (f64, f64),
    /// Whether `size` is the size on paper, as it is not for a photograph.
    pub is_to_scale: bool,
    pub origin: Origin,
}

/// A picture as the style's `picture` takes it.
#[derive(Serialize)]
pub struct Placed {
    path: Code,
    width: f64,
    height: f64,
}

impl Picture {
    /// A PNG, a JPEG or an SVG.
    pub fn read(file: &Given<Asset>, warnings: &mut Vec<Diagnostic>) -> Result<Self> {
        let mut content = file.bytes.clone();
        let bytes = Bytes::new(content.clone());
        let (format, size, is_to_scale) = match ExchangeFormat::detect(&bytes) {
            Some(kind @ (ExchangeFormat::Png | ExchangeFormat::Jpg)) => {
                let image = RasterImage::plain(bytes, kind).map_err(|why| damaged(file, &why))?;
                let dpi = image.dpi().filter(|dpi| SCAN_DPI.contains(dpi));
                let points = |pixels| f64::from(pixels) * POINTS_PER_INCH / dpi.unwrap_or(96.0);
                if kind == ExchangeFormat::Jpg && is_cmyk(&content) {
                    content = in_rgb(&image).map_err(|why| damaged(file, &why.to_string()))?;
                }
                let format = if kind == ExchangeFormat::Png { "png" } else { "jpg" };
                (format, (points(image.width()), points(image.height())), dpi.is_some())
            }
            None if looks_like_svg(&bytes) => {
                let unreadable = |_| damaged(file, "it is not well-formed SVG with a size");
                let image = SvgImage::new(bytes).map_err(unreadable)?;
                content = printable_svg(file, warnings).unwrap_or(content);
                let points = |units| units * POINTS_PER_INCH / SVG_PER_INCH;
                ("svg", (points(image.width()), points(image.height())), true)
            }
            _ => {
                let error =
                    file.origin.error(format!("{} is of a kind that cannot be printed", file.path));
                return Err(error
                    .hint("give a PNG, a JPEG or an SVG or, for an annex, a PDF")
                    .into());
            }
        };
        Ok(Self { bytes: content, format, size, is_to_scale, origin: file.origin.clone() })
    }

    /// Gives Typst the picture through a source of its own, whose errors point at the project file.
    pub fn hand_over(self, world: &mut World, name: &str) -> Placed {
        let (file, path) = (format!("/fixed/{name}.{}", self.format), format!("/fixed/{name}.typ"));
        world.add_file(&file, self.bytes);
        let source = format!("#image(\"{file}\", width: 100%, height: 100%, fit: \"contain\")");
        let stretches = vec![(0..usize::MAX, self.origin.place)];
        world.add_source(&path, source, Origins { stretches, editable: true });
        Placed { path: Code::exact(&path), width: self.size.0, height: self.size.1 }
    }
}

/// Cameras and screenshots claim 72 or 96 dots per inch, which says nothing of a size on paper.
const SCAN_DPI: std::ops::Range<f64> = 99.0..5000.0;

/// An SVG with stand-ins for the characters that no font has, if it holds any.
fn printable_svg(file: &Given<Asset>, warnings: &mut Vec<Diagnostic>) -> Option<Arc<[u8]>> {
    let text = file.text().ok()?.replace('\t', " ");
    let mut missing = BTreeSet::new();
    let printable = fonts::printable(&text, &mut missing);
    let warning = fonts::warning(&missing)?.at(file.origin.place.clone());
    warnings.push(warning);
    Some(printable.into_bytes().into())
}

/// Whether a JPEG has four components, which PDF/A allows only with a printer's profile.
fn is_cmyk(jpeg: &[u8]) -> bool {
    let mut rest = jpeg.get(2..).unwrap_or_default();
    while let [0xff, marker, high, low, segment @ ..] = rest {
        let skipped = match marker {
            // A frame's header: precision, height, width, then the number of components.
            0xc0..=0xc2 => return segment.get(5) == Some(&4),
            0xff => 1,
            _ => 2 + usize::from(u16::from_be_bytes([*high, *low])),
        };
        rest = rest.get(skipped..).unwrap_or_default();
    }
    false
}

fn in_rgb(image: &RasterImage) -> image::ImageResult<Arc<[u8]>> {
    let mut jpeg = Vec::new();
    JpegEncoder::new_with_quality(&mut jpeg, 92).encode_image(&image.dynamic().to_rgb8())?;
    Ok(jpeg.into())
}

fn looks_like_svg(bytes: &[u8]) -> bool {
    bytes.windows(4).any(|window| window == b"<svg")
}

pub fn damaged(file: &Given<Asset>, cause: &str) -> Diagnostic {
    let error = file.origin.error(format!("{} is damaged: {cause}", file.path));
    error.hint("export or scan it again")
}
