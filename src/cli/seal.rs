//! The `seal` command.

use std::path::PathBuf;

use chrono::Utc;

use super::appending::{authority, check_target};
use super::{Exit, signatures, terminal};
use crate::archive::{self, Level, Sealing, Signature, Trust, Unsealed, Verification};
use crate::diagnostic::{Diagnostic, Result};
use crate::files;

const AFTER_HELP: &str = "\
It contacts the authority and the HTTP addresses in the certificates, and names each.
The authority's login is asked for, unless LIFTDOSSIER_TSA_USER and LIFTDOSSIER_TSA_PASSWORD hold it.

Exit codes: 0 sealed; 1 the dossier does not verify, or a signer is revoked; 2 anything else failed.

Example:
  liftdossier seal lift-pl.pdf --tsa https://tsa.example";

/// Embed revocation data and add a timestamp, so that signatures outlast their certificates.
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Args {
    /// The signed dossier. One that is sealed already has its seal renewed.
    pdf: PathBuf,
    /// The RFC 3161 authority that gives the timestamp.
    #[arg(long, value_name = "URL")]
    tsa: String,
    /// How long to wait for each server.
    #[arg(long, value_name = "SECONDS", default_value_t = 20)]
    #[arg(value_parser = clap::value_parser!(u64).range(1..=600))]
    tsa_timeout: u64,
    /// Issuers' certificates that the dossier lacks, as PEM, DER or .p7b. May be repeated.
    #[arg(long, value_name = "FILE")]
    chain: Vec<PathBuf>,
    /// Write the sealed dossier here, and leave the given one as it is.
    #[arg(long, value_name = "PDF")]
    out: Option<PathBuf>,
}

pub fn run(args: Args) -> Result<Exit> {
    let authority = authority(&args.tsa, args.tsa_timeout)?;
    let issuers = signatures::certificates(&args.chain, "--chain")?;
    let original = archive::read(&args.pdf)?;
    let found = archive::verify(&original, &Trust::default(), Utc::now())?;
    let objections = objections(&found);
    terminal::report(&objections);
    if objections.iter().any(Diagnostic::is_error) {
        return Ok(Exit::Failed);
    }
    if found.signatures.iter().all(|it| it.document_timestamp) {
        let error = Diagnostic::error("the dossier is not signed, so there is nothing to seal");
        return Err(error.hint("sign it first, with `liftdossier sign`").into());
    }
    let target = args.out.as_deref().unwrap_or(&args.pdf);
    check_target(target, &original)?;

    // A closed output is no reason to stop, and is reported below.
    let announce = |request: &str| _ = terminal::print(&request.replace('\n', " "));
    let sealed = match Sealing::new(&original, issuers, Utc::now())?.seal(&authority, &announce) {
        Ok(sealed) => sealed,
        Err(Unsealed::Failed(diagnostics)) => return Err(diagnostics),
        Err(Unsealed::Refused(refusal)) => {
            terminal::report(&[refusal]);
            return Ok(Exit::Failed);
        }
    };
    // A colleague may have signed the file meanwhile.
    check_target(target, &original)?;
    files::replace(target, &sealed.file)?;

    terminal::report(&sealed.warnings);
    terminal::report(&sealed.signatures.iter().flat_map(shortfalls).collect::<Vec<_>>());
    let is_renewal = found.signatures.iter().any(|it| it.document_timestamp);
    let done = if is_renewal { "Renewed the seal of" } else { "Sealed" };
    terminal::print(&format!("{done} {}.", target.display()))?;
    for signature in &sealed.signatures {
        if let Some(level) = signatures::level(signature) {
            let heading = signatures::heading(signature).replace('\n', " ");
            terminal::print(&format!("  {heading}, {level}"))?;
        }
    }
    if !found.missing_roles.is_empty() {
        let still_to_sign = signatures::still_to_sign(&found.missing_roles);
        terminal::print(&format!("{still_to_sign} Seal it again after that."))?;
    }
    Ok(Exit::Fine)
}

/// A seal keeps the evidence of who signed what. That a later method works an old dossier
/// differently is no reason to let that evidence lapse.
fn objections(found: &Verification) -> Vec<Diagnostic> {
    let object = |fault: String| {
        let objection = if found.disputed_by_this_version.contains(&fault) {
            Diagnostic::warning(fault)
        } else {
            Diagnostic::error(format!("the dossier is not sealed: {fault}"))
        };
        objection.hint("`liftdossier verify` tells more")
    };
    found.faults().into_iter().map(object).collect()
}

fn shortfalls(signature: &Signature) -> Vec<Diagnostic> {
    let short = signature.level.filter(|&level| level < Level::Archived);
    let short = short.map(|level| format!("for want of revocation data, it reaches only {level}"));
    let warn = |it| Diagnostic::warning(format!("the signature in `{}`: {it}", signature.field));
    signature.warnings.iter().cloned().chain(short).map(warn).collect()
}
