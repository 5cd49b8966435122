//! Where each key and value is written. Unlike the project's tree, it leaves aliases as they stand.

use std::ops::Range;

use granit_parser::{Event, Parser, ScalarStyle, StrInput};
use serde_json::{Map, Value};

use super::MERGE;
use super::path::Step;
use super::spell::is_null;

pub struct Written {
    /// Just behind its colon, its dash or its anchor.
    pub lead: usize,
    pub span: Range<usize>,
    pub anchor: Option<usize>,
    pub is_in_brackets: bool,
    pub form: Form,
}

pub enum Form {
    /// Nothing at all follows the colon.
    Blank,
    /// With its text, unless it is `~` or `null`.
    Scalar(Option<String>),
    /// A scalar after `|` or `>`.
    Paragraph(String),
    Alias(usize),
    Group {
        is_map: bool,
        has_brackets: bool,
        members: Vec<Member>,
    },
}

/// An entry of a map or an item of a list.
pub struct Member {
    pub step: Step,
    /// Of its key, its dash or, between brackets, itself.
    pub start: usize,
    pub value: Written,
}

/// The outline of a text that the project's own parser has accepted, and so found within limits.
pub fn outline(text: &str) -> Option<Written> {
    let options = granit_parser::options! { emit_anchor_events: true };
    let parser = Parser::new_from_str_with_options(text, options);
    let mut scanner = Scanner { parser, text };
    loop {
        let (event, span) = scanner.next()?;
        if event.is_node() {
            return scanner.value(event, span, 0, false);
        }
    }
}

impl Written {
    pub fn members(&self) -> &[Member] {
        match &self.form {
            Form::Group { members, .. } => members,
            _ => &[],
        }
    }

    pub fn below(&self, step: &Step) -> Option<&Self> {
        self.members().iter().find(|member| member.step == *step).map(|member| &member.value)
    }

    /// Without looking through any alias.
    pub fn at(&self, steps: &[Step]) -> Option<&Self> {
        steps.iter().try_fold(self, Self::below)
    }

    /// The way to the first member that fits.
    pub fn route_to(&self, fits: &impl Fn(&Member) -> bool) -> Option<Vec<Step>> {
        self.members().iter().find_map(|member| {
            let rest = if fits(member) { Vec::new() } else { member.value.route_to(fits)? };
            Some([vec![member.step.clone()], rest].concat())
        })
    }

    pub fn route_to_anchor(&self, anchor: usize) -> Option<Vec<Step>> {
        self.route_to(&|member| member.value.anchor == Some(anchor))
    }

    /// What it says, with the aliases of `root` written out and its parts still named.
    pub fn copy(&self, root: &Self) -> Option<Value> {
        Some(match &self.form {
            Form::Blank | Form::Scalar(None) => Value::Null,
            Form::Scalar(Some(text)) | Form::Paragraph(text) => text.as_str().into(),
            Form::Alias(anchor) => root.at(&root.route_to_anchor(*anchor)?)?.copy(root)?,
            Form::Group { is_map: false, members, .. } => {
                members.iter().map(|item| item.value.copy(root)).collect::<Option<_>>()?
            }
            Form::Group { members, .. } => {
                let mut map = Map::new();
                for member in members {
                    let Step::Key(key) = &member.step else { continue };
                    map.insert(key.clone(), member.value.copy(root)?);
                }
                let merged = match map.shift_remove(MERGE) {
                    Some(Value::Array(maps)) => maps,
                    other => Vec::from_iter(other),
                };
                for (key, value) in merged.iter().filter_map(Value::as_object).flatten() {
                    map.entry(key).or_insert_with(|| value.clone());
                }
                map.into()
            }
        })
    }
}

struct Scanner<'a> {
    parser: Parser<'a, StrInput<'a>>,
    text: &'a str,
}

