//! Appending a PAdES baseline signature to a dossier.

use lopdf::{Document, Object, ObjectId, StringFormat, dictionary, text_string};
use memchr::memmem;

use super::crypto::authority::{Authority, MAX_REPLY};
use super::crypto::{Draft, Envelope, Time, show_time};
use super::fields::Field;
use super::key::Key;
use super::pdf::{self, Lookup, Update};
use super::verify::{PADES, Verification, is_locked};
use super::{appearance, names};
use crate::diagnostic::{Diagnostic, Result};

/// Room for all of a signature but its certificates and its timestamp.
const ENVELOPE_SIZE: usize = 4 << 10;
/// Holds the place of each number of the byte range until the file is laid out.
const UNKNOWN: i64 = 2_000_000_000;
/// The form holds signatures, and may only be appended to.
const SIGNED_FORM: i64 = 3;

/// A dossier and the empty field of the role that is to sign it.
pub struct Signing {
    bytes: Vec<u8>,
    document: Document,
    field: ObjectId,
    signatory: String,
    /// The dossier as it stands. One that is not valid cannot be signed.
    pub verification: Verification,
}

impl Signing {
    pub fn new(bytes: Vec<u8>, role: &str, now: Time) -> Result<Self> {
        let document = pdf::load(&bytes)?;
        let verification = Verification::of(&bytes, &document, None, now)?;
        let fields = Field::all(&document);
        let field = fields.iter().find(|field| field.name == role);
        let field = field.filter(|field| verification.missing_roles.contains(&field.name));
        let field = field.ok_or_else(|| no_empty_field(role, &verification))?;
        if is_locked(&document) {
            return Err(Diagnostic::error("an earlier signature has locked the dossier")
                .hint("build it again, and sign without certifying or locking it")
                .into());
        }
        let (field, signatory) = (field.id, field.signatory(&document).unwrap_or_default());
        Ok(Self { bytes, document, field, signatory, verification })
    }

    /// The file as it was read.
    pub fn original(&self) -> &[u8] {
        &self.bytes
    }

    pub fn name_warning(&self, key: &Key) -> Option<Diagnostic> {
        let hint = "the signature shows the certificate's name; check the role and the key";
        names::mismatch(&key.chain[0], &self.signatory).map(|it| Diagnostic::warning(it).hint(hint))
    }

    /// The dossier with the signature appended.
    pub fn sign(&self, key: &Key, authority: Option<&Authority>, now: Time) -> Result<Vec<u8>> {
        if let Some(fault) = self.verification.faults().first() {
            return Err(failed(fault).into());
        }
        let certificates: usize = key.chain.iter().map(|it| it.der.len()).sum();
        let room = ENVELOPE_SIZE + certificates + authority.map_or(0, |_| MAX_REPLY);
        let update =
            self.update(&key.holder(), now, room).ok_or_else(|| failed("its form is malformed"))?;
        let mut file = update.append(self.bytes.clone());
        let gap = fix_byte_range(&mut file, self.bytes.len(), room)
            .ok_or_else(|| failed("its layout is not the expected one"))?;

        let content = [&file[..gap.start], &file[gap.end..]].concat();
        let envelope = hex::encode(envelope(&content, key, authority)?);
        let digits = file[gap.start + 1..gap.end - 1].get_mut(..envelope.len());
        digits
            .ok_or_else(|| failed("the signature is too long"))?
            .copy_from_slice(envelope.as_bytes());
        Ok(file)
    }

