//! A drawing at a scale. Its dimensions stay data until it is lettered.

use super::annotate::TIER;
use super::canvas::Canvas;
use super::dimension::{Caption, Dimension, Source, Span, subscripted};
use super::geometry::{RIGHT, Rect, UP, Xy, xy};
use super::ink::{Ink, Pen};
use super::label::{Label, NORMAL};
use crate::sheet::Rounded;
use crate::units::MM;
use crate::words::Words;

/// The gap on paper where a section is broken.
pub const BREAK: f64 = 4.0;
/// The least distance on paper between the figures of two running dimensions.
const PITCH: f64 = 4.0;

/// A drawing in the making. Its canvas is the lift over `scale`, about the lift's own origin.
#[derive(Clone)]
pub struct View {
    pub canvas: Canvas,
    pub dimensions: Vec<Dimension>,
    /// 20 for 1:20.
    pub scale: f64,
    /// The heights between which a section leaves the well out.
    pub gap: Option<[f64; 2]>,
    pub title: Option<String>,
    /// What runs to the right and upwards. Views that share an axis are aligned on the sheet.
    pub axes: Option<[Axis; 2]>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Axis {
    /// A direction in the plan of the well.
    Level(Xy),
    Height,
}

/// The rows of dimensions on one side of a view, from the inside outwards.
pub struct Ruler {
    pub side: Xy,
    /// How far out the last row lies on paper.
    pub reach: f64,
}

impl Ruler {
    pub fn outside(area: Rect, side: Xy) -> Self {
        Self { side, reach: area.range(side)[1] + 1.0 }
    }

    /// The direction in which its dimensions run.
    pub fn along(&self) -> Xy {
        self.side.left().abs()
    }
}

impl View {
    pub fn new(scale: f64) -> Self {
        let (canvas, dimensions) = (Canvas::default(), Vec::new());
        Self { canvas, dimensions, scale, gap: None, title: None, axes: None }
    }

    pub fn titled(self, title: String) -> Self {
        Self { title: Some(title), ..self }
    }

    /// Where a point of the lift lands on paper.
    pub fn at(&self, point: Xy) -> Xy {
        let above = self.gap.filter(|gap| point.y >= gap[1]);
        let skipped = above.map_or(0.0, |[from, to]| to - from - BREAK * self.scale);
        xy(point.x, point.y - skipped) * (1.0 / self.scale)
    }

    /// The point of the lift that lands on a point of the paper.
    pub fn in_lift(&self, paper: Xy) -> Xy {
        let point = paper * self.scale;
        let above = self.gap.filter(|gap| point.y >= gap[0] + BREAK * self.scale);
        point + UP * above.map_or(0.0, |[from, to]| to - from - BREAK * self.scale)
    }

    pub fn area(&self, area: Rect) -> Rect {
        Rect { min: self.at(area.min), max: self.at(area.max) }
    }

    pub fn shows(&self, height: f64) -> bool {
        self.gap.is_none_or(|[from, to]| height < from || height > to)
    }

    /// A row of dimensions. It takes no room if none of them is known.
    pub fn row(
        &mut self,
        words: &Words,
        ruler: &mut Ruler,
        spans: impl IntoIterator<Item = Option<Span>>,
    ) {
        let reach = ruler.reach + TIER;
        let through = self.in_lift(ruler.side * reach);
        for span in spans.into_iter().flatten() {
            if let Some(dimension) = self.placed(words, span, ruler.along(), through) {
                self.dimensions.push(dimension);
                ruler.reach = reach;
            }
        }
    }

    /// A dimension in the very gap that it measures: its line runs from its first end.
    pub fn across(&mut self, words: &Words, along: Xy, span: Option<Span>) {
        let placed = span.and_then(|span| self.placed(words, span.clone(), along, span.ends[0]));
        self.dimensions.extend(placed);
    }

