//! One state of a design, reduced to what a comparison needs.

use std::path::Path;

use indexmap::IndexMap;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::diagnostic::{Diagnostic, Diagnostics, Result};
use crate::project::{self, Asset, Input, InputValue, Project, Source};
use crate::report::changes::{Issue, Setting, SettingSource, SettingValue};
use crate::{archive, calc};

#[derive(Clone, Serialize, Deserialize)]
pub struct Snapshot {
    #[serde(flatten)]
    pub issue: Issue,
    /// The version of the program that worked the results.
    pub version: String,
    /// By key path.
    pub inputs: IndexMap<String, Setting>,
    /// As `check --json` prints them.
    pub results: Value,
}

impl Snapshot {
    pub fn of(project: &Project, results: Value) -> Self {
        let (revision, date) = project.document.revision();
        let issue = Issue {
            number: project.document.project.number.to_string(),
            revision: revision.into(),
            date: date.to_string(),
            fingerprint: None,
        };
        let entry =
            |input: &Input| (input.origin.path.to_string(), setting(input, &project.assets));
        let inputs = project.inputs.iter().map(entry).collect();
        Self { issue, version: archive::VERSION.into(), inputs, results }
    }

    /// Reads a dossier, with the results that it stores, or a project file, which is worked now.
    pub fn open(path: &Path) -> Result<Self> {
        let bytes = archive::read(path)?;
        let is_named_pdf = path.extension().is_some_and(|it| it.eq_ignore_ascii_case("pdf"));
        if is_named_pdf || bytes.starts_with(b"%PDF-") {
            return Self::of_dossier(&bytes).map_err(|errors| naming(path, errors));
        }
        let project = project::load(path)?;
        Ok(Self::of(&project, calc::calculate(&project)?.to_json()))
    }

    fn of_dossier(bytes: &[u8]) -> Result<Self> {
        let stored = archive::open(bytes)?;
        let sources: Vec<_> = stored.sources().cloned().collect();
        let project = project::load_from(&stored.project.path, &sources)?;
        let mut snapshot = Self::of(&project, stored.results);
        snapshot.issue.fingerprint = Some(stored.fingerprint);
        snapshot.version = stored.version;
        Ok(snapshot)
    }

    pub fn verdict(&self) -> &str {
        self.results["verdict"].as_str().unwrap_or_default()
    }
}

/// Two files are read at once, so each error must say which one it is about.
fn naming(path: &Path, Diagnostics(errors): Diagnostics) -> Diagnostics {
    let named = |error: Diagnostic| Diagnostic {
        message: format!("{}: {}", path.display(), error.message),
        ..error
    };
    Diagnostics(errors.into_iter().map(named).collect())
}

pub(super) fn setting(input: &Input, assets: &[Asset]) -> Setting {
    let value = match &input.value {
        InputValue::Quantity { si, unit } => SettingValue::Quantity {
            value: calc::significant(unit.express(*si)),
            unit: unit.ascii.into(),
        },
        InputValue::Word(word) => SettingValue::Word { word: (*word).into() },
        InputValue::Flag(flag) => SettingValue::Flag { flag: *flag },
        InputValue::Date(date) => SettingValue::Date { date: date.to_string() },
        InputValue::Text(wordings) => match &wordings[..] {
            [(None, text)] => SettingValue::Text { text: text.clone() },
            _ => {
                let coded = wordings.iter().cloned().filter_map(|(code, text)| Some((code?, text)));
                SettingValue::Texts { texts: coded.collect() }
            }
        },
        InputValue::File(path) => {
            SettingValue::File { file: path.clone(), sha256: digest(path, assets) }
        }
    };
    let source = match input.origin.source {
        Source::File => SettingSource::File,
        Source::Catalogue => SettingSource::Catalogue,
        Source::Default | Source::Absent => SettingSource::Default,
    };
    Setting { value, source }
}

/// The checksum of a file or, for a folder, of the list of its files and theirs.
fn digest(path: &str, assets: &[Asset]) -> String {
    if let Some(file) = assets.iter().find(|asset| asset.path == path) {
        return archive::sha256_hex(&file.bytes);
    }
    let lines = assets.iter().filter_map(|asset| {
        let inner = asset.path.strip_prefix(path)?.strip_prefix('/')?;
        Some(format!("{} {inner}\n", archive::sha256_hex(&asset.bytes)))
    });
    archive::sha256_hex(lines.collect::<String>().as_bytes())
}
