//! What a file holds that cannot be printed, and what to do about it.

use crate::diagnostic::Diagnostic;
use crate::project::{Asset, Given};

/// The remedy for nearly all that a PDF reader can show and we cannot.
pub const PRINT_TO_PDF: &str = "open it in a PDF reader, print it to a new PDF, and append that";
pub const COMPARE: &str = "compare its pages in the dossier with the original";

const MOST_FINDINGS: usize = 20;
const MOST_PAGES_NAMED: usize = 8;

#[derive(Clone)]
pub struct Finding {
    is_error: bool,
    /// What follows the file's name.
    what: String,
    remedy: String,
    pages: Vec<usize>,
}

impl Finding {
    /// Meaning would be lost, so no dossier is made.
    pub fn error(what: impl Into<String>, remedy: impl Into<String>) -> Self {
        Self { is_error: true, what: what.into(), remedy: remedy.into(), pages: Vec::new() }
    }

    pub fn warning(what: impl Into<String>, remedy: impl Into<String>) -> Self {
        Self { is_error: false, ..Self::error(what, remedy) }
    }

    pub fn damaged(cause: &str) -> Self {
        Self::error(format!("is damaged: {cause}"), "export or scan it again")
    }

    pub fn unreadable_part() -> Self {
        let remedy = format!("fetch or export it again, or {PRINT_TO_PDF}");
        Self::error("is damaged: a part cannot be read", remedy)
    }

    pub fn nested_too_deeply() -> Self {
        Self::error("nests its parts too deeply to be drawn", PRINT_TO_PDF)
    }

    fn to_diagnostic(&self, file: &Given<Asset>) -> Diagnostic {
        let mut pages: Vec<_> = self.pages.iter().map(usize::to_string).collect();
        if pages.len() > MOST_PAGES_NAMED + 1 {
            let others = pages.split_off(MOST_PAGES_NAMED).len();
            pages.push(format!("{others} others"));
        }
        let place = match pages.split_last() {
            None => String::new(),
            Some((only, [])) => format!(" on page {only}"),
            Some((last, others)) => format!(" on pages {} and {last}", others.join(", ")),
        };
        let message = format!("{} {}{place}", file.path, self.what);
        let origin = &file.origin;
        if self.is_error { origin.error(message) } else { origin.warning(message) }
            .hint(&self.remedy)
    }
}

/// All findings of one file, each once with its pages.
#[derive(Clone, Default)]
pub struct Findings {
    list: Vec<Finding>,
    /// The page that is being worked on, counted from 1.
    pub page: Option<usize>,
}

impl Findings {
    pub fn add(&mut self, mut finding: Finding) {
        match self.list.iter_mut().find(|known| known.what == finding.what) {
            Some(known) => known.pages.extend(self.page.filter(|page| !known.pages.contains(page))),
            None => {
                finding.pages.extend(self.page);
                self.list.push(finding);
            }
        }
    }

    /// Adds what bears on the file as a whole.
    pub fn add_for_file(&mut self, finding: Finding) {
        let page = self.page.take();
        self.add(finding);
        self.page = page;
    }

    /// The errors come first.
    pub fn to_diagnostics(&self, file: &Given<Asset>) -> Vec<Diagnostic> {
        let mut list = self.list.clone();
        list.iter_mut().for_each(|finding| finding.pages.sort_unstable());
        list.sort_by_key(|finding| !finding.is_error);
        if list.len() > MOST_FINDINGS + 1 {
            let others = list.split_off(MOST_FINDINGS).len();
            let what = format!("has {others} more things that are not printed as they are");
            list.push(Finding::warning(what, COMPARE));
        }
        list.iter().map(|finding| finding.to_diagnostic(file)).collect()
    }
}
