//! Diagnostics as text for people and as JSON for programs.

use std::borrow::Cow;
use std::fmt;

use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Renderer, Snippet};
use serde_json::{Value, json};

use super::{Diagnostic, Diagnostics, Place};

impl Diagnostic {
    /// The message with its source lines and its remedy.
    pub(crate) fn render(&self, renderer: &Renderer) -> String {
        let level = if self.is_error() { Level::ERROR } else { Level::WARNING };
        let mut group = Group::with_title(level.primary_title(printable(&self.message)));
        let key = self.key.as_deref().filter(|key| !key.is_empty()).map(printable);
        let places: Vec<_> = self.places.iter().enumerate().collect();
        for in_one_file in places.chunk_by(|(_, a), (_, b)| a.file.name == b.file.name) {
            group = group.element(snippet(in_one_file, key.clone()));
        }
        if let (Some(key), true) = (key, places.is_empty()) {
            group = group.element(Level::NOTE.message(format!("at {key}")));
        }
        if let Some(hint) = &self.hint {
            group = group.element(Level::HELP.message(printable(hint)));
        }
        renderer.render(&[group])
    }

    /// The severity, message, hint, key and places.
    pub fn to_json(&self) -> Value {
        let place = |place: &Place| json!({"file": place.file.name, "line": place.line(), "column": place.column()});
        json!({
            "severity": if self.is_error() { "error" } else { "warning" },
            "message": self.message,
            "hint": self.hint,
            "key": self.key.as_deref().filter(|key| !key.is_empty()),
            "places": self.places.iter().map(place).collect::<Vec<_>>(),
        })
    }
}

impl Diagnostics {
    /// An array with an object for each diagnostic.
    pub fn to_json(&self) -> Value {
        self.0.iter().map(Diagnostic::to_json).collect()
    }
}

/// The lines that hold some places of one file. Each place comes with its rank in the diagnostic.
fn snippet<'a>(
    places: &[(usize, &'a Place)],
    key: Option<Cow<'a, str>>,
) -> Snippet<'a, Annotation<'a>> {
    let file = &places[0].1.file;
    let text = file.text.as_str();
    let line_end = |from: usize| text[from..].find('\n').map_or(text.len(), |end| from + end);
    let spans = places.iter().map(|(rank, place)| {
        let start = text.floor_char_boundary(place.span.start);
        (*rank, start..text.floor_char_boundary(place.span.end).clamp(start, line_end(start)))
    });
    let first = spans.clone().map(|(_, span)| span.start).min().unwrap_or(0);
    let last = spans.clone().map(|(_, span)| span.end).max().unwrap_or(0);
    let from = text[..first].rfind('\n').map_or(0, |end| end + 1);
    let annotations = spans.map(|(rank, span)| {
        let span = span.start - from..span.end - from;
        match rank {
            0 => AnnotationKind::Primary.span(span).label(key.clone()),
            _ => AnnotationKind::Context.span(span),
        }
    });
    Snippet::source(&text[from..line_end(last)])
        .line_start(text[..from].matches('\n').count() + 1)
        .path(printable(&file.name))
        .annotations(annotations)
}

/// Text without the characters that steer a terminal or turn the direction of writing.
pub fn printable(text: &str) -> Cow<'_, str> {
    let steers = |c: char| {
        c.is_control() && c != '\n'
            || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
    };
    if !text.contains(steers) {
        return text.into();
    }
    text.replace('\t', " ").replace(steers, "\u{fffd}").into()
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.render(&Renderer::plain()))
    }
}

impl fmt::Display for Diagnostics {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let each: Vec<_> = self.0.iter().map(Diagnostic::to_string).collect();
        f.write_str(&each.join("\n\n"))
    }
}

impl std::error::Error for Diagnostic {}

impl std::error::Error for Diagnostics {}
