//! An X.509 certificate: whose it is, when it is valid and what it may be used for.

use const_oid::db::rfc4519::{CN, GIVEN_NAME, O, SN};
use const_oid::db::rfc5280::ID_KP_TIME_STAMPING;
use const_oid::{AssociatedOid, ObjectIdentifier};
use der::{Any, Decode, Encode, Tag, Tagged};
use x509_cert::TbsCertificate;
use x509_cert::ext::pkix::{ExtendedKeyUsage, KeyUsage};
use x509_cert::name::Name;

use super::{Checked, Time, algorithm, malformed, show_time};

#[derive(Clone, PartialEq, Eq)]
pub struct Certificate {
    /// As it came: encoding the parsed form again need not give the bytes that were signed.
    pub der: Vec<u8>,
    parsed: x509_cert::Certificate,
}

impl Certificate {
    pub fn from_der(der: &[u8]) -> Checked<Self> {
        let parsed = x509_cert::Certificate::from_der(der).map_err(malformed)?;
        Ok(Self { der: der.to_vec(), parsed })
    }

    pub fn body(&self) -> &TbsCertificate {
        &self.parsed.tbs_certificate
    }

    pub fn public_key(&self) -> &[u8] {
        self.body().subject_public_key_info.subject_public_key.raw_bytes()
    }

    pub fn holder(&self) -> String {
        common_name(&self.body().subject)
    }

    pub fn issuer(&self) -> String {
        common_name(&self.body().issuer)
    }

    /// The given name and the surname, where the certificate states them apart.
    pub fn personal_name(&self) -> Option<String> {
        personal_name(&self.body().subject)
    }

    pub fn serial_number(&self) -> String {
        hex::encode(self.body().serial_number.as_bytes())
    }

    pub fn check_valid_at(&self, time: Time) -> Checked<()> {
        let validity = self.body().validity;
        let [start, end] = [validity.not_before, validity.not_after]
            .map(|limit| Time::from(limit.to_system_time()));
        let fault = if time < start {
            format!("is not valid before {}", show_time(start))
        } else if time > end {
            format!("expired on {}", show_time(end))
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

    pub fn check_may_sign(&self) -> Checked<()> {
        let usage = self.extension::<KeyUsage>()?;
        if usage.is_none_or(|usage| usage.digital_signature() || usage.non_repudiation()) {
            return Ok(());
        }
        Err(format!("the certificate of {} is not meant for signing", self.holder()))
    }

    /// Whether it is marked for signing documents, unlike a card's certificate for logging in.
    pub fn commits_holder(&self) -> bool {
        matches!(self.extension::<KeyUsage>(), Ok(Some(usage)) if usage.non_repudiation())
    }

    pub fn check_may_timestamp(&self) -> Checked<()> {
        let purposes = self.extension::<ExtendedKeyUsage>()?;
        if purposes.is_some_and(|purposes| purposes.0.contains(&ID_KP_TIME_STAMPING)) {
            return self.check_may_sign();
        }
        Err(format!("the certificate of {} is not meant for timestamps", self.holder()))
    }

    pub fn names_as_issuer(&self, issuer: &Self) -> bool {
        self.body().issuer == issuer.body().subject
    }

    pub fn check_signed_by(&self, issuer: &Self) -> Checked<()> {
        let parts = Vec::<Any>::from_der(&self.der).map_err(malformed)?;
        let body = parts[0].to_der().map_err(malformed)?;
        let key = &issuer.body().subject_public_key_info;
        let (scheme, signature) = (&self.parsed.signature_algorithm, &self.parsed.signature);
        match algorithm::verify(key, scheme, None, &body, signature.raw_bytes()) {
            Ok(true) => Ok(()),
            Ok(false) => Err(format!("{} did not issue it", issuer.holder())),
            Err(reason) => Err(reason),
        }
        .map_err(|reason| format!("the certificate of {} is not accepted: {reason}", self.holder()))
    }
}

fn common_name(name: &Name) -> String {
    let known = attribute(name, CN).or_else(|| personal_name(name)).or_else(|| attribute(name, O));
    known.unwrap_or_else(|| name.to_string())
}

fn personal_name(name: &Name) -> Option<String> {
    Some(format!("{} {}", attribute(name, GIVEN_NAME)?, attribute(name, SN)?))
}

fn attribute(name: &Name, kind: ObjectIdentifier) -> Option<String> {
    let value = &name.0.iter().flat_map(|part| part.0.iter()).find(|part| part.oid == kind)?.value;
    let bytes = value.value();
    Some(match (value.tag(), str::from_utf8(bytes)) {
        (Tag::BmpString, _) => encoding_rs::UTF_16BE.decode(bytes).0.into_owned(),
        (_, Ok(text)) => text.to_owned(),
        // An old Teletex string, which in practice is Latin-1.
        (_, Err(_)) => bytes.iter().copied().map(char::from).collect(),
    })
}
