//! The page's own files, all inside the program.

use include_dir::{Dir, include_dir};

use crate::words::fonts;

static PAGE: Dir = include_dir!("$CARGO_MANIFEST_DIR/src/editor/page");

/// The media type and the content of a file.
pub fn find(path: &str) -> Option<(&'static str, &'static [u8])> {
    let content = match path {
        "fonts/regular.ttf" => fonts::REGULAR,
        "fonts/semibold.ttf" => fonts::SEMIBOLD,
        "" => return find("index.html"),
        _ => PAGE.get_file(path)?.contents(),
    };
    let kind = match path.rsplit('.').next()? {
        "html" => "text/html; charset=utf-8",
        "css" => "text/css; charset=utf-8",
        "js" => "text/javascript; charset=utf-8",
        "svg" => "image/svg+xml",
        "ttf" => "font/ttf",
        _ => return None,
    };
    Some((kind, content))
}
