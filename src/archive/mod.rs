//! A dossier as a record: the sources that it carries, its signatures and their verification.

mod appearance;
mod contents;
mod crypto;
mod extract;
mod fields;
mod key;
mod names;
mod pdf;
mod sign;
mod stored;
mod verify;

use std::path::Path;

use crate::diagnostic::{Diagnostic, Result};
use crate::project::read_limited;

pub use contents::Contents;
pub use crypto::authority::Authority;
pub use crypto::{Roots, show_time};
pub use fields::{add_signature_fields, is_signed};
pub use key::{Key, Secret};
pub use sign::Signing;
pub use stored::{Stored, open};
pub use verify::{Figures, Signature, Verification, verify};

/// The version of this program, as a dossier records it.
pub const VERSION: &str = env!("CARGO_PKG_VERSION");

/// Room for a dossier that shows the largest annexes allowed, and carries them too.
const MAX_FILE: usize = 1_000_000_000;

/// Reads a dossier, a key or a certificate.
pub fn read(path: &Path) -> Result<Vec<u8>> {
    read_limited(path, MAX_FILE).map_err(|error| {
        let message = format!("cannot read {}: {error}", path.display());
        Diagnostic::error(message).hint("check the path").into()
    })
}

pub fn sha256_hex(bytes: &[u8]) -> String {
    hex::encode(ring::digest::digest(&ring::digest::SHA256, bytes))
}
