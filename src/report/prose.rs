//! Free text to paragraphs and simple lists. Nothing else in it has a meaning.

use serde::Serialize;

use super::words::Words;
use crate::project::{Text, TextChange};

/// A paragraph, or an item of a list.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Block {
    /// The item's dash or number; none on a paragraph.
    pub marker: Option<String>,
    pub text: String,
}

pub const DASH: &str = "–";

impl Block {
    pub fn new(words: &Words, marker: Option<&str>, text: &str) -> Self {
        let text = cling(text, &words.say("format-clinging-letters"));
        Self { marker: marker.map(str::to_owned), text }
    }

    pub fn paragraph(words: &Words, text: &str) -> Self {
        Self::new(words, None, text)
    }
}

/// The user's free text, if there is any.
pub fn free_text<'a>(words: &Words, text: impl Into<Option<&'a Text>>) -> Vec<Block> {
    let text = text.into().map(|text| words.text(text)).unwrap_or_default();
    parse(&text).iter().map(|(marker, text)| Block::new(words, *marker, text)).collect()
}

/// A default text as the user has replaced or extended it.
pub fn changed(words: &Words, default: Vec<Block>, change: &TextChange) -> Vec<Block> {
    let text = change.replace.as_ref().map_or(default, |own| free_text(words, own));
    [text, free_text(words, change.add.as_ref())].concat()
}

/// A blank line ends a paragraph, and a line that starts with a bullet or a number begins an item.
fn parse(text: &str) -> Vec<(Option<&str>, String)> {
    let mut blocks: Vec<(Option<&str>, String)> = Vec::new();
    let mut is_open = false;
    for line in text.lines().map(str::trim) {
        match (split_marker(line), blocks.last_mut()) {
            _ if line.is_empty() => {}
            (Some((marker, rest)), _) => blocks.push((Some(marker), rest.into())),
            (None, Some((_, open))) if is_open => open.extend([" ", line]),
            (None, _) => blocks.push((None, line.into())),
        }
        is_open = !line.is_empty();
    }
    blocks
}

/// What word processors put before an item. Word's own come from the private ranges of symbol fonts.
fn is_bullet(character: char) -> bool {
    "-*–•◦‣⁃·∙▪▫■□●○◆◇❖➢➤►✓✔".contains(character) || matches!(character, '\u{f020}'..='\u{f0ff}')
}

fn split_marker(line: &str) -> Option<(&str, &str)> {
    let (first, rest) = line.split_once(char::is_whitespace)?;
    // A word processor sets its marks off with a tab, which tells them from words and figures.
    let is_set_off = line[first.len()..].trim_start_matches([' ', '\u{a0}']).starts_with('\t');
    // Two digits at most: a Hungarian sentence may well start with a year and its point.
    let is_count = |digits: &str| digits.len() <= 2 && digits.parse::<u8>().is_ok();
    let is_letter =
        |mark: &str| matches!(mark.as_bytes(), [letter] if letter.is_ascii_alphabetic());
    let is_roman = |mark: &str| !mark.is_empty() && mark.chars().all(|c| "ivxIVX".contains(c));
    let mark = first.trim_start_matches('(').trim_end_matches(['.', ')']);
    let is_numbered = match first.strip_suffix(['.', ')']) {
        Some(_) if is_set_off => mark.split('.').all(is_count) || is_letter(mark) || is_roman(mark),
        Some(before) => is_count(before) || first.ends_with(')') && is_letter(before),
        None => is_set_off && first.contains('.') && first.split('.').all(is_count),
    };
    let is_bulleted = match first.parse::<char>() {
        // These two also start a line in the middle of a sentence.
        Ok('o' | '—') => is_set_off,
        Ok(character) => is_bullet(character),
        Err(_) => false,
    };
    (is_numbered || is_bulleted)
        .then(|| (if is_bulleted { DASH } else { first }, rest.trim_start()))
}

/// Ties each one-letter word among `letters` to the next, as Polish and Czech printers do.
fn cling(text: &str, letters: &str) -> String {
    let tie = |word: &str| match word.strip_suffix(' ') {
        Some(letter) if letter.len() == 1 && letters.contains(letter) => format!("{letter}\u{a0}"),
        _ => word.to_owned(),
    };
    text.split_inclusive(' ').map(tie).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_falls_into_paragraphs_and_items() {
        let blocks = parse("One\n*line*.\n\n2017. január\n- a\n  b\n3) c\n\n-5 °C");
        let blocks: Vec<_> = blocks.iter().map(|(marker, text)| (*marker, &**text)).collect();
        let items = [(Some(DASH), "a b"), (Some("3)"), "c")];
        assert_eq!(blocks[..2], [(None, "One *line*."), (None, "2017. január")]);
        assert_eq!(blocks[2..], [items[0], items[1], (None, "-5 °C")]);
    }

    #[test]
    fn a_mark_that_could_be_a_word_needs_a_tab() {
        let marker = |line| split_marker(line).map(|(marker, _)| marker);
        for mark in ["a.", "iv.", "(2)", "1.2", "1.2.3."] {
            assert_eq!(marker(format!("{mark}\tx").leak()), Some(mark));
            assert_eq!(marker(format!("{mark} x").leak()), None);
        }
        assert_eq!(
            [marker("o\tx"), marker("o masie"), marker("b) x")],
            [Some(DASH), None, Some("b)")]
        );
    }

    #[test]
    fn a_one_letter_word_never_ends_a_line() {
        assert_eq!(cling("w szybie i w podszybiu", "iw"), "w\u{a0}szybie i\u{a0}w\u{a0}podszybiu");
    }
}
