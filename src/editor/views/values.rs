//! What is written at each key, by its path.

use std::collections::HashMap;

use serde_json::{Map, Value, json};

use crate::editor::text::catalogued;
use crate::project::shape::{Shape, Shorthand};
use crate::project::yaml::{Content, Node};
use crate::project::{InputValue, Project, Wording};

struct Walk<'a> {
    wording: &'a Wording,
    /// The words that the reader made of respelled ones, such as a standard's national name.
    words: HashMap<&'a str, &'static str>,
    values: Map<String, Value>,
}

pub fn view(wording: &Wording, project: Option<&Project>) -> Value {
    let inputs = project.iter().flat_map(|project| &project.inputs);
    let words = inputs.filter_map(|input| match input.value {
        InputValue::Word(word) => Some((&*input.origin.path, word)),
        _ => None,
    });
    let mut walk = Walk { wording, words: words.collect(), values: Map::new() };
    walk.visit(&wording.tree, &Shape::of_project(), String::new());
    for (path, part) in &wording.links {
        walk.values
            .get_mut(path)
            .into_iter()
            .for_each(|value| value["from"] = part.as_str().into());
    }
    walk.values.into()
}

impl Walk<'_> {
    fn visit(&mut self, node: &Node, shape: &Shape, path: String) {
        let below =
            |key: &str| if path.is_empty() { key.to_owned() } else { format!("{path}.{key}") };
        let mut value = match (&node.content, shape) {
            (Content::Map(entries), _) => {
                for entry in entries {
                    let inner = match shape {
                        Shape::Record(record) => record.key(&entry.key).map(|key| (key.shape)()),
                        Shape::Text => Some(Shape::String),
                        _ => None,
                    };
                    inner
                        .iter()
                        .for_each(|inner| self.visit(&entry.value, inner, below(&entry.key)));
                }
                json!({"keys": entries.iter().map(|entry| &*entry.key).collect::<Value>()})
            }
            (Content::List(items), Shape::List(item)) => {
                for (index, node) in items.iter().enumerate() {
                    self.visit(node, item, format!("{path}[{index}]"));
                }
                json!({"count": items.len()})
            }
            (Content::Scalar(_), Shape::List(item)) => {
                self.visit(node, item, format!("{path}[0]"));
                json!({"count": 1})
            }
            (Content::Scalar(text), Shape::Record(record)) => {
                match record.shorthand {
                    Some(Shorthand::Key(key)) => {
                        let inner = record.key(key).map(|key| (key.shape)());
                        inner.iter().for_each(|inner| self.visit(node, inner, below(key)));
                    }
                    Some(Shorthand::Name(lookup)) => {
                        let row = lookup(text).into_iter().flatten();
                        let implied = |(key, text): (_, String)| {
                            (below(key), json!({"implied": catalogued(&text)}))
                        };
                        self.values.extend(row.map(implied));
                    }
                    None => {}
                }
                json!({"text": text})
            }
            (Content::Scalar(text), _) => {
                let word = self.words.get(path.as_str()).copied().or_else(|| shape.word_for(text));
                word.map_or_else(
                    || json!({"text": text}),
                    |word| json!({"text": text, "word": word}),
                )
            }
            _ => json!({}),
        };
        if node.place.file.name != self.wording.tree.place.file.name {
            value["file"] = node.place.file.name.as_str().into();
        }
        self.values.insert(path, value);
    }
}
