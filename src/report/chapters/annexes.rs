//! Outside documents, each page on a sheet of its own size that carries the dossier's foot.

use serde::Serialize;

use crate::diagnostic::{Diagnostic, Diagnostics, Result};
use crate::report::Context;
use crate::report::picture::{Picture, Placed};
use crate::report::theme::shortened;
use crate::report::typst::World;
use crate::units::PERCENT;

const MM: f64 = 72.0 / 25.4;
const A4: (f64, f64) = (210.0 * MM, 297.0 * MM);
/// A page narrower than this goes on A4, which leaves room for the foot. US Letter is wider.
const NARROWEST: f64 = 205.0 * MM;
/// PDF/A allows no larger page.
const LONGEST: f64 = 14_400.0;
/// What the margins take from the width, and the head and the foot from the height.
const BORDER: (f64, f64) = (10.0 * MM, 30.0 * MM);

#[derive(Serialize)]
pub struct Annexes {
    annexes: Vec<Annex>,
}

#[derive(Serialize)]
struct Annex {
    mark: String,
    label: String,
    title: String,
    file: String,
    sheets: Vec<Sheet>,
}

/// Lengths are in points.
#[derive(Serialize)]
struct Sheet {
    paper: (f64, f64),
    size: (f64, f64),
    picture: Placed,
    title: String,
    caption: String,
}

pub fn label(index: usize) -> String {
    format!("annex-{index}")
}

pub fn view(
    cx: &Context,
    world: &mut World,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Option<Annexes>> {
    let words = cx.words;
    let (mut annexes, mut errors) = (Vec::new(), Vec::new());
    for (index, annex) in cx.document.annexes.iter().enumerate() {
        let read = Picture::pages(&annex.file, warnings);
        let Ok(pictures) = read.map_err(|found| errors.extend(found.0)) else { continue };
        let (title, count) = (words.text(&annex.title), pictures.len());
        let sheets = (1..=count).zip(pictures).map(|(page, picture)| {
            let (paper, scale) = fit(&picture);
            let placeholders = [
                ("page", page.into()),
                ("pages", count.into()),
                ("scale", words.quantity(scale, PERCENT, 0).into()),
            ];
            let is_reduced = picture.is_to_scale && scale < 1.0;
            let caption = if is_reduced { "annexes-sheet-reduced" } else { "annexes-sheet" };
            Sheet {
                paper,
                size: (picture.size.0 * scale, picture.size.1 * scale),
                picture: picture.hand_over(
                    world,
                    &format!("annex-{index}-{page}"),
                    &annex.file.origin,
                ),
                title: shortened(&title, 55),
                caption: words.say_with(caption, &placeholders),
            }
        });
        annexes.push(Annex {
            mark: words.say_with("annexes-mark", &[("number", (index + 1).into())]),
            label: label(index),
            sheets: sheets.collect(),
            title,
            file: annex.file.path.rsplit('/').next().unwrap_or_default().to_owned(),
        });
    }
    match errors.is_empty() {
        true => Ok((!annexes.is_empty()).then_some(Annexes { annexes })),
        false => Err(Diagnostics(errors)),
    }
}

/// The paper for a picture, and the factor by which the picture is scaled on it.
fn fit(picture: &Picture) -> ((f64, f64), f64) {
    let (width, height) = picture.size;
    let shrink = (LONGEST / width.max(height)).min(1.0);
    let paper = if picture.is_to_scale && width.min(height) * shrink >= NARROWEST {
        (width * shrink, height * shrink)
    } else if width > height {
        (A4.1, A4.0)
    } else {
        A4
    };
    let room = ((paper.0 - BORDER.0) / width).min((paper.1 - BORDER.1) / height);
    // A whole percentage, so that the caption tells the exact scale.
    let whole = Some((room * 100.0).floor() / 100.0).filter(|whole| *whole > 0.0);
    (paper, whole.unwrap_or(room).min(1.0))
}
