//! Checking a signature under any of the accepted schemes.

use const_oid::ObjectIdentifier;
use const_oid::db::rfc5912::{
    ECDSA_WITH_SHA_256, ECDSA_WITH_SHA_384, ECDSA_WITH_SHA_512, ID_EC_PUBLIC_KEY, ID_RSASSA_PSS,
    RSA_ENCRYPTION, SHA_256_WITH_RSA_ENCRYPTION, SHA_384_WITH_RSA_ENCRYPTION,
    SHA_512_WITH_RSA_ENCRYPTION,
};
use ring::signature::{
    RSA_PKCS1_2048_8192_SHA256, RSA_PKCS1_2048_8192_SHA384, RSA_PKCS1_2048_8192_SHA512,
    UnparsedPublicKey,
};
use x509_cert::spki::{AlgorithmIdentifierOwned as Identifier, SubjectPublicKeyInfoOwned};

use super::{Hash, KeyKind, Pss, unsupported};
use crate::archive::crypto::Flaw;

/// BSI TR-03111: ECDSA whose two numbers stand side by side, not in a sequence.
const PLAIN_SHA_256: ObjectIdentifier = ObjectIdentifier::new_unwrap("0.4.0.127.0.7.1.1.4.1.3");
const PLAIN_SHA_384: ObjectIdentifier = ObjectIdentifier::new_unwrap("0.4.0.127.0.7.1.1.4.1.4");
const PLAIN_SHA_512: ObjectIdentifier = ObjectIdentifier::new_unwrap("0.4.0.127.0.7.1.1.4.1.5");

enum Scheme {
    Pkcs1(Hash),
    Pss(Pss),
    Ecdsa(Hash),
    PlainEcdsa(Hash),
}

impl Scheme {
    fn named(scheme: &Identifier, hash: Option<Hash>) -> Result<Self, Flaw> {
        Ok(match (scheme.oid, hash, &scheme.parameters) {
            (SHA_256_WITH_RSA_ENCRYPTION, ..) => Self::Pkcs1(Hash::Sha256),
            (SHA_384_WITH_RSA_ENCRYPTION, ..) => Self::Pkcs1(Hash::Sha384),
            (SHA_512_WITH_RSA_ENCRYPTION, ..) => Self::Pkcs1(Hash::Sha512),
            (RSA_ENCRYPTION, Some(hash), _) => Self::Pkcs1(hash),
            (ID_RSASSA_PSS, _, Some(parameters)) => Self::Pss(Pss::read(parameters)?),
            (ECDSA_WITH_SHA_256, ..) => Self::Ecdsa(Hash::Sha256),
            (ECDSA_WITH_SHA_384, ..) => Self::Ecdsa(Hash::Sha384),
            (ECDSA_WITH_SHA_512, ..) => Self::Ecdsa(Hash::Sha512),
            (ID_EC_PUBLIC_KEY, Some(hash), _) => Self::Ecdsa(hash),
            (PLAIN_SHA_256, ..) => Self::PlainEcdsa(Hash::Sha256),
            (PLAIN_SHA_384, ..) => Self::PlainEcdsa(Hash::Sha384),
            (PLAIN_SHA_512, ..) => Self::PlainEcdsa(Hash::Sha512),
            (other, ..) => return Err(unsupported(&other)),
        })
    }
}

/// Whether `key` signed `message`. `hash` stands in where `scheme` names only the kind of key.
pub fn verify(
    key: &SubjectPublicKeyInfoOwned,
    scheme: &Identifier,
    hash: Option<Hash>,
    message: &[u8],
    signature: &[u8],
) -> Result<bool, Flaw> {
    let public = key.subject_public_key.raw_bytes();
    match (KeyKind::of(key)?, Scheme::named(scheme, hash)?) {
        (KeyKind::Rsa, Scheme::Pkcs1(hash)) => {
            let algorithm = match hash {
                Hash::Sha256 => &RSA_PKCS1_2048_8192_SHA256,
                Hash::Sha384 => &RSA_PKCS1_2048_8192_SHA384,
                Hash::Sha512 => &RSA_PKCS1_2048_8192_SHA512,
            };
            Ok(UnparsedPublicKey::new(algorithm, public).verify(message, signature).is_ok())
        }
        (KeyKind::RsaPss(Some(limits)), Scheme::Pss(pss)) if !pss.keeps_to(limits) => {
            Err("it uses a digest or a salt that its key's certificate forbids".into())
        }
        (KeyKind::Rsa | KeyKind::RsaPss(_), Scheme::Pss(pss)) => {
            Ok(pss.verify(public, message, signature))
        }
        (KeyKind::RsaPss(_), Scheme::Pkcs1(_)) => {
            Err("it uses PKCS#1 v1.5 with a key that is limited to PSS".into())
        }
        (KeyKind::Ecdsa(curve), Scheme::Ecdsa(hash)) => {
            let plain = curve.side_by_side(signature);
            Ok(plain.is_some_and(|plain| curve.verify(public, &hash.of(message), &plain)))
        }
        (KeyKind::Ecdsa(curve), Scheme::PlainEcdsa(hash)) => {
            Ok(curve.verify(public, &hash.of(message), signature))
        }
        _ => Ok(false),
    }
}
