//! The places among which a label may choose.

use super::label::Label;
use super::path::Path;

/// One place that a label could take.
#[derive(Clone, Debug)]
pub struct Spot {
    pub label: Label,
    /// A line that ties it to its subject.
    pub leader: Option<Path>,
    /// Whether it is taken only where other labels leave no better one, even if lines must give way there.
    pub is_spare: bool,
}

impl From<Label> for Spot {
    fn from(label: Label) -> Self {
        Self { label, leader: None, is_spare: false }
    }
}
