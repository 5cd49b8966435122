//! Typst source to laid-out pages to PDF/A.

mod code;
mod export;
mod faces;
mod forgetting;
mod native;
pub mod running_topic;
mod world;

pub use self::code::{Code, native_call, quote, write_literal};
pub use self::export::{export, overlay, signature_spaces};
pub use self::native::Line;
pub use self::world::{Origins, World};
pub use crate::words::fonts;
