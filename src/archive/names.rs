//! Whether a certificate bears the signatory's name, whatever the titles, order and accents.

use std::collections::BTreeSet;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::crypto::Certificate;

pub fn bears(certificate: &Certificate, signatory: &str) -> bool {
    let mut names = std::iter::once(certificate.holder()).chain(certificate.personal_name());
    names.any(|name| same_person(&name, signatory))
}

/// The warning to give, if the names differ.
pub fn mismatch(certificate: &Certificate, signatory: &str) -> Option<String> {
    let holder = certificate.holder();
    (!bears(certificate, signatory))
        .then(|| format!("the certificate is issued to {holder}, but the signatory is {signatory}"))
}

/// One name may add a second given name or a title without a full stop, but two words must agree.
fn same_person(one: &str, other: &str) -> bool {
    let (one, other) = (words(one), words(other));
    let shared = one.intersection(&other).count();
    shared == one.len().min(other.len()) && (shared >= 2 || (shared == 1 && one == other))
}

fn words(name: &str) -> BTreeSet<String> {
    let name = name.to_lowercase().replace('ł', "l").replace('ß', "ss");
    let plain: String = name.nfd().filter(|&letter| !is_combining_mark(letter)).collect();
    let is_title = |word: &str| word.contains('.') || ["mgr", "dr", "inz", "hab"].contains(&word);
    let words =
        plain.split([' ', ',', '\u{a0}']).filter(|word| !word.is_empty() && !is_title(word));
    words.map(str::to_owned).collect()
}

#[cfg(test)]
mod tests {
    use super::same_person;

    #[test]
    fn titles_order_case_and_accents_do_not_matter() {
        assert!(same_person("ŁUKASZ WZORCOWY", "mgr inż. Łukasz Wzorcowy"));
        assert!(same_person("Lukasz Piotr Wzorcowy", "mgr inż. Łukasz Wzorcowy"));
        assert!(same_person("Győző Minta", "Minta Győző"));
        assert!(same_person("Mustermann, Erika", "Dipl.-Ing. Erika Mustermann"));
    }

    #[test]
    fn a_shared_surname_is_not_enough() {
        assert!(!same_person("Max Mustermann", "Dipl.-Ing. Erika Mustermann"));
        assert!(!same_person("Mustermann", "Erika Mustermann"));
        assert!(!same_person("Dr.", "Ing."));
    }
}
