//! A font whose letters are drawings (Type 3), as TeX and some printer drivers make them.

use std::collections::BTreeMap;

use hayro_interpret::hayro_syntax::object::{Array, Dict, Name, Object as Source, Stream};
use kurbo::{Affine, Rect};
use lopdf::{Dictionary, Object, dictionary};

use crate::report::figure::{self, deflated};
use crate::report::picture::pdf::Result;
use crate::report::picture::pdf::content::{Content, State};
use crate::report::picture::pdf::copier::Copier;
use crate::report::picture::pdf::font::subset::to_unicode;
use crate::report::picture::pdf::font::{DrawnFont, Font};
use crate::report::picture::pdf::objects::{decoded, matrix, name, numbers, rectangle};
use crate::report::picture::pdf::resources::within;

impl<'a> Copier<'a, '_> {
    /// None for a font of outlines.
    pub(super) fn drawn_font<'f>(&mut self, font: &'f Font<'a>) -> Result<Option<&'f DrawnFont>> {
        if font.drawn.get().is_none() && name(&font.dictionary, "Subtype") == "Type3" {
            let copy = self.deeper(|this| this.copy_drawn_font(font))?;
            return Ok(Some(font.drawn.get_or_init(|| copy)));
        }
        Ok(font.drawn.get())
    }

    fn copy_drawn_font(&mut self, font: &Font<'a>) -> Result<DrawnFont> {
        let source = &font.dictionary;
        let scale = matrix(source, "FontMatrix").unwrap_or(Affine::scale(0.001));
        let bounds = rectangle(source, "FontBBox").unwrap_or(Rect::ZERO);
        let mut widths = vec![0.0; source.get::<u8>("FirstChar").unwrap_or(0).into()];
        widths.extend(numbers(source, "Widths"));
        widths.resize(256, 0.0);
        let mut letters: Vec<_> =
            widths.iter().map(|it| (it * scale.as_coeffs()[0] * 1000.0, false)).collect();

        let drawings = source.get::<Dict>("CharProcs").unwrap_or_default();
        let (mut copies, mut names, mut texts) =
            (Dictionary::new(), Vec::<Object>::new(), Vec::new());
        let mut used = BTreeMap::<Vec<u8>, Dictionary>::new();
        for (code, key) in encoding(source) {
            let Some(drawing) = drawings.get::<Stream>(&key) else { continue };
            let (instructions, width) =
                (decoded(&drawing, self.findings)?, widths[usize::from(code)]);
            let resources = within(drawing.dict(), &within(source, &font.resources));
            let mut content = Content::new(self, resources, bounds, State::default());
            content.letter_width = Some(width);
            content.run(&instructions)?;
            let opening =
                content.letter_width.map(|width| format!("{width:.4} 0 d0\n")).unwrap_or_default();
            let (instructions, resources) = content.finish();
            for (kind, named) in &resources {
                let all = used.entry(kind.clone()).or_default();
                for (key, id) in named.as_dict().into_iter().flatten() {
                    all.set(key.clone(), id.clone());
                }
            }
            let copy = deflated(Dictionary::new(), &[opening.as_bytes(), &instructions].concat());
            copies.set(format!("g{code}"), self.objects.add(copy));
            names.extend([code.into(), format!("g{code}").into()]);
            let found = self.fonts.probe.letters(&font.name, &font.resources, &[code]).pop();
            let plain = || code.is_ascii_graphic().then(|| char::from(code).to_string());
            texts.push((code, found.and_then(|it| it.text).or_else(plain).unwrap_or_default()));
            letters[usize::from(code)].1 = true;
        }
        let texts = texts.iter().map(|(code, text)| (u16::from(*code), text.as_str())).collect();
        let copy = dictionary! {
            "Type" => "Font", "Subtype" => "Type3", "FontBBox" => figure::rectangle(bounds),
            "FontMatrix" => figure::matrix(scale), "CharProcs" => copies,
            "Encoding" => dictionary! {"Differences" => names},
            "FirstChar" => 0, "LastChar" => 255, "Widths" => figure::numbers(widths),
            "Resources" => used.into_iter().map(|(kind, named)| (kind, named.into())).collect::<Dictionary>(),
            "ToUnicode" => to_unicode(texts, 2, &mut self.objects),
        };
        Ok(DrawnFont { id: self.objects.add(copy), letters })
    }
}

/// The name of the drawing for each code.
fn encoding<'a>(font: &Dict<'a>) -> BTreeMap<u8, Name<'a>> {
    let list = font.get::<Dict>("Encoding").and_then(|it| it.get::<Array>("Differences"));
    let (mut names, mut code) = (BTreeMap::new(), 0);
    for item in list.unwrap_or_default().iter::<Source>() {
        match item {
            Source::Number(number) => code = number.as_i64(),
            Source::Name(name) => {
                names.extend(u8::try_from(code).ok().map(|code| (code, name)));
                code = code.saturating_add(1);
            }
            _ => {}
        }
    }
    names
}
