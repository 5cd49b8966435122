//! What a dossier carries: its sources, its results and a manifest that lists them.

use std::collections::HashSet;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{VERSION, sha256_hex};
use crate::project::Asset;
use crate::report::{Attachment, Relationship};

pub(super) const PROGRAM: &str = "liftdossier";
pub(super) const MANIFEST_FORMAT: u32 = 1;
const FINGERPRINT_DIGITS: usize = 12;
const JSON: &str = "application/json";

/// The list of a dossier's attachments. It is the only one attached as a supplement, which is how
/// it is found: its name gives way to those of the user's files.
#[derive(Serialize, Deserialize)]
pub(super) struct Manifest {
    pub program: String,
    pub format: u32,
    pub version: String,
    pub language: String,
    pub fingerprint: String,
    pub project: Entry,
    pub assets: Vec<Entry>,
    pub results: Entry,
}

#[derive(Serialize, Deserialize)]
pub(super) struct Entry {
    /// Relative to the project file, with forward slashes.
    pub path: String,
    /// The name under which the file is attached.
    pub attachment: String,
    pub sha256: String,
}

/// The files to attach to one dossier, and the fingerprint of its inputs.
pub struct Contents {
    /// The same in every language, and whatever the project file is called.
    pub fingerprint: String,
    pub attachments: Vec<Attachment>,
}

impl Contents {
    /// `assets` is every file beside the project's own that building the dossier again will read.
    pub fn new<'a>(
        project: &Asset,
        assets: impl IntoIterator<Item = &'a Asset>,
        results: &serde_json::Value,
        language: &str,
    ) -> Self {
        let mut assets: Vec<&Asset> = assets.into_iter().collect();
        assets.sort_by_key(|asset| &asset.path);
        assets.dedup_by_key(|asset| &asset.path);

        let mut shelf = Shelf::default();
        let project = shelf.add_source(project);
        let assets: Vec<Entry> = assets.into_iter().map(|asset| shelf.add_source(asset)).collect();
        let fingerprint = fingerprint(&project, &assets);
        let manifest = Manifest {
            program: PROGRAM.into(),
            format: MANIFEST_FORMAT,
            version: VERSION.into(),
            language: language.into(),
            fingerprint: fingerprint.clone(),
            project,
            assets,
            results: shelf.add("results.json", json(results), Relationship::Data),
        };
        shelf.add("manifest.json", json(&manifest), Relationship::Supplement);
        Self { fingerprint, attachments: shelf.attachments }
    }
}

pub(super) fn fingerprint(project: &Entry, assets: &[Entry]) -> String {
    let mut listing = format!("{}\n", project.sha256);
    listing.extend(assets.iter().map(|asset| format!("{} {}\n", asset.sha256, asset.path)));
    sha256_hex(listing.as_bytes())[..FINGERPRINT_DIGITS].to_owned()
}

fn json(value: &impl Serialize) -> Arc<[u8]> {
    let text = serde_json::to_string_pretty(value).expect("every key is a string");
    (text + "\n").into_bytes().into()
}

/// Attachments under names that differ even where a file system ignores case.
#[derive(Default)]
struct Shelf {
    attachments: Vec<Attachment>,
    taken: HashSet<String>,
}

impl Shelf {
    fn add_source(&mut self, asset: &Asset) -> Entry {
        self.add(&asset.path, asset.bytes.clone(), Relationship::Source)
    }

    fn add(&mut self, path: &str, bytes: Arc<[u8]>, relationship: Relationship) -> Entry {
        let name = self.free_name(path);
        let entry =
            Entry { path: path.into(), attachment: name.clone(), sha256: sha256_hex(&bytes) };
        // Wordless, since a reader shows it beside pages in any language.
        let description = match relationship {
            Relationship::Source => path.to_owned(),
            _ => format!("{PROGRAM} {VERSION}"),
        };
        let mime = media_type(path);
        self.attachments.push(Attachment { name, bytes, mime, relationship, description });
        entry
    }

    /// Readers save an attachment under its name, so the name holds no folder.
    fn free_name(&mut self, path: &str) -> String {
        let own = path.rsplit('/').next().unwrap_or(path).replace('\\', "_");
        let mut name = own.clone();
        let mut copy = 1;
        while !self.taken.insert(name.to_lowercase()) {
            copy += 1;
            name = format!("{copy}-{own}");
        }
        name
    }
}

fn media_type(path: &str) -> &'static str {
    match path.rsplit('.').next().unwrap_or_default().to_ascii_lowercase().as_str() {
        "yaml" | "yml" => "application/yaml",
        "json" => JSON,
        "csv" => "text/csv",
        "pdf" => "application/pdf",
        "svg" => "image/svg+xml",
        "png" => "image/png",
        "jpg" | "jpeg" => "image/jpeg",
        "typ" | "ftl" | "txt" => "text/plain",
        _ => "application/octet-stream",
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn asset(path: &str, text: &str) -> Asset {
        Asset { path: path.into(), bytes: text.as_bytes().into() }
    }

    fn contents(project: &Asset, assets: &[Asset], language: &str) -> Contents {
        Contents::new(project, assets, &serde_json::json!({}), language)
    }

    #[test]
    fn the_project_keeps_its_name_and_no_two_names_collide() {
        let assets = ["../Logo.svg", "a/logo.svg", "b/manifest.json", "results.json"];
        let assets = assets.map(|path| asset(path, ""));
        let attachments = contents(&asset("manifest.json", ""), &assets, "en").attachments;
        let names: Vec<_> = attachments.iter().map(|file| file.name.as_str()).collect();
        let expected = "manifest.json Logo.svg 2-logo.svg 2-manifest.json results.json \
                        2-results.json 3-manifest.json";
        assert_eq!(names.join(" "), expected);
    }

    #[test]
    fn the_fingerprint_follows_the_inputs_alone() {
        let of = |name, text, logo, language| {
            contents(&asset(name, text), &[asset("logo.svg", logo)], language).fingerprint
        };
        let first = of("a.yaml", "1", "x", "en");
        assert_eq!(first, of("b.yaml", "1", "x", "pl"));
        assert_ne!(first, of("a.yaml", "2", "x", "en"));
        assert_ne!(first, of("a.yaml", "1", "y", "en"));
    }
}
