//! A project, its sheets and a language to MiniJinja, to Typst, to PDF/A.

mod built_in;
pub mod calculation;
pub mod changes;
mod chapters;
mod drawing;
mod excerpt;
mod figure;
mod firm;
mod handover;
mod outline;
mod picture;
mod prose;
mod stamp;
mod templates;
mod theme;
mod typst;

use std::collections::BTreeSet;

use minijinja::{Value, context};
use typst_layout::PagedDocument;

use self::changes::Changes;
pub use self::excerpt::{Excerpt, excerpt};
use self::firm::Firm;
pub use self::firm::replaceable_files;
pub use self::handover::{Attachment, Relationship, SignatureSpace};
use self::templates::Templates;
use self::typst::{Code, World, native_call};
use crate::calc::Results;
use crate::diagnostic::{Diagnostic, Place, Result};
use crate::project::{Chapter, Document, Language, Project};
use crate::sheet::{Check, Sheet};
pub(crate) use crate::words::{self, fonts};
use crate::words::{Words, countries};

const PROGRAM: &str = concat!("liftdossier ", env!("CARGO_PKG_VERSION"));

/// What a dossier is made from.
pub struct Request<'a> {
    pub project: &'a Project,
    pub results: &'a Results,
    pub language: Language,
    /// Stands on every page and identifies the PDF.
    pub fingerprint: &'a str,
    pub attachments: &'a [Attachment],
    /// What changed since an earlier revision, if one was named.
    pub changes: Option<&'a Changes>,
}

pub struct Rendered {
    pub pdf: Vec<u8>,
    pub signature_spaces: Vec<SignatureSpace>,
    pub warnings: Vec<Diagnostic>,
}

/// What a chapter's view is made from.
pub struct Context<'a> {
    pub document: &'a Document,
    pub results: &'a Results,
    pub words: &'a Words,
    /// Without a firm's messages, for what no firm may reword.
    pub built_in: &'a Words,
    pub changes: Option<&'a Changes>,
    /// The key paths of the inputs and the whole ids of the checks that get a change bar.
    pub changed: &'a BTreeSet<String>,
}

impl Context<'_> {
    /// An equation for a template. A firm's own Typst may restyle it, and so gets Typst's slower kind.
    pub fn equation(&self, equation: String) -> Code {
        let is_restyled = Firm(self.document.dossier.templates.as_ref()).has_templates();
        Code(if is_restyled { equation } else { native_call("formula", &equation) })
    }

    /// Whether a check gets a change bar.
    pub fn has_changed(&self, sheet: &Sheet, check: &Check) -> bool {
        !self.changed.is_empty() && self.changed.contains(&format!("{}/{}", sheet.id, check.id))
    }
}

/// The languages that a project asks for or, if it names none, that of its country.
pub fn default_languages(document: &Document) -> Result<Vec<Language>> {
    let particulars = &document.project;
    if particulars.languages.is_empty() {
        return Ok(vec![Language::parse(&countries::customs(*particulars.country).language)?]);
    }
    Ok(particulars.languages.iter().map(|language| **language).collect())
}

/// A language's words, with those that the project's firm has changed.
pub fn words_of(document: &Document, language: Language) -> Result<Words> {
    Words::with_overrides(language, &Firm(document.dossier.templates.as_ref()).messages(language)?)
}

pub fn render(request: &Request) -> Result<Rendered> {
    let Request { project, results, language, changes, .. } = *request;
    let document = &project.document;
    let firm = Firm(document.dossier.templates.as_ref());
    let words = words_of(document, language)?;
    let built_in = if firm.0.is_some() { Words::new(language)? } else { words.clone() };
    let unmarked = BTreeSet::new();
    let changed = changes.map_or(&unmarked, |changes| &changes.marked);
    let cx = Context { document, results, words: &words, built_in: &built_in, changes, changed };
    let templates = Templates::new(&words, &firm)?;
    let mut warnings = firm.strays();

    let mut world = World::default();
    let views = chapters::views(&cx, &mut world, &mut warnings)?;
    let pages = typeset(&cx, &firm, &templates, views, &mut world, &mut warnings)?;

    let stamps = stamp::view(&cx, request, &pages, &mut world)?;
    templates.fill(&mut world, "fixed/stamp.typ", stamps, "stamp.typ")?;
    let pages = typst::overlay(&pages, &world.compile("stamp.typ", &mut warnings)?);
    warnings.extend(unprintable_warning(document, &templates.unprintable()));

    let pdf = typst::export(&world, &pages, format!("{}-{language}", request.fingerprint))?;
    let signature_spaces = typst::signature_spaces(&pages);
    warnings.extend(spaceless_warnings(document, &signature_spaces));
    Ok(Rendered { pdf, signature_spaces, warnings })
}

/// Lays out the views of some chapters.
fn typeset(
    cx: &Context,
    firm: &Firm,
    templates: &Templates,
    views: Vec<(&str, Value)>,
    world: &mut World,
    warnings: &mut Vec<Diagnostic>,
) -> Result<PagedDocument> {
    World::warm_up();
    firm.add_files(world);
    templates.add_plain_files(world);
    let theme = theme::view(cx, world, warnings)?;
    templates.fill(world, "fixed/theme.typ", theme, "theme.typ")?;
    let caveats = templates::view(chapters::caveats::view(cx, templates));
    templates.fill(world, "fixed/caveats.typ", caveats, "fixed/filled/caveats.typ")?;
    let paths = fill_chapters(templates, world, views)?;
    warnings.extend(cx.words.finish()?);
    let drawings = templates.add_drawings(world);
    world.prepare(&drawings);
    world.prepare(&paths);
    world.compile("main.typ", warnings)
}

/// Hands Typst each chapter and the main file that includes them, and gives the chapters' paths.
fn fill_chapters(
    templates: &Templates,
    world: &mut World,
    views: Vec<(&str, Value)>,
) -> Result<Vec<String>> {
    let path =
        |(index, (name, _)): (usize, &(&str, Value))| format!("/chapters/{index}-{name}.typ");
    let paths: Vec<_> = views.iter().enumerate().map(path).collect();
    let mut chapters: Vec<_> = views.into_iter().zip(&paths).collect();
    let includes = chapters.iter().map(|((name, _), path)| (*name, Code::exact(path)));
    let main = context!(chapters => templates::view(includes.collect::<Vec<_>>()));
    templates.fill(world, "fixed/main.typ", main, "main.typ")?;
    // The contents list the headings that the others have made.
    chapters.sort_by_key(|((name, _), _)| *name == Chapter::Contents.word());
    for ((name, view), path) in chapters {
        templates.fill(world, &format!("chapters/{name}.typ"), view, path)?;
    }
    Ok(paths)
}

fn spaceless_warnings(document: &Document, spaces: &[SignatureSpace]) -> Vec<Diagnostic> {
    let roles = document.project.signatories.iter().map(|signatory| &signatory.role);
    let spaceless = roles.filter(|role| spaces.iter().all(|space| space.role != role.word()));
    let hint = "keep `signature-space` in the firm's templates, or this role cannot sign";
    spaceless
        .map(|role| role.origin.warning("this role has no space to sign in").hint(hint))
        .collect()
}

fn unprintable_warning(document: &Document, characters: &BTreeSet<char>) -> Option<Diagnostic> {
    let mut warning = fonts::warning(characters)?;
    let file = &document.format.origin.place.file;
    let found = file.text.char_indices().find(|(_, c)| characters.contains(c));
    let place = |(at, c): (usize, char)| Place { file: file.clone(), span: at..at + c.len_utf8() };
    warning.places.extend(found.map(place));
    Some(warning)
}
