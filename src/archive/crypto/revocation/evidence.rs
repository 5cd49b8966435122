//! All the certificates and revocation data of a file, and what they say together.

use std::cell::Cell;
use std::collections::HashMap;

use super::{Revocation, Source, Statement};
use crate::archive::crypto::algorithm::Hash;
use crate::archive::crypto::{Certificate, Envelope, Time};

/// Four signatures with a century of seals need a few hundred.
const MAX_ITEMS: usize = 2048;
/// Bounds the time that a file can take. Each check of a source counts once, a long one for more.
const MAX_WORK: usize = 8192;
const BYTES_IN_WORK: usize = 256 << 10;

/// Each item comes with a place: the length that the file had once it held the item. That tells
/// which timestamps cover it. What was not found in the file has no place.
#[derive(Default)]
pub struct Evidence {
    certificates: Vec<Certificate>,
    sources: Vec<(Source, Digest)>,
    places: HashMap<Digest, Option<usize>>,
    work: Cell<usize>,
    is_cut_short: bool,
}

type Digest = Vec<u8>;

/// What is known of a certificate at some time.
#[derive(Clone, Copy, Default)]
pub struct Standing {
    pub revocation: Option<Revocation>,
    /// When the latest word was given that speaks for that time. None if there is no such word.
    pub issued: Option<Time>,
    /// The place of the first such word.
    pub place: Option<usize>,
}

impl Evidence {
    pub fn add_certificate(&mut self, certificate: &Certificate, place: Option<usize>) {
        if self.admit(Hash::Sha256.of(certificate.der()), place) {
            self.certificates.push(certificate.clone());
        }
    }

    pub fn add_source(&mut self, source: Source, place: Option<usize>) {
        source.certificates().iter().for_each(|it| self.add_certificate(it, place));
        let digest = Hash::Sha256.of(&source.der);
        if self.admit(digest.clone(), place) {
            self.sources.push((source, digest));
        }
    }

    /// Adds what came with a signature and with its timestamp.
    pub fn add_envelope(&mut self, envelope: &Envelope, place: Option<usize>) {
        let stamp = envelope.timestamp_token().and_then(|token| Envelope::parse(&token).ok());
        for envelope in [envelope].into_iter().chain(&stamp) {
            envelope.certificates.iter().for_each(|it| self.add_certificate(it, place));
            let sources =
                envelope.revocation_data().into_iter().filter_map(|it| Source::parse(&it));
            sources.for_each(|source| self.add_source(source, place));
        }
    }

    /// Whether an item is new. One that is met again keeps the earlier of its places.
    fn admit(&mut self, digest: Digest, place: Option<usize>) -> bool {
        if let Some(known) = self.places.get_mut(&digest) {
            *known = [*known, place].into_iter().flatten().min();
            return false;
        }
        // What the user brings, such as a system's whole bundle of roots, is not counted.
        if place.is_some() && self.places.len() >= MAX_ITEMS {
            self.cut_short();
            return false;
        }
        self.places.insert(digest, place);
        true
    }

    pub fn cut_short(&mut self) {
        self.is_cut_short = true;
    }

    /// Whether something went unread, which might have been a revocation.
    pub fn is_cut_short(&self) -> bool {
        self.is_cut_short || self.work.get() > MAX_WORK
    }

    pub fn certificates(&self) -> &[Certificate] {
        &self.certificates
    }

    pub fn place_of(&self, certificate: &Certificate) -> Option<usize> {
        *self.places.get(&Hash::Sha256.of(certificate.der()))?
    }

    pub fn standing(
        &self,
        certificate: &Certificate,
        issuer: &Certificate,
        time: Time,
    ) -> Standing {
        let mut statements = self.statements(certificate, issuer, false);
        statements.retain(|(it, _)| {
            it.revocation.is_some() || (it.is_on_record && !self.is_disowned(it, issuer))
        });
        // A suspension ends with a later word that the certificate is good.
        let good = statements.iter().filter(|(it, _)| it.revocation.is_none());
        let cleared = good.map(|(it, _)| it.issued).max();
        let is_lifted = |it: &Statement| {
            it.revocation.is_some_and(Revocation::is_suspension) && Some(it.issued) < cleared
        };
        statements
            .retain(|(it, _)| !is_lifted(it) && (it.revocation.is_some() || it.reaches(time)));
        Standing {
            revocation: statements
                .iter()
                .filter_map(|(it, _)| it.revocation)
                .min_by_key(|it| it.time),
            issued: statements.iter().map(|(it, _)| it.issued).max(),
            place: statements.iter().filter_map(|(_, place)| *place).min(),
        }
    }

    /// Whether the responder that gave a statement had itself been revoked.
    fn is_disowned(&self, statement: &Statement, issuer: &Certificate) -> bool {
        let lists = statement.responder.iter().flat_map(|it| self.statements(it, issuer, true));
        lists.filter_map(|(it, _)| it.revocation).any(|it| it.time <= statement.issued)
    }

    fn statements(
        &self,
        certificate: &Certificate,
        issuer: &Certificate,
        lists_only: bool,
    ) -> Vec<(Statement, Option<usize>)> {
        let mut statements = Vec::new();
        for (source, digest) in self.sources.iter().filter(|(it, _)| it.is_list() || !lists_only) {
            if self.work.get() <= MAX_WORK && source.concerns(certificate, issuer) {
                self.work.update(|work| work + 1 + source.der.len() / BYTES_IN_WORK);
                let statement = source.statement(certificate, issuer, &self.certificates);
                statements.extend(statement.map(|it| (it, self.places[digest])));
            }
        }
        statements
    }
}
