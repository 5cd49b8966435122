//! A card maker's PKCS#11 library, from its loading to its end.

use std::path::{Path, PathBuf};
use std::ptr;

use cryptoki::context::{CInitializeArgs, CInitializeFlags, Function, Pkcs11};
use cryptoki::error::{Error, Rv};
use cryptoki::session::Session;
use cryptoki::slot::{Slot, TokenInfo};
use cryptoki_sys::CK_ULONG;

use super::{failure, unpadded};
use crate::diagnostic::{Diagnostic, Result};

/// Twice the longest signature that is accepted.
const MAX_SIGNATURE: usize = 2048;

pub struct Library {
    pub module: Pkcs11,
    path: PathBuf,
}

impl Library {
    pub fn load(library: &Path) -> Result<Self> {
        // A bare name is left to the system's search for libraries.
        let path = if library.exists() { std::path::absolute(library).ok() } else { None };
        let path = path.unwrap_or_else(|| library.to_owned());
        let module = Pkcs11::new(&path).map_err(|error| {
            Diagnostic::error(format!("cannot load {} as PKCS#11: {error}", library.display()))
                .hint("name the 64-bit PKCS#11 library (.dll or .so) that came with the card")
        })?;
        module
            .initialize(CInitializeArgs::new(CInitializeFlags::OS_LOCKING_OK))
            .map_err(failure)?;
        Ok(Self { module, path })
    }

    /// The one token, or the one with a label or a serial number.
    pub fn find_token(&self, wanted: Option<&str>) -> Result<(Slot, TokenInfo)> {
        // Another reader may hold a card that this library does not know.
        let describe = |slot| Some((slot, self.module.get_token_info(slot).ok()?));
        let slots = self.module.get_slots_with_token().map_err(failure)?;
        let mut tokens: Vec<_> = slots.into_iter().filter_map(describe).collect();
        tokens.retain(|(_, token)| token.token_initialized());
        if tokens.is_empty() {
            let error = Diagnostic::error("no card or token was found");
            return Err(error.hint("insert it, and check that the library is its maker's").into());
        }
        let names = |token: &TokenInfo| [token.label(), token.serial_number()].map(unpadded);
        let choices = tokens.iter().map(|(_, token)| names(token));
        let choices: Vec<_> =
            choices.map(|[label, serial]| format!("`{label}` ({serial})")).collect();
        tokens.retain(|(_, token)| wanted.is_none_or(|it| names(token).contains(&it.to_owned())));
        let fault = match tokens.len() {
            1 => return Ok(tokens.remove(0)),
            0 => format!("there is no token `{}`", wanted.unwrap_or_default()),
            _ => "there is more than one token".to_owned(),
        };
        let hint = format!("choose one with --token: {}", choices.join(", "));
        Err(Diagnostic::error(fault).hint(hint).into())
    }

    /// `C_Sign` by itself, which `cryptoki` offers only together with `C_SignInit`. It is called
    /// once: asking for the length first would use up the login on some cards.
    pub fn finish_signing(
        &self,
        session: &Session,
        data: &[u8],
    ) -> cryptoki::error::Result<Vec<u8>> {
        let (mut data, mut signature) = (data.to_vec(), vec![0; MAX_SIGNATURE]);
        let mut length = MAX_SIGNATURE as CK_ULONG;
        // SAFETY: `self.module` keeps this very library loaded and initialised, so loading it again
        // only counts a reference, and the session is one of its own. The list is checked before it
        // is read, and each buffer outlives the call and is as long as stated.
        let code = unsafe {
            let library = cryptoki_sys::Pkcs11::new(&self.path).map_err(Error::LibraryLoading)?;
            let get_list = library.C_GetFunctionList.as_ref();
            let get_list = get_list.map_err(|_| Error::MissingSymbol("C_GetFunctionList"))?;
            let mut list = ptr::null_mut();
            Rv::from(get_list(&mut list)).into_result(Function::GetFunctionList)?;
            let sign = list.as_ref().and_then(|list| list.C_Sign);
            sign.ok_or(Error::NullFunctionPointer)?(
                session.handle(),
                data.as_mut_ptr(),
                data.len() as CK_ULONG,
                signature.as_mut_ptr(),
                &mut length,
            )
        };
        Rv::from(code).into_result(Function::Sign)?;
        signature.truncate(length as usize);
        Ok(signature)
    }
}

impl Drop for Library {
    fn drop(&mut self) {
        // The work is done or has failed for another reason; there is nothing to add.
        self.module.clone().finalize().ok();
    }
}
