//! Writes a canvas as Typst: its lines as one vector image, and its labels at fixed places over it.

use super::typst::{Code, quote};
use crate::drawing::figures;
use crate::drawing::paper::{Canvas, Ink, Label, Rect, SUBSCRIPT, svg};
use crate::project::Lift;
use crate::sheet::{Figure, Sheet};
use crate::words::Words;

/// Kerning and ligatures are off because labels are measured letter by letter.
const PRELUDE: &str = "set text(font: \"Source Sans 3\", kerning: false, ligatures: false, \
    fill: black, weight: 400, hyphenate: false, overhang: false, \
    top-edge: \"baseline\", bottom-edge: \"baseline\")\n\
    set par(justify: false)\n";

/// A figure with its caption as a Typst expression; none if the project says too little for it.
pub fn figure(kind: Figure, lift: &Lift, sheet: &Sheet, words: &Words) -> Option<Code> {
    let (canvas, caption) = figures::draw(kind, lift, sheet, words)?;
    let picture = emit(&canvas, canvas.bounds().grown(0.5));
    let body = format!(
        "align(center,{picture})+v(2mm,weak:true)+align(center,small({}))",
        quote(&caption)
    );
    Some(Code(format!("block(width:100%,breakable:false,above:4mm,below:4mm,{body})")))
}

/// A Typst expression for a block that shows `area` of the canvas.
pub fn emit(canvas: &Canvas, area: Rect) -> String {
    let size = format!("width:{:.2}mm,height:{:.2}mm", area.size().x, area.size().y);
    let lines = format!("place(image(bytes(\"{}\"),format:\"svg\",{size}))\n", svg(canvas, area));
    let labels: String = canvas.labels.iter().map(|label| placed(label, area)).collect();
    format!("block({size},breakable:false,{{\nset align(top+left)\n{PRELUDE}{lines}{labels}}})")
}

fn placed(label: &Label, area: Rect) -> String {
    let run = |(index, run): (usize, &String)| match index % 2 {
        0 => quote(run),
        _ => format!("text(size:{SUBSCRIPT}em,baseline:0.2em,{})", quote(run)),
    };
    let body = label.runs.iter().enumerate().map(run).collect::<Vec<_>>().join("+");
    let ink = match label.ink {
        Ink::Black => String::new(),
        ink => format!("rgb(\"{}\"),", ink.hex()),
    };
    let weight = if label.bold { "weight:600," } else { "" };
    let mut text = format!("text({}mm,{ink}{weight}{body})", label.size);
    if label.turned {
        // The box keeps a label that is longer than the block is wide on one line.
        let width = label.width() + 9.0;
        text = format!("rotate(-90deg,origin:top+left,box(width:{width:.0}mm,{text}))");
    }
    let (x, y) = (label.start.x - area.min.x, area.max.y - label.start.y);
    format!("place(dx:{x:.2}mm,dy:{y:.2}mm,{text})\n")
}
