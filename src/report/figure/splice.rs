//! Putting figures in the stead of their placeholders, in a PDF fresh from Typst.

use std::collections::{HashMap, VecDeque};

use lopdf::ObjectId;
use memchr::memmem;

use super::syntax::write_object;
use super::{Figure, placeholder};

/// The length of a line in a cross-reference table.
const ENTRY: usize = 20;

/// The PDF with its figures, or none if it is not built as Typst builds one. No other object moves,
/// and the file keeps its single table.
pub fn splice(mut pdf: Vec<u8>, figures: &[Figure]) -> Option<Vec<u8>> {
    if figures.is_empty() {
        return Some(pdf);
    }
    let Ending { table, mut offsets, trailer } = Ending::read(&pdf)?;
    pdf.truncate(table);

    let mut waiting: VecDeque<(usize, &Figure, ObjectId)> = VecDeque::new();
    let mut starts: Vec<(usize, usize)> = offsets.iter().copied().zip(0..).skip(1).collect();
    starts.sort_unstable();
    for (at, &(start, number)) in starts.iter().enumerate() {
        let object = pdf.get_mut(start..starts.get(at + 1).map_or(table, |next| next.0))?;
        if let Some(figure) = placeholder::index_in(object).and_then(|index| figures.get(index)) {
            object.fill(b'\n');
            waiting.push_back((number, figure, figure.form));
        }
    }

    let mut numbers: HashMap<(u128, ObjectId), usize> = HashMap::new();
    while let Some((number, figure, id)) = waiting.pop_front() {
        offsets[number] = pdf.len();
        pdf.extend(format!("{number} 0 obj\n").bytes());
        write_object(&mut pdf, figure.objects.get(id), &mut |other| {
            let number = numbers.entry((figure.source, other)).or_insert_with(|| {
                waiting.push_back((offsets.len(), figure, other));
                offsets.push(0);
                offsets.len() - 1
            });
            *number as u32
        });
        pdf.extend(b"\nendobj\n");
    }

    let (table, size) = (pdf.len(), offsets.len());
    pdf.extend(format!("xref\n0 {size}\n0000000000 65535 f\r\n").bytes());
    for offset in &offsets[1..] {
        pdf.extend(format!("{offset:010} 00000 n\r\n").bytes());
    }
    let (before, after) = trailer.split_once("/Size ")?;
    let after = after.trim_start_matches(|c: char| c.is_ascii_digit());
    pdf.extend(format!("{before}/Size {size}{after}startxref\n{table}\n%%EOF").bytes());
    Some(pdf)
}

struct Ending {
    /// Where the cross-reference table starts.
    table: usize,
    /// Where each object starts, by its number.
    offsets: Vec<usize>,
    trailer: String,
}

impl Ending {
    fn read(pdf: &[u8]) -> Option<Self> {
        let number = |digits: &[u8]| str::from_utf8(digits).ok()?.parse::<usize>().ok();
        let end = memmem::rfind(pdf, b"startxref")?;
        let table = number(pdf[end..].split(u8::is_ascii_whitespace).nth(1)?)?;
        let rest = pdf.get(table..end)?.strip_prefix(b"xref\n0 ")?;
        let (count, rest) = rest.split_at(memchr::memchr(b'\n', rest)?);
        let (entries, trailer) = rest[1..].split_at_checked(number(count)? * ENTRY)?;
        let offsets = entries.chunks(ENTRY).map(|entry| number(&entry[..10]));
        let trailer = String::from_utf8(trailer.to_vec()).ok()?;
        Some(Self { table, offsets: offsets.collect::<Option<_>>()?, trailer })
    }
}
