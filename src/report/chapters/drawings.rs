//! The register of the drawings, and a page for each sheet.

use rayon::prelude::*;
use serde::Serialize;

use crate::drawing::sheets;
use crate::project::Lift;
use crate::report::Context;
use crate::report::drawing::emit;
use crate::report::typst::Code;
use crate::sheet::Sheet;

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
            let picture = Code(emit(&drawing.canvas, sheets::PAPER));
            ([drawing.number, title.clone(), drawing.scale, kind], Page { title, picture })
        };
        sheets::sheets(document, lift, results, words).into_iter().map(entry).collect::<Vec<_>>()
    };
    let (register, sheets): (Vec<_>, _) =
        document.lifts.par_iter().zip(&cx.results.lifts).flat_map_iter(of_lift).unzip();
    (!register.is_empty()).then_some(Drawings { register, sheets })
}
