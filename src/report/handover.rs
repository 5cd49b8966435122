//! What a dossier takes from the archive, and what it leaves for the signatures.

use std::sync::Arc;

use serde::Serialize;

/// A file that the PDF carries.
pub struct Attachment {
    /// A relative path with forward slashes and without `..`.
    pub name: String,
    pub bytes: Arc<[u8]>,
    pub mime: &'static str,
    pub relationship: Relationship,
    pub description: String,
}

/// What an attachment is to the document, in the terms of PDF/A-3.
#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Relationship {
    Source,
    Data,
    Supplement,
}

/// The empty space in which a role signs.
#[derive(Clone, Debug, PartialEq)]
pub struct SignatureSpace {
    pub role: String,
    /// Counted from 0.
    pub page: usize,
    /// Left, bottom, right and top, in points from the page's lower left corner.
    pub rect: [f64; 4],
}
