//! All that was appended to a dossier since its build: signatures, seals, and whatever else.

use lopdf::{Document, ObjectId};

use super::coverage::Coverage;
use super::findings::{Purpose, Signature};
use super::history::{Build, History};
use super::judge::Judge;
use super::roles::{self, Objection, Picture};
use super::signature::{envelope_of, examine};
use crate::archive::crypto::revocation::Evidence;
use crate::archive::crypto::{Time, Trust};
use crate::archive::fields::{Field, MAX_FIELDS};
use crate::archive::names;

const REWRITTEN: &str = "the first signer's software saved the whole file anew, so a change \
                         between the build and that signature would not show";
const CUT_SHORT: &str = "the validation data is corrupt, or more than this version reads";

pub struct Record {
    pub build: Build,
    /// In the order in which they were made.
    pub signatures: Vec<Signature>,
    pub missing_roles: Vec<String>,
    pub problems: Vec<String>,
    pub warnings: Vec<String>,
    pub evidence: Evidence,
    /// How much of the file the last document timestamp covers.
    pub sealed_length: Option<usize>,
}

impl Record {
    pub fn of(bytes: &[u8], document: &Document, trust: &Trust, now: Time) -> Self {
        let History { build, first_fields, problems, store } = History::of(bytes, document);
        let is_excused = build == Build::Rewritten && problems.is_empty();
        let mut record = Self {
            build,
            signatures: Vec::new(),
            missing_roles: Vec::new(),
            problems,
            warnings: is_excused.then(|| REWRITTEN.into()).into_iter().collect(),
            evidence: store.evidence,
            sealed_length: None,
        };
        let mut fields = Field::all(document);
        if fields.len() > MAX_FIELDS {
            record.problems.push(format!("the file has more than {MAX_FIELDS} signature fields"));
            fields.truncate(MAX_FIELDS);
        }
        let end = |field: &Field| Some(Coverage::of(document, field.signature?)?.end);
        let (mut signed, empty): (Vec<_>, Vec<_>) =
            fields.iter().partition(|it| it.signature.is_some());
        signed.sort_by_key(|field| end(field));

        for field in &signed {
            if let Ok(envelope) = envelope_of(document, field) {
                record.evidence.add_envelope(&envelope, end(field));
            }
            if field.is_timestamp(document) {
                record.sealed_length = end(field);
            }
        }
        for certificate in trust.issuers.iter().chain(&trust.roots) {
            record.evidence.add_certificate(certificate, None);
        }
        let mut judge = Judge::new(trust, &record.evidence, now);
        for field in signed.iter().rev() {
            record.signatures.insert(0, examine(bytes, document, field, &mut judge));
        }
        if record.evidence.is_cut_short() {
            record.problems.push(CUT_SHORT.into());
        }
        record.assign_roles(document, &signed, &empty, first_fields.as_deref());
        record
    }

    /// Every reason that the signatures and the file's history give for failing it.
    pub fn faults(&self) -> Vec<String> {
        self.problems
            .iter()
            .cloned()
            .chain(self.signatures.iter().flat_map(Signature::faults))
            .collect()
    }

    fn assign_roles(
        &mut self,
        document: &Document,
        signed: &[&Field],
        empty: &[&Field],
        first_fields: Option<&[ObjectId]>,
    ) {
        let is_original = |field: &Field| first_fields.is_none_or(|ids| ids.contains(&field.id));
        let is_role = |field: &Field| is_original(field) && field.is_named_as_role();
        for field in empty.iter().filter(|field| !is_original(field)) {
            self.problems.push(format!("the field `{}` was added", field.name));
        }
        let mut vacant: Vec<_> = empty.iter().copied().filter(|field| is_role(field)).collect();

        for (&field, signature) in signed.iter().zip(&mut self.signatures) {
            let picture = Picture::of(document, field);
            let signer = signature.subjects.iter().find(|it| it.purpose == Purpose::Signer);
            let signer = signer.map(|it| &it.certificate);
            let role = match signer {
                // A timestamp in a role's field is nobody's signature.
                _ if is_role(field) && signature.document_timestamp => {
                    self.missing_roles.push(field.name.clone());
                    None
                }
                _ if is_role(field) => Some(field),
                Some(signer) => roles::claimed(document, field, &picture, signer, &vacant)
                    .map(|index| vacant.remove(index)),
                None => None,
            };
            signature.role = role.map(|role| role.name.clone());
            if let Some((signer, name)) = signer.zip(role.and_then(|it| it.signatory(document))) {
                signature.warnings.extend(names::mismatch(signer, &name));
            }
            match picture.objection(document, field, role) {
                Some(Objection::Problem(problem)) => self.problems.push(problem),
                Some(Objection::Warning(warning)) => self.warnings.push(warning),
                None => {}
            }
        }
        self.missing_roles.extend(vacant.iter().map(|field| field.name.clone()));
    }
}
