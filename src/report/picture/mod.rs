//! Outside documents and pictures, made fit for the dossier before Typst meets them. What cannot be
//! printed is named with its file, its page and a remedy.

mod findings;
mod pdf;
mod raster;
mod svg;

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;

use serde::Serialize;
use typst::foundations::Bytes;

use self::findings::{Finding, Findings};
use super::figure::Figure;
use super::typst::{Code, Origins, World};
use crate::diagnostic::{Diagnostic, Diagnostics, Result};
use crate::project::{Asset, FileKind, Given, Origin};

#[derive(Clone)]
pub struct Picture {
    content: Content,
    /// Width and height in points.
    pub size: (f64, f64),
    /// Whether `size` is the size on paper, as it is not for a photograph.
    pub is_to_scale: bool,
}

#[derive(Clone)]
enum Content {
    /// With its extension. Typst draws it, and sets an SVG's text in the dossier's font.
    File(&'static str, Arc<[u8]>),
    Figure(Figure),
}

/// A picture as the style's `picture` takes it.
#[derive(Serialize)]
pub struct Placed {
    path: Code,
    width: f64,
    height: f64,
}

impl Picture {
    /// Each page of a PDF, or the one of a PNG, a JPEG or an SVG.
    pub fn pages(file: &Given<Asset>, warnings: &mut Vec<Diagnostic>) -> Result<Vec<Self>> {
        let (pictures, findings) = convert(Bytes::new(file.bytes.clone()));
        let diagnostics = findings.to_diagnostics(file);
        if diagnostics.iter().any(Diagnostic::is_error) {
            return Err(Diagnostics(diagnostics));
        }
        warnings.extend(diagnostics);
        Ok(pictures)
    }

    /// A logo. Typst draws it wherever it can, so that a preview shows it too.
    pub fn read(file: &Given<Asset>, warnings: &mut Vec<Diagnostic>) -> Result<Self> {
        let [only]: [Self; 1] =
            Self::pages(file, warnings)?.try_into().map_err(|pages: Vec<_>| {
                let error = file.origin.error(format!("{} has {} pages", file.path, pages.len()));
                error.hint("give a PNG, a JPEG, an SVG or a PDF of one page")
            })?;
        Ok(match raster::as_it_is(Bytes::new(file.bytes.clone()), only.size) {
            Some(extension) => {
                Self { content: Content::File(extension, file.bytes.clone()), ..only }
            }
            None => only,
        })
    }

    /// Gives Typst the picture through a source of its own, whose errors point at the project file.
    pub fn hand_over(self, world: &mut World, name: &str, origin: &Origin) -> Placed {
        let extension =
            if let Content::File(extension, _) = self.content { extension } else { "svg" };
        let (file, path) = (format!("/fixed/{name}.{extension}"), format!("/fixed/{name}.typ"));
        match self.content {
            Content::File(_, bytes) => world.add_file(&file, bytes),
            Content::Figure(figure) => world.add_figure(&file, figure, self.size),
        }
        let source = format!("#image(\"{file}\", width: 100%, height: 100%, fit: \"contain\")");
        let stretches = vec![(0..usize::MAX, origin.place.clone())];
        world.add_source(&path, source, Origins { stretches, editable: true });
        Placed { path: Code::exact(&path), width: self.size.0, height: self.size.1 }
    }
}

/// Remembered, so that a further language or a save under `watch` converts nothing again.
#[comemo::memoize]
fn convert(bytes: Bytes) -> (Vec<Picture>, Findings) {
    let mut findings = Findings::default();
    let converted = catch_unwind(AssertUnwindSafe(|| match FileKind::of(&bytes) {
        FileKind::Pdf => pdf::pages(&bytes, &mut findings),
        FileKind::Png | FileKind::Jpeg => Ok(vec![raster::read(&bytes)?]),
        kind => match svg::source(&bytes, kind) {
            Some(text) => Ok(vec![svg::read(&text, &mut findings)?]),
            None => Err(wrong_kind(kind)),
        },
    }));
    match converted {
        Ok(Ok(pictures)) => return (pictures, findings),
        Ok(Err(finding)) => findings.add_for_file(finding),
        Err(_) => findings.add(Finding::unreadable_part()),
    }
    (Vec::new(), findings)
}

fn wrong_kind(kind: FileKind) -> Finding {
    let remedy = match kind {
        FileKind::Empty | FileKind::Zeros => {
            return Finding::error(format!("is {kind}"), "copy, download or export it again");
        }
        FileKind::Picture(_) => "open it and save it as a JPEG or a PNG; a new name is not enough",
        FileKind::Document(_) | FileKind::Workbook(_) | FileKind::WebPage => {
            "open it and save or print it as a PDF"
        }
        FileKind::Drawing(_) | FileKind::Dxf => "open it and plot or export it as a PDF or an SVG",
        FileKind::Archive(_) | FileKind::Gzip => "take the documents out of it, and name each",
        FileKind::Pointer(_) => "put the file itself in its place",
        _ => {
            let remedy = "give a PDF, a PNG, a JPEG or an SVG";
            return Finding::error("is of a kind that cannot be printed", remedy);
        }
    };
    Finding::error(format!("is {kind}, which cannot be printed"), remedy)
}
