//! The chunks of a PNG. A PDF unpacks its rows as they are, unless they are interlaced or transparent.

use std::io;

use flate2::read::ZlibDecoder;
use lopdf::{Object, Stream, dictionary};

use super::dictionary::image_dictionary;

pub fn kept(png: &[u8], colours: &Object) -> Option<Stream> {
    let header = chunk(png, b"IHDR")?;
    let size = (number(header, 0)?, number(header, 4)?);
    let [bits, kind, _, _, interlacing] = *header.get(8..)?.first_chunk()?;
    if interlacing != 0 || chunk(png, b"tRNS").is_some() {
        return None;
    }
    let (components, colours) = match kind {
        0 => (1, colours.clone()),
        2 => (3, colours.clone()),
        3 => (1, indexed(colours.clone(), 3, chunk(png, b"PLTE")?)?),
        _ => return None,
    };
    let parts: Vec<_> = chunks(png).filter(|(name, _)| name == b"IDAT").map(|it| it.1).collect();
    let rows = parts.concat();
    let row = 1 + (u64::from(size.0) * components * u64::from(bits)).div_ceil(8);
    if io::copy(&mut ZlibDecoder::new(&rows[..]), &mut io::sink()).ok()? < row * u64::from(size.1) {
        return None;
    }
    let mut image = image_dictionary(size, bits, colours);
    image.set("Filter", "FlateDecode");
    image.set(
        "DecodeParms",
        dictionary! {
            "Predictor" => 15, "Colors" => components as i64, "BitsPerComponent" => bits, "Columns" => size.0,
        },
    );
    Some(Stream::new(image, rows))
}

/// The colour space of a palette.
pub fn indexed(base: Object, components: usize, palette: &[u8]) -> Option<Object> {
    let count = (palette.len() / components).min(256);
    let highest = count.checked_sub(1)? as i64;
    let palette = Object::string_literal(&palette[..count * components]);
    Some(vec!["Indexed".into(), base, highest.into(), palette].into())
}

/// Dots per inch across and down, or only their ratio.
pub fn density(png: &[u8]) -> Option<(f64, f64)> {
    let stated = chunk(png, b"pHYs")?;
    let (across, down) = (f64::from(number(stated, 0)?), f64::from(number(stated, 4)?));
    let is_per_metre = stated.get(8) == Some(&1);
    Some(if is_per_metre { (across * 0.0254, down * 0.0254) } else { (1.0, down / across) })
}

fn chunk<'a>(png: &'a [u8], wanted: &[u8; 4]) -> Option<&'a [u8]> {
    chunks(png).find(|(name, _)| name == wanted).map(|(_, data)| data)
}

fn chunks(png: &[u8]) -> impl Iterator<Item = ([u8; 4], &[u8])> {
    let mut rest = png.strip_prefix(b"\x89PNG\r\n\x1a\n").unwrap_or_default();
    let all = std::iter::from_fn(move || {
        let (name, after) = rest.get(4..)?.split_first_chunk()?;
        let (data, after) = after.split_at_checked(number(rest, 0)? as usize)?;
        rest = after.get(4..)?;
        Some((*name, data))
    });
    all.take_while(|(name, _)| name != b"IEND")
}

fn number(bytes: &[u8], at: usize) -> Option<u32> {
    Some(u32::from_be_bytes(*bytes.get(at..)?.first_chunk()?))
}
