//! The files and folders that a project names.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::Path;

use unicode_normalization::UnicodeNormalization;

use super::Scalar;
use crate::diagnostic::{Diagnostic, did_you_mean, shortened};
use crate::project::on_disk::on_disk;
use crate::project::shape::Shape;
use crate::project::{Asset, Folder, InputValue, limits};

/// Where a project's files come from, and which have been read.
pub struct Files<'a> {
    /// The project's folder; none if its files are in memory.
    folder: Option<&'a Path>,
    in_memory: &'a [Asset],
    read: BTreeMap<String, Asset>,
}

impl<'a> Files<'a> {
    pub fn on_disk(folder: &'a Path) -> Self {
        Self { folder: Some(folder), ..Self::in_memory(&[]) }
    }

    pub fn in_memory(files: &'a [Asset]) -> Self {
        Self { folder: None, in_memory: files, read: BTreeMap::new() }
    }

    /// Every file that was read, sorted by path.
    pub fn into_assets(self) -> Vec<Asset> {
        self.read.into_values().collect()
    }

    fn file(&mut self, path: String) -> Result<Asset, Diagnostic> {
        if let Some(asset) = self.read.get(&path) {
            return Ok(asset.clone());
        }
        let bytes = match self.folder {
            Some(folder) => read_file(&on_disk(folder, &path), &path)?.into(),
            None => {
                let found = self.in_memory.iter().find(|file| file.path == path);
                found.ok_or_else(|| not_found(&path))?.bytes.clone()
            }
        };
        let asset = Asset { path, bytes };
        if self.read.values().chain([&asset]).map(|file| file.bytes.len()).sum::<usize>()
            > limits::ALL_ASSET_BYTES
        {
            let message = format!(
                "the project's files come to more than {}",
                limits::megabytes(limits::ALL_ASSET_BYTES)
            );
            return Err(Diagnostic::error(message).hint("save scans at a lower resolution"));
        }
        self.read.insert(asset.path.clone(), asset.clone());
        Ok(asset)
    }

    /// The paths of all files in a folder and below it.
    fn list(&self, path: &str) -> Result<Vec<String>, Diagnostic> {
        let mut found = Vec::new();
        match self.folder {
            Some(folder) => walk(&on_disk(folder, path), path, 0, &mut found)?,
            None => {
                let paths = self.in_memory.iter().map(|file| file.path.clone());
                found.extend(paths.filter(|file| file.starts_with(&format!("{path}/"))));
            }
        }
        found.sort();
        Ok(found)
    }
}

/// A file's bytes, unless there are more than the limit.
pub fn read_limited(path: &Path, limit: usize) -> io::Result<Vec<u8>> {
    let too_large = || {
        io::Error::new(
            io::ErrorKind::FileTooLarge,
            format!("it is larger than the limit of {}", limits::megabytes(limit)),
        )
    };
    let metadata = fs::metadata(path)?;
    if metadata.is_dir() {
        return Err(io::Error::new(io::ErrorKind::IsADirectory, "it is a folder"));
    }
    if metadata.len() > limit as u64 {
        return Err(too_large());
    }
    let mut bytes = Vec::with_capacity(metadata.len() as usize);
    File::open(path)?.take(limit as u64 + 1).read_to_end(&mut bytes)?;
    if bytes.len() > limit { Err(too_large()) } else { Ok(bytes) }
}

fn read_file(file: &Path, path: &str) -> Result<Vec<u8>, Diagnostic> {
    if file.exists() && !file.is_file() {
        return Err(
            Diagnostic::error(format!("`{}` is not a file", shortened(path))).hint("name one file")
        );
    }
    read_limited(file, limits::ASSET_BYTES).map_err(|error| cannot_read(file, path, &error))
}

fn not_found(path: &str) -> Diagnostic {
    Diagnostic::error(format!("cannot find `{}`", shortened(path)))
        .hint("the path starts at the folder of the project file")
}

