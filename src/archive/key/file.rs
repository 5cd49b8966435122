//! A key in a PKCS#12 file (`.p12` or `.pfx`).

use der::{AnyRef, Decode};
use p12_keystore::error::Error;
use p12_keystore::{Pkcs12Archive, PrivateKeyBag};
use ring::rand::SystemRandom;
use ring::signature::{self, EcdsaKeyPair, RsaEncoding, RsaKeyPair};
use unicode_normalization::UnicodeNormalization;

use super::layers::Layers;
use super::{Candidate, Key, PrivateKey, Secret, Wish, choose};
use crate::archive::crypto::Certificate;
use crate::archive::crypto::algorithm::{Curve, Hash, KeyKind};
use crate::diagnostic::{Diagnostic, Result};

const EXPORT_AGAIN: &str =
    "export the certificate with its private key as .pfx or .p12, from Windows or with OpenSSL";

impl Key {
    /// Opens a key file. The password is asked for only if the file has one.
    pub fn from_file(
        bytes: &[u8],
        password: impl FnOnce() -> Result<Secret>,
        wish: &Wish,
    ) -> Result<Self> {
        let archive = decrypt(bytes, password)?;
        let (mut pool, mut candidates) = (Vec::new(), Vec::new());
        for bag in &archive.certs {
            let Ok(certificate) = Certificate::from_der(bag.cert.as_der()) else { continue };
            if pool.contains(&certificate) {
                continue;
            }
            pool.push(certificate.clone());
            // Exporters label the pair in different ways, or not at all; the keys themselves tell.
            let pair = |key: &PrivateKeyBag| {
                Some((key.friendly_name.clone(), Pair::new(key.key.as_der(), &certificate)?))
            };
            if let Some((label, handle)) = archive.keys.iter().find_map(pair) {
                let label = label.or(bag.friendly_name.clone()).unwrap_or_default();
                candidates.push(Candidate { certificate, label, handle });
            }
        }
        if candidates.is_empty() {
            return Err(no_usable_key(&archive).into());
        }
        let (chosen, kind) = choose(candidates, wish)?;
        Ok(Self::new(&chosen.certificate, &pool, kind, Box::new(chosen.handle), wish))
    }
}

fn decrypt(bytes: &[u8], password: impl FnOnce() -> Result<Secret>) -> Result<Pkcs12Archive> {
    let is_wrong_password = |result: &p12_keystore::Result<_>| {
        matches!(result, Err(Error::MacError(_) | Error::UnpadError | Error::Pkcs5Error(_)))
    };
    let file = Layers::of(bytes);
    let mut result = file.open("");
    if is_wrong_password(&result) {
        let typed = password()?;
        // Keyboards and systems differ in whether an accent is a character of its own.
        let composed = Secret::new(typed.nfc().collect());
        let decomposed = Secret::new(typed.nfd().collect());
        let mut spellings = vec![typed, composed, decomposed];
        spellings.dedup();
        for spelling in spellings {
            result = file.open(&spelling);
            if !is_wrong_password(&result) {
                break;
            }
        }
    }
    if is_wrong_password(&result) {
        let error = Diagnostic::error("wrong password for the key file");
        return Err(error.hint("give the password that was set when the key was exported").into());
    }
    result.map_err(|error| {
        Diagnostic::error(format!("the key file cannot be read as PKCS#12 ({error})"))
            .hint(EXPORT_AGAIN)
            .into()
    })
}

fn no_usable_key(archive: &Pkcs12Archive) -> Diagnostic {
    if archive.keys.is_empty() || archive.certs.is_empty() {
        return Diagnostic::error("the key file lacks the private key or its certificate")
            .hint(EXPORT_AGAIN);
    }
    Diagnostic::error("the key in the key file is of an unsupported kind, or fits no certificate")
        .hint(
            "a key file must hold RSA of 2048, 3072 or 4096 bits, or ECDSA on P-256 or P-384; \
               other curves sign only from a card",
        )
}

enum Pair {
    Rsa(RsaKeyPair, &'static dyn RsaEncoding),
    Ecdsa(EcdsaKeyPair),
}

impl Pair {
    /// The key in `pkcs8`, if it is the certificate's.
    fn new(pkcs8: &[u8], certificate: &Certificate) -> Option<Self> {
        // Taken out of its wrapper, to which Windows adds attributes and in which Java leaves out
        // the public half; ring accepts neither.
        let private = Vec::<AnyRef>::from_der(pkcs8).ok()?.get(2)?.value();
        let public = certificate.public_key();
        let curve = match KeyKind::of(&certificate.body().subject_public_key_info).ok()? {
            KeyKind::Ecdsa(Curve::P256) => &signature::ECDSA_P256_SHA256_ASN1_SIGNING,
            KeyKind::Ecdsa(Curve::P384) => &signature::ECDSA_P384_SHA384_ASN1_SIGNING,
            KeyKind::Ecdsa(_) => return None,
            rsa => {
                let pair = RsaKeyPair::from_der(private).ok()?;
                return (pair.public().as_ref() == public)
                    .then_some(Self::Rsa(pair, padding(rsa)?));
            }
        };
        let scalar = Vec::<AnyRef>::from_der(private).ok()?.get(1)?.value();
        let random = SystemRandom::new();
        let pair = EcdsaKeyPair::from_private_key_and_public_key(curve, scalar, public, &random);
        pair.ok().map(Self::Ecdsa)
    }
}

/// ring makes a salt as long as the digest, and no other.
fn padding(kind: KeyKind) -> Option<&'static dyn RsaEncoding> {
    let Some(pss) = kind.pss() else { return Some(&signature::RSA_PKCS1_SHA256) };
    let padding: &dyn RsaEncoding = match pss.hash {
        Hash::Sha256 => &signature::RSA_PSS_SHA256,
        Hash::Sha384 => &signature::RSA_PSS_SHA384,
        Hash::Sha512 => &signature::RSA_PSS_SHA512,
    };
    (pss.salt == pss.hash.length()).then_some(padding)
}

impl PrivateKey for Pair {
    fn sign(&self, message: &[u8]) -> Result<Vec<u8>> {
        let random = SystemRandom::new();
        let signed = match self {
            Self::Rsa(pair, padding) => {
                let mut signed = vec![0; pair.public().modulus_len()];
                pair.sign(*padding, &random, message, &mut signed).map(|()| signed)
            }
            Self::Ecdsa(pair) => pair.sign(&random, message).map(|it| it.as_ref().to_vec()),
        };
        signed.map_err(|_| Diagnostic::error("the key failed to sign").hint(EXPORT_AGAIN).into())
    }
}
