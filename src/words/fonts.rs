//! The bundled fonts, and a stand-in for each character that they lack.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use ttf_parser::Face;
use unicode_normalization::char::is_combining_mark;
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

use crate::diagnostic::Diagnostic;

pub static REGULAR: &[u8] = include_bytes!("../../fonts/SourceSans3-Regular.ttf");
pub static SEMIBOLD: &[u8] = include_bytes!("../../fonts/SourceSans3-Semibold.ttf");
static ITALIC: &[u8] = include_bytes!("../../fonts/SourceSans3-It.ttf");
static MATH: &[u8] = include_bytes!("../../fonts/NewCMMath-Book.otf");
static FALLBACK: &[u8] = include_bytes!("../../fonts/LibertinusSerif-Regular.otf");

/// The text font comes first, in its three styles.
pub static FILES: [&[u8]; 5] = [REGULAR, SEMIBOLD, ITALIC, MATH, FALLBACK];

static FACES: LazyLock<Vec<Face<'static>>> =
    LazyLock::new(|| FILES.into_iter().filter_map(|file| Face::parse(file, 0).ok()).collect());

/// Text with each character that cannot be printed spelled out as `[U+4E2D]` and noted in `missing`.
///
/// PDF/A forbids a missing glyph, and leaving the character out would change what the user wrote.
pub fn printable(text: &str, missing: &mut BTreeSet<char>) -> String {
    // Nearly all text is like this, and need not be rebuilt letter by letter.
    let is_plain = |c: char| is_printable(c) && (c.is_ascii() || !is_combining_mark(c));
    let is_ascii = text.bytes().fold(true, |all, byte| all & matches!(byte, b' '..=b'~' | b'\n'));
    if is_ascii || text.chars().all(is_plain) && is_nfc_quick(text.chars()) == IsNormalized::Yes {
        return text.to_owned();
    }
    let mut printed = String::with_capacity(text.len());
    let mut base = ' ';
    for character in text.nfc() {
        let can_print = if is_combining_mark(character) {
            // A mark is only drawn from the font of the letter that it sits on.
            has(&FACES[0], character) && has(&FACES[0], base)
        } else {
            base = character;
            is_printable(character)
        };
        if can_print {
            printed.push(character);
        } else {
            missing.insert(character);
            printed.push_str(&format!("[U+{:04X}]\u{200b}", u32::from(character)));
        }
    }
    printed
}

/// What to tell the user of the characters that [`printable`] has spelled out.
pub fn warning(missing: &BTreeSet<char>) -> Option<Diagnostic> {
    let points: Vec<_> = missing.iter().map(|&c| format!("U+{:04X}", u32::from(c))).collect();
    let hint = format!(
        "each is printed as its code, like [{}]; use Latin, Greek or Cyrillic letters instead",
        points.first()?
    );
    let message = format!("the dossier's fonts cannot print {}", points.join(", "));
    Some(Diagnostic::warning(message).hint(hint))
}

/// Whether a character is printed as one glyph of its own, whatever stands beside it.
pub fn stands_alone(character: char) -> bool {
    let is_unseen = matches!(character, '\n' | '\u{ad}' | '\u{200b}' | '\u{2060}');
    matches!(character, ' '..='~')
        || !is_unseen && !is_combining_mark(character) && is_printable(character)
}

fn has(font: &Face, character: char) -> bool {
    font.glyph_index(character).is_some_and(|glyph| glyph.0 != 0)
}

fn is_printable(character: char) -> bool {
    match character {
        ' '..='~' | '\n' | '\u{ad}' | '\u{200b}' | '\u{2060}' => true,
        // Invisible marks that could reorder or hide text, and private use, which PDF/A forbids.
        '\u{200c}'..='\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2061}'..='\u{206f}' => false,
        '\u{feff}' | '\u{e000}'..='\u{f8ff}' | '\u{f0000}'.. => false,
        _ => !character.is_control() && FACES.iter().any(|font| has(font, character)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::project::LOCALES;

    #[test]
    fn the_text_font_has_every_letter_of_every_language_in_each_style() {
        let files = LOCALES.dirs().flat_map(|language| language.files());
        let written: String = files.filter_map(|file| file.contents_utf8()).collect();
        let alphabets = "ąćęłńóśźż áéíóöőúüű áčďéěíňóřšťúůýž äöüß";
        let text = [&written, alphabets, &alphabets.to_uppercase()].concat();
        for character in text.chars().collect::<BTreeSet<_>>() {
            assert!(is_printable(character), "{character:?} is in no font");
            if character.is_alphabetic() {
                assert!(FACES[..3].iter().all(|font| has(font, character)), "{character:?}");
            }
        }
    }

    #[test]
    fn what_no_font_has_is_spelled_out() {
        let mut missing = BTreeSet::new();
        let printed = printable("o\u{30b}中\u{202e}", &mut missing);
        assert_eq!(printed.replace('\u{200b}', ""), "ő[U+4E2D][U+202E]");
        assert_eq!(missing, BTreeSet::from(['中', '\u{202e}']));
    }
}
