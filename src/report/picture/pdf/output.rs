//! Drawing instructions as they are written, with the resources that they name.

use std::collections::{BTreeMap, BTreeSet};

use lopdf::{Dictionary, Object, ObjectId};

use crate::report::figure::syntax::write_number;

const DECIMALS: u32 = 8;
/// Well below PDF/A's limit for a string.
const LONGEST_RUN: usize = 4000;

/// A part of a line of text.
pub enum Piece {
    Codes(Vec<u8>),
    /// In thousandths of the font's size.
    Gap(f64),
}

#[derive(Default)]
pub struct Output {
    instructions: Vec<u8>,
    used: BTreeMap<&'static str, BTreeSet<ObjectId>>,
    /// The font and its size, if they are known to be in force.
    font: Option<(ObjectId, f64)>,
}

impl Output {
    pub fn write(&mut self, numbers: &[f64], operator: &[u8]) {
        self.numbers(numbers);
        self.instructions.extend_from_slice(operator);
        self.instructions.push(b'\n');
        if operator == b"Q" {
            self.font = None;
        }
    }

    pub fn using(&mut self, kind: &'static str, id: ObjectId, operator: &[u8]) {
        self.used.entry(kind).or_default().insert(id);
        self.instructions.extend(format!("/R{} ", id.0).bytes());
        self.write(&[], operator);
    }

    pub fn dashes(&mut self, lengths: &[f64], phase: f64) {
        self.instructions.push(b'[');
        self.write(lengths, b"]");
        self.write(&[phase], b"d");
    }

    pub fn text(&mut self, font: ObjectId, size: f64, pieces: &[Piece]) {
        if self.font.replace((font, size)) != Some((font, size)) {
            self.using("Font", font, b"");
            self.write(&[size], b"Tf");
        }
        self.instructions.push(b'[');
        for piece in pieces {
            match piece {
                Piece::Gap(gap) => self.numbers(&[-gap]),
                Piece::Codes(codes) => {
                    for run in codes.chunks(LONGEST_RUN) {
                        self.instructions.extend(format!("<{}>", hex::encode(run)).bytes());
                    }
                }
            }
        }
        self.write(&[], b"] TJ");
    }

    /// The instructions and their resources.
    pub fn finish(self) -> (Vec<u8>, Dictionary) {
        let named = |ids: BTreeSet<ObjectId>| -> Dictionary {
            ids.into_iter().map(|id| (format!("R{}", id.0), Object::from(id))).collect()
        };
        let resources = self.used.into_iter().map(|(kind, ids)| (kind, named(ids).into()));
        (self.instructions, resources.collect())
    }

    fn numbers(&mut self, numbers: &[f64]) {
        for &number in numbers {
            write_number(&mut self.instructions, number, DECIMALS);
            self.instructions.push(b' ');
        }
    }
}
