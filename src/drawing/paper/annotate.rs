//! The signs of drafting: dimensions, arrows, angles and breaks.

use super::canvas::Canvas;
use super::geometry::{RIGHT, UP, Xy, ellipse, xy};
use super::ink::{Ink, Pen};
use super::label::Label;
use super::path::Path;
use super::spot::Spot;

/// The distance between two rows of dimensions.
pub const TIER: f64 = 7.0;

impl Canvas {
    /// A label in a place that is known to be free.
    pub fn write(&mut self, label: &Label, point: Xy, direction: Xy) {
        if label.width() > 0.0 {
            self.labels.push(label.beside(point, direction));
        }
    }

    pub fn dot(&mut self, ink: Ink, centre: Xy, radius: f64) {
        self.fill(ink, &ellipse(centre, xy(radius, radius)));
    }

    pub fn arrowhead(&mut self, ink: Ink, tip: Xy, direction: Xy, length: f64) {
        let (base, side) =
            (tip - direction.unit() * length, direction.unit().left() * (length * 0.24));
        self.fill(ink, &[tip, base + side, base - side]);
    }

    pub fn arrow(&mut self, from: Xy, tip: Xy) {
        self.line(Pen::Thin, from, tip);
        self.arrowhead(Ink::Black, tip, tip - from, 2.4);
    }

    /// The arrow of a force, in front of all else.
    pub fn force(&mut self, from: Xy, tip: Xy) {
        let way = (tip - from).unit();
        self.erase(&[
            tip,
            tip - way * 3.6 + way.left(),
            from + way.left() * 0.5,
            from - way.left() * 0.5,
            tip - way * 3.6 - way.left(),
        ]);
        self.line(Pen::Force, from, tip - way * 3.0);
        self.arrowhead(Ink::Red, tip, way, 3.6);
    }

    /// A level or upright dimension between two points, its line through `through`.
    /// The first of `wordings` that fits is taken, so the shortest comes last.
    pub fn dimension(&mut self, ends: [Xy; 2], along: Xy, through: Xy, wordings: &[Label]) {
        self.dimension_in((Pen::Thin, 1.0), ends, along, through, wordings);
    }

    /// The same with a pen, and the side of its line, 1 or -1, on which a figure beyond an end is best.
    pub(super) fn dimension_in(
        &mut self,
        (pen, best): (Pen, f64),
        ends: [Xy; 2],
        along: Xy,
        through: Xy,
        wordings: &[Label],
    ) {
        let (across, tick) = (along.left(), if pen == Pen::Thin { Pen::Outline } else { pen });
        let [from, to] = ends.map(|end| end + across * (through - end).dot(across));
        for (end, foot) in ends.into_iter().zip([from, to]) {
            let way = (foot - end).unit();
            if (foot - end).length() > 1.0 {
                self.line(Pen::Thin, end + way * 0.8, foot + way * 1.5);
            }
            self.line(tick, foot - xy(0.9, 0.9), foot + xy(0.9, 0.9));
        }
        self.line(pen, from, to);
        let (middle, length) = (from.towards(to, 0.5), (to - from).length());
        let turn = |label: &Label| if along == UP { label.clone().turned() } else { label.clone() };
        let mut spots: Vec<Spot> = Vec::new();
        for label in wordings.iter().map(turn) {
            let slack = (length - label.width()) / 2.0 - 1.0;
            let shifts =
                (0..12).flat_map(|step| [-1.0, 1.0].map(|way| way * f64::from(step) / 11.0));
            let at = |shift: f64| middle + along * (shift * slack) + across * 0.5;
            let beside = |shift: f64| Spot::from(label.beside(at(shift), across));
            spots.extend(shifts.filter(|_| slack > -0.6).map(beside));
        }
        // A clearance among the parts may also be written on the other side of its line.
        let others = spots.iter().filter(|_| pen != Pen::Thin).map(|spot| {
            let height = spot.label.bounds().size().dot(across.abs());
            Spot::from(spot.label.clone().moved(across * -(height + 1.0)))
        });
        spots.extend(others.collect::<Vec<_>>());
        // Too short for its figure, which then stands beyond an end.
        let is_roomy = wordings.last().is_some_and(|label| length > 2.0 * label.width());
        if let Some(label) = wordings.last().map(turn) {
            for extra in [1.4, 3.0, 5.0, 8.0, 12.0, 17.0] {
                for (side, way) in [(best, 1.0), (best, -1.0), (-best, 1.0), (-best, -1.0)] {
                    let end = middle + along * (way * length / 2.0);
                    let centre = end + along * (way * (extra + label.width() / 2.0));
                    let leader =
                        Some(Path::Line(end, centre + along * (way * label.width() / 2.0)));
                    let label = label.beside(centre + across * (0.5 * side), across * side);
                    spots.push(Spot { label, leader, is_spare: is_roomy });
                }
            }
        }
        self.wish(spots);
    }

    /// An angle as an arc with arrowheads, anticlockwise from the first angle to the second.
    pub fn angle(&mut self, centre: Xy, radius: f64, angles: [f64; 2], label: &Label) {
        self.arc(Pen::Thin, centre, radius, angles);
        for (angle, way) in [(angles[0], -1.0), (angles[1], 1.0)] {
            let tangent = Xy::polar(angle - way / radius).left() * way;
            self.arrowhead(Ink::Black, centre + Xy::polar(angle) * radius, tangent, 2.0);
        }
        let middle = Xy::polar((angles[0] + angles[1]) / 2.0);
        self.note(label, centre + middle * radius, middle, 0.9);
    }

    /// The line with a zigzag at which a view is broken off.
    pub fn break_line(&mut self, from: Xy, to: Xy) {
        let (way, middle) = ((to - from).unit(), from.towards(to, 0.5));
        let step = |along: f64, across: f64| middle + way * along + way.left() * across;
        let zigzag = [step(-1.6, 0.0), step(-0.8, 1.5), step(0.8, -1.5), step(1.6, 0.0)];
        self.polyline(Pen::Thin, &[&[from - way * 2.0], &zigzag[..], &[to + way * 2.0]].concat());
    }

    /// Two centre lines through a point.
    pub fn cross(&mut self, centre: Xy, reach: f64) {
        for way in [RIGHT, UP] {
            self.line(Pen::Centre, centre - way * reach, centre + way * reach);
        }
    }

    /// A fixed surface: a line with short strokes on the side of `behind`.
    pub fn ground(&mut self, centre: Xy, half: f64, behind: Xy) {
        let [from, to] = [-half, half].map(|end| centre + behind.left() * end);
        self.hatch(&[from, to, to + behind * 1.8, from + behind * 1.8], 0.9);
        self.line(Pen::Cut, from, to);
    }
}
