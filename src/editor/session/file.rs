//! A text file that is being edited, and goes back to disk as it came.

use std::collections::{HashMap, VecDeque};
use std::sync::Arc;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::diagnostic::Diagnostic;
use crate::project::{Asset, encoding};

#[derive(Clone)]
pub struct TextFile {
    /// As it was last read or saved.
    pub stored: Asset,
    stored_text: Arc<str>,
    /// As the project's reader sees it: with plain line ends, accents and spaces.
    pub text: Arc<str>,
    /// Whether another program has changed the same lines since.
    pub is_in_conflict: bool,
}

impl TextFile {
    pub fn new(stored: Asset) -> Result<Self, Diagnostic> {
        let text: Arc<str> = encoding::plain_spaces(&stored.text()?).into();
        Ok(Self { stored, stored_text: text.clone(), text, is_in_conflict: false })
    }

    pub fn is_edited(&self) -> bool {
        self.text != self.stored_text
    }

    /// Takes in what another program has saved. False if that and the edits cannot both be kept.
    pub fn merge(&mut self, newer: Self) -> bool {
        let merged = match self.is_edited() {
            true => diffy::merge(&self.stored_text, &self.text, &newer.text).map(Arc::from),
            false => Ok(newer.text.clone()),
        };
        self.is_in_conflict = merged.is_err();
        merged.map(|text| *self = Self { text, ..newer }).is_ok()
    }

    pub fn encoding(&self) -> &'static Encoding {
        encoding::of(&self.stored.bytes).0
    }

    /// The file with its edits, in UTF-8 only if its own encoding cannot hold them.
    pub fn edited(&self) -> Asset {
        let bytes = self.encoded().unwrap_or_else(|| self.spelled_as_stored().into_bytes().into());
        Asset { path: self.stored.path.clone(), bytes }
    }

    /// None if its code page lacks a letter, or would be taken for another when it is read again.
    pub fn encoded(&self) -> Option<Arc<[u8]>> {
        if !self.is_edited() {
            return Some(self.stored.bytes.clone());
        }
        let (text, (encoding, mark)) = (self.spelled_as_stored(), encoding::of(&self.stored.bytes));
        let mut bytes = self.stored.bytes[..mark].to_vec();
        match encoding {
            it if it == UTF_16LE => bytes.extend(text.encode_utf16().flat_map(u16::to_le_bytes)),
            it if it == UTF_16BE => bytes.extend(text.encode_utf16().flat_map(u16::to_be_bytes)),
            it => bytes.extend(it.encode(&text).0.iter()),
        }
        let is_faithful = encoding == UTF_8
            || encoding::of(&bytes).0.decode_without_bom_handling(&bytes[mark..]).0 == text;
        is_faithful.then(|| bytes.into())
    }

    /// The text with each line that was not edited exactly as it is stored.
    fn spelled_as_stored(&self) -> String {
        let (encoding, mark) = encoding::of(&self.stored.bytes);
        let raw = encoding.decode_without_bom_handling(&self.stored.bytes[mark..]).0;
        let raw = lines_of(&raw);
        let old: Vec<_> = self.stored_text.split_inclusive('\n').collect();
        let new: Vec<_> = self.text.split_inclusive('\n').collect();

        let is_same = |(old, new): &(&&str, &&str)| old == new;
        let head = old.iter().zip(&new).take_while(is_same).count();
        let tail =
            old[head..].iter().rev().zip(new[head..].iter().rev()).take_while(is_same).count();
        let mut between: HashMap<&str, VecDeque<&str>> = HashMap::new();
        for (line, raw) in old.iter().zip(&raw).take(old.len() - tail).skip(head) {
            between.entry(line).or_default().push_back(raw);
        }
        let line_end = |index: usize| {
            let near = raw.iter().take(index + 1).rev();
            let ends = near.map(|line| &line[line.trim_end_matches(['\r', '\n']).len()..]);
            ends.into_iter().find(|end| !end.is_empty()).unwrap_or("\n")
        };
        let spell = |(index, line): (usize, &&str)| {
            let stored = match index {
                _ if index < head => raw.get(index).copied(),
                _ if index + tail >= new.len() => raw.get(index + old.len() - new.len()).copied(),
                _ => between.get_mut(*line).and_then(VecDeque::pop_front),
            };
            stored.map_or_else(|| line.replace('\n', line_end(index)), str::to_owned)
        };
        new.iter().enumerate().map(spell).collect()
    }
}

/// Each line with its end, of whichever kind.
fn lines_of(mut text: &str) -> Vec<&str> {
    let mut lines = Vec::new();
    while !text.is_empty() {
        let end = text.find(['\r', '\n']);
        let end = end.map(|at| at + if text[at..].starts_with("\r\n") { 2 } else { 1 });
        let (line, rest) = text.split_at(end.unwrap_or(text.len()));
        lines.push(line);
        text = rest;
    }
    lines
}
