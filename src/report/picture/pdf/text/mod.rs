//! Text. Whatever its font was, it is set again in one that is made from the outlines in use.

mod drawn;
mod letter;

use hayro_interpret::hayro_syntax::object::{Name, Object};

use super::Result;
use super::content::{Content, number};
use super::font::Shown;
use super::font::stand_in::Face;
use super::output::Piece;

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
