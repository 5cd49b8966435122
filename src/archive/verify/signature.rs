//! One signature: whether it is intact. What it is then worth is for the judge to say.

use chrono::{DateTime, NaiveDateTime};
use lopdf::Document;

use super::coverage::Coverage;
use super::findings::Signature;
use super::judge::Judge;
use crate::archive::crypto::{Envelope, Flaw, Time, Timestamp};
use crate::archive::fields::{DOCUMENT_TIMESTAMP, Field, PADES};
use crate::archive::pdf::Lookup;

/// What many readers still write unless told otherwise.
const ADOBE: &str = "adbe.pkcs7.detached";

impl Signature {
    /// Its problems, each saying which signature is meant.
    pub fn faults(&self) -> impl Iterator<Item = String> {
        self.problems.iter().map(|it| format!("the signature in `{}`: {it}", self.field))
    }
}

fn contents<'a>(document: &'a Document, field: &Field<'a>) -> &'a [u8] {
    field.signature.and_then(|it| document.entry(it, "Contents").as_str().ok()).unwrap_or_default()
}

fn format<'a>(document: &'a Document, field: &Field<'a>) -> &'a str {
    field.signature.and_then(|value| document.name(value, "SubFilter")).unwrap_or_default()
}

pub fn envelope_of(document: &Document, field: &Field) -> Result<Envelope, Flaw> {
    let format = format(document, field);
    if ![PADES, ADOBE, DOCUMENT_TIMESTAMP].contains(&format) {
        return Err(unknown_format(format));
    }
    Envelope::parse(contents(document, field))
}

pub fn examine(file: &[u8], document: &Document, field: &Field, judge: &mut Judge) -> Signature {
    let date = field.signature.and_then(|value| document.text(value, "M"));
    let mut found = Signature {
        field: field.name.clone(),
        document_timestamp: field.is_timestamp(document),
        time: date.and_then(|text| parse_date(&text)),
        trusted: judge.checks_identity().then_some(false),
        checkable: true,
        pades: [PADES, DOCUMENT_TIMESTAMP].contains(&format(document, field)),
        ..Signature::default()
    };
    if let Err(flaw) = check(file, document, field, judge, &mut found) {
        found.checkable = flaw.is_broken();
        found.problems.push(flaw.to_string());
    }
    found
}

fn check(
    file: &[u8],
    document: &Document,
    field: &Field,
    judge: &mut Judge,
    found: &mut Signature,
) -> Result<(), Flaw> {
    let (envelope, contents) = (envelope_of(document, field)?, contents(document, field));
    let certificate = &envelope.certificate;
    found.signer = Some(certificate.holder());
    found.issuer = Some(certificate.issuer());
    found.serial_number = Some(certificate.serial_number());

    let coverage = field.signature.and_then(|value| Coverage::of(document, value));
    let signed = coverage.and_then(|it| Some((it.signed(file, contents)?, it.end)));
    let (signed, end) = signed.ok_or("it leaves out more of the file than itself")?;
    if found.document_timestamp {
        let timestamp = Timestamp::check(contents, &signed)?;
        found.intact = true;
        return Ok(judge.seal(&timestamp, end, found)?);
    }

    if envelope.content.econtent.is_some() {
        return Err(unknown_format(format(document, field)));
    }
    envelope.check(&signed)?;
    envelope.check_certificate_reference(found.pades)?;
    found.intact = true;

    let proof =
        match envelope.timestamp_token().map(|it| Timestamp::check(&it, envelope.signature())) {
            None => None,
            Some(Ok(timestamp)) => judge.timestamp(&timestamp, found)?,
            Some(Err(Flaw::Broken(reason))) => {
                return Err(format!("its timestamp is not accepted: {reason}").into());
            }
            Some(Err(flaw)) => {
                found.warnings.push(format!("the timestamp is not relied on: {flaw}"));
                None
            }
        };
    certificate.check_may_sign()?;
    found.warnings.extend(certificate.login_warning());
    Ok(judge.signer(certificate, proof, found)?)
}

fn unknown_format(format: &str) -> Flaw {
    Flaw::Uncheckable(format!("it is in a format that this version does not accept ({format})"))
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
    use super::parse_date;
    use crate::archive::show_time;

    #[test]
    fn dates_are_read_in_any_zone() {
        for text in ["D:20260131093000+01'00'", "D:20260131083000Z", "D:20260131083000Z00'00'"] {
            assert_eq!(show_time(parse_date(text).unwrap()), "2026-01-31 08:30:00 UTC");
        }
        assert_eq!(parse_date("D:2026ąąąąą"), None);
    }
}
