//! The colours and lines with which an annotation is drawn that has no appearance of its own.

use hayro_interpret::hayro_syntax::object::{Array, Dict, Object};
use kurbo::{BezPath, PathEl, Point};

use crate::report::picture::pdf::objects::{name, numbers};
use crate::report::picture::pdf::output::Output;

pub struct Pen {
    pub line: Option<[f64; 3]>,
    pub fill: Option<[f64; 3]>,
    pub width: f64,
    pub dashes: Vec<f64>,
}

impl Pen {
    /// With the width and the dashes of an annotation's border.
    pub fn new(annotation: &Dict, line: Option<[f64; 3]>, fill: Option<[f64; 3]>) -> Self {
        let (width, dashes) = match annotation.get::<Dict>("BS") {
            Some(style) if name(&style, "S") == "D" => {
                (style.get("W"), Some(style.get::<Vec<f64>>("D").unwrap_or(vec![3.0])))
            }
            Some(style) => (style.get("W"), None),
            None => {
                let border = annotation.get::<Array>("Border").unwrap_or_default();
                let dashes = border.iter::<Object>().nth(3).and_then(|it| it.try_into().ok());
                (numbers(annotation, "Border").get(2).copied(), dashes)
            }
        };
        let dashes = dashes.filter(|it| it.iter().any(|length| *length > 0.0)).unwrap_or_default();
        Self { line, fill, width: width.unwrap_or(1.0), dashes }
    }

    pub fn draw(&self, out: &mut Output, path: &BezPath) {
        let line = self.line.filter(|_| self.width > 0.0);
        let operator: &[u8] = match (line, self.fill) {
            _ if path.elements().is_empty() => return,
            (None, None) => return,
            (Some(_), None) => b"S",
            (None, Some(_)) => b"f",
            (Some(_), Some(_)) => b"B",
        };
        out.write(&line.unwrap_or_default(), b"RG");
        out.write(&self.fill.unwrap_or_default(), b"rg");
        out.write(&[self.width], b"w");
        out.dashes(&self.dashes, 0.0);
        for element in path.iter() {
            match element {
                PathEl::MoveTo(to) => out.write(&[to.x, to.y], b"m"),
                PathEl::LineTo(to) | PathEl::QuadTo(_, to) => out.write(&[to.x, to.y], b"l"),
                PathEl::CurveTo(a, b, to) => out.write(&[a.x, a.y, b.x, b.y, to.x, to.y], b"c"),
                PathEl::ClosePath => out.write(&[], b"h"),
            }
        }
        out.write(&[], operator);
    }
}

pub fn points(numbers: &[f64]) -> Vec<Point> {
    numbers.as_chunks().0.iter().map(|&[x, y]| Point::new(x, y)).collect()
}

pub fn through(points: &[Point], is_closed: bool) -> BezPath {
    let steps = points.iter().enumerate();
    let steps =
        steps.map(|(at, &to)| if at == 0 { PathEl::MoveTo(to) } else { PathEl::LineTo(to) });
    steps.chain((is_closed && !points.is_empty()).then_some(PathEl::ClosePath)).collect()
}
