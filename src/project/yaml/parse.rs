//! Parser events to a tree, within the limits on nesting and aliases.

mod anchors;

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use granit_parser::{Event, Parser, ScalarStyle, Span, StrInput};

use self::anchors::Marks;
use super::{Content, Entry, Node, syntax};
use crate::diagnostic::{Diagnostic, Place, SourceText, did_you_mean, shortened};
use crate::project::limits;

/// The tree, with the errors and warnings that did not stop the parser.
pub fn parse(file: &Arc<SourceText>) -> Result<(Arc<Node>, Vec<Diagnostic>), Diagnostic> {
    let options =
        granit_parser::options! { emit_anchor_events: true, emit_unresolved_aliases: true };
    let mut builder = Builder {
        parser: Parser::new_from_str_with_options(&file.text, options),
        file,
        anchors: HashMap::new(),
        marks: Marks::default(),
        open: Vec::new(),
        read_to: 0,
        size: Size::default(),
        errors: Vec::new(),
    };
    let mut root =
        Arc::new(Node { content: Content::Empty, place: Place { file: file.clone(), span: 0..0 } });
    while let Some((event, place)) = builder.next()? {
        if !event.is_node() {
            continue;
        }
        let node = builder.node(event, place, 0)?;
        if root.is_empty() {
            root = node;
        } else if !node.is_empty() {
            let error = Diagnostic::error("a second YAML document starts here");
            return Err(error
                .at(node.place.clone())
                .hint("a file holds one project; remove the `---` above"));
        }
    }
    builder.errors.extend(builder.marks.swallowed_words());
    Ok((root, builder.errors))
}

/// How large a tree would be with its aliases written out.
#[derive(Clone, Copy, Default)]
struct Size {
    values: usize,
    bytes: usize,
    depth: usize,
}

struct Builder<'a> {
    parser: Parser<'a, StrInput<'a>>,
    file: &'a Arc<SourceText>,
    anchors: HashMap<usize, (Arc<Node>, Size)>,
    marks: Marks,
    /// Where each map and list starts that has not ended yet.
    open: Vec<Place>,
    /// The end of the last event.
    read_to: usize,
    size: Size,
    errors: Vec<Diagnostic>,
}

impl<'a> Builder<'a> {
    /// The next event that bears on the data.
    fn next(&mut self) -> Result<Option<(Event<'a>, Place)>, Diagnostic> {
        while let Some(parsed) = self.parser.next_event() {
            match parsed.map_err(|error| syntax::explain(&error, self.file, self.open.last()))? {
                (Event::Comment { .. }, _) => {}
                (Event::Anchor { name, anchor_id, .. }, span) => {
                    self.marks.add(anchor_id, name.into_owned(), self.place(span))
                }
                (event, span) => {
                    self.marks.note(&event);
                    let place = self.place(span);
                    match event {
                        Event::MappingStart { .. } | Event::SequenceStart { .. } => {
                            self.open.push(place.clone())
                        }
                        Event::MappingEnd { .. } | Event::SequenceEnd { .. } => {
                            drop(self.open.pop())
                        }
                        _ => {}
                    }
                    self.read_to = place.span.end;
                    return Ok(Some((event, place)));
                }
            }
        }
        Ok(None)
    }

    fn place(&self, span: Span) -> Place {
        let start = span.start.byte_offset().unwrap_or(0);
        Place {
            file: self.file.clone(),
            span: start..span.end.byte_offset().unwrap_or(0).max(start),
        }
    }

    /// The next child of the open map or list.
    fn child(&mut self, depth: usize) -> Result<Option<Arc<Node>>, Diagnostic> {
        match self.next()? {
            None | Some((Event::SequenceEnd { .. } | Event::MappingEnd { .. }, _)) => Ok(None),
            Some((event, place)) => self.node(event, place, depth + 1).map(Some),
        }
    }

    fn node(
        &mut self,
        event: Event,
        mut place: Place,
        depth: usize,
    ) -> Result<Arc<Node>, Diagnostic> {
        if event.tag().is_some_and(|tag| !tag.is_yaml_core_schema()) {
            let error = Diagnostic::error("YAML reads a word that starts with `!` as a tag");
            return Err(error.at(place).hint("put the whole text in quotes"));
        }
        let before = self.size;
        self.size.depth = 0;
        let bytes = event.scalar().map_or(0, |(text, _)| text.len());
        self.grow(Size { values: 1, bytes, depth: 0 }, depth, &place)?;
        let content = match &event {
            Event::Scalar { value, style, .. } => {
                let is_null = matches!(value.as_ref(), "" | "~" | "null" | "Null" | "NULL");
                if is_null && matches!(style, ScalarStyle::Plain { .. }) {
                    Content::Empty
                } else {
                    Content::Scalar(value.to_string())
                }
            }
            Event::SequenceStart { .. } => {
                let items = std::iter::from_fn(|| self.child(depth).transpose());
                Content::List(items.collect::<Result<_, _>>()?)
            }
            Event::MappingStart { .. } => {
                let entries = self.entries(depth)?;
                match entries.first() {
                    Some(first) if place.span.is_empty() => place = first.key_place.clone(),
                    _ => place.span.end = self.read_to,
                }
                Content::Map(entries)
            }
            _ => {
                let known = event.alias_id().and_then(|id| self.anchors.get(&id)).cloned();
                let (node, size) = known.ok_or_else(|| self.unknown_alias(&event, &place))?;
                self.size.depth = before.depth;
                self.grow(size, depth, &place)?;
                return Ok(node);
            }
        };
        let node = Arc::new(Node { content, place });
        if let Some(id) = event.anchor_id() {
            let Size { values, bytes, depth: deepest } = self.size;
            let size = Size {
                values: values - before.values,
                bytes: bytes - before.bytes,
                depth: deepest - depth,
            };
            self.anchors.insert(id, (node.clone(), size));
        }
        self.size.depth = self.size.depth.max(before.depth);
        Ok(node)
    }

