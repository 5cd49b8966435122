//! What a drawing consists of. A solid hides the lines behind it here, so only visible ones are kept.

use std::f64::consts::TAU;

use super::geometry::{Rect, Xy, anticlockwise, ellipse, sides, xy};
use super::ink::{Ink, Pen};
use super::label::Label;
use super::path::Path;
use super::spot::Spot;

#[derive(Clone, Copy, Debug)]
pub struct Stroke {
    pub pen: Pen,
    pub path: Path,
    pub bounds: Rect,
    /// The number of the part that it outlines.
    pub part: Option<usize>,
}

impl Stroke {
    fn along(self, path: Path) -> Self {
        Self { path, bounds: path.bounds(), ..self }
    }

    pub fn enters(&self, area: Rect) -> bool {
        self.bounds.meets(area) && self.path.enters(&area.corners())
    }
}

#[derive(Clone, Debug)]
pub struct Fill {
    pub ink: Ink,
    pub outline: Vec<Xy>,
    pub bounds: Rect,
}

/// Fills are painted in their order, then the strokes, then the labels.
#[derive(Clone, Debug, Default)]
pub struct Canvas {
    pub fills: Vec<Fill>,
    pub strokes: Vec<Stroke>,
    pub labels: Vec<Label>,
    /// The number that new strokes and faces are marked with.
    pub part: Option<usize>,
    /// Of each balloon: its part's number, and the ends of its leader, the part's first.
    pub leaders: Vec<(usize, [Xy; 2])>,
    /// Every fill with its part, also those that need no paint.
    pub(super) faces: Vec<(Fill, Option<usize>)>,
    /// Labels that wait for `settle` to find them room.
    pub(super) wishes: Vec<Vec<Spot>>,
}

impl Canvas {
    pub fn path(&mut self, pen: Pen, path: Path) {
        if path.length() > 0.02 {
            self.strokes.push(Stroke { pen, path, bounds: path.bounds(), part: self.part });
        }
    }

    pub fn line(&mut self, pen: Pen, from: Xy, to: Xy) {
        self.path(pen, Path::Line(from, to));
    }

    pub fn polyline(&mut self, pen: Pen, points: &[Xy]) {
        points.windows(2).for_each(|pair| self.line(pen, pair[0], pair[1]));
    }

    /// Always anticlockwise, so that its inside lies to the left of each edge.
    pub fn polygon(&mut self, pen: Pen, outline: &[Xy]) {
        sides(&anticlockwise(outline)).for_each(|(from, to)| self.line(pen, from, to));
    }

    pub fn arc(&mut self, pen: Pen, centre: Xy, radius: f64, angles: [f64; 2]) {
        self.path(pen, Path::Arc { centre, radius, angles });
    }

    pub fn circle(&mut self, pen: Pen, centre: Xy, radius: f64) {
        self.arc(pen, centre, radius, [0.0, TAU]);
    }

    /// A rectangle with its diagonals, the sign for a hole or a free space.
    pub fn crossed(&mut self, pen: Pen, area: Rect) {
        let corners = area.corners();
        self.polygon(pen, &corners);
        self.line(pen, corners[0], corners[2]);
        self.line(pen, corners[1], corners[3]);
    }

    pub fn fill(&mut self, ink: Ink, outline: &[Xy]) {
        let bounds = Rect::holding(outline.iter().copied());
        // What a rectangle covers whole need not be painted at all.
        if outline.len() == 4 && sides(outline).all(|(a, b)| a.x == b.x || a.y == b.y) {
            self.fills.retain(|fill| !bounds.holds(fill.bounds));
        }
        let is_tinted =
            |fill: &Fill| fill.ink != Ink::White && fill.bounds.common(bounds).is_some();
        let fill = Fill { ink, outline: outline.to_vec(), bounds };
        if ink != Ink::White || self.fills.iter().any(is_tinted) {
            self.fills.push(fill.clone());
        }
        self.faces.push((fill, self.part));
    }

    /// Removes the lines inside a convex polygon.
    pub fn erase(&mut self, convex: &[Xy]) {
        let area = Rect::holding(convex.iter().copied());
        if area.size().x.min(area.size().y) < 1e-6 {
            return;
        }
        let area = area.grown(1e-6);
        let near: Vec<_> =
            self.strokes.extract_if(.., |stroke| stroke.bounds.meets(area)).collect();
        for stroke in near {
            let pieces = stroke.path.outside(convex);
            self.strokes.extend(pieces.into_iter().map(|piece| stroke.along(piece)));
        }
    }

    /// An opaque convex shape in front of all that is drawn so far.
    pub fn solid(&mut self, pen: Pen, ink: Ink, convex: &[Xy]) {
        self.erase(convex);
        self.fill(ink, convex);
        self.polygon(pen, convex);
    }

    pub fn block(&mut self, ink: Ink, area: Rect) {
        self.solid(Pen::Outline, ink, &area.corners());
    }

