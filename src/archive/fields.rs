//! The signature fields: one for each signatory, named after the role.

use lopdf::{Dictionary, Document, Object, ObjectId, Stream, dictionary, text_string};

use super::pdf::{self, Lookup, Typeset, Update};
use crate::diagnostic::{Diagnostic, Result};
use crate::project::Role;
use crate::report::SignatureSpace;

/// The annotation flag that PDF/A demands: the field is printed.
pub(super) const PRINT: i64 = 4;
pub(super) const LOCKED: i64 = 128;
/// Each signature is checked over the whole file, and each field is sought among the others.
pub(super) const MAX_FIELDS: usize = 128;
/// The formats of a field's value.
pub(super) const PADES: &str = "ETSI.CAdES.detached";
pub(super) const DOCUMENT_TIMESTAMP: &str = "ETSI.RFC3161";

/// Adds an empty field over each space of a PDF fresh from Typst, and the checksum.
///
/// Each space comes with the name of its signatory. A dossier without any still gets the checksum.
pub fn add_signature_fields<'a>(
    pdf: Vec<u8>,
    spaces: impl IntoIterator<Item = (&'a SignatureSpace, &'a str)>,
) -> Result<Vec<u8>> {
    let update = Typeset::new(&pdf).and_then(|typeset| empty_fields(&typeset, spaces));
    let unexpected = || Diagnostic::error("cannot add signature fields to the typeset pages");
    Ok(update.ok_or_else(unexpected)?.append_with_checksum(pdf))
}

fn empty_fields<'a>(
    typeset: &Typeset,
    spaces: impl IntoIterator<Item = (&'a SignatureSpace, &'a str)>,
) -> Option<Update> {
    let mut update = typeset.update();
    let (catalog_id, mut catalog) = typeset.catalog()?;
    let tree = typeset.dictionary(catalog.get(b"Pages").ok()?.as_reference().ok()?)?;
    let pages = tree.get(b"Kids").ok()?.as_array().ok()?;

    let mut fields = Vec::new();
    for (space, signatory) in spaces {
        let page_id = pages.get(space.page)?.as_reference().ok()?;
        // Hundredths of a point survive the number formats of other signing software.
        let rect = space.rect.map(|edge| (edge * 100.0).round() / 100.0);
        let blank = update.add(form([rect[2] - rect[0], rect[3] - rect[1]], dictionary! {}, ""));
        let field = Object::from(update.add(dictionary! {
            "Type" => "Annot",
            "Subtype" => "Widget",
            "FT" => "Sig",
            "T" => text_string(&space.role),
            "TU" => text_string(signatory),
            "F" => PRINT,
            "P" => page_id,
            "Rect" => rect.map(Object::Real).to_vec(),
            "AP" => dictionary! { "N" => blank },
        }));
        let mut page = update.dictionary(page_id).or_else(|| typeset.dictionary(page_id))?;
        let mut annotations = match page.get(b"Annots") {
            Ok(annotations) => annotations.as_array().ok()?.clone(),
            Err(_) => Vec::new(),
        };
        annotations.push(field.clone());
        page.set("Annots", annotations);
        update.set(page_id, page);
        fields.push(field);
    }

    if !fields.is_empty() {
        catalog.set("AcroForm", update.add(dictionary! { "Fields" => fields }));
        // Declares the PAdES additions to PDF 1.7.
        let etsi = dictionary! { "BaseVersion" => "1.7", "ExtensionLevel" => 2 };
        catalog.set("Extensions", dictionary! { "ESIC" => etsi });
    }
    update.set(catalog_id, catalog);
    Some(update)
}

/// What a field shows.
pub(super) fn form([width, height]: [f64; 2], resources: Dictionary, content: &str) -> Stream {
    let dictionary = dictionary! {
        "Type" => "XObject",
        "Subtype" => "Form",
        "BBox" => [0.0, 0.0, width, height].map(Object::Real).to_vec(),
        "Resources" => resources,
    };
    Stream::new(dictionary, content.into())
}

/// Whether a file is a PDF that holds a signature, made by any software.
pub fn is_signed(bytes: &[u8]) -> bool {
    // A signature is never compressed, so most files need no parsing. One that seems to hold a
    // signature and cannot be read counts as signed: it must not be overwritten.
    memchr::memmem::find(bytes, b"/ByteRange").is_some()
        && pdf::load(bytes).ok().is_none_or(|document| {
            Field::all(&document).iter().any(|field| field.signature.is_some())
        })
}

/// A signature field of a loaded PDF.
pub(super) struct Field<'a> {
    pub id: ObjectId,
    pub dictionary: &'a Dictionary,
    pub name: String,
    pub signature: Option<&'a Dictionary>,
}

impl<'a> Field<'a> {
    pub fn all(document: &'a Document) -> Vec<Self> {
        let form = document.catalog().ok().and_then(|root| document.dictionary(root, "AcroForm"));
        let nodes = document.tree(form.map_or(&[], |form| document.array(form, "Fields")));
        let signature_field = |(id, dictionary): (Option<ObjectId>, &'a Dictionary)| {
            (document.name(dictionary, "FT")? == "Sig").then_some(Self {
                id: id?,
                dictionary,
                name: document.text(dictionary, "T").unwrap_or_default(),
                signature: document.dictionary(dictionary, "V"),
            })
        };
        nodes.into_iter().filter_map(signature_field).collect()
    }

    pub fn is_named_as_role(&self) -> bool {
        Role::ALL.iter().any(|role| role.word() == self.name)
    }

    /// The name that the project gives for the role.
    pub fn signatory(&self, document: &Document) -> Option<String> {
        document.text(self.dictionary, "TU")
    }

    /// Whether it holds a timestamp over the whole file, and not a person's signature.
    pub fn is_timestamp(&self, document: &Document) -> bool {
        self.signature.and_then(|value| document.name(value, "SubFilter"))
            == Some(DOCUMENT_TIMESTAMP)
    }
}
