//! Everything that can be checked about a dossier from the file alone.

mod changes;
mod corrections;
mod coverage;
mod figures;
mod findings;
mod history;
mod judge;
mod path;
mod record;
mod roles;
mod signature;
mod walk;

use lopdf::Document;
use serde::Serialize;

pub use self::figures::{CAVEATS, Difference, Figures, differing_caveats};
pub(super) use self::findings::Subject;
pub use self::findings::{Level, Link, Purpose, Signature, Status};
pub use self::history::Build;
pub(super) use self::record::Record;
use super::crypto::{Time, Trust};
use super::{Stored, VERSION, pdf};
use crate::diagnostic::Result;

const DIFFERENT: &str = "the stored results are not those that this version gives";

#[derive(Serialize)]
pub struct Verification {
    /// None if the attachments cannot be read.
    pub dossier: Option<Identity>,
    pub build: Build,
    pub identity_checked: bool,
    /// In the order in which they were made.
    pub signatures: Vec<Signature>,
    pub missing_roles: Vec<String>,
    /// The earliest of the dates that the signatories' signatures give.
    #[serde(serialize_with = "findings::optional_time")]
    pub renew_by: Option<Time>,
    /// None if the project cannot be worked again.
    pub figures: Option<Figures>,
    /// What is wrong with the file as a whole; each signature lists its own.
    pub problems: Vec<String>,
    pub warnings: Vec<String>,
    /// Those of the problems that come only from working another version's dossier again.
    #[serde(skip)]
    pub disputed_by_this_version: Vec<String>,
    #[serde(skip)]
    pub stored: Option<Stored>,
}

#[derive(Serialize)]
pub struct Identity {
    pub project: String,
    pub fingerprint: String,
    pub language: String,
    /// The version that built it.
    pub version: String,
    pub verdict: String,
}

/// Fails only for a file that is no dossier; whatever is wrong with a dossier is in the outcome.
pub fn verify(bytes: &[u8], trust: &Trust, now: Time) -> Result<Verification> {
    Verification::of(bytes, &pdf::load(bytes)?, trust, now)
}

impl Verification {
    pub(super) fn of(bytes: &[u8], document: &Document, trust: &Trust, now: Time) -> Result<Self> {
        let Record { build, signatures, missing_roles, problems, warnings, .. } =
            Record::of(bytes, document, trust, now);
        let personal = signatures.iter().filter(|it| !it.document_timestamp);
        let mut outcome = Self {
            dossier: None,
            build,
            identity_checked: trust.checks_identity(),
            renew_by: personal.filter_map(|it| it.renew_by).min(),
            signatures,
            missing_roles,
            figures: None,
            problems,
            warnings,
            disputed_by_this_version: Vec::new(),
            stored: None,
        };
        match Stored::read(document) {
            Ok((stored, faults)) => {
                outcome.problems.extend(faults);
                outcome.work_again(stored);
            }
            Err(unreadable) if build == Build::Rewritten => return Err(unreadable.into()),
            Err(unreadable) => outcome.problems.push(unreadable.message),
        }
        Ok(outcome)
    }

    /// Whether nothing was found wrong. An unsigned dossier can be valid; a failing one cannot.
    pub fn is_valid(&self) -> bool {
        self.faults().is_empty()
    }

    /// Every reason for which the dossier is not valid.
    pub fn faults(&self) -> Vec<String> {
        let of_signatures = self.signatures.iter().flat_map(Signature::faults);
        self.problems.iter().cloned().chain(of_signatures).collect()
    }

    fn work_again(&mut self, stored: Stored) {
        let disputes = match Figures::of(&stored) {
            Ok(figures) => disputes(self.figures.insert(figures)),
            Err(diagnostics) => {
                let errors = diagnostics.0.into_iter().filter(|it| it.is_error());
                let fault =
                    |it: String| format!("the embedded project cannot be worked again: {it}");
                errors.map(|error| fault(error.message)).collect()
            }
        };
        if stored.version != VERSION {
            self.disputed_by_this_version.clone_from(&disputes);
        }
        self.problems.extend(disputes);

        let verdict = stored.results["verdict"].as_str().unwrap_or_default().to_owned();
        let failed = stored.checks("fail").map(|(id, _)| id).collect::<Vec<_>>().join(", ");
        if verdict == "fail" || !failed.is_empty() {
            self.problems.push(format!("the design fails its checks: {failed}"));
        }
        self.dossier = Some(Identity {
            project: stored.project.path.clone(),
            fingerprint: stored.fingerprint.clone(),
            language: stored.language.clone(),
            version: stored.version.clone(),
            verdict,
        });
        self.stored = Some(stored);
    }
}

fn disputes(figures: &Figures) -> Vec<String> {
    let mut disputes = Vec::new();
    if !figures.differences.is_empty() {
        disputes.push(DIFFERENT.into());
    }
    if !figures.now_failing.is_empty() {
        let ids: Vec<_> = figures.now_failing.iter().map(|it| it.id.as_str()).collect();
        disputes.push(format!("by this version's rules the design fails: {}", ids.join(", ")));
    }
    disputes
}
