//! The outline of each letter: the file's own, a stand-in, or a box that is warned of.

use hayro_interpret::font::{OutlineGlyph, StandardFont};
use hayro_interpret::hayro_syntax::object::Dict;
use kurbo::{Affine, BezPath, Vec2};
use typst::utils::hash128;

use crate::report::picture::findings::{Finding, PRINT_TO_PDF};
use crate::report::picture::pdf::Result;
use crate::report::picture::pdf::copier::Copier;
use crate::report::picture::pdf::font::stand_in::{Face, is_blank, missing_letter};
use crate::report::picture::pdf::font::subset::Letter;
use crate::report::picture::pdf::font::{Font, Shown};

const WITH_FONTS: &str =
    "export it again with its fonts embedded, or print it to PDF where they are installed";
/// Parts of the names of fonts whose codes are those of letters, but stand for signs.
const FONTS_OF_SIGNS: [&str; 7] =
    ["dings", "symbol", "gdt", "marlett", "mtextra", "barcode", "greek"];
/// The bullets and ticks of Wingdings, which word processors use.
const WINGDINGS: [(u8, char); 13] = [
    (0x20, ' '),
    (0x6c, '●'),
    (0x6e, '■'),
    (0x6f, '☐'),
    (0x71, '☐'),
    (0x76, '◆'),
    (0x9f, '•'),
    (0xa7, '▪'),
    (0xa8, '☐'),
    (0xd8, '▶'),
    (0xe0, '→'),
    (0xfc, '✓'),
    (0xfe, '☑'),
];

impl<'a> Copier<'a, '_> {
    /// Nothing is said of letters that are not seen, such as those recognised in a scan.
    pub(super) fn letters(
        &mut self,
        font: &Font<'a>,
        codes: &[u8],
        is_seen: bool,
    ) -> Result<Vec<Shown>> {
        let found = self.fonts.probe.letters(&font.name, &font.resources, codes);
        let is_own =
            |glyph: &OutlineGlyph| glyph.font_cache_key() == font.key || font.dictionary.is_empty();
        let is_read =
            !found.is_empty() && found.iter().all(|it| it.glyph.as_ref().is_some_and(is_own));
        if !is_read && !codes.is_empty() && is_seen {
            let what = format!("has text in the font {}, which cannot be read", font.title);
            return Err(Finding::error(what, PRINT_TO_PDF));
        }
        let mut shown = Vec::new();
        for (at, found) in found.into_iter().enumerate() {
            let Some(glyph) = found.glyph else { continue };
            let byte = codes.get(at).copied().filter(|_| font.has_single_bytes);
            // The new font moves down by its size, and has the rest of a letter's place in its outline.
            let shift = if font.is_vertical {
                found.place + Vec2::new(0.0, 1000.0 * at as f64)
            } else {
                Vec2::ZERO
            };
            let key = hash128(&(font.key, glyph.glyph_id().to_u32(), byte, &found.text));
            let advance = glyph.advance_width().map(f64::from);
            let key = hash128(&(key, advance.map(f64::to_bits), shift.x as i64, shift.y as i64));
            let (code, letter) = self.fonts.subset.add(key, || {
                let mut letter = match font.stand_in.and_then(Face::like) {
                    Some(face) => replaced(font, face, byte, found.text, advance),
                    None => {
                        let text = found.text.or_else(|| tick(font, byte?));
                        embedded(font, &glyph, text, advance.unwrap_or(0.0))
                    }
                };
                letter.outline.apply_affine(Affine::translate(shift));
                letter
            })?;
            if is_seen && let Some(finding) = &letter.finding {
                self.findings.add(finding.clone());
            }
            let advance = if font.is_vertical { -1000.0 } else { letter.advance };
            shown.push(Shown { code: Some(code.to_be_bytes().into()), advance });
        }
        if is_seen && font.stand_in.and_then(Face::like).is_some() {
            let descriptor = font.dictionary.get::<Dict>("FontDescriptor").unwrap_or_default();
            let what = match descriptor.keys().any(|key| key.starts_with(b"FontFile")) {
                true => "embeds fonts that cannot be read; similar ones stand in",
                false => "does not embed its fonts; similar ones stand in",
            };
            self.findings
                .add_for_file(Finding::warning(what, "look at its pages, or export it with fonts"));
        }
        Ok(shown)
    }

    /// A letter of a field or a note that has no appearance.
    pub(super) fn own_letter(&mut self, character: char, face: Face) -> Result<u16> {
        let (code, letter) = self.fonts.subset.add(hash128(&(face, character)), || {
            let text = character.to_string();
            match face.outline(&text) {
                Some((outline, advance)) => Letter { outline, advance, text, finding: None },
                None => boxed(text, face.width("?"), "in its fields or notes", PRINT_TO_PDF),
            }
        })?;
        if let Some(finding) = &letter.finding {
            self.findings.add(finding.clone());
        }
        Ok(code)
    }
}

