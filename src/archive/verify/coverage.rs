//! The bytes that a signature covers: all up to some length, but for the gap that holds it.

use std::ops::Range;

use lopdf::{Dictionary, Document};

use crate::archive::pdf::Lookup;

pub struct Coverage {
    gap: Range<usize>,
    pub end: usize,
}

impl Coverage {
    pub fn of(document: &Document, signature: &Dictionary) -> Option<Self> {
        let numbers = document.array(signature, "ByteRange").iter();
        let numbers: Option<Vec<usize>> =
            numbers.map(|n| n.as_i64().ok()?.try_into().ok()).collect();
        let [0, first, second, length] = numbers?[..] else { return None };
        (first < second).then_some(Self { gap: first..second, end: second.checked_add(length)? })
    }

    /// The signed bytes, provided that the gap holds `contents` and nothing else.
    pub fn signed(&self, file: &[u8], contents: &[u8]) -> Option<Vec<u8>> {
        let digits = file.get(self.gap.clone())?.strip_prefix(b"<")?.strip_suffix(b">")?;
        let after = file.get(self.gap.end..self.end)?;
        (hex::decode(digits).ok()? == contents).then(|| [&file[..self.gap.start], after].concat())
    }
}
