//! The CMS structure (RFC 5652) that holds a signature, with the attributes that PAdES asks for.

use cms::cert::IssuerAndSerialNumber;
use cms::content_info::{CmsVersion, ContentInfo};
use cms::signed_data::{EncapsulatedContentInfo, SignerIdentifier};
use const_oid::ObjectIdentifier;
use const_oid::db::rfc5911::*;
use der::asn1::{OctetString, SetOfVec};
use der::{Any, Decode, Encode, EncodeValue, Sequence, Tag, Tagged};
use x509_cert::attr::Attribute;
use x509_cert::ext::pkix::SubjectKeyIdentifier;
use x509_cert::spki::AlgorithmIdentifierOwned as Identifier;

use super::algorithm::{self, Hash, KeyKind};
use super::{Certificate, Checked, ber, malformed};

const TIMESTAMP_TOKEN: ObjectIdentifier =
    ObjectIdentifier::new_unwrap("1.2.840.113549.1.9.16.2.14");

/// Unlike the types of the `cms` crate, these two keep sets as they came. Sorting them would
/// change the signed bytes, and real timestamps list a certificate twice.
#[derive(Sequence)]
struct SignedData {
    version: CmsVersion,
    digest_algorithms: Any,
    content: EncapsulatedContentInfo,
    #[asn1(context_specific = "0", tag_mode = "IMPLICIT", optional = "true")]
    certificates: Option<Vec<Any>>,
    #[asn1(context_specific = "1", tag_mode = "IMPLICIT", optional = "true")]
    revocations: Option<Vec<Any>>,
    signers: Any,
}

#[derive(Sequence)]
struct SignerInfo {
    version: CmsVersion,
    signer: SignerIdentifier,
    digest_algorithm: Identifier,
    #[asn1(context_specific = "0", tag_mode = "IMPLICIT", optional = "true")]
    signed: Option<Vec<Attribute>>,
    signature_algorithm: Identifier,
    signature: OctetString,
    #[asn1(context_specific = "1", tag_mode = "IMPLICIT", optional = "true")]
    unsigned: Option<Vec<Attribute>>,
}

/// A signature that waits for the key.
pub struct Draft<'a> {
    /// The signer's certificate comes first.
    chain: &'a [Certificate],
    kind: KeyKind,
    attributes: Vec<Attribute>,
}

impl<'a> Draft<'a> {
    /// PAdES forbids a signing time here: it stands in the PDF's signature dictionary.
    pub fn new(content: &[u8], chain: &'a [Certificate], kind: KeyKind) -> der::Result<Self> {
        let reference = vec![vec![vec![OctetString::new(Hash::Sha256.of(&chain[0].der))?]]];
        let attributes = SetOfVec::try_from(vec![
            attribute(ID_CONTENT_TYPE, &ID_DATA)?,
            attribute(ID_MESSAGE_DIGEST, &OctetString::new(kind.hash().of(content))?)?,
            attribute(ID_AA_SIGNING_CERTIFICATE_V_2, &reference)?,
        ])?;
        Ok(Self { chain, kind, attributes: attributes.into_vec() })
    }

    /// What the key signs.
    pub fn message(&self) -> der::Result<Vec<u8>> {
        set(&self.attributes)?.to_der()
    }

    pub fn finish(self, signature: &[u8], timestamp: Option<&[u8]>) -> der::Result<Vec<u8>> {
        let own = self.chain[0].body();
        let timestamp = timestamp.map(|token| attribute(TIMESTAMP_TOKEN, &Any::from_der(token)?));
        let signer = SignerInfo {
            version: CmsVersion::V1,
            signer: SignerIdentifier::IssuerAndSerialNumber(IssuerAndSerialNumber {
                issuer: own.issuer.clone(),
                serial_number: own.serial_number.clone(),
            }),
            digest_algorithm: self.kind.hash().identifier(),
            signed: Some(self.attributes),
            signature_algorithm: self.kind.signature_identifier(),
            signature: OctetString::new(signature)?,
            unsigned: timestamp.transpose()?.map(|attribute| vec![attribute]),
        };
        let mut certificates: Vec<&[u8]> = self.chain.iter().map(|it| it.der.as_slice()).collect();
        certificates.sort();
        let certificates = certificates.into_iter().map(Any::from_der);
        let data = SignedData {
            version: CmsVersion::V1,
            digest_algorithms: set(&[self.kind.hash().identifier()])?,
            content: EncapsulatedContentInfo { econtent_type: ID_DATA, econtent: None },
            certificates: Some(certificates.collect::<der::Result<_>>()?),
            revocations: None,
            signers: set(&[signer])?,
        };
        ContentInfo { content_type: ID_SIGNED_DATA, content: Any::encode_from(&data)? }.to_der()
    }
}

fn attribute(oid: ObjectIdentifier, value: &(impl Tagged + EncodeValue)) -> der::Result<Attribute> {
    Ok(Attribute { oid, values: SetOfVec::try_from([Any::encode_from(value)?])? })
}

fn set(members: &[impl Encode]) -> der::Result<Any> {
    let members: der::Result<Vec<_>> = members.iter().map(Encode::to_der).collect();
    Any::new(Tag::Set, members?.concat())
}

/// A signature as it was found, not yet checked.
pub struct Envelope {
    pub certificate: Certificate,
    /// Every certificate that came with it.
    pub certificates: Vec<Certificate>,
    pub content: EncapsulatedContentInfo,
    info: SignerInfo,
}

impl Envelope {
    /// `bytes` may be padded with zeros, as in a PDF.
    pub fn parse(bytes: &[u8]) -> Checked<Self> {
        let (der, padding) = ber::definite(bytes).ok_or("it is malformed")?;
        let outer = ContentInfo::from_der(&der).map_err(malformed)?;
        if outer.content_type != ID_SIGNED_DATA || padding.iter().any(|&byte| byte != 0) {
            return Err("it holds something other than a signature".into());
        }
        let data: SignedData = outer.content.decode_as().map_err(malformed)?;
        let info = SignerInfo::from_der(data.signers.value()).map_err(malformed)?;
        let announced = Any::new(Tag::Sequence, data.digest_algorithms.value());
        let announced = announced.and_then(|list| list.decode_as::<Vec<Identifier>>());
        if !announced.map_err(malformed)?.iter().any(|it| it.oid == info.digest_algorithm.oid) {
            return Err("it does not announce the digest that it uses".into());
        }
        let readable = |any: &Any| Certificate::from_der(&any.to_der().ok()?).ok();
        let certificates: Vec<_> =
            data.certificates.iter().flatten().filter_map(readable).collect();
        let certificate = certificates.iter().find(|it| identifies(&info.signer, it)).cloned();
        let certificate = certificate.ok_or("the signer's certificate is missing from it")?;
        Ok(Self { certificate, certificates, content: data.content, info })
    }

    /// Checks that the certificate's key signed exactly `content`.
    pub fn check(&self, content: &[u8]) -> Checked<()> {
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
    pub fn check_certificate_reference(&self, required: bool) -> Checked<()> {
        let der = &self.certificate.der;
        let sha1 = || ring::digest::digest(&ring::digest::SHA1_FOR_LEGACY_USE_ONLY, der);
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
            Some([digest, ..]) => digest.value() == sha1().as_ref(),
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
            id.issuer == body.issuer && id.serial_number == body.serial_number
        }
        SignerIdentifier::SubjectKeyIdentifier(id) => {
            matches!(certificate.extension::<SubjectKeyIdentifier>(), Ok(Some(own)) if own == *id)
        }
    }
}
