//! A dossier as a record: the sources that it carries, its signatures and their verification.

mod appearance;
mod blank;
mod contents;
mod crypto;
mod extract;
mod fields;
mod key;
mod locks;
mod names;
mod network;
mod pdf;
#[cfg(test)]
mod properties;
mod seal;
mod sign;
mod store;
mod stored;
mod verify;

use std::path::Path;

use crate::diagnostic::{Diagnostic, Result};
use crate::project::read_limited;

pub use contents::Contents;
pub use crypto::{Certificate, Trust, read_certificates, show_time};
pub use fields::{add_signature_fields, is_signed};
pub use key::{Key, Pin, PinRequest, Secret, Wish};
pub use network::{Authority, Login, Logins};
pub use seal::{Sealing, Unsealed};
pub use sign::Signing;
pub use stored::{Stored, open};
pub use verify::{
    CAVEATS, Difference, Figures, Level, Link, Purpose, Signature, Status, Verification,
    differing_caveats, verify,
};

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
