//! Some signing software points at the end of the line before a cross-reference table, not at the
//! table. Every viewer reads that alike, so it is put right before a file is read strictly.

use std::borrow::Cow;

use memchr::memmem;

use super::revision_ends;

/// How far before a revision's end its trailer may begin.
const MAX_TRAILER: usize = 1024;
const LINE_END: usize = "\r\n".len();

/// The file with such pointers corrected. Nothing moves.
pub fn with_exact_pointers(file: &[u8]) -> Cow<'_, [u8]> {
    let mut corrected = Cow::Borrowed(file);
    for end in revision_ends(file) {
        let start = end.saturating_sub(MAX_TRAILER);
        for key in ["startxref", "/Prev"] {
            let Some(at) = memmem::rfind(&file[start..end], key.as_bytes()) else { continue };
            let at = end - file[start + at + key.len()..end].trim_ascii_start().len();
            let width = file[at..end].iter().take_while(|it| it.is_ascii_digit()).count();
            if let Some(exact) = exact(file, &file[at..at + width]).filter(|it| it.len() == width) {
                corrected.to_mut()[at..at + width].copy_from_slice(exact.as_bytes());
            }
        }
    }
    corrected
}

fn exact(file: &[u8], digits: &[u8]) -> Option<String> {
    let stated: usize = str::from_utf8(digits).ok()?.parse().ok()?;
    let target = file.get(stated..)?;
    let early = target.iter().take(LINE_END).take_while(|it| it.is_ascii_whitespace()).count();
    (early > 0 && target[early..].starts_with(b"xref"))
        .then(|| format!("{:01$}", stated + early, digits.len()))
}
