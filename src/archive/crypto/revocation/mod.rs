//! Whether a certificate was revoked, by the word of its issuer.

mod evidence;
mod list;
pub mod ocsp;

use chrono::TimeDelta;
use const_oid::ObjectIdentifier;
use x509_cert::ext::Extension;
use x509_cert::ext::pkix::CrlReason;

pub use self::evidence::{Evidence, Standing};
use self::list::List;
use self::ocsp::Response;
use super::{Certificate, Checked, Time, bundle, parse_time};

/// How far the clocks of two servers may differ.
const SKEW: TimeDelta = TimeDelta::minutes(5);

/// A revocation list or an OCSP response, not yet checked.
pub struct Source {
    pub der: Vec<u8>,
    content: Content,
}

enum Content {
    List(Box<List>),
    Response(Box<Response>),
}

impl Source {
    pub fn parse(der: &[u8]) -> Option<Self> {
        Self::response(der).or_else(|_| Self::list(der)).ok()
    }

    pub fn response(der: &[u8]) -> Checked<Self> {
        Ok(Self { content: Content::Response(Response::parse(der)?.into()), der: der.to_vec() })
    }

    /// Some servers give a list as PEM.
    pub fn list(file: &[u8]) -> Checked<Self> {
        let read = |der: &[u8]| {
            Some(Self { content: Content::List(List::parse(der)?.into()), der: der.to_vec() })
        };
        let list = read(file).or_else(|| read(bundle::blocks(file).ok()?.first()?));
        list.ok_or("it is not a revocation list".into())
    }

    pub fn is_list(&self) -> bool {
        matches!(self.content, Content::List(_))
    }

    fn certificates(&self) -> &[Certificate] {
        match &self.content {
            Content::List(_) => &[],
            Content::Response(response) => &response.certificates,
        }
    }

    /// A quick look, before any signature is checked.
    fn concerns(&self, certificate: &Certificate, issuer: &Certificate) -> bool {
        match &self.content {
            Content::List(list) => list.concerns(certificate),
            Content::Response(response) => response.concerns(certificate, issuer),
        }
    }

    /// What it says of a certificate, if it is genuine. A responder's certificate may be in `pool`.
    pub fn statement(
        &self,
        certificate: &Certificate,
        issuer: &Certificate,
        pool: &[Certificate],
    ) -> Checked<Statement> {
        match &self.content {
            Content::List(list) => list.statement(certificate, issuer),
            Content::Response(response) => response.statement(certificate, issuer, pool),
        }
    }
}

pub struct Statement {
    pub issued: Time,
    /// When the issuer's next word is due.
    pub until: Time,
    pub revocation: Option<Revocation>,
    /// False once the certificate has expired, unless the issuer says that it keeps such records.
    pub is_on_record: bool,
    /// Who answered in the issuer's stead.
    pub responder: Option<Certificate>,
}

impl Statement {
    /// Whether it is recent enough to speak for `time`.
    pub fn reaches(&self, time: Time) -> bool {
        time <= self.until.max(self.issued) + SKEW
    }
}

#[derive(Clone, Copy)]
pub struct Revocation {
    pub time: Time,
    reason: Option<CrlReason>,
}

impl Revocation {
    fn is_suspension(self) -> bool {
        self.reason == Some(CrlReason::CertificateHold)
    }

    /// Whether the key was only put out of use, so that its earlier timestamps stand (RFC 3161, 4).
    pub fn is_retirement(self) -> bool {
        use CrlReason::{AffiliationChanged, CessationOfOperation, Superseded, Unspecified};
        matches!(
            self.reason,
            Some(Unspecified | AffiliationChanged | Superseded | CessationOfOperation)
        )
    }
}

fn extension<'a, T: der::Decode<'a>>(all: &'a [Extension], id: ObjectIdentifier) -> Option<T> {
    T::from_der(all.iter().find(|it| it.extn_id == id)?.extn_value.as_bytes()).ok()
}

/// `cutoff` names the extension that says from which expiry on an issuer keeps its records.
fn is_on_record(
    certificate: &Certificate,
    issued: Time,
    extensions: &[Extension],
    cutoff: ObjectIdentifier,
) -> bool {
    let cutoff = extension(extensions, cutoff).and_then(|time| parse_time(&time));
    cutoff.unwrap_or(issued).min(issued) <= certificate.expires()
}

fn check_understood(extensions: &[Extension], understood: &[ObjectIdentifier]) -> Checked<()> {
    match extensions.iter().find(|it| it.critical && !understood.contains(&it.extn_id)) {
        None => Ok(()),
        Some(it) => {
            Err(format!("it has a restriction that this version cannot check ({})", it.extn_id))
        }
    }
}
