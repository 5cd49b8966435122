//! Text. Whatever its font was, it is set again in one that is made from the outlines in use.

mod cff;
mod drawn;
mod letter;
mod probe;
mod stand_in;
mod subset;

use std::cell::OnceCell;
use std::collections::HashMap;
use std::rc::Rc;

use hayro_interpret::CacheKey;
use hayro_interpret::font::StandardFont;
use hayro_interpret::hayro_syntax::object::{Dict, FromBytes, Name, Object, Stream};
use hayro_interpret::hayro_syntax::page::Resources;
use hayro_interpret::hayro_syntax::xref::XRef;

use self::drawn::DrawnFont;
use self::probe::Probe;
pub use self::stand_in::Face;
use self::subset::Subset;
use super::Result;
use super::content::{Content, number};
use super::objects::name;
use super::output::Piece;
use crate::diagnostic::shortened;
use crate::report::picture::figure::Objects;

/// The two fonts of signs that every reader has.
const SIGNS: &[u8] = b"<</Font<</Symbol<</Subtype/Type1/BaseFont/Symbol>>\
    /Dingbats<</Subtype/Type1/BaseFont/ZapfDingbats>>>>>>";

/// A font of the outside file.
pub struct Font<'a> {
    pub key: u128,
    /// Its name among these resources.
    name: Vec<u8>,
    resources: Resources<'a>,
    dictionary: Dict<'a>,
    /// What messages call it.
    title: String,
    /// The kind of font that stands in, if the file does not hold this one.
    stand_in: Option<StandardFont>,
    is_vertical: bool,
    has_single_bytes: bool,
    drawn: OnceCell<DrawnFont>,
}

pub struct Fonts<'a> {
    probe: Probe<'a>,
    subset: Subset,
    known: HashMap<u128, Rc<Font<'a>>>,
}

/// A letter of the new font, or none where there is only its room.
struct Shown {
    code: Option<Vec<u8>>,
    advance: f64,
}

impl<'a> Fonts<'a> {
    pub fn new(xref: &'a XRef, objects: &mut Objects) -> Self {
        Self { probe: Probe::new(xref), subset: Subset::new(objects), known: HashMap::new() }
    }

    pub fn finish(self, source: u128, objects: &mut Objects) {
        self.subset.write(source, objects);
    }

    fn get(&mut self, key: &Name, resources: &Resources<'a>) -> Rc<Font<'a>> {
        let dictionary = resources.get_font(key).unwrap_or_default();
        let id = dictionary.cache_key();
        if let Some(font) = self.known.get(&id).filter(|_| !dictionary.is_empty()) {
            return font.clone();
        }
        let base = name(&dictionary, "BaseFont");
        let title = base.rsplit('+').next().filter(|it| !it.is_empty()).unwrap_or("with no name");
        let (stand_in, has_single_bytes) =
            (self.probe.stand_in(key, resources), name(&dictionary, "Subtype") != "Type0");
        let is_symbol = title.starts_with("Symbol") && title != "Symbol";
        let font = if is_symbol && stand_in.is_some() && has_single_bytes {
            self.get(&Name::new_unescaped(b"Symbol"), &with_signs(resources))
        } else {
            let map = dictionary.get::<Stream>("Encoding");
            Rc::new(Font {
                key: id,
                name: key.to_vec(),
                resources: resources.clone(),
                title: shortened(title).to_string(),
                stand_in,
                is_vertical: !has_single_bytes && name(&dictionary, "Encoding").ends_with('V')
                    || map.is_some_and(|map| map.dict().get("WMode") == Some(1)),
                has_single_bytes,
                drawn: OnceCell::new(),
                dictionary,
            })
        };
        self.known.insert(id, font.clone());
        font
    }
}

/// The resources with the fonts `Symbol` and `Dingbats`.
pub fn with_signs<'a>(resources: &Resources<'a>) -> Resources<'a> {
    Resources::from_parent(Dict::from_bytes(SIGNS).unwrap_or_default(), resources.clone())
}

impl Content<'_, '_, '_> {
    /// Whether the instruction was understood.
    pub fn copy_text(&mut self, operator: &[u8], operands: &[&Object]) -> Result<bool> {
        match (operator, operands) {
            (b"Tf", [.., Object::Name(key), Object::Number(size)]) => {
                self.state.font = Some(self.copier.fonts.get(key, &self.resources));
                self.state.size = size.as_f64();
            }
            (b"TJ", [.., Object::Array(parts)]) => self.show(&parts.iter().collect::<Vec<_>>())?,
            (b"Tj" | b"'" | b"\"", [before @ .., text @ Object::String(_)]) => {
                if let (b"\"", [Object::Number(words), Object::Number(letters)]) =
                    (operator, before)
                {
                    (self.state.word_spacing, self.state.letter_spacing) =
                        (words.as_f64(), letters.as_f64());
                    self.out.write(&[letters.as_f64()], b"Tc");
                }
                if operator != b"Tj" {
                    self.out.write(&[], b"T*");
                }
                self.show(&[(*text).clone()])?
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// Sets a line of our own at the present place.
    pub fn set_line(&mut self, line: &str, face: Face, size: f64) -> Result<()> {
        let mut codes = Vec::new();
        for character in line.chars() {
            codes.extend(self.copier.own_letter(character, face)?.to_be_bytes());
        }
        self.out.text(self.copier.fonts.subset.font(false), size, &[Piece::Codes(codes)]);
        Ok(())
    }

    fn show(&mut self, parts: &[Object]) -> Result<()> {
        let font = match &self.state.font {
            Some(font) => font.clone(),
            None => self.copier.fonts.get(&Name::new_unescaped(b"None"), &self.resources),
        };
        let drawn = self.copier.drawn_font(&font)?;
        let (is_hidden, state) = (self.is_hidden(), &self.state);
        let in_thousandths =
            |length: f64| if state.size == 0.0 { 0.0 } else { length * 1000.0 / state.size };
        let mut pieces = Vec::new();
        for part in parts {
            let Object::String(codes) = part else {
                pieces.extend(number(part).map(|shift| Piece::Gap(-shift)));
                continue;
            };
            let letters = match drawn {
                Some(drawn) => drawn.letters(codes),
                None => {
                    self.copier.letters(&font, codes, !is_hidden && !state.is_text_invisible)?
                }
            };
            let has_single_bytes = letters.len() == codes.len();
            for (at, Shown { code, advance }) in letters.into_iter().enumerate() {
                match (code.filter(|_| !is_hidden), pieces.last_mut()) {
                    (Some(code), Some(Piece::Codes(run))) => run.extend(code),
                    (Some(code), _) => pieces.push(Piece::Codes(code)),
                    (None, _) => {
                        pieces.push(Piece::Gap(advance + in_thousandths(state.letter_spacing)))
                    }
                }
                if has_single_bytes && codes[at] == b' ' && state.word_spacing != 0.0 {
                    pieces.push(Piece::Gap(in_thousandths(state.word_spacing)));
                }
            }
        }
        let id = drawn.map_or(self.copier.fonts.subset.font(font.is_vertical), |drawn| drawn.id);
        self.out.text(id, state.size, &pieces);
        Ok(())
    }
}
