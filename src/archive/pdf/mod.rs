//! The structure of a PDF file: reading its objects and revisions, and appending to it.

pub mod checksum;
mod edit;
mod lookup;
mod pointers;
mod rectangle;
mod revisions;
mod typeset;
mod update;

pub use edit::Edit;
pub use lookup::Lookup;
pub use pointers::with_exact_pointers;
pub use rectangle::Rectangle;
pub use revisions::{hides_an_object, load, load_exactly, revision_ends};
pub use typeset::Typeset;
pub use update::Update;
