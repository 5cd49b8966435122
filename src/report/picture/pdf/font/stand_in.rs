//! The fonts that stand in for those that a file does not embed.

use std::sync::LazyLock;

use hayro_interpret::font::StandardFont;
use kurbo::{Affine, BezPath, Rect, Shape};
use ttf_parser::OutlineBuilder;

use crate::words::fonts;

macro_rules! family {
    ($name:literal) => {
        [
            include_bytes!(concat!(
                env!("CARGO_MANIFEST_DIR"),
                "/fonts/stand-ins/",
                $name,
                "-Regular.ttf"
            )),
            include_bytes!(concat!(
                env!("CARGO_MANIFEST_DIR"),
                "/fonts/stand-ins/",
                $name,
                "-Bold.ttf"
            )),
            include_bytes!(concat!(
                env!("CARGO_MANIFEST_DIR"),
                "/fonts/stand-ins/",
                $name,
                "-Italic.ttf"
            )),
            include_bytes!(concat!(
                env!("CARGO_MANIFEST_DIR"),
                "/fonts/stand-ins/",
                $name,
                "-BoldItalic.ttf"
            )),
        ]
    };
}

static FAMILIES: [[&[u8]; 4]; 3] = [family!("Arimo"), family!("Tinos"), family!("Cousine")];
const STAND_INS: usize = 12;

/// The stand-ins, and then the dossier's own fonts for what those lack.
static FACES: LazyLock<Vec<ttf_parser::Face<'static>>> = LazyLock::new(|| {
    let files = FAMILIES.as_flattened().iter().chain(&fonts::FILES);
    files.map(|file| ttf_parser::Face::parse(file, 0).expect("a bundled font")).collect()
});

#[derive(Clone, Copy, Hash)]
pub struct Face(usize);

impl Face {
    /// None for a font of signs, which hayro has.
    pub fn like(font: StandardFont) -> Option<Self> {
        let is_of_signs = matches!(font, StandardFont::Symbol | StandardFont::ZapfDingBats);
        (!is_of_signs).then(|| Self::named(font.postscript_name()))
    }

    /// Takes a font's name, or its short form in a field.
    pub fn named(name: &str) -> Self {
        let has = |parts: &[&str]| usize::from(parts.iter().any(|part| name.contains(part)));
        let family =
            if has(&["Cour", "CoBo"]) == 1 { 2 } else { has(&["Times", "TiRo", "TiBo", "TiIt"]) };
        Self(4 * family + has(&["Bo"]) + 2 * has(&["Italic", "Oblique", "TiIt"]))
    }

    /// With its advance, in thousandths of the font's size.
    pub fn outline(self, text: &str) -> Option<(BezPath, f64)> {
        let (mut whole, mut advance) = (BezPath::new(), 0.0);
        for character in text.chars() {
            let (font, glyph, scale) = self.find(character)?;
            let mut pen = Pen(BezPath::new());
            font.outline_glyph(glyph, &mut pen);
            whole.extend(Affine::translate((advance, 0.0)) * Affine::scale(scale) * pen.0);
            advance += f64::from(font.glyph_hor_advance(glyph)?) * scale;
        }
        Some((whole, advance))
    }

    /// In thousandths of the font's size. A missing letter is as wide as a question mark.
    pub fn width(self, text: &str) -> f64 {
        let found =
            text.chars().filter_map(|character| self.find(character).or_else(|| self.find('?')));
        found
            .map(|(font, glyph, scale)| {
                f64::from(font.glyph_hor_advance(glyph).unwrap_or(0)) * scale
            })
            .sum()
    }

    fn find(
        self,
        character: char,
    ) -> Option<(&'static ttf_parser::Face<'static>, ttf_parser::GlyphId, f64)> {
        let character = match character {
            '\u{ad}' => '-',
            // Private use means something else in each font.
            '\u{e000}'..='\u{f8ff}' => return None,
            _ if is_blank(character.encode_utf8(&mut [0; 4])) => ' ',
            _ => character,
        };
        [&FACES[self.0]].into_iter().chain(&FACES[STAND_INS..]).find_map(|font| {
            let glyph = font.glyph_index(character).filter(|glyph| glyph.0 != 0)?;
            Some((font, glyph, 1000.0 / f64::from(font.units_per_em())))
        })
    }
}

pub fn is_blank(text: &str) -> bool {
    text.chars().all(|c| {
        c.is_whitespace() || c.is_control() || matches!(c, '\u{200b}'..='\u{200f}' | '\u{feff}')
    })
}

/// An empty box.
pub fn missing_letter(advance: f64) -> BezPath {
    let outer = Rect::new(60.0, 0.0, advance.max(300.0) - 60.0, 700.0);
    let mut path = outer.to_path(1.0);
    path.extend(outer.inset(-50.0).to_path(1.0).reverse_subpaths());
    path
}

struct Pen(BezPath);

impl OutlineBuilder for Pen {
    fn move_to(&mut self, x: f32, y: f32) {
        self.0.move_to((x, y));
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.0.line_to((x, y));
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.0.quad_to((x1, y1), (x, y));
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.0.curve_to((x1, y1), (x2, y2), (x, y));
    }

    fn close(&mut self) {
        self.0.close_path();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_stand_in_has_every_letter_of_every_language() {
        let alphabets = "ąćęłńóśźż áéíóöőúüű áčďéěíňóřšťúůýž äöüß „”–°±²³×µØ≤≥€";
        for character in [alphabets, &alphabets.to_uppercase()].concat().chars() {
            assert!(
                FACES[..STAND_INS].iter().all(|it| it.glyph_index(character).is_some()),
                "{character}"
            );
        }
    }

    #[test]
    fn a_stand_in_has_the_widths_of_the_font_that_it_stands_for() {
        // Adobe's metrics of the letter W.
        for (name, width) in
            [("Helv", 944.0), ("Times-Bold", 1000.0), ("TiIt", 833.0), ("Cour", 600.0)]
        {
            assert_eq!(Face::named(name).width("W").round(), width, "{name}");
        }
    }
}
