//! A key on a card or a token, reached through its maker's PKCS#11 library.

mod card;
mod library;
mod objects;
mod signer;

use std::path::Path;

use cryptoki::error::Error;

use self::card::Card;
pub use self::card::{AskPin, Pin, PinRequest};
use self::library::Library;
use self::objects::{Marks, certificates, private_key};
use self::signer::TokenKey;
use super::{Candidate, Key, Wish, choose};
use crate::diagnostic::{Diagnostic, Diagnostics, Result};

impl Key {
    /// Logs in to a token, but not for a certificate that can be seen to be unfit.
    pub fn from_token(
        library: &Path,
        label: Option<&str>,
        ask: AskPin,
        wish: &Wish,
    ) -> Result<Self> {
        let card = Card::open(Library::load(library)?, label, ask)?;
        let mut shown = certificates(&card.session).map_err(failure)?;
        shown.retain(|it| !it.certificate.is_authority() && it.answers(wish));
        let shows_certificate = !shown.is_empty();
        if shows_certificate {
            choose(shown, wish)?;
        }
        // Some tokens show their certificates only after the login.
        if card.demands_login() || !shows_certificate {
            card.log_in()?;
        }

        let candidates = certificates(&card.session).map_err(failure)?;
        let pool: Vec<_> = candidates.iter().map(|found| found.certificate.clone()).collect();
        let (chosen, kind) = choose(holders(candidates, &card, wish)?, wish)?;
        let find = || private_key(&card.session, &chosen, kind).map_err(failure);
        // And some hide their keys without saying that they demand a login.
        let handle = match find()? {
            None if card.log_in()? => find()?,
            found => found,
        };
        let handle = handle.ok_or_else(|| {
            let holder = chosen.certificate.holder();
            Diagnostic::error(format!("the token holds no key for the certificate of {holder}"))
                .hint("choose another with --certificate")
        })?;
        let private = Box::new(TokenKey::new(card, handle, kind)?);
        Ok(Self::new(&chosen.certificate, &pool, kind, private, wish))
    }
}

/// The certificates that are not just their issuers'.
fn holders(
    mut candidates: Vec<Candidate<Marks>>,
    card: &Card,
    wish: &Wish,
) -> Result<Vec<Candidate<Marks>>> {
    // A self-signed certificate often calls itself an authority; alone, it is the holder's.
    if wish.certificate.is_none() && candidates.len() > 1 {
        candidates.retain(|found| !found.certificate.is_authority());
    }
    if candidates.is_empty() {
        let error = format!("the token `{}` shows no certificate to sign with", card.label);
        let hint = "load your certificate on to it, or name one with --certificate";
        return Err(Diagnostic::error(error).hint(hint).into());
    }
    Ok(candidates)
}

/// A label without its padding, which should be spaces and is often zeros.
fn unpadded(label: &str) -> String {
    label.split('\0').next().unwrap_or_default().trim_end().to_owned()
}

fn failure(error: Error) -> Diagnostics {
    match error {
        Error::Pkcs11(code, function) => {
            Diagnostic::error(format!("the token failed: {code:?} in {function:?}"))
                .hint("check it with the software that came with the card")
        }
        other => Diagnostic::error(format!("the token failed: {other}")),
    }
    .into()
}
