//! PDF objects as bytes, with no number outside the range that PDF/A allows.

use lopdf::{Dictionary, Object, ObjectId};

const LARGEST: f64 = 2e9;

/// Writes an object. `renumber` gives the number under which another is written.
pub fn write_object(out: &mut Vec<u8>, object: &Object, renumber: &mut dyn FnMut(ObjectId) -> u32) {
    match object {
        Object::Null => out.extend(b"null"),
        Object::Boolean(value) => out.extend(value.to_string().bytes()),
        Object::Integer(value) => write_number(out, *value as f64, 0),
        Object::Real(value) if (1e-12..1e6).contains(&value.abs()) => {
            out.extend((*value as f32).to_string().bytes())
        }
        Object::Real(value) => write_number(out, *value, 0),
        Object::Name(name) => write_name(out, name),
        Object::String(bytes, _) => out.extend(format!("<{}>", hex::encode(bytes)).bytes()),
        Object::Reference(id) => out.extend(format!("{} 0 R", renumber(*id)).bytes()),
        Object::Array(items) => {
            out.push(b'[');
            for item in items {
                write_object(out, item, renumber);
                out.push(b' ');
            }
            out.push(b']');
        }
        Object::Dictionary(dictionary) => write_dictionary(out, dictionary, renumber),
        Object::Stream(stream) => {
            write_dictionary(out, &stream.dict, renumber);
            out.extend(b"\nstream\n");
            out.extend(&stream.content);
            out.extend(b"\nendstream");
        }
    }
}

fn write_dictionary(
    out: &mut Vec<u8>,
    dictionary: &Dictionary,
    renumber: &mut dyn FnMut(ObjectId) -> u32,
) {
    out.extend(b"<<");
    for (key, value) in dictionary {
        write_name(out, key);
        out.push(b' ');
        write_object(out, value, renumber);
    }
    out.extend(b">>");
}

pub fn write_name(out: &mut Vec<u8>, name: &[u8]) {
    out.push(b'/');
    for &byte in name {
        match byte.is_ascii_alphanumeric() || byte == b'-' {
            true => out.push(byte),
            false => out.extend(format!("#{byte:02X}").bytes()),
        }
    }
}

/// Writes at most eight decimals. A plot has millions of numbers, for which `format!` is too slow.
pub fn write_number(out: &mut Vec<u8>, value: f64, mut decimals: u32) {
    let scaled = (value.clamp(-LARGEST, LARGEST) * f64::from(10_u32.pow(decimals))).round() as i64;
    let mut rest = scaled.unsigned_abs();
    while decimals > 0 && rest.is_multiple_of(10) {
        (rest, decimals) = (rest / 10, decimals - 1);
    }
    if scaled < 0 {
        out.push(b'-');
    }
    let start = out.len();
    for place in 1.. {
        out.push(b'0' + (rest % 10) as u8);
        rest /= 10;
        if place == decimals {
            out.push(b'.');
        }
        if rest == 0 && place > decimals {
            break;
        }
    }
    out[start..].reverse();
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_short_and_within_the_range_of_an_integer() {
        let cases = [(0.0, "0"), (-0.0004, "0"), (0.05, "0.05"), (-12.3456, "-12.346")];
        let extremes = [(100.0, "100"), (1e12, "2000000000"), (f64::NAN, "0")];
        for (value, text) in cases.into_iter().chain(extremes) {
            let mut written = Vec::new();
            write_number(&mut written, value, 3);
            assert_eq!(written, text.as_bytes(), "{value}");
        }
    }
}
