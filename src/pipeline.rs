//! The phases joined: a project and its results to a dossier that carries its own sources.

use crate::archive::{self, Contents};
use crate::calc::Results;
use crate::diagnostic::{Diagnostic, Result};
use crate::project::{Language, Project};
use crate::report::{self, Request};
use crate::revise::Baseline;

/// For how many trimmings Typst keeps what it has not used again.
const CACHE_AGE: usize = 2;

/// A finished dossier in one language.
pub struct Dossier {
    /// PDF/A-3u. The same sources always give the same bytes.
    pub pdf: Vec<u8>,
    /// What the making of the pages warns of, beyond the project's and the results' own warnings.
    pub warnings: Vec<Diagnostic>,
}

/// Compiles the dossier of a project, whether it passes or not.
pub fn render(project: &Project, results: &Results, language: Language) -> Result<Dossier> {
    render_since(project, results, language, None)
}

/// Like [`render`], with the changes since an earlier revision if there is one.
pub fn render_since(
    project: &Project,
    results: &Results,
    language: Language,
    baseline: Option<&Baseline>,
) -> Result<Dossier> {
    let json = results.to_json();
    let assets = project.assets.iter().chain(baseline.map(|baseline| &baseline.file));
    let Contents { fingerprint, attachments } =
        &Contents::new(&project.file, assets, &json, language.as_str());
    let changes = baseline.map(|baseline| baseline.changes(project, json));
    let changes = changes.as_ref();
    let rendered =
        report::render(&Request { project, results, language, fingerprint, attachments, changes })?;

    let signatories = &project.document.project.signatories;
    let spaces = signatories.iter().filter_map(|signatory| {
        let mut spaces = rendered.signature_spaces.iter();
        Some((spaces.find(|space| space.role == signatory.role.word())?, signatory.name.as_str()))
    });
    let pdf = archive::add_signature_fields(rendered.pdf, spaces)?;
    Ok(Dossier { pdf, warnings: rendered.warnings })
}

/// Lets go of what Typst keeps from earlier dossiers. Whoever renders many calls it after each.
pub fn trim_caches() {
    comemo::evict(CACHE_AGE);
}
