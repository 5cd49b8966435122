//! Glyphs on one baseline, as Typst's pages hold them.

use typst::layout::{Abs, Em, FrameItem};
use typst::syntax::Span;
use typst::text::{Glyph, Lang, TextItem};
use typst::visualize::Color;

use crate::report::typst::faces::Face;

/// Each glyph is given as its letter, its number in the font and its advance in em.
pub fn glyph_run(
    face: Face,
    size: Abs,
    colour: Color,
    glyphs: impl ExactSizeIterator<Item = (char, u16, f64)>,
) -> FrameItem {
    let mut run = TextItem {
        font: face.font().clone(),
        size,
        fill: colour.into(),
        stroke: None,
        // Only a tagged PDF would tell it.
        lang: Lang::ENGLISH,
        region: None,
        text: Default::default(),
        glyphs: Vec::with_capacity(glyphs.len()),
    };
    for (letter, id, advance) in glyphs {
        let start = run.text.len() as u16;
        run.text.push(letter);
        run.glyphs.push(Glyph {
            id,
            x_advance: Em::new(advance),
            x_offset: Em::zero(),
            y_advance: Em::zero(),
            y_offset: Em::zero(),
            range: start..run.text.len() as u16,
            span: (Span::detached(), 0),
        });
    }
    FrameItem::Text(run)
}
