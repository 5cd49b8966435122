//! Lays out a cell that is only text and shapes, apart from its document.
//!
//! Typst's cache notes all that a layout has asked of its surroundings, once more for each layout around it.
//! Those notes would be a third of a dossier's memory, and a cell that asks nothing leaves none.

use comemo::Track;
use typst::diag::{FileError, FileResult};
use typst::engine::{Engine, Route, Sink, Traced};
use typst::foundations::{Bytes, Content, Datetime, Duration, StyleChain};
use typst::introspection::{EmptyIntrospector, Introspector, Locator};
use typst::layout::{Abs, Axes, Frame, FrameItem, Region, Size};
use typst::syntax::{FileId, Source};
use typst::text::{Font, FontBook};
use typst::utils::{LazyHash, Protected};
use typst::{Library, World};

use crate::report::typst::faces::{BOOK, FONTS};

/// None if it reads a file, can be referred to, refers to something, or has a fault to report.
#[comemo::memoize]
pub fn plain_cell(
    library: &LazyHash<Library>,
    body: &Content,
    styles: StyleChain,
    width: Abs,
) -> Option<Frame> {
    let (fonts, traced, mut sink) = (OnlyFonts(library), Traced::default(), Sink::new());
    let (world, introspector): (&dyn World, &dyn Introspector) = (&fonts, &EmptyIntrospector);
    let mut engine = Engine {
        library,
        world: world.track(),
        introspector: Protected::new(introspector.track()),
        traced: traced.track(),
        sink: sink.track_mut(),
        route: Route::default(),
    };
    let room = Region::new(Size::new(width, Abs::inf()), Axes::new(true, false));
    let frame =
        typst_layout::layout_frame(&mut engine, body, Locator::root(), styles, room).ok()?;
    (!has_tags(&frame) && sink.delayed().is_empty() && sink.warnings().is_empty()).then_some(frame)
}

/// Typst tags whatever has a place in the document, and so every `context`.
fn has_tags(frame: &Frame) -> bool {
    frame.items().any(|(_, item)| match item {
        FrameItem::Group(group) => has_tags(&group.frame),
        item => matches!(item, FrameItem::Tag(_)),
    })
}

struct OnlyFonts<'a>(&'a LazyHash<Library>);

impl World for OnlyFonts<'_> {
    fn library(&self) -> &LazyHash<Library> {
        self.0
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &BOOK
    }

    fn main(&self) -> FileId {
        unreachable!("only a whole compilation has a main file")
    }

    fn source(&self, _: FileId) -> FileResult<Source> {
        Err(FileError::AccessDenied)
    }

    fn file(&self, _: FileId) -> FileResult<Bytes> {
        Err(FileError::AccessDenied)
    }

    fn font(&self, index: usize) -> Option<Font> {
        FONTS.get(index).cloned()
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}
