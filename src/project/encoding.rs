//! Bytes to text, however an editor saved them.

use std::sync::Arc;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1250, WINDOWS_1252};
use unicode_normalization::UnicodeNormalization;

use super::FileKind;
use crate::diagnostic::{Diagnostic, Place, SourceText};

const SAVE_AS_UTF_8: &str = "save the file as UTF-8 (in Notepad: File, Save as, Encoding)";

pub struct Decoded {
    /// With composed accents and `\n` line ends.
    pub text: String,
    /// Says which code page was assumed, if one was.
    pub warning: Option<Diagnostic>,
}

/// A file's encoding, and the length of its byte-order mark.
pub fn of(bytes: &[u8]) -> (&'static Encoding, usize) {
    Encoding::for_bom(bytes).unwrap_or_else(|| (detect(bytes), 0))
}

pub fn decode(name: &str, bytes: &[u8]) -> Result<Decoded, Diagnostic> {
    refuse_other_kinds(name, bytes)?;
    let (encoding, mark) = of(bytes);
    let (text, is_damaged) = encoding.decode_without_bom_handling(&bytes[mark..]);
    if text.contains('\0') {
        return Err(
            Diagnostic::error(format!("{name} is not a plain text file")).hint(SAVE_AS_UTF_8)
        );
    }
    let mut text = text.replace("\r\n", "\n").replace('\r', "\n");
    if !unicode_normalization::is_nfc(&text) {
        text = text.nfc().collect();
    }
    let first = |wanted: fn(char) -> bool| {
        let (start, found) = text.char_indices().find(|&(_, c)| wanted(c)).unwrap_or((0, ' '));
        let file = Arc::new(SourceText { name: name.to_owned(), text: text.clone() });
        Place { file, span: start..start + found.len_utf8() }
    };
    if is_damaged {
        let message = format!("the file is in {}, but this character is not", encoding.name());
        let error = Diagnostic::error(message).at(first(|c| c == char::REPLACEMENT_CHARACTER));
        return Err(error.hint(format!("type it again, and {SAVE_AS_UTF_8}")));
    }
    let warning = encoding.name().strip_prefix("windows-").map(|page| {
        Diagnostic::warning(format!("the file is not in UTF-8; Windows-{page} was assumed"))
            .at(first(|c| !c.is_ascii()))
            .hint(format!("check the accented letters, and {SAVE_AS_UTF_8}"))
    });
    Ok(Decoded { text, warning })
}

fn refuse_other_kinds(name: &str, bytes: &[u8]) -> Result<(), Diagnostic> {
    let kind = FileKind::of(bytes);
    let hint = match kind {
        FileKind::Unknown | FileKind::Empty | FileKind::WebPage | FileKind::Dxf => return Ok(()),
        // A text may well speak of PDFs.
        FileKind::Pdf if !bytes.starts_with(b"%PDF-") => return Ok(()),
        FileKind::Workbook(_) => "open it and save the sheet as CSV; a new name is not enough",
        FileKind::Document(_) => "copy its text into a plain text editor, and save that as UTF-8",
        FileKind::Zeros | FileKind::Pointer(_) => "put the file itself in its place",
        _ => "name a plain text file",
    };
    Err(Diagnostic::error(format!("{name} is not a plain text file: it is {kind}")).hint(hint))
}

/// The encoding of a file without a byte-order mark.
fn detect(bytes: &[u8]) -> &'static Encoding {
    match bytes {
        [1..=127, 0, _, 0..=1, ..] => return UTF_16LE,
        [0, 1..=127, 0..=1, _, ..] => return UTF_16BE,
        _ => {}
    }
    let (mut sound, mut broken) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        broken += usize::from(!chunk.invalid().is_empty());
    }
    // Text in a code page is hardly ever valid UTF-8 by chance, so a mixture is damaged UTF-8.
    if sound >= broken { UTF_8 } else { code_page(bytes) }
}

/// Tells the Central European code page from the Western one by the bytes in which they differ.
fn code_page(bytes: &[u8]) -> &'static Encoding {
    let is_letter = |byte: &u8| byte.is_ascii_alphabetic() || !byte.is_ascii();
    let vote = |(at, byte): (usize, &u8)| {
        let in_word = bytes.get(at + 1).is_some_and(is_letter);
        match byte {
            // ³ in a unit, or ł
            0xb3 if !in_word && matches!(bytes[..at], [.., b'm'] | [.., b'/', b's']) => -1,
            // Ø before a size, or Ř
            0xd8 if !in_word => -1,
            // ² ½ à ã å, whose twins ˛ ˝ ŕ ă ĺ are in none of our languages
            0xb2 | 0xbd | 0xe0 | 0xe3 | 0xe5 => -1,
            // ł ą Ł ś Ś ż Ż ź ě ř ů ť ň ő ű
            0xb3 | 0xb9 | 0xa3 | 0x9c | 0x8c | 0xbf | 0xaf | 0x9f | 0xec | 0xf8 | 0xf9 | 0x9d
            | 0xf2 | 0xf5 | 0xfb => 1,
            _ => 0,
        }
    };
    let votes: isize = bytes.iter().enumerate().map(vote).sum();
    let is_german = bytes.windows(11).any(|text| text.eq_ignore_ascii_case(b"country: DE"));
    if votes < 0 || votes == 0 && is_german { WINDOWS_1252 } else { WINDOWS_1250 }
}

/// What a copy from a web page, a PDF or Windows' own dialogues brings along unseen.
pub fn is_invisible(character: char) -> bool {
    let sets_direction = matches!(character, '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202c}' | '\u{2066}'..='\u{2069}');
    sets_direction || matches!(character, '\u{200b}' | '\u{2060}' | '\u{feff}')
}

/// Undoes what a word processor leaves between the words of YAML. A fixed space inside a text stays.
pub fn plain_spaces(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    let mut chars = text.chars().filter(|c| !is_invisible(*c)).peekable();
    while let Some(c) = chars.next() {
        let is_layout = c.is_whitespace() && !c.is_ascii() && {
            let beside = |c: Option<char>, marks: &str| {
                c.is_none_or(|c| c.is_whitespace() || marks.contains(c))
            };
            beside(plain.chars().next_back(), ":-,{[\"'")
                || beside(chars.peek().copied(), "#:,{}[]\"'")
        };
        plain.push(if is_layout { ' ' } else { c });
    }
    plain
}
