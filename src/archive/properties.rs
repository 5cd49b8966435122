//! A dossier may come from a stranger: any bytes must end in a result or an error.

use std::sync::LazyLock;

use chrono::DateTime;
use der::{Any, Decode, Encode, Tag};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};

use super::crypto::revocation::Source;
use super::crypto::{Envelope, Timestamp, Trust, ber, read_certificates};
use super::fields::Field;
use super::pdf::{self, Lookup, checksum};
use super::verify::Record;

const SIGNED: &[u8] = include_bytes!("../../tests/released/format-1.pdf");
const PIECES: &[&str] = &[
    "\n",
    " ",
    "0",
    "1",
    "9",
    "-1",
    "4294967295",
    "99999999999999999999",
    "1 0 obj",
    "2 0 obj",
    "endobj",
    "1 0 R",
    "2 0 R",
    "<<",
    ">>",
    "[",
    "]",
    "(",
    "<",
    "stream\n",
    "endstream",
    "/Length ",
    "xref\n",
    "0 2\n",
    "0000000009 00000 n\r\n",
    "trailer",
    "/Root ",
    "/Prev ",
    "/Size ",
    "/Kids ",
    "startxref\n",
    "%%EOF\n",
    "\nstartxref\n9\n%%EOF\n",
    "%liftdossier-sha256 ",
];
/// Tags and lengths, so that random bytes nest.
const HEADS: &[u8] = &[0, 0, 1, 2, 4, 0x24, 0x30, 0x30, 0x31, 0x80, 0x80, 0x81, 0x84, 0xa0, 0xff];

static ENVELOPE: LazyLock<Vec<u8>> = LazyLock::new(|| {
    let document = pdf::load(SIGNED).unwrap();
    let signature = Field::all(&document).iter().find_map(|field| field.signature).unwrap();
    ber::definite(document.entry(signature, "Contents").as_str().unwrap()).unwrap().0
});

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(81), failure_persistence: None, ..Config::default() }
}

/// One value, in DER and in a BER spelling of it.
fn spellings() -> impl Strategy<Value = (Vec<u8>, Vec<u8>)> {
    let der = |tag, content: Vec<u8>| Any::new(tag, content).unwrap().to_der().unwrap();
    let open = |tag: u8, content: Vec<u8>| [&[tag, 0x80], content.as_slice(), &[0, 0]].concat();
    let string = vec(vec(any::<u8>(), 0..150), 0..3).prop_map(move |pieces| {
        let cut = pieces.iter().flat_map(|piece| der(Tag::OctetString, piece.clone()));
        (der(Tag::OctetString, pieces.concat()), open(0x24, cut.collect()))
    });
    string.prop_recursive(5, 24, 4, move |inner| {
        (vec(inner, 0..4), any::<bool>()).prop_map(move |(members, is_open)| {
            let (strict, loose): (Vec<_>, Vec<_>) = members.into_iter().unzip();
            let loose = loose.concat();
            let loose = if is_open { open(0x30, loose) } else { der(Tag::Sequence, loose) };
            (der(Tag::Sequence, strict.concat()), loose)
        })
    })
}

fn read_as_everything(bytes: &[u8]) {
    _ = (read_certificates(bytes), Source::parse(bytes), Timestamp::check(bytes, b""));
    if let Ok(envelope) = Envelope::parse(bytes) {
        assert!(envelope.check(b"never signed").is_err());
        _ = (envelope.check_certificate_reference(true), envelope.revocation_data());
        for it in &envelope.certificates {
            _ = (it.holder(), it.is_root(), it.login_warning(), it.list_addresses());
        }
    }
}

fn is_sound(file: &[u8]) -> bool {
    assert_eq!(pdf::with_exact_pointers(file).len(), file.len());
    assert!(pdf::revision_ends(file).iter().all(|&end| file[..end].ends_with(b"%%EOF")));
    let now = DateTime::UNIX_EPOCH;
    let record = pdf::load(file).map(|it| Record::of(file, &it, &Trust::default(), now));
    record.is_ok_and(|record| record.faults().is_empty())
}

proptest! {
    #![proptest_config(seeded(512))]

    #[test]
    fn every_spelling_of_a_value_gives_its_der((der, loose) in spellings(), rest in vec(any::<u8>(), 0..4)) {
        let input = [loose.clone(), rest.clone()].concat();
        prop_assert_eq!(ber::definite(&input), Some((der, rest.as_slice())));
        prop_assert_eq!(ber::definite(&loose[..loose.len() - 1]), None);
    }

    #[test]
    fn any_bytes_as_ber(bytes in vec(prop_oneof![4 => select(HEADS), 1 => any::<u8>()], 0..60)) {
        if let Some((der, rest)) = ber::definite(&bytes) {
            prop_assert!(bytes.ends_with(rest));
            prop_assert_eq!(ber::definite(&der), Some((der.clone(), &[][..])));
        }
        read_as_everything(&bytes);
    }

    #[test]
    fn any_damage_to_a_signature(changes in vec((any::<Index>(), any::<u8>()), 1..4)) {
        let mut bytes = ENVELOPE.clone();
        for (place, byte) in changes {
            *place.get_mut(&mut bytes) = byte;
        }
        read_as_everything(&bytes);
    }

    #[test]
    fn any_words_as_a_pdf(words in vec(select(PIECES), 0..60)) {
        let file = format!("%PDF-1.7\n{}\nstartxref\n9\n%%EOF\n", words.concat());
        prop_assert!(!is_sound(file.as_bytes()));
    }
}

proptest! {
    #![proptest_config(seeded(96))]

    /// In the last revision, apart from the signature's digits, since most bytes before are fonts.
    #[test]
    fn any_damage_to_a_revision_shows(place in any::<Index>(), cut in 0..12_usize, words in vec(select(PIECES), 0..6)) {
        let checksum::Checksum::Intact(built) = checksum::check(SIGNED) else { panic!() };
        let is_structure = |&at: &usize| b"/ \n".contains(&SIGNED[at]);
        let at = *place.get(&Vec::from_iter((built..SIGNED.len()).filter(is_structure)));
        let rest = SIGNED.get(at + cut..).unwrap_or_default();
        let file = [&SIGNED[..at], words.concat().as_bytes(), rest].concat();
        prop_assert_eq!(is_sound(&file), file == SIGNED);
    }
}

/// Each would take hours if its cost grew with the square of its length.
#[test]
fn endless_repetition_ends() {
    assert!(is_sound(SIGNED) && Any::from_der(&ENVELOPE).is_ok());
    let ending = &SIGNED[memchr::memmem::rfind(SIGNED, b"startxref").unwrap()..];
    for unit in [ending, b"%liftdossier-sha256 ", b"%%EOF", b"1 0 obj\n", b"["] {
        assert!(!is_sound(&[SIGNED, &unit.repeat(50_000), ending].concat()));
    }
    let wide = [&[0x30, 0x80], [5, 0].repeat(200_000).as_slice(), &[0, 0]].concat();
    assert!(ber::definite(&wide).is_some());
}
