//! Breaking an equation into lines, which Typst does not do.

use super::math::{Clings, Math};

/// The width of the column of formulas in `templates/parts/calculation.typ`, in em.
pub const COLUMN: f64 = 33.5;

/// How far a line that carries on a part is set in.
const INDENT: f64 = 1.4;

/// Parts joined by equals signs: on one line if they fit, else with those signs under each other.
pub fn equation(parts: Vec<Math>, width: f64) -> String {
    let equals = Math::relation("=");
    let mut parts = parts.into_iter();
    let Some(head) = parts.next() else { return "$ $".into() };
    let parts: Vec<Math> = parts.collect();
    let room = width - head.width;
    // The result goes beside its numbers, rather than alone under them.
    let whole: f64 = parts.iter().map(|part| equals.width + part.width).sum();
    let starts_line = |index: usize| whole > room && parts.len() == 3 && index == 1;

    let mut lines = Lines { code: format!("{} &", head.code), used: 0.0, room };
    for (index, part) in parts.iter().enumerate() {
        if index > 0 && (starts_line(index) || lines.used + equals.width + part.width > room) {
            lines.start("", 0.0);
        }
        let mut pieces = vec![&equals];
        split(part, room - equals.width - INDENT, &mut pieces);
        lines.fill(&pieces);
    }
    format!("$ {} $", lines.code)
}

/// Takes a part to pieces, as far as is needed for each to fit.
fn split<'m>(part: &'m Math, room: f64, pieces: &mut Vec<&'m Math>) {
    if part.width <= room || part.pieces.is_empty() {
        return pieces.push(part);
    }
    part.pieces.iter().for_each(|piece| split(piece, room, pieces));
}

struct Lines {
    code: String,
    used: f64,
    room: f64,
}

impl Lines {
    fn start(&mut self, lead: &str, width: f64) {
        self.code += &format!(" \\ &{lead}");
        self.used = width;
    }

    fn fill(&mut self, pieces: &[&Math]) {
        let clinging = |left: &&Math, right: &&Math| {
            left.clings == Clings::Next || right.clings == Clings::Previous
        };
        for (index, run) in pieces.chunk_by(clinging).enumerate() {
            let width: f64 = run.iter().map(|piece| piece.width).sum();
            if index > 0 && self.used + width > self.room {
                // The empty string keeps a leading sign spaced as an operator.
                self.start("quad \"\"", INDENT);
            }
            run.iter().for_each(|piece| self.code += &piece.code);
            self.used += width;
        }
    }
}
