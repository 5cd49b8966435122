//! Typst source to laid-out pages to PDF/A.

mod code;
mod export;
pub mod running_topic;
mod world;

pub use self::code::{Code, quote, write_literal};
pub use self::export::{export, overlay, signature_spaces};
pub use self::world::{Origins, World};
pub use crate::words::fonts;
