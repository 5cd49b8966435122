//! What `sign` and `seal` share: the timestamp authority, and the file that they write.

use std::path::Path;
use std::time::Duration;

use super::secrets;
use crate::archive::{self, Authority};
use crate::diagnostic::{Diagnostic, Result};

pub fn authority(url: &str, seconds: u64) -> Result<Authority> {
    let logins = secrets::logins()?;
    let has_login = logins.given.is_some();
    let authority = Authority::new(url, Duration::from_secs(seconds), logins)?;
    if has_login {
        secrets::warn_if_open(&authority);
    }
    Ok(authority)
}

/// The new file may replace the dossier as it was read, or an unsigned one; nothing else.
pub fn check_target(target: &Path, original: &[u8]) -> Result<()> {
    if !target.exists() {
        return Ok(());
    }
    let present = archive::read(target)?;
    let what = if present == original {
        return Ok(());
    } else if archive::is_signed(&present) {
        "holds other signatures"
    } else if archive::open(&present).is_err() {
        "is not a dossier"
    } else {
        return Ok(());
    };
    let error = Diagnostic::error(format!("{} {what}, and is not overwritten", target.display()));
    Err(error.hint("name another file with --out").into())
}
