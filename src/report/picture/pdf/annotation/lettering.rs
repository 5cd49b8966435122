//! The text of a field or a text box. What does not fit is set smaller, and never cut off.

use kurbo::{Affine, Rect};
use unicode_normalization::UnicodeNormalization;

use crate::report::picture::pdf::Result;
use crate::report::picture::pdf::content::Content;
use crate::report::picture::pdf::font::stand_in::Face;
use crate::report::picture::pdf::resources::light;

/// For a field that leaves its size to the reader.
const USUAL_SIZE: f64 = 12.0;
const SMALLEST_SIZE: f64 = 1.0;
const LEADING: f64 = 1.1;

pub struct Lettering {
    pub face: Face,
    pub size: f64,
    pub colour: [f64; 3],
    /// From 0 at the left to 1 at the right.
    pub alignment: f64,
}

impl Lettering {
    /// Takes the instructions that a form gives for its text, such as `/Helv 10 Tf 0 g`.
    pub fn new(instructions: &str, quadding: i32) -> Self {
        let alignment = f64::from(quadding.clamp(0, 2)) / 2.0;
        let mut lettering =
            Self { face: Face::named(""), size: USUAL_SIZE, colour: [0.0; 3], alignment };
        let mut numbers = Vec::new();
        for word in instructions.replace('/', " /").split_whitespace() {
            match (word, word.parse::<f64>()) {
                (_, Ok(number)) if number.is_finite() => {
                    numbers.push(number);
                    continue;
                }
                ("Tf", _) => {
                    lettering.size = numbers.pop().filter(|it| *it > 0.0).unwrap_or(USUAL_SIZE)
                }
                ("g" | "rg" | "k", _) => lettering.colour = light(&numbers).unwrap_or_default(),
                _ if word.starts_with('/') => lettering.face = Face::named(word),
                _ => {}
            }
            numbers.clear();
        }
        lettering
    }

    /// Lines start at the top of the room, and a single one stands in its middle.
    pub fn set(
        &self,
        content: &mut Content,
        text: &str,
        room: Rect,
        has_lines: bool,
    ) -> Result<()> {
        let text: String = text.trim_end().nfc().collect();
        let mut size = self.size.min(room.height()).max(SMALLEST_SIZE);
        let lines = loop {
            let lines = if has_lines {
                self.broken(&text, room.width() / size)
            } else {
                vec![text.replace('\n', " ")]
            };
            let fits = (lines.len() as f64 - 1.0) * LEADING * size + size <= room.height()
                && lines.iter().all(|line| self.width(line) * size <= room.width());
            if fits || size <= SMALLEST_SIZE {
                break lines;
            }
            size *= 0.95;
        };
        let top = if has_lines { room.y1 - 0.85 * size } else { room.center().y - 0.35 * size };
        content.out.write(&self.colour, b"rg");
        for (at, line) in lines.iter().enumerate().filter(|(_, line)| !line.is_empty()) {
            let left = room.x0 + self.alignment * (room.width() - self.width(line) * size);
            content.out.write(&[], b"BT");
            content.out.write(&[left, top - at as f64 * LEADING * size], b"Td");
            content.set_line(line, self.face, size)?;
            content.out.write(&[], b"ET");
        }
        Ok(())
    }

    /// In multiples of the size.
    fn width(&self, text: &str) -> f64 {
        self.face.width(text) / 1000.0
    }

    fn broken(&self, text: &str, width: f64) -> Vec<String> {
        let mut lines = Vec::new();
        for paragraph in text.lines() {
            let mut line = String::new();
            for word in paragraph.split_inclusive(' ') {
                if !line.is_empty() && self.width(&line) + self.width(word.trim_end()) > width {
                    lines.push(std::mem::take(&mut line));
                }
                line.push_str(word);
            }
            lines.push(line);
        }
        lines.iter().map(|line| line.trim_end().to_owned()).collect()
    }
}

/// Turns the coordinates anticlockwise about a rectangle's middle, and gives the rectangle in them.
pub fn turned(content: &mut Content, rect: Rect, degrees: i32) -> Rect {
    let quarters = degrees.rem_euclid(360) / 90;
    let turn = Affine::rotate_about(f64::from(quarters * 90).to_radians(), rect.center());
    content.out.write(&turn.as_coeffs(), b"cm");
    turn.inverse().transform_rect_bbox(rect)
}
