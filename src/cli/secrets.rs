//! Passwords, PINs and logins: from the environment or the terminal, never from an option.

use std::env;
use std::io::{self, IsTerminal, Write};

use super::terminal;
use crate::archive::{Authority, Login, Logins, Pin, PinRequest, Secret};
use crate::diagnostic::{Diagnostic, Result, printable};

const KEY_PASSWORD: &str = "LIFTDOSSIER_KEY_PASSWORD";
const PIN: &str = "LIFTDOSSIER_PIN";
const SIGNING_PIN: &str = "LIFTDOSSIER_SIGNING_PIN";
const TSA_USER: &str = "LIFTDOSSIER_TSA_USER";
const TSA_PASSWORD: &str = "LIFTDOSSIER_TSA_PASSWORD";

pub fn key_password(file: &str) -> Result<Secret> {
    given_or_typed(KEY_PASSWORD, &format!("Password for {file}"), "the key file needs a password")
}

pub fn pin(&PinRequest { pin, token, follows_wrong_try }: &PinRequest) -> Result<Secret> {
    let (name, own) = (pin.name(), if pin == Pin::Card { PIN } else { SIGNING_PIN });
    if follows_wrong_try {
        let warning = format!("a wrong PIN has been tried on the token `{token}`");
        terminal::report(&[Diagnostic::warning(warning).hint("take care: few tries are left")]);
    }
    // Scripts have long given a card's one PIN as the key's password. For a second PIN that is a
    // guess, which is made only where nobody can be asked.
    let may_guess = pin == Pin::Card || (!io::stdin().is_terminal() && variable(PIN)?.is_none());
    if variable(own)?.is_none()
        && may_guess
        && let Some(password) = variable(KEY_PASSWORD)?
    {
        let hint = format!("it may have been meant for a key file; set {own} instead");
        if follows_wrong_try {
            let error = format!("after a wrong try, {KEY_PASSWORD} is not sent as the {name}");
            return Err(Diagnostic::error(error).hint(hint).into());
        }
        let warning = format!("{KEY_PASSWORD} is sent to the token `{token}` as its {name}");
        terminal::report(&[Diagnostic::warning(warning).hint(hint)]);
        return Ok(password);
    }
    let prompt = if pin == Pin::Card { "PIN" } else { "Signing PIN" };
    given_or_typed(own, &format!("{prompt} for {token}"), &format!("the token needs its {name}"))
}

pub fn logins() -> Result<Logins> {
    let given = variable(TSA_USER)?.zip(variable(TSA_PASSWORD)?);
    let given = given.map(|(user, password)| Login { user: user.to_string(), password });
    Ok(Logins { given, ask: login })
}

pub fn warn_if_open(authority: &Authority) {
    if authority.is_open() {
        let warning = format!("the login goes to {} unencrypted", authority.address());
        terminal::report(&[Diagnostic::warning(warning).hint("use the authority's https address")]);
    }
}

fn login(authority: &Authority) -> Result<Login> {
    let address = authority.address();
    if !io::stdin().is_terminal() {
        let error =
            Diagnostic::error(format!("the timestamp authority at {address} wants a login"));
        let hint = format!("run this in a terminal, or set {TSA_USER} and {TSA_PASSWORD}");
        return Err(error.hint(hint).into());
    }
    warn_if_open(authority);
    let user = match variable(TSA_USER)? {
        Some(user) => user.to_string(),
        None => typed_openly(&format!("User name at {address}"))
            .map_err(|error| Diagnostic::error(format!("cannot read the user name: {error}")))?,
    };
    let prompt = format!("Password of {user} at {address}");
    Ok(Login { password: given_or_typed(TSA_PASSWORD, &prompt, "a password is needed")?, user })
}

fn variable(name: &str) -> Result<Option<Secret>> {
    match env::var(name) {
        Ok(secret) => Ok(Some(Secret::new(secret))),
        Err(env::VarError::NotPresent) => Ok(None),
        Err(env::VarError::NotUnicode(_)) => {
            Err(Diagnostic::error(format!("{name} is not Unicode text"))
                .hint("set it again")
                .into())
        }
    }
}

fn given_or_typed(name: &str, prompt: &str, lack: &str) -> Result<Secret> {
    if let Some(secret) = variable(name)? {
        return Ok(secret);
    }
    let typed = if io::stdin().is_terminal() {
        rpassword::prompt_password(format!("{}: ", printable(prompt)))
            .map_err(|error| format!("cannot read what was typed: {error}"))
    } else {
        Err(lack.to_owned())
    };
    let hint = format!("run this in a terminal, or set {name}");
    typed.map(Secret::new).map_err(|message| Diagnostic::error(message).hint(hint).into())
}

fn typed_openly(prompt: &str) -> io::Result<String> {
    write!(io::stderr(), "{}: ", printable(prompt))?;
    let mut line = String::new();
    io::stdin().read_line(&mut line)?;
    Ok(line.trim().to_owned())
}
