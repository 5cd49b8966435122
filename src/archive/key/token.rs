//! A key on a card or a token, reached through its maker's PKCS#11 library.

use std::path::Path;

use cryptoki::context::{CInitializeArgs, CInitializeFlags, Pkcs11};
use cryptoki::error::{Error, RvError};
use cryptoki::mechanism::{Mechanism, MechanismType};
use cryptoki::object::{Attribute, AttributeType, ObjectClass, ObjectHandle};
use cryptoki::session::{Session, UserType};
use cryptoki::slot::{Slot, TokenInfo};
use cryptoki::types::AuthPin;
use der::Encode;
use der::asn1::UintRef;
use x509_cert::ext::pkix::BasicConstraints;

use super::{Candidate, Key, PrivateKey, Secret, chain, choose};
use crate::archive::crypto::algorithm::KeyKind;
use crate::archive::crypto::{Certificate, Time};
use crate::diagnostic::{Diagnostic, Diagnostics, Result};

/// What RSA signs in front of a SHA-256 digest (RFC 8017, 9.2).
const SHA256_PREFIX: &[u8] =
    b"\x30\x31\x30\x0d\x06\x09\x60\x86\x48\x01\x65\x03\x04\x02\x01\x05\x00\x04\x20";

impl Key {
    /// Logs in to a token. The PIN is tried once, and only after a certificate has been found fit.
    pub fn from_token(
        library: &Path,
        label: Option<&str>,
        pin: impl FnOnce(&str) -> Result<Secret>,
        wanted: Option<&str>,
        now: Time,
    ) -> Result<Self> {
        let module = load(library)?;
        let (slot, token) = find_token(&module, label)?;
        let session = module.open_ro_session(slot).map_err(failure)?;

        let mut candidates = certificates(&session).map_err(failure)?;
        let pool: Vec<_> = candidates.iter().map(|found| found.certificate.clone()).collect();
        // A self-signed certificate often calls itself an authority; alone, it is the holder's.
        if wanted.is_none() && pool.len() > 1 {
            candidates.retain(|found| !is_authority(&found.certificate));
        }
        if candidates.is_empty() {
            let error = format!("the token `{}` shows no certificate to sign with", token.label());
            let hint = "load your certificate on to it, or name one with --certificate";
            return Err(Diagnostic::error(error).hint(hint).into());
        }
        let (chosen, kind) = choose(candidates, wanted, now)?;

        // A reader with a keypad takes the PIN itself.
        let types_pin = token.login_required() && !token.protected_authentication_path();
        let pin = types_pin.then(|| pin(token.label())).transpose()?;
        let pin = pin.map(|pin| AuthPin::from(pin.as_str()));
        if token.login_required() {
            match session.login(UserType::User, pin.as_ref()) {
                Ok(()) | Err(Error::Pkcs11(RvError::UserAlreadyLoggedIn, _)) => {}
                Err(error) => return Err(failure(error)),
            }
        }

        let search = [Attribute::Class(ObjectClass::PRIVATE_KEY), Attribute::Id(chosen.handle)];
        let handle = session.find_objects(&search).map_err(failure)?.pop().ok_or_else(|| {
            let holder = chosen.certificate.holder();
            Diagnostic::error(format!("the token holds no key for the certificate of {holder}"))
                .hint("choose another with --certificate")
        })?;
        let offered = module.get_mechanism_list(slot).map_err(failure)?;
        let private = Box::new(TokenKey { session, handle, kind, offered, pin });
        Ok(Self { chain: chain(chosen.certificate, &pool), kind, private })
    }
}

fn load(library: &Path) -> Result<Pkcs11> {
    // A bare name is left to the system's search for libraries.
    let path = if library.exists() { std::path::absolute(library).ok() } else { None };
    let module = Pkcs11::new(path.as_deref().unwrap_or(library)).map_err(|error| {
        Diagnostic::error(format!("cannot load {} as PKCS#11: {error}", library.display()))
            .hint("name the 64-bit PKCS#11 library (.dll or .so) that came with the card")
    })?;
    module.initialize(CInitializeArgs::new(CInitializeFlags::OS_LOCKING_OK)).map_err(failure)?;
    Ok(module)
}

fn find_token(module: &Pkcs11, label: Option<&str>) -> Result<(Slot, TokenInfo)> {
    let slots = module.get_slots_with_initialized_token().map_err(failure)?;
    let describe = |slot| Some((slot, module.get_token_info(slot).ok()?));
    let mut tokens: Vec<_> = slots.into_iter().filter_map(describe).collect();
    if tokens.is_empty() {
        let error = Diagnostic::error("no card or token was found");
        return Err(error.hint("insert it, and check that the library is its maker's").into());
    }
    let labels: Vec<_> = tokens.iter().map(|(_, token)| format!("`{}`", token.label())).collect();
    tokens.retain(|(_, token)| label.is_none_or(|label| label == token.label()));
    let fault = match tokens.len() {
        1 => return Ok(tokens.remove(0)),
        0 => format!("there is no token `{}`", label.unwrap_or_default()),
        _ => "there is more than one token".to_owned(),
    };
    let hint = format!("choose one with --token: {}", labels.join(", "));
    Err(Diagnostic::error(fault).hint(hint).into())
}

