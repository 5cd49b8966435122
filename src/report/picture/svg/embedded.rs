//! The pictures inside an SVG. Typst leaves out without a word each that it cannot decode.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use data_url::DataUrl;

use crate::diagnostic::shortened;
use crate::project::FileKind;
use crate::report::figure::Objects;
use crate::report::picture::findings::Finding;
use crate::report::picture::raster;

const EMBED: &str = "embed it as a PNG or a JPEG, or save the whole drawing as a PDF";

/// The bytes behind a link.
pub fn content(target: &str) -> Result<Vec<u8>, Finding> {
    let address = DataUrl::process(target).map_err(|_| {
        let what = format!("links to `{}`, and does not hold it", shortened(target));
        Finding::error(what, EMBED)
    })?;
    Ok(address.decode_to_vec().map_err(|_| damaged())?.0)
}

/// The address of a sound raster picture, and whether its colours are fit for PDF/A.
pub fn raster(bytes: &[u8]) -> Result<(String, bool), Finding> {
    use image::ImageFormat::{Gif, Jpeg, Png, WebP};
    let Ok(format @ (Png | Jpeg | Gif | WebP)) = image::guess_format(bytes) else {
        return Err(match FileKind::of(bytes) {
            FileKind::Empty | FileKind::Zeros | FileKind::Unknown => damaged(),
            kind => Finding::error(format!("holds {kind}, which cannot be printed"), EMBED),
        });
    };
    let stored = raster::store(bytes, &mut Objects::default()).map_err(|_| damaged())?;
    Ok((address(format.to_mime_type(), bytes), stored.had_fit_colours))
}

pub fn address(mime: &str, bytes: &[u8]) -> String {
    format!("data:{mime};base64,{}", STANDARD.encode(bytes))
}

pub fn nested_too_deeply() -> Finding {
    Finding::error("holds an SVG with pictures of its own, which cannot be printed", EMBED)
}

fn damaged() -> Finding {
    Finding::damaged("a picture inside it cannot be decoded")
}
