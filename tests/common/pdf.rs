//! The text of a PDF and the place of each of its glyphs.

use hayro_interpret::font::Glyph as Drawn;
use hayro_interpret::hayro_cmap::BfString;
use hayro_interpret::hayro_syntax;
use hayro_interpret::{
    BlendMode, ClipPath, Context, Device, GlyphDrawMode, Image, InterpreterCache, Paint,
    PathDrawMode, SoftMask, TransformExt, interpret_page,
};
use kurbo::{Affine, BezPath, Point, Rect, Shape};

/// A millimetre in points.
pub const MM: f64 = 72.0 / 25.4;

pub struct Pdf {
    pub pages: Vec<Page>,
}

/// Places are in points from the top left corner.
#[derive(Default)]
pub struct Page {
    pub width: f64,
    pub height: f64,
    pub glyphs: Vec<Glyph>,
    /// The bounds of each line, shape and raster image.
    pub shapes: Vec<Rect>,
    /// In the order of drawing, with one plain space for every gap and line end.
    pub text: String,
    /// Where the next glyph would stand in the same word.
    pen: Point,
}

#[derive(Debug)]
pub struct Glyph {
    pub text: String,
    /// The bounds of its ink.
    pub bounds: Rect,
}

impl Pdf {
    pub fn read(bytes: Vec<u8>) -> Self {
        let pdf = hayro_syntax::Pdf::new(bytes).unwrap();
        let cache = InterpreterCache::new();
        let pages = pdf.pages().iter().map(|source| {
            let (width, height) = source.render_dimensions();
            let mut page = Page { width: width.into(), height: height.into(), ..Page::default() };
            let paper = Rect::new(0.0, 0.0, page.width, page.height);
            let transform = source.initial_transform(true).to_kurbo();
            let mut context =
                Context::new(transform, paper, &cache, pdf.xref(), Default::default());
            interpret_page(source, &mut context, &mut page);
            page.text = page.text.split_whitespace().collect::<Vec<_>>().join(" ");
            page
        });
        Self { pages: pages.collect() }
    }

    pub fn text(&self) -> String {
        self.pages.iter().map(|page| page.text.as_str()).collect::<Vec<_>>().join("\n")
    }

    pub fn has(&self, text: &str) -> bool {
        self.pages.iter().any(|page| page.has(text))
    }

    /// The first page that has a text.
    pub fn page_with(&self, text: &str) -> &Page {
        let page = self.pages.iter().find(|page| page.has(text));
        page.unwrap_or_else(|| panic!("no page says `{text}`"))
    }

    /// An A4 page has margins of 20 mm and 15 mm; any other keeps 5 mm clear.
    pub fn assert_within_margins(&self) {
        for (number, page) in (1..).zip(&self.pages) {
            let is_a4 = (page.width - 210.0 * MM).abs() < 1.0;
            let (left, right) = if is_a4 { (20.0, 15.0) } else { (5.0, 5.0) };
            let area =
                Rect::new(left * MM, 5.0 * MM, page.width - right * MM, page.height - 5.0 * MM);
            // Punctuation hangs a little into the margin of justified text.
            let area = area.inflate(1.2 * MM, 0.0);
            let outside = page.glyphs.iter().filter(|glyph| !area.contains_rect(glyph.bounds));
            let outside: String = outside.map(|glyph| glyph.text.as_str()).collect();
            assert!(outside.is_empty(), "page {number} has `{outside}` past its margins");
        }
    }
}

impl Page {
    /// Whether the page has a text, wherever its lines break and its words are hyphenated.
    pub fn has(&self, text: &str) -> bool {
        let squeezed = |text: &str| text.replace(|c: char| c.is_whitespace() || c == '-', "");
        squeezed(&self.text).contains(&squeezed(text))
    }
}

impl<'a> Device<'a> for Page {
    fn draw_glyph(
        &mut self,
        glyph: &Drawn<'a>,
        transform: Affine,
        glyph_transform: Affine,
        _: &Paint<'a>,
        _: &GlyphDrawMode,
    ) {
        let Drawn::Outline(outline) = glyph else { return };
        let text = match glyph.as_unicode() {
            Some(BfString::Char(character)) => character.into(),
            Some(BfString::String(characters)) => characters,
            None => String::new(),
        };
        let text = text.replace(['\u{ad}', '\u{200b}'], "");
        // A glyph's own space has 1000 units to the em.
        let to_page = transform * glyph_transform;
        let origin = to_page * Point::ZERO;
        if origin.distance(self.pen) > origin.distance(to_page * Point::new(150.0, 0.0)) {
            self.text.push(' ');
        }
        self.text.push_str(&text);
        self.pen = to_page * Point::new(outline.advance_width().unwrap_or(0.0).into(), 0.0);
        let ink = outline.outline();
        if !ink.is_empty() {
            self.glyphs.push(Glyph { text, bounds: (to_page * ink).control_box() });
        }
    }

    fn draw_path(&mut self, path: &BezPath, transform: Affine, _: &Paint<'a>, _: &PathDrawMode) {
        self.shapes.push(transform.transform_rect_bbox(path.bounding_box()));
    }

    fn draw_image(&mut self, image: Image<'a, '_>, transform: Affine) {
        let pixels = Rect::new(0.0, 0.0, image.width().into(), image.height().into());
        self.shapes.push(transform.transform_rect_bbox(pixels));
    }

    fn set_soft_mask(&mut self, _: Option<SoftMask<'a>>) {}
    fn set_blend_mode(&mut self, _: BlendMode) {}
    fn push_clip_path(&mut self, _: &ClipPath) {}
    fn push_transparency_group(&mut self, _: f32, _: Option<SoftMask<'a>>, _: BlendMode) {}
    fn pop_clip_path(&mut self) {}
    fn pop_transparency_group(&mut self) {}
}
