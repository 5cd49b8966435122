//! How large a project may be. Each limit lies well above real use.

const MB: usize = 1_000_000;

pub const PROJECT_BYTES: usize = 2 * MB;
/// One annex, logo, table or template.
pub const ASSET_BYTES: usize = 100 * MB;
pub const ALL_ASSET_BYTES: usize = 250 * MB;
pub const FOLDER_FILES: usize = 500;
/// Levels of maps and lists, and of folders.
pub const NESTING: usize = 32;
/// Values in the project with every alias written out.
pub const VALUES: usize = 100_000;
/// Their text, likewise.
pub const TEXT_BYTES: usize = 4 * MB;
pub const LIFTS: usize = 64;
pub const LIST_ITEMS: usize = 500;
/// Errors reported in one run.
pub const ERRORS: usize = 100;

/// A limit in bytes as messages state it.
pub fn megabytes(bytes: usize) -> String {
    format!("{} MB", bytes / MB)
}
