//! The CMS structure (RFC 5652) that holds a signature.

use cms::content_info::{CmsVersion, ContentInfo};
use cms::signed_data::{EncapsulatedContentInfo, SignerIdentifier};
use const_oid::ObjectIdentifier;
use const_oid::db::rfc5911::{
    ID_AA_SIGNING_CERTIFICATE, ID_AA_SIGNING_CERTIFICATE_V_2, ID_CONTENT_TYPE, ID_MESSAGE_DIGEST,
    ID_SIGNED_DATA,
};
use der::asn1::OctetString;
use der::{Any, Decode, Encode, Sequence, Tag, Tagged};
use x509_cert::attr::Attribute;
use x509_cert::ext::pkix::SubjectKeyIdentifier;
use x509_cert::spki::AlgorithmIdentifierOwned as Identifier;

use super::algorithm::{self, Hash, sha1};
use super::name::Comparable;
use super::{Certificate, Checked, Flaw, ber, malformed};

pub(super) const TIMESTAMP_TOKEN: ObjectIdentifier =
    ObjectIdentifier::new_unwrap("1.2.840.113549.1.9.16.2.14");
const ADOBE_REVOCATION_DATA: ObjectIdentifier =
    ObjectIdentifier::new_unwrap("1.2.840.113583.1.1.8");

/// Unlike the types of the `cms` crate, these two keep sets as they came. Sorting them would
/// change the signed bytes, and real timestamps list a certificate twice.
#[derive(Sequence)]
pub(super) struct SignedData {
    pub version: CmsVersion,
    pub digest_algorithms: Any,
    pub content: EncapsulatedContentInfo,
    #[asn1(context_specific = "0", tag_mode = "IMPLICIT", optional = "true")]
    pub certificates: Option<Vec<Any>>,
    #[asn1(context_specific = "1", tag_mode = "IMPLICIT", optional = "true")]
    pub revocations: Option<Vec<Any>>,
    pub signers: Any,
}

#[derive(Sequence)]
pub(super) struct SignerInfo {
    pub version: CmsVersion,
    pub signer: SignerIdentifier,
    pub digest_algorithm: Identifier,
    #[asn1(context_specific = "0", tag_mode = "IMPLICIT", optional = "true")]
    pub signed: Option<Vec<Attribute>>,
    pub signature_algorithm: Identifier,
    pub signature: OctetString,
    #[asn1(context_specific = "1", tag_mode = "IMPLICIT", optional = "true")]
    pub unsigned: Option<Vec<Attribute>>,
}

impl SignedData {
    /// `bytes` may be padded with zeros, as in a PDF.
    pub fn parse(bytes: &[u8]) -> Checked<Self> {
        let (der, padding) = ber::definite(bytes).ok_or("it is malformed")?;
        let outer = ContentInfo::from_der(&der).map_err(malformed)?;
        if outer.content_type != ID_SIGNED_DATA || padding.iter().any(|&byte| byte != 0) {
            return Err("it holds something other than a signature".into());
        }
        outer.content.decode_as().map_err(malformed)
    }

    pub fn certificates(&self) -> Vec<Certificate> {
        Certificate::among(self.certificates.as_deref())
    }
}

pub(super) fn set(members: &[impl Encode]) -> der::Result<Any> {
    let members: der::Result<Vec<_>> = members.iter().map(Encode::to_der).collect();
    Any::new(Tag::Set, members?.concat())
}

/// A signature as it was found, not yet checked.
pub struct Envelope {
    pub certificate: Certificate,
    /// Every certificate that came with it.
    pub certificates: Vec<Certificate>,
    pub content: EncapsulatedContentInfo,
    revocations: Vec<Any>,
    info: SignerInfo,
}

impl Envelope {
    pub fn parse(bytes: &[u8]) -> Result<Self, Flaw> {
        let data = SignedData::parse(bytes)?;
        let info = SignerInfo::from_der(data.signers.value()).map_err(malformed)?;
        let announced = Any::new(Tag::Sequence, data.digest_algorithms.value());
        let announced = announced.and_then(|list| list.decode_as::<Vec<Identifier>>());
        if !announced.map_err(malformed)?.iter().any(|it| it.oid == info.digest_algorithm.oid) {
            return Err("it does not announce the digest that it uses".into());
        }
        let certificates = data.certificates();
        let certificate = certificates.iter().find(|it| identifies(&info.signer, it)).cloned();
        let certificate = certificate
            .ok_or(Flaw::Uncheckable("the signer's certificate is missing from it".into()))?;
        let revocations = data.revocations.unwrap_or_default();
        Ok(Self { certificate, certificates, content: data.content, revocations, info })
    }

