//! A session with a card, and its PINs. A card locks itself after a few wrong ones, so each is sent
//! once at most, and never as a last try.

use std::cell::Cell;

use cryptoki::error::{Error, RvError};
use cryptoki::mechanism::MechanismType;
use cryptoki::session::{Session, UserType};
use cryptoki::slot::{Slot, TokenInfo};
use cryptoki::types::AuthPin;

use super::library::Library;
use super::{failure, unpadded};
use crate::archive::Secret;
use crate::diagnostic::{Diagnostic, Result};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pin {
    /// Opens the card.
    Card,
    /// Releases one signature. On some cards it is the same, on others not.
    Signing,
}

impl Pin {
    pub fn name(self) -> &'static str {
        match self {
            Self::Card => "PIN",
            Self::Signing => "signing PIN",
        }
    }
}

pub struct PinRequest<'a> {
    pub pin: Pin,
    pub token: &'a str,
    /// Whether the card says that a wrong PIN has been tried since the last right one.
    pub follows_wrong_try: bool,
}

pub type AskPin = fn(&PinRequest) -> Result<Secret>;

pub struct Card {
    /// Before the library, so that it is closed first.
    pub session: Session,
    pub library: Library,
    pub label: String,
    slot: Slot,
    token: TokenInfo,
    ask: AskPin,
    is_logged_in: Cell<bool>,
    /// A login may clear the card's flag, though the wrong try was at the signing PIN.
    has_seen_wrong_try: Cell<bool>,
}

impl Card {
    pub fn open(library: Library, label: Option<&str>, ask: AskPin) -> Result<Self> {
        let (slot, token) = library.find_token(label)?;
        let session = library.module.open_ro_session(slot).map_err(failure)?;
        let label = unpadded(token.label());
        let (is_logged_in, has_seen_wrong_try) = Default::default();
        Ok(Self { session, library, label, slot, token, ask, is_logged_in, has_seen_wrong_try })
    }

    pub fn demands_login(&self) -> bool {
        self.token.login_required()
    }

    pub fn mechanisms(&self) -> Result<Vec<MechanismType>> {
        self.library.module.get_mechanism_list(self.slot).map_err(failure)
    }

    /// Whether it did: not if it has already, nor on a token that has no PIN.
    pub fn log_in(&self) -> Result<bool> {
        if self.is_logged_in.get() || !(self.demands_login() || self.token.user_pin_initialized()) {
            return Ok(false);
        }
        self.send(Pin::Card, self.obtain(Pin::Card)?)?;
        self.is_logged_in.set(true);
        Ok(true)
    }

    /// None for a reader with a keypad, which takes the PIN itself.
    pub fn obtain(&self, pin: Pin) -> Result<Option<AuthPin>> {
        let (name, token) = (pin.name(), self.label.as_str());
        let state = self.library.module.get_token_info(self.slot).map_err(failure)?;
        if state.user_pin_locked() {
            return Err(self.locked(pin).into());
        }
        if state.user_pin_final_try() {
            let error = format!("the token `{token}` has one try left, so no {name} was sent");
            let hint = "a wrong last try would lock it; enter the right PIN once in the software \
                        that came with the card, which restores the tries, and sign again";
            return Err(Diagnostic::error(error).hint(hint).into());
        }
        if state.protected_authentication_path() {
            return Ok(None);
        }
        self.has_seen_wrong_try.update(|seen| seen || state.user_pin_count_low());
        let follows_wrong_try = self.has_seen_wrong_try.get();
        let secret = (self.ask)(&PinRequest { pin, token, follows_wrong_try })?;
        if secret.is_empty() {
            let error = Diagnostic::error(format!("the {name} is empty, and was not sent"));
            return Err(error.hint("no try was used up; sign again").into());
        }
        Ok(Some(AuthPin::from(secret.as_str())))
    }

    pub fn send(&self, pin: Pin, secret: Option<AuthPin>) -> Result<()> {
        let user = if pin == Pin::Card { UserType::User } else { UserType::ContextSpecific };
        match self.session.login(user, secret.as_ref()) {
            Ok(()) | Err(Error::Pkcs11(RvError::UserAlreadyLoggedIn, _)) => Ok(()),
            Err(Error::Pkcs11(
                RvError::PinIncorrect | RvError::PinInvalid | RvError::PinLenRange,
                _,
            )) => Err(self.wrong(pin).into()),
            Err(Error::Pkcs11(RvError::PinLocked | RvError::PinExpired, _)) => {
                Err(self.locked(pin).into())
            }
            Err(other) => Err(failure(other)),
        }
    }

    fn wrong(&self, pin: Pin) -> Diagnostic {
        let state = self.library.module.get_token_info(self.slot);
        let care = match state {
            Ok(state) if state.user_pin_locked() => "the card is now locked",
            Ok(state) if state.user_pin_final_try() => "take care: only one try is left",
            _ => "take care: a card locks itself after a few wrong tries",
        };
        let hint = match pin {
            Pin::Card => care.to_owned(),
            Pin::Signing => {
                format!("its first PIN was right, but signing may have its own; {care}")
            }
        };
        Diagnostic::error(format!("wrong {} for the token `{}`", pin.name(), self.label)).hint(hint)
    }

    fn locked(&self, pin: Pin) -> Diagnostic {
        let (name, token) = (pin.name(), &self.label);
        Diagnostic::error(format!("the {name} of the token `{token}` is locked or has expired"))
            .hint("set a new one with the software that came with the card")
    }
}

impl Drop for Card {
    fn drop(&mut self) {
        if self.is_logged_in.get() {
            // A card that was pulled out is logged out too.
            self.session.logout().ok();
        }
    }
}
