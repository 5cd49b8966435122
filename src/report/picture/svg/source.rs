//! The text of an SVG, in whichever encoding it was saved, packed or not.

use std::io::Read;

use encoding_rs::{Encoding, UTF_8};
use flate2::read::GzDecoder;

use crate::project::{Asset, FileKind, limits};

/// The text of a file, if it is an SVG.
pub fn source(bytes: &[u8], kind: FileKind) -> Option<String> {
    let text = match kind {
        FileKind::Unknown => decode(bytes),
        FileKind::Gzip => {
            let mut unpacked = Vec::new();
            GzDecoder::new(bytes)
                .take(limits::ASSET_BYTES as u64)
                .read_to_end(&mut unpacked)
                .ok()?;
            decode(&unpacked)
        }
        _ => None,
    };
    text.filter(|text| text.contains("<svg") || text.contains(":svg"))
}

fn decode(bytes: &[u8]) -> Option<String> {
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(200)]);
    let declaration = head.trim_start().strip_prefix("<?xml").and_then(|it| it.split('>').next());
    let label = declaration.and_then(|it| it.split_once("encoding")?.1.split(['"', '\'']).nth(1));
    // A declaration that can be read as ASCII is in no UTF-16, whatever it says.
    let declared = label.and_then(|label| Encoding::for_label(label.as_bytes()));
    match declared.filter(|encoding| encoding.is_ascii_compatible() && *encoding != UTF_8) {
        Some(encoding) => Some(encoding.decode(bytes).0.into_owned()),
        None => {
            let padding = if bytes.ends_with(b"\0\0") && str::from_utf8(bytes).is_ok() {
                bytes.iter().rev().take_while(|&&byte| byte == 0).count()
            } else {
                0
            };
            let bytes = bytes[..bytes.len() - padding].into();
            Asset { path: String::new(), bytes }.text().ok()
        }
    }
}
