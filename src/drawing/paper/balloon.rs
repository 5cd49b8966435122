//! The numbers of parts in their circles, each with a leader that ends on its part.

use std::cell::LazyCell;
use std::iter::repeat;

use super::canvas::{Canvas, Stroke};
use super::geometry::{ORIGIN, Rect, Xy, contains, xy};
use super::ink::{Ink, Pen};
use super::label::{Label, NORMAL};
use super::path::Path;
use super::placing::is_open;

pub(super) const RADIUS: f64 = 2.7;
/// What a leader's dot needs around it.
const DOT_ROOM: f64 = 0.55;

/// The lengths of leader that are tried.
const REACHES: [f64; 7] = [7.5, 11.0, 15.0, 20.0, 26.0, 34.0, 44.0];

/// Where a leader ends: with a dot on a face, or with an arrow on what is too thin for one.
#[derive(Clone, Copy)]
struct Anchor {
    point: Xy,
    has_dot: bool,
}

impl Canvas {
    /// Puts a part's number in a circle inside an area. Tells whether the part is visible and there was room.
    pub fn balloon(&mut self, part: usize, within: Rect) -> bool {
        let anchors = self.anchors(part);
        if anchors.is_empty() {
            return false;
        }
        let taken: Vec<Rect> = self.labels.iter().map(Label::bounds).collect();
        let ways =
            [30.0, 150.0, 210.0, 330.0, 60.0, 120.0, 240.0, 300.0, 12.0, 168.0, 192.0, 348.0]
                .map(|degrees: f64| Xy::polar(degrees.to_radians()));
        let mut best: Option<(f64, Anchor, Xy)> = None;
        for (reach, &anchor) in REACHES.into_iter().flat_map(|it| repeat(it).zip(&anchors)) {
            let length = reach + if anchor.has_dot { 0.0 } else { 5.0 };
            let range = Rect::around(anchor.point, ORIGIN).grown(reach + RADIUS + 1.0);
            let near = LazyCell::new(|| self.strokes_near(range));
            for centre in ways.map(|way| anchor.point + way * reach) {
                let to_beat = best.map_or(f64::MAX, |it| it.0);
                let circle = Rect::around(centre, ORIGIN).grown(RADIUS + 0.5);
                if length + 2.0 < to_beat
                    && within.holds(circle)
                    && self.is_blank(near.iter().copied(), circle)
                    && is_open(&taken, circle.grown(1.2), Some(Path::Line(anchor.point, centre)))
                {
                    let cost = length + self.clutter(&near, anchor.point, centre);
                    best = if cost < to_beat { Some((cost, anchor, centre)) } else { best };
                }
            }
        }
        let Some((_, Anchor { point, has_dot }, centre)) = best else { return false };
        self.line(Pen::Thin, point, centre);
        match has_dot {
            true => self.dot(Ink::Black, point, 0.45),
            false => self.arrowhead(Ink::Black, point, point - centre, 2.0),
        }
        self.disc(Pen::Thin, Ink::White, centre, RADIUS);
        self.labels.push(Label::new(&part.to_string(), NORMAL).beside(centre, ORIGIN));
        self.leaders.push((part, [point, centre]));
        true
    }

    fn strokes_near(&self, area: Rect) -> Vec<&Stroke> {
        self.strokes.iter().filter(|line| line.bounds.meets(area)).collect()
    }

    /// The part whose face is seen at a point.
    fn part_at(&self, point: Xy) -> Option<usize> {
        let spot = Rect::around(point, ORIGIN);
        let mut faces = self.faces.iter().rev();
        faces.find(|(face, _)| face.bounds.holds(spot) && contains(&face.outline, point))?.1
    }

    /// Points at which the part, and nothing else, is seen.
    fn anchors(&self, part: usize) -> Vec<Anchor> {
        let mut faces: Vec<Rect> =
            self.faces.iter().filter(|(_, own)| *own == Some(part)).map(|it| it.0.bounds).collect();
        let lines: Vec<_> = self.strokes.iter().filter(|line| line.part == Some(part)).collect();
        let own = faces.iter().copied().chain(lines.iter().map(|line| line.bounds));
        let Some(extent) = own.reduce(Rect::union) else { return Vec::new() };
        let mut foreign = self.strokes_near(extent.grown(2.0 * DOT_ROOM));
        foreign.retain(|line| line.part != Some(part) && line.pen != Pen::Hatch);
        let is_clear = |point: Xy, room: f64| {
            let spot = Rect::around(point, ORIGIN).grown(room);
            !foreign.iter().any(|line| line.enters(spot))
        };
        faces.sort_by(|a, b| b.size().length().total_cmp(&a.size().length()));
        let shares = [(0.5, 0.5), (0.2, 0.3), (0.8, 0.7), (0.7, 0.12), (0.3, 0.88)];
        let inside = |face: &Rect| {
            // Across a slender face only its middle will do.
            let along = |size: f64, share: f64| size * if size < 4.0 { 0.5 } else { share };
            shares.map(|(x, y)| face.min + xy(along(face.size().x, x), along(face.size().y, y)))
        };
        let on_face = |point: Xy| {
            let is_own = |point: Xy| self.part_at(point) == Some(part);
            let around = Rect::around(point, ORIGIN).grown(DOT_ROOM).corners();
            (is_own(point) && is_clear(point, 0.1)).then(|| Anchor {
                point,
                has_dot: around.into_iter().all(is_own) && is_clear(point, DOT_ROOM),
            })
        };
        let mut anchors: Vec<Anchor> =
            faces.iter().take(24).flat_map(inside).filter_map(on_face).take(14).collect();
        if anchors.is_empty() {
            let is_line = |pen| !matches!(pen, Pen::Outline | Pen::Cut) || faces.is_empty();
            let lines = lines.iter().filter(|line| is_line(line.pen) && line.path.length() > 2.0);
            let points = lines.flat_map(|line| [0.2, 0.65].map(|share| line.path.at(share)));
            let clear = points.filter(|point| is_clear(*point, DOT_ROOM)).take(14);
            anchors.extend(clear.map(|point| Anchor { point, has_dot: false }));
        }
        anchors
    }

    /// What a leader costs beyond its length: the lines it crosses, and a circle on another part.
    fn clutter(&self, near: &[&Stroke], anchor: Xy, end: Xy) -> f64 {
        let band = |start: Xy, half: f64| {
            let side = (end - anchor).unit().left() * half;
            [start - side, end - side, end + side, start + side]
        };
        let (strip, lane) = (band(anchor.towards(end, 0.05), 0.05), band(anchor, 0.8));
        let is_in_the_way = |&(_, [tip, centre]): &(usize, [Xy; 2])| {
            let circle = Rect::around(centre, ORIGIN).grown(RADIUS).corners();
            Path::Line(tip, centre).enters(&lane) || Path::Line(anchor, end).enters(&circle)
        };
        if self.leaders.iter().any(is_in_the_way) {
            return f64::MAX;
        }
        let bounds = Rect::holding(strip);
        let near = near.iter().filter(|line| line.pen != Pen::Hatch && line.bounds.meets(bounds));
        let crossed = near.filter(|line| line.path.enters(&strip)).count();
        let beneath = self.fills.iter().rfind(|fill| fill.bounds.holds(Rect::around(end, ORIGIN)));
        let is_on_steel = beneath.is_some_and(|fill| fill.ink == Ink::Steel);
        crossed as f64 * 2.0 + if is_on_steel { 12.0 } else { 0.0 }
    }
}
