//! The one font of a copied file, which holds each letter that is used.

use std::collections::HashMap;
use std::fmt::Write;

use kurbo::{BezPath, Rect, Shape};
use lopdf::{Object, ObjectId, dictionary};

use super::cff;
use crate::report::figure::{Objects, deflated, numbers, rectangle};
use crate::report::picture::findings::Finding;
use crate::report::picture::pdf::Result;

const MOST_LETTERS: usize = 65_000;

/// Lengths are in thousandths of the font's size.
pub struct Letter {
    pub outline: BezPath,
    pub advance: f64,
    /// What a search finds it as.
    pub text: String,
    /// What is to be said wherever it is seen.
    pub finding: Option<Finding>,
}

pub struct Subset {
    /// The first has the code 1.
    letters: Vec<Letter>,
    places: HashMap<u128, usize>,
    /// The font for writing across, and for writing down.
    ids: [ObjectId; 2],
}

impl Subset {
    pub fn new(objects: &mut Objects) -> Self {
        Self {
            letters: Vec::new(),
            places: HashMap::new(),
            ids: [objects.reserve(), objects.reserve()],
        }
    }

    pub fn font(&self, is_vertical: bool) -> ObjectId {
        self.ids[usize::from(is_vertical)]
    }

    /// The letter with its code.
    pub fn add(&mut self, key: u128, make: impl FnOnce() -> Letter) -> Result<(u16, &Letter)> {
        if self.letters.len() >= MOST_LETTERS {
            return Err(Finding::error(
                "uses too many different letters",
                "split it into several files",
            ));
        }
        let place = *self.places.entry(key).or_insert_with(|| {
            let mut letter = make();
            letter.advance = letter.advance.clamp(-cff::FARTHEST, cff::FARTHEST);
            self.letters.push(letter);
            self.letters.len() - 1
        });
        Ok((place as u16 + 1, &self.letters[place]))
    }

    pub fn write(self, source: u128, objects: &mut Objects) {
        let tag: String =
            source.to_be_bytes()[..6].iter().map(|byte| char::from(b'A' + byte % 26)).collect();
        let name = format!("{tag}+Annex");
        let boxes = self.letters.iter().map(|letter| letter.outline.bounding_box());
        let bounds =
            boxes.fold(Rect::new(0.0, -200.0, 1000.0, 800.0), |all, one| all.union(one)).expand();
        let program =
            cff::font(&name, bounds, self.letters.iter().map(|it| (&it.outline, it.advance)));
        let program = objects.add(deflated(dictionary! {"Subtype" => "CIDFontType0C"}, &program));
        let descriptor = objects.add(dictionary! {
            "Type" => "FontDescriptor", "FontName" => &*name, "Flags" => 4, "FontBBox" => rectangle(bounds),
            "ItalicAngle" => 0, "Ascent" => 800, "Descent" => -200, "CapHeight" => 700, "StemV" => 80,
            "FontFile3" => program,
        });
        let system = dictionary! {
            "Registry" => Object::string_literal("Adobe"), "Ordering" => Object::string_literal("Identity"),
            "Supplement" => 0,
        };
        let letters = objects.add(dictionary! {
            "Type" => "Font", "Subtype" => "CIDFontType0", "BaseFont" => &*name, "CIDSystemInfo" => system,
            "FontDescriptor" => descriptor, "DW" => 0, "DW2" => numbers([0.0, -1000.0]),
            "W" => vec![1.into(), numbers(self.letters.iter().map(|letter| letter.advance))],
        });
        let texts = (1..).zip(self.letters.iter().map(|letter| letter.text.as_str()));
        let texts = to_unicode(texts.collect(), 4, objects);
        for (id, encoding) in self.ids.into_iter().zip(["Identity-H", "Identity-V"]) {
            let font = dictionary! {
                "Type" => "Font", "Subtype" => "Type0", "BaseFont" => &*name, "Encoding" => encoding,
                "DescendantFonts" => vec![letters.into()], "ToUnicode" => texts,
            };
            objects.fill(id, font);
        }
    }
}

/// The map from codes of so many hexadecimal digits to their text, which PDF/A wants for each.
pub fn to_unicode(texts: Vec<(u16, &str)>, digits: usize, objects: &mut Objects) -> ObjectId {
    let mut map = format!(
        "/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n\
        /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n\
        /CMapName /Adobe-Identity-UCS def /CMapType 2 def\n\
        1 begincodespacerange <{}> <{}> endcodespacerange\n",
        "0".repeat(digits),
        "F".repeat(digits)
    );
    for block in texts.chunks(100) {
        let _ = writeln!(map, "{} beginbfchar", block.len());
        for (code, text) in block {
            let is_allowed =
                !text.is_empty() && !text.contains(['\0', '\u{feff}', '\u{fffe}', '\u{ffff}']);
            let text = if is_allowed { &text[..text.floor_char_boundary(100)] } else { "\u{fffd}" };
            let units: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
            let _ = writeln!(map, "<{code:0digits$X}> <{}>", hex::encode_upper(units));
        }
        map.push_str("endbfchar\n");
    }
    map.push_str("endcmap CMapName currentdict /CMap defineresource pop end end");
    objects.add(deflated(dictionary! {}, map.as_bytes()))
}
