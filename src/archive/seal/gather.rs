//! Collecting what a later verifier will need, while the issuers still give it.

use super::{Unsealed, failed, refusal};
use crate::archive::crypto::revocation::Evidence;
use crate::archive::crypto::{Certificate, Chain, Time, show_time};
use crate::archive::network::Issuers;
use crate::archive::store::Additions;
use crate::archive::verify::{Purpose, Subject};
use crate::diagnostic::Diagnostic;

pub const SIGN_AGAIN: &str = "build the dossier again, and sign it with a certificate that is good";
const GIVE_CHAIN: &str = "get it from the certificate's issuer, and give it with --chain";

pub struct Gatherer<'a> {
    issuers: Issuers<'a>,
    /// How much of the file an earlier seal covers.
    sealed_length: Option<usize>,
    now: Time,
    pub evidence: Evidence,
    pub additions: Additions,
    pub warnings: Vec<Diagnostic>,
}

impl<'a> Gatherer<'a> {
    pub fn new(
        issuers: Issuers<'a>,
        evidence: Evidence,
        sealed_length: Option<usize>,
        now: Time,
    ) -> Self {
        let (additions, warnings) = Default::default();
        Self { issuers, sealed_length, now, evidence, additions, warnings }
    }

    pub fn gather(&mut self, subject: &Subject) -> Result<(), Unsealed> {
        let chain = self.chain(subject)?;
        self.additions.add_certificates(chain.links());
        for link in chain.links().windows(2) {
            self.status([&link[0], &link[1]], subject)?;
        }
        Ok(())
    }

    /// The subject's chain, with the issuers that the file lacks fetched.
    fn chain(&mut self, subject: &Subject) -> Result<Chain, Unsealed> {
        let mut asked = Vec::new();
        loop {
            let chain = Chain::of(&subject.certificate, self.evidence.certificates(), subject.time);
            let (top, Some(gap)) = (chain.top(), chain.gap()) else { return Ok(chain) };
            let fetched =
                if asked.contains(top) { Err(Vec::new()) } else { self.issuers.issuer_of(top) };
            asked.push(top.clone());
            let failures = match fetched {
                Ok(found) => {
                    found.iter().for_each(|it| self.evidence.add_certificate(it, None));
                    continue;
                }
                Err(failures) => failures,
            };
            // Without its own issuer, not even the holder's certificate can be asked about.
            let could_be_asked =
                !(top.ocsp_addresses().is_empty() && top.list_addresses().is_empty());
            let is_needed = !failures.is_empty() || (top == chain.own() && could_be_asked);
            let gap = with_failures(gap, &failures);
            if is_needed && top.expires() >= self.now {
                return Err(failed(&gap).hint(GIVE_CHAIN).into());
            }
            self.warn(Diagnostic::warning(gap).hint(GIVE_CHAIN));
            return Ok(chain);
        }
    }

    fn status(&mut self, link: [&Certificate; 2], subject: &Subject) -> Result<(), Unsealed> {
        let [certificate, issuer] = link;
        let before = self.evidence.standing(certificate, issuer, subject.time);
        let has_expired = certificate.expires() < self.now;
        if !(has_expired && before.place.is_some())
            && let Err(failures) = self.fetch(link, true)
        {
            let holder = certificate.holder();
            let silence = format!("no word on whether the certificate of {holder} is revoked");
            let is_settled = before.issued.is_some_and(|issued| issued >= subject.time);
            let silence = with_failures(silence, &failures);
            if failures.is_empty() {
                self.warn(Diagnostic::warning(format!(
                    "{silence}: it names no HTTP address to ask"
                )));
            } else if has_expired || is_settled {
                self.warn(Diagnostic::warning(silence));
            } else {
                let hint = "nothing was written; check the connection and this computer's clock, and try again";
                return Err(failed(&silence).hint(hint).into());
            }
            return Ok(());
        }

        let after = self.evidence.standing(certificate, issuer, subject.time);
        if has_expired && after.issued.is_none() {
            let holder = certificate.holder();
            let forgotten = format!(
                "the certificate of {holder} has expired, and its issuer no longer answers for it"
            );
            self.warn(Diagnostic::warning(forgotten));
        }
        // Once a seal holds the word that a signer was good, a later revocation stops no renewal.
        let is_sealed =
            before.place.zip(self.sealed_length).is_some_and(|(place, end)| place <= end);
        match after.revocation.filter(|_| subject.purpose == Purpose::Signer && !is_sealed) {
            None => Ok(()),
            Some(revocation) => {
                let (holder, time) = (certificate.holder(), show_time(revocation.time));
                Err(refusal(
                    &format!("the certificate of {holder} was revoked on {time}"),
                    SIGN_AGAIN,
                ))
            }
        }
    }

    /// A responder that may itself be revoked is looked up in its issuer's list.
    fn fetch(&mut self, link: [&Certificate; 2], by_ocsp: bool) -> Result<(), Vec<String>> {
        let pool = self.evidence.certificates();
        let (source, statement) = self.issuers.word_on(link, pool, by_ocsp, self.now)?;
        self.additions.add_source(&source);
        self.additions.add_certificates(statement.responder.as_slice());
        self.evidence.add_source(source, None);
        match statement.responder.filter(|it| !it.needs_no_revocation_check()) {
            Some(responder) => self
                .fetch([&responder, link[1]], false)
                .or_else(|failures| if failures.is_empty() { Ok(()) } else { Err(failures) }),
            None => Ok(()),
        }
    }

    fn warn(&mut self, warning: Diagnostic) {
        if !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }
}

fn with_failures(message: String, failures: &[String]) -> String {
    failures.iter().fold(message, |message, failure| format!("{message}\n  {failure}"))
}