    pub fn disc(&mut self, pen: Pen, ink: Ink, centre: Xy, radius: f64) {
        let rim = ellipse(centre, xy(radius, radius));
        self.erase(&rim);
        self.fill(ink, &rim);
        self.circle(pen, centre, radius);
    }

    /// A pulley seen along its axle.
    pub fn wheel(&mut self, ink: Ink, centre: Xy, radius: f64) {
        self.disc(Pen::Outline, ink, centre, radius);
        if radius > 2.0 {
            self.circle(Pen::Thin, centre, radius * 0.8);
        }
        self.disc(Pen::Thin, Ink::Dark, centre, radius * 0.16);
    }

    /// Lines at 45° over a convex polygon, in step with those of its neighbours.
    pub fn hatch(&mut self, convex: &[Xy], spacing: f64) {
        let along = xy(1.0, 1.0).unit();
        let bounds = Rect::holding(convex.iter().copied());
        let ([first, last], [from, to]) = (bounds.range(along.left()), bounds.range(along));
        for index in (first / spacing).ceil() as i64..=(last / spacing).floor() as i64 {
            let base = along.left() * (index as f64 * spacing);
            let line = Path::Line(base + along * from, base + along * to);
            line.inside(convex).into_iter().for_each(|part| self.path(Pen::Hatch, line.part(part)));
        }
    }

    /// Cut walls and floors: hatched, with one outline around all that touch.
    pub fn masonry(&mut self, pieces: &[Rect]) {
        for piece in pieces {
            self.erase(&piece.corners());
            self.fill(Ink::White, &piece.corners());
        }
        for piece in pieces {
            self.hatch(&piece.corners(), 1.8);
            for (from, to) in sides(&piece.corners()) {
                // An edge is part of the outline where there is no masonry just outside it.
                let outward = (from - to).unit().left() * 1e-3;
                let mut open = vec![Path::Line(from + outward, to + outward)];
                let strip = Rect::holding([from, to]).grown(0.01);
                for other in pieces.iter().filter(|other| other.meets(strip)) {
                    open = open.iter().flat_map(|edge| edge.outside(&other.corners())).collect();
                }
                open.into_iter().for_each(|edge| self.path(Pen::Cut, edge.moved(-outward)));
            }
        }
    }

    /// Keeps only the lines and fills inside a window.
    pub fn crop(&mut self, window: Rect) {
        let corners = window.corners();
        let visible = |stroke: Stroke| {
            let stretches = stroke.path.inside(&corners).into_iter();
            stretches.map(move |stretch| stroke.along(stroke.path.part(stretch)))
        };
        self.strokes = self.strokes.drain(..).flat_map(visible).collect();
        let fills = self.fills.iter_mut().chain(self.faces.iter_mut().map(|(face, _)| face));
        for fill in fills.filter(|fill| !window.holds(fill.bounds)) {
            fill.outline = sides(&corners).fold(fill.outline.clone(), keep_left);
            fill.bounds = Rect::holding(fill.outline.iter().copied());
        }
        self.fills.retain(|fill| fill.outline.len() > 2);
        self.faces.retain(|(face, _)| face.outline.len() > 2);
    }

    /// Adds a settled canvas, moved.
    pub fn paste(&mut self, other: Self, by: Xy) {
        let shifted = |mut fill: Fill| {
            fill.outline.iter_mut().for_each(|point| *point = *point + by);
            Fill { bounds: fill.bounds.moved(by), ..fill }
        };
        self.fills.extend(other.fills.into_iter().map(shifted));
        self.faces.extend(other.faces.into_iter().map(|(face, part)| (shifted(face), part)));
        let moved =
            |old: Stroke| Stroke { path: old.path.moved(by), bounds: old.bounds.moved(by), ..old };
        self.strokes.extend(other.strokes.into_iter().map(moved));
        self.labels.extend(other.labels.into_iter().map(|label| label.moved(by)));
    }

    pub fn bounds(&self) -> Rect {
        let strokes = self.strokes.iter().map(|stroke| stroke.bounds);
        let fills = self.fills.iter().map(|fill| fill.bounds);
        let all = strokes.chain(fills).chain(self.labels.iter().map(Label::bounds));
        Rect::holding(all.flat_map(|bounds| [bounds.min, bounds.max]))
    }
}

/// The part of a polygon to the left of a line.
fn keep_left(outline: Vec<Xy>, (from, to): (Xy, Xy)) -> Vec<Xy> {
    let depth = |point: Xy| (to - from).left().dot(point - from);
    let mut kept = Vec::new();
    for (a, b) in sides(&outline) {
        if depth(a) >= 0.0 {
            kept.push(a);
        }
        if (depth(a) < 0.0) != (depth(b) < 0.0) {
            kept.push(a.towards(b, depth(a) / (depth(a) - depth(b))));
        }
    }
    kept
}
