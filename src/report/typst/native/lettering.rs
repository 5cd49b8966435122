//! The labels of a drawing, letter by letter as they were measured.

use serde::{Deserialize, Serialize};
use typst::diag::StrResult;
use typst::foundations::{Content, Str, func};
use typst::layout::{Abs, Angle, Frame, Point, Size, Transform};
use typst::visualize::Color;

use super::glyph_run::glyph_run;
use super::ready::Ready;
use crate::drawing::paper::{SUBSCRIPT, SUBSCRIPT_DROP};
use crate::report::typst::faces::Face;
use crate::words::fonts;

/// Typst counts the bytes of a run in 16 bits.
const LONGEST: usize = 10_000;

/// One label, in millimetres from the upper left corner.
#[derive(Deserialize, Serialize)]
pub struct Line {
    pub start: [f64; 2],
    pub size: f64,
    pub ink: String,
    pub bold: bool,
    pub turned: bool,
    /// Stretches on the baseline and subscripts in turn.
    pub runs: Vec<String>,
}

impl Line {
    /// Whether each letter is one glyph of the text font. Anything else is for Typst to shape.
    pub fn is_plain(&self) -> bool {
        let letters = || self.runs.iter().flat_map(|run| run.chars());
        letters().count() <= LONGEST
            && letters().all(|letter| fonts::stands_alone(letter) && self.glyph(letter).is_some())
    }

    fn face(&self) -> Face {
        if self.bold { Face::Semibold } else { Face::Regular }
    }

    fn glyph(&self, letter: char) -> Option<(char, u16, f64)> {
        let font = self.face().font();
        let id = font.ttf().glyph_index(letter)?.0;
        Some((letter, id, font.x_advance(id)?.get()))
    }

    fn frame(&self) -> Option<Frame> {
        let colour: Color = self.ink.parse().ok()?;
        let (mut frame, mut x) = (Frame::soft(Size::zero()), Abs::zero());
        let levels = [(1.0, 0.0), (SUBSCRIPT, SUBSCRIPT_DROP)].into_iter().cycle();
        for (run, (scale, drop)) in self.runs.iter().zip(levels).filter(|(run, _)| !run.is_empty())
        {
            let glyphs =
                run.chars().map(|letter| self.glyph(letter)).collect::<Option<Vec<_>>>()?;
            let size = Abs::mm(self.size * scale);
            let at = Point::new(x, size * drop);
            x += size * glyphs.iter().map(|(_, _, advance)| advance).sum::<f64>();
            frame.push(at, glyph_run(self.face(), size, colour.clone(), glyphs.into_iter()));
        }
        if self.turned {
            frame.transform(Transform::rotate(Angle::deg(-90.0)));
        }
        Some(frame)
    }
}

/// Plain lines, given as JSON, as a block that takes no room.
#[func]
pub fn lettering(lines: Str) -> StrResult<Content> {
    const UNFIT: &str = "these are not the labels of a drawing";
    let mut frame = Frame::soft(Size::zero());
    for line in serde_json::from_str::<Vec<Line>>(&lines).map_err(|_| UNFIT)? {
        let [x, y] = line.start.map(Abs::mm);
        frame.push_frame(Point::new(x, y), line.frame().ok_or(UNFIT)?);
    }
    Ok(Ready::new(lines, frame).block())
}
