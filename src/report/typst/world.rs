//! All that Typst can see: the files handed to it, the bundled fonts, and no disk, clock or network.

use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

use comemo::Track;
use rayon::prelude::*;
use typst::diag::{FileError, FileResult, Severity, SourceDiagnostic};
use typst::engine::{Route, Sink, Traced};
use typst::foundations::{Bytes, Datetime, Duration};
use typst::syntax::{DiagSpan, FileId, RootedPath, Source, VirtualPath, VirtualRoot};
use typst::text::{Font, FontBook};
use typst::utils::{LazyHash, hash128};
use typst::{Library, WorldExt};
use typst_layout::PagedDocument;

use super::faces::{BOOK, FONTS};
use super::forgetting::{LONGEST_CACHED, forgetfully};
use super::native::LIBRARY;
use crate::diagnostic::{Diagnostic, Diagnostics, Place, Result};
use crate::report::figure::{Figure, placeholder};

/// Where the stretches of a Typst source were written, in the source's order.
#[derive(Default)]
pub struct Origins {
    pub stretches: Vec<(Range<usize>, Place)>,
    /// Whether a user can edit these places, which makes them the ones to report.
    pub editable: bool,
}

impl Origins {
    fn place(&self, span: Range<usize>) -> Option<Place> {
        let (stretch, origin) = self.stretches.iter().find(|(own, _)| span.start < own.end)?;
        let mut place = origin.clone();
        // A stretch that was copied, not computed, can be followed to the character.
        if stretch.len() == origin.span.len() {
            let shift = |at: usize| {
                let at = at.clamp(stretch.start, stretch.end) - stretch.start + origin.span.start;
                origin.file.text.floor_char_boundary(at)
            };
            place.span = shift(span.start)..shift(span.end);
        }
        Some(place)
    }
}

struct Text {
    text: String,
    origins: Origins,
}

#[derive(Default)]
pub struct World {
    sources: HashMap<FileId, Text>,
    files: HashMap<FileId, Bytes>,
    /// By the numbers of their placeholders.
    pub(super) figures: Vec<Figure>,
}

impl World {
    /// Has another core build Typst's library and read the fonts, which the first source would wait for.
    pub fn warm_up() {
        rayon::spawn(|| {
            hash128(&(&*LIBRARY, &*BOOK));
        });
    }

    pub fn add_source(&mut self, path: &str, text: String, origins: Origins) {
        if let Some(id) = file_id(path) {
            self.sources.insert(id, Text { text, origins });
        }
    }

    pub fn add_file(&mut self, path: &str, bytes: Arc<[u8]>) {
        self.files.extend(file_id(path).map(|id| (id, Bytes::new(bytes))));
    }

    /// Lets Typst lay out a figure as an SVG of its shape, which the export replaces.
    pub fn add_figure(&mut self, path: &str, figure: Figure, size: (f64, f64)) {
        self.add_file(path, placeholder(self.figures.len(), size).into_bytes().into());
        self.figures.push(figure);
    }

    /// Evaluates sources on all cores. Typst would take them one by one, and now finds them in its cache.
    pub fn prepare(&self, paths: &[String]) {
        if self.is_long() {
            return;
        }
        paths.par_iter().with_max_len(1).filter_map(|path| file_id(path)).for_each(|main| {
            let world: &dyn typst::World = &Compilation { world: self, main };
            let Ok(source) = world.source(main) else { return };
            let (traced, mut sink, route) = (Traced::default(), Sink::new(), Route::default());
            // An error comes up again in `compile`, with its trace.
            let _ = typst_eval::eval(
                world.track(),
                &LIBRARY,
                traced.track(),
                sink.track_mut(),
                route.track(),
                &source,
            );
        });
    }

    /// Lays out one of the sources, and adds what Typst warns of to `warnings`.
    pub fn compile(&self, main: &str, warnings: &mut Vec<Diagnostic>) -> Result<PagedDocument> {
        let main = file_id(main).ok_or_else(|| Diagnostic::error(format!("no file {main}")))?;
        let compile = || typst::compile(&Compilation { world: self, main });
        let compiled = if self.is_long() { forgetfully(compile) } else { compile() };
        warnings.extend(self.explain(&compiled.warnings).0);
        compiled.output.map_err(|errors| self.explain(&errors))
    }

    /// Whether there is too much for Typst's cache to keep.
    fn is_long(&self) -> bool {
        self.sources.values().map(|source| source.text.len()).sum::<usize>() > LONGEST_CACHED
    }

    /// Typst's diagnostics as ours, each at the line of the template that caused it.
    pub fn explain(&self, diagnostics: &[SourceDiagnostic]) -> Diagnostics {
        Diagnostics(diagnostics.iter().map(|diagnostic| self.locate(diagnostic)).collect())
    }

    fn locate(&self, diagnostic: &SourceDiagnostic) -> Diagnostic {
        let message = format!("Typst: {}", diagnostic.message);
        let mut ours = match diagnostic.severity {
            Severity::Error => Diagnostic::error(message),
            Severity::Warning => Diagnostic::warning(message),
        };
        ours.hint = diagnostic.hints.first().map(|hint| hint.v.to_string());
        let callers = diagnostic.trace.iter().map(|call| DiagSpan::from(call.span));
        let places = std::iter::once(diagnostic.span).chain(callers).filter_map(|span| {
            let main = span.id()?;
            let origins = &self.sources.get(&main)?.origins;
            let range = Compilation { world: self, main }.range(span)?;
            Some((origins.editable, origins.place(range)?))
        });
        ours.places.extend(places.min_by_key(|(editable, _)| !editable).map(|(_, place)| place));
        ours
    }
}

#[comemo::memoize]
fn parse(id: FileId, text: &str) -> Source {
    Source::new(id, text.to_owned())
}

fn file_id(path: &str) -> Option<FileId> {
    Some(RootedPath::new(VirtualRoot::Project, VirtualPath::new(path).ok()?).intern())
}

struct Compilation<'a> {
    world: &'a World,
    main: FileId,
}

impl typst::World for Compilation<'_> {
    fn library(&self) -> &LazyHash<Library> {
        &LIBRARY
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &BOOK
    }

    fn main(&self) -> FileId {
        self.main
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        Ok(parse(id, &self.world.sources.get(&id).ok_or_else(|| refuse(id))?.text))
    }

    fn file(&self, id: FileId) -> FileResult<Bytes> {
        self.world.files.get(&id).cloned().ok_or_else(|| refuse(id))
    }

    fn font(&self, index: usize) -> Option<Font> {
        FONTS.get(index).cloned()
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}

fn refuse(id: FileId) -> FileError {
    let path = id.vpath().get_without_slash();
    let reason = format!("`{path}` is not in the folder of templates, and nothing else is read");
    FileError::Other(Some(reason.into()))
}
