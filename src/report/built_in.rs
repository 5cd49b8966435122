//! The templates that are built into the program.

use include_dir::{Dir, File, include_dir};

pub static TEMPLATES: Dir = include_dir!("$CARGO_MANIFEST_DIR/templates");

/// The folder of the templates that no firm can replace: they carry the verdict and the archive.
pub const FIXED: &str = "fixed";

/// Every file below an embedded folder, by its path.
pub fn files_in(folder: &'static Dir<'static>) -> Vec<(String, &'static [u8])> {
    let named = |file: &'static File| (file.path().to_string_lossy().into_owned(), file.contents());
    folder.files().map(named).chain(folder.dirs().flat_map(files_in)).collect()
}
