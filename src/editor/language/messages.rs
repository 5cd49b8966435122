//! Errors and warnings in the engineer's language.
//!
//! Each phase words its diagnostics in English, for the terminal and the JSON. The English
//! `messages.ftl` repeats them with placeholders; the one that fits names the translation, and what
//! stood in its placeholders is translated in turn.

use std::cmp::Reverse;
use std::sync::LazyLock;

use fluent_bundle::FluentArgs;
use fluent_syntax::ast::{Entry, Expression, InlineExpression, PatternElement};

use super::Vocabulary;
use crate::project::Language;
use crate::words::keys::Phrases;

/// A template with fewer letters of its own would fit sentences that it was not written for.
const TELLING: usize = 14;
/// Longer texts are no messages of ours.
const LONGEST: usize = 2000;

struct Template {
    id: String,
    pieces: Vec<Piece>,
    own_letters: usize,
}

enum Piece {
    Text(String),
    Placeholder(String),
}

/// Those that say most themselves come first.
static TEMPLATES: LazyLock<Vec<Template>> = LazyLock::new(|| {
    let template = |entry: &Entry<&str>| {
        let Entry::Message(message) = entry else { return None };
        let pieces: Vec<_> =
            message.value.as_ref()?.elements.iter().filter_map(Piece::of).collect();
        let letters = |piece: &Piece| if let Piece::Text(text) = piece { text.len() } else { 0 };
        let own_letters = pieces.iter().map(letters).sum();
        Some(Template { id: message.id.name.into(), pieces, own_letters })
    };
    let english = Phrases::resource(Language::ENGLISH, "messages");
    let mut templates: Vec<_> = english.entries().filter_map(template).collect();
    templates.sort_by_key(|template| Reverse(template.own_letters));
    templates
});

impl Piece {
    fn of(element: &PatternElement<&str>) -> Option<Self> {
        match element {
            PatternElement::TextElement { value } => Some(Self::Text((*value).into())),
            PatternElement::Placeable { expression: Expression::Inline(inline) } => match inline {
                InlineExpression::StringLiteral { value } => Some(Self::Text((*value).into())),
                InlineExpression::VariableReference { id } => {
                    Some(Self::Placeholder(id.name.into()))
                }
                _ => None,
            },
            PatternElement::Placeable { .. } => None,
        }
    }
}

/// What stands in each placeholder, if the pieces make up the text.
fn fit<'p, 't>(pieces: &'p [Piece], text: &'t str) -> Option<Vec<(&'p str, &'t str)>> {
    match pieces {
        [] => text.is_empty().then(Vec::new),
        [Piece::Text(own), rest @ ..] => fit(rest, text.strip_prefix(own.as_str())?),
        [Piece::Placeholder(name)] => Some(vec![(name, text)]),
        [Piece::Placeholder(name), Piece::Text(last)] => {
            Some(vec![(name, text.strip_suffix(last.as_str())?)])
        }
        [Piece::Placeholder(name), rest @ ..] => {
            let Piece::Text(next) = &rest[0] else { return None };
            let end = text.find(next.as_str())?;
            Some([vec![(name.as_str(), &text[..end])], fit(rest, &text[end..])?].concat())
        }
    }
}

/// Whether it has words outside backticks that are longer than a unit.
fn is_prose(text: &str) -> bool {
    let words = text.split('`').step_by(2).flat_map(|prose| prose.split(' '));
    words
        .filter(|word| word.len() > 2 && word.chars().all(|c| c.is_ascii_lowercase()))
        .any(|word| !["deg", "bar", "rad", "rpm"].contains(&word))
}

impl Vocabulary {
    /// None if the language has no words for it.
    pub fn translate(&self, english: &str) -> Option<String> {
        if self.is_english() {
            return Some(english.to_owned());
        }
        self.retell(english, 0)
    }

    fn retell(&self, english: &str, depth: usize) -> Option<String> {
        if english.len() > LONGEST || depth > 3 {
            return None;
        }
        TEMPLATES.iter().find_map(|template| {
            let mut values = FluentArgs::new();
            for (name, text) in fit(&template.pieces, english)? {
                // What stands between backticks is the user's, or a word of the project file.
                let before = &english[..text.as_ptr().addr() - english.as_ptr().addr()];
                let is_quoted = before.matches('`').count() % 2 == 1;
                let retold =
                    if is_quoted { Some(text.to_owned()) } else { self.retell(text, depth + 1) };
                if retold.is_none() && template.own_letters < TELLING && is_prose(text) {
                    return None;
                }
                values.set(name, retold.unwrap_or_else(|| text.to_owned()));
            }
            self.own.say(&template.id, Some(&values))
        })
    }
}
