//! What a dossier keeps of the revision that it is compared with, so that it can be built again.
//!
//! It is one more source, `<file stem>.since.json`, which `extract` puts beside the project. It
//! holds the earlier inputs and checks and nothing that the earlier dossier carried in its turn.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::{Comparison, Snapshot};
use crate::diagnostic::{Diagnostic, Result};
use crate::project::{Asset, Project, limits, read_limited};
use crate::report::changes::Changes;

const FORMAT: u32 = 1;
const EXTENSION: &str = "since.json";

#[derive(Serialize, Deserialize)]
struct Record {
    format: u32,
    /// The document number and the revision that it was made for, and holds for.
    made_for: (String, String),
    since: Snapshot,
}

pub struct Baseline {
    /// The source to embed.
    pub file: Asset,
    record: Record,
}

impl Baseline {
    /// For a project's present revision.
    pub fn new(mut since: Snapshot, project: &Project) -> Self {
        if let Some(results) = since.results.as_object_mut() {
            results.shift_remove("values");
        }
        let record = Record { format: FORMAT, made_for: identity(project), since };
        let text = serde_json::to_string(&record).expect("every key is a string") + "\n";
        Self { file: source(project, text.into_bytes()), record }
    }

    /// Where one would lie beside a project file.
    pub fn path_beside(project_path: &Path) -> PathBuf {
        project_path.with_extension(EXTENSION)
    }

    /// The one beside a project file, if there is one.
    pub fn beside(project_path: &Path, project: &Project) -> Result<Option<Self>> {
        let path = Self::path_beside(project_path);
        let unusable = |cause: String| {
            Diagnostic::error(format!("cannot read {}: {cause}", path.display()))
                .hint("remove it, or name the earlier revision with `--since`")
        };
        let bytes = match read_limited(&path, limits::ASSET_BYTES) {
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(None),
            read => read.map_err(|error| unusable(error.to_string()))?,
        };
        match serde_json::from_slice::<Record>(&bytes) {
            Ok(record) if record.format == FORMAT => {
                Ok(Some(Self { file: source(project, bytes), record }))
            }
            Ok(_) => Err(unusable("a later version of this program wrote it".into()).into()),
            Err(error) => Err(unusable(error.to_string()).into()),
        }
    }

    /// The letter of the earlier revision.
    pub fn revision(&self) -> &str {
        &self.record.since.issue.revision
    }

    /// Why it must not be used, if the project has moved on since it was made.
    pub fn staleness(&self, project: &Project) -> Option<Diagnostic> {
        let (made_for, now) = (&self.record.made_for, identity(project));
        let warning = Diagnostic::warning(format!(
            "{} belongs to revision {} of {}, not to revision {} of {}: no changes are shown",
            self.file.path, made_for.1, made_for.0, now.1, now.0
        ));
        (*made_for != now).then(|| warning.hint("remove it, and build with `--since` to show them"))
    }

    /// What suggests that the wrong file was named as the earlier revision.
    pub fn doubt(&self) -> Option<Diagnostic> {
        let (earlier, (number, revision)) = (&self.record.since.issue, &self.record.made_for);
        let (message, hint) = if earlier.number != *number {
            let message = format!("document {number} is compared with document {}", earlier.number);
            (message, "check that `--since` names an earlier revision of this project")
        } else if earlier.revision == *revision {
            let message = format!("revision {revision} is compared with revision {revision}");
            (message, "add the new revision to `revisions:` in the project file")
        } else {
            return None;
        };
        Some(Diagnostic::warning(message).hint(hint))
    }

    pub fn changes(&self, project: &Project, results: Value) -> Changes {
        Comparison::new(&self.record.since, &Snapshot::of(project, results)).into_changes()
    }
}

fn identity(project: &Project) -> (String, String) {
    let document = &project.document;
    (document.project.number.to_string(), document.revision().0.to_owned())
}

fn source(project: &Project, bytes: Vec<u8>) -> Asset {
    let path = Baseline::path_beside(Path::new(&project.file.path));
    Asset { path: path.to_string_lossy().into_owned(), bytes: bytes.into() }
}
