//! The bundled fonts as Typst holds them.

use std::sync::LazyLock;

use typst::foundations::Bytes;
use typst::layout::Abs;
use typst::text::{Font, FontBook, FontInstance, FontVariations};
use typst::utils::LazyHash;

use crate::words::fonts;

pub static FONTS: LazyLock<Vec<Font>> = LazyLock::new(|| {
    fonts::FILES.into_iter().filter_map(|file| Font::new(Bytes::new(file), 0)).collect()
});

pub static BOOK: LazyLock<LazyHash<FontBook>> =
    LazyLock::new(|| LazyHash::new(FontBook::from_fonts(FONTS.iter())));

/// By their places in [`fonts::FILES`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Face {
    Regular = 0,
    Semibold = 1,
    Math = 3,
}

impl Face {
    pub fn font(self) -> &'static FontInstance {
        static INSTANCES: LazyLock<Vec<FontInstance>> = LazyLock::new(|| {
            // None of them varies, so any size will do.
            let instance = |font: &Font| {
                let variant = font.info().variant;
                font.clone().instantiate(variant, Abs::pt(10.0), &FontVariations::default())
            };
            FONTS.iter().map(instance).collect()
        });
        &INSTANCES[self as usize]
    }
}
