//! `diff`, `explain`, `suggest`, `watch`, batches and revisions, run as a user runs them.

mod batches;
#[path = "../common/mod.rs"]
pub mod common;
mod comparing;
mod explaining;
mod machines;
mod revisions;
mod sizes;
mod steelwork;
mod suggesting;
#[path = "../signing/support/mod.rs"]
pub mod support;
mod watching;

use serde_json::Value;

use self::common::{Desk, Run, edited, reference};

/// Runs a command line, none of whose arguments has a space.
fn run(desk: &Desk, line: &str) -> Run {
    desk.run(&line.split(' ').collect::<Vec<_>>())
}

fn json(run: &Run) -> Value {
    serde_json::from_str(&run.stdout).unwrap_or_else(|error| panic!("{error}: {run:#?}"))
}

/// A reference project with some pieces of its text replaced.
fn changed(name: &str, edits: &[(&str, &str)]) -> String {
    edits.iter().fold(reference(name), |text, (old, new)| edited(&text, old, new))
}

/// One field of each item of a JSON list.
fn fields<'a>(list: &'a Value, field: &str) -> Vec<&'a str> {
    list.as_array().unwrap().iter().map(|item| item[field].as_str().unwrap()).collect()
}

/// The lines that make a project revision A, or a later one.
fn revisions(last: char) -> String {
    let row =
        |letter| format!("  - {{letter: {letter}, date: 2027-01-04, author: N, description: D}}\n");
    "revisions:\n".to_owned() + &('A'..=last).map(row).collect::<String>()
}
