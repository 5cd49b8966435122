//! A certificate and its issuers, as far as they are at hand. Whom to trust is not asked here.

use super::{Certificate, Checked, Time};

/// Bounds a search among certificates that a signer made to issue one another.
pub(super) const MAX_LINKS_TRIED: usize = 100;

/// From the holder's certificate upwards.
pub struct Chain(Vec<Certificate>);

impl Chain {
    /// Where an issuer has several certificates, takes one that is valid at `time`, a root first.
    pub fn of<'a>(
        own: &Certificate,
        pool: impl IntoIterator<Item = &'a Certificate>,
        time: Time,
    ) -> Self {
        Self::continuing(vec![own.clone()], pool, time)
    }

    pub fn continuing<'a>(
        links: Vec<Certificate>,
        pool: impl IntoIterator<Item = &'a Certificate>,
        time: Time,
    ) -> Self {
        let mut pool: Vec<_> = pool.into_iter().collect();
        pool.sort_by_key(|it| (it.check_valid_at(time).is_err(), !it.names_as_issuer(it)));
        let (mut chain, mut tries) = (Self(links), 0..MAX_LINKS_TRIED);
        while !chain.top().is_root() {
            let top = chain.top();
            let named = pool.iter().filter(|it| top.names_as_issuer(it) && !chain.0.contains(it));
            let checks = named.zip(&mut tries).map(|(it, _)| (*it, top.check_signed_by(it)));
            // A link that cannot be checked here may still serve other software.
            let possible =
                checks.filter(|(_, check)| !check.as_ref().is_err_and(|it| it.is_broken()));
            let Some((issuer, _)) = possible.min_by_key(|(_, check)| check.is_err()) else { break };
            chain.0.push(issuer.clone());
        }
        chain
    }

    pub fn links(&self) -> &[Certificate] {
        &self.0
    }

    pub fn own(&self) -> &Certificate {
        &self.0[0]
    }

    pub fn top(&self) -> &Certificate {
        &self.0[self.0.len() - 1]
    }

    /// What to say of a chain that stops short of a root.
    pub fn gap(&self) -> Option<String> {
        let (holder, issuer) = (self.own().holder(), self.top().issuer());
        (!self.top().is_root()).then(|| {
            format!("the chain of {holder} is incomplete: the certificate of {issuer} is missing")
        })
    }

    pub fn check_valid_at(&self, time: Time) -> Checked<()> {
        self.0.iter().try_for_each(|link| link.check_valid_at(time))
    }
}