    fn update(&self, name: &str, now: Time, room: usize) -> Option<Update> {
        let document = &self.document;
        let mut update = Update::of(document);
        let mut field = document.get_dictionary(self.field).ok()?.clone();
        let size = document.size(&field, "Rect")?;
        let picture = appearance::add(&mut update, size, name, &show_time(now));
        let signature = update.add(dictionary! {
            "Type" => "Sig",
            "Filter" => "Adobe.PPKLite",
            "SubFilter" => PADES,
            "M" => text_string(&now.format("D:%Y%m%d%H%M%S+00'00'").to_string()),
            "Name" => text_string(name),
            "ByteRange" => [0, UNKNOWN, UNKNOWN, UNKNOWN].map(Object::Integer).to_vec(),
            "Contents" => Object::String(vec![0; room], StringFormat::Hexadecimal),
        });
        field.set("V", signature);
        field.set("AP", dictionary! { "N" => picture });
        update.set(self.field, field);

        let mut catalog = document.catalog().ok()?.clone();
        let mut form = document.dictionary(&catalog, "AcroForm")?.clone();
        if document.integer(&form, "SigFlags") != Some(SIGNED_FORM) {
            form.set("SigFlags", SIGNED_FORM);
            match catalog.get(b"AcroForm").ok()?.as_reference() {
                Ok(id) => update.set(id, form),
                Err(_) => {
                    catalog.set("AcroForm", form);
                    update.set(document.trailer.get(b"Root").ok()?.as_reference().ok()?, catalog);
                }
            }
        }
        Some(update)
    }
}

fn no_empty_field(role: &str, verification: &Verification) -> Diagnostic {
    let signed = verification.signatures.iter().find(|it| it.role.as_deref() == Some(role));
    let error = Diagnostic::error(match signed.map(|it| it.signer.as_deref()) {
        Some(Some(signer)) => format!("the role `{role}` has already signed, as {signer}"),
        Some(None) => format!("the role `{role}` has already signed"),
        None => format!("unknown role `{role}`: the dossier has no such signatory"),
    });
    error.hint(match verification.missing_roles.as_slice() {
        [] if verification.signatures.is_empty() => {
            "name the signatories under `project.signatories`, and build it again".to_owned()
        }
        [] => "every role has signed".to_owned(),
        roles => format!("still to sign: {}", roles.join(", ")),
    })
}

/// Writes the true byte range over its stand-in, and returns the gap that it leaves.
fn fix_byte_range(file: &mut [u8], start: usize, room: usize) -> Option<std::ops::Range<usize>> {
    // The signature is the last object, so nothing in a name can be mistaken for these.
    let find = |text: &str| Some(start + memmem::rfind(&file[start..], text.as_bytes())?);
    let stand_in = format!("[0 {UNKNOWN} {UNKNOWN} {UNKNOWN}]");
    let empty = format!("<{}>", "00".repeat(room));
    let (at, gap) = (find(&stand_in)?, find(&empty)?);
    let gap = gap..gap + empty.len();
    let range = format!("[0 {} {} {}]", gap.start, gap.end, file.len() - gap.end);
    let padded = format!("{range:width$}", width = stand_in.len());
    file[at..at + stand_in.len()].copy_from_slice(padded.as_bytes().get(..stand_in.len())?);
    Some(gap)
}

fn envelope(content: &[u8], key: &Key, authority: Option<&Authority>) -> Result<Vec<u8>> {
    let draft = Draft::new(content, &key.chain, key.kind).map_err(failed)?;
    let signature = key.sign(&draft.message().map_err(failed)?)?;
    let token = authority.map(|authority| authority.stamp(&signature)).transpose()?;
    let envelope = draft.finish(&signature, token.as_ref().map(|(token, _)| token.as_slice()));
    let envelope = envelope.map_err(failed)?;

    // A token may hold a key that is not its certificate's, and this computer's clock may be wrong.
    Envelope::parse(&envelope).and_then(|made| made.check(content)).map_err(failed)?;
    if let Some((_, time)) = token {
        key.chain[0].check_valid_at(time).map_err(failed)?;
    }
    Ok(envelope)
}

fn failed(reason: impl std::fmt::Display) -> Diagnostic {
    Diagnostic::error(format!("the signature cannot be made: {reason}"))
}
