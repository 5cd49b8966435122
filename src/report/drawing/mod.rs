//! Drawings, figures and charts, made from the project and its results.
//!
//! `paper` holds the geometry and writes it as Typst; `well` models the lift; `sheets` and `figures` draw.

mod figures;
mod paper;
mod sheets;
#[cfg(test)]
mod tests;
mod well;

use rayon::prelude::*;
use serde::Serialize;

use super::Context;
use super::typst::{Code, quote};
use super::words::Words;
use crate::project::Lift;
use crate::sheet::{Figure, Sheet};

/// A figure with its caption as a Typst expression; none if the project says too little for it.
pub fn figure(kind: Figure, lift: &Lift, sheet: &Sheet, words: &Words) -> Option<Code> {
    let (canvas, caption) = figures::draw(kind, lift, sheet, words)?;
    let picture = paper::emit(&canvas, canvas.bounds().grown(0.5));
    let body = format!(
        "align(center,{picture})+v(2mm,weak:true)+align(center,small({}))",
        quote(&caption)
    );
    Some(Code(format!("block(width:100%,breakable:false,above:4mm,below:4mm,{body})")))
}

/// The view of the chapter of drawings.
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

pub fn view(cx: &Context) -> Option<Drawings> {
    let Context { document, words, .. } = *cx;
    let of_lift = |(lift, results): (&Lift, &Sheet)| {
        let entry = |drawing: sheets::Drawing| {
            let title = format!("{} – {}", *lift.id, drawing.title);
            let kind = words.say(if drawing.is_schematic {
                "drawing-schematic"
            } else {
                "drawing-dimensioned"
            });
            let picture = Code(paper::emit(&drawing.canvas, sheets::PAPER));
            ([drawing.number, title.clone(), drawing.scale, kind], Page { title, picture })
        };
        sheets::sheets(document, lift, results, words).into_iter().map(entry).collect::<Vec<_>>()
    };
    let (register, sheets): (Vec<_>, _) =
        document.lifts.par_iter().zip(&cx.results.lifts).flat_map_iter(of_lift).unzip();
    (!register.is_empty()).then_some(Drawings { register, sheets })
}
