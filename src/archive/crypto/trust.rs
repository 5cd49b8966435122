//! Following a certificate up to a root that the user trusts.

use std::cell::Cell;

use const_oid::ObjectIdentifier;
use const_oid::db::rfc5280::{
    ID_CE_BASIC_CONSTRAINTS, ID_CE_CERTIFICATE_POLICIES, ID_CE_EXT_KEY_USAGE, ID_CE_KEY_USAGE,
    ID_CE_NAME_CONSTRAINTS, ID_CE_SUBJECT_ALT_NAME,
};
use x509_cert::certificate::Version;
use x509_cert::ext::pkix::{BasicConstraints, KeyUsage};

use super::chain::MAX_LINKS_TRIED;
use super::{Certificate, Checked, Time};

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

/// The certificates that the user brings to a verification.
#[derive(Default)]
pub struct Trust {
    /// Without any, identity is not checked.
    pub roots: Vec<Certificate>,
    /// They may complete a chain, and are trusted no more than those in the file.
    pub issuers: Vec<Certificate>,
}

impl Trust {
    pub fn checks_identity(&self) -> bool {
        !self.roots.is_empty()
    }

    /// The path from `leaf` to a root at `time`, through any of `others`.
    pub(in crate::archive) fn vouch_for(
        &self,
        leaf: &Certificate,
        others: &[Certificate],
        time: Time,
    ) -> Checked<Vec<Certificate>> {
        let search =
            Search { roots: &self.roots, others, time, links_left: MAX_LINKS_TRIED.into() };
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
    fn extend(&self, path: &[&Certificate]) -> Checked<Vec<Certificate>> {
        let last = path[path.len() - 1];
        last.check_valid_at(self.time)?;
        check_understood(last)?;
        if self.roots.contains(last) {
            return Ok(path.iter().copied().cloned().collect());
        }
        let mut fault = None;
        let issuers = self.roots.iter().chain(self.others);
        for issuer in
            issuers.filter(|issuer| last.names_as_issuer(issuer) && !path.contains(issuer))
        {
            let Some(left) = self.links_left.get().checked_sub(1) else { break };
            self.links_left.set(left);
            let link = last.check_signed_by(issuer).map_err(|flaw| {
                format!("the certificate of {} is not accepted: {flaw}", last.holder())
            });
            let link = link.and_then(|()| self.may_issue(issuer, path));
            match link.and_then(|()| self.extend(&[path, &[issuer]].concat())) {
                Ok(whole) => return Ok(whole),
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
