//! What a signed field shows: the name and the time, without words, so in any language.

use lopdf::{Object, ObjectId, Stream, dictionary};
use subsetter::GlyphRemapper;
use ttf_parser::{Face, GlyphId};
use unicode_normalization::UnicodeNormalization;

use super::fields::form;
use super::pdf::Update;
use super::sha256_hex;
use crate::report::fonts::REGULAR;

/// In points, where the field has room for them.
const NAME_SIZE: f64 = 13.0;
const TIME_SIZE: f64 = 9.0;
const MARGIN: f64 = 8.0;
const LEADING: f64 = 1.25;
/// The blue of a pen, which sets a signature apart from the print around it.
const INK: &str = "0.05 0.16 0.45 rg";
/// PDF measures glyphs in thousandths of the font size.
const EM: f64 = 1000.0;

/// Adds the picture of a signature, with the part of the font that it needs.
pub fn add(update: &mut Update, [width, height]: [f64; 2], name: &str, time: &str) -> ObjectId {
    let mut font = Subset::new();
    let lines = [(font.encode(name), NAME_SIZE), (font.encode(time), TIME_SIZE)];
    let full_height = (NAME_SIZE + TIME_SIZE) * LEADING;
    let scale = (height / full_height).min(1.0);

    let mut content = format!("{INK}\n");
    let mut top = (height + full_height * scale) / 2.0;
    for (Line { glyphs, ems }, size) in lines {
        let baseline = top - size * scale;
        top -= size * scale * LEADING;
        let size = (size * scale).min((width - 2.0 * MARGIN).max(1.0) / ems.max(1.0));
        content += &format!("BT /F {size:.2} Tf {MARGIN} {baseline:.2} Td <{glyphs}> Tj ET\n");
    }
    let resources = dictionary! { "Font" => dictionary! { "F" => font.embed(update) } };
    update.add(form([width, height], resources, &content))
}

struct Line {
    /// In hexadecimal.
    glyphs: String,
    ems: f64,
}

struct Subset {
    face: Face<'static>,
    numbers: GlyphRemapper,
    /// The character of each glyph, from number 1 on.
    characters: Vec<char>,
}

impl Subset {
    fn new() -> Self {
        let face = Face::parse(REGULAR, 0).expect("the built-in font is sound");
        Self { face, numbers: GlyphRemapper::new(), characters: Vec::new() }
    }

    fn encode(&mut self, text: &str) -> Line {
        let mut line = Line { glyphs: String::new(), ems: 0.0 };
        // PDF/A forbids text that reads back as a zero or as a byte-order mark.
        for character in
            text.nfc().filter(|it| !it.is_control() && !"\u{feff}\u{fffe}".contains(*it))
        {
            // PDF/A forbids the glyph that stands for a missing one.
            let drawn = |it: char| Some((it, self.face.glyph_index(it).filter(|id| id.0 != 0)?));
            let Some((character, glyph)) = drawn(character).or(drawn('?')) else { continue };
            let number = self.numbers.remap(glyph.0);
            if usize::from(number) > self.characters.len() {
                self.characters.push(character);
            }
            line.glyphs += &format!("{number:04X}");
            line.ems += self.advance(glyph) / EM;
        }
        line
    }

    fn scaled(&self, units: impl Into<f64>) -> f64 {
        units.into() * EM / f64::from(self.face.units_per_em())
    }

    fn advance(&self, glyph: GlyphId) -> f64 {
        self.scaled(self.face.glyph_hor_advance(glyph).unwrap_or_default())
    }

    fn embed(self, update: &mut Update) -> ObjectId {
        let program = subsetter::subset(REGULAR, 0, &self.numbers);
        let program = program.expect("the built-in font is sound");
        // Different subsets must differ in the six capitals before their name.
        let digest = sha256_hex(&program);
        let tag: String = digest.bytes().take(6).map(|it| char::from(b'A' + it % 26)).collect();
        let name = format!("{tag}+SourceSans3-Regular");

        let mut file = Stream::new(dictionary! { "Length1" => program.len() as i64 }, program);
        // Left as it is, the stream is merely longer.
        file.compress().ok();
        let bounds = self.face.global_bounding_box();
        let bounds = [bounds.x_min, bounds.y_min, bounds.x_max, bounds.y_max];
        let descriptor = dictionary! {
            "Type" => "FontDescriptor",
            "FontName" => name.as_str(),
            "Flags" => 4,
            "FontBBox" => bounds.map(|edge| Object::Real(self.scaled(edge))).to_vec(),
            "ItalicAngle" => 0,
            "Ascent" => self.scaled(self.face.ascender()),
            "Descent" => self.scaled(self.face.descender()),
            "CapHeight" => self.scaled(self.face.capital_height().unwrap_or_default()),
            "StemV" => 80,
            "FontFile2" => update.add(file),
        };
        let widths = self.numbers.remapped_gids().map(|id| Object::Real(self.advance(GlyphId(id))));
        let glyphs = dictionary! {
            "Type" => "Font",
            "Subtype" => "CIDFontType2",
            "BaseFont" => name.as_str(),
            "CIDSystemInfo" => dictionary! {
                "Registry" => Object::string_literal("Adobe"),
                "Ordering" => Object::string_literal("Identity"),
                "Supplement" => 0,
            },
            "FontDescriptor" => update.add(descriptor),
            "CIDToGIDMap" => "Identity",
            "W" => vec![0.into(), widths.collect::<Vec<_>>().into()],
        };
        let font = dictionary! {
            "Type" => "Font",
            "Subtype" => "Type0",
            "BaseFont" => name,
            "Encoding" => "Identity-H",
            "DescendantFonts" => vec![update.add(glyphs).into()],
            "ToUnicode" => update.add(Stream::new(dictionary! {}, self.unicode_map().into())),
        };
        update.add(font)
    }

    /// PDF/A-3u demands that every glyph can be read back as text.
    fn unicode_map(&self) -> String {
        let mut map = String::from(
            "/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n\
             /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n\
             /CMapName /Adobe-Identity-UCS def\n/CMapType 2 def\n\
             1 begincodespacerange\n<0000> <FFFF>\nendcodespacerange\n",
        );
        for (number, character) in (1..).zip(&self.characters) {
            let units = character.encode_utf16(&mut [0; 2]).to_vec();
            let code: String = units.iter().map(|unit| format!("{unit:04X}")).collect();
            map += &format!("1 beginbfchar\n<{number:04X}> <{code}>\nendbfchar\n");
        }
        map + "endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend"
    }
}
