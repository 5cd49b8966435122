//! A dossier as a record: the sources that it carries, its signatures and their verification.

mod contents;
mod fields;
mod pdf;
mod stored;

pub use contents::Contents;
pub use fields::{add_signature_fields, is_signed};
pub use stored::{Stored, open};

/// The version of this program, as a dossier records it.
const VERSION: &str = env!("CARGO_PKG_VERSION");

fn sha256_hex(bytes: &[u8]) -> String {
    hex::encode(ring::digest::digest(&ring::digest::SHA256, bytes))
}
