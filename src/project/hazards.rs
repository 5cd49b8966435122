//! The hazards of existing lifts, from `data/hazards.json`.

use std::sync::LazyLock;

use serde::Deserialize;

/// One row of EN 81-80's Table A.1.
#[derive(Deserialize)]
pub struct Hazard {
    /// As in `2.10`.
    pub number: String,
    pub priority: Priority,
    /// The checks that a lift without this hazard meets, as patterns of their ids.
    #[serde(default)]
    pub checks: Vec<String>,
    /// Whether those checks are all that there is to it.
    #[serde(default)]
    pub is_settled: bool,
    /// The checks and conditions that only a lift has on which it can arise.
    #[serde(default)]
    pub arises_with: Vec<String>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Priority {
    High,
    Medium,
    Low,
    Unranked,
}

impl Priority {
    pub const ALL: [Self; 4] = [Self::High, Self::Medium, Self::Low, Self::Unranked];

    pub fn message(self) -> &'static str {
        match self {
            Self::High => "priority-high",
            Self::Medium => "priority-medium",
            Self::Low => "priority-low",
            Self::Unranked => "priority-unranked",
        }
    }
}

impl Hazard {
    /// The message that names it.
    pub fn message(&self) -> String {
        format!("hazard-{}", self.number.replace('.', "-"))
    }

    /// The number of its part of the table.
    pub fn group(&self) -> &str {
        self.number.split('.').next().unwrap_or_default()
    }

    pub fn group_message(&self) -> String {
        format!("hazard-{}", self.group())
    }
}

/// In the table's order.
pub fn hazards() -> &'static [Hazard] {
    static ALL: LazyLock<Vec<Hazard>> = LazyLock::new(|| {
        serde_json::from_str(include_str!("../../data/hazards.json")).expect("tested to parse")
    });
    &ALL
}

/// The same, part by part.
pub fn hazard_groups() -> impl Iterator<Item = &'static [Hazard]> {
    hazards().chunk_by(|a, b| a.group() == b.group())
}
