//! The digests and the kinds of key that are accepted.

mod brainpool512;
mod curve;
mod pss;
mod scheme;

use const_oid::ObjectIdentifier;
use const_oid::db::rfc5912::{
    ECDSA_WITH_SHA_256, ECDSA_WITH_SHA_384, ECDSA_WITH_SHA_512, ID_EC_PUBLIC_KEY, ID_RSASSA_PSS,
    ID_SHA_256, ID_SHA_384, ID_SHA_512, RSA_ENCRYPTION, SHA_256_WITH_RSA_ENCRYPTION,
};
use der::Any;
use x509_cert::spki::{AlgorithmIdentifierOwned as Identifier, SubjectPublicKeyInfoOwned};

pub use self::curve::Curve;
pub use self::pss::Pss;
pub use self::scheme::verify;
use super::Flaw;

pub const SUPPORTED_KEYS: &str =
    "RSA of at least 2048 bits, or ECDSA on P-256, P-384, P-521 or a Brainpool curve";
/// The DER of an RSA public key is this much longer than its modulus, at least.
const MIN_RSA_KEY_BYTES: usize = 2048 / 8 + 12;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Hash {
    Sha256,
    Sha384,
    Sha512,
}

impl Hash {
    pub fn named(identifier: &ObjectIdentifier) -> Result<Self, Flaw> {
        let known = [Self::Sha256, Self::Sha384, Self::Sha512];
        let hash = known.into_iter().find(|hash| hash.identifier().oid == *identifier);
        hash.ok_or_else(|| unsupported(identifier))
    }

    pub fn identifier(self) -> Identifier {
        let oid = match self {
            Self::Sha256 => ID_SHA_256,
            Self::Sha384 => ID_SHA_384,
            Self::Sha512 => ID_SHA_512,
        };
        Identifier { oid, parameters: None }
    }

    pub fn of(self, bytes: &[u8]) -> Vec<u8> {
        ring::digest::digest(self.algorithm(), bytes).as_ref().to_vec()
    }

    pub fn length(self) -> usize {
        self.algorithm().output_len()
    }

    fn algorithm(self) -> &'static ring::digest::Algorithm {
        match self {
            Self::Sha256 => &ring::digest::SHA256,
            Self::Sha384 => &ring::digest::SHA384,
            Self::Sha512 => &ring::digest::SHA512,
        }
    }
}

/// For the places where SHA-1 only names a certificate or a key. No signature may use it.
pub fn sha1(bytes: &[u8]) -> Vec<u8> {
    ring::digest::digest(&ring::digest::SHA1_FOR_LEGACY_USE_ONLY, bytes).as_ref().to_vec()
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum KeyKind {
    Rsa,
    /// An RSA key that its certificate limits to PSS, and perhaps to a digest and a least salt.
    RsaPss(Option<Pss>),
    Ecdsa(Curve),
}

impl KeyKind {
    pub fn of(key: &SubjectPublicKeyInfoOwned) -> Result<Self, Flaw> {
        let parameters = key.algorithm.parameters.as_ref().filter(|it| !it.is_null());
        match key.algorithm.oid {
            RSA_ENCRYPTION | ID_RSASSA_PSS
                if key.subject_public_key.raw_bytes().len() < MIN_RSA_KEY_BYTES =>
            {
                Err(Flaw::Uncheckable("its RSA key is under 2048 bits".into()))
            }
            RSA_ENCRYPTION => Ok(Self::Rsa),
            ID_RSASSA_PSS => Ok(Self::RsaPss(parameters.map(Pss::read).transpose()?)),
            ID_EC_PUBLIC_KEY => {
                let name = parameters.and_then(|curve| curve.decode_as().ok());
                let name = name.ok_or(Flaw::Uncheckable("its curve has no name".into()))?;
                Curve::named(&name).map(Self::Ecdsa).ok_or_else(|| unsupported(&name))
            }
            other => Err(unsupported(&other)),
        }
    }

    /// The digest with which such a key signs here.
    pub fn hash(self) -> Hash {
        match self {
            Self::Rsa | Self::RsaPss(None) => Hash::Sha256,
            Self::RsaPss(Some(limits)) => limits.hash,
            Self::Ecdsa(curve) => curve.hash(),
        }
    }

    /// How such a key pads what it signs here, if by PSS.
    pub fn pss(self) -> Option<Pss> {
        let Self::RsaPss(limits) = self else { return None };
        let hash = self.hash();
        Some(Pss { hash, salt: limits.map_or(0, |limits| limits.salt).max(hash.length()) })
    }

    pub fn signature_identifier(self) -> der::Result<Identifier> {
        let (oid, parameters) = match (self, self.pss(), self.hash()) {
            (_, Some(pss), _) => (ID_RSASSA_PSS, Some(pss.parameters()?)),
            (Self::Ecdsa(_), _, Hash::Sha256) => (ECDSA_WITH_SHA_256, None),
            (Self::Ecdsa(_), _, Hash::Sha384) => (ECDSA_WITH_SHA_384, None),
            (Self::Ecdsa(_), _, Hash::Sha512) => (ECDSA_WITH_SHA_512, None),
            _ => (SHA_256_WITH_RSA_ENCRYPTION, Some(Any::null())),
        };
        Ok(Identifier { oid, parameters })
    }
}

fn unsupported(algorithm: &ObjectIdentifier) -> Flaw {
    let name = const_oid::db::DB.by_oid(algorithm).map_or(algorithm.to_string(), str::to_owned);
    Flaw::Uncheckable(format!("it uses an algorithm that this version does not accept ({name})"))
}
