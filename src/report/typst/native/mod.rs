//! The module `liftdossier` that templates see: Rust for the three things that a dossier has by the thousand.

mod formula;
mod glyph_run;
mod lettering;
mod plain_cell;
mod ready;
mod row;

use std::sync::LazyLock;

use typst::foundations::{Module, Scope, Target};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt};

pub use self::lettering::Line;

pub static LIBRARY: LazyLock<LazyHash<Library>> = LazyLock::new(|| {
    let mut ours = Scope::new();
    ours.define_func::<formula::formula>();
    ours.define_func::<lettering::lettering>();
    ours.define_func::<row::row>();
    let mut library = Library::default();
    library.global.scope_mut().define("liftdossier", Module::new("liftdossier", ours));
    library.rules.register(Target::Paged, ready::SHOW);
    LazyHash::new(library)
});
