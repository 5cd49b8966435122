//! A project, its sheets and a language to MiniJinja, to Typst, to PDF/A.

mod handover;

pub use self::handover::{Attachment, Relationship, SignatureSpace};

pub mod fonts {
    pub static REGULAR: &[u8] = include_bytes!("../../fonts/SourceSans3-Regular.ttf");
    pub static SEMIBOLD: &[u8] = include_bytes!("../../fonts/SourceSans3-Semibold.ttf");
}
