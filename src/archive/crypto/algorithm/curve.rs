//! The elliptic curves, for checking signatures. No private key comes here.

use const_oid::ObjectIdentifier;
use const_oid::db::rfc5912::{SECP_256_R_1, SECP_384_R_1, SECP_521_R_1};
use der::asn1::UintRef;
use der::{Decode, Encode};
use ecdsa::signature::hazmat::PrehashVerifier;
use ecdsa::{Signature, VerifyingKey};

use super::Hash;
use super::brainpool512::BrainpoolP512r1;

const BRAINPOOL_256: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.3.36.3.3.2.8.1.1.7");
const BRAINPOOL_384: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.3.36.3.3.2.8.1.1.11");
const BRAINPOOL_512: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.3.36.3.3.2.8.1.1.13");

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Curve {
    P256,
    P384,
    P521,
    Brainpool256,
    Brainpool384,
    Brainpool512,
}

impl Curve {
    pub(super) fn named(name: &ObjectIdentifier) -> Option<Self> {
        match *name {
            SECP_256_R_1 => Some(Self::P256),
            SECP_384_R_1 => Some(Self::P384),
            SECP_521_R_1 => Some(Self::P521),
            BRAINPOOL_256 => Some(Self::Brainpool256),
            BRAINPOOL_384 => Some(Self::Brainpool384),
            BRAINPOOL_512 => Some(Self::Brainpool512),
            _ => None,
        }
    }

    /// The digest that is as strong as the curve.
    pub(super) fn hash(self) -> Hash {
        match self {
            Self::P256 | Self::Brainpool256 => Hash::Sha256,
            Self::P384 | Self::Brainpool384 => Hash::Sha384,
            Self::P521 | Self::Brainpool512 => Hash::Sha512,
        }
    }

    /// The bytes in each of a signature's two numbers.
    fn width(self) -> usize {
        if self == Self::P521 { 521_usize.div_ceil(8) } else { self.hash().length() }
    }

    /// A signature's two numbers out of the sequence in which CMS and X.509 hold them.
    pub(super) fn side_by_side(self, sequence: &[u8]) -> Option<Vec<u8>> {
        let mut plain = Vec::new();
        for number in <[UintRef; 2]>::from_der(sequence).ok()? {
            let digits = number.as_bytes();
            plain.extend(std::iter::repeat_n(0, self.width().checked_sub(digits.len())?));
            plain.extend(digits);
        }
        Some(plain)
    }

    /// The reverse, for what a card gives.
    pub fn as_sequence(plain: &[u8]) -> der::Result<Vec<u8>> {
        let (r, s) = plain.split_at(plain.len() / 2);
        [UintRef::new(r)?, UintRef::new(s)?].to_der()
    }

    pub(super) fn verify(self, public: &[u8], digest: &[u8], plain: &[u8]) -> bool {
        macro_rules! on {
            ($curve:ty) => {
                VerifyingKey::<$curve>::from_sec1_bytes(public).and_then(|key| {
                    key.verify_prehash(digest, &Signature::<$curve>::from_slice(plain)?)
                })
            };
        }
        match self {
            Self::P256 => on!(p256::NistP256),
            Self::P384 => on!(p384::NistP384),
            Self::P521 => on!(p521::NistP521),
            Self::Brainpool256 => on!(bp256::BrainpoolP256r1),
            Self::Brainpool384 => on!(bp384::BrainpoolP384r1),
            Self::Brainpool512 => on!(BrainpoolP512r1),
        }
        .is_ok()
    }
}
