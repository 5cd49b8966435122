//! Writes a canvas as Typst: its lines as one vector image, and its labels at fixed places over it.

use super::typst::{Code, Line, native_call, quote};
use crate::drawing::figures;
use crate::drawing::paper::{Canvas, Label, Rect, SUBSCRIPT, SUBSCRIPT_DROP, svg};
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
    let (mut plain, mut shaped) = (Vec::new(), String::new());
    for label in &canvas.labels {
        match line(label, area) {
            line if line.is_plain() => plain.push(line),
            line => shaped += &left_to_typst(&line, label.width()),
        }
    }
    let plain = native_call("lettering", &serde_json::to_string(&plain).unwrap_or_default());
    format!(
        "block({size},breakable:false,{{\nset align(top+left)\n{PRELUDE}{lines}place({plain})\n{shaped}}})"
    )
}

fn line(label: &Label, area: Rect) -> Line {
    let start = [label.start.x - area.min.x, area.max.y - label.start.y];
    Line {
        start: start.map(|mm| (mm * 100.0).round() / 100.0),
        size: label.size,
        ink: label.ink.hex().into(),
        bold: label.bold,
        turned: label.turned,
        runs: label.runs.clone(),
    }
}

fn left_to_typst(line: &Line, width: f64) -> String {
    let run = |(index, run): (usize, &String)| match index % 2 {
        0 => quote(run),
        _ => format!("text(size:{SUBSCRIPT}em,baseline:{SUBSCRIPT_DROP}em,{})", quote(run)),
    };
    let body = line.runs.iter().enumerate().map(run).collect::<Vec<_>>().join("+");
    let (Line { start: [x, y], size, ink, .. }, weight) = (line, if line.bold { 600 } else { 400 });
    let mut text = format!("text({size}mm,rgb(\"{ink}\"),weight:{weight},{body})");
    if line.turned {
        // The box keeps a label that is longer than the block is wide on one line.
        text = format!("rotate(-90deg,origin:top+left,box(width:{:.0}mm,{text}))", width + 9.0);
    }
    format!("place(dx:{x:.2}mm,dy:{y:.2}mm,{text})\n")
}
