//! A project whose files are being edited, and may differ from those on disk.

use std::path::Path;
use std::sync::Arc;

use super::parts::{Shelf, assemble};
use super::read::{Files, Read, Scalar};
use super::shape::Shape;
use super::spelling::folded;
use super::yaml::{self, Node};
use super::{Asset, Document, Language, Project, load};
use crate::diagnostic::Result;

pub struct Draft<'a> {
    /// Where every other file is read from.
    pub folder: &'a Path,
    pub file: Asset,
    /// Files of parts, in place of their namesakes on disk.
    pub parts: Vec<Asset>,
}

/// What a draft says, whether that makes sense or not.
pub struct Wording {
    /// With its aliases and parts put in.
    pub tree: Arc<Node>,
    /// The path of each group that names a part, with that part.
    pub links: Vec<(String, String)>,
    /// The files of those parts.
    pub parts: Vec<Asset>,
}

impl Draft<'_> {
    /// Fails only where the project file is not YAML.
    pub fn wording(&self) -> Result<Wording> {
        let (tree, _) = yaml::parse_file(&self.file.path, &self.file.bytes)?;
        let mut files = Files::on_disk(self.folder);
        let mut shelf = Shelf::new(&mut files, &self.file.path, &self.parts);
        let assembly = assemble(&tree, &Document::shape(), &mut shelf);
        let parts = shelf.opened.into_iter().map(|(file, _)| file).collect();
        Ok(Wording { tree: assembly.tree, links: assembly.links, parts })
    }

    pub fn load(&self) -> Result<Project> {
        let files = Files::on_disk(self.folder);
        let mut project = load::parse(&self.file.path, self.file.clone(), files, &self.parts)?;
        for asset in &mut project.assets {
            if let Some(edited) = self.parts.iter().find(|part| part.path == asset.path) {
                *asset = edited.clone();
            }
        }
        Ok(project)
    }

    /// The plain path and the tree of a file of parts, which the project need not name yet.
    pub fn parts_in(&self, path: &str) -> Result<(String, Arc<Node>)> {
        let mut files = Files::on_disk(self.folder);
        Ok(Shelf::new(&mut files, &self.file.path, &self.parts).open(path)?)
    }
}

impl Shape {
    pub fn of_project() -> Self {
        Document::shape()
    }

    /// The word of a choice, a flag or a language that a text stands for, as the manual spells it.
    pub fn word_for(&self, text: &str) -> Option<&'static str> {
        match self {
            Self::Flag => {
                let flag = bool::parse(text.trim(), &mut Files::in_memory(&[])).ok()?;
                Some(if flag { "true" } else { "false" })
            }
            Self::Language => Language::parse(text).ok().map(Language::as_str),
            Self::Choice { words, .. } => {
                let is_meant = |name: &&str| folded(name) == folded(text);
                let exact = words.iter().find(|it| it.word == text);
                let near =
                    || words.iter().find(|it| it.others.iter().chain([&it.word]).any(is_meant));
                exact.or_else(near).map(|it| it.word)
            }
            _ => None,
        }
    }
}
