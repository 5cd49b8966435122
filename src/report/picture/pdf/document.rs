//! Opening a PDF, and what it holds besides its pages.

use hayro_interpret::hayro_syntax::object::{Array, Dict};
use hayro_interpret::hayro_syntax::{LoadPdfError, Pdf};
use memchr::memmem;

use super::Result;
use crate::project::FileKind;
use crate::report::picture::findings::{Finding, Findings, PRINT_TO_PDF};

const MOST_PAGES: usize = 300;

pub fn open(bytes: &[u8], findings: &mut Findings) -> Result<Pdf> {
    let pdf = Pdf::new(proper(bytes)?.to_vec()).map_err(|error| match error {
        LoadPdfError::Decryption(_) => {
            Finding::error("is encrypted", "save or print a copy without a password")
        }
        LoadPdfError::Invalid => Finding::damaged("it is not a PDF that can be read"),
    })?;
    let catalogue = pdf.xref().get::<Dict>(pdf.xref().root_id()).unwrap_or_default();
    refuse_placeholders(&catalogue)?;

    let count = pdf.pages().len();
    let stated = catalogue.get::<Dict>("Pages").and_then(|pages| pages.get::<usize>("Count"));
    if let Some(stated) = stated.filter(|stated| *stated > count) {
        return Err(Finding::damaged(&format!("only {count} of its {stated} pages can be read")));
    }
    if !(1..=MOST_PAGES).contains(&count) {
        let remedy = format!("an annex has from 1 to {MOST_PAGES}");
        return Err(Finding::error(format!("has {count} pages"), remedy));
    }
    let files = catalogue.get::<Dict>("Names").and_then(|names| names.get::<Dict>("EmbeddedFiles"));
    if files.is_some_and(|files| has_items(&files, "Names") || has_items(&files, "Kids")) {
        let remedy = "if they are to be seen, save them and name each as an annex";
        findings.add(Finding::warning("has files attached, which are not printed", remedy));
    }
    Ok(pdf)
}

/// The PDF without what a server has put before or after it.
fn proper(bytes: &[u8]) -> Result<&[u8]> {
    const END: &[u8] = b"%%EOF";
    let bytes = &bytes[FileKind::pdf_start(bytes).unwrap_or(0)..];
    // The reader mends what it can, and would give half a drawing or an older state without a word.
    let starts_object = |rest: &[u8]| {
        memmem::find_iter(rest, b" obj").any(|at| rest[..at].last().is_some_and(u8::is_ascii_digit))
    };
    match memmem::rfind(bytes, END).map(|at| bytes.split_at(at + END.len())) {
        Some((pdf, rest)) if !starts_object(rest) => Ok(pdf),
        _ => Err(Finding::damaged("it is cut short")),
    }
}

/// The pages of these only ask for another reader.
fn refuse_placeholders(catalogue: &Dict) -> Result<()> {
    if catalogue.get::<Dict>("Collection").is_some() {
        return Err(Finding::error(
            "is a portfolio: its documents are attached to it, and are not its pages",
            "open it in Adobe Reader, print each document to PDF, and append those",
        ));
    }
    let form = catalogue.get::<Dict>("AcroForm").unwrap_or_default();
    let is_dynamic = catalogue.get("NeedsRendering") == Some(true) || !has_items(&form, "Fields");
    if form.contains_key("XFA") && is_dynamic {
        let what = "is a dynamic form (XFA), whose pages only Adobe's reader can make";
        return Err(Finding::error(what, PRINT_TO_PDF));
    }
    Ok(())
}

fn has_items(dictionary: &Dict, key: &str) -> bool {
    dictionary.get::<Array>(key).is_some_and(|items| items.raw_iter().next().is_some())
}
