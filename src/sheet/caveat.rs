//! What a verdict leaves unsaid: conditions, what is not covered, and findings.

use std::sync::Arc;

use super::{Clause, Phrase};

/// A statement that stands beside the verdict and does not change it.
#[derive(Clone, Debug)]
pub struct Caveat {
    /// In the style of a check's.
    pub id: String,
    /// The title of its section, where the wording does not name its subject.
    pub subject: Option<Phrase>,
    pub wording: Phrase,
    pub clause: Option<Clause>,
    /// The keys that would have it checked.
    pub missing: Vec<Arc<str>>,
}

impl Caveat {
    pub fn new(id: impl Into<String>, wording: Phrase) -> Self {
        Self { id: id.into(), subject: None, wording, clause: None, missing: Vec::new() }
    }
}
