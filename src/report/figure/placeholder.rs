//! What Typst lays out for a figure: one pixel of JPEG, which it stores unchanged, with a number.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use image::ExtendedColorType;
use image::codecs::jpeg::JpegEncoder;
use memchr::memmem;

/// The start of a JPEG, and a comment that ends with six digits.
const MARK: &[u8] = b"\xff\xd8\xff\xfe\x00\x1aliftdossier figure";
const DIGITS: usize = 6;
/// Longer than the dictionary of a placeholder.
const HEAD: usize = 400;

/// An SVG of the figure's shape.
pub fn placeholder(index: usize, (width, height): (f64, f64)) -> String {
    let mut pixel = Vec::new();
    let encoded = JpegEncoder::new(&mut pixel).encode(&[255], 1, 1, ExtendedColorType::L8);
    encoded.expect("one pixel can be encoded");
    let jpeg =
        STANDARD.encode([MARK, format!("{index:0DIGITS$}").as_bytes(), &pixel[2..]].concat());
    let scale = 1000.0 / width.max(height);
    let size = format!(r#"width="{}" height="{}""#, width * scale, height * scale);
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" {size}><image {size} preserveAspectRatio="none" href="data:image/jpeg;base64,{jpeg}"/></svg>"#
    )
}

/// The number of the figure that a written object stands for.
pub fn index_in(object: &[u8]) -> Option<usize> {
    const START: &[u8] = b"stream\n";
    let head = &object[..object.len().min(HEAD)];
    let content = &object[memmem::find(head, START)? + START.len()..];
    str::from_utf8(content.strip_prefix(MARK)?.get(..DIGITS)?).ok()?.parse().ok()
}
