//! A drawing at a scale, and its rows of dimensions.

use super::annotate::TIER;
use super::canvas::Canvas;
use super::geometry::{Rect, Xy, xy};
use super::label::{Label, NORMAL};
use crate::project::OptionalQuantity;
use crate::words::Words;

/// The gap on paper where a section is broken.
pub const BREAK: f64 = 4.0;

/// A drawing in the making, which knows where a point of the lift lands on paper.
#[derive(Clone)]
pub struct View {
    pub canvas: Canvas,
    /// 20 for 1:20.
    pub scale: f64,
    /// The heights between which a section leaves the well out.
    pub gap: Option<[f64; 2]>,
    pub title: Option<String>,
}

/// A length to be dimensioned, between two points of the lift.
pub struct Span {
    /// Names the message `drawing-span-…` that goes before the figure where there is room.
    name: Option<&'static str>,
    ends: [Xy; 2],
    /// What the project says that it is.
    stated: Option<f64>,
}

impl Span {
    /// Drawn only if the project states it and the drawing has that very length, so that no guess is dimensioned.
    pub fn of(quantity: &OptionalQuantity, ends: [Xy; 2]) -> Option<Self> {
        Some(Self { name: None, ends, stated: Some(quantity.si? * 1e3) })
    }

    /// A length that follows from stated ones, if `is_known`.
    pub fn when(is_known: bool, ends: [Xy; 2]) -> Option<Self> {
        is_known.then_some(Self { name: None, ends, stated: None })
    }
}

pub fn named(name: &'static str, span: Option<Span>) -> Option<Span> {
    span.map(|span| Span { name: Some(name), ..span })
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
        Self { canvas: Canvas::default(), scale, gap: None, title: None }
    }

    pub fn titled(self, title: String) -> Self {
        Self { title: Some(title), ..self }
    }

    pub fn at(&self, point: Xy) -> Xy {
        let above = self.gap.filter(|gap| point.y >= gap[1]);
        let skipped = above.map_or(0.0, |[from, to]| to - from - BREAK * self.scale);
        xy(point.x, point.y - skipped) * (1.0 / self.scale)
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
        let (along, reach) = (ruler.along(), ruler.reach + TIER);
        for Span { name, ends, stated } in spans.into_iter().flatten() {
            let length = (ends[1] - ends[0]).dot(along).abs();
            let is_true = stated.is_none_or(|stated| (stated.abs() - length).abs() < 0.01);
            if !is_true || length < 0.5 || !ends.iter().all(|end| self.shows(end.y)) {
                continue;
            }
            let figure = words.trimmed(length, 1).replace('\u{202f}', "");
            let caption = name.map(|name| format!("{} {figure}", words.word("drawing-span", name)));
            let wordings: Vec<Label> =
                caption.iter().chain([&figure]).map(|text| Label::new(text, NORMAL)).collect();
            self.canvas.dimension(
                ends.map(|end| self.at(end)),
                along,
                ruler.side * reach,
                &wordings,
            );
            ruler.reach = reach;
        }
    }
}
