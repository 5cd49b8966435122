//! The headers of a JPEG, which tell whether a PDF can hold it unchanged.

use lopdf::{Object, Stream};
use memchr::memmem;

use super::dictionary::image_dictionary;

const START_OF_SCAN: u8 = 0xda;

pub struct Header {
    pub size: (u32, u32),
    pub components: u32,
    pub is_progressive: bool,
    pub has_end: bool,
    /// Eight bits and Huffman codes, which every reader decodes.
    is_ordinary: bool,
}

impl Header {
    pub fn read(jpeg: &[u8]) -> Option<Self> {
        let is_frame =
            |marker| matches!(marker, 0xc0..=0xc3 | 0xc5..=0xc7 | 0xc9..=0xcb | 0xcd..=0xcf);
        let (marker, frame) = segments(jpeg).find(|(marker, _)| is_frame(*marker))?;
        let [bits, h1, h0, w1, w0, components] = *frame.first_chunk()?;
        let scans = segments(jpeg).find(|(marker, _)| *marker == START_OF_SCAN);
        Some(Self {
            size: (u16::from_be_bytes([w1, w0]).into(), u16::from_be_bytes([h1, h0]).into()),
            components: components.into(),
            is_progressive: marker == 0xc2,
            has_end: scans.is_some_and(|(_, rest)| memmem::rfind(rest, b"\xff\xd9").is_some()),
            is_ordinary: bits == 8 && marker <= 0xc2,
        })
    }

    /// Four components are inks, which some programs store inverted and others not.
    pub fn can_be_kept(&self) -> bool {
        self.is_ordinary && self.has_end && matches!(self.components, 1 | 3) && self.size.1 > 0
    }

    pub fn image(&self, jpeg: &[u8], colours: Object) -> Stream {
        let mut image = image_dictionary(self.size, 8, colours);
        image.set("Filter", "DCTDecode");
        Stream::new(image, jpeg.to_vec())
    }
}

/// Dots per inch across and down, or only their ratio.
pub fn density(jpeg: &[u8]) -> Option<(f64, f64)> {
    let jfif = segments(jpeg).find_map(|(_, rest)| rest.strip_prefix(b"JFIF\0"))?;
    let [_, _, unit, x1, x0, y1, y0] = *jfif.first_chunk()?;
    let (across, down) = (u16::from_be_bytes([x1, x0]).into(), u16::from_be_bytes([y1, y0]).into());
    Some(match unit {
        1 => (across, down),
        2 => (across * 2.54, down * 2.54),
        _ => (1.0, down / across),
    })
}

/// Each marker up to the first scan's, with all that follows its length.
fn segments(jpeg: &[u8]) -> impl Iterator<Item = (u8, &[u8])> {
    let mut rest = jpeg.strip_prefix(b"\xff\xd8").unwrap_or_default();
    std::iter::from_fn(move || {
        let at = rest.windows(2).position(|pair| matches!(pair, [0xff, 1..=0xfe]))?;
        let ([_, marker, high, low], after) = rest[at..].split_first_chunk()?;
        let length = usize::from(u16::from_be_bytes([*high, *low])).checked_sub(2)?;
        rest = after.get(length..).filter(|_| *marker != START_OF_SCAN).unwrap_or_default();
        Some((*marker, after))
    })
}
