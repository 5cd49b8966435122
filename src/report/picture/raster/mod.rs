//! Scans and photographs. Their data goes into the dossier as it is, wherever PDF/A allows.

mod density;
mod dictionary;
pub mod jpeg;
pub mod pixels;
pub mod png;
pub mod profile;

use std::io::Cursor;
use std::sync::Arc;

use exif::{Exif, In, Tag};
use image::ImageDecoder;
use kurbo::{Affine, Rect};
use lopdf::{ObjectId, Stream, dictionary};
use typst::foundations::Bytes;
use typst::utils::hash128;
use typst::visualize::{ExchangeFormat, RasterImage};

use self::pixels::Pixels;
use super::findings::Finding;
use super::{Content, Picture};
use crate::report::figure::{self, Figure, Objects};

/// An image among a figure's objects.
pub struct Stored {
    pub id: ObjectId,
    pub size: (u32, u32),
    /// Whether its colours are fit for PDF/A as they were in the file.
    pub had_fit_colours: bool,
}

/// A PNG or a JPEG.
pub fn read(bytes: &Bytes) -> Result<Picture, Finding> {
    let mut objects = Objects::default();
    let image = store(bytes, &mut objects)?;
    let exif = exif::Reader::new().read_from_container(&mut Cursor::new(bytes.as_slice())).ok();
    let ((width, height), is_to_scale) = density::on_paper(bytes, image.size, exif.as_ref());
    let turn = orientation(exif.as_ref());
    let is_on_its_side = turn.as_coeffs()[0] == 0.0;

    let resources = dictionary! {"XObject" => dictionary! {"Image" => image.id}};
    let mut form = figure::form(Rect::new(0.0, 0.0, 1.0, 1.0), resources);
    form.set("Matrix", figure::matrix(turn));
    let form = objects.add(Stream::new(form, b"/Image Do".to_vec()));
    let figure = Figure { source: hash128(bytes), objects: Arc::new(objects), form };
    let size = if is_on_its_side { (height, width) } else { (width, height) };
    Ok(Picture { content: Content::Figure(figure), size, is_to_scale })
}

/// The extension under which Typst draws a file in this shape and within PDF/A, if it does.
pub fn as_it_is(bytes: Bytes, (width, height): (f64, f64)) -> Option<&'static str> {
    let format = ExchangeFormat::detect(&bytes)?;
    let stored = store(&bytes, &mut Objects::default()).ok()?;
    let image = RasterImage::plain(bytes, format).ok()?;
    let distortion = f64::from(image.width()) / f64::from(image.height()) * height / width;
    let is_drawn = stored.had_fit_colours && (distortion - 1.0).abs() < 0.001;
    is_drawn.then_some(if format == ExchangeFormat::Png { "png" } else { "jpg" })
}

/// Stores a PNG, a JPEG, a GIF or a WebP, and thereby checks it.
pub fn store(bytes: &[u8], objects: &mut Objects) -> Result<Stored, Finding> {
    let unreadable = |_| Finding::damaged("its picture cannot be decoded");
    let reader = image::ImageReader::new(Cursor::new(bytes)).with_guessed_format();
    let mut decoder =
        reader.map_err(Into::into).and_then(|it| it.into_decoder()).map_err(unreadable)?;
    let (size, profile) = (decoder.dimensions(), decoder.icc_profile().ok().flatten());
    let (profile, is_grey) = (profile.as_deref(), !decoder.color_type().has_color());
    let components = if is_grey { 1 } else { 3 };
    let header = jpeg::Header::read(bytes);
    let had_fit_colours = header.as_ref().is_none_or(|header| header.components != 4)
        && profile.is_none_or(|profile| profile::is_fit(profile, components));
    let colours = profile::colour_space(profile, components, objects);

    let kept = match &header {
        Some(header) => header.can_be_kept().then(|| header.image(bytes, colours.clone())),
        None => png::kept(bytes, &colours),
    };
    if let Some(image) = kept {
        return Ok(Stored { id: objects.add(image), size, had_fit_colours });
    }
    if decoder.total_bytes() > pixels::MOST_BYTES {
        let what = format!("is too large to print: it has {} × {} pixels", size.0, size.1);
        return Err(Finding::error(what, "save it at a lower resolution"));
    }
    let image = image::DynamicImage::from_decoder(decoder).map_err(unreadable)?;
    let alpha = image.has_alpha().then(|| {
        let samples = image.to_luma_alpha8().pixels().map(|pixel| pixel[1]).collect();
        Pixels { size, samples }
    });
    let samples =
        if is_grey { image.into_luma8().into_raw() } else { image.into_rgb8().into_raw() };
    // The decoder fills with grey what a JPEG without an end lacks.
    let last_row = &samples[samples.len() - (size.0 * components) as usize..];
    let is_filled = last_row.iter().all(|&sample| sample == 128 || sample == 0);
    if header.as_ref().is_some_and(|header| !header.has_end && (is_filled || header.is_progressive))
    {
        return Err(Finding::damaged("it is cut short"));
    }
    let id = Pixels { size, samples }.store(colours, alpha, header.is_some(), objects);
    Ok(Stored { id, size, had_fit_colours })
}

/// How a camera that was held sideways or upside down says that the unit square is to be turned.
fn orientation(exif: Option<&Exif>) -> Affine {
    let field = exif.and_then(|exif| exif.get_field(Tag::Orientation, In::PRIMARY));
    Affine::new(match field.and_then(|field| field.value.get_uint(0)) {
        Some(2) => [-1.0, 0.0, 0.0, 1.0, 1.0, 0.0],
        Some(3) => [-1.0, 0.0, 0.0, -1.0, 1.0, 1.0],
        Some(4) => [1.0, 0.0, 0.0, -1.0, 0.0, 1.0],
        Some(5) => [0.0, -1.0, -1.0, 0.0, 1.0, 1.0],
        Some(6) => [0.0, -1.0, 1.0, 0.0, 0.0, 1.0],
        Some(7) => [0.0, 1.0, 1.0, 0.0, 0.0, 0.0],
        Some(8) => [0.0, 1.0, -1.0, 0.0, 1.0, 0.0],
        _ => [1.0, 0.0, 0.0, 1.0, 0.0, 0.0],
    })
}
