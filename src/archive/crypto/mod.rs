//! Certificates, signatures, timestamps and revocation, apart from any PDF and any network.

pub mod algorithm;
pub mod ber;
mod bundle;
mod certificate;
mod chain;
mod draft;
mod envelope;
mod name;
mod purpose;
pub mod revocation;
mod signed;
mod timestamp;
mod trust;

use std::fmt;

use chrono::{DateTime, NaiveDateTime, Utc};

pub use bundle::read_certificates;
pub use certificate::Certificate;
pub use chain::Chain;
pub use draft::Draft;
pub use envelope::Envelope;
pub use timestamp::Timestamp;
pub use trust::Trust;

pub type Time = DateTime<Utc>;

/// Why something was not accepted, as a clause that can follow a colon.
pub type Checked<T> = Result<T, String>;

/// Why a signature was not found genuine. Only the first kind says anything against it.
pub enum Flaw {
    Broken(String),
    Uncheckable(String),
}

impl Flaw {
    pub fn is_broken(&self) -> bool {
        matches!(self, Self::Broken(_))
    }
}

impl<Reason: Into<String>> From<Reason> for Flaw {
    fn from(reason: Reason) -> Self {
        Self::Broken(reason.into())
    }
}

impl fmt::Display for Flaw {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Broken(reason) => f.write_str(reason),
            Self::Uncheckable(reason) => write!(f, "it cannot be checked, since {reason}"),
        }
    }
}

/// A time as signatures and messages show it; the same in every language.
pub fn show_time(time: Time) -> String {
    time.format("%Y-%m-%d %H:%M:%S UTC").to_string()
}

/// A `GeneralizedTime`. Servers add fractions of a second, which the `der` crate refuses.
fn parse_time(value: &der::Any) -> Option<Time> {
    let text = str::from_utf8(value.value()).ok()?;
    Some(NaiveDateTime::parse_from_str(text, "%Y%m%d%H%M%S%.fZ").ok()?.and_utc())
}

fn time_of(time: x509_cert::time::Time) -> Time {
    time.to_system_time().into()
}

pub fn malformed(error: der::Error) -> String {
    format!("it is malformed ({error})")
}
