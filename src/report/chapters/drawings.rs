//! The register of the drawings, and a page for each sheet.

use rayon::prelude::*;
use serde::Serialize;

use crate::drawing::sheets::{self, Drawing};
use crate::report::Context;
use crate::report::drawing::emit;
use crate::report::typst::Code;

#[derive(Serialize)]
pub struct Drawings {
    /// Number, title, scale and kind of each sheet.
    register: Vec<[String; 4]>,
    sheets: Vec<Page>,
}

#[derive(Serialize)]
struct Page {
    title: String,
    picture: Code,
}

pub fn view(cx: &Context, drawings: &[Drawing]) -> Option<Drawings> {
    let words = cx.words;
    let entry = |drawing: &Drawing| {
        let title = format!("{} – {}", drawing.lift, drawing.title);
        let kind = if drawing.is_schematic { "drawing-schematic" } else { "drawing-dimensioned" };
        let picture = Code(emit(&drawing.canvas, sheets::PAPER));
        let (number, scale) = (drawing.number.clone(), drawing.scale.clone());
        ([number, title.clone(), scale, words.say(kind)], Page { title, picture })
    };
    let (register, sheets): (Vec<_>, _) = drawings.par_iter().map(entry).unzip();
    (!register.is_empty()).then_some(Drawings { register, sheets })
}
