//! Picks the scales of a sheet's views and spreads them over its drawing area.

use super::frame::AREA;
use super::ratio;
use crate::drawing::paper::{Canvas, Label, Pen, RIGHT, Rect, UP, View, Xy, rect, xy};
use crate::drawing::well::Item;

/// Those of ISO 5455, and 1:25, which is usual for lifts.
pub const SCALES: [f64; 9] = [2.0, 5.0, 10.0, 20.0, 25.0, 50.0, 100.0, 200.0, 500.0];
/// The least gap between two views.
const GAP: f64 = 4.0;

/// A sheet before it is framed.
pub struct Draft {
    /// Names the message `drawing-sheet-…`.
    pub kind: &'static str,
    pub is_schematic: bool,
    /// Each about its own origin, finished and titled.
    pub views: Vec<View>,
    /// The parts in the order of their numbers.
    pub legend: Vec<Item>,
    /// A table to go beside the views.
    pub table: Option<Canvas>,
    pub notes: Vec<String>,
    pub numbers_parts: bool,
}

impl Draft {
    pub fn new(kind: &'static str, is_schematic: bool) -> Self {
        let (views, legend, notes) = (Vec::new(), Vec::new(), Vec::new());
        Self { kind, is_schematic, views, legend, table: None, notes, numbers_parts: true }
    }

    /// Adds views at the largest scale from `largest` down to `smallest` at which they have room, and tells it.
    pub fn add(
        &mut self,
        [largest, smallest]: [f64; 2],
        draw: impl Fn(f64) -> Option<Vec<View>>,
    ) -> Option<f64> {
        let mut scales = SCALES.into_iter().filter(|scale| (largest..=smallest).contains(scale));
        scales.find(|&scale| draw(scale).is_some_and(|views| self.try_add(views)))
    }

    pub fn try_add(&mut self, mut views: Vec<View>) -> bool {
        let fits = |new: &[View]| {
            places(
                &self.views.iter().chain(new).map(|view| view.canvas.bounds()).collect::<Vec<_>>(),
            )
            .is_some()
        };
        // Lettering is the slow part, and only makes a view larger.
        if !fits(&views) {
            return false;
        }
        let mut legend = self.legend.clone();
        for view in &mut views {
            view.canvas.settle();
            // Beside a view there is usually room to spare, but not above or below it.
            let bounds = view.canvas.bounds();
            let within = rect(bounds.grown(8.0).xs(), bounds.ys());
            write_title(view);
            for &item in Item::ALL.iter().filter(|_| self.numbers_parts) {
                if !legend.contains(&item)
                    && view.canvas.balloon(item as usize, legend.len() + 1, within)
                {
                    legend.push(item);
                }
            }
        }
        let has_room = fits(&views);
        if has_room {
            self.views.append(&mut views);
            self.legend = legend;
        }
        has_room
    }

    pub fn paste_on(self, sheet: &mut Canvas) {
        let bounds: Vec<Rect> = self.views.iter().map(|view| view.canvas.bounds()).collect();
        for ((view, own), centre) in
            self.views.into_iter().zip(&bounds).zip(places(&bounds).unwrap_or_default())
        {
            sheet.paste(view.canvas, centre - own.centre());
        }
    }
}

fn write_title(view: &mut View) {
    let Some(title) = &view.title else { return };
    let bounds = view.canvas.bounds();
    let title = Label::new(&format!("{title}   {}", ratio(view.scale)), 3.6).bold();
    let subject = view
        .canvas
        .strokes
        .iter()
        .filter(|stroke| stroke.pen == Pen::Cut)
        .map(|stroke| stroke.bounds);
    let subject =
        subject.reduce(Rect::union).filter(|walls| walls.size().x > bounds.size().x / 3.0);
    let middle = subject.unwrap_or(bounds).centre().x;
    view.canvas.write(&title, xy(middle, bounds.max.y + 2.0), UP);
}

/// The centre of each view: in rows or in columns, whichever leaves the widest gaps.
fn places(views: &[Rect]) -> Option<Vec<Xy>> {
    let sizes: Vec<Xy> = views.iter().map(|view| view.size()).collect();
    let splits = 0..1_u32 << sizes.len().saturating_sub(1);
    let layouts = splits
        .flat_map(|breaks| [(RIGHT, -UP), (-UP, RIGHT)].map(|ways| in_lines(&sizes, breaks, ways)));
    let (gap, centres) = layouts.max_by(|a, b| a.0.total_cmp(&b.0))?;
    (gap >= GAP).then_some(centres)
}

/// Lines of views that run `along` and follow each other `across`; a bit of `breaks` ends a line.
/// Gives the narrowest gap and the centres.
fn in_lines(sizes: &[Xy], breaks: u32, (along, across): (Xy, Xy)) -> (f64, Vec<Xy>) {
    let mut lines = vec![Vec::new()];
    for (index, size) in sizes.iter().enumerate() {
        lines.last_mut().into_iter().for_each(|line| line.push(*size));
        if breaks >> index & 1 == 1 {
            lines.push(Vec::new());
        }
    }
    let extents =
        |line: &[Xy], way: Xy| line.iter().map(|size| size.dot(way.abs())).collect::<Vec<_>>();
    let thickness: Vec<f64> =
        lines.iter().map(|line| extents(line, across).into_iter().fold(0.0, f64::max)).collect();
    let (mut narrowest, middles) = spaced(&thickness, AREA.range(across));
    let mut centres = Vec::new();
    for (line, middle) in lines.iter().zip(middles) {
        let (gap, places) = spaced(&extents(line, along), AREA.range(along));
        narrowest = narrowest.min(gap);
        centres.extend(places.into_iter().map(|place| along * place + across * middle));
    }
    (narrowest, centres)
}

/// The gap and the middles of lengths that are spread evenly over a range.
fn spaced(lengths: &[f64], [from, to]: [f64; 2]) -> (f64, Vec<f64>) {
    let gap = (to - from - lengths.iter().sum::<f64>()) / (lengths.len() + 1) as f64;
    let middles = lengths.iter().scan(from, |end, length| {
        *end += gap + length;
        Some(*end - length / 2.0)
    });
    (gap, middles.collect())
}
