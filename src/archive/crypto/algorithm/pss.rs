//! RSA-PSS (RFC 4055). ring checks only a salt as long as the digest; signers choose others.

use const_oid::db::rfc5912::{ID_MGF_1, ID_SHA_1};
use der::asn1::UintRef;
use der::{Any, Decode, Sequence};
use rsa::sha2::{Sha256, Sha384, Sha512};
use rsa::{BoxedUint, PublicKey};
use x509_cert::spki::AlgorithmIdentifierOwned as Identifier;

use super::{Hash, unsupported};
use crate::archive::crypto::{Flaw, malformed};

const DEFAULT_SALT: u16 = 20;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Pss {
    pub hash: Hash,
    /// In bytes.
    pub salt: usize,
}

/// A digest that is left out is SHA-1.
#[derive(Sequence)]
struct Parameters {
    #[asn1(context_specific = "0", optional = "true")]
    hash: Option<Identifier>,
    #[asn1(context_specific = "1", optional = "true")]
    mask: Option<Identifier>,
    #[asn1(context_specific = "2", optional = "true")]
    salt: Option<u16>,
    #[asn1(context_specific = "3", optional = "true")]
    trailer: Option<u8>,
}

impl Pss {
    pub(super) fn read(parameters: &Any) -> Result<Self, Flaw> {
        let Parameters { hash, mask, salt, trailer } = parameters.decode_as().map_err(malformed)?;
        let hash = hash.ok_or_else(|| unsupported(&ID_SHA_1))?.oid;
        let mask = mask.filter(|mask| mask.oid == ID_MGF_1).and_then(|mask| mask.parameters);
        let mask = mask.and_then(|hash| hash.decode_as::<Identifier>().ok());
        if mask.is_none_or(|mask| mask.oid != hash) || trailer.is_some_and(|it| it != 1) {
            let reason = "it uses a form of RSA-PSS that this version does not accept";
            return Err(Flaw::Uncheckable(reason.into()));
        }
        Ok(Self { hash: Hash::named(&hash)?, salt: salt.unwrap_or(DEFAULT_SALT).into() })
    }

    pub(super) fn parameters(self) -> der::Result<Any> {
        let hash = Identifier { parameters: Some(Any::null()), ..self.hash.identifier() };
        let mask = Identifier { oid: ID_MGF_1, parameters: Some(Any::encode_from(&hash)?) };
        let salt = self.salt.try_into().ok();
        Any::encode_from(&Parameters { hash: Some(hash), mask: Some(mask), salt, trailer: None })
    }

    pub(super) fn keeps_to(self, limits: Self) -> bool {
        self.hash == limits.hash && self.salt >= limits.salt
    }

    pub(super) fn verify(self, public: &[u8], message: &[u8], signature: &[u8]) -> bool {
        let Some(key) = public_key(public) else { return false };
        let (digest, salt) = (&self.hash.of(message), self.salt);
        match self.hash {
            Hash::Sha256 => key.verify(rsa::Pss::<Sha256>::new_with_salt(salt), digest, signature),
            Hash::Sha384 => key.verify(rsa::Pss::<Sha384>::new_with_salt(salt), digest, signature),
            Hash::Sha512 => key.verify(rsa::Pss::<Sha512>::new_with_salt(salt), digest, signature),
        }
        .is_ok()
    }
}

fn public_key(der: &[u8]) -> Option<PublicKey> {
    let numbers = <[UintRef; 2]>::from_der(der).ok()?;
    let [modulus, exponent] = numbers.map(|it| BoxedUint::from_be_slice_vartime(it.as_bytes()));
    PublicKey::new(modulus, exponent).ok()
}
