//! The fonts of an outside file, and the one that takes their place.

mod cff;
mod probe;
pub mod stand_in;
pub mod subset;

use std::cell::OnceCell;
use std::collections::HashMap;
use std::rc::Rc;

use hayro_interpret::CacheKey;
use hayro_interpret::font::StandardFont;
use hayro_interpret::hayro_syntax::object::{Dict, FromBytes, Name, Stream};
use hayro_interpret::hayro_syntax::page::Resources;
use hayro_interpret::hayro_syntax::xref::XRef;
use lopdf::ObjectId;

use self::probe::Probe;
use self::subset::Subset;
use super::objects::name;
use crate::diagnostic::shortened;
use crate::report::figure::Objects;

/// The two fonts of signs that every reader has.
const SIGNS: &[u8] = b"<</Font<</Symbol<</Subtype/Type1/BaseFont/Symbol>>\
    /Dingbats<</Subtype/Type1/BaseFont/ZapfDingbats>>>>>>";

/// A font of the outside file.
pub struct Font<'a> {
    pub key: u128,
    /// Its name among these resources.
    pub name: Vec<u8>,
    pub resources: Resources<'a>,
    pub dictionary: Dict<'a>,
    /// What messages call it.
    pub title: String,
    /// The kind of font that stands in, if the file does not hold this one.
    pub stand_in: Option<StandardFont>,
    pub is_vertical: bool,
    pub has_single_bytes: bool,
    pub drawn: OnceCell<DrawnFont>,
}

pub struct Fonts<'a> {
    pub probe: Probe<'a>,
    pub subset: Subset,
    known: HashMap<u128, Rc<Font<'a>>>,
}

/// A letter of the new font, or none where there is only its room.
pub struct Shown {
    pub code: Option<Vec<u8>>,
    pub advance: f64,
}

impl<'a> Fonts<'a> {
    pub fn new(xref: &'a XRef, objects: &mut Objects) -> Self {
        Self { probe: Probe::new(xref), subset: Subset::new(objects), known: HashMap::new() }
    }

    pub fn finish(self, source: u128, objects: &mut Objects) {
        self.subset.write(source, objects);
    }

    pub fn get(&mut self, key: &Name, resources: &Resources<'a>) -> Rc<Font<'a>> {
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

/// The copy of a font whose letters are drawings.
pub struct DrawnFont {
    pub id: ObjectId,
    /// For each code, its advance and whether it has a drawing.
    pub letters: Vec<(f64, bool)>,
}

impl DrawnFont {
    pub fn letters(&self, codes: &[u8]) -> Vec<Shown> {
        let shown = |&code: &u8| {
            let (advance, is_drawn) = self.letters[usize::from(code)];
            Shown { code: is_drawn.then(|| vec![code]), advance }
        };
        codes.iter().map(shown).collect()
    }
}
