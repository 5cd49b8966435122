//! Signing with a key that stays on its card.

use cryptoki::error::{Error, RvError};
use cryptoki::mechanism::rsa::{PkcsMgfType, PkcsPssParams};
use cryptoki::mechanism::{Mechanism, MechanismType};
use cryptoki::object::{Attribute, AttributeType, ObjectHandle};

use super::card::{Card, Pin};
use super::failure;
use crate::archive::crypto::algorithm::{Curve, Hash, KeyKind, Pss};
use crate::archive::key::PrivateKey;
use crate::diagnostic::{Diagnostic, Result};

/// What RSA signs in front of a SHA-256 digest (RFC 8017, 9.2).
const SHA256_PREFIX: &[u8] =
    b"\x30\x31\x30\x0d\x06\x09\x60\x86\x48\x01\x65\x03\x04\x02\x01\x05\x00\x04\x20";

pub struct TokenKey {
    card: Card,
    handle: ObjectHandle,
    kind: KeyKind,
    offered: Vec<MechanismType>,
}

impl TokenKey {
    pub fn new(card: Card, handle: ObjectHandle, kind: KeyKind) -> Result<Self> {
        Ok(Self { offered: card.mechanisms()?, card, handle, kind })
    }

    /// Some tokens only sign what they hash themselves, others only a finished digest.
    fn mechanism(&self, message: &[u8]) -> (Mechanism<'static>, Vec<u8>) {
        let hash = self.kind.hash();
        let (hashing, plain, prefix) = match (self.kind, self.kind.pss(), hash) {
            (_, Some(pss), _) => {
                let (hashing, plain) = pss_mechanisms(pss);
                (hashing, plain, &[][..])
            }
            (KeyKind::Ecdsa(_), _, Hash::Sha256) => {
                (Mechanism::EcdsaSha256, Mechanism::Ecdsa, &[][..])
            }
            (KeyKind::Ecdsa(_), _, Hash::Sha384) => {
                (Mechanism::EcdsaSha384, Mechanism::Ecdsa, &[][..])
            }
            (KeyKind::Ecdsa(_), _, Hash::Sha512) => {
                (Mechanism::EcdsaSha512, Mechanism::Ecdsa, &[][..])
            }
            _ => (Mechanism::Sha256RsaPkcs, Mechanism::RsaPkcs, SHA256_PREFIX),
        };
        if self.offered.contains(&hashing.mechanism_type()) {
            return (hashing, message.to_vec());
        }
        (plain, [prefix, &hash.of(message)].concat())
    }

    fn wants_pin_each_time(&self) -> bool {
        let flags =
            self.card.session.get_attributes(self.handle, &[AttributeType::AlwaysAuthenticate]);
        flags.is_ok_and(|flags| flags.contains(&Attribute::AlwaysAuthenticate(true)))
    }

    fn sign_raw(&self, message: &[u8]) -> Result<Vec<u8>> {
        let (mechanism, data) = self.mechanism(message);
        let Card { session, library, .. } = &self.card;
        if !self.wants_pin_each_time() {
            return match session.sign(&mechanism, self.handle, &data) {
                Err(Error::Pkcs11(RvError::UserNotLoggedIn, _)) if self.card.log_in()? => {
                    self.sign_raw(message)
                }
                outcome => outcome.map_err(failure),
            };
        }
        self.card.log_in()?;
        // Asked for first: nothing may come between the three calls.
        let secret = self.card.obtain(Pin::Signing)?;
        session.sign_init(&mechanism, self.handle).map_err(failure)?;
        self.card.send(Pin::Signing, secret)?;
        library.finish_signing(session, &data).map_err(failure)
    }
}

/// The one that hashes, and the one that takes a digest.
fn pss_mechanisms(Pss { hash, salt }: Pss) -> (Mechanism<'static>, Mechanism<'static>) {
    let (hashing, hash_alg, mgf): (fn(_) -> _, _, _) = match hash {
        Hash::Sha256 => {
            (Mechanism::Sha256RsaPkcsPss, MechanismType::SHA256, PkcsMgfType::MGF1_SHA256)
        }
        Hash::Sha384 => {
            (Mechanism::Sha384RsaPkcsPss, MechanismType::SHA384, PkcsMgfType::MGF1_SHA384)
        }
        Hash::Sha512 => {
            (Mechanism::Sha512RsaPkcsPss, MechanismType::SHA512, PkcsMgfType::MGF1_SHA512)
        }
    };
    let parameters =
        PkcsPssParams { hash_alg, mgf, s_len: (salt as cryptoki_sys::CK_ULONG).into() };
    (hashing(parameters), Mechanism::RsaPkcsPss(parameters))
}

impl PrivateKey for TokenKey {
    fn sign(&self, message: &[u8]) -> Result<Vec<u8>> {
        let raw = self.sign_raw(message)?;
        if !matches!(self.kind, KeyKind::Ecdsa(_)) {
            return Ok(raw);
        }
        Curve::as_sequence(&raw)
            .map_err(|_| Diagnostic::error("the token gave a malformed signature").into())
    }
}