/// What a search finds the signs of check boxes as.
fn tick(font: &Font, code: u8) -> Option<String> {
    let place = b"48lnuH".iter().position(|known| *known == code)?;
    let sign = "✔✘●■◆★".chars().nth(place)?;
    matches!(font.stand_in, Some(StandardFont::ZapfDingBats)).then(|| sign.into())
}

fn embedded(font: &Font, glyph: &OutlineGlyph, text: Option<String>, advance: f64) -> Letter {
    let (mut outline, text) = (glyph.outline(), text.unwrap_or_default());
    let is_absent = glyph.glyph_id().to_u32() == 0;
    if is_absent && !text.is_empty() && is_blank(&text) {
        outline = BezPath::new();
    }
    let finding = (is_absent && !is_blank(&text)).then(|| {
        let what = format!("has letters that are missing from its font {}", font.title);
        Finding::warning(
            what,
            format!("look for `{text}` in the original; if it is there, {PRINT_TO_PDF}"),
        )
    });
    Letter { outline, advance, text, finding }
}

fn replaced(
    font: &Font,
    face: Face,
    byte: Option<u8>,
    text: Option<String>,
    advance: Option<f64>,
) -> Letter {
    let title = font.title.to_lowercase().replace([' ', '-'], "");
    let is_of_signs =
        FONTS_OF_SIGNS.iter().any(|part| title.contains(part)) && !title.contains("segoe");
    let is_sign =
        |text: &String| text.chars().all(|c| c == ' ' || ('\u{370}'..'\u{e000}').contains(&c));
    let text = match byte {
        Some(..=b' ') if text.is_none() => Some(" ".to_owned()),
        Some(byte) if title.starts_with("wingdings") && !title.contains(['2', '3']) => {
            WINGDINGS.iter().find(|(code, _)| *code == byte).map(|(_, sign)| sign.to_string())
        }
        _ => text.filter(|text| !is_of_signs || is_sign(text)),
    };
    let Some(text) = text else {
        let what =
            format!("does not embed the font {}, without which letters are missing", font.title);
        let finding = Some(Finding::error(what, WITH_FONTS));
        return Letter {
            outline: BezPath::new(),
            advance: advance.unwrap_or(0.0),
            text: String::new(),
            finding,
        };
    };
    let Some((outline, own)) = face.outline(&text) else {
        let place = format!("in the font {}, which it does not embed", font.title);
        return boxed(text, advance.unwrap_or(0.0), &place, WITH_FONTS);
    };
    let advance = advance.filter(|advance| *advance > 0.0).unwrap_or(own);
    let squeeze = Affine::scale_non_uniform(if own > advance { advance / own } else { 1.0 }, 1.0);
    Letter { outline: squeeze * outline, advance, text, finding: None }
}

fn boxed(text: String, advance: f64, place: &str, remedy: &str) -> Letter {
    let what = format!("has letters {place}; they are missing, and printed as boxes");
    let finding = Some(Finding::warning(what, format!("one is `{text}`; {remedy}")));
    Letter { outline: missing_letter(advance), advance, text, finding }
}
