//! Picks the scales of a sheet's views and spreads them over its drawing area.

use super::page::AREA;
use super::ratio;
use crate::drawing::paper::{Axis, Canvas, Label, Pen, RIGHT, Rect, UP, View, Xy, rect, xy};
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
    /// Each about the lift's origin, with its dimensions as data.
    pub views: Vec<View>,
    /// The same as they are printed: lettered, titled and with their balloons.
    pub pictures: Vec<Canvas>,
    /// The parts that have a balloon.
    pub legend: Vec<Item>,
    /// Tables to go beside the views.
    pub tables: Vec<Canvas>,
    pub notes: Vec<String>,
    pub numbers_parts: bool,
}

impl Draft {
    pub fn new(kind: &'static str, is_schematic: bool) -> Self {
        Self {
            kind,
            is_schematic,
            views: Vec::new(),
            pictures: Vec::new(),
            legend: Vec::new(),
            tables: Vec::new(),
            notes: Vec::new(),
            numbers_parts: true,
        }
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

    /// Adds two groups of views, the second at the same scale or at most at half of it.
    pub fn add_both(
        &mut self,
        [largest, smallest]: [f64; 2],
        first: impl Fn(f64) -> Vec<View>,
        second: impl Fn(f64) -> Vec<View>,
    ) -> Option<f64> {
        SCALES.into_iter().filter(|scale| (largest.max(20.0)..=smallest).contains(scale)).find(
            |&scale| {
                let views = first(scale);
                let is_fair = |other: &f64| (scale..=scale * 2.0).contains(other);
                let mut others =
                    SCALES.into_iter().filter(is_fair).take(if scale < 25.0 { 1 } else { 2 });
                others.any(|other| self.try_add([views.clone(), second(other)].concat()))
            },
        )
    }

    pub fn try_add(&mut self, mut views: Vec<View>) -> bool {
        let fits = |new: Vec<Rect>| {
            let bounds = self.pictures.iter().map(Canvas::bounds).chain(new);
            shifts(&self.views.iter().chain(&views).zip(bounds).collect::<Vec<_>>()).is_some()
        };
        // Lettering is the slow part, and only makes a view larger.
        if !fits(views.iter().map(View::bounds).collect()) {
            return false;
        }
        let mut pictures: Vec<Canvas> = views.iter().map(View::lettered).collect();
        let within: Vec<Rect> = pictures.iter().map(Canvas::bounds).collect();
        views.iter().zip(&mut pictures).for_each(|(view, picture)| write_title(view, picture));
        if !fits(pictures.iter().map(Canvas::bounds).collect()) {
            return false;
        }
        // Beside a view there is usually room to spare, but not above or below it.
        for margin in [8.0, 0.0] {
            let (mut numbered, mut legend) = (pictures.clone(), self.legend.clone());
            for (picture, own) in numbered.iter_mut().zip(&within).filter(|_| self.numbers_parts) {
                let area = rect(own.grown(margin).xs(), own.ys());
                for &item in Item::ALL {
                    if !legend.contains(&item) && picture.balloon(item.number(), area) {
                        legend.push(item);
                    }
                }
            }
            if fits(numbered.iter().map(Canvas::bounds).collect()) {
                legend.sort();
                self.legend = legend;
                self.views.append(&mut views);
                self.pictures.append(&mut numbered);
                return true;
            }
        }
        false
    }

    pub fn paste_on(self, sheet: &mut Canvas) {
        let placed: Vec<_> =
            self.views.iter().zip(self.pictures.iter().map(Canvas::bounds)).collect();
        let shifts = shifts(&placed).unwrap_or_default();
        self.pictures.into_iter().zip(shifts).for_each(|(picture, by)| sheet.paste(picture, by));
    }
}

/// A table or a diagram among the views.
pub fn unscaled(canvas: Canvas) -> View {
    View { canvas, ..View::new(1.0) }
}

fn write_title(view: &View, picture: &mut Canvas) {
    let Some(title) = &view.title else { return };
    let scale = if view.scale > 1.0 { format!("   {}", ratio(view.scale)) } else { String::new() };
    let (bounds, title) = (picture.bounds(), Label::new(&format!("{title}{scale}"), 3.6).bold());
    let walls = picture.strokes.iter().filter(|line| line.pen == Pen::Cut).map(|line| line.bounds);
    let walls = walls.reduce(Rect::union).filter(|walls| walls.size().x > bounds.size().x / 3.0);
    picture.write(&title, xy(walls.unwrap_or(bounds).centre().x, bounds.max.y + 2.0), UP);
}

/// How far each view is moved: into rows or into columns, whichever leaves the widest gaps.
fn shifts(views: &[(&View, Rect)]) -> Option<Vec<Xy>> {
    let splits = 0..1_u32 << views.len().saturating_sub(1);
    let layouts = splits
        .flat_map(|breaks| [(RIGHT, -UP), (-UP, RIGHT)].map(|ways| in_lines(views, breaks, ways)));
    let (gap, shifts) = layouts.max_by(|a, b| a.0.total_cmp(&b.0))?;
    (gap >= GAP).then_some(shifts)
}

/// What a view takes across its line. Views of the same stretch of the lift take the same, and so align.
fn extent(line: &[(&View, Rect)], (view, bounds): (&View, Rect), across: Xy) -> [f64; 2] {
    let axis = |view: &View| -> Option<Axis> { Some(view.axes?[usize::from(across.x == 0.0)]) };
    let own = bounds.range(across);
    let is_alike = |(other, bounds): &&(&View, Rect)| {
        let [from, to] = bounds.range(across);
        axis(view).is_some()
            && (axis(view), view.scale, view.gap) == (axis(other), other.scale, other.gap)
            && to.min(own[1]) > from.max(own[0])
    };
    line.iter().filter(is_alike).fold(bounds, |all, (_, other)| all.union(*other)).range(across)
}

/// Lines of views that run `along` and follow each other `across`; a bit of `breaks` ends a line.
/// Gives the narrowest gap and how far each view is moved.
fn in_lines(views: &[(&View, Rect)], breaks: u32, (along, across): (Xy, Xy)) -> (f64, Vec<Xy>) {
    let mut lines = vec![Vec::new()];
    for (index, view) in views.iter().enumerate() {
        lines.last_mut().into_iter().for_each(|line| line.push(*view));
        if breaks >> index & 1 == 1 {
            lines.push(Vec::new());
        }
    }
    let length = |[from, to]: [f64; 2]| to - from;
    let thickness = |line: &Vec<_>| {
        line.iter().map(|view| length(extent(line, *view, across))).fold(0.0, f64::max)
    };
    let thickness: Vec<f64> = lines.iter().map(thickness).collect();
    let (mut narrowest, middles) = spaced(&thickness, AREA.range(across));
    let mut shifts = Vec::new();
    for (line, middle) in lines.iter().zip(middles) {
        let lengths: Vec<f64> =
            line.iter().map(|(_, bounds)| length(bounds.range(along))).collect();
        let (gap, places) = spaced(&lengths, AREA.range(along));
        narrowest = narrowest.min(gap);
        for (&(view, bounds), place) in line.iter().zip(places) {
            let [from, to] = extent(line, (view, bounds), across);
            let own = bounds.centre().dot(along);
            shifts.push(along * (place - own) + across * (middle - (from + to) / 2.0));
        }
    }
    (narrowest, shifts)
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
