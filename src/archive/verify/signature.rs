//! One signature: whether it is intact, when it was made and whose it is.

use chrono::{DateTime, NaiveDateTime};
use lopdf::{Dictionary, Document};
use serde::{Serialize, Serializer};

use crate::archive::crypto::{Certificate, Checked, Envelope, Roots, Time, Timestamp, show_time};
use crate::archive::fields::Field;
use crate::archive::names;
use crate::archive::pdf::Lookup;

pub const PADES: &str = "ETSI.CAdES.detached";
/// What many readers still write unless told otherwise.
const ADOBE: &str = "adbe.pkcs7.detached";

#[derive(Default, Serialize)]
pub struct Signature {
    pub field: String,
    /// None for a signature outside the dossier's own fields.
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
    /// None if no roots were given.
    pub trusted: Option<bool>,
    pub root: Option<String>,
    /// The time at which the chain to the root was judged.
    #[serde(serialize_with = "optional_time")]
    pub judged_at: Option<Time>,
    pub problems: Vec<String>,
    pub warnings: Vec<String>,
}

#[derive(Serialize)]
pub struct Stamp {
    #[serde(serialize_with = "time")]
    pub time: Time,
    pub authority: String,
    /// None if no roots were given.
    pub trusted: Option<bool>,
}

fn time<S: Serializer>(time: &Time, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_str(&time.format("%Y-%m-%dT%H:%M:%SZ"))
}

fn optional_time<S: Serializer>(value: &Option<Time>, serializer: S) -> Result<S::Ok, S::Error> {
    match value {
        Some(value) => time(value, serializer),
        None => serializer.serialize_none(),
    }
}

/// The bytes that a signature covers: all up to `end`, but for the gap that holds it.
pub struct Coverage {
    gap: std::ops::Range<usize>,
    pub end: usize,
}

impl Coverage {
    pub fn of(document: &Document, signature: &Dictionary) -> Option<Self> {
        let numbers = document.array(signature, "ByteRange").iter();
        let numbers: Option<Vec<usize>> =
            numbers.map(|n| n.as_i64().ok()?.try_into().ok()).collect();
        let [0, first, second, length] = numbers?[..] else { return None };
        (first < second).then_some(Self { gap: first..second, end: second.checked_add(length)? })
    }

    /// The signed bytes, provided that the gap holds `contents` and nothing else.
    fn signed(&self, file: &[u8], contents: &[u8]) -> Option<Vec<u8>> {
        let digits = file.get(self.gap.clone())?.strip_prefix(b"<")?.strip_suffix(b">")?;
        let after = file.get(self.gap.end..self.end)?;
        (hex::decode(digits).ok()? == contents).then(|| [&file[..self.gap.start], after].concat())
    }
}

/// What a signature is checked against.
pub struct Examiner<'a> {
    pub file: &'a [u8],
    pub document: &'a Document,
    pub roots: Option<&'a Roots>,
    /// Those in the validation data, which may complete a chain.
    pub stored_certificates: &'a [Certificate],
    /// The earliest time by which the signature is known to have existed, without its own stamp.
    pub existed_at: Time,
}