    /// Heights, each in the gap that it measures or just beside it, where another is in the way.
    pub fn heights(&mut self, words: &Words, spans: impl IntoIterator<Item = Option<Span>>) {
        let placed = |span: Span| self.placed(words, span.clone(), UP, span.ends[0]);
        let mut all: Vec<Dimension> = spans.into_iter().flatten().filter_map(placed).collect();
        all.sort_by(|a, b| a.through.x.total_cmp(&b.through.x));
        let wanted: Vec<f64> = all.iter().map(|own| own.through.x / self.scale).collect();
        for (dimension, x) in all.into_iter().zip(apart(&wanted, TIER - 1.0)) {
            let through = xy(x * self.scale, dimension.through.y);
            self.dimensions.push(Dimension { through, ..dimension });
        }
    }

    /// Distances from one first end, each written at its second. Of two that are alike, the first stays.
    pub fn running(
        &mut self,
        words: &Words,
        ruler: &mut Ruler,
        spans: impl IntoIterator<Item = Option<Span>>,
    ) {
        let (along, line) = (ruler.along(), ruler.side * (ruler.reach + TIER + 3.5));
        let mut row: Vec<Dimension> = Vec::new();
        for span in spans.into_iter().flatten() {
            let value = Some((span.ends[1] - span.ends[0]).dot(along));
            let dimension = self.placed(words, Span { value, ..span }, along, line);
            let is_new =
                |new: &Dimension| row.iter().all(|old| (old.value - new.value).abs() > 0.9);
            row.extend(dimension.filter(is_new));
        }
        let Some(zero) = row.first().cloned() else { return };
        let (ends, figure) = ([zero.ends[0]; 2], "0".to_owned());
        row.push(Dimension { ends, figure, value: 0.0, source: Source::Derived, ..zero });
        row.sort_by(|a, b| a.ends[1].dot(along).total_cmp(&b.ends[1].dot(along)));
        let wanted: Vec<f64> = row.iter().map(|own| self.at(own.ends[1]).dot(along)).collect();
        let widths = row.iter().map(|own| Label::new(&own.figure, NORMAL).width());
        ruler.reach += TIER + widths.fold(0.0, f64::max) + 2.0;
        for (dimension, place) in row.into_iter().zip(apart(&wanted, PITCH)) {
            let through = self.in_lift(line + along * place);
            self.dimensions.push(Dimension { through, is_running: true, ..dimension });
        }
    }

    fn placed(&self, words: &Words, span: Span, along: Xy, through: Xy) -> Option<Dimension> {
        let Span { caption, ends, source, value } = span;
        let value = value.unwrap_or((ends[1] - ends[0]).dot(along).abs());
        let is_nothing = value.abs() < 0.5 && !matches!(source, Source::Worked(_));
        if is_nothing || !ends.iter().all(|end| self.shows(end.y)) {
            return None;
        }
        let digits = |decimals| words.trimmed(value, decimals).replace('\u{202f}', "");
        let figure = match source {
            Source::Proposed => format!("({})", digits(0)),
            // As the calculations print it.
            Source::Worked(_) => digits(Rounded::usual(value / 1e3, MM).decimals),
            _ => digits(1),
        };
        let caption = caption.map(|caption| match caption {
            Caption::Name(name) => words.word("drawing-span", name),
            Caption::Symbol(symbol) => subscripted(&symbol),
        });
        Some(Dimension { ends, along, through, is_running: false, source, value, figure, caption })
    }

    /// What of the lift its lines cover so far.
    pub fn model_bounds(&self) -> Rect {
        let Rect { min, max } = self.canvas.bounds();
        Rect { min: self.in_lift(min), max: self.in_lift(max) }
    }

    /// No more than it will take once it is lettered.
    pub fn bounds(&self) -> Rect {
        let own = self.canvas.bounds();
        let line = |it: &Dimension| {
            let (end, across) = (self.at(it.ends[1]), it.along.left());
            end + across * (self.at(it.through) - end).dot(across)
        };
        Rect::holding(self.dimensions.iter().map(line).chain([own.min, own.max]))
    }

