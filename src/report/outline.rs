//! The headings, counted and listed while the templates are filled.
//!
//! Left to Typst, the numbers would cost every chapter a second pass of layout, and the contents a third.

use std::sync::{Arc, Mutex, PoisonError};

use minijinja::value::Serde;
use minijinja::{Environment, Value};
use serde::Serialize;

use super::typst::{Code, quote};

#[derive(Default)]
struct Outline {
    /// The number of the last heading, level by level.
    counters: Vec<usize>,
    headings: Vec<Heading>,
}

#[derive(Serialize)]
struct Heading {
    level: usize,
    number: String,
    title: String,
    label: String,
}

const DEEPEST: usize = 4;

/// Gives templates `heading(level, title, label, number)`, of which the last two may be left out,
/// and `headings()`, which lists those made so far.
pub fn add_functions(environment: &mut Environment) {
    let outline = Arc::<Mutex<Outline>>::default();
    let listed = outline.clone();
    environment.add_function("headings", move || {
        Value::from(Serde(&listed.lock().unwrap_or_else(PoisonError::into_inner).headings))
    });
    environment.add_function(
        "heading",
        move |level: usize, title: String, label: Option<String>, number: Option<String>| {
            let mut outline = outline.lock().unwrap_or_else(PoisonError::into_inner);
            Value::from_object(outline.add(level.clamp(1, DEEPEST), title, label, number))
        },
    );
}

impl Outline {
    fn add(
        &mut self,
        level: usize,
        title: String,
        label: Option<String>,
        number: Option<String>,
    ) -> Code {
        self.counters.resize(level, 0);
        self.counters[level - 1] += 1;
        let counted = self.counters.iter().map(usize::to_string).collect::<Vec<_>>().join(".");
        let label = label.unwrap_or_else(|| format!("heading-{counted}"));
        let number = number.unwrap_or(counted);
        let call =
            format!("section({level}, {}, {}, {})", quote(&number), quote(&title), quote(&label));
        self.headings.push(Heading { level, number, title, label });
        Code(call)
    }
}
