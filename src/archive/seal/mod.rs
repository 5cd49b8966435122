//! Sealing a dossier: its validation data and a timestamp over the whole file (PAdES B-LTA).

mod gather;
mod revision;

use lopdf::Document;

use self::gather::Gatherer;
use super::crypto::{Certificate, Time, Trust};
use super::network::{Authority, Issuers};
use super::verify::{Purpose, Record, Subject};
use super::{Signature, pdf};
use crate::diagnostic::{Diagnostic, Diagnostics, Result};

/// An authority may answer from several units, each with a certificate of its own.
const MAX_STAMPS: usize = 4;

pub struct Sealing<'a> {
    bytes: &'a [u8],
    document: Document,
    trust: Trust,
    record: Record,
    now: Time,
}

pub struct Sealed {
    pub file: Vec<u8>,
    /// As `verify` finds them in the sealed file, the seal last.
    pub signatures: Vec<Signature>,
    pub warnings: Vec<Diagnostic>,
}

pub enum Unsealed {
    /// The dossier or a certificate in it is at fault.
    Refused(Diagnostic),
    Failed(Diagnostics),
}

impl<Cause: Into<Diagnostics>> From<Cause> for Unsealed {
    fn from(cause: Cause) -> Self {
        Self::Failed(cause.into())
    }
}

impl<'a> Sealing<'a> {
    /// `issuers` are certificates that the file may lack.
    pub fn new(bytes: &'a [u8], issuers: Vec<Certificate>, now: Time) -> Result<Self> {
        let document = pdf::load(bytes)?;
        let trust = Trust { roots: Vec::new(), issuers };
        let record = Record::of(bytes, &document, &trust, now);
        Ok(Self { bytes, document, trust, record, now })
    }

    /// The dossier with the seal appended. `announce` is told of each request before it is made.
    pub fn seal(
        self,
        authority: &Authority,
        announce: &dyn Fn(&str),
    ) -> std::result::Result<Sealed, Unsealed> {
        let Self { bytes, document, trust, record, now } = self;
        if let Some(fault) = record.faults().first() {
            return Err(refusal(fault, "`liftdossier verify` tells more"));
        }
        let issuers = Issuers::new(authority.time_limit(), announce);
        let mut gatherer = Gatherer::new(issuers, record.evidence, record.sealed_length, now);
        for subject in record.signatures.iter().flat_map(|it| &it.subjects) {
            gatherer.gather(subject)?;
        }

        // Only its token tells which certificate an authority uses. If that brings anything new,
        // the token is dropped and another asked for, so that the seal covers its own chain's data.
        let mut stamps_left = MAX_STAMPS;
        let file = loop {
            let blank = revision::append(bytes, &document, &gatherer.additions);
            let blank = blank.ok_or_else(|| failed("its form is malformed"))?;
            announce(&format!("Asking {} for a timestamp.", authority.address()));
            let (token, stamp) = authority.stamp(&blank.content())?;
            let known = gatherer.additions.count();
            gatherer.evidence.add_envelope(&stamp.envelope, None);
            let certificate = stamp.envelope.certificate;
            gatherer.gather(&Subject { certificate, purpose: Purpose::Timestamp, time: now })?;
            stamps_left -= 1;
            if gatherer.additions.count() == known || stamps_left == 0 {
                break blank.fill(&token).ok_or_else(|| failed("the timestamp is too long"))?;
            }
        };

        let record = Record::of(&file, &pdf::load(&file)?, &trust, now);
        check_outcome(&record)?;
        Ok(Sealed { file, signatures: record.signatures, warnings: gatherer.warnings })
    }
}

/// What was fetched may fail a signature, and a seal that comes too late would.
fn check_outcome(record: &Record) -> std::result::Result<(), Unsealed> {
    if let Some(seal) = record.signatures.last().filter(|seal| seal.renew_by.is_none()) {
        let reasons: Vec<_> = seal.problems.iter().chain(&seal.warnings).cloned().collect();
        return Err(failed(&reasons.join("; ")).hint("use another timestamp authority").into());
    }
    if let Some(fault) = record.faults().first() {
        return Err(refusal(fault, gather::SIGN_AGAIN));
    }
    match record.signatures.iter().find_map(|it| it.lapse.as_ref()) {
        None => Ok(()),
        Some(lapse) => Err(refusal(
            &format!(
                "{lapse}, and no timestamp that still holds shows that its signature is older"
            ),
            "it is too late for a seal; keep the file as it is, or build and sign it again",
        )),
    }
}

fn refusal(fault: &str, hint: &str) -> Unsealed {
    Unsealed::Refused(Diagnostic::error(format!("the dossier is not sealed: {fault}")).hint(hint))
}

fn failed(reason: &str) -> Diagnostic {
    Diagnostic::error(format!("the seal cannot be made: {reason}"))
}
