//! YAML to a validated, typed project.

mod catalogue;
mod declare;
mod draft;
pub mod encoding;
mod file_kind;
pub mod hazards;
#[cfg(test)]
mod key_list;
mod language;
pub mod limits;
mod load;
mod model;
mod number;
mod on_disk;
mod outside;
mod parts;
mod read;
pub mod rule;
mod schema;
mod sections;
pub mod shape;
mod spelling;
#[cfg(test)]
mod tests;
mod validate;
mod value;
pub mod yaml;

use std::sync::Arc;

pub use self::catalogue::profile_names;
pub use self::draft::{Draft, Wording};
pub use self::file_kind::FileKind;
pub use self::language::{LOCALES, Language};
pub use self::load::{files_of_parts, load, load_from, read_project_file};
pub use self::number::spelled;
pub use self::parts::FROM;
pub use self::read::{Choice, read_limited};
pub use self::schema::schema;
pub use self::sections::catalogued_sections;
pub use self::{model::*, value::*};
use crate::diagnostic::{Diagnostic, Place};

/// A project file that has been read and found sound, with every file that it names.
#[derive(Clone, Debug)]
pub struct Project {
    pub(crate) document: Document,
    /// The project file under its bare name, byte for byte.
    pub(crate) file: Asset,
    /// Every other file that was read, sorted by path.
    pub(crate) assets: Vec<Asset>,
    pub(crate) warnings: Vec<Diagnostic>,
    /// Every leaf that has a value, in the order of the model.
    pub(crate) inputs: Vec<Input>,
    tree: Arc<yaml::Node>,
}

impl Project {
    /// What the reading of the file warns of.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    /// The name of the file of parts in which a place lies, unless it lies in the project file.
    pub(crate) fn other_file<'p>(&self, place: &'p Place) -> Option<&'p str> {
        Some(place.file.name.as_str()).filter(|name| *name != self.tree.place.file.name)
    }
}
