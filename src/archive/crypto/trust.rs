//! Following a certificate up to a root that the user trusts. Revocation is not checked.

use std::cell::Cell;

use const_oid::ObjectIdentifier;
use const_oid::db::rfc5280::*;
use rustls::pki_types::CertificateDer;
use rustls::pki_types::pem::PemObject;
use x509_cert::certificate::Version;
use x509_cert::ext::pkix::{BasicConstraints, KeyUsage};

use super::{Certificate, Checked, Time};

/// Bounds the search among certificates that a signer made to issue one another.
const MAX_LINKS_TRIED: usize = 100;

/// Extensions that are either enforced, or restrict nothing that is relied on here.
const UNDERSTOOD: [ObjectIdentifier; 6] = [
    ID_CE_BASIC_CONSTRAINTS,
    ID_CE_KEY_USAGE,
    ID_CE_EXT_KEY_USAGE,
    ID_CE_CERTIFICATE_POLICIES,
    ID_CE_SUBJECT_ALT_NAME,
    // The statements of a qualified certificate, RFC 3739.
    ObjectIdentifier::new_unwrap("1.3.6.1.5.5.7.1.3"),
];

/// The certificates that the user trusts.
#[derive(Default)]
pub struct Roots(Vec<Certificate>);

impl Roots {
    /// Adds every certificate of a PEM file, or the one of a DER file.
    pub fn add(&mut self, file: &[u8]) -> Checked<()> {
        let before = self.0.len();
        for block in CertificateDer::pem_slice_iter(file) {
            let block = block.map_err(|_| "its PEM text is malformed")?;
            // A system's bundle may hold an odd certificate; it just lends no trust.
            self.0.extend(Certificate::from_der(&block));
        }
        self.0.extend(Certificate::from_der(file));
        if self.0.len() == before { Err("it holds no certificate".into()) } else { Ok(()) }
    }

    /// The name of the root to which `leaf` chains at `time`, through any of `others`.
    pub(in crate::archive) fn vouch_for(
        &self,
        leaf: &Certificate,
        others: &[Certificate],
        time: Time,
    ) -> Checked<String> {
        let search = Search { roots: &self.0, others, time, links_left: MAX_LINKS_TRIED.into() };
        search.extend(&[leaf])
    }
}

struct Search<'a> {
    roots: &'a [Certificate],
    others: &'a [Certificate],
    time: Time,
    links_left: Cell<usize>,
}

impl Search<'_> {
    /// `path` runs from the leaf upwards.
    fn extend(&self, path: &[&Certificate]) -> Checked<String> {
        let last = path[path.len() - 1];
        last.check_valid_at(self.time)?;
        check_understood(last)?;
        if self.roots.contains(last) {
            return Ok(last.holder());
        }
        let mut fault = None;
        let issuers = self.roots.iter().chain(self.others);
        for issuer in
            issuers.filter(|issuer| last.names_as_issuer(issuer) && !path.contains(issuer))
        {
            let Some(left) = self.links_left.get().checked_sub(1) else { break };
            self.links_left.set(left);
            let link = last.check_signed_by(issuer).and_then(|()| self.may_issue(issuer, path));
            match link.and_then(|()| self.extend(&[path, &[issuer]].concat())) {
                Ok(root) => return Ok(root),
                Err(reason) => fault = fault.or(Some(reason)),
            }
        }
        Err(fault.unwrap_or_else(|| format!("{} is not among the trusted roots", last.issuer())))
    }

    fn may_issue(&self, issuer: &Certificate, path: &[&Certificate]) -> Checked<()> {
        let is_authority = match issuer.extension::<BasicConstraints>()? {
            Some(constraints) => {
                let below = path[1..].iter().filter(|link| !link.names_as_issuer(link)).count();
                let deep_enough = |limit: u8| below <= limit.into();
                constraints.ca && constraints.path_len_constraint.is_none_or(deep_enough)
            }
            // Roots of the first version had no extensions to say so.
            None => issuer.body().version == Version::V1 && self.roots.contains(issuer),
        };
        if is_authority && issuer.extension::<KeyUsage>()?.is_none_or(|it| it.key_cert_sign()) {
            return Ok(());
        }
        let holder = path[path.len() - 1].holder();
        Err(format!("{} is not entitled to issue the certificate of {holder}", issuer.holder()))
    }
}

fn check_understood(certificate: &Certificate) -> Checked<()> {
    let extensions = certificate.body().extensions.iter().flatten();
    let mut binding = extensions.filter(|it| it.critical || it.extn_id == ID_CE_NAME_CONSTRAINTS);
    match binding.find(|extension| !UNDERSTOOD.contains(&extension.extn_id)) {
        None => Ok(()),
        Some(extension) => Err(format!(
            "the certificate of {} has a restriction that this version cannot check ({})",
            certificate.holder(),
            extension.extn_id
        )),
    }
}
