//! Asks hayro which letters the codes of a font stand for, by having it draw them.

use std::sync::{Arc, Mutex};

use hayro_interpret::font::{FontQuery, Glyph, OutlineGlyph, StandardFont};
use hayro_interpret::hayro_cmap::BfString;
use hayro_interpret::hayro_syntax::content::TypedIter;
use hayro_interpret::hayro_syntax::page::Resources;
use hayro_interpret::hayro_syntax::xref::XRef;
use hayro_interpret::{
    BlendMode, ClipPath, Context, Device, GlyphDrawMode, Image, InterpreterCache,
    InterpreterSettings, Paint, PathDrawMode, SoftMask, interpret,
};
use kurbo::{Affine, BezPath, Rect, Vec2};

use crate::report::figure::syntax::write_name;

pub struct Probe<'a> {
    context: Context<'a>,
    /// What hayro last asked for in the stead of a font that it could not load.
    asked: Arc<Mutex<Option<StandardFont>>>,
}

pub struct Found {
    /// None for a letter that is a drawing.
    pub glyph: Option<OutlineGlyph>,
    pub text: Option<String>,
    /// From the start of the line, in thousandths of the font's size.
    pub place: Vec2,
}

impl<'a> Probe<'a> {
    pub fn new(xref: &'a XRef) -> Self {
        let asked = Arc::new(Mutex::new(None));
        let noted = asked.clone();
        let font_resolver = Arc::new(move |query: &FontQuery| {
            let font = match query {
                FontQuery::Standard(font) => *font,
                FontQuery::Fallback(wanted) => wanted.pick_standard_font(),
            };
            *noted.lock().ok()? = Some(font);
            Some(font.get_font_data())
        });
        let settings = InterpreterSettings { font_resolver, ..InterpreterSettings::default() };
        let cache = InterpreterCache::new();
        Self { context: Context::new(Affine::IDENTITY, Rect::ZERO, &cache, xref, settings), asked }
    }

    /// Only tells when a font is first met.
    pub fn stand_in(&mut self, font: &[u8], resources: &Resources<'a>) -> Option<StandardFont> {
        *self.asked.lock().ok()? = None;
        self.letters(font, resources, b"");
        self.asked.lock().ok()?.take()
    }

    pub fn letters(&mut self, font: &[u8], resources: &Resources<'a>, codes: &[u8]) -> Vec<Found> {
        let mut instructions = b"BT ".to_vec();
        write_name(&mut instructions, font);
        instructions.extend(format!(" 1000 Tf <{}> Tj ET", hex::encode(codes)).bytes());
        let mut letters = Letters(Vec::new());
        interpret(TypedIter::new(&instructions), resources, &mut self.context, &mut letters);
        letters.0
    }
}

struct Letters(Vec<Found>);

impl<'a> Device<'a> for Letters {
    fn draw_glyph(
        &mut self,
        glyph: &Glyph<'a>,
        _: Affine,
        place: Affine,
        _: &Paint<'a>,
        _: &GlyphDrawMode,
    ) {
        let text = glyph.as_unicode().map(|text| match text {
            BfString::Char(character) => character.into(),
            BfString::String(text) => text,
        });
        let glyph = match glyph {
            Glyph::Outline(outline) => Some(outline.clone()),
            Glyph::Type3(_) => None,
        };
        self.0.push(Found { glyph, text, place: place.translation() });
    }

    fn set_soft_mask(&mut self, _: Option<SoftMask<'a>>) {}
    fn set_blend_mode(&mut self, _: BlendMode) {}
    fn draw_path(&mut self, _: &BezPath, _: Affine, _: &Paint<'a>, _: &PathDrawMode) {}
    fn draw_image(&mut self, _: Image<'a, '_>, _: Affine) {}
    fn push_clip_path(&mut self, _: &ClipPath) {}
    fn pop_clip_path(&mut self) {}
    fn push_transparency_group(&mut self, _: f32, _: Option<SoftMask<'a>>, _: BlendMode) {}
    fn pop_transparency_group(&mut self) {}
}
