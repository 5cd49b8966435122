//! Writes a canvas as Typst: one curve for each pen, and labels at fixed places.

use std::collections::BTreeMap;
use std::f64::consts::FRAC_PI_2;

use super::*;
use crate::report::typst::quote;

/// Kerning and ligatures are off because labels are measured letter by letter.
const PRELUDE: &str = "set text(font: \"Source Sans 3\", kerning: false, ligatures: false, \
    fill: black, weight: 400, hyphenate: false, overhang: false, \
    top-edge: \"baseline\", bottom-edge: \"baseline\")\n\
    set par(justify: false)\n\
    let (m, l, c) = (curve.move, curve.line, curve.cubic)\n";

impl Ink {
    fn typst(self) -> &'static str {
        match self {
            Self::White => "white",
            Self::Pale => "luma(241)",
            Self::Steel => "luma(212)",
            Self::Dark => "luma(70)",
            Self::Grey => "luma(95)",
            Self::Black => "black",
            Self::PaleBlue => "rgb(226,236,246)",
            Self::Blue => "rgb(24,78,138)",
            Self::Green => "rgb(26,116,58)",
            Self::PaleRed => "rgb(251,233,231)",
            Self::Red => "rgb(186,32,32)",
        }
    }
}

impl Pen {
    /// The widths are those of ISO 128.
    fn typst(self) -> String {
        let (width, ink, dashes) = match self {
            Self::Grid => (0.18, Ink::Steel, ""),
            Self::Hatch => (0.13, Ink::Grey, ""),
            Self::Thin => (0.13, Ink::Black, ""),
            Self::Hidden => (0.18, Ink::Black, "1.4mm,0.9mm"),
            Self::Centre => (0.13, Ink::Black, "5mm,0.9mm,0.3mm,0.9mm"),
            Self::Phantom => (0.18, Ink::Grey, "3.5mm,0.7mm,0.2mm,0.7mm,0.2mm,0.7mm"),
            Self::Refuge => (0.25, Ink::Green, "1.4mm,0.9mm"),
            Self::Outline => (0.25, Ink::Black, ""),
            Self::Rope => (0.35, Ink::Blue, ""),
            Self::Cut => (0.5, Ink::Black, ""),
            Self::Curve => (0.5, Ink::Blue, ""),
            Self::Force => (0.5, Ink::Red, ""),
            Self::Frame => (0.7, Ink::Black, ""),
        };
        let dash = if dashes.is_empty() { String::new() } else { format!(",dash:({dashes})") };
        format!("(thickness:{width}mm,paint:{},cap:\"round\",join:\"round\"{dash})", ink.typst())
    }
}

/// A Typst expression for a block that shows `area` of the canvas.
pub fn emit(canvas: &Canvas, area: Rect) -> String {
    let mut page = Page { code: String::new(), corner: xy(area.min.x, area.max.y) };
    for fills in layers(&canvas.fills) {
        page.code += &format!("place(curve(stroke:none,fill:{},", fills[0].ink.typst());
        fills.iter().for_each(|fill| page.fill(&fill.outline));
        page.code += "))\n";
    }
    let mut by_pen: BTreeMap<Pen, Vec<Path>> = BTreeMap::new();
    canvas
        .strokes
        .iter()
        .for_each(|stroke| by_pen.entry(stroke.pen).or_default().push(stroke.path));
    for (pen, paths) in by_pen {
        page.code += &format!("place(curve(stroke:{},", pen.typst());
        paths.into_iter().fold(None, |end, path| Some(page.path(end, path)));
        page.code += "))\n";
    }
    canvas.labels.iter().for_each(|label| page.label(label));
    let size = area.size();
    let frame = format!("width:{:.2}mm,height:{:.2}mm,breakable:false", size.x, size.y);
    format!("block({frame},{{\nset align(top+left)\n{PRELUDE}{}}})", page.code)
}

/// Gathers fills of one ink, as far as that changes nothing in what covers what.
fn layers(fills: &[Fill]) -> Vec<Vec<&Fill>> {
    let mut layers: Vec<Vec<&Fill>> = Vec::new();
    for fill in fills {
        let is_under = |layer: &Vec<&Fill>| {
            layer.iter().any(|other| other.bounds.common(fill.bounds).is_some())
        };
        let lowest = layers.iter().rposition(is_under).unwrap_or(0);
        match layers[lowest..].iter_mut().find(|layer| layer[0].ink == fill.ink) {
            Some(layer) => layer.push(fill),
            None => layers.push(vec![fill]),
        }
    }
    layers
}

struct Page {
    code: String,
    /// The point of the canvas that lands at the block's upper left.
    corner: Xy,
}

impl Page {
    fn lengths(&self, point: Xy) -> [f64; 2] {
        [point.x - self.corner.x, self.corner.y - point.y].map(|mm| (mm * 100.0).round() / 100.0)
    }

    fn command(&mut self, name: char, points: &[Xy]) {
        self.code.push(name);
        for (index, &point) in points.iter().enumerate() {
            let ([x, y], opening) = (self.lengths(point), if index == 0 { '(' } else { ',' });
            self.code += &format!("{opening}({x}mm,{y}mm)");
        }
        self.code += "),";
    }

    /// All outlines run the same way round, or two that overlap would cancel each other.
    fn fill(&mut self, outline: &[Xy]) {
        for (index, point) in anticlockwise(outline).into_iter().enumerate() {
            self.command(if index == 0 { 'm' } else { 'l' }, &[point]);
        }
    }

    /// Continues from where the pen stands, if it can, and tells where it stands afterwards.
    fn path(&mut self, pen_at: Option<Xy>, path: Path) -> Xy {
        if pen_at.is_none_or(|point| (point - path.at(0.0)).length() > 0.005) {
            self.command('m', &[path.at(0.0)]);
        }
        match path {
            Path::Line(_, to) => self.command('l', &[to]),
            Path::Arc { centre, angles: [from, to], .. } => {
                let pieces = ((to - from).abs() / FRAC_PI_2 - 1e-9).ceil().max(1.0);
                let pull = 4.0 / 3.0 * ((to - from) / pieces / 4.0).tan();
                for index in (0..pieces as u32).map(f64::from) {
                    let [a, b] = [index, index + 1.0].map(|end| path.at(end / pieces));
                    let handles = [a + (a - centre).left() * pull, b - (b - centre).left() * pull];
                    self.command('c', &[handles[0], handles[1], b]);
                }
            }
        }
        path.at(1.0)
    }

    fn label(&mut self, label: &Label) {
        let run = |(index, run): (usize, &String)| match index % 2 {
            0 => quote(run).to_string(),
            _ => format!("text(size:{SUBSCRIPT}em,baseline:0.2em,{})", quote(run)),
        };
        let body = label.runs.iter().enumerate().map(run).collect::<Vec<_>>().join("+");
        let ink =
            if label.ink == Ink::Black { String::new() } else { format!("{},", label.ink.typst()) };
        let weight = if label.bold { "weight:600," } else { "" };
        let mut text = format!("text({}mm,{ink}{weight}{body})", label.size);
        if label.turned {
            // The box keeps a label that is longer than the block is wide on one line.
            text = format!(
                "rotate(-90deg,origin:top+left,box(width:{:.0}mm,{text}))",
                label.width() + 9.0
            );
        }
        let [x, y] = self.lengths(label.start);
        self.code += &format!("place(dx:{x}mm,dy:{y}mm,{text})\n");
    }
}
