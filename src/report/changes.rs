//! What changed since an earlier revision, as plain data for the chapter and the change bars.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use crate::sheet::Rounded;
use crate::units::{self, Unit};

const FEWEST_DIGITS: usize = 4;
const MOST_DIGITS: usize = 9;

pub struct Changes {
    /// The earlier revision.
    pub since: Issue,
    /// The project's verdict then, as the JSON spells it.
    pub verdict: String,
    pub inputs: Vec<InputChange>,
    /// Those with another verdict first, then by how far the utilisation moved.
    pub checks: Vec<CheckChange>,
    /// The key paths and the whole ids of checks that get a change bar.
    pub marked: BTreeSet<String>,
}

/// One issue of a document.
#[derive(Clone, Serialize, Deserialize)]
pub struct Issue {
    pub number: String,
    pub revision: String,
    /// As in `2026-01-31`.
    pub date: String,
    /// That of its dossier; none if it was read from a project file.
    pub fingerprint: Option<String>,
}

#[derive(Clone, Serialize)]
pub struct InputChange {
    /// As in `lifts[0].car.mass`. Only a removed item of a list keeps its earlier index.
    pub path: String,
    /// The id of the lift that it belongs to.
    pub lift: Option<String>,
    pub old: Option<Setting>,
    pub new: Option<Setting>,
    /// Whether another change says it all: that of a catalogue name, or of a whole lift.
    #[serde(skip)]
    pub is_implied: bool,
}

/// An input, however it was spelled.
#[derive(Clone, Serialize, Deserialize)]
pub struct Setting {
    #[serde(flatten)]
    pub value: SettingValue,
    pub source: SettingSource,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum SettingSource {
    File,
    Catalogue,
    Default,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum SettingValue {
    Quantity {
        value: f64,
        unit: String,
    },
    Word {
        word: String,
    },
    Flag {
        flag: bool,
    },
    Date {
        date: String,
    },
    Text {
        text: String,
    },
    /// By language.
    Texts {
        texts: BTreeMap<String, String>,
    },
    File {
        file: String,
        sha256: String,
    },
}

#[derive(Clone, Serialize)]
pub struct CheckChange {
    /// As in `D1/traction.loading`.
    pub id: String,
    pub old: Option<Standing>,
    pub new: Option<Standing>,
    /// Whether it only came or went with its lift, and needs no attention.
    #[serde(skip)]
    pub is_implied: bool,
}

/// How a check ended, as in the JSON of the results.
#[derive(Clone, Serialize, Deserialize)]
pub struct Standing {
    pub verdict: String,
    pub value: Option<f64>,
    pub limit: Option<f64>,
    pub unit: String,
    pub utilisation: Option<f64>,
}

impl SettingValue {
    /// The user's text in a language, if this is a text and has one.
    pub fn wording(&self, language: &str) -> Option<&str> {
        match self {
            Self::Text { text } => Some(text),
            Self::Texts { texts } => texts.get(language).map(String::as_str),
            _ => None,
        }
    }

    /// In no language, and much as the project file has it.
    pub fn plain(&self) -> String {
        match self {
            Self::Quantity { value, unit } => format!("{value} {unit}").trim_end().to_owned(),
            Self::Word { word: text } | Self::Date { date: text } | Self::Text { text } => {
                text.clone()
            }
            Self::Flag { flag } => flag.to_string(),
            Self::Texts { texts } => {
                let coded = texts.iter().map(|(code, text)| format!("{code}: {text}"));
                coded.collect::<Vec<_>>().join("\n")
            }
            Self::File { file, sha256 } => format!("{file} (SHA-256 {sha256:.8}…)"),
        }
    }
}

impl CheckChange {
    /// Whether the verdict changed, or the check came or went.
    pub fn has_turned(&self) -> bool {
        self.old.as_ref().map(|old| &old.verdict) != self.new.as_ref().map(|new| &new.verdict)
    }

    /// The old value and limit, then the new, with digits enough to tell apart those that differ.
    pub fn figures(&self) -> [[Option<Rounded>; 2]; 2] {
        let at = |digits: usize| {
            [&self.old, &self.new].map(|side| {
                let Some(Standing { value, limit, unit, .. }) = side else { return [None; 2] };
                let figures = [value, limit].map(|figure| Some(measured((*figure)?, unit)));
                figures.map(|figure| figure.map(|(si, unit)| Rounded::new(si, unit, digits)))
            })
        };
        let alike = |digits: usize| {
            let [old, new] = at(digits).map(|side| side.map(|it| it.map(|it| it.number)));
            [old == new, old[0] == old[1], new[0] == new[1]]
        };
        at((FEWEST_DIGITS..MOST_DIGITS)
            .find(|digits| alike(*digits) == alike(MOST_DIGITS))
            .unwrap_or(MOST_DIGITS))
    }
}

/// A figure of the JSON in SI, with its unit. One of a later version's units stays a plain number.
pub fn measured(number: f64, ascii: &str) -> (f64, Unit) {
    let unit = units::ALL.iter().copied().find(|unit| unit.ascii == ascii).unwrap_or(units::ONE);
    (unit.to_si(number), unit)
}