impl Examiner<'_> {
    pub fn examine(&self, field: &Field, value: &Dictionary, is_role: bool) -> Signature {
        let mut signature = Signature {
            field: field.name.clone(),
            role: is_role.then(|| field.name.clone()),
            document_timestamp: field.is_timestamp(self.document),
            time: self.document.text(value, "M").and_then(|text| parse_date(&text)),
            trusted: self.roots.map(|_| false),
            ..Signature::default()
        };
        if let Err(reason) = self.check(field, value, &mut signature) {
            signature.problems.push(reason);
        }
        signature
    }

    fn check(&self, field: &Field, value: &Dictionary, found: &mut Signature) -> Checked<()> {
        let contents = self.document.entry(value, "Contents").as_str().unwrap_or_default();
        let envelope = Envelope::parse(contents)?;
        let certificate = &envelope.certificate;
        found.signer = Some(certificate.holder());
        found.issuer = Some(certificate.issuer());
        found.serial_number = Some(certificate.serial_number());

        let coverage = Coverage::of(self.document, value);
        let signed = coverage.and_then(|coverage| coverage.signed(self.file, contents));
        let signed = signed.ok_or("it leaves out more of the file than itself")?;
        if found.document_timestamp {
            let timestamp = Timestamp::check(contents, &signed)?;
            found.intact = true;
            self.record(&timestamp, found);
            found.trusted = found.timestamp.as_ref().and_then(|stamp| stamp.trusted);
            return Ok(());
        }

        let format = self.document.name(value, "SubFilter").unwrap_or_default();
        if ![PADES, ADOBE].contains(&format) || envelope.content.econtent.is_some() {
            return Err(format!("it is in a format that this version does not accept ({format})"));
        }
        envelope.check(&signed)?;
        envelope.check_certificate_reference(format == PADES)?;
        found.intact = true;

        if let Some(signatory) = field.signatory(self.document).filter(|_| found.role.is_some()) {
            found.warnings.extend(names::mismatch(certificate, &signatory));
        }
        if let Some(token) = envelope.timestamp_token() {
            let timestamp = Timestamp::check(&token, envelope.signature())
                .map_err(|reason| format!("its timestamp is not accepted: {reason}"))?;
            self.record(&timestamp, found);
        }
        certificate.check_may_sign()?;
        self.check_identity(&envelope, found)
    }

    fn record(&self, timestamp: &Timestamp, found: &mut Signature) {
        let Timestamp { time, envelope, .. } = timestamp;
        let chain = self.vouch_for(envelope, *time);
        if let Some(Err(reason)) = &chain {
            found.warnings.push(format!("the timestamp is not relied on: {reason}"));
        }
        let (authority, trusted) = (envelope.certificate.holder(), chain.map(|it| it.is_ok()));
        found.timestamp = Some(Stamp { time: *time, authority, trusted });
    }

    fn check_identity(&self, envelope: &Envelope, found: &mut Signature) -> Checked<()> {
        let stamp = found.timestamp.as_ref();
        let proven = stamp.filter(|stamp| stamp.trusted == Some(true)).map(|stamp| stamp.time);
        let time = proven.unwrap_or(self.existed_at);
        let Some(chain) = self.vouch_for(envelope, time) else {
            // Without roots no time is proven, but the signature should at least agree with itself.
            let stated = stamp.map(|stamp| stamp.time).or(found.time);
            return stated.map_or(Ok(()), |time| envelope.certificate.check_valid_at(time));
        };
        found.judged_at = Some(time);
        let untrusted = |reason| format!("it is not trusted as of {}: {reason}", show_time(time));
        found.root = Some(chain.map_err(untrusted)?);
        found.trusted = Some(true);
        Ok(())
    }

    fn vouch_for(&self, envelope: &Envelope, time: Time) -> Option<Checked<String>> {
        let roots = self.roots?;
        let others = [envelope.certificates.as_slice(), self.stored_certificates].concat();
        Some(roots.vouch_for(&envelope.certificate, &others, time))
    }
}

/// A PDF date such as `D:20260131093000+01'00'`.
fn parse_date(text: &str) -> Option<Time> {
    let text = text.trim_start_matches("D:").replace('\'', "");
    let (local, zone) = text.split_at_checked("YYYYMMDDhhmmss".len())?;
    if zone.starts_with(['+', '-']) {
        return Some(DateTime::parse_from_str(&text, "%Y%m%d%H%M%S%#z").ok()?.to_utc());
    }
    Some(NaiveDateTime::parse_from_str(local, "%Y%m%d%H%M%S").ok()?.and_utc())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dates_are_read_in_any_zone() {
        for text in ["D:20260131093000+01'00'", "D:20260131083000Z", "D:20260131083000Z00'00'"] {
            assert_eq!(show_time(parse_date(text).unwrap()), "2026-01-31 08:30:00 UTC");
        }
        assert_eq!(parse_date("D:2026ąąąąą"), None);
    }
}
