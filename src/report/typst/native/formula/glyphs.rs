//! What the fonts say of the glyphs of a formula. All lengths are in em.

use std::sync::{LazyLock, OnceLock};

use ttf_parser::gsub::SubstitutionSubtable;
use ttf_parser::math::{Kern, KernInfo};
use ttf_parser::{GlyphId, Tag};

use crate::report::typst::faces::Face;
use crate::words::fonts;

#[derive(Clone, Copy, Debug)]
pub struct Glyph {
    pub face: Face,
    pub id: u16,
    pub advance: f64,
    pub ascent: f64,
    pub descent: f64,
    /// How far it leans out over its advance.
    pub lean: f64,
    /// Whether it is taller than a letter, as a grown bracket is.
    pub is_tall: bool,
}

pub type Corner = for<'a> fn(KernInfo<'a>) -> Option<Kern<'a>>;

/// The measures of a glyph come from its outline, which is slow to read.
type Known = Vec<OnceLock<Glyph>>;

impl Glyph {
    /// `depth` counts how far it is in the scripts, where the font has sturdier forms.
    pub fn of(letter: char, depth: u16) -> Option<Self> {
        let id = |face: Face| face.font().ttf().glyph_index(letter);
        if !fonts::stands_alone(letter) {
            return None;
        }
        match id(Face::Math) {
            Some(id) => Some(Self::measured(Face::Math, script_form(id, depth).unwrap_or(id))),
            None => Some(Self::measured(Face::Regular, id(Face::Regular)?)),
        }
    }

    /// The first of its sizes that is as high; none if it would have to be pieced together.
    pub fn grown(self, height: f64) -> Option<Self> {
        if self.ascent + self.descent >= height {
            return Some(self);
        }
        let font = self.face.font();
        let sizes =
            font.ttf().tables().math?.variants?.vertical_constructions.get(GlyphId(self.id))?;
        let mut sizes = sizes.variants.into_iter();
        let size = sizes.find(|size| font.to_em(size.advance_measurement).get() >= height)?;
        Some(Self::measured(self.face, size.variant_glyph))
    }

    pub fn kern(self, corner: Corner, height: f64) -> f64 {
        let font = self.face.font();
        let kern = || {
            let steps = font.ttf().tables().math?.glyph_info?.kern_infos?.get(GlyphId(self.id))?;
            let steps = corner(steps)?;
            let is_below = |step: &u16| {
                steps.height(*step).is_some_and(|top| font.to_em(top.value).get() < height)
            };
            let step = (0..steps.count()).take_while(is_below).count() as u16;
            Some(font.to_em(steps.kern(step)?.value).get())
        };
        kern().unwrap_or(0.0)
    }

    fn measured(face: Face, id: GlyphId) -> Self {
        static KNOWN: LazyLock<[Known; 2]> = LazyLock::new(|| {
            let room = |face: Face| usize::from(face.font().ttf().number_of_glyphs());
            [Face::Regular, Face::Math].map(|face| vec![OnceLock::new(); room(face)])
        });
        *KNOWN[usize::from(face == Face::Math)][usize::from(id.0)].get_or_init(|| {
            let font = face.font();
            let em = |units: i16| font.to_em(units).get();
            let bounds = font.ttf().glyph_bounding_box(id);
            let info = font.ttf().tables().math.and_then(|math| math.glyph_info);
            let lean = info.and_then(|info| info.italic_corrections?.get(id));
            Self {
                face,
                id: id.0,
                advance: font.x_advance(id.0).unwrap_or_default().get(),
                ascent: bounds.map_or(0.0, |it| em(it.y_max)),
                descent: bounds.map_or(0.0, |it| -em(it.y_min)),
                lean: lean.map_or(0.0, |it| em(it.value)),
                is_tall: info.and_then(|info| info.extended_shapes?.get(id)).is_some(),
            }
        })
    }
}

fn script_form(id: GlyphId, depth: u16) -> Option<GlyphId> {
    static FORMS: LazyLock<Vec<SubstitutionSubtable>> = LazyLock::new(|| {
        let forms = || {
            let table = Face::Math.font().ttf().tables().gsub?;
            let lookups = table.features.find(Tag::from_bytes(b"ssty"))?.lookup_indices;
            let lookups = lookups.into_iter().filter_map(|index| table.lookups.get(index));
            Some(lookups.flat_map(|lookup| lookup.subtables.into_iter()).collect())
        };
        forms().unwrap_or_default()
    });
    let index = depth.checked_sub(1)?;
    FORMS.iter().find_map(|table| {
        let SubstitutionSubtable::Alternate(table) = table else { return None };
        table.alternate_sets.get(table.coverage.get(id)?)?.alternates.get(index)
    })
}
