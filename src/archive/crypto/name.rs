//! The names in certificates: showing them, and comparing them by RFC 5280, 7.1.

use const_oid::ObjectIdentifier;
use const_oid::db::rfc4519::{CN, GIVEN_NAME, O, SN};
use der::{Any, Tag, Tagged};
use unicode_normalization::UnicodeNormalization;
use x509_cert::name::Name;

/// A name without what may differ between two spellings of it: string types, case and spacing.
#[derive(Clone, PartialEq, Eq)]
pub struct Comparable(Vec<Vec<(ObjectIdentifier, Vec<u8>)>>);

impl Comparable {
    pub fn of(name: &Name) -> Self {
        let parts = name.0.iter().map(|part| {
            let mut values: Vec<_> =
                part.0.iter().map(|it| (it.oid, prepared(&it.value))).collect();
            values.sort();
            values
        });
        Self(parts.collect())
    }
}

/// RFC 4518's preparation of a string. Any other value stays as it is.
fn prepared(value: &Any) -> Vec<u8> {
    let Some(text) = text(value) else { return [&[0], value.value()].concat() };
    // By way of capitals, so that ß meets ss.
    let folded = text.nfkc().collect::<String>().to_uppercase().to_lowercase();
    folded.nfkc().collect::<String>().split_whitespace().collect::<Vec<_>>().join(" ").into()
}

pub fn common(name: &Name) -> String {
    let known = attribute(name, CN).or_else(|| personal(name)).or_else(|| attribute(name, O));
    known.unwrap_or_else(|| name.to_string())
}

/// The given name and the surname, where the name states them apart.
pub fn personal(name: &Name) -> Option<String> {
    Some(format!("{} {}", attribute(name, GIVEN_NAME)?, attribute(name, SN)?))
}

fn attribute(name: &Name, kind: ObjectIdentifier) -> Option<String> {
    text(&name.0.iter().flat_map(|part| part.0.iter()).find(|part| part.oid == kind)?.value)
}

fn text(value: &Any) -> Option<String> {
    let bytes = value.value();
    let text: String = match (value.tag(), str::from_utf8(bytes)) {
        (Tag::BmpString, _) => encoding_rs::UTF_16BE.decode(bytes).0.into_owned(),
        (Tag::Utf8String | Tag::PrintableString | Tag::Ia5String | Tag::TeletexString, read) => {
            // What is not UTF-8 is an old Teletex string, which in practice is Latin-1.
            read.map_or_else(|_| bytes.iter().copied().map(char::from).collect(), str::to_owned)
        }
        _ => return None,
    };
    Some(text.chars().filter(|&letter| !is_invisible(letter)).collect())
}

/// Soft hyphens, joiners and byte-order marks, which come into a name by pasting.
fn is_invisible(letter: char) -> bool {
    matches!(letter, '\0' | '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}')
}
