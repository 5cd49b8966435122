//! The `verify` command.

mod figures;
mod many;

use std::path::{Path, PathBuf};

use chrono::Utc;
use serde_json::{Value, json};

use super::{Exit, signatures, terminal};
use crate::archive::{self, Status, Trust, VERSION, Verification};
use crate::diagnostic::Result;

const AFTER_HELP: &str = "\
Exit codes: 0 nothing is wrong, even if roles have yet to sign; 1 something is; 2 not a dossier.

Example:
  liftdossier verify lift-pl.pdf --trust root.pem
  liftdossier verify archive";

const NO_IDENTITY: &str = "Identity was not checked: anyone can make a certificate in any name. \
                           Name the roots that you trust with --trust.";
const NO_REVOCATION_DATA: &str = "Where revocation is unknown, the file holds no word from the \
                                  certificate's issuer. `liftdossier seal` adds it.";

/// Check a dossier's signatures, and whether its figures follow from the project that it carries.
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Args {
    /// Dossiers, folders of them with their subfolders, or patterns such as `2026-*.pdf`.
    #[arg(required = true, value_name = "PDF")]
    pdfs: Vec<PathBuf>,
    /// Root certificates to trust, for signers and timestamps, as PEM, DER or .p7b. May be repeated.
    #[arg(long, value_name = "CA.pem")]
    trust: Vec<PathBuf>,
    /// Issuers' certificates that the dossier lacks. They are not trusted by themselves. May be repeated.
    #[arg(long, value_name = "FILE")]
    chain: Vec<PathBuf>,
    /// Print the findings as JSON.
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> Result<Exit> {
    let trust = Trust {
        roots: signatures::certificates(&args.trust, "--trust")?,
        issuers: signatures::certificates(&args.chain, "--chain")?,
    };
    let verify = |path: &Path| archive::verify(&archive::read(path)?, &trust, Utc::now());
    if let Some(paths) = many::dossiers(&args.pdfs)? {
        return many::run(&paths, args.json, verify);
    }
    let found = verify(&args.pdfs[0])?;
    if args.json {
        terminal::print_json(&to_json(&found))?;
    } else {
        print(&found)?;
    }
    Ok(if found.is_valid() { Exit::Fine } else { Exit::Failed })
}

fn to_json(found: &Verification) -> Value {
    let mut report = json!({"format": 1, "valid": found.is_valid(), "version": VERSION});
    if let (Value::Object(report), Value::Object(findings)) = (&mut report, json!(found)) {
        report.extend(findings);
    }
    report
}

/// Each line is one line, whatever a certificate or a field is called.
fn print(found: &Verification) -> Result<()> {
    let lines: Vec<_> = describe(found).iter().map(|line| line.replace('\n', " ")).collect();
    terminal::print(&lines.join("\n"))
}

fn describe(found: &Verification) -> Vec<String> {
    let mut lines = Vec::new();
    if let Some(dossier) = &found.dossier {
        lines.push(format!(
            "Dossier of {} in {}, fingerprint {}, built by liftdossier {}.",
            dossier.project, dossier.language, dossier.fingerprint, dossier.version
        ));
        lines.extend([format!("Verdict of its checks: {}.", dossier.verdict), String::new()]);
    }
    for signature in &found.signatures {
        lines.extend(signatures::describe(signature));
        lines.push(String::new());
    }
    let is_signed = found.signatures.iter().any(|signature| !signature.document_timestamp);
    let mut links = found.signatures.iter().flat_map(|signature| &signature.certificates);
    let remarks = [
        (!is_signed, "The dossier is not signed."),
        (is_signed && !found.identity_checked, NO_IDENTITY),
        (is_signed && links.any(|link| link.status == Status::Unknown), NO_REVOCATION_DATA),
    ];
    lines.extend(remarks.iter().filter(|it| it.0).map(|it| it.1.to_owned()));
    if is_signed || !found.missing_roles.is_empty() {
        lines.push(signatures::still_to_sign(&found.missing_roles));
    }
    lines.push(String::new());
    if let Some(figures) = &found.figures {
        lines.extend(figures::describe(figures, found));
        lines.push(String::new());
    }
    lines.extend(found.warnings.iter().map(|warning| format!("Warning: {warning}.")));
    lines.extend(found.faults().iter().map(|fault| format!("Problem: {fault}.")));
    lines.push(conclusion(found, is_signed));
    lines
}

fn conclusion(found: &Verification, is_signed: bool) -> String {
    let has_warnings =
        !found.warnings.is_empty() || found.signatures.iter().any(|it| !it.warnings.is_empty());
    let reservations = [
        (!is_signed, "it is not signed"),
        (is_signed && !found.missing_roles.is_empty(), "not every role has signed"),
        (is_signed && !found.identity_checked, "identity was not checked"),
        (has_warnings, "there are warnings"),
    ];
    let reservations: Vec<_> = reservations.iter().filter(|it| it.0).map(|it| it.1).collect();
    match (found.is_valid(), reservations.is_empty()) {
        (false, _) => "Verification FAILED.".into(),
        (true, true) => "Verification passed.".into(),
        (true, false) => format!("Verification passed, but {}.", reservations.join(" and ")),
    }
}
