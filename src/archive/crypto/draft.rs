//! Making the CMS structure of a signature, with the attributes that PAdES asks for.

use cms::cert::IssuerAndSerialNumber;
use cms::content_info::{CmsVersion, ContentInfo};
use cms::signed_data::{EncapsulatedContentInfo, SignerIdentifier};
use const_oid::ObjectIdentifier;
use const_oid::db::rfc5911::{
    ID_AA_SIGNING_CERTIFICATE_V_2, ID_CONTENT_TYPE, ID_DATA, ID_MESSAGE_DIGEST, ID_SIGNED_DATA,
};
use der::asn1::{OctetString, SetOfVec};
use der::{Any, Decode, Encode, EncodeValue, Tagged};
use x509_cert::attr::Attribute;

use super::Certificate;
use super::algorithm::{Hash, KeyKind};
use super::envelope::{SignedData, SignerInfo, TIMESTAMP_TOKEN, set};

/// A signature that waits for the key.
pub struct Draft<'a> {
    own: &'a Certificate,
    kind: KeyKind,
    attributes: Vec<Attribute>,
}

impl<'a> Draft<'a> {
    /// PAdES forbids a signing time here: it stands in the PDF's signature dictionary.
    pub fn new(content: &[u8], own: &'a Certificate, kind: KeyKind) -> der::Result<Self> {
        let reference = vec![vec![vec![OctetString::new(Hash::Sha256.of(own.der()))?]]];
        let attributes = SetOfVec::try_from(vec![
            attribute(ID_CONTENT_TYPE, &ID_DATA)?,
            attribute(ID_MESSAGE_DIGEST, &OctetString::new(kind.hash().of(content))?)?,
            attribute(ID_AA_SIGNING_CERTIFICATE_V_2, &reference)?,
        ])?;
        Ok(Self { own, kind, attributes: attributes.into_vec() })
    }

    /// What the key signs.
    pub fn message(&self) -> der::Result<Vec<u8>> {
        set(&self.attributes)?.to_der()
    }

    pub fn finish(
        &self,
        signature: &[u8],
        issuers: &[Certificate],
        timestamp: Option<&[u8]>,
    ) -> der::Result<Vec<u8>> {
        let own = self.own.body();
        let timestamp = timestamp.map(|token| attribute(TIMESTAMP_TOKEN, &Any::from_der(token)?));
        let signer = SignerInfo {
            version: CmsVersion::V1,
            signer: SignerIdentifier::IssuerAndSerialNumber(IssuerAndSerialNumber {
                issuer: own.issuer.clone(),
                serial_number: own.serial_number.clone(),
            }),
            digest_algorithm: self.kind.hash().identifier(),
            signed: Some(self.attributes.clone()),
            signature_algorithm: self.kind.signature_identifier()?,
            signature: OctetString::new(signature)?,
            unsigned: timestamp.transpose()?.map(|attribute| vec![attribute]),
        };
        let mut certificates: Vec<_> =
            issuers.iter().chain([self.own]).map(|it| it.der()).collect();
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
