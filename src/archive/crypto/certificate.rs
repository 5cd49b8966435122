//! An X.509 certificate: whose it is, when it is valid, and where its issuer answers for it.

use std::sync::Arc;

use const_oid::db::rfc5280::{ID_AD_CA_ISSUERS, ID_AD_OCSP};
use const_oid::{AssociatedOid, ObjectIdentifier};
use der::{Any, Decode, Encode};
use x509_cert::TbsCertificate;
use x509_cert::ext::pkix::name::{DistributionPointName, GeneralName};
use x509_cert::ext::pkix::{AuthorityInfoAccessSyntax, CrlDistributionPoints};

use super::name::{self, Comparable};
use super::signed::Signed;
use super::{Checked, Flaw, Time, malformed, show_time, time_of};

#[derive(Clone)]
pub struct Certificate(Arc<Parsed>);

struct Parsed {
    der: Vec<u8>,
    signed: Signed,
    body: TbsCertificate,
    subject: Comparable,
    issuer: Comparable,
}

impl PartialEq for Certificate {
    fn eq(&self, other: &Self) -> bool {
        self.der() == other.der()
    }
}

impl Certificate {
    pub(in crate::archive) fn from_der(der: &[u8]) -> Checked<Self> {
        let signed = Signed::from_der(der).map_err(malformed)?;
        let body: TbsCertificate = signed.body.decode_as().map_err(malformed)?;
        let (subject, issuer) = (Comparable::of(&body.subject), Comparable::of(&body.issuer));
        Ok(Self(Arc::new(Parsed { der: der.to_vec(), signed, body, subject, issuer })))
    }

    /// The certificates among `values`, which may hold other things too.
    pub(super) fn among(values: Option<&[Any]>) -> Vec<Self> {
        let read = |value: &Any| Self::from_der(&value.to_der().ok()?).ok();
        values.into_iter().flatten().filter_map(read).collect()
    }

    pub fn der(&self) -> &[u8] {
        &self.0.der
    }

    pub fn body(&self) -> &TbsCertificate {
        &self.0.body
    }

    pub fn public_key(&self) -> &[u8] {
        self.body().subject_public_key_info.subject_public_key.raw_bytes()
    }

    pub fn holder(&self) -> String {
        name::common(&self.body().subject)
    }

    pub fn issuer(&self) -> String {
        name::common(&self.body().issuer)
    }

    pub fn personal_name(&self) -> Option<String> {
        name::personal(&self.body().subject)
    }

    pub fn serial_number(&self) -> String {
        hex::encode(self.body().serial_number.as_bytes())
    }

    pub fn expires(&self) -> Time {
        time_of(self.body().validity.not_after)
    }

    pub fn check_valid_at(&self, time: Time) -> Checked<()> {
        let start = time_of(self.body().validity.not_before);
        let fault = if time < start {
            format!("is not valid before {}", show_time(start))
        } else if time > self.expires() {
            format!("expired on {}", show_time(self.expires()))
        } else {
            return Ok(());
        };
        Err(format!("the certificate of {} {fault}", self.holder()))
    }

    /// An extension that is absent is `None`; one that is malformed or doubled is an error.
    pub fn extension<'a, T: Decode<'a> + AssociatedOid>(&'a self) -> Checked<Option<T>> {
        let found = self.body().get::<T>();
        let fault = |_| format!("the certificate of {} has a malformed extension", self.holder());
        Ok(found.map_err(fault)?.map(|(_critical, value)| value))
    }

    pub(super) fn has_subject(&self, name: &Comparable) -> bool {
        self.0.subject == *name
    }

    pub(super) fn has_issuer(&self, name: &Comparable) -> bool {
        self.0.issuer == *name
    }

    pub fn names_as_issuer(&self, issuer: &Self) -> bool {
        issuer.has_subject(&self.0.issuer)
    }

    pub(super) fn check_signed_by(&self, issuer: &Self) -> Result<(), Flaw> {
        self.0.signed.check_made_by(issuer)
    }

    /// An old root may have signed itself with SHA-1, on which nothing depends.
    pub fn is_root(&self) -> bool {
        self.names_as_issuer(self) && !self.check_signed_by(self).is_err_and(|it| it.is_broken())
    }

    pub fn issuer_addresses(&self) -> Vec<String> {
        self.access(ID_AD_CA_ISSUERS)
    }

    pub fn ocsp_addresses(&self) -> Vec<String> {
        self.access(ID_AD_OCSP)
    }

    pub fn list_addresses(&self) -> Vec<String> {
        self.list_names().into_iter().filter_map(address).collect()
    }

    /// What the revocation lists that cover it are called.
    pub(super) fn list_names(&self) -> Vec<GeneralName> {
        let points = self.extension::<CrlDistributionPoints>().ok().flatten();
        let names = points.into_iter().flat_map(|it| it.0).filter_map(|it| it.distribution_point);
        let full = |name| match name {
            DistributionPointName::FullName(names) => names,
            DistributionPointName::NameRelativeToCRLIssuer(_) => Vec::new(),
        };
        names.flat_map(full).collect()
    }

    fn access(&self, method: ObjectIdentifier) -> Vec<String> {
        let ways = self.extension::<AuthorityInfoAccessSyntax>().ok().flatten();
        let ways = ways.into_iter().flat_map(|it| it.0).filter(|it| it.access_method == method);
        ways.filter_map(|it| address(it.access_location)).collect()
    }
}

fn address(name: GeneralName) -> Option<String> {
    match name {
        GeneralName::UniformResourceIdentifier(address) => Some(address.to_string()),
        _ => None,
    }
}
