//! Forms, patterns, shadings and graphics states, each with only the keys that bear on its look.

use hayro_interpret::CacheKey;
use hayro_interpret::hayro_syntax::object::{Dict, Object as Source, Stream, dict_or_stream};
use hayro_interpret::hayro_syntax::page::Resources;
use kurbo::Rect;
use lopdf::{Dictionary, Object, ObjectId, dictionary};
use typst::utils::hash128;

use super::Result;
use super::content::{Content, State};
use super::copier::Copier;
use super::objects::{decoded, name, numbers, rectangle};
use crate::report::figure::{self, deflated};
use crate::report::picture::findings::{COMPARE, Finding, PRINT_TO_PDF};

const BLEND_MODES: &str = "Normal Multiply Screen Overlay Darken Lighten ColorDodge ColorBurn \
    HardLight SoftLight Difference Exclusion Hue Saturation Color Luminosity";
const SHADING: &str = "ShadingType Background BBox Domain Matrix Function Coords Extend Decode \
    BitsPerCoordinate BitsPerComponent BitsPerFlag VerticesPerRow";

impl<'a> Copier<'a, '_> {
    /// `state` is that of the place where the form is drawn.
    pub fn form(
        &mut self,
        form: &Stream<'a>,
        outer: &Resources<'a>,
        state: State<'a>,
    ) -> Result<ObjectId> {
        self.once(hash128(&(identity(form, outer), state.key())), |this| {
            let mut copy = this.entries(form.dict(), "Matrix")?;
            copy.extend(&dictionary! {"Type" => "XObject", "Subtype" => "Form"});
            if let Some(group) = form.dict().get::<Dict>("Group") {
                let mut group = this.entries(&group, "I K")?;
                group.set("S", "Transparency");
                copy.set("Group", group);
            }
            this.drawing(form, copy, outer, state)
        })
    }

    pub fn pattern(&mut self, pattern: &Source<'a>, outer: &Resources<'a>) -> Result<ObjectId> {
        match pattern {
            Source::Stream(tile) => self.once(identity(tile, outer), |this| {
                let keys = "PatternType PaintType TilingType XStep YStep Matrix";
                let copy = this.entries(tile.dict(), keys)?;
                this.drawing(tile, copy, outer, State::default())
            }),
            Source::Dict(pattern) => self.once(pattern.cache_key(), |this| {
                let shading = pattern.get("Shading").ok_or_else(Finding::unreadable_part)?;
                let mut copy = this.entries(pattern, "PatternType Matrix")?;
                copy.set("Shading", this.shading(&shading, outer)?);
                Ok(copy.into())
            }),
            _ => Err(Finding::unreadable_part()),
        }
    }

    pub fn shading(&mut self, shading: &Source<'a>, resources: &Resources<'a>) -> Result<ObjectId> {
        let (dictionary, mesh) = dict_or_stream(shading).ok_or_else(Finding::unreadable_part)?;
        self.once(hash128(&(dictionary.obj_id(), dictionary.cache_key())), |this| {
            let colours = dictionary.get("ColorSpace").ok_or_else(Finding::unreadable_part)?;
            let mut copy = this.entries(dictionary, SHADING)?;
            copy.set("ColorSpace", this.colour_space(&colours, resources)?);
            Ok(match mesh {
                Some(mesh) => deflated(copy, &decoded(mesh, this.findings)?).into(),
                None => copy.into(),
            })
        })
    }

    pub fn graphics_state(
        &mut self,
        state: &Dict<'a>,
        resources: &Resources<'a>,
    ) -> Result<ObjectId> {
        self.once(hash128(&("state", state.cache_key())), |this| {
            if state.contains_key("Font") {
                return Err(Finding::error(
                    "chooses a font in a way that cannot be read",
                    PRINT_TO_PDF,
                ));
            }
            let is_curve =
                |key| state.get::<Source>(key).is_some_and(|it| dict_or_stream(&it).is_some());
            if is_curve("TR") || is_curve("TR2") {
                let what = "adjusts its colours for a printer, and may be printed in others";
                this.findings.add(Finding::warning(what, COMPARE));
            }
            let mut copy = this.entries(state, "LW LC LJ ML D CA ca AIS SA")?;
            if let Some(modes) = state.get::<Source>("BM") {
                copy.set("BM", blend_mode(modes));
            }
            match state.get::<Source>("SMask") {
                Some(Source::Dict(mask)) => copy.set("SMask", this.soft_mask(&mask, resources)?),
                Some(_) => copy.set("SMask", "None"),
                None => {}
            }
            Ok(copy.into())
        })
    }

    fn soft_mask(&mut self, mask: &Dict<'a>, outer: &Resources<'a>) -> Result<Dictionary> {
        let form = mask.get::<Stream>("G").ok_or_else(Finding::unreadable_part)?;
        let mut group = self.entries(form.dict(), "Matrix")?;
        let kind = dictionary! {"S" => "Transparency", "CS" => "DeviceRGB"};
        group.extend(&dictionary! {"Type" => "XObject", "Subtype" => "Form", "Group" => kind});
        let group = self.drawing(&form, group, outer, State::default())?;

        let mut copy = self.entries(mask, "TR")?;
        copy.set("S", if name(mask, "S") == "Alpha" { "Alpha" } else { "Luminosity" });
        copy.set("G", self.objects.add(group));
        if let Some(backdrop) = light(&numbers(mask, "BC")) {
            copy.set("BC", figure::numbers(backdrop));
        }
        Ok(copy)
    }

    /// Completes `copy` with the bounds, the resources and the instructions of a stream.
    fn drawing(
        &mut self,
        stream: &Stream<'a>,
        mut copy: Dictionary,
        outer: &Resources<'a>,
        state: State<'a>,
    ) -> Result<Object> {
        let bounds: Rect = rectangle(stream.dict(), "BBox").ok_or_else(Finding::unreadable_part)?;
        let instructions = decoded(stream, self.findings)?;
        let mut content = Content::new(self, within(stream.dict(), outer), bounds, state);
        content.run(&instructions)?;
        let (instructions, resources) = content.finish();
        copy.set("BBox", figure::rectangle(bounds));
        copy.set("Resources", resources);
        Ok(deflated(copy, &instructions).into())
    }
}

