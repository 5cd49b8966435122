//! Single objects of a PDF fresh from Typst. Every build needs three or four of them, and loading
//! the tens of thousands that a tagged dossier has would take longer than the rest of this module.

use lopdf::xref::XrefType;
use lopdf::{Dictionary, ObjectId, ObjectStream, Stream, dictionary};
use memchr::memmem;

use super::Update;

/// The length of a line in a cross-reference table.
const ENTRY: usize = 20;

/// A PDF with one cross-reference table, of one section.
pub struct Typeset<'a> {
    bytes: &'a [u8],
    table_offset: usize,
    entries: &'a [u8],
    trailer: Dictionary,
}

impl<'a> Typeset<'a> {
    pub fn new(bytes: &'a [u8]) -> Option<Self> {
        let ending = &bytes[memmem::rfind(bytes, b"startxref")?..];
        let table_offset = number(ending.split(u8::is_ascii_whitespace).nth(1)?)?;
        let table = bytes.get(table_offset..)?.strip_prefix(b"xref\n0 ")?;
        let (count, rest) = table.split_at(memchr::memchr(b'\n', table)?);
        let (entries, rest) = rest[1..].split_at_checked(number(count)? * ENTRY)?;
        let trailer = parse(rest.strip_prefix(b"trailer")?)?;
        Some(Self { bytes, table_offset, entries, trailer })
    }

    pub fn dictionary(&self, (index, _): ObjectId) -> Option<Dictionary> {
        let entry = self.entries.chunks_exact(ENTRY).nth(index as usize)?;
        let object = self.bytes.get(number(&entry[..10])?..)?;
        let body = &object[memmem::find(object, b"obj")? + "obj".len()..];
        parse(&body[..memmem::find(body, b"\nendobj")?])
    }

    pub fn catalog(&self) -> Option<(ObjectId, Dictionary)> {
        let id = self.trailer.get(b"Root").ok()?.as_reference().ok()?;
        Some((id, self.dictionary(id)?))
    }

    pub fn update(&self) -> Update {
        let size = (self.entries.len() / ENTRY) as u32;
        Update::new(&self.trailer, size, self.table_offset, XrefType::CrossReferenceTable)
    }
}

fn number(digits: &[u8]) -> Option<usize> {
    str::from_utf8(digits).ok()?.parse().ok()
}

/// lopdf offers its parser only for whole files and object streams, so this makes one of those.
fn parse(text: &[u8]) -> Option<Dictionary> {
    let stream = Stream::new(dictionary! { "N" => 1, "First" => 4 }, [b"1 0 ", text].concat());
    let (_, object) = ObjectStream::new(&stream).ok()?.objects.pop_first()?;
    object.as_dict().ok().cloned()
}
