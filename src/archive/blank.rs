//! A revision that ends in a signature's dictionary, with room left for the signature itself.

use std::ops::Range;

use lopdf::{Dictionary, Object, ObjectId, StringFormat};
use memchr::memmem;

use super::pdf::Edit;

/// PDF/A allows no longer string, and a signature is one.
pub const MAX_ROOM: usize = 32_767;
/// Holds the place of each number of the byte range until the file is laid out.
const UNKNOWN: i64 = 2_000_000_000;
/// The form holds signatures, and may only be appended to.
const SIGNED_FORM: i64 = 3;

pub struct Blank {
    file: Vec<u8>,
    gap: Range<usize>,
}

impl Blank {
    /// Appends `edit` to `original`, with `signature` as the value of `field`.
    pub fn append(
        original: &[u8],
        mut edit: Edit,
        field: ObjectId,
        mut signature: Dictionary,
        room: usize,
    ) -> Option<Self> {
        edit.change_in_catalog("AcroForm", |_, form| {
            form.set("SigFlags", SIGNED_FORM);
            Some(())
        })?;
        signature.set("Filter", "Adobe.PPKLite");
        signature.set("ByteRange", [0, UNKNOWN, UNKNOWN, UNKNOWN].map(Object::Integer).to_vec());
        signature.set("Contents", Object::String(vec![0; room], StringFormat::Hexadecimal));
        let signature = edit.update.add(signature);
        edit.change(field, |_, field| {
            field.set("V", signature);
            Some(())
        })?;
        let mut file = edit.update.append(original.to_vec());
        let gap = fix_byte_range(&mut file, original.len(), room)?;
        Some(Self { file, gap })
    }

    /// What is to be signed.
    pub fn content(&self) -> Vec<u8> {
        [&self.file[..self.gap.start], &self.file[self.gap.end..]].concat()
    }

    /// The finished file, unless the signature is too long.
    pub fn fill(mut self, signature: &[u8]) -> Option<Vec<u8>> {
        let digits = hex::encode(signature);
        let room = &mut self.file[self.gap.start + 1..self.gap.end - 1];
        room.get_mut(..digits.len())?.copy_from_slice(digits.as_bytes());
        Some(self.file)
    }
}

/// Writes the true byte range over its stand-in, and returns the gap that it leaves.
fn fix_byte_range(file: &mut [u8], start: usize, room: usize) -> Option<Range<usize>> {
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
