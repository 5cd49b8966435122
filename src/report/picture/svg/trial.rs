//! An SVG exported by itself, which shows whether it would break the dossier's PDF/A.

use std::sync::Arc;

use hayro_interpret::hayro_syntax::Pdf;
use hayro_interpret::hayro_syntax::object::Object;
use typst_layout::PagedDocument;
use typst_pdf::PdfOptions;

use crate::report::typst::{Origins, World, export};

/// The longer side of the trial's page, in points.
const PAGE: f64 = 1000.0;
/// An integer has ten digits at most, and the dossier may enlarge the picture.
const MOST_DIGITS: usize = 7;
/// A real number may be no closer to zero than about 1e-38.
const MOST_DECIMALS: usize = 30;

pub struct Trial {
    world: World,
    document: PagedDocument,
}

impl Trial {
    pub fn lay_out(svg: Arc<[u8]>, (width, height): (f64, f64)) -> Option<Self> {
        let scale = PAGE / width.max(height);
        let (width, height) = ((width * scale).max(3.0), (height * scale).max(3.0));
        // The clips stand for those that a firm's template may put around a picture.
        let source = format!(
            "#set document(date: datetime(year: 2000, month: 1, day: 1))
            #set page(width: {width}pt, height: {height}pt, margin: 0pt, fill: none)
            #set text(font: \"Source Sans 3\")
            #let clip(it) = block(clip: true, width: 100%, height: 100%, it)
            #clip(clip(clip(image(\"/trial.svg\", width: 100%, height: 100%, fit: \"stretch\"))))"
        );
        let mut world = World::default();
        world.add_file("/trial.svg", svg);
        world.add_source("/trial.typ", source, Origins::default());
        let document = world.compile("/trial.typ", &mut Vec::new()).ok()?;
        Some(Self { world, document })
    }

    /// Typst checks all of PDF/A but the range of numbers.
    pub fn conforms(&self) -> bool {
        let exported = export(&self.world, &self.document, String::new());
        let Some(pdf) = exported.ok().and_then(|bytes| Pdf::new(bytes).ok()) else { return false };
        let mut pages = pdf.pages().iter().filter_map(|page| page.page_stream());
        pages.all(has_plain_numbers)
            && pdf.objects().into_iter().all(|object| match object {
                Object::Dict(dictionary) => has_plain_numbers(dictionary.data()),
                Object::Stream(stream) if stream.dict().contains_key("BBox") => {
                    has_plain_numbers(stream.dict().data())
                        && stream.decoded().is_ok_and(|content| has_plain_numbers(&content))
                }
                _ => true,
            })
    }

    /// A PDF that keeps to no standard.
    pub fn plain_pdf(&self) -> Option<Vec<u8>> {
        typst_pdf::pdf(&self.document, &PdfOptions { tagged: false, ..PdfOptions::default() }).ok()
    }
}

fn has_plain_numbers(text: &[u8]) -> bool {
    let words = text.split(|byte| byte.is_ascii_whitespace() || b"[]/>".contains(byte));
    let mut numbers =
        words.filter(|word| word.iter().all(|c| matches!(c, b'0'..=b'9' | b'.' | b'-')));
    numbers.all(|number| {
        let whole = number.iter().take_while(|&&c| c != b'.').count();
        whole <= MOST_DIGITS && number.len() - whole <= MOST_DECIMALS
    })
}
