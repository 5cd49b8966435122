//! The kinds of change, from `data/modifications.json`.

use std::sync::LazyLock;

use serde::Deserialize;

use crate::project::OtherChange;

/// Whether a rule takes hold. Of several changes, the greatest answer counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Ruling {
    No,
    /// The project, or the rule's wording, leaves it to the designer.
    Open,
    Yes,
}

/// A figure that can change, a kind of part, or a change that no figure shows.
#[derive(Deserialize)]
pub struct Kind {
    pub id: String,
    pub is_important: Ruling,
    /// The further change that decides it, where a part of the same type does not count.
    pub is_important_with: Option<String>,
    /// The keys of a lift that describe it, as patterns.
    #[serde(default)]
    pub keys: Vec<String>,
    /// The titles of the sections that are about it, whichever keys they draw on.
    #[serde(default)]
    pub sections: Vec<String>,
    /// The tests before service that it bears on.
    #[serde(default)]
    pub tests: Vec<String>,
}

impl Kind {
    pub fn of(id: &str) -> &'static Self {
        static ALL: LazyLock<Vec<Kind>> = LazyLock::new(|| {
            let data = include_str!("../../../data/modifications.json");
            serde_json::from_str(data).expect("tested to parse")
        });
        ALL.iter().find(|kind| kind.id == id).expect("tested to be listed")
    }

    /// The message that names it.
    pub fn message(&self) -> String {
        format!("altered-{}", self.id)
    }

    pub(super) fn is_other(&self) -> bool {
        OtherChange::ALL.iter().any(|other| other.word() == self.id)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::project::PartKind;

    #[test]
    fn every_word_of_the_project_file_is_listed() {
        let parts = PartKind::ALL.iter().map(|part| part.word());
        for word in parts.chain(OtherChange::ALL.iter().map(|other| other.word())) {
            let deciding = Kind::of(word).is_important_with.as_deref();
            assert!(deciding.is_none_or(|id| Kind::of(id).is_other()), "{word}");
        }
    }
}