/// The resources of a form or a font, with those around it to fall back on.
pub fn within<'a>(holder: &Dict<'a>, outer: &Resources<'a>) -> Resources<'a> {
    Resources::from_parent(holder.get("Resources").unwrap_or_default(), outer.clone())
}

/// Red, green and blue for a grey, a light or four inks.
pub fn light(components: &[f64]) -> Option<[f64; 3]> {
    match *components {
        [grey] => Some([grey; 3]),
        [red, green, blue] => Some([red, green, blue]),
        [cyan, magenta, yellow, black] => {
            Some([cyan, magenta, yellow].map(|ink| (1.0 - ink) * (1.0 - black)))
        }
        _ => None,
    }
}

/// A form without resources of its own means something else in other surroundings.
fn identity(stream: &Stream, outer: &Resources) -> u128 {
    let has_own = stream.dict().contains_key("Resources");
    let around = (!has_own).then(|| (outer.fonts.cache_key(), outer.x_objects.cache_key()));
    hash128(&("drawing", stream.obj_id(), around))
}

/// The first of the modes that is known.
fn blend_mode(modes: Source) -> &'static str {
    let modes = match modes {
        Source::Array(list) => list.iter::<Source>().collect(),
        single => vec![single],
    };
    let mut names = modes.into_iter().filter_map(Source::into_name);
    let known = names.find_map(|name| BLEND_MODES.split(' ').find(|it| it.as_bytes() == &*name));
    known.unwrap_or("Normal")
}