    fn grow(&mut self, by: Size, depth: usize, place: &Place) -> Result<(), Diagnostic> {
        self.size.values += by.values;
        self.size.bytes += by.bytes;
        self.size.depth = self.size.depth.max(depth + by.depth);
        let error = if self.size.depth > limits::NESTING {
            let (message, hint) = syntax::too_deep();
            Diagnostic::error(message).hint(hint)
        } else if self.size.values > limits::VALUES || self.size.bytes > limits::TEXT_BYTES {
            let (values, text) = (limits::VALUES, limits::megabytes(limits::TEXT_BYTES));
            Diagnostic::error(format!(
                "with its aliases written out, the file holds more than {values} values or {text}"
            ))
            .hint("use fewer aliases inside aliases, or split the project")
        } else {
            return Ok(());
        };
        Err(error.at(place.clone()))
    }

    fn unknown_alias(&self, event: &Event, place: &Place) -> Diagnostic {
        let Event::UnresolvedAlias { name, .. } = event else {
            let error = Diagnostic::error("this alias stands inside the value that it repeats");
            return error.at(place.clone()).hint("move it below the end of that value");
        };
        let hint = did_you_mean(name, self.marks.names());
        Diagnostic::error(format!("no value above is marked `&{}`", shortened(name)))
            .at(place.clone())
            .hint(
                hint.unwrap_or(
                    "mark the value to repeat first, or put a text that starts with `*` in quotes"
                        .into(),
                ),
            )
    }

    fn entries(&mut self, depth: usize) -> Result<Vec<Entry>, Diagnostic> {
        let mut entries: Vec<Entry> = Vec::new();
        let mut merged = Vec::new();
        let mut seen: HashMap<Arc<str>, Place> = HashMap::new();
        while let Some(key) = self.child(depth)? {
            let Some(name) = key.scalar() else {
                let error = Diagnostic::error("a key is expected here").at(key.place.clone());
                return Err(error.hint("write `key: value`"));
            };
            let Some(value) = self.child(depth)? else { break };
            let entry = Entry { key: name.into(), key_place: key.place.clone(), value };
            if entries.last_mut().is_some_and(|last| join_decimals(last, &entry)) {
                continue;
            }
            if name == "<<" {
                merged.extend(merged_entries(&entry)?);
            } else if let Some(first) = seen.get(name) {
                let error =
                    Diagnostic::error(format!("the key `{}` is given twice", shortened(name)));
                let error = error.at(entry.key_place).at(first.clone());
                self.errors.push(
                    error.hint("keep one; if a new item of a list starts here, put `- ` before it"),
                );
            } else {
                seen.insert(entry.key.clone(), entry.key_place.clone());
                entries.push(entry);
            }
        }
        let mut taken: HashSet<_> = seen.into_keys().collect();
        entries.extend(merged.into_iter().filter(|entry| taken.insert(entry.key.clone())));
        Ok(entries)
    }
}

fn merged_entries(merge: &Entry) -> Result<Vec<Entry>, Diagnostic> {
    let maps = match &merge.value.content {
        Content::List(items) => items,
        _ => std::slice::from_ref(&merge.value),
    };
    if maps.iter().any(|map| !matches!(map.content, Content::Map(_))) {
        let error = Diagnostic::error("`<<` takes the keys of a map, and this is none");
        return Err(error
            .at(merge.key_place.clone())
            .hint("write `<<: *name`, where `&name` marks a map"));
    }
    Ok(maps.iter().flat_map(|map| map.entries().iter().cloned()).collect())
}

/// YAML reads `{speed: 1,6 m/s}` as a speed of 1 and a key `6 m/s`. No key starts with a digit,
/// so the two can only be one value.
fn join_decimals(last: &mut Entry, next: &Entry) -> bool {
    let Some(start) = last.value.scalar() else { return false };
    let is_cut = last.value.place.span.end + 1 == next.key_place.span.start
        && start.len() < 40
        && start.ends_with(|c: char| c.is_ascii_digit())
        && next.key.starts_with(|c: char| c.is_ascii_digit())
        && next.is_fragment();
    if is_cut {
        let span = last.value.place.span.start..next.key_place.span.end;
        let place = Place { span, ..next.key_place.clone() };
        last.value =
            Arc::new(Node { content: Content::Scalar(format!("{start},{}", next.key)), place });
    }
    is_cut
}
