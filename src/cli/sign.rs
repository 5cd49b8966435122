//! The `sign` command.

use std::path::PathBuf;

use chrono::Utc;

use super::appending::{authority, check_target};
use super::{Exit, secrets, signatures, terminal};
use crate::archive::{self, Key, Signing, Verification, Wish};
use crate::diagnostic::{Diagnostic, Result};
use crate::files;

const AFTER_HELP: &str = "\
Each secret is asked for, unless a variable holds it:
  LIFTDOSSIER_KEY_PASSWORD                        a key file's password
  LIFTDOSSIER_PIN, LIFTDOSSIER_SIGNING_PIN        a card's PIN, and the one for each signature
  LIFTDOSSIER_TSA_USER, LIFTDOSSIER_TSA_PASSWORD  the login at the timestamp authority

Example:
  liftdossier sign lift-pl.pdf --role designer --key designer.p12
  liftdossier sign lift-pl.pdf --role approver --pkcs11 opensc-pkcs11.dll --tsa https://tsa.example";

/// Append one role's signature to a dossier.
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
    /// The token's label or serial number, where there is more than one.
    #[arg(long, value_name = "LABEL", conflicts_with = "key")]
    token: Option<String>,
    /// The certificate's label or serial number, where there is more than one.
    #[arg(long, value_name = "NAME")]
    certificate: Option<String>,
    /// Issuers' certificates that the key file or the card lacks, as PEM, DER or .p7b. May be repeated.
    #[arg(long, value_name = "FILE")]
    chain: Vec<PathBuf>,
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
    let authority = args.tsa.as_deref().map(|url| authority(url, args.tsa_timeout)).transpose()?;
    let signing = Signing::new(archive::read(&args.pdf)?, &args.role, Utc::now())?;
    let refusals = refusals(&signing.verification);
    if !refusals.is_empty() {
        terminal::report(&refusals);
        return Ok(Exit::Failed);
    }
    let target = args.out.as_deref().unwrap_or(&args.pdf);
    check_target(target, signing.original())?;
    // Before the password is asked for, so that the signer can still stop.
    terminal::report(&warnings(&signing.verification));

    let key = args.open_key()?;
    terminal::report(&signing.warnings(&key));
    let signed = signing.sign(&key, authority.as_ref(), Utc::now())?;
    // A colleague may have signed the file while this waited for a PIN or a timestamp.
    check_target(target, signing.original())?;
    files::replace(target, &signed)?;

    let stamped = if authority.is_some() { "with" } else { "without" };
    let (holder, role, target) = (key.holder(), &args.role, target.display());
    terminal::print(&format!("{holder} signed {target} as {role}, {stamped} a timestamp."))?;
    let mut missing = signing.verification.missing_roles;
    missing.retain(|missing| missing != role);
    terminal::print(&signatures::still_to_sign(&missing))?;
    Ok(Exit::Fine)
}

impl Args {
    fn open_key(&self) -> Result<Key> {
        let issuers = &signatures::certificates(&self.chain, "--chain")?;
        let wish = Wish { certificate: self.certificate.as_deref(), issuers, now: Utc::now() };
        match (&self.key, &self.pkcs11) {
            (Some(file), _) => {
                let password = || secrets::key_password(&file.display().to_string());
                Key::from_file(&archive::read(file)?, password, &wish)
            }
            (None, library) => {
                let library = library.as_deref().expect("clap demands one of the two");
                Key::from_token(library, self.token.as_deref(), secrets::pin, &wish)
            }
        }
    }
}

fn refusals(verification: &Verification) -> Vec<Diagnostic> {
    let refuse = |fault| Diagnostic::error(format!("the dossier is not signed: {fault}"));
    let mut refusals: Vec<_> = verification.faults().into_iter().map(refuse).collect();
    let is_signature_at_fault = verification.signatures.iter().any(|it| !it.problems.is_empty());
    let hint = if is_signature_at_fault {
        "take a copy from before that signature, or build again; `liftdossier verify` tells more"
    } else {
        "put the project right (`liftdossier check` and `verify` tell more), and build again"
    };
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
