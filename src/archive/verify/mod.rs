//! Everything that can be checked about a dossier from the file alone.

mod changes;
mod figures;
mod history;
mod signature;

use std::cmp::Reverse;

use lopdf::{Document, ObjectId};
use serde::Serialize;

pub use self::figures::Figures;
pub use self::history::Build;
use self::history::History;
pub(super) use self::history::is_locked;
pub(super) use self::signature::PADES;
pub use self::signature::Signature;
use self::signature::{Coverage, Examiner};
use super::Stored;
use super::crypto::{Certificate, Roots, Time};
use super::fields::Field;
use super::pdf::{self, Lookup};
use crate::diagnostic::Result;

/// The most that a signature outside the dossier's own fields may cover: a tenth of an A4 page.
const MAX_STAMP_AREA: f64 = 50_000.0;
const REWRITTEN: &str = "the first signer's software saved the whole file anew, so a change \
                         between the build and that signature would not show";
const DIFFERENT: &str = "the stored results are not those that this version gives";
const MAX_CERTIFICATE: usize = 64 << 10;
const MAX_CERTIFICATES: usize = 256;

#[derive(Serialize)]
pub struct Verification {
    /// None if the attachments cannot be read.
    pub dossier: Option<Identity>,
    pub build: Build,
    pub identity_checked: bool,
    /// In the order in which they were made.
    pub signatures: Vec<Signature>,
    pub missing_roles: Vec<String>,
    /// None if the project cannot be worked again.
    pub figures: Option<Figures>,
    /// What is wrong with the file as a whole; each signature lists its own.
    pub problems: Vec<String>,
    pub warnings: Vec<String>,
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
pub fn verify(bytes: &[u8], roots: Option<&Roots>, now: Time) -> Result<Verification> {
    Verification::of(bytes, &pdf::load(bytes)?, roots, now)
}

impl Verification {
    pub(super) fn of(
        bytes: &[u8],
        document: &Document,
        roots: Option<&Roots>,
        now: Time,
    ) -> Result<Self> {
        let History { build, first_fields, problems } = History::of(bytes, document);
        let mut outcome = Self {
            dossier: None,
            build,
            identity_checked: roots.is_some(),
            signatures: Vec::new(),
            missing_roles: Vec::new(),
            figures: None,
            problems,
            warnings: Vec::new(),
            stored: None,
        };
        if build == Build::Rewritten && outcome.problems.is_empty() {
            outcome.warnings.push(REWRITTEN.into());
        }
        match Stored::read(document) {
            Ok((stored, faults)) => {
                outcome.problems.extend(faults);
                outcome.work_again(stored);
            }
            Err(unreadable) if build == Build::Rewritten => return Err(unreadable.into()),
            Err(unreadable) => outcome.problems.push(unreadable.message),
        }

        let mut fields = Field::all(document);
        let is_original = |it: &Field| first_fields.as_ref().is_none_or(|ids| ids.contains(&it.id));
        let is_role = |field: &Field| is_original(field) && field.is_named_as_role();
        for field in &fields {
            match (field.signature, is_role(field)) {
                (None, true) => outcome.missing_roles.push(field.name.clone()),
                (None, false) if is_original(field) => {}
                (None, false) => {
                    outcome.problems.push(format!("the field `{}` was added", field.name))
                }
                (Some(_), is_role) => outcome.check_stamp(document, field, is_role),
            }
        }

        // From the last backwards: a trusted document timestamp dates all that went before it.
        let signed_length = |field: &Field| Some(Coverage::of(document, field.signature?)?.end);
        fields.sort_by_key(|field| Reverse(signed_length(field)));
        let stored_certificates = &stored_certificates(document);
        let mut examiner =
            Examiner { file: bytes, document, roots, stored_certificates, existed_at: now };
        for (field, value) in fields.iter().filter_map(|field| Some((field, field.signature?))) {
            let signature = examiner.examine(field, value, is_role(field));
            if signature.document_timestamp
                && let Some(stamp) =
                    signature.timestamp.as_ref().filter(|it| it.trusted == Some(true))
            {
                examiner.existed_at = stamp.time;
            }
            outcome.signatures.insert(0, signature);
        }
        Ok(outcome)
    }

    /// Whether nothing was found wrong. An unsigned dossier can be valid; a failing one cannot.
    pub fn is_valid(&self) -> bool {
        self.faults().is_empty()
    }

    /// Every reason for which the dossier is not valid.
    pub fn faults(&self) -> Vec<String> {
        let mut faults = self.problems.clone();
        for Signature { field, problems, .. } in &self.signatures {
            faults.extend(problems.iter().map(|it| format!("the signature in `{field}`: {it}")));
        }
        faults
    }

    fn work_again(&mut self, stored: Stored) {
        let verdict = stored.results["verdict"].as_str().unwrap_or_default().to_owned();
        match Figures::of(&stored) {
            Ok(figures) => {
                if !figures.differences.is_empty() {
                    self.problems.push(DIFFERENT.into());
                }
                self.figures = Some(figures);
            }
            Err(diagnostics) => {
                let errors = diagnostics.0.into_iter().filter(|it| it.is_error());
                let fault =
                    |it: String| format!("the embedded project cannot be worked again: {it}");
                self.problems.extend(errors.map(|error| fault(error.message)));
            }
        }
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

    /// A signature's picture is drawn over the page, and outside a signature block may hide text.
    fn check_stamp(&mut self, document: &Document, field: &Field, is_role: bool) {
        let own = [field.id.into()];
        let widgets = document.tree(&own);
        let (mut area, mut pages) = (0.0, Vec::new());
        for (number, page) in document.get_pages() {
            let Ok(page) = document.get_dictionary(page) else { continue };
            let shown = document.array(page, "Annots");
            let is_shown = |id: &Option<ObjectId>| id.is_some_and(|id| shown.contains(&id.into()));
            for (_, widget) in widgets.iter().filter(|(id, _)| is_shown(id)) {
                // A viewer may make anything of a malformed rectangle.
                let [width, height] = document.size(widget, "Rect").unwrap_or([f64::INFINITY; 2]);
                area += width * height;
                pages.push(number.to_string());
            }
        }
        let (name, pages) = (&field.name, pages.join(", "));
        if area > 0.0 && field.is_timestamp(document) {
            // Anyone can get a timestamp, so it vouches for no picture.
            self.problems.push(format!("the timestamp in `{name}` draws on a page"));
        } else if area > 0.0 && !is_role {
            let list = if area > MAX_STAMP_AREA { &mut self.problems } else { &mut self.warnings };
            list.push(format!(
                "the signature in `{name}` is drawn on page {pages}, outside the signature blocks, \
                 and may hide what is under it"
            ));
        }
    }
}

fn stored_certificates(document: &Document) -> Vec<Certificate> {
    let store = document.catalog().ok().and_then(|root| document.dictionary(root, "DSS"));
    let streams = store.map_or(&[][..], |store| document.array(store, "Certs"));
    let read = |link| {
        let stream = document.resolve(link).as_stream().ok()?;
        Certificate::from_der(&stream.get_plain_content_with_limit(MAX_CERTIFICATE).ok()?).ok()
    };
    streams.iter().take(MAX_CERTIFICATES).filter_map(read).collect()
}
