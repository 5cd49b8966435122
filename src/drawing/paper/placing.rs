//! Finds room for labels once all lines are drawn.

use std::f64::consts::PI;

use super::canvas::{Canvas, Stroke};
use super::geometry::{Rect, Xy};
use super::ink::{Ink, Pen};
use super::label::Label;
use super::path::Path;
use super::spot::Spot;

/// The least gap between a label and anything else.
const AIR: f64 = 0.35;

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
                Spot {
                    label: label.beside(end, way),
                    leader: (extra > 2.0).then_some(leader),
                    is_spare: false,
                }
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
            let free = open
                .clone()
                .find(|spot| !spot.is_spare && self.is_blank(&self.strokes, area(spot)));
            let Some(spot) = free.or_else(|| open.next()).or(spots.first()) else { continue };
            self.erase(&spot.label.bounds().grown(AIR).corners());
            self.labels.push(spot.label.clone());
            spot.leader.into_iter().for_each(|leader| self.path(Pen::Thin, leader));
        }
    }

    /// `strokes` holds at least those near the area.
    pub(super) fn is_blank<'a>(
        &self,
        strokes: impl IntoIterator<Item = &'a Stroke>,
        area: Rect,
    ) -> bool {
        let is_strong = |ink| matches!(ink, Ink::Dark | Ink::Black | Ink::Blue | Ink::Red);
        !strokes.into_iter().any(|stroke| stroke.pen != Pen::Grid && stroke.enters(area))
            && !self.fills.iter().any(|fill| is_strong(fill.ink) && fill.bounds.meets(area))
    }
}

/// Whether an area and its leader keep clear of the labels so far.
pub(super) fn is_open(taken: &[Rect], area: Rect, leader: Option<Path>) -> bool {
    let leader = leader.map(|line| (line, line.bounds()));
    let is_crossed = |label: Rect| {
        leader.is_some_and(|(line, bounds)| bounds.meets(label) && line.enters(&label.corners()))
    };
    !taken.iter().any(|label| label.meets(area) || is_crossed(label.grown(AIR)))
}
