//! A part of a formula once it is set. Lengths are in em of the formula, and `y` runs up from the baseline.

use typst::layout::{Abs, Frame, FrameItem, Point, Size};
use typst::syntax::Span;
use typst::visualize::{Color, FixedStroke, Geometry};

use super::glyphs::{Corner, Glyph};
use crate::report::typst::faces::Face;
use crate::report::typst::native::glyph_run::glyph_run;

#[derive(Clone, Copy)]
enum Ink {
    Glyph { letter: char, face: Face, id: u16, advance: f64, size: f64 },
    Rule { length: f64, thickness: f64 },
}

#[derive(Clone, Copy)]
struct Mark {
    x: f64,
    y: f64,
    ink: Ink,
}

#[derive(Default)]
pub struct Piece {
    pub width: f64,
    pub ascent: f64,
    pub descent: f64,
    /// If it is one glyph and no more, that glyph and its size.
    pub glyph: Option<(Glyph, f64)>,
    /// Whether scripts go by its own height, not by that of letters.
    pub is_tall: bool,
    /// In the order of reading.
    marks: Vec<Mark>,
}

impl Piece {
    /// With nothing in it yet, not even the baseline.
    pub fn void() -> Self {
        Self { ascent: f64::MIN, descent: f64::MIN, ..Self::default() }
    }

    pub fn rule(length: f64, thickness: f64) -> Self {
        let marks = vec![Mark { x: 0.0, y: 0.0, ink: Ink::Rule { length, thickness } }];
        Self { width: length, marks, ..Self::default() }
    }

    pub fn height(&self) -> f64 {
        self.ascent + self.descent
    }

    /// How far a script may move in at one of its corners, at a height.
    pub fn kern(&self, corner: Corner, height: f64) -> f64 {
        self.glyph.map_or(0.0, |(glyph, size)| glyph.kern(corner, height / size) * size)
    }

    /// Adds a glyph at its end.
    pub fn write(&mut self, letter: char, glyph: Glyph, size: f64) {
        let ink =
            Ink::Glyph { letter, face: glyph.face, id: glyph.id, advance: glyph.advance, size };
        self.marks.push(Mark { x: self.width, y: 0.0, ink });
        self.width += glyph.advance * size;
        self.ascent = self.ascent.max(glyph.ascent * size);
        self.descent = self.descent.max(glyph.descent * size);
    }

    pub fn put(&mut self, other: Self, x: f64, y: f64) {
        self.width = self.width.max(x + other.width);
        self.ascent = self.ascent.max(other.ascent + y);
        self.descent = self.descent.max(other.descent - y);
        self.is_tall |= other.is_tall;
        let moved = |mark: Mark| Mark { x: mark.x + x, y: mark.y + y, ..mark };
        self.marks.extend(other.marks.into_iter().map(moved));
    }

    pub fn append(&mut self, other: Self) {
        self.put(other, self.width, 0.0);
    }

    /// Neighbours on one baseline become one run, which the PDF writes at once.
    pub fn frame(&self, em: Abs) -> Frame {
        let line = |mark: &Mark| match mark.ink {
            Ink::Glyph { face, size, .. } => Some((face, size, mark.y)),
            Ink::Rule { .. } => None,
        };
        let runs = self.marks.chunk_by(|a, b| line(a).is_some() && line(a) == line(b) && a.x < b.x);
        let items = runs.map(|run| {
            let item = match run[0].ink {
                Ink::Glyph { face, size, .. } => {
                    let glyphs = run.iter().enumerate().map(|(index, mark)| {
                        let Ink::Glyph { letter, id, advance, .. } = mark.ink else {
                            unreachable!("a run holds no rule")
                        };
                        (
                            letter,
                            id,
                            run.get(index + 1).map_or(advance, |next| (next.x - mark.x) / size),
                        )
                    });
                    glyph_run(face, em * size, Color::BLACK, glyphs)
                }
                Ink::Rule { length, thickness } => {
                    let pen = FixedStroke::from_pair(Color::BLACK, em * thickness);
                    let rule = Geometry::Line(Point::with_x(em * length)).stroked(pen);
                    FrameItem::Shape(rule, Span::detached())
                }
            };
            (Point::new(em * run[0].x, em * (self.ascent - run[0].y)), item)
        });
        let mut frame = Frame::soft(Size::new(em * self.width, em * self.height()));
        frame.set_baseline(em * self.ascent);
        // Collected first, so that the frame takes no more room than it needs.
        frame.push_multiple(items.collect::<Vec<_>>());
        frame
    }
}
