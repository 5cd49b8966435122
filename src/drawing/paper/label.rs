//! Lettering, measured with the metrics of the font that prints it.

use std::sync::LazyLock;

use ttf_parser::Face;

use super::geometry::{ORIGIN, Rect, Xy, rect, xy};
use super::ink::Ink;
use crate::words::fonts;

/// Font sizes in millimetres.
pub const SMALL: f64 = 2.6;
pub const NORMAL: f64 = 3.0;
pub const LARGE: f64 = 4.2;

/// How far accented capitals rise above the baseline and tails drop below it, in ems.
const ASCENT: f64 = 0.84;
const DESCENT: f64 = 0.22;
/// The size of a subscript, in ems.
pub const SUBSCRIPT: f64 = 0.72;
/// How far it drops, in its own ems.
pub const SUBSCRIPT_DROP: f64 = 0.2;

static FACES: LazyLock<[Option<Face<'static>>; 2]> =
    LazyLock::new(|| [fonts::REGULAR, fonts::SEMIBOLD].map(|file| Face::parse(file, 0).ok()));

/// One line of lettering.
#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    /// Stretches on the baseline and subscripts in turn.
    pub runs: Vec<String>,
    pub size: f64,
    pub bold: bool,
    pub ink: Ink,
    /// Whether it reads from the bottom up.
    pub turned: bool,
    /// The start of its baseline.
    pub start: Xy,
    width: f64,
}

impl Label {
    pub fn new(text: &str, size: f64) -> Self {
        let runs = vec![text.replace(char::is_control, " ")];
        Self { runs, size, bold: false, ink: Ink::Black, turned: false, start: ORIGIN, width: 0.0 }
            .measured()
    }

    /// Our own symbols, with subscripts in braces: `D{x} = 1400`.
    pub fn formula(text: &str, size: f64) -> Self {
        Self { runs: text.split(['{', '}']).map(String::from).collect(), ..Self::new("", size) }
            .measured()
    }

    pub fn bold(self) -> Self {
        Self { bold: true, ..self }.measured()
    }

    pub fn inked(self, ink: Ink) -> Self {
        Self { ink, ..self }
    }

    pub fn turned(self) -> Self {
        Self { turned: true, ..self }
    }

    pub fn text(&self) -> String {
        self.runs.concat()
    }

    pub fn width(&self) -> f64 {
        self.width
    }

    pub fn moved(self, by: Xy) -> Self {
        Self { start: self.start + by, ..self }
    }

    fn measured(self) -> Self {
        let sizes = [self.size, self.size * SUBSCRIPT].into_iter().cycle();
        Self {
            width: self.runs.iter().zip(sizes).map(|(run, size)| size * self.ems(run)).sum(),
            ..self
        }
    }

    fn ems(&self, text: &str) -> f64 {
        let advance = |letter| {
            let face = FACES[usize::from(self.bold)].as_ref()?;
            let units = face.glyph_hor_advance(face.glyph_index(letter)?)?;
            Some(f64::from(units) / f64::from(face.units_per_em()))
        };
        // A letter from a fallback font is taken to be as wide as any; one in no font is printed as its code.
        let foreign = |letter: char| {
            if fonts::printable(&letter.to_string(), &mut Default::default()).starts_with('[') {
                5.0
            } else {
                1.0
            }
        };
        text.chars().map(|letter| advance(letter).unwrap_or_else(|| foreign(letter))).sum()
    }

    pub fn bounds(&self) -> Rect {
        let (length, height) = ([0.0, self.width()], [-DESCENT * self.size, ASCENT * self.size]);
        let upright =
            if self.turned { rect(height.map(|y| -y), length) } else { rect(length, height) };
        upright.moved(self.start)
    }

    /// Moved so that it lies just beside `point` in a direction; centred on it for the zero vector.
    pub fn beside(&self, point: Xy, direction: Xy) -> Self {
        let bounds = self.bounds();
        let half = bounds.size() * 0.5;
        let longer = direction.x.abs().max(direction.y.abs()).max(1e-9);
        let centre = point + xy(direction.x * half.x, direction.y * half.y) * (1.0 / longer);
        self.clone().moved(centre - bounds.centre())
    }

    /// Broken into at most `most` lines of a width. What does not fit ends in an ellipsis.
    pub fn wrapped(&self, width: f64, most: usize) -> Vec<Self> {
        if self.width() <= width {
            return vec![self.clone()];
        }
        let text = self.text();
        let (mut rest, mut lines) = (text.trim(), Vec::new());
        while !rest.is_empty() && lines.len() < most {
            let is_last = lines.len() + 1 == most;
            let mut line = self.first_line(rest, width, is_last).to_string();
            rest = rest[line.len()..].trim_start();
            if is_last && !rest.is_empty() {
                line.push('…');
            }
            lines.push(Self { runs: vec![line], ..self.clone() }.measured());
        }
        lines
    }

    fn first_line<'a>(&self, text: &'a str, width: f64, is_last: bool) -> &'a str {
        if self.ems(text) * self.size <= width {
            return text;
        }
        let mut room = width / self.size - if is_last { self.ems("…") } else { 0.0 };
        let overflows = |&(index, letter): &(usize, char)| {
            room -= self.ems(letter.encode_utf8(&mut [0; 4]));
            room < 0.0 && index > 0
        };
        let end = text.char_indices().find(overflows).map_or(text.len(), |(index, _)| index);
        let space = text[..end].rfind(' ').filter(|_| !is_last && !text[end..].starts_with(' '));
        &text[..space.unwrap_or(end)]
    }
}
