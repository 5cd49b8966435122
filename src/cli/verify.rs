//! The `verify` command.

use std::path::PathBuf;

use chrono::Utc;
use serde_json::{Value, json};

use super::{Exit, terminal};
use crate::archive::{self, Figures, Roots, Signature, VERSION, Verification, show_time};
use crate::diagnostic::{Diagnostic, Result};

const AFTER_HELP: &str = "\
Exit codes: 0 nothing is wrong, even if roles have yet to sign; 1 something is; 2 not a dossier.

Example:
  liftdossier verify lift-pl.pdf --trust root.pem";

const SHOWS: &str = "\
This shows that the stored results follow from the embedded project. It does not show that
the project describes the real lift, that the method suits it, or that the pages print these
results: for the last, extract the sources and build them again.";

/// Checks a dossier's signatures, and whether its figures follow from the project that it carries.
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Args {
    /// The dossier.
    pdf: PathBuf,
    /// Root certificates to trust, for signers and timestamps, as PEM or DER. May be repeated.
    #[arg(long, value_name = "CA.pem")]
    trust: Vec<PathBuf>,
    /// Print the findings as JSON.
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> Result<Exit> {
    let roots = (!args.trust.is_empty()).then(|| roots(&args.trust)).transpose()?;
    let found = archive::verify(&archive::read(&args.pdf)?, roots.as_ref(), Utc::now())?;
    if args.json {
        let mut report = json!({"format": 1, "valid": found.is_valid(), "version": VERSION});
        if let (Value::Object(report), Value::Object(findings)) = (&mut report, json!(found)) {
            report.extend(findings);
        }
        terminal::print_json(&report)?;
    } else {
        // Each line is one line, whatever a certificate or a field is called.
        let lines: Vec<_> = describe(&found).iter().map(|line| line.replace('\n', " ")).collect();
        terminal::print(&lines.join("\n"))?;
    }
    Ok(if found.is_valid() { Exit::Fine } else { Exit::Failed })
}

fn roots(files: &[PathBuf]) -> Result<Roots> {
    let mut roots = Roots::default();
    for file in files {
        roots.add(&archive::read(file)?).map_err(|reason| {
            Diagnostic::error(format!("cannot trust {}: {reason}", file.display()))
                .hint("give --trust a root certificate as a .pem, .crt or .cer file")
        })?;
    }
    Ok(roots)
}

pub(super) fn still_to_sign(roles: &[String]) -> String {
    match roles {
        [] => "Every role has signed.".into(),
        roles => format!("Still to sign: {}.", roles.join(", ")),
    }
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
        lines.extend(describe_signature(signature));
        lines.push(String::new());
    }
    let is_signed = found.signatures.iter().any(|signature| !signature.document_timestamp);
    lines.push(match (is_signed, found.identity_checked) {
        (false, _) => "The dossier is not signed.".into(),
        (true, false) => "Identity was not checked: anyone can make a certificate in any name. \
                          Name the roots that you trust with --trust."
            .into(),
        (true, true) => "Whether a certificate has been revoked was not checked.".into(),
    });
    if is_signed || !found.missing_roles.is_empty() {
        lines.push(still_to_sign(&found.missing_roles));
    }
    lines.push(String::new());
    if let Some(figures) = &found.figures {
        lines.extend(describe_figures(figures));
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

fn describe_signature(signature: &Signature) -> Vec<String> {
    let signer = signature.signer.as_deref().unwrap_or("an unknown signer");
    let mut lines = vec![match &signature.role {
        _ if signature.document_timestamp => format!("Document timestamp: {signer}"),
        Some(role) => format!("{role}: {signer}"),
        None => format!("In no role (field `{}`): {signer}", signature.field),
    }];
    let mut row = |label: &str, text: &str| lines.push(format!("  {label:<10} {text}"));
    row("signature", if signature.intact { "intact" } else { "NOT INTACT" });
    if let Some(time) = signature.time.filter(|_| !signature.document_timestamp) {
        row("signed", &format!("{}, by the signer's clock", show_time(time)));
    }
    if let Some(stamp) = &signature.timestamp {
        let standing = match stamp.trusted {
            Some(true) => "trusted",
            Some(false) => "not trusted",
            None => "identity not checked",
        };
        row(
            "timestamp",
            &format!("{}, from {} ({standing})", show_time(stamp.time), stamp.authority),
        );
    }
    if let Some(issuer) = signature.issuer.as_ref().filter(|_| !signature.document_timestamp) {
        row("issuer", issuer);
        let identity = match (signature.trusted, &signature.root, signature.judged_at) {
            (None, ..) => "not checked".into(),
            (_, Some(root), Some(time)) => format!("chains to {root} as of {}", show_time(time)),
            _ => "NOT TRUSTED".to_owned(),
        };
        row("identity", &identity);
    }
    signature.warnings.iter().for_each(|warning| row("warning", warning));
    lines
}

fn describe_figures(figures: &Figures) -> Vec<String> {
    let opening = format!("Worked again by liftdossier {VERSION}");
    let mut lines = Vec::new();
    if figures.differences.is_empty() {
        lines.push(format!("{opening}: all {} values and checks agree.", figures.compared));
        lines.extend(SHOWS.lines().map(str::to_owned));
    } else {
        lines.push(format!("{opening}, these differ:"));
    }
    let show = |figure: &Value| match figure {
        Value::Null => "none".to_owned(),
        Value::String(text) => text.clone(),
        number => number.to_string(),
    };
    for it in &figures.differences {
        let (stored, now) = (show(&it.stored), show(&it.recalculated));
        lines.push(format!("  {} {}: stored {stored}, now {now}", it.id, it.key));
    }
    if !figures.added.is_empty() {
        lines.push(format!("This version also works out: {}.", figures.added.join(", ")));
    }
    lines
}
