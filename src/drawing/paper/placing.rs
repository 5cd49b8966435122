//! Finds room for labels once all lines are drawn.

use std::f64::consts::PI;

use super::canvas::{Canvas, Ink, Pen, Stroke};
use super::geometry::{ORIGIN, Rect, Xy};
use super::label::{Label, NORMAL};
use super::path::Path;

/// The least gap between a label and anything else.
const AIR: f64 = 0.35;
const BALLOON_RADIUS: f64 = 2.7;

/// One place that a label could take.
#[derive(Clone, Debug)]
pub struct Spot {
    pub label: Label,
    /// A line that ties it to its subject.
    pub leader: Option<Path>,
}

impl From<Label> for Spot {
    fn from(label: Label) -> Self {
        Self { label, leader: None }
    }
}

impl Canvas {
    /// Asks for the first of these spots that turns out to be free.
    pub fn wish(&mut self, spots: impl IntoIterator<Item = Spot>) {
        self.wishes.push(spots.into_iter().collect());
    }

    /// Asks for a label close to a point, best in a direction. Further off it gets a leader.
    pub fn note(&mut self, label: &Label, point: Xy, direction: Xy, gap: f64) {
        let turns = [0.0, 1.0, -1.0, 2.0, -2.0, 3.0, -3.0, 4.0];
        let ring = |extra: f64| {
            turns.map(|turn| {
                let way = Xy::polar(direction.angle() + turn * PI / 4.0);
                let end = point + way * (gap + extra);
                let leader = Path::Line(point + way * (gap - 1.0).max(0.0), end - way * 0.6);
                Spot { label: label.beside(end, way), leader: (extra > 2.0).then_some(leader) }
            })
        };
        self.wish([0.0, 1.2, 3.5, 6.0, 9.0, 13.0, 18.0, 24.0].into_iter().flat_map(ring));
    }

    /// Places the labels that were asked for. Where no spot is free, lines give way.
    pub fn settle(&mut self) {
        for spots in std::mem::take(&mut self.wishes) {
            let taken: Vec<Rect> = self.labels.iter().map(Label::bounds).collect();
            let area = |spot: &Spot| spot.label.bounds().grown(AIR);
            let mut open = spots.iter().filter(|spot| is_open(&taken, area(spot), spot.leader));
            let free = open.clone().find(|spot| self.is_blank(area(spot)));
            let Some(spot) = free.or_else(|| open.next()).or(spots.first()) else { continue };
            self.erase(&spot.label.bounds().grown(AIR).corners());
            self.labels.push(spot.label.clone());
            spot.leader.into_iter().for_each(|leader| self.path(Pen::Thin, leader));
        }
    }

    fn is_blank(&self, area: Rect) -> bool {
        let is_strong = |ink| matches!(ink, Ink::Dark | Ink::Black | Ink::Blue | Ink::Red);
        !self.strokes.iter().any(|stroke| stroke.pen != Pen::Grid && stroke.enters(area))
            && !self.fills.iter().any(|fill| is_strong(fill.ink) && fill.bounds.meets(area))
    }

    /// Puts a number in a circle inside an area, with a short leader to a visible edge of a part.
    /// Tells whether the part is visible and there was room.
    pub fn balloon(&mut self, part: usize, number: usize, within: Rect) -> bool {
        let anchors = self.anchors(part);
        let taken: Vec<Rect> = self.labels.iter().map(Label::bounds).collect();
        let ways = [30.0, 150.0, 210.0, 330.0, 60.0, 120.0, 240.0, 300.0]
            .map(|degrees: f64| Xy::polar(degrees.to_radians()));
        let mut best: Option<(f64, Xy, Xy)> = None;
        for reach in [7.5, 11.0, 15.0, 20.0, 26.0, 34.0] {
            for (anchor, centre) in
                anchors.iter().flat_map(|&anchor| ways.map(|way| (anchor, anchor + way * reach)))
            {
                let to_beat = best.map_or(f64::MAX, |(cost, ..)| cost);
                let area = Rect::around(centre, ORIGIN).grown(BALLOON_RADIUS + 0.5);
                let is_worth_trying = reach + 2.0 < to_beat && within.holds(area);
                if is_worth_trying
                    && is_open(&taken, area, Some(Path::Line(anchor, centre)))
                    && self.is_blank(area)
                {
                    let cost = reach + self.clutter(anchor, centre);
                    best = if cost < to_beat { Some((cost, anchor, centre)) } else { best };
                }
            }
        }
        let Some((_, anchor, centre)) = best else { return false };
        self.line(Pen::Thin, anchor, centre);
        self.dot(Ink::Black, anchor, 0.45);
        self.disc(Pen::Thin, Ink::White, centre, BALLOON_RADIUS);
        self.labels.push(Label::new(&number.to_string(), NORMAL).beside(centre, ORIGIN));
        true
    }

    /// Points on a part's longest edges, just inside it so that they do not mark its neighbour too.
    fn anchors(&self, part: usize) -> Vec<Xy> {
        let mut edges: Vec<&Stroke> = self
            .strokes
            .iter()
            .filter(|edge| edge.part == Some(part) && edge.path.length() > 0.9)
            .collect();
        edges.sort_by(|a, b| b.path.length().total_cmp(&a.path.length()));
        let on_edge = |edge: &&Stroke| {
            let inset = if matches!(edge.pen, Pen::Outline | Pen::Cut) { 0.6 } else { 0.0 };
            [0.3, 0.7].map(|share| {
                edge.path.at(share)
                    + (edge.path.at(share + 0.01) - edge.path.at(share)).unit().left() * inset
            })
        };
        edges.iter().take(5).flat_map(on_edge).collect()
    }

    /// What a leader costs beyond its length: the lines it crosses, and ending on another part.
    fn clutter(&self, anchor: Xy, end: Xy) -> f64 {
        let (start, side) = (anchor.towards(end, 0.05), (end - anchor).unit().left() * 0.05);
        let strip = [start - side, end - side, end + side, start + side];
        let bounds = Rect::holding(strip);
        let near =
            self.strokes.iter().filter(|line| line.pen != Pen::Hatch && line.bounds.meets(bounds));
        let crossed = near.filter(|line| !line.path.inside(&strip).is_empty()).count();
        let beneath = self.fills.iter().rfind(|fill| fill.bounds.holds(Rect::around(end, ORIGIN)));
        crossed as f64 * 2.0
            + if beneath.is_some_and(|fill| fill.ink == Ink::Steel) { 12.0 } else { 0.0 }
    }
}

/// Whether an area and its leader keep clear of the labels so far.
fn is_open(taken: &[Rect], area: Rect, leader: Option<Path>) -> bool {
    let is_crossed = |label: Rect| {
        leader.is_some_and(|line| {
            line.bounds().meets(label) && !line.inside(&label.corners()).is_empty()
        })
    };
    !taken.iter().any(|label| label.meets(area) || is_crossed(label.grown(AIR)))
}
