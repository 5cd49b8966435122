//! Revocation lists and OCSP responses, written out from RFC 5280 and RFC 6960.
//! A time is a `GeneralizedTime`, as in `20200601120000Z`.

use der::{Decode, Encode};
use rcgen::SigningKey;
use ring::digest::{SHA1_FOR_LEGACY_USE_ONLY, digest};
use x509_cert::TbsCertificate;

use super::envelope::{ECDSA, INTEGER, OCTETS, SEQUENCE, oid, value};
use super::pki::Identity;

pub const COMPROMISED: u8 = 1;
pub const RETIRED: u8 = 5;
pub const SUSPENDED: u8 = 6;
const ENUMERATED: u8 = 0x0a;

#[derive(Clone)]
pub struct Revoked {
    /// In DER.
    pub serial: Vec<u8>,
    time: String,
    reason: u8,
}

pub fn revoked(who: &Identity, time: &str, reason: u8) -> Revoked {
    Revoked { serial: body(who).serial_number.to_der().unwrap(), time: time.into(), reason }
}

fn body(who: &Identity) -> TbsCertificate {
    x509_cert::Certificate::from_der(&who.chain[0]).unwrap().tbs_certificate
}

fn time(text: &str) -> Vec<u8> {
    value(0x18, &[text.as_bytes()])
}

fn signed(signer: &Identity, body: &[u8], certificates: &[u8]) -> Vec<u8> {
    let signature = value(0x03, &[&[0], &signer.key.sign(body).unwrap()]);
    value(SEQUENCE, &[body, &value(SEQUENCE, &[&oid(ECDSA)]), &signature, certificates])
}

pub fn list(issuer: &Identity, issued: &str, entries: &[Revoked]) -> Vec<u8> {
    let entry = |it: &Revoked| {
        let reason = value(OCTETS, &[&value(ENUMERATED, &[&[it.reason]])]);
        let reason = value(SEQUENCE, &[&value(SEQUENCE, &[&oid("2.5.29.21"), &reason])]);
        value(SEQUENCE, &[&it.serial, &time(&it.time), &reason])
    };
    let entries: Vec<_> = entries.iter().flat_map(entry).collect();
    let parts = [
        value(INTEGER, &[&[1]]),
        value(SEQUENCE, &[&oid(ECDSA)]),
        body(issuer).subject.to_der().unwrap(),
        time(issued),
        if entries.is_empty() { entries } else { value(SEQUENCE, &[&entries]) },
    ];
    signed(issuer, &value(SEQUENCE, &[&parts.concat()]), &[])
}

/// How OCSP names a certificate.
pub fn id(who: &Identity, issuer: &Identity) -> Vec<u8> {
    let hashed = |it: &[u8]| value(OCTETS, &[digest(&SHA1_FOR_LEGACY_USE_ONLY, it).as_ref()]);
    let (own, issuer) = (body(who), body(issuer));
    let parts = [
        value(SEQUENCE, &[&oid("1.3.14.3.2.26")]),
        hashed(&issuer.subject.to_der().unwrap()),
        hashed(issuer.subject_public_key_info.subject_public_key.raw_bytes()),
        own.serial_number.to_der().unwrap(),
    ];
    value(SEQUENCE, &[&parts.concat()])
}

pub fn response(signer: &Identity, id: &[u8], issued: &str, entry: Option<&Revoked>) -> Vec<u8> {
    let status = entry.map_or(value(0x80, &[]), |it| {
        value(0xa1, &[&time(&it.time), &value(0xa0, &[&value(ENUMERATED, &[&[it.reason]])])])
    });
    let answers = value(SEQUENCE, &[&value(SEQUENCE, &[id, &status, &time(issued)])]);
    let name = value(0xa1, &[&body(signer).subject.to_der().unwrap()]);
    let own = value(0xa0, &[&value(SEQUENCE, &[&signer.chain[0]])]);
    let basic = signed(signer, &value(SEQUENCE, &[&name, &time(issued), &answers]), &own);
    let typed = value(SEQUENCE, &[&oid("1.3.6.1.5.5.7.48.1.1"), &value(OCTETS, &[&basic])]);
    value(SEQUENCE, &[&value(ENUMERATED, &[&[0]]), &value(0xa0, &[&typed])])
}
