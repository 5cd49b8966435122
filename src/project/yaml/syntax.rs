//! The parser's errors, retold for people who do not know YAML.

use std::ops::Range;
use std::sync::Arc;

use granit_parser::{ErrorKind, ScanError};

use crate::diagnostic::{Diagnostic, Place, SourceText};
use crate::project::limits;

const BRACKETS: &str = "each `{` needs its `}` and each `[` its `]`, with commas between the items";
const INDENTATION: &str =
    "keys of one level start in the same column, two spaces to the right of the key above them";

pub fn explain(
    error: &ScanError,
    file: &Arc<SourceText>,
    open_bracket: Option<&Place>,
) -> Diagnostic {
    let text = file.text.trim_end();
    let at = text.floor_char_boundary(error.marker().byte_offset().unwrap_or(0));
    let (span, message, hint) = slip_near(text, at).unwrap_or_else(|| {
        let (message, hint) = retell(error, text[line_around(text, at).start..at].contains(": "));
        (at..text.ceil_char_boundary(at + 1), message, hint)
    });
    let error = Diagnostic::error(message).at(Place { file: file.clone(), span }).hint(hint);
    match open_bracket.filter(|bracket| hint == BRACKETS && bracket.span.start != at) {
        Some(bracket) => error.at(bracket.clone()),
        None => error,
    }
}

pub fn too_deep() -> (String, &'static str) {
    let message = format!("maps and lists are nested more than {} deep", limits::NESTING);
    (message, "no key lies that deep; check the brackets and the indentation")
}

fn line_around(text: &str, at: usize) -> Range<usize> {
    let start = text[..at].rfind('\n').map_or(0, |end| end + 1);
    start..text[at..].find('\n').map_or(text.len(), |end| at + end)
}

/// A slip of typing on the line where the parser stopped or the one before, which often is the cause.
fn slip_near(text: &str, at: usize) -> Option<(Range<usize>, String, &'static str)> {
    let here = line_around(text, at);
    let before = line_around(text, text[..here.start].trim_end().len());
    // A tab is met while the value above it is still being read.
    let after = line_around(text, text.len() - text[here.end..].trim_start().len());
    let after =
        Some(after).filter(|line| text[line.clone()].trim_start_matches(' ').starts_with('\t'));
    [before, here].into_iter().chain(after).find_map(|line| {
        let content = text[line.clone()].trim_start();
        let start = line.end - content.len();
        let key = content.split(|c: char| !c.is_ascii_lowercase() && c != '_').next().unwrap_or("");
        let after_key = &content[key.len()..];
        let (span, message, hint) = if content.is_empty() || content.starts_with('#') {
            return None;
        } else if text[line.start..start].contains('\t') {
            (line.start..start, "this line is indented with a tab", "YAML allows only spaces there: replace each tab in the file with spaces, two for each level")
        } else if content.starts_with("```") {
 (start..line.end, "this line is a Markdown fence, copied along with the project", "remove it, and the one at the end")
} else if let Some(dash) = content.chars().next().filter(|c| "–—−•".contains(*c)) {
            (start..start + dash.len_utf8(), "this item starts with a word processor's dash", "type a plain hyphen and a space: `- `")
        } else if content.strip_prefix('-').is_some_and(|rest| rest.starts_with(|c: char| c.is_alphabetic() || c == '{')) {
            (start..start + 1, "a space is missing after the hyphen", "each item of a list starts with `- `")
        } else if !key.is_empty() && after_key.strip_prefix(':').is_some_and(|rest| rest.starts_with(|c: char| !c.is_whitespace())) {
            (start + key.len()..start + key.len() + 1, "a space is missing after the colon", "write `key: value`")
        } else if !key.is_empty() && !content.contains(':') && after_key.trim_start().starts_with(|c: char| c == '=' || c.is_ascii_digit()) {
            (start..start + key.len(), "a colon is missing after this key", "write `key: value`")
        } else {
            return None;
        };
        Some((span, message.into(), hint))
    })
}

fn retell(error: &ScanError, follows_a_key: bool) -> (String, &'static str) {
    use ErrorKind::*;
    const QUOTE: &str = "put the whole text in quotes";
    let (message, hint) = match error.kind() {
        RecursionLimitExceeded => return too_deep(),
        MappingValueNotAllowed | InvalidColonPlacement if follows_a_key => (
            "a second colon follows this key",
            "give each key a line of its own; if the colon is part of a text, put the whole text in quotes",
        ),
        MappingValueNotAllowed | InvalidColonPlacement => {
            ("this key is indented too far, or the line above it lacks a colon", INDENTATION)
        }
        BlockSequenceEntryNotAllowed if follows_a_key => (
            "a hyphen stands where a value should",
            "start a list on the next line, put a text that starts with a hyphen in quotes, or remove the key",
        ),
        ExpectedBlockMappingKey | ExpectedBlockSequenceEntry if follows_a_key => (
            "something follows the end of this value",
            "put the whole text in quotes, or remove what follows",
        ),
        ExpectedBlockMappingKey
        | ExpectedBlockSequenceEntry
        | InvalidIndentation
        | BlockSequenceEntryNotAllowed
        | ExpectedDocumentStart => ("this line does not line up with those above it", INDENTATION),
        SimpleKeyExpected | InvalidSimpleKey => (
            "a key with its colon is expected here",
            "write `key: value`, or start a comment with `#`",
        ),
        UnclosedFlowCollection { .. } | UnexpectedEofFlowMapping | UnexpectedEofFlowSequence => {
            ("a bracket is not closed", BRACKETS)
        }
        MisplacedFlowCollectionEnd | MismatchedFlowCollectionEnd { .. } => {
            ("the brackets do not match", BRACKETS)
        }
        ExpectedFlowMappingSeparator
        | ExpectedFlowSequenceSeparator
        | BlockEntryInFlowCollection
        | InvalidFlowScalarIndent => {
            ("a comma or a closing bracket is missing before this", BRACKETS)
        }
        UnclosedQuotedScalar | InvalidQuotedScalarIndent | DocumentIndicatorInQuotedScalar => (
            "a quotation mark is not closed",
            "end the text with the same plain mark that starts it",
        ),
        InvalidTrailingSingleQuotedScalar | InvalidTrailingDoubleQuotedScalar => (
            "text follows the closing quotation mark",
            "close any quotation mark left open above; put a text that holds `\"` in single quotes",
        ),
        UnknownQuotedScalarEscape | InvalidQuotedScalarHexEscape => (
            "a backslash has a special meaning inside double quotes",
            "use single quotes, or forward slashes in a path",
        ),
        UnexpectedCharacter { character } if character.is_control() => {
            ("an invisible control character stands here", "delete it")
        }
        UnexpectedCharacter { .. } | MissingAnchorOrAliasName | InvalidBlockScalarHeader => {
            ("a value cannot start with this character", QUOTE)
        }
        _ => {
            return (
                format!("this is not valid YAML: {}", error.info()),
                "check the indentation, the colons and the quotes near here",
            );
        }
    };
    (message.into(), hint)
}