/// Each certificate on the token, with the id that it shares with its key.
fn certificates(session: &Session) -> cryptoki::error::Result<Vec<Candidate<Vec<u8>>>> {
    let mut found = Vec::new();
    for object in session.find_objects(&[Attribute::Class(ObjectClass::CERTIFICATE)])? {
        let wanted = [AttributeType::Value, AttributeType::Id, AttributeType::Label];
        let (mut certificate, mut handle, mut label) = (None, Vec::new(), String::new());
        for attribute in session.get_attributes(object, &wanted)? {
            match attribute {
                Attribute::Value(der) => certificate = Certificate::from_der(&der).ok(),
                Attribute::Id(id) => handle = id,
                Attribute::Label(text) => label = String::from_utf8_lossy(&text).into_owned(),
                _ => {}
            }
        }
        found.extend(certificate.map(|certificate| Candidate { certificate, label, handle }));
    }
    Ok(found)
}

fn is_authority(certificate: &Certificate) -> bool {
    matches!(certificate.extension::<BasicConstraints>(), Ok(Some(constraints)) if constraints.ca)
}

fn failure(error: Error) -> Diagnostics {
    match error {
        Error::Pkcs11(RvError::PinIncorrect | RvError::PinInvalid | RvError::PinLenRange, _) => {
            Diagnostic::error("wrong PIN for the token")
                .hint("take care: a card locks itself after a few wrong tries")
        }
        Error::Pkcs11(RvError::PinLocked | RvError::PinExpired, _) => {
            Diagnostic::error("the token's PIN is locked or has expired")
                .hint("set a new one with the software that came with the card")
        }
        Error::Pkcs11(code, function) => {
            Diagnostic::error(format!("the token failed: {code:?} in {function:?}"))
                .hint("check it with the software that came with the card")
        }
        other => Diagnostic::error(format!("the token failed: {other}")),
    }
    .into()
}

struct TokenKey {
    session: Session,
    handle: ObjectHandle,
    kind: KeyKind,
    offered: Vec<MechanismType>,
    pin: Option<AuthPin>,
}

impl TokenKey {
    /// Some tokens only sign what they hash themselves, others only a finished digest.
    fn mechanism(&self, message: &[u8]) -> (Mechanism<'static>, Vec<u8>) {
        let (hashing, plain, prefix) = match self.kind {
            KeyKind::Rsa => (Mechanism::Sha256RsaPkcs, Mechanism::RsaPkcs, SHA256_PREFIX),
            KeyKind::P256 => (Mechanism::EcdsaSha256, Mechanism::Ecdsa, &[][..]),
            KeyKind::P384 => (Mechanism::EcdsaSha384, Mechanism::Ecdsa, &[][..]),
        };
        if self.offered.contains(&hashing.mechanism_type()) {
            return (hashing, message.to_vec());
        }
        (plain, [prefix, &self.kind.hash().of(message)].concat())
    }

    fn sign_raw(&self, message: &[u8]) -> cryptoki::error::Result<Vec<u8>> {
        let (mechanism, data) = self.mechanism(message);
        let flags =
            self.session.get_attributes(self.handle, &[AttributeType::AlwaysAuthenticate])?;
        if !flags.contains(&Attribute::AlwaysAuthenticate(true)) {
            return self.session.sign(&mechanism, self.handle, &data);
        }
        // Signature cards want the PIN again for each signature.
        self.session.sign_init(&mechanism, self.handle)?;
        self.session.login(UserType::ContextSpecific, self.pin.as_ref())?;
        self.session.sign_update(&data)?;
        self.session.sign_final()
    }
}

impl PrivateKey for TokenKey {
    fn sign(&self, message: &[u8]) -> Result<Vec<u8>> {
        let raw = self.sign_raw(message).map_err(failure)?;
        if self.kind == KeyKind::Rsa {
            return Ok(raw);
        }
        // A token gives ECDSA's two numbers side by side; CMS wants them as a sequence.
        let (r, s) = raw.split_at(raw.len() / 2);
        let sequence = || vec![UintRef::new(r)?, UintRef::new(s)?].to_der();
        sequence().map_err(|_| Diagnostic::error("the token gave a malformed signature").into())
    }
}