impl<'a> Scanner<'a> {
    fn next(&mut self) -> Option<(Event<'a>, Range<usize>)> {
        loop {
            let (event, span) = self.parser.next_event()?.ok()?;
            let start = span.start.byte_offset()?;
            let span = start..span.end.byte_offset()?.max(start);
            if !matches!(event, Event::Comment { .. }) {
                return Some((event, span));
            }
        }
    }

    /// Where the first sign stands that is neither space nor comment.
    fn token_after(&self, mut at: usize) -> Option<usize> {
        loop {
            let rest = self.text.get(at..)?.trim_start();
            at = self.text.len() - rest.len();
            if !rest.starts_with('#') {
                return Some(at);
            }
            at += rest.find('\n').unwrap_or(rest.len());
        }
    }

    fn value(
        &mut self,
        event: Event,
        mut span: Range<usize>,
        lead: usize,
        is_in_brackets: bool,
    ) -> Option<Written> {
        // An anchor's event follows that of its node.
        let anchor = event.anchor_id();
        let lead = if anchor.is_some() { self.next()?.1.end } else { lead };
        let form = match &event {
            Event::Scalar { style: ScalarStyle::Plain { implicit: true, .. }, .. } => {
                span = lead..lead;
                Form::Blank
            }
            Event::Scalar { value, style, .. } => {
                span.end = self.text.get(..span.end)?.trim_end().len();
                match style {
                    ScalarStyle::Literal { .. } | ScalarStyle::Folded { .. } => {
                        span.start = self.token_after(lead)?;
                        Form::Paragraph(value.to_string())
                    }
                    ScalarStyle::Plain { .. } if is_null(value) => Form::Scalar(None),
                    _ => Form::Scalar(Some(value.to_string())),
                }
            }
            Event::MappingStart { .. } | Event::SequenceStart { .. } => {
                let is_map = matches!(event, Event::MappingStart { .. });
                let has_brackets = self.text.get(span.clone())?.starts_with(['{', '[']);
                let first = if has_brackets { span.start + 1 } else { lead };
                let (members, close) =
                    self.members(is_map, has_brackets || is_in_brackets, first)?;
                span = match has_brackets {
                    true => span.start..close + 1,
                    false => members.first()?.start..members.last()?.value.span.end,
                };
                Form::Group { is_map, has_brackets, members }
            }
            _ => Form::Alias(event.alias_id()?),
        };
        Some(Written { lead, span, anchor, is_in_brackets, form })
    }

    /// The members of a group, and where it closes.
    fn members(&mut self, is_map: bool, flows: bool, first: usize) -> Option<(Vec<Member>, usize)> {
        let mut members: Vec<Member> = Vec::new();
        loop {
            let (event, span) = self.next()?;
            if !event.is_node() {
                return Some((members, span.start));
            }
            if !is_map {
                let before = members.last().map_or(first, |last| last.value.span.end);
                let mut start = self.token_after(before)?;
                if flows && !members.is_empty() {
                    start = self.token_after(start + 1)?;
                }
                let value = self.value(event, span, start + usize::from(!flows), flows)?;
                members.push(Member { step: Step::Index(members.len()), start, value });
                continue;
            }
            if event.anchor_id().is_some() {
                self.next()?;
            }
            let key = event.scalar()?.0.to_string();
            let colon = self.token_after(span.end).filter(|&at| self.text[at..].starts_with(':'));
            let (event, value_span) = self.next()?;
            let value =
                self.value(event, value_span, colon.map_or(span.end, |at| at + 1), flows)?;
            match members.last_mut().map(|last| &mut last.value) {
                // The comma of `{speed: 1,6 m/s}` parts nothing, as the project's parser knows too.
                Some(Written { form: Form::Scalar(Some(text)), span: whole, .. })
                    if colon.is_none()
                        && whole.end + 1 == span.start
                        && key.starts_with(|c: char| c.is_ascii_digit()) =>
                {
                    *text = format!("{text},{key}");
                    whole.end = span.end;
                }
                _ => members.push(Member { step: Step::Key(key), start: span.start, value }),
            }
        }
    }
}
