//! What a reader finds in a built dossier.

#[path = "../common/mod.rs"]
pub mod common;

mod annexes;
mod calculations;
mod caveats;
mod chapters;
mod command;
mod decree;
mod firm;
mod hydraulic;
mod locales;
mod modernisation;
mod pages;
mod site_tests;

use common::reference;

/// A project with little in it but what `dossier` asks for, so that it builds quickly.
fn slim(name: &str, dossier: &str) -> String {
    format!("{}\ndossier:\n  omit: [inputs, calculations, drawings]\n{dossier}", reference(name))
}
