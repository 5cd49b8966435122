//! What is found about one signature, as `verify --json` prints it.

use std::fmt;

use serde::{Serialize, Serializer};

use crate::archive::crypto::{Certificate, Time};

#[derive(Default, Serialize)]
pub struct Signature {
    pub field: String,
    /// None for a signature that matches no role.
    pub role: Option<String>,
    /// A timestamp over the whole file, not a person's signature.
    pub document_timestamp: bool,
    /// The name in the certificate.
    pub signer: Option<String>,
    pub issuer: Option<String>,
    pub serial_number: Option<String>,
    /// By the signer's own clock.
    #[serde(serialize_with = "optional_time")]
    pub time: Option<Time>,
    pub timestamp: Option<Stamp>,
    pub intact: bool,
    /// False for one that is neither found intact nor found broken.
    pub checkable: bool,
    /// None if no roots were given.
    pub trusted: Option<bool>,
    pub root: Option<String>,
    /// The time at which the chain to the root was judged.
    #[serde(serialize_with = "optional_time")]
    pub judged_at: Option<Time>,
    /// The signer's chain and then the timestamp's, without their roots.
    pub certificates: Vec<Link>,
    /// False for Adobe's older format, to which the levels apply only by analogy.
    pub pades: bool,
    /// None for a document timestamp, and for a signature with a problem.
    pub level: Option<Level>,
    /// By when the dossier should be sealed, or sealed again, for this signature to last.
    #[serde(serialize_with = "optional_time")]
    pub renew_by: Option<Time>,
    pub problems: Vec<String>,
    pub warnings: Vec<String>,
    /// Whose revocation data a seal must hold.
    #[serde(skip)]
    pub(in crate::archive) subjects: Vec<Subject>,
    /// Why its chain was no longer valid by the time that a timestamp vouches for it.
    #[serde(skip)]
    pub(in crate::archive) lapse: Option<String>,
}

#[derive(Serialize)]
pub struct Stamp {
    #[serde(serialize_with = "time")]
    pub time: Time,
    pub authority: String,
    /// None if no roots were given.
    pub trusted: Option<bool>,
}

/// One certificate of a chain.
#[derive(Serialize)]
pub struct Link {
    pub holder: String,
    pub serial_number: String,
    pub of: Purpose,
    #[serde(serialize_with = "time")]
    pub expires: Time,
    pub status: Status,
    #[serde(serialize_with = "optional_time")]
    pub revoked_at: Option<Time>,
    /// When the issuer gave the latest word on it.
    #[serde(serialize_with = "optional_time")]
    pub as_of: Option<Time>,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Purpose {
    Signer,
    Timestamp,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Status {
    Good,
    Revoked,
    Unknown,
}

/// The baseline levels of PAdES (ETSI EN 319 142-1).
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Basic,
    Timestamped,
    LongTerm,
    Archived,
}

impl fmt::Display for Level {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Basic => "B-B",
            Self::Timestamped => "B-T",
            Self::LongTerm => "B-LT",
            Self::Archived => "B-LTA",
        })
    }
}

impl Serialize for Level {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

/// A certificate, and the time at which it must have been good.
pub(in crate::archive) struct Subject {
    pub certificate: Certificate,
    pub purpose: Purpose,
    pub time: Time,
}

fn time<S: Serializer>(time: &Time, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_str(&time.format("%Y-%m-%dT%H:%M:%SZ"))
}

pub(super) fn optional_time<S: Serializer>(
    value: &Option<Time>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    match value {
        Some(value) => time(value, serializer),
        None => serializer.serialize_none(),
    }
}
