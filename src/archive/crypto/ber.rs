//! BER to DER lengths. Signers built on NSS or Bouncy Castle leave lengths open and cut strings
//! into pieces, neither of which the `der` crate reads.

use der::{Encode, Length};

const CONSTRUCTED: u8 = 0x20;
const OCTET_STRING: u8 = 0x04;
const OPEN_LENGTH: u8 = 0x80;
const MAX_DEPTH: usize = 48;

/// The first value in `input` with definite lengths, and what follows it.
pub fn definite(mut input: &[u8]) -> Option<(Vec<u8>, &[u8])> {
    let (tag, content) = read(&mut input, 0)?;
    Some((encode(tag, &content)?, input))
}

fn read(input: &mut &[u8], depth: usize) -> Option<(u8, Vec<u8>)> {
    let (&tag, &first) = (input.split_off_first()?, input.split_off_first()?);
    if depth > MAX_DEPTH {
        return None;
    }
    let mut parts = Vec::new();
    if first == OPEN_LENGTH && tag & CONSTRUCTED != 0 {
        while !input.starts_with(&[0, 0]) {
            parts.push(read(input, depth + 1)?);
        }
        *input = &input[2..];
    } else {
        let length = length(first, input)?;
        let mut content = input.split_off(..length)?;
        if tag & CONSTRUCTED == 0 {
            return Some((tag, content.to_vec()));
        }
        while !content.is_empty() {
            parts.push(read(&mut content, depth + 1)?);
        }
    }
    if tag == OCTET_STRING | CONSTRUCTED {
        return Some((OCTET_STRING, parts.into_iter().flat_map(|(_, piece)| piece).collect()));
    }
    let parts: Option<Vec<_>> = parts.iter().map(|(tag, content)| encode(*tag, content)).collect();
    Some((tag, parts?.concat()))
}

fn length(first: u8, input: &mut &[u8]) -> Option<usize> {
    match first {
        ..=0x7f => Some(first.into()),
        0x81..=0x84 => {
            let digits = input.split_off(..usize::from(first - OPEN_LENGTH))?;
            Some(digits.iter().fold(0, |length, &digit| length << 8 | usize::from(digit)))
        }
        _ => None,
    }
}

fn encode(tag: u8, content: &[u8]) -> Option<Vec<u8>> {
    let length = Length::try_from(content.len()).ok()?.to_der().ok()?;
    Some([&[tag], length.as_slice(), content].concat())
}

#[cfg(test)]
mod tests {
    use super::definite;

    #[test]
    fn closes_open_lengths_and_joins_strings() {
        let ber = hex::decode("3080020107248004010104020203000000000000").unwrap();
        let (der, rest) = definite(&ber).unwrap();
        assert_eq!(hex::encode(der), "30080201070403010203");
        assert_eq!(rest, [0, 0]);
    }

    #[test]
    fn refuses_endless_nesting_and_overlong_lengths() {
        assert_eq!(definite(&[0x30, 0x80].repeat(100_000)), None);
        assert_eq!(definite(&[0x04, 0x84, 0xff, 0xff, 0xff, 0xff, 0]), None);
    }
}
