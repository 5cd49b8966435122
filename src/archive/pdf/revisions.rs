//! Loading a PDF as it stands, or as it stood at the end of an earlier revision.

use lopdf::xref::XrefEntry;
use lopdf::{Document, LoadOptions, Object, ObjectStream};
use memchr::memmem;

use crate::diagnostic::Diagnostic;

const END: &[u8] = b"%%EOF";
/// What one stream of objects or of cross-references may unpack to.
const MAX_STREAM: usize = 64 << 20;

/// The offset just after each `%%EOF` that closes a revision.
pub fn revision_ends(bytes: &[u8]) -> Vec<usize> {
    let closes_revision = |&at: &usize| {
        let before = &bytes[at.saturating_sub(64)..at];
        let word = before.iter().rposition(|b| !b.is_ascii_digit() && !b.is_ascii_whitespace());
        word.is_some_and(|last| before[..=last].ends_with(b"startxref"))
    };
    memmem::find_iter(bytes, END).filter(closes_revision).map(|at| at + END.len()).collect()
}

/// The last revision, read as forgivingly as a viewer would.
pub fn load(bytes: &[u8]) -> Result<Document, Diagnostic> {
    if memmem::find(&bytes[..bytes.len().min(1024)], b"%PDF-").is_none() {
        return Err(Diagnostic::error("this is not a PDF file")
            .hint("name a dossier that `liftdossier build` wrote"));
    }
    let again = "copy or download the file again";
    let end = revision_ends(bytes).pop().filter(|&end| !is_unfinished_revision(&bytes[end..]));
    let end = end
        .ok_or_else(|| Diagnostic::error("the PDF is truncated: its end is missing").hint(again))?;
    let document = parse(&bytes[..end], false)
        .map_err(|error| Diagnostic::error(format!("the PDF is damaged: {error}")).hint(again))?;
    if document.is_encrypted() || document.was_encrypted() {
        return Err(Diagnostic::error("this PDF is encrypted, which a dossier never is")
            .hint("use the file that `liftdossier build` wrote"));
    }
    Ok(document)
}

/// The last revision, unless it needs repair or two viewers could read it differently.
pub fn load_exactly(bytes: &[u8]) -> Option<Document> {
    let document = parse(bytes, true).ok()?;
    let is_where_listed = |(number, entry): (&u32, &XrefEntry)| match *entry {
        XrefEntry::Normal { offset, generation } => {
            let start = bytes.get(offset as usize..).unwrap_or_default();
            object_header(start) == Some((*number, generation))
        }
        _ => true,
    };
    let size = document.trailer.get(b"Size").and_then(Object::as_i64).ok()?;
    let exact = size > document.max_id.into()
        && !document.is_encrypted()
        && !document.was_encrypted()
        && document.reference_table.entries.iter().all(is_where_listed)
        && !document.objects.values().any(holds_an_object_twice);
    exact.then_some(document)
}

/// Whether the bytes from `start` on define an object that their cross-references place elsewhere.
/// A viewer that decides to repair the file would take it instead.
pub fn hides_an_object(document: &Document, bytes: &[u8], start: usize) -> bool {
    let line_starts = memchr::memchr2_iter(b'\n', b'\r', &bytes[start..]).map(|at| start + at + 1);
    line_starts.filter(|&at| bytes.get(at).is_some_and(u8::is_ascii_digit)).any(|at| {
        let listed =
            object_header(&bytes[at..]).and_then(|(id, _)| document.reference_table.get(id));
        match listed {
            Some(XrefEntry::Normal { offset, .. }) => {
                let between = bytes.get(*offset as usize..at);
                !between.is_some_and(|between| between.trim_ascii().is_empty())
            }
            other => other.is_some(),
        }
    })
}

fn parse(bytes: &[u8], strict: bool) -> lopdf::Result<Document> {
    let options = LoadOptions { strict, ..LoadOptions::with_max_decompressed_size(MAX_STREAM) };
    Document::load_mem_with_options(bytes, options)
}

fn is_unfinished_revision(rest: &[u8]) -> bool {
    object_header(rest).is_some() && !rest.trim_ascii_end().ends_with(b"endobj")
}

/// The number and the generation in a leading `12 0 obj`.
fn object_header(bytes: &[u8]) -> Option<(u32, u16)> {
    let start = &bytes[..bytes.len().min(64)];
    let mut words = str::from_utf8(&start[..memmem::find(start, b"obj")?]).ok()?.split_whitespace();
    let header = (words.next()?.parse().ok()?, words.next()?.parse().ok()?);
    words.next().is_none().then_some(header)
}

fn holds_an_object_twice(object: &Object) -> bool {
    let Object::Stream(stream) = object else { return false };
    stream.dict.has_type(b"ObjStm") && {
        let found = ObjectStream::new_with_limit(stream, Some(MAX_STREAM));
        let declared = stream.dict.get(b"N").and_then(Object::as_i64);
        found.ok().map(|found| found.objects.len() as i64) != declared.ok()
    }
}
