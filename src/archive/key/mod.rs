//! The signer's key, from a file or on a token, with its certificates.

mod file;
mod layers;
mod token;

use zeroize::Zeroizing;

pub use self::token::{Pin, PinRequest};
use super::crypto::algorithm::{KeyKind, SUPPORTED_KEYS};
use super::crypto::{Certificate, Chain, Flaw, Time};
use crate::diagnostic::{Diagnostic, Result};

/// A password or a PIN.
pub type Secret = Zeroizing<String>;

/// What the signer says about the certificate to sign with.
pub struct Wish<'a> {
    /// Its label or its serial number.
    pub certificate: Option<&'a str>,
    /// Its issuers' certificates, where the key does not bring them.
    pub issuers: &'a [Certificate],
    pub now: Time,
}

pub struct Key {
    pub(super) chain: Chain,
    pub(super) kind: KeyKind,
    private: Box<dyn PrivateKey>,
}

trait PrivateKey {
    /// The signature in the form that CMS stores.
    fn sign(&self, message: &[u8]) -> Result<Vec<u8>>;
}

impl Key {
    /// Of `pool` it keeps only the issuers: other certificates are not the dossier's business.
    fn new(
        own: &Certificate,
        pool: &[Certificate],
        kind: KeyKind,
        private: Box<dyn PrivateKey>,
        wish: &Wish,
    ) -> Self {
        Self { chain: Chain::of(own, pool.iter().chain(wish.issuers), wish.now), kind, private }
    }

    /// The name in the certificate.
    pub fn holder(&self) -> String {
        self.chain.own().holder()
    }

    pub(super) fn sign(&self, message: &[u8]) -> Result<Vec<u8>> {
        self.private.sign(message)
    }
}

/// A certificate whose private key is at hand, as `handle`.
struct Candidate<T> {
    certificate: Certificate,
    label: String,
    handle: T,
}

impl<T> Candidate<T> {
    fn answers(&self, wish: &Wish) -> bool {
        let Some(wanted) = wish.certificate else { return true };
        let serial = self.certificate.serial_number();
        let same_serial =
            |wanted: &str| serial.trim_start_matches('0').eq_ignore_ascii_case(wanted);
        self.label == wanted || same_serial(wanted.trim_start_matches('0'))
    }

    fn usable(&self, now: Time) -> std::result::Result<KeyKind, Diagnostic> {
        let certificate = &self.certificate;
        let refuse = |hint: &'static str| move |reason| Diagnostic::error(reason).hint(hint);
        certificate.check_valid_at(now).map_err(refuse(
            "sign with a certificate that is valid today, and check this computer's clock",
        ))?;
        certificate
            .check_may_sign()
            .map_err(refuse("use the certificate issued for signatures"))?;
        KeyKind::of(&certificate.body().subject_public_key_info).map_err(|flaw| {
            let (Flaw::Broken(reason) | Flaw::Uncheckable(reason)) = flaw;
            let holder = certificate.holder();
            Diagnostic::error(format!("the certificate of {holder} cannot be used: {reason}"))
                .hint(format!("sign with {SUPPORTED_KEYS}"))
        })
    }
}

/// The one certificate to sign with. A card often holds a second one for logging in, or an
/// expired one; where two could be meant, the user must say which.
fn choose<T>(mut candidates: Vec<Candidate<T>>, wish: &Wish) -> Result<(Candidate<T>, KeyKind)> {
    let (wanted, now) = (wish.certificate, wish.now);
    let choices = list(&candidates);
    candidates.retain(|candidate| candidate.answers(wish));
    // Settled first, so that an expired signing certificate never gives way to a login one.
    if candidates.iter().any(|candidate| candidate.certificate.commits_holder()) {
        candidates.retain(|candidate| candidate.certificate.commits_holder());
    }
    let (usable, unusable): (Vec<_>, Vec<_>) =
        candidates.into_iter().partition(|candidate| candidate.usable(now).is_ok());
    if usable.len() > 1 {
        let error = Diagnostic::error("there is more than one certificate to sign with");
        return Err(error.hint(format!("choose one with --certificate: {}", list(&usable))).into());
    }
    let chosen = usable.into_iter().chain(unusable).next().ok_or_else(|| {
        Diagnostic::error(format!("there is no certificate `{}`", wanted.unwrap_or_default()))
            .hint(format!("choose one of: {choices}"))
    })?;
    let kind = chosen.usable(now)?;
    Ok((chosen, kind))
}

fn list<T>(candidates: &[Candidate<T>]) -> String {
    let describe = |Candidate { certificate, label, .. }: &Candidate<T>| {
        let label = if label.is_empty() { String::new() } else { format!(", label `{label}`") };
        format!("{} ({}{label})", certificate.serial_number(), certificate.holder())
    };
    candidates.iter().map(describe).collect::<Vec<_>>().join("; ")
}
