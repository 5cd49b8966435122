//! Appending a PAdES baseline signature to a dossier.

use lopdf::{Document, ObjectId, dictionary, text_string};

use super::blank::{Blank, MAX_ROOM};
use super::crypto::{Draft, Envelope, Time, Trust, show_time};
use super::fields::{Field, PADES};
use super::key::Key;
use super::network::{Authority, MAX_REPLY};
use super::pdf::{self, Edit, Lookup};
use super::store::Additions;
use super::verify::Verification;
use super::{appearance, locks, names};
use crate::diagnostic::{Diagnostic, Result};

/// Room for all of a signature but its certificates and its timestamp.
const ENVELOPE_SIZE: usize = 4 << 10;
/// X.509 allows a common name 64 characters, which not every issuer heeds.
const MAX_NAME: usize = 200;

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
        let verification = Verification::of(&bytes, &document, &Trust::default(), now)?;
        let fields = Field::all(&document);
        let field = fields.iter().find(|field| field.name == role);
        let field = field.filter(|field| {
            field.signature.is_none() && verification.missing_roles.contains(&field.name)
        });
        let field = field.ok_or_else(|| no_empty_field(role, &verification))?;
        if locks::is_locked(&document) {
            return Err(Diagnostic::error("an earlier signature has locked the dossier")
                .hint("build it again, and sign without certifying or locking it")
                .into());
        }
        if let Some(locker) = locks::locker_of(&document, role) {
            let error = format!("the signature in `{locker}` has locked the field of `{role}`");
            let hint = "signing would spoil that signature; build the dossier again, and sign \
                        without locking other fields";
            return Err(Diagnostic::error(error).hint(hint).into());
        }
        let (field, signatory) = (field.id, field.signatory(&document).unwrap_or_default());
        Ok(Self { bytes, document, field, signatory, verification })
    }

    /// The file as it was read.
    pub fn original(&self) -> &[u8] {
        &self.bytes
    }

    /// What the signer should know about a key before it signs.
    pub fn warnings(&self, key: &Key) -> Vec<Diagnostic> {
        let own = key.chain.own();
        let warnings = [
            (
                names::mismatch(own, &self.signatory),
                "the signature shows the certificate's name; check the role and the key",
            ),
            (
                own.login_warning(),
                "an authority may reject it; choose the one for signatures with --certificate",
            ),
            (
                key.chain.gap(),
                "verifiers need it; get it from the issuer, and give it with --chain",
            ),
        ];
        warnings
            .into_iter()
            .filter_map(|(it, hint)| Some(Diagnostic::warning(it?).hint(hint)))
            .collect()
    }

    /// The dossier with the signature appended.
    pub fn sign(&self, key: &Key, authority: Option<&Authority>, now: Time) -> Result<Vec<u8>> {
        if let Some(fault) = self.verification.faults().first() {
            return Err(failed(fault).into());
        }
        let certificates: usize = key.chain.links().iter().map(|it| it.der().len()).sum();
        let room = ENVELOPE_SIZE + certificates + authority.map_or(0, |_| MAX_REPLY);
        let blank = self.blank(key, now, room).ok_or_else(|| failed("its form is malformed"))?;
        let envelope = envelope(&blank.content(), key, authority)?;
        blank.fill(&envelope).ok_or_else(|| failed("the signature is too long").into())
    }

    fn blank(&self, key: &Key, now: Time, room: usize) -> Option<Blank> {
        let name: String = key.holder().chars().take(MAX_NAME).collect();
        let mut edit = Edit::of(&self.document);
        edit.change(self.field, |edit, field| {
            let size = edit.document.rectangle(field, "Rect")?.size();
            let picture = appearance::add(&mut edit.update, size, &name, &show_time(now));
            field.set("AP", dictionary! { "N" => picture });
            Some(())
        })?;
        // Issuers for which the signature may turn out to have no room.
        if room > MAX_ROOM {
            let mut additions = Additions::default();
            additions.add_certificates(key.chain.links());
            additions.write(&mut edit)?;
        }
        let signature = dictionary! {
            "Type" => "Sig",
            "SubFilter" => PADES,
            "M" => text_string(&now.format("D:%Y%m%d%H%M%S+00'00'").to_string()),
            "Name" => text_string(&name),
        };
        Blank::append(&self.bytes, edit, self.field, signature, room.min(MAX_ROOM))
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

fn envelope(content: &[u8], key: &Key, authority: Option<&Authority>) -> Result<Vec<u8>> {
    let (own, mut issuers) = (key.chain.own(), &key.chain.links()[1..]);
    let draft = Draft::new(content, own, key.kind).map_err(failed)?;
    let signature = key.sign(&draft.message().map_err(failed)?)?;
    // A token may hold a key that is not its certificate's. This comes first: timestamps cost money.
    let trial = draft.finish(&signature, &[], None).map_err(failed)?;
    Envelope::parse(&trial).and_then(|made| made.check(content)).map_err(failed)?;

    let stamp = authority.map(|authority| authority.stamp(&signature)).transpose()?;
    if let Some((_, stamp)) = &stamp {
        // This computer's clock may be wrong.
        own.check_valid_at(stamp.time).map_err(failed)?;
    }
    let token = stamp.as_ref().map(|(token, _)| token.as_slice());
    loop {
        let envelope = draft.finish(&signature, issuers, token).map_err(failed)?;
        match issuers.split_last() {
            Some((_, lower)) if envelope.len() > MAX_ROOM => issuers = lower,
            _ => return Ok(envelope),
        }
    }
}

fn failed(reason: impl std::fmt::Display) -> Diagnostic {
    Diagnostic::error(format!("the signature cannot be made: {reason}"))
}
