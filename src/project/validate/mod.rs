//! Rules that span several keys, one file for each subject.
//!
//! They also run on a file in which some values could not be read, so that all errors come in one
//! run. Such a value is a NaN, an empty string or the first word of its choice; a finding at its key
//! or its place is dropped.

mod car;
mod drive;
mod jack;
mod layout;
mod lifts;
mod machine;
mod paperwork;
mod safety;
mod sheave;
mod statements;
mod suspension;
mod traffic;

use super::{Document, OptionalQuantity, Origin, spelled};
use crate::diagnostic::Diagnostic;

pub fn validate(document: &Document) -> Vec<Diagnostic> {
    let mut found = Vec::new();
    paperwork::validate(document, &mut found);
    statements::validate(document, &mut found);
    lifts::validate(document, &mut found);
    traffic::validate(document, &mut found);
    for lift in &document.lifts {
        car::validate(lift, &mut found);
        drive::validate(lift, &mut found);
        jack::validate(lift, &mut found);
        machine::validate(lift, &mut found);
        sheave::validate(lift, &mut found);
        suspension::validate(lift, &mut found);
        safety::validate(lift, &mut found);
        layout::validate(lift, &mut found);
    }
    found
}

/// An error at one key that also shows the key that it contradicts.
fn conflict(at: &Origin, with: &Origin, message: impl Into<String>) -> Diagnostic {
    at.error(message).at(with.place.clone())
}

/// Reports keys that are ways of giving the same thing, if more than one is written.
fn at_most_one(ways: &[&Origin], found: &mut Vec<Diagnostic>) {
    let mut written = ways.iter().filter(|way| way.is_written());
    let Some(first) = written.next() else { return };
    found.extend(written.map(|other| {
        let message = format!("`{}` and `{}` are both given", first.name(), other.name());
        conflict(other, first, message).hint("each follows from the other; keep one")
    }));
}

/// Reports a value above another that it cannot exceed.
fn not_above(lesser: &OptionalQuantity, greater: &OptionalQuantity, found: &mut Vec<Diagnostic>) {
    if lesser.si.zip(greater.si).is_some_and(|(lesser, greater)| lesser > greater) {
        let message =
            format!("`{}` is greater than `{}`", lesser.origin.name(), greater.origin.name());
        found.push(
            conflict(&lesser.origin, &greater.origin, message)
                .hint("check whether the two are swapped"),
        );
    }
}

/// Reports each item whose name an earlier one has.
fn no_doubles<'a>(
    what: &str,
    items: impl Iterator<Item = (&'a str, &'a Origin)>,
    hint: &str,
    found: &mut Vec<Diagnostic>,
) {
    let mut seen = std::collections::HashMap::new();
    for (name, origin) in items {
        if let Some(first) = seen.insert(name.to_lowercase(), origin) {
            let message =
                format!("the {what} `{}` is given twice", crate::diagnostic::shortened(name));
            found.push(conflict(origin, first, message).hint(hint));
        }
    }
}

/// An SI value for a message, to four digits.
fn shown(si: f64, unit: crate::units::Unit) -> String {
    spelled(format!("{:.3e}", unit.express(si)).parse().unwrap_or(f64::NAN), unit)
}
