//! Certificates given on the command line, and signatures as the terminal shows them.

use std::path::PathBuf;

use crate::archive::{self, Certificate, Level, Link, Purpose, Signature, Status, show_time};
use crate::diagnostic::{Diagnostic, Result};

/// The certificates in the files that were given to an option.
pub fn certificates(files: &[PathBuf], option: &str) -> Result<Vec<Certificate>> {
    let mut all = Vec::new();
    for file in files {
        all.extend(archive::read_certificates(&archive::read(file)?).map_err(|reason| {
            Diagnostic::error(format!("cannot use {} for {option}: {reason}", file.display()))
                .hint(format!("give {option} certificates as a .pem, .crt, .cer or .p7b file"))
        })?);
    }
    Ok(all)
}

pub fn still_to_sign(roles: &[String]) -> String {
    match roles {
        [] => "Every role has signed.".into(),
        roles => format!("Still to sign: {}.", roles.join(", ")),
    }
}

pub fn heading(signature: &Signature) -> String {
    let signer = signature.signer.as_deref().unwrap_or("an unknown signer");
    match &signature.role {
        _ if signature.document_timestamp => format!("Document timestamp: {signer}"),
        Some(role) if *role == signature.field => format!("{role}: {signer}"),
        Some(role) => format!("{role}: {signer} (in the field `{}`)", signature.field),
        None => format!("In no role (field `{}`): {signer}", signature.field),
    }
}

pub fn describe(signature: &Signature) -> Vec<String> {
    let mut lines = vec![heading(signature)];
    let mut row = |label: &str, text: &str| lines.push(format!("  {label:<10} {text}"));
    let integrity = match (signature.intact, signature.checkable) {
        (true, _) => "intact",
        (false, true) => "NOT INTACT",
        (false, false) => "CANNOT BE CHECKED by this version",
    };
    row("signature", integrity);
    if let Some(time) = signature.time.filter(|_| !signature.document_timestamp) {
        row("signed", &format!("{}, by the signer's clock", show_time(time)));
    }
    if let Some(stamp) = &signature.timestamp {
        let standing = match stamp.trusted {
            Some(true) => "trusted",
            Some(false) => "not trusted",
            None => "identity not checked",
        };
        let time = show_time(stamp.time);
        row("timestamp", &format!("{time}, from {} ({standing})", stamp.authority));
    }
    if let Some(issuer) = signature.issuer.as_ref().filter(|_| !signature.document_timestamp) {
        row("issuer", issuer);
        let identity = match (signature.trusted, &signature.root, signature.judged_at) {
            _ if !signature.checkable => "not checked".into(),
            (None, ..) => "not checked".into(),
            (_, Some(root), Some(time)) => format!("chains to {root} as of {}", show_time(time)),
            _ => "NOT TRUSTED".to_owned(),
        };
        row("identity", &identity);
    }
    for (index, link) in signature.certificates.iter().enumerate() {
        row(if index == 0 { "revocation" } else { "" }, &status(link, signature));
    }
    if let Some(level) = level(signature) {
        row("level", &level);
    }
    signature.warnings.iter().for_each(|warning| row("warning", warning));
    lines
}

fn status(link: &Link, signature: &Signature) -> String {
    let status = match (link.status, link.revoked_at.or(link.as_of).map(show_time)) {
        (Status::Good, Some(time)) => format!("good as of {time}"),
        (Status::Revoked, Some(time)) => format!("REVOKED on {time}"),
        _ => "unknown".into(),
    };
    let is_aside = link.of == Purpose::Timestamp && !signature.document_timestamp;
    format!("{}{}: {status}", link.holder, if is_aside { " (timestamp)" } else { "" })
}

/// The level that a signature has reached, and what it takes to keep it.
pub fn level(signature: &Signature) -> Option<String> {
    let (level, date) = (signature.level?, signature.renew_by?.format("%Y-%m-%d"));
    let name = if signature.pades {
        format!("PAdES {level}")
    } else {
        format!("like {level}, but in Adobe's older format")
    };
    let step = if level == Level::Archived { "renew the seal" } else { "seal the dossier" };
    Some(format!("{name}; {step} before {date}"))
}
