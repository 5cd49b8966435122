//! What a signature forbids after it. Timestamps and validation data may always follow.

use lopdf::{Dictionary, Document};

use super::fields::Field;
use super::pdf::Lookup;

/// Whether a signature declares that no other may follow it.
pub fn is_locked(document: &Document) -> bool {
    let is_final = |rule: &&Dictionary| document.integer(rule, "P") == Some(1);
    Field::all(document).iter().any(|field| rules(document, field).iter().any(is_final))
}

/// The field whose signature has locked the field `name` (FieldMDP).
pub fn locker_of(document: &Document, name: &str) -> Option<String> {
    let locks = |rule: &&Dictionary| {
        let listed = document.array(rule, "Fields").iter();
        let mut listed =
            listed.filter_map(|it| lopdf::decode_text_string(document.resolve(it)).ok());
        match document.name(rule, "Action") {
            Some("All") => true,
            Some("Include") => listed.any(|it| it == name),
            Some("Exclude") => listed.all(|it| it != name),
            _ => false,
        }
    };
    let mut fields = Field::all(document).into_iter();
    fields.find(|field| rules(document, field).iter().any(locks)).map(|field| field.name)
}

/// A rule stands in the signature, in its field or in both, and binds once the field is signed.
fn rules<'a>(document: &'a Document, field: &Field<'a>) -> Vec<&'a Dictionary> {
    let Some(signature) = field.signature else { return Vec::new() };
    let rules = document.array(signature, "Reference").iter().filter_map(|reference| {
        document.dictionary(document.resolve(reference).as_dict().ok()?, "TransformParams")
    });
    rules.chain(document.dictionary(field.dictionary, "Lock")).collect()
}
