//! Key files in BER, as Firefox and Bouncy Castle write them. `p12_keystore` reads only DER.

use cms::content_info::ContentInfo;
use const_oid::db::rfc5911::{ID_DATA, ID_ENCRYPTED_DATA};
use der::{Any, Decode, Encode, Tag, TagNumber, Tagged};
use p12_keystore::Pkcs12Archive;
use p12_keystore::error::Error;

use crate::archive::crypto::ber;

/// A key file's checksum is over its inner layer as written, so that layer is converted only after
/// the checksum has been checked.
pub struct Layers {
    /// The outer layer in DER, the inner one as it came.
    checkable: Vec<u8>,
    /// All in DER, without the checksum.
    readable: Option<Vec<u8>>,
}

impl Layers {
    pub fn of(file: &[u8]) -> Self {
        let checkable = ber::definite(file).map_or_else(|| file.to_vec(), |(der, _)| der);
        Self { readable: all_in_der(&checkable), checkable }
    }

    pub fn open(&self, password: &str) -> p12_keystore::Result<Pkcs12Archive> {
        match (Pkcs12Archive::from_pkcs12(&self.checkable, password), &self.readable) {
            (Err(Error::DerError(_)), Some(file)) => Pkcs12Archive::from_pkcs12(file, password),
            // An empty password has two spellings, and only the first one's error is given.
            (Err(error), Some(file)) if password.is_empty() => {
                Pkcs12Archive::from_pkcs12(file, password).map_err(|_| error)
            }
            (outcome, _) => outcome,
        }
    }
}

fn all_in_der(file: &[u8]) -> Option<Vec<u8>> {
    let parts = Vec::<Any>::from_der(file).ok()?;
    let mut outer: ContentInfo = parts.get(1)?.decode_as().ok()?;
    let mut safes = Vec::<ContentInfo>::from_der(&ber::definite(outer.content.value())?.0).ok()?;
    for safe in &mut safes {
        match safe.content_type {
            ID_DATA => safe.content = octets(ber::definite(safe.content.value())?.0)?,
            ID_ENCRYPTED_DATA => safe.content = in_one_piece(&safe.content)?,
            _ => {}
        }
    }
    outer.content = octets(safes.to_der().ok()?)?;
    [parts[0].clone(), Any::encode_from(&outer).ok()?].to_der().ok()
}

/// Joins the pieces of an encrypted text, whose tag does not show that it is a string.
fn in_one_piece(encrypted: &Any) -> Option<Any> {
    let mut fields: Vec<Any> = encrypted.decode_as().ok()?;
    let mut details: Vec<Any> = fields.get(1)?.decode_as().ok()?;
    let text = details.get_mut(2)?;
    if text.tag().is_constructed() {
        let pieces: Vec<Any> = Any::new(Tag::Sequence, text.value()).ok()?.decode_as().ok()?;
        let joined: Vec<u8> = pieces.iter().flat_map(Any::value).copied().collect();
        *text = Any::new(TagNumber::N0.context_specific(false), joined).ok()?;
    }
    fields[1] = Any::encode_from(&details).ok()?;
    Any::encode_from(&fields).ok()
}

fn octets(content: Vec<u8>) -> Option<Any> {
    Any::new(Tag::OctetString, content).ok()
}
