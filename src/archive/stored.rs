//! Reading back the sources and the results that a dossier carries.

use lopdf::{Dictionary, Document, Stream};
use serde_json::Value;

use super::contents::{self, Entry, MANIFEST_FORMAT, Manifest, PROGRAM};
use super::pdf::{self, Lookup};
use super::sha256_hex;
use crate::diagnostic::{Diagnostic, Result};
use crate::project::Asset;

/// What all the attachments of one dossier may unpack to.
const MAX_UNPACKED: usize = 512 << 20;
const MAX_MANIFEST: usize = 4 << 20;

/// What a dossier was built from, and what came out then.
pub struct Stored {
    /// The project file, under its bare name.
    pub project: Asset,
    /// Every other source, by its path from the project file.
    pub assets: Vec<Asset>,
    /// As `check --json` printed them.
    pub results: Value,
    /// The version of the program that built the dossier.
    pub version: String,
    pub language: String,
    pub fingerprint: String,
}

/// Reads what a dossier carries and checks it against its manifest. Signatures are not looked at.
pub fn open(bytes: &[u8]) -> Result<Stored> {
    let (stored, faults) = Stored::read(&pdf::load(bytes)?)?;
    match faults.into_iter().next() {
        None => Ok(stored),
        Some(fault) => Err(damaged(&fault).into()),
    }
}

impl Stored {
    /// The project file, then the other sources.
    pub fn sources(&self) -> impl Iterator<Item = &Asset> {
        std::iter::once(&self.project).chain(&self.assets)
    }

    /// The stored checks that have a verdict, by id.
    pub fn checks<'a>(&'a self, verdict: &'a str) -> impl Iterator<Item = (&'a str, &'a Value)> {
        let checks = self.results["checks"].as_object().into_iter().flatten();
        let checks = checks.filter(move |(_, check)| check["verdict"] == verdict);
        checks.map(|(id, check)| (id.as_str(), check))
    }

    /// The contents, with every way in which they contradict the manifest.
    pub(super) fn read(
        document: &Document,
    ) -> std::result::Result<(Self, Vec<String>), Diagnostic> {
        let mut attached = attachments(document);
        let manifest = take_manifest(&mut attached)?;
        let mut reader = Unpacker { attached, budget: MAX_UNPACKED, faults: Vec::new() };

        let project = reader.take(&manifest.project)?;
        let assets = manifest.assets.iter().map(|entry| reader.take(entry));
        let assets = assets.collect::<std::result::Result<_, _>>()?;
        let results = serde_json::from_slice(&reader.take(&manifest.results)?.bytes)
            .map_err(|_| damaged("the stored results are not JSON"))?;

        let Unpacker { attached, mut faults, .. } = reader;
        let unlisted = |file: &Attached| format!("the attachment `{}` was added", file.name);
        faults.extend(attached.iter().map(unlisted));
        if contents::fingerprint(&manifest.project, &manifest.assets) != manifest.fingerprint {
            faults.push("the fingerprint is not that of the attached sources".into());
        }
        let Manifest { version, language, fingerprint, .. } = manifest;
        Ok((Self { project, assets, results, version, language, fingerprint }, faults))
    }
}

fn damaged(fault: &str) -> Diagnostic {
    Diagnostic::error(format!("the dossier was changed or damaged: {fault}"))
        .hint("ask its author for the original")
}

struct Attached<'a> {
    name: String,
    is_supplement: bool,
    stream: &'a Stream,
}

fn attachments(document: &Document) -> Vec<Attached<'_>> {
    let names = document.catalog().ok().and_then(|catalog| document.dictionary(catalog, "Names"));
    let tree = names.and_then(|names| names.get(b"EmbeddedFiles").ok());
    let nodes = document.tree(tree.map(std::slice::from_ref).unwrap_or_default());
    let pairs = nodes.into_iter().flat_map(|(_, node)| document.array(node, "Names").chunks(2));
    let files = pairs.filter_map(|pair| document.resolve(pair.get(1)?).as_dict().ok());
    files.filter_map(|file| attached(document, file)).collect()
}

fn attached<'a>(document: &'a Document, file: &'a Dictionary) -> Option<Attached<'a>> {
    Some(Attached {
        name: document.text(file, "UF").or_else(|| document.text(file, "F"))?,
        is_supplement: document.name(file, "AFRelationship") == Some("Supplement"),
        stream: document.entry(document.dictionary(file, "EF")?, "F").as_stream().ok()?,
    })
}

fn take_manifest(attached: &mut Vec<Attached>) -> std::result::Result<Manifest, Diagnostic> {
    let parse = |file: &Attached| {
        let bytes = file.stream.get_plain_content_with_limit(MAX_MANIFEST).ok()?;
        let json: Value = serde_json::from_slice(&bytes).ok()?;
        (json["program"] == PROGRAM).then_some(json)
    };
    let mut supplements = attached.iter().enumerate().filter(|(_, file)| file.is_supplement);
    let Some((index, json)) = supplements.find_map(|(index, file)| Some((index, parse(file)?)))
    else {
        return Err(Diagnostic::error("this PDF is not a dossier: it carries no project")
            .hint("use the file that `liftdossier build` wrote, not a print or a scan of it"));
    };
    if json["format"] != MANIFEST_FORMAT {
        return Err(Diagnostic::error("this dossier is in a format that this version cannot read")
            .hint(format!("use liftdossier {}, which built it, or a later one", json["version"])));
    }
    attached.remove(index);
    serde_json::from_value(json).map_err(|_| damaged("its manifest cannot be read"))
}

struct Unpacker<'a> {
    attached: Vec<Attached<'a>>,
    budget: usize,
    faults: Vec<String>,
}

impl Unpacker<'_> {
    fn take(&mut self, entry: &Entry) -> std::result::Result<Asset, Diagnostic> {
        let fault = |what: &str| format!("the attachment `{}` {what}", entry.attachment);
        let index = self.attached.iter().position(|file| file.name == entry.attachment);
        let file = self.attached.remove(index.ok_or_else(|| damaged(&fault("is missing")))?);
        let bytes = file.stream.get_plain_content_with_limit(self.budget);
        let bytes = bytes.map_err(|_| damaged(&fault("is corrupt, or too large to unpack")))?;
        self.budget = self.budget.saturating_sub(bytes.len());
        if sha256_hex(&bytes) != entry.sha256 {
            self.faults.push(fault("is not the one that the dossier was built with"));
        }
        Ok(Asset { path: entry.path.clone(), bytes: bytes.into() })
    }
}