fn cannot_read(file: &Path, path: &str, error: &io::Error) -> Diagnostic {
    if error.kind() != io::ErrorKind::NotFound {
        let error = Diagnostic::error(format!("cannot read `{}`: {error}", shortened(path)));
        return error.hint("check the file, and that no other program has locked it");
    }
    let beside = file.parent().and_then(|folder| fs::read_dir(folder).ok()).into_iter().flatten();
    let mut names: Vec<_> =
        beside.flatten().filter_map(|entry| entry.file_name().into_string().ok()).collect();
    names.sort();
    match did_you_mean(path.rsplit('/').next().unwrap_or(path), names.iter().map(String::as_str)) {
        Some(hint) => not_found(path).hint(hint),
        None => not_found(path),
    }
}

fn walk(
    folder: &Path,
    path: &str,
    depth: usize,
    found: &mut Vec<String>,
) -> Result<(), Diagnostic> {
    let failed = |error| cannot_read(folder, path, &error);
    for entry in fs::read_dir(folder).map_err(failed)? {
        let entry = entry.map_err(failed)?;
        let name: String = entry.file_name().to_string_lossy().nfc().collect();
        if name.starts_with('.')
            || name.ends_with('~')
            || matches!(name.as_str(), "Thumbs.db" | "desktop.ini")
        {
            continue;
        }
        let (inner, kind) = (format!("{path}/{name}"), entry.file_type().map_err(failed)?);
        if kind.is_symlink() {
            let error = Diagnostic::error(format!(
                "`{inner}` is a link, which could lead out of the folder"
            ));
            return Err(error.hint("put a copy of the file in its place"));
        }
        if found.len() >= limits::FOLDER_FILES || depth > limits::NESTING {
            let error = Diagnostic::error(format!(
                "the folder holds more than {} files or {} levels",
                limits::FOLDER_FILES,
                limits::NESTING
            ));
            return Err(error.hint("name a folder that holds nothing else"));
        }
        if kind.is_dir() {
            walk(&entry.path(), &inner, depth + 1, found)?
        } else {
            found.push(inner)
        }
    }
    Ok(())
}

/// A path with forward slashes and without detours.
fn relative(typed: &str) -> Result<String, Diagnostic> {
    if typed.starts_with(['/', '\\']) || typed.starts_with("~/") || typed.contains(':') {
        let error = Diagnostic::error(format!("`{}` is not a relative path", shortened(typed)));
        return Err(error.hint("give the path from the project file's folder, as in `annexes/motor.pdf`, so that the project can be moved"));
    }
    if typed.contains(char::is_control) {
        let error = Diagnostic::error(
            "inside double quotes, a backslash and the letter after it become a control character",
        );
        return Err(error.hint("write the path with forward slashes"));
    }
    let mut steps = Vec::new();
    for step in typed.split(['/', '\\']).filter(|step| !matches!(*step, "" | ".")) {
        if step == ".." && steps.last().is_some_and(|last| *last != "..") {
            steps.truncate(steps.len() - 1)
        } else {
            steps.push(step)
        }
    }
    if steps.iter().all(|step| *step == "..") {
        let error = Diagnostic::error(format!(
            "`{}` is a folder that holds the project itself",
            shortened(typed)
        ));
        return Err(error.hint("name a file or a folder of its own"));
    }
    Ok(steps.join("/"))
}

impl Scalar for Asset {
    const SHAPE: Shape = Shape::Path;

    fn parse(text: &str, files: &mut Files) -> Result<Self, Diagnostic> {
        files.file(relative(text)?)
    }

    fn stand_in() -> Self {
        Self::default()
    }

    fn canonical(&self) -> InputValue {
        InputValue::File(self.path.clone())
    }
}

impl Scalar for Folder {
    const SHAPE: Shape = Shape::Path;

    fn parse(text: &str, files: &mut Files) -> Result<Self, Diagnostic> {
        let path = relative(text)?;
        let paths = files.list(&path)?;
        let read = |inner| {
            let file = files.file(inner)?;
            // The folder is embedded in the dossier, where a stray key or spreadsheet must not end up.
            file.text().map_err(|error| {
                error.hint("save it as UTF-8 text, or move it out of the folder")
            })?;
            Ok(file)
        };
        let files = paths.into_iter().map(read).collect::<Result<_, Diagnostic>>()?;
        Ok(Self { path, files })
    }

    fn stand_in() -> Self {
        Self::default()
    }

    fn canonical(&self) -> InputValue {
        InputValue::File(self.path.clone())
    }
}
