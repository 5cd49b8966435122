//! Changing values in YAML text, and nothing else in it.
//!
//! `outline` finds where each value is written, `splice` rewrites one stretch, and `sources` follows
//! aliases and parts. Each result is read again, and refused unless it means what was asked.

mod change;
mod data;
mod outline;
mod own;
mod path;
mod sources;
mod spell;
mod splice;
#[cfg(test)]
mod tests;

pub use self::change::Change;
pub use self::data::data;
pub use self::path::{KeyPath, Step};
pub use self::sources::{Changed, Scope, Sources};
pub use self::spell::{catalogued, plain_letters};

/// The key under which a map takes over the keys of an alias.
const MERGE: &str = "<<";
