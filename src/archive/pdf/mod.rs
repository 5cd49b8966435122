//! The structure of a PDF file: reading its objects and revisions, and appending to it.

mod lookup;
mod revisions;
pub mod seal;
mod typeset;
mod update;

pub use lookup::Lookup;
pub use revisions::{hides_an_object, load, load_exactly, revision_ends};
pub use typeset::Typeset;
pub use update::Update;
