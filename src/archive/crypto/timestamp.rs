//! A timestamp token (RFC 3161): an authority's signed word that some bytes existed at a time.

use const_oid::ObjectIdentifier;
use der::{Any, Decode, Tag, Tagged};
use x509_tsp::MessageImprint;

use super::algorithm::Hash;
use super::{Envelope, Flaw, Time, malformed, parse_time};

const TIMESTAMP_INFO: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.2.840.113549.1.9.16.1.4");

pub struct Timestamp {
    pub time: Time,
    pub nonce: Option<Vec<u8>>,
    pub envelope: Envelope,
}

impl Timestamp {
    /// Checks that a token is genuine and stamps `stamped`; not who its authority is.
    pub fn check(token: &[u8], stamped: &[u8]) -> Result<Self, Flaw> {
        let envelope = Envelope::parse(token)?;
        let content = &envelope.content;
        let info = content.econtent.as_ref().filter(|_| content.econtent_type == TIMESTAMP_INFO);
        let info = info.ok_or("it holds no time")?.value();
        envelope.check(info)?;
        envelope.check_certificate_reference(true)?;
        envelope.certificate.check_may_timestamp()?;

        // Read field by field, since `x509_tsp::TstInfo` refuses fractions of a second.
        let fields = Vec::<Any>::from_der(info).map_err(malformed)?;
        let [_version, _policy, imprint, _serial, time, optional @ ..] = fields.as_slice() else {
            return Err("it is incomplete".into());
        };
        let imprint: MessageImprint = imprint.decode_as().map_err(malformed)?;
        let hash = Hash::named(&imprint.hash_algorithm.oid)?;
        if imprint.hashed_message.as_bytes() != hash.of(stamped) {
            return Err("it was made for other data".into());
        }
        let time = parse_time(time).ok_or("its time cannot be read")?;
        envelope.certificate.check_valid_at(time)?;
        let nonce = optional.iter().find(|field| field.tag() == Tag::Integer);
        Ok(Self { time, nonce: nonce.map(|nonce| nonce.value().to_vec()), envelope })
    }
}
