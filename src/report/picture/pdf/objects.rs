//! Reading the objects of an outside PDF so that none is passed over in silence.

use std::borrow::Cow;

use flate2::{Decompress, FlushDecompress, Status};
use hayro_interpret::hayro_syntax::Filter;
use hayro_interpret::hayro_syntax::object::{Array, Dict, MaybeRef, Name, Object, Stream};
use hayro_interpret::hayro_syntax::xref::XRef;
use kurbo::{Affine, Rect};

use super::Result;
use crate::report::picture::findings::{COMPARE, Finding, Findings};
use crate::report::picture::raster::pixels::MOST_BYTES;

/// Each item, or none for one that is lost. The array's own iterator would end there.
pub fn items<'a>(array: &Array<'a>, xref: &'a XRef) -> Vec<Option<Object<'a>>> {
    let resolve = |item| match item {
        MaybeRef::Ref(id) => xref.get::<Object>(id.into()),
        MaybeRef::NotRef(object) => Some(object),
    };
    array.raw_iter().map(resolve).collect()
}

/// The name under a key, or nothing.
pub fn name(dictionary: &Dict, key: &str) -> String {
    dictionary.get::<Name>(key).map(|it| String::from_utf8_lossy(&it).into()).unwrap_or_default()
}

pub fn numbers(dictionary: &Dict, key: &str) -> Vec<f64> {
    dictionary.get::<Array>(key).map(|array| array.iter::<f64>().collect()).unwrap_or_default()
}

pub fn rectangle(dictionary: &Dict, key: &str) -> Option<Rect> {
    let [x0, y0, x1, y1] = *numbers(dictionary, key).first_chunk()?;
    Some(Rect::new(x0, y0, x1, y1).abs())
}

pub fn matrix(dictionary: &Dict, key: &str) -> Option<Affine> {
    Some(Affine::new(*numbers(dictionary, key).first_chunk()?))
}

/// A text that is meant for people, with `\n` between its lines.
pub fn text(object: Option<Object>) -> String {
    let bytes = match object {
        Some(Object::String(string)) => string.to_vec(),
        Some(Object::Stream(stream)) => stream.decoded().unwrap_or_default().into_owned(),
        Some(Object::Name(name)) => return String::from_utf8_lossy(&name).into(),
        Some(Object::Number(number)) => return number.as_f64().to_string(),
        _ => return String::new(),
    };
    let text = match encoding_rs::Encoding::for_bom(&bytes) {
        Some((encoding, _)) => encoding.decode(&bytes).0.into_owned(),
        None => bytes.into_iter().map(in_document_encoding).collect(),
    };
    text.replace("\r\n", "\n").replace(['\r', '\u{2028}', '\u{2029}'], "\n").replace('\0', "")
}

fn in_document_encoding(byte: u8) -> char {
    let special = match byte {
        0x18..=0x1f => "˘ˇˆ˙˝˛˚˜".chars().nth(usize::from(byte - 0x18)),
        0x80..=0xa0 => {
            "•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž\u{fffd}€".chars().nth(usize::from(byte - 0x80))
        }
        _ => None,
    };
    special.unwrap_or(byte.into())
}

pub fn decoded<'a>(stream: &Stream<'a>, findings: &mut Findings) -> Result<Cow<'a, [u8]>> {
    if stream.raw_data().trim_ascii().is_empty() {
        return Ok(Cow::default());
    }
    check_packing(stream, findings)?;
    stream.decoded().map_err(|_| Finding::unreadable_part())
}

/// The reader would unpack as much of a broken stream as it can, and say nothing.
pub fn check_packing(stream: &Stream, findings: &mut Findings) -> Result<()> {
    if stream.filters().first() != Some(&Filter::FlateDecode) {
        return Ok(());
    }
    let packed = stream.raw_data();
    if unpacks(&packed, true)? {
        return Ok(());
    }
    // Some programs leave out the checksum, or get it wrong.
    if unpacks(packed.get(2..).unwrap_or_default(), false)? || packed.ends_with(b"\0\0\xff\xff") {
        findings.add(Finding::warning("may be damaged: a checksum is wrong", COMPARE));
        return Ok(());
    }
    Err(Finding::unreadable_part())
}

fn unpacks(packed: &[u8], has_checksum: bool) -> Result<bool> {
    let (mut unpacker, mut scratch) = (Decompress::new(has_checksum), vec![0; 1 << 16]);
    while unpacker.total_out() <= MOST_BYTES {
        let before = (unpacker.total_in(), unpacker.total_out());
        let rest = &packed[before.0 as usize..];
        match unpacker.decompress(rest, &mut scratch, FlushDecompress::None) {
            Ok(Status::StreamEnd) => return Ok(true),
            Ok(_) if (unpacker.total_in(), unpacker.total_out()) != before => {}
            _ => return Ok(false),
        }
    }
    Err(Finding::error("holds a part too large to print", "save it at a lower resolution"))
}
