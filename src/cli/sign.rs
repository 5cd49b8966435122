//! The `sign` command.

use std::io::IsTerminal;
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{env, io};

use chrono::Utc;

use super::{Exit, terminal};
use crate::archive::{self, Authority, Key, Secret, Signing, Verification};
use crate::diagnostic::{Diagnostic, Result, printable};
use crate::files;

const PASSWORD_VARIABLE: &str = "LIFTDOSSIER_KEY_PASSWORD";

const AFTER_HELP: &str = "\
The password or PIN is asked for, unless LIFTDOSSIER_KEY_PASSWORD holds it.

Examples:
  liftdossier sign lift-pl.pdf --role designer --key designer.p12
  liftdossier sign lift-pl.pdf --role approver --pkcs11 opensc-pkcs11.dll --tsa https://tsa.example";

/// Appends one role's signature to a dossier.
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
#[command(group(clap::ArgGroup::new("source").args(["key", "pkcs11"]).required(true)))]
pub struct Args {
    /// The dossier.
    pdf: PathBuf,
    /// The role that signs: designer, data_checker, calculator or approver.
    #[arg(long)]
    role: String,
    /// A PKCS#12 file (.p12 or .pfx) with the key and its certificate.
    #[arg(long, value_name = "FILE")]
    key: Option<PathBuf>,
    /// The PKCS#11 library of the card or token that holds the key.
    #[arg(long, value_name = "LIBRARY")]
    pkcs11: Option<PathBuf>,
    /// The token's label, where there is more than one.
    #[arg(long, value_name = "LABEL", conflicts_with = "key")]
    token: Option<String>,
    /// The certificate's label or serial number, where there is more than one.
    #[arg(long, value_name = "NAME")]
    certificate: Option<String>,
    /// Add a timestamp from this RFC 3161 authority.
    #[arg(long, value_name = "URL")]
    tsa: Option<String>,
    /// How long to wait for the timestamp.
    #[arg(long, value_name = "SECONDS", default_value_t = 20, requires = "tsa")]
    #[arg(value_parser = clap::value_parser!(u64).range(1..=600))]
    tsa_timeout: u64,
    /// Write the signed dossier here, and leave the given one as it is.
    #[arg(long, value_name = "PDF")]
    out: Option<PathBuf>,
}

pub fn run(args: Args) -> Result<Exit> {
    let time_limit = Duration::from_secs(args.tsa_timeout);
    let authority = args.tsa.as_deref().map(|url| Authority::new(url, time_limit)).transpose()?;
    let signing = Signing::new(archive::read(&args.pdf)?, &args.role, Utc::now())?;
    let refusals = refusals(&signing.verification);
    if !refusals.is_empty() {
        terminal::report(&refusals);
        return Ok(Exit::Failed);
    }
    let target = args.out.as_deref().unwrap_or(&args.pdf);
    check_target(target, &signing)?;
    // Before the password is asked for, so that the signer can still stop.
    terminal::report(&warnings(&signing.verification));

    let key = args.open_key()?;
    terminal::report(signing.name_warning(&key).as_slice());
    let signed = signing.sign(&key, authority.as_ref(), Utc::now())?;
    // A colleague may have signed the file while this waited for a PIN or a timestamp.
    check_target(target, &signing)?;
    files::replace(target, &signed)?;

    let stamped = if authority.is_some() { "with" } else { "without" };
    let (holder, role, target) = (key.holder(), &args.role, target.display());
    terminal::print(&format!("{holder} signed {target} as {role}, {stamped} a timestamp."))?;
    let mut missing = signing.verification.missing_roles;
    missing.retain(|missing| missing != role);
    terminal::print(&super::verify::still_to_sign(&missing))?;
    Ok(Exit::Fine)
}

impl Args {
    fn open_key(&self) -> Result<Key> {
        let wanted = self.certificate.as_deref();
        match (&self.key, &self.pkcs11) {
            (Some(file), _) => {
                let password = || secret(&format!("Password for {}", file.display()));
                Key::from_file(&archive::read(file)?, password, wanted, Utc::now())
            }
            (None, library) => {
                let library = library.as_deref().expect("clap demands one of the two");
                let pin = |token: &str| secret(&format!("PIN for {token}"));
                Key::from_token(library, self.token.as_deref(), pin, wanted, Utc::now())
            }
        }
    }
}

fn secret(prompt: &str) -> Result<Secret> {
    let hint = format!("run this in a terminal, or set {PASSWORD_VARIABLE}");
    let secret = match env::var(PASSWORD_VARIABLE) {
        Ok(secret) => Ok(secret),
        Err(env::VarError::NotUnicode(_)) => {
            Err(format!("{PASSWORD_VARIABLE} is not Unicode text"))
        }
        Err(env::VarError::NotPresent) if io::stdin().is_terminal() => {
            rpassword::prompt_password(format!("{}: ", printable(prompt)))
                .map_err(|error| format!("cannot read the password: {error}"))
        }
        Err(env::VarError::NotPresent) => Err("the key needs a password or a PIN".into()),
    };
    secret.map(Secret::new).map_err(|message| Diagnostic::error(message).hint(hint).into())
}

/// The signed file may replace the dossier as it was read, or an unsigned one; nothing else.
fn check_target(target: &Path, signing: &Signing) -> Result<()> {
    if !target.exists() {
        return Ok(());
    }
    let present = archive::read(target)?;
    let what = if present == signing.original() {
        return Ok(());
    } else if archive::is_signed(&present) {
        "holds other signatures"
    } else if archive::open(&present).is_err() {
        "is not a dossier"
    } else {
        return Ok(());
    };
    let error = Diagnostic::error(format!("{} {what}, and is not overwritten", target.display()));
    Err(error.hint("name another file with --out").into())
}

fn refusals(verification: &Verification) -> Vec<Diagnostic> {
    let refuse = |fault| Diagnostic::error(format!("the dossier is not signed: {fault}"));
    let mut refusals: Vec<_> = verification.faults().into_iter().map(refuse).collect();
    let hint =
        "put the project right (`liftdossier check` and `verify` tell more), and build again";
    let last = refusals.pop().map(|last| last.hint(hint));
    refusals.into_iter().chain(last).collect()
}

fn warnings(verification: &Verification) -> Vec<Diagnostic> {
    let mut warnings: Vec<_> = verification.warnings.iter().map(Diagnostic::warning).collect();
    let unassessed = verification.stored.iter().flat_map(|stored| stored.checks("not_assessed"));
    let line = |(id, check): (&str, &serde_json::Value)| {
        let keys = check["missing"].as_array().into_iter().flatten().filter_map(|key| key.as_str());
        format!("\n  {id} (needs {})", keys.collect::<Vec<_>>().join(", "))
    };
    let list: String = unassessed.map(line).collect();
    if !list.is_empty() {
        let warning = format!("the dossier is incomplete; these checks were not assessed:{list}");
        let hint = "the signature covers the dossier as it stands, with these gaps stated in it";
        warnings.push(Diagnostic::warning(warning).hint(hint));
    }
    warnings
}
