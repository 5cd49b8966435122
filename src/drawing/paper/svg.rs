//! Writes the lines and fills of a canvas as SVG: one path for each pen.
//!
//! As a typesetter's own curves, every point would be parsed, evaluated and cached on its own.

use std::collections::BTreeMap;
use std::f64::consts::FRAC_PI_2;
use std::fmt::Write;

use super::canvas::{Canvas, Fill};
use super::geometry::{Rect, Xy, anticlockwise, xy};
use super::ink::{Ink, Pen};
use super::path::Path;

/// Coordinates are whole hundredths of a millimetre.
const UNITS_PER_MM: f64 = 100.0;

impl Ink {
    pub fn hex(self) -> &'static str {
        match self {
            Self::White => "#ffffff",
            Self::Pale => "#f1f1f1",
            Self::Steel => "#d4d4d4",
            Self::Dark => "#464646",
            Self::Grey => "#5f5f5f",
            Self::Black => "#000000",
            Self::PaleBlue => "#e2ecf6",
            Self::Blue => "#184e8a",
            Self::Green => "#1a743a",
            Self::PaleRed => "#fbe9e7",
            Self::Red => "#ba2020",
        }
    }
}

impl Pen {
    /// The widths are those of ISO 128.
    fn attributes(self) -> String {
        let (width, ink, dashes) = match self {
            Self::Grid => (18, Ink::Steel, "none"),
            Self::Hatch => (13, Ink::Grey, "none"),
            Self::Thin => (13, Ink::Black, "none"),
            Self::Hidden => (18, Ink::Black, "140 90"),
            Self::Centre => (13, Ink::Black, "500 90 30 90"),
            Self::Phantom => (18, Ink::Grey, "350 70 20 70 20 70"),
            Self::Refuge => (25, Ink::Green, "140 90"),
            Self::Clearance => (25, Ink::Green, "none"),
            Self::Outline => (25, Ink::Black, "none"),
            Self::Rope => (35, Ink::Blue, "none"),
            Self::Cut => (50, Ink::Black, "none"),
            Self::Curve => (50, Ink::Blue, "none"),
            Self::Force => (50, Ink::Red, "none"),
            Self::Frame => (70, Ink::Black, "none"),
        };
        format!("stroke='{}' stroke-width='{width}' stroke-dasharray='{dashes}'", ink.hex())
    }
}

/// An image of `area`. It holds no text, no double quote and no backslash.
pub fn svg(canvas: &Canvas, area: Rect) -> String {
    let [width, height] = [area.size().x, area.size().y].map(units);
    let text = format!(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 {width} {height}' \
         fill='none' stroke-linecap='round' stroke-linejoin='round'>"
    );
    let mut image = Image { text, corner: xy(area.min.x, area.max.y) };
    for fills in layers(&canvas.fills) {
        image.text += &format!("<path fill='{}' d='", fills[0].ink.hex());
        fills.iter().for_each(|fill| image.fill(&fill.outline));
        image.text += "'/>";
    }
    let mut by_pen: BTreeMap<Pen, Vec<Path>> = BTreeMap::new();
    for stroke in &canvas.strokes {
        by_pen.entry(stroke.pen).or_default().push(stroke.path);
    }
    for (pen, paths) in by_pen {
        image.text += &format!("<path {} d='", pen.attributes());
        paths.into_iter().fold(None, |end, path| Some(image.path(end, path)));
        image.text += "'/>";
    }
    image.text + "</svg>"
}

fn units(mm: f64) -> i64 {
    (mm * UNITS_PER_MM).round() as i64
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

struct Image {
    text: String,
    /// The point of the canvas that lands at the upper left.
    corner: Xy,
}

impl Image {
    fn command(&mut self, name: char, points: &[Xy]) {
        self.text.push(name);
        for point in points {
            let [x, y] = [point.x - self.corner.x, self.corner.y - point.y].map(units);
            write!(self.text, "{x} {y} ").expect("writing to memory does not fail");
        }
    }

    /// All outlines run the same way round, or two that overlap would cancel each other.
    fn fill(&mut self, outline: &[Xy]) {
        for (index, point) in anticlockwise(outline).into_iter().enumerate() {
            self.command(if index == 0 { 'M' } else { 'L' }, &[point]);
        }
    }

    /// Continues from where the pen stands, if it can, and tells where it stands afterwards.
    fn path(&mut self, pen_at: Option<Xy>, path: Path) -> Xy {
        if pen_at.is_none_or(|point| (point - path.at(0.0)).length() > 0.005) {
            self.command('M', &[path.at(0.0)]);
        }
        match path {
            Path::Line(_, to) => self.command('L', &[to]),
            Path::Arc { centre, angles: [from, to], .. } => {
                let pieces = ((to - from).abs() / FRAC_PI_2 - 1e-9).ceil().max(1.0);
                let pull = 4.0 / 3.0 * ((to - from) / pieces / 4.0).tan();
                for index in (0..pieces as u32).map(f64::from) {
                    let [a, b] = [index, index + 1.0].map(|end| path.at(end / pieces));
                    let handles = [a + (a - centre).left() * pull, b - (b - centre).left() * pull];
                    self.command('C', &[handles[0], handles[1], b]);
                }
            }
        }
        path.at(1.0)
    }
}
