//! A DXF file as its records: each is a kind, and pairs of a group code and a value.

use std::fmt::{self, Display};

pub const HANDLE: u16 = 5;
pub const NAME: u16 = 2;
pub const OWNER: u16 = 330;
pub const SUBCLASS: u16 = 100;

#[derive(Clone)]
pub struct Record {
    pub kind: String,
    pub pairs: Vec<(u16, String)>,
}

impl Record {
    pub fn new(kind: &str, pairs: &[(u16, &str)]) -> Self {
        let pairs = pairs.iter().map(|&(code, value)| (code, value.to_owned())).collect();
        Self { kind: kind.to_owned(), pairs }
    }

    pub fn all_in(file: &str) -> Vec<Self> {
        let (mut lines, mut records) = (file.lines(), Vec::<Self>::new());
        while let Some((code, value)) = lines.next().zip(lines.next()) {
            match (code.trim().parse(), records.last_mut()) {
                (Ok(code @ 1..), Some(record)) => record.pairs.push((code, value.to_owned())),
                _ => records.push(Self::new(value, &[])),
            }
        }
        records
    }

    pub fn get(&self, code: u16) -> &str {
        self.pairs.iter().find(|pair| pair.0 == code).map_or("", |pair| &pair.1)
    }

    /// Replaces a pair, or adds it at the end.
    pub fn set(&mut self, code: u16, value: &str) {
        match self.pairs.iter_mut().find(|pair| pair.0 == code) {
            Some(pair) => pair.1 = value.to_owned(),
            None => self.pairs.push((code, value.to_owned())),
        }
    }

    /// Adds a pair after each of another code.
    pub fn follow(&mut self, after: u16, code: u16, value: &str) {
        for index in (0..self.pairs.len()).rev() {
            if self.pairs[index].0 == after {
                self.pairs.insert(index + 1, (code, value.to_owned()));
            }
        }
    }

    pub fn remove(&mut self, codes: &[u16]) {
        self.pairs.retain(|(code, _)| !codes.contains(code));
    }
}

impl Display for Record {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "  0\r\n{}\r\n", self.kind)?;
        self.pairs.iter().try_for_each(|(code, value)| write!(out, "{code:>3}\r\n{value}\r\n"))
    }
}
