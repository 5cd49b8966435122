//! A fixture as a tree that tests can change. Every scalar becomes a string.

use std::collections::HashMap;

use granit_parser::{Event, Parser, StrInput};
use serde_json::{Map, Value};

pub fn read(text: &str) -> Value {
    Reader { parser: Parser::new_from_str(text), anchors: HashMap::new() }.node().unwrap()
}

struct Reader<'a> {
    parser: Parser<'a, StrInput<'a>>,
    anchors: HashMap<usize, Value>,
}

impl Reader<'_> {
    /// None at the end of a list or a map.
    fn node(&mut self) -> Option<Value> {
        let (event, _) = self.parser.next_event()?.unwrap();
        let node: Value = match &event {
            Event::Scalar { value, .. } => value.as_ref().into(),
            Event::SequenceStart { .. } => std::iter::from_fn(|| self.node()).collect(),
            Event::MappingStart { .. } => self.entries().into(),
            Event::Alias { anchor_id, .. } => return Some(self.anchors[anchor_id].clone()),
            Event::SequenceEnd { .. } | Event::MappingEnd { .. } => return None,
            _ => return self.node(),
        };
        self.anchors.extend(event.anchor_id().map(|id| (id, node.clone())));
        Some(node)
    }

    fn entries(&mut self) -> Map<String, Value> {
        let mut entries = Map::new();
        while let Some(Value::String(key)) = self.node() {
            match self.node().unwrap() {
                Value::Object(merged) if key == "<<" => entries.extend(merged),
                value => entries.extend([(key, value)]),
            }
        }
        entries
    }
}