    /// The canvas with the dimensions drawn and every label in its place.
    pub fn lettered(&self) -> Canvas {
        let mut canvas = self.canvas.clone();
        // A dimension's figure has few places to choose from, so it chooses first.
        let notes = std::mem::take(&mut canvas.wishes);
        let mut all: Vec<&Dimension> = self.dimensions.iter().collect();
        all.sort_by(|a, b| b.value.total_cmp(&a.value));
        all.into_iter().for_each(|dimension| self.draw_dimension(&mut canvas, dimension));
        canvas.wishes.extend(notes);
        canvas.settle();
        canvas
    }

    pub(super) fn draw_dimension(&self, canvas: &mut Canvas, dimension: &Dimension) {
        match dimension.is_running {
            true => self.draw_running(canvas, dimension),
            false => self.draw(canvas, dimension),
        }
    }

    fn draw(&self, canvas: &mut Canvas, dimension: &Dimension) {
        let Dimension { ends, along, through, figure, caption, source, .. } = dimension;
        let figure = if dimension.is_to_scale() { figure.clone() } else { format!("{figure}*") };
        let whole = caption.as_ref().map(|caption| format!("{caption} {figure}"));
        // A symbol is short, and alone tells which check a figure belongs to.
        let (pen, wordings): (Pen, Vec<Label>) = match (source, whole) {
            (Source::Worked(_), Some(whole)) => {
                (Pen::Clearance, vec![Label::formula(&whole, NORMAL).bold().inked(Ink::Green)])
            }
            (_, whole) => (
                Pen::Thin,
                whole.iter().chain([&figure]).map(|it| Label::new(it, NORMAL)).collect(),
            ),
        };
        // In a chain, a figure beyond an end keeps off the side on which a short neighbour's stands.
        let is_in_line = |it: &&Dimension| {
            it.along == *along && (it.through - *through).dot(along.left()) == 0.0
        };
        let is_short = |it: &&Dimension| it.value.abs() / self.scale < 30.0;
        let is_crowded = self.dimensions.iter().filter(is_in_line).filter(is_short).any(|it| {
            it.ends != *ends
                && it
                    .ends
                    .iter()
                    .any(|end| ends.iter().any(|own| (*own - *end).dot(*along).abs() < 0.01))
        });
        let side = if is_crowded { -1.0 } else { 1.0 };
        let ends = ends.map(|end| self.at(end));
        canvas.dimension_in((pen, side), ends, *along, self.at(*through), &wordings);
    }

    fn draw_running(&self, canvas: &mut Canvas, dimension: &Dimension) {
        let (start, across) = (self.at(dimension.through), dimension.along.left());
        let [zero, end] = dimension.ends.map(|end| self.at(end));
        let out = across * (start - end).dot(across).signum();
        let foot = |point: Xy| point + out * ((start - point).dot(out) - 3.5);
        canvas.line(Pen::Thin, foot(zero), foot(end));
        canvas.polyline(Pen::Thin, &[end + out * 0.8, foot(end) + out, start - out * 0.6]);
        match dimension.value == 0.0 {
            true => canvas.circle(Pen::Outline, foot(end), 0.8),
            false => canvas.line(Pen::Outline, foot(end) - xy(0.9, 0.9), foot(end) + xy(0.9, 0.9)),
        }
        let label = Label::new(&dimension.figure, NORMAL);
        let label = if dimension.along == RIGHT { label.turned() } else { label };
        canvas.wish([label.beside(start, out).into()]);
    }
}

/// The places nearest to some rising ones that keep a distance apart.
fn apart(wanted: &[f64], pitch: f64) -> Vec<f64> {
    // Each run of figures that push each other: how many, and the sum of their wishes.
    let mut runs: Vec<(f64, f64)> = Vec::new();
    for &place in wanted {
        let mut run = (1.0, place);
        while let Some(last) =
            runs.pop_if(|last| run.1 / run.0 - last.1 / last.0 < (run.0 + last.0) * pitch / 2.0)
        {
            run = (run.0 + last.0, run.1 + last.1);
        }
        runs.push(run);
    }
    let spread = |(count, sum): (f64, f64)| {
        (0..count as u32).map(move |at| sum / count + (f64::from(at) - (count - 1.0) / 2.0) * pitch)
    };
    runs.into_iter().flat_map(spread).collect()
}
