//! What a reader finds in a built dossier.

#[path = "../common/mod.rs"]
pub mod common;
