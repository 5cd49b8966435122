//! A firm's folder of templates and messages, each of which replaces its built-in namesake.

use std::path::Path;
use std::sync::Arc;

use super::built_in::{FIXED, TEMPLATES, files_in};
use super::typst::World;
use crate::diagnostic::{Diagnostic, Result, SourceText};
use crate::project::{Asset, Folder, Given, LOCALES, Language};

const MESSAGES: &str = "locales";

pub struct Firm<'a>(pub Option<&'a Given<Folder>>);

impl Firm<'_> {
    /// The Typst files and templates, by their path in the folder.
    pub fn templates(&self) -> Result<Vec<(String, Arc<SourceText>)>> {
        let files = self.files().filter(|(path, _)| is_template(path));
        files.map(|(path, file)| Ok((path.to_owned(), self.read(file)?))).collect()
    }

    pub fn has_templates(&self) -> bool {
        self.files().any(|(path, _)| is_template(path))
    }

    /// The Fluent files for a language.
    pub fn messages(&self, language: Language) -> Result<Vec<Arc<SourceText>>> {
        let folder = format!("{MESSAGES}/{language}/");
        let files = self.files().filter(|(path, _)| path.starts_with(&folder));
        files.filter(|(path, _)| path.ends_with(".ftl")).map(|(_, file)| self.read(file)).collect()
    }

    /// Lets templates read the folder's pictures and data.
    pub fn add_files(&self, world: &mut World) {
        for (path, file) in self.files() {
            world.add_file(path, file.bytes.clone());
        }
    }

    /// Files that look meant to replace something, but lie where they replace nothing.
    pub fn strays(&self) -> Vec<Diagnostic> {
        let Some(folder) = self.0 else { return Vec::new() };
        let is_stray = |path: &str| match path.split('/').collect::<Vec<_>>()[..] {
            [MESSAGES, language, _] if LOCALES.contains(language) => false,
            ["chapters", _] if path.ends_with(".typ") => !TEMPLATES.contains(path),
            _ => path.ends_with(".ftl") || is_fixed(path),
        };
        let warn = |(_, file): (&str, &Asset)| {
            let warning = folder.origin.warning(format!("{} replaces nothing", file.path));
            warning.hint("`liftdossier templates` shows the names and the places of the files")
        };
        self.files().filter(|(path, _)| is_stray(path)).map(warn).collect()
    }

    fn files(&self) -> impl Iterator<Item = (&str, &Asset)> {
        self.0.into_iter().flat_map(|folder| folder.entries())
    }

    fn read(&self, file: &Asset) -> Result<Arc<SourceText>> {
        let project = self.0.map_or("", |folder| &folder.origin.place.file.name);
        let name = Path::new(project).with_file_name(&file.path).display().to_string();
        Ok(Arc::new(SourceText { name, text: file.text()? }))
    }
}

fn is_template(path: &str) -> bool {
    path.ends_with(".typ") && !is_fixed(path)
}

fn is_fixed(path: &str) -> bool {
    Path::new(path).starts_with(FIXED)
}

/// The built-in files that a firm can replace, by their path in its folder.
pub fn replaceable_files() -> Vec<(String, &'static [u8])> {
    let templates = files_in(&TEMPLATES).into_iter().filter(|(path, _)| !is_fixed(path));
    let messages = files_in(&LOCALES).into_iter().filter(|(path, _)| !path.contains("/editor/"));
    templates.chain(messages.map(|(path, bytes)| (format!("{MESSAGES}/{path}"), bytes))).collect()
}
