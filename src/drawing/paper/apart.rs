//! A lettered view taken apart again, for a drawing in which each dimension is a thing of its own.

use super::balloon::RADIUS;
use super::canvas::Canvas;
use super::dimension::Dimension;
use super::geometry::ORIGIN;
use super::ink::{Ink, Pen};
use super::label::{Label, NORMAL};
use super::view::View;

/// Lettering stands where it does on the sheet, but no line of the lift gives way to it.
pub struct Apart<'a> {
    /// The view without dimensions and balloons.
    pub body: Canvas,
    pub dimensions: Vec<(&'a Dimension, Canvas)>,
    pub balloons: Canvas,
}

impl View {
    /// `picture` is this view as it is printed.
    pub fn apart(&self, picture: &Canvas) -> Apart<'_> {
        let drawn = |dimension| {
            let mut own = Canvas::default();
            self.draw_dimension(&mut own, dimension);
            (dimension, own.settled_as(picture, |_| true))
        };
        Apart {
            body: self.canvas.clone().settled_as(picture, |pen| pen == Pen::Hatch),
            dimensions: self.dimensions.iter().map(drawn).collect(),
            balloons: balloons(picture),
        }
    }
}

impl Canvas {
    fn settled_as(mut self, picture: &Self, gives_way: fn(Pen) -> bool) -> Self {
        let firm: Vec<_> = self.strokes.extract_if(.., |line| !gives_way(line.pen)).collect();
        picture.labels.iter().for_each(|label| self.erase(&label.bounds().corners()));
        self.strokes.extend(firm);
        for spots in std::mem::take(&mut self.wishes) {
            let mut taken = spots.into_iter().filter(|spot| picture.labels.contains(&spot.label));
            let Some(spot) = taken.next() else { continue };
            self.labels.push(spot.label);
            spot.leader.into_iter().for_each(|leader| self.path(Pen::Thin, leader));
        }
        self
    }
}

fn balloons(picture: &Canvas) -> Canvas {
    let mut canvas = Canvas::default();
    for &(part, [tip, centre]) in &picture.leaders {
        canvas.line(Pen::Thin, tip, centre + (tip - centre).unit() * RADIUS);
        canvas.dot(Ink::Black, tip, 0.3);
        canvas.circle(Pen::Thin, centre, RADIUS);
        canvas.write(&Label::new(&part.to_string(), NORMAL), centre, ORIGIN);
    }
    canvas
}
