//! The digests and the kinds of key that are accepted.

use const_oid::ObjectIdentifier;
use const_oid::db::rfc5912::*;
use der::{Any, Sequence};
use x509_cert::spki::{AlgorithmIdentifierOwned as Identifier, SubjectPublicKeyInfoOwned};

use super::Checked;

pub const SUPPORTED_KEYS: &str = "RSA of at least 2048 bits, or ECDSA on P-256 or P-384";
/// The DER of an RSA public key is this much longer than its modulus, at least.
const MIN_RSA_KEY_BYTES: usize = 2048 / 8 + 12;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Hash {
    Sha256,
    Sha384,
    Sha512,
}

impl Hash {
    pub fn named(identifier: &ObjectIdentifier) -> Checked<Self> {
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

    fn algorithm(self) -> &'static ring::digest::Algorithm {
        match self {
            Self::Sha256 => &ring::digest::SHA256,
            Self::Sha384 => &ring::digest::SHA384,
            Self::Sha512 => &ring::digest::SHA512,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum KeyKind {
    Rsa,
    P256,
    P384,
}

impl KeyKind {
    pub fn of(key: &SubjectPublicKeyInfoOwned) -> Checked<Self> {
        let curve = key.algorithm.parameters.as_ref().and_then(|curve| curve.decode_as().ok());
        match (key.algorithm.oid, curve) {
            (RSA_ENCRYPTION | ID_RSASSA_PSS, _) => {
                let long_enough = key.subject_public_key.raw_bytes().len() >= MIN_RSA_KEY_BYTES;
                long_enough.then_some(Self::Rsa).ok_or("its RSA key is under 2048 bits".into())
            }
            (ID_EC_PUBLIC_KEY, Some(SECP_256_R_1)) => Ok(Self::P256),
            (ID_EC_PUBLIC_KEY, Some(SECP_384_R_1)) => Ok(Self::P384),
            (other, curve) => Err(unsupported(&curve.unwrap_or(other))),
        }
    }

    /// The digest with which such a key signs here.
    pub fn hash(self) -> Hash {
        if self == Self::P384 { Hash::Sha384 } else { Hash::Sha256 }
    }

    pub fn signature_identifier(self) -> Identifier {
        let (oid, parameters) = match self {
            Self::Rsa => (SHA_256_WITH_RSA_ENCRYPTION, Some(Any::null())),
            Self::P256 => (ECDSA_WITH_SHA_256, None),
            Self::P384 => (ECDSA_WITH_SHA_384, None),
        };
        Identifier { oid, parameters }
    }
}

/// Whether `key` signed `message`. `hash` stands in where `scheme` names only the kind of key.
pub fn verify(
    key: &SubjectPublicKeyInfoOwned,
    scheme: &Identifier,
    hash: Option<Hash>,
    message: &[u8],
    signature: &[u8],
) -> Checked<bool> {
    use {Hash::*, KeyKind::*, ring::signature::*};
    let hash = match scheme.oid {
        SHA_256_WITH_RSA_ENCRYPTION | ECDSA_WITH_SHA_256 => Some(Sha256),
        SHA_384_WITH_RSA_ENCRYPTION | ECDSA_WITH_SHA_384 => Some(Sha384),
        SHA_512_WITH_RSA_ENCRYPTION | ECDSA_WITH_SHA_512 => Some(Sha512),
        RSA_ENCRYPTION | ID_EC_PUBLIC_KEY => hash,
        ID_RSASSA_PSS => pss_hash(scheme),
        _ => None,
    };
    let pss = scheme.oid == ID_RSASSA_PSS;
    let algorithm: &dyn VerificationAlgorithm = match (KeyKind::of(key)?, hash) {
        (Rsa, Some(Sha256)) if pss => &RSA_PSS_2048_8192_SHA256,
        (Rsa, Some(Sha384)) if pss => &RSA_PSS_2048_8192_SHA384,
        (Rsa, Some(Sha512)) if pss => &RSA_PSS_2048_8192_SHA512,
        (Rsa, Some(Sha256)) => &RSA_PKCS1_2048_8192_SHA256,
        (Rsa, Some(Sha384)) => &RSA_PKCS1_2048_8192_SHA384,
        (Rsa, Some(Sha512)) => &RSA_PKCS1_2048_8192_SHA512,
        (P256, Some(Sha256)) => &ECDSA_P256_SHA256_ASN1,
        (P256, Some(Sha384)) => &ECDSA_P256_SHA384_ASN1,
        (P384, Some(Sha256)) => &ECDSA_P384_SHA256_ASN1,
        (P384, Some(Sha384)) => &ECDSA_P384_SHA384_ASN1,
        _ => return Err(unsupported(&scheme.oid)),
    };
    let key = UnparsedPublicKey::new(algorithm, key.subject_public_key.raw_bytes());
    Ok(key.verify(message, signature).is_ok())
}

/// RFC 4055's parameters, without the defaults that belong to SHA-1.
#[derive(Sequence)]
struct PssParameters {
    #[asn1(context_specific = "0")]
    hash: Identifier,
    #[asn1(context_specific = "1")]
    mask: Identifier,
    #[asn1(context_specific = "2")]
    salt_length: u16,
    #[asn1(context_specific = "3", optional = "true")]
    trailer: Option<u8>,
}

/// ring checks only signatures whose salt is as long as their digest.
fn pss_hash(scheme: &Identifier) -> Option<Hash> {
    let parameters: PssParameters = scheme.parameters.as_ref()?.decode_as().ok()?;
    let hash = Hash::named(&parameters.hash.oid).ok()?;
    (usize::from(parameters.salt_length) == hash.algorithm().output_len()).then_some(hash)
}

fn unsupported(algorithm: &ObjectIdentifier) -> String {
    let name = const_oid::db::DB.by_oid(algorithm).map_or(algorithm.to_string(), str::to_owned);
    format!("it uses an algorithm that this version does not accept ({name})")
}
