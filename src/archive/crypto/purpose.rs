//! What a certificate may be used for.

use const_oid::ObjectIdentifier;
use const_oid::db::rfc5280::{
    ID_KP_CLIENT_AUTH, ID_KP_OCSP_SIGNING, ID_KP_SERVER_AUTH, ID_KP_TIME_STAMPING,
};
use const_oid::db::rfc6960::ID_PKIX_OCSP_NOCHECK;
use x509_cert::ext::pkix::{BasicConstraints, ExtendedKeyUsage, KeyUsage};

use super::{Certificate, Checked};

const LOGGING_IN: [ObjectIdentifier; 3] = [
    ID_KP_CLIENT_AUTH,
    ID_KP_SERVER_AUTH,
    // Windows' logon by card.
    ObjectIdentifier::new_unwrap("1.3.6.1.4.1.311.20.2.2"),
];
/// As RFC 9336, Microsoft and Adobe each name it.
const SIGNING_DOCUMENTS: [ObjectIdentifier; 3] = [
    ObjectIdentifier::new_unwrap("1.3.6.1.5.5.7.3.36"),
    ObjectIdentifier::new_unwrap("1.3.6.1.4.1.311.10.3.12"),
    ObjectIdentifier::new_unwrap("1.2.840.113583.1.1.5"),
];

impl Certificate {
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

    /// The warning to give for a certificate that can sign, but was issued for something else.
    pub fn login_warning(&self) -> Option<String> {
        let purposes = self.purposes();
        let logs_in = |purpose| LOGGING_IN.contains(purpose);
        let is_for_login = if purposes.iter().any(|it| SIGNING_DOCUMENTS.contains(it)) {
            false
        } else if self.commits_holder() {
            !purposes.is_empty() && purposes.iter().all(logs_in)
        } else {
            matches!(self.extension::<KeyUsage>(), Ok(Some(_))) || purposes.iter().any(logs_in)
        };
        let holder = self.holder();
        is_for_login.then(|| {
            format!(
                "the certificate of {holder} is meant for logging in, not for signing documents"
            )
        })
    }

    pub fn check_may_timestamp(&self) -> Checked<()> {
        if self.purposes().contains(&ID_KP_TIME_STAMPING) {
            return self.check_may_sign();
        }
        Err(format!("the certificate of {} is not meant for timestamps", self.holder()))
    }

    pub fn is_authority(&self) -> bool {
        matches!(self.extension::<BasicConstraints>(), Ok(Some(constraints)) if constraints.ca)
    }

    pub(super) fn may_sign_lists(&self) -> bool {
        self.extension::<KeyUsage>().is_ok_and(|usage| usage.is_none_or(|it| it.crl_sign()))
    }

    pub(super) fn may_answer_for_its_issuer(&self) -> bool {
        self.purposes().contains(&ID_KP_OCSP_SIGNING)
    }

    /// Whether it is an OCSP responder's that its issuer will never revoke.
    pub fn needs_no_revocation_check(&self) -> bool {
        self.body().extensions.iter().flatten().any(|it| it.extn_id == ID_PKIX_OCSP_NOCHECK)
    }

    fn purposes(&self) -> Vec<ObjectIdentifier> {
        self.extension::<ExtendedKeyUsage>().ok().flatten().map(|it| it.0).unwrap_or_default()
    }
}
