//! Ruled tables and paragraphs. Each hangs from the origin, at its upper left corner.

use super::canvas::Canvas;
use super::geometry::{RIGHT, UP, Xy, rect, xy};
use super::ink::{Ink, Pen};
use super::label::{Label, NORMAL};

const PADDING: Xy = xy(1.5, 0.75);
/// From one baseline to the next, in ems.
const LEADING: f64 = 1.16;

#[derive(Clone, Copy)]
pub enum Column {
    Left(f64),
    Right(f64),
}

impl Column {
    fn width(self) -> f64 {
        let (Self::Left(width) | Self::Right(width)) = self;
        width
    }
}

impl Canvas {
    /// Lines of lettering downwards from a corner: the left one for `RIGHT`, else the right one. Gives their height.
    pub fn paragraph(&mut self, lines: &[Label], corner: Xy, way: Xy) -> f64 {
        lines.iter().fold(0.0, |height, line| {
            self.write(line, corner - UP * (height + line.size * LEADING / 2.0), way);
            height + line.size * LEADING
        })
    }
}

/// A table under a tinted heading, whose last cell may run on over the remaining columns.
pub fn table(columns: &[Column], heading: &[String], rows: &[Vec<Label>]) -> Canvas {
    let mut canvas = Canvas::default();
    let width: f64 = columns.iter().map(|column| column.width()).sum();
    let heading: Vec<Label> = heading.iter().map(|text| Label::new(text, NORMAL).bold()).collect();
    let mut top = 0.0;
    for (index, row) in [&heading].into_iter().chain(rows).enumerate() {
        let (mut left, mut height) = (0.0, 0.0_f64);
        for (place, (cell, column)) in row.iter().zip(columns).enumerate() {
            let room = if place + 1 == row.len() { width - left } else { column.width() };
            let lines = cell.wrapped(room - 2.0 * PADDING.x, 2);
            let (x, way) = match column {
                Column::Right(_) if row.len() == columns.len() => (left + room - PADDING.x, -RIGHT),
                _ => (left + PADDING.x, RIGHT),
            };
            height = height.max(canvas.paragraph(&lines, xy(x, top - PADDING.y), way));
            left += room;
        }
        let bottom = top - height - 2.0 * PADDING.y;
        if index == 0 {
            canvas.fill(Ink::Pale, &rect([0.0, width], [top, bottom]).corners());
        }
        canvas.line(
            if index == 0 { Pen::Thin } else { Pen::Grid },
            xy(0.0, bottom),
            xy(width, bottom),
        );
        top = bottom;
    }
    canvas.polygon(Pen::Outline, &rect([0.0, width], [top, 0.0]).corners());
    canvas
}
