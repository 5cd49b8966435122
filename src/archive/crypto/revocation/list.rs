//! A certificate revocation list (RFC 5280, 5).

use const_oid::ObjectIdentifier;
use const_oid::db::rfc5280::{
    ID_CE_CRL_REASONS, ID_CE_DELTA_CRL_INDICATOR, ID_CE_ISSUING_DISTRIBUTION_POINT,
};
use der::{Any, Decode, Sequence};
use x509_cert::crl::RevokedCert;
use x509_cert::ext::Extension;
use x509_cert::ext::pkix::name::{DistributionPointName, GeneralName};
use x509_cert::ext::pkix::{CrlReason, IssuingDistributionPoint};
use x509_cert::name::Name;
use x509_cert::time::Time;

use super::{Revocation, Statement, check_understood, extension, is_on_record};
use crate::archive::crypto::name::Comparable;
use crate::archive::crypto::signed::Signed;
use crate::archive::crypto::{Certificate, Checked, time_of};

const EXPIRED_CERTIFICATES_ON_LIST: ObjectIdentifier = ObjectIdentifier::new_unwrap("2.5.29.60");
const UNDERSTOOD: [ObjectIdentifier; 2] =
    [ID_CE_ISSUING_DISTRIBUTION_POINT, ID_CE_DELTA_CRL_INDICATOR];

/// Unlike `x509_cert`'s type, this reads lists of the first version, which state no version.
#[derive(Sequence)]
struct Body {
    version: Option<u8>,
    scheme: Any,
    issuer: Name,
    this_update: Time,
    next_update: Option<Time>,
    entries: Option<Vec<RevokedCert>>,
    #[asn1(context_specific = "0", optional = "true")]
    extensions: Option<Vec<Extension>>,
}

pub struct List {
    signed: Signed,
    body: Body,
    issuer: Comparable,
}

impl List {
    pub fn parse(der: &[u8]) -> Option<Self> {
        let signed = Signed::from_der(der).ok()?;
        let body: Body = signed.body.decode_as().ok()?;
        Some(Self { signed, issuer: Comparable::of(&body.issuer), body })
    }

    pub fn concerns(&self, certificate: &Certificate) -> bool {
        certificate.has_issuer(&self.issuer)
    }

    pub fn statement(&self, certificate: &Certificate, issuer: &Certificate) -> Checked<Statement> {
        if !self.concerns(certificate) || !issuer.may_sign_lists() {
            return Err(format!("it is not a list of {}", issuer.holder()));
        }
        self.signed.check_made_by(issuer).map_err(|flaw| flaw.to_string())?;
        let extensions = self.extensions();
        check_understood(extensions, &UNDERSTOOD)?;
        let scope = self.scope()?;
        if scope.as_ref().is_some_and(|scope| scope.indirect_crl) {
            return Err("it lists the certificates of several issuers".into());
        }

        // Any genuine list can revoke; only a whole one can clear.
        let revocation = self.revocation(certificate);
        let is_whole = !self.has(ID_CE_DELTA_CRL_INDICATOR)
            && scope.is_none_or(|scope| covers(&scope, certificate));
        if revocation.is_none() && !is_whole {
            return Err("it is a partial list that does not cover the certificate".into());
        }
        let issued = time_of(self.body.this_update);
        Ok(Statement {
            issued,
            until: self.body.next_update.map_or(issued, time_of),
            revocation,
            is_on_record: is_on_record(
                certificate,
                issued,
                extensions,
                EXPIRED_CERTIFICATES_ON_LIST,
            ),
            responder: None,
        })
    }

    fn revocation(&self, certificate: &Certificate) -> Option<Revocation> {
        let mut entries = self.body.entries.iter().flatten();
        let entry = entries.find(|it| it.serial_number == certificate.body().serial_number)?;
        let extensions = entry.crl_entry_extensions.as_deref().unwrap_or_default();
        let reason = extension(extensions, ID_CE_CRL_REASONS);
        let time = time_of(entry.revocation_date);
        (reason != Some(CrlReason::RemoveFromCRL)).then_some(Revocation { time, reason })
    }

    fn scope(&self) -> Checked<Option<IssuingDistributionPoint>> {
        match extension(self.extensions(), ID_CE_ISSUING_DISTRIBUTION_POINT) {
            None if self.has(ID_CE_ISSUING_DISTRIBUTION_POINT) => Err("it is malformed".into()),
            scope => Ok(scope),
        }
    }

    fn has(&self, id: ObjectIdentifier) -> bool {
        self.extensions().iter().any(|it| it.extn_id == id)
    }

    fn extensions(&self) -> &[Extension] {
        self.body.extensions.as_deref().unwrap_or_default()
    }
}

fn covers(scope: &IssuingDistributionPoint, certificate: &Certificate) -> bool {
    let is_other_kind = if certificate.is_authority() {
        scope.only_contains_user_certs
    } else {
        scope.only_contains_ca_certs
    };
    let is_its_own = |name: &GeneralName| match name {
        GeneralName::DirectoryName(name) if certificate.has_issuer(&Comparable::of(name)) => true,
        _ => certificate.list_names().contains(name),
    };
    let is_named = match &scope.distribution_point {
        None => true,
        Some(DistributionPointName::FullName(names)) => names.iter().any(is_its_own),
        Some(DistributionPointName::NameRelativeToCRLIssuer(_)) => false,
    };
    is_named
        && !is_other_kind
        && !scope.only_contains_attribute_certs
        && scope.only_some_reasons.is_none()
}