    /// Checks that the certificate's key signed exactly `content`.
    pub fn check(&self, content: &[u8]) -> Result<(), Flaw> {
        let hash = Hash::named(&self.info.digest_algorithm.oid)?;
        let attributes = self.info.signed.as_ref().map(|signed| set(signed)?.to_der());
        let attributes = attributes.transpose().map_err(malformed)?;
        if attributes.is_some() {
            if self.signed(ID_MESSAGE_DIGEST).map(Any::value) != Some(&hash.of(content)) {
                return Err("what it signed has been changed since".into());
            }
            let kind = self.signed(ID_CONTENT_TYPE).and_then(|kind| kind.decode_as().ok());
            if kind != Some(self.content.econtent_type) {
                return Err("it was made for another kind of content".into());
            }
        }
        let key = &self.certificate.body().subject_public_key_info;
        let message = attributes.as_deref().unwrap_or(content);
        let scheme = &self.info.signature_algorithm;
        let genuine = algorithm::verify(key, scheme, Some(hash), message, self.signature())?;
        genuine.then_some(()).ok_or("it was not made with the key of its certificate".into())
    }

    /// Checks the signed reference to the certificate (RFC 5035), without which another
    /// certificate for the same key could be slipped in.
    pub fn check_certificate_reference(&self, required: bool) -> Result<(), Flaw> {
        let der = self.certificate.der();
        let newer = self.signed(ID_AA_SIGNING_CERTIFICATE_V_2);
        let Some(references) = newer.or(self.signed(ID_AA_SIGNING_CERTIFICATE)) else {
            return if required { Err("it does not name its certificate".into()) } else { Ok(()) };
        };
        let matches = match first_reference(references).as_deref() {
            Some([hash, digest, ..]) if hash.tag() == Tag::Sequence => {
                let hash: Identifier = hash.decode_as().map_err(malformed)?;
                digest.value() == Hash::named(&hash.oid)?.of(der)
            }
            Some([digest, ..]) if newer.is_some() => digest.value() == Hash::Sha256.of(der),
            Some([digest, ..]) => digest.value() == sha1(der),
            _ => false,
        };
        matches.then_some(()).ok_or("its certificate is not the one that it names".into())
    }

    pub fn signature(&self) -> &[u8] {
        self.info.signature.as_bytes()
    }

    pub fn timestamp_token(&self) -> Option<Vec<u8>> {
        only_value(self.info.unsigned.as_deref()?, TIMESTAMP_TOKEN)?.to_der().ok()
    }

    /// The revocation lists and OCSP responses that came with it, in DER.
    pub fn revocation_data(&self) -> Vec<Vec<u8>> {
        // Adobe's attribute is a sequence of tagged lists, one for each kind.
        let kinds =
            self.signed(ADOBE_REVOCATION_DATA).and_then(|it| it.decode_as::<Vec<Any>>().ok());
        let lists =
            kinds.iter().flatten().filter_map(|kind| Vec::<Any>::from_der(kind.value()).ok());
        let archived: Vec<_> = lists.flatten().collect();
        // A response stands among the lists behind a tag and the name of its format (RFC 5940).
        let bare = |item: &Any| match item.tag() {
            Tag::Sequence => item.to_der().ok(),
            _ => Some(ber::definite(item.value())?.1.to_vec()),
        };
        self.revocations.iter().chain(&archived).filter_map(bare).collect()
    }

    fn signed(&self, kind: ObjectIdentifier) -> Option<&Any> {
        only_value(self.info.signed.as_deref()?, kind)
    }
}

fn only_value(attributes: &[Attribute], kind: ObjectIdentifier) -> Option<&Any> {
    let mut values = attributes.iter().filter(|it| it.oid == kind).flat_map(|it| it.values.iter());
    values.next().filter(|_| values.next().is_none())
}

/// The fields of the first `ESSCertID`, which is the signer's.
fn first_reference(attribute: &Any) -> Option<Vec<Any>> {
    let members = |sequence: &Any| sequence.decode_as::<Vec<Any>>().ok();
    members(members(members(attribute)?.first()?)?.first()?)
}

fn identifies(signer: &SignerIdentifier, certificate: &Certificate) -> bool {
    let body = certificate.body();
    match signer {
        SignerIdentifier::IssuerAndSerialNumber(id) => {
            id.serial_number == body.serial_number
                && certificate.has_issuer(&Comparable::of(&id.issuer))
        }
        SignerIdentifier::SubjectKeyIdentifier(id) => {
            matches!(certificate.extension::<SubjectKeyIdentifier>(), Ok(Some(own)) if own == *id)
        }
    }
}
