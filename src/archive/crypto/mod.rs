//! Certificates, signatures and timestamps, apart from any PDF.

pub mod algorithm;
pub mod authority;
mod ber;
mod certificate;
mod envelope;
mod timestamp;
mod trust;

use chrono::{DateTime, Utc};

pub use certificate::Certificate;
pub use envelope::{Draft, Envelope};
pub use timestamp::Timestamp;
pub use trust::Roots;

pub type Time = DateTime<Utc>;

/// Why something was not accepted, as a clause that can follow a colon.
pub type Checked<T> = Result<T, String>;

/// A time as signatures and messages show it; the same in every language.
pub fn show_time(time: Time) -> String {
    time.format("%Y-%m-%d %H:%M:%S UTC").to_string()
}

fn malformed(error: der::Error) -> String {
    format!("it is malformed ({error})")
}
