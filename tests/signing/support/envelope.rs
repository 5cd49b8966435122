//! CMS signatures as another program would make them, written out from RFC 5652.

use der::asn1::{ObjectIdentifier, UintRef};
use der::{Decode, Encode, Length};
use rcgen::SigningKey;
use ring::digest::{SHA256, digest};

use super::pki::Identity;

const DATA: &str = "1.2.840.113549.1.7.1";
const SHA_256: &str = "2.16.840.1.101.3.4.2.1";
pub const ECDSA: &str = "1.2.840.10045.4.3.2";
/// BSI TR-03111: the two numbers side by side.
pub const PLAIN_ECDSA: &str = "0.4.0.127.0.7.1.1.4.1.3";
pub const INTEGER: u8 = 0x02;
pub const OCTETS: u8 = 0x04;
pub const SEQUENCE: u8 = 0x30;
const SET: u8 = 0x31;

pub fn value(tag: u8, parts: &[&[u8]]) -> Vec<u8> {
    let content = parts.concat();
    [vec![tag], Length::try_from(content.len()).unwrap().to_der().unwrap(), content].concat()
}

pub fn oid(dotted: &str) -> Vec<u8> {
    ObjectIdentifier::new_unwrap(dotted).to_der().unwrap()
}

fn hashed(bytes: &[u8]) -> Vec<u8> {
    value(OCTETS, &[digest(&SHA256, bytes).as_ref()])
}

pub fn imprint(bytes: &[u8]) -> Vec<u8> {
    value(SEQUENCE, &[&value(SEQUENCE, &[&oid(SHA_256)]), &hashed(bytes)])
}

fn attribute(kind: &str, content: &[u8]) -> Vec<u8> {
    value(SEQUENCE, &[&oid(kind), &value(SET, &[content])])
}

/// Gives the token for a signature's value.
pub type Stamper<'a> = &'a dyn Fn(&[u8]) -> Vec<u8>;

pub struct Envelope<'a> {
    /// With a key on P-256.
    pub signer: &'a Identity,
    /// The certificate that the signed attributes name.
    pub names: Option<&'a Identity>,
    /// The kind of the content, if the envelope is to hold it.
    pub holds: Option<&'a str>,
    pub stamper: Option<Stamper<'a>>,
    pub scheme: &'a str,
}

impl<'a> Envelope<'a> {
    pub fn by(signer: &'a Identity) -> Self {
        Self { signer, names: Some(signer), holds: None, stamper: None, scheme: ECDSA }
    }

    pub fn over(&self, content: &[u8]) -> Vec<u8> {
        let kind = oid(self.holds.unwrap_or(DATA));
        let mut attributes = attribute("1.2.840.113549.1.9.3", &kind);
        attributes.extend(attribute("1.2.840.113549.1.9.4", &hashed(content)));
        if let Some(named) = self.names {
            let nested = (0..3).fold(hashed(&named.chain[0]), |it, _| value(SEQUENCE, &[&it]));
            attributes.extend(attribute("1.2.840.113549.1.9.16.2.47", &nested));
        }
        let mut signature = self.signer.key.sign(&value(SET, &[&attributes])).unwrap();
        if self.scheme == PLAIN_ECDSA {
            let padded = |it: UintRef| [&[0; 32][it.as_bytes().len()..], it.as_bytes()].concat();
            signature = <[UintRef; 2]>::from_der(&signature).unwrap().map(padded).concat();
        }
        let stamp = self.stamper.map(|stamper| {
            value(0xa1, &[&attribute("1.2.840.113549.1.9.16.2.14", &stamper(&signature))])
        });

        let own = x509_cert::Certificate::from_der(&self.signer.chain[0]).unwrap().tbs_certificate;
        let id = [own.issuer.to_der().unwrap(), own.serial_number.to_der().unwrap()].concat();
        let hash = value(SEQUENCE, &[&oid(SHA_256)]);
        let signer = [
            value(INTEGER, &[&[1]]),
            value(SEQUENCE, &[&id]),
            hash.clone(),
            value(0xa0, &[&attributes]),
            value(SEQUENCE, &[&oid(self.scheme)]),
            value(OCTETS, &[&signature]),
            stamp.unwrap_or_default(),
        ];
        let held = self.holds.map(|_| value(0xa0, &[&value(OCTETS, &[content])]));
        let data = [
            value(INTEGER, &[&[if held.is_some() { 3 } else { 1 }]]),
            value(SET, &[&hash]),
            value(SEQUENCE, &[&kind, &held.unwrap_or_default()]),
            value(0xa0, &[&self.signer.chain.concat()]),
            value(SET, &[&value(SEQUENCE, &[&signer.concat()])]),
        ];
        let data = value(0xa0, &[&value(SEQUENCE, &[&data.concat()])]);
        value(SEQUENCE, &[&oid("1.2.840.113549.1.7.2"), &data])
    }
}
