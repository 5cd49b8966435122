//! The symbols of fluid power, after ISO 1219-1. Each covers the line on which it is placed.

use crate::drawing::paper::{Canvas, Ink, Label, NORMAL, ORIGIN, Pen, RIGHT, Rect, UP, Xy, xy};

/// Half the side of a valve's box.
pub const BOX: f64 = 3.0;

/// What works a valve against its spring.
#[derive(Clone, Copy)]
pub enum Operator {
    Solenoid,
    Hand,
}

fn square(centre: Xy) -> Rect {
    Rect::around(centre, ORIGIN).grown(BOX)
}

fn arrow(canvas: &mut Canvas, from: Xy, tip: Xy) {
    canvas.line(Pen::Thin, from, tip);
    canvas.arrowhead(Ink::Black, tip, tip - from, 1.8);
}

fn spring(canvas: &mut Canvas, from: Xy, to: Xy) {
    let side = (to - from).unit().left() * 1.1;
    let turns = [0.0, 1.0, -1.0, 1.0, -1.0, 0.0].into_iter().zip([0.0, 1.0, 3.0, 5.0, 7.0, 8.0]);
    let points: Vec<_> = turns.map(|(off, at)| from.towards(to, at / 8.0) + side * off).collect();
    canvas.polyline(Pen::Thin, &points);
}

pub fn junction(canvas: &mut Canvas, at: Xy) {
    canvas.dot(Ink::Black, at, 0.6);
}

/// It delivers upwards.
pub fn pump(canvas: &mut Canvas, centre: Xy) {
    canvas.disc(Pen::Outline, Ink::White, centre, 3.8);
    canvas.fill(Ink::Black, &[xy(0.0, 3.8), xy(-1.3, 1.5), xy(1.3, 1.5)].map(|at| centre + at));
}

/// To the left of a pump.
pub fn motor(canvas: &mut Canvas, pump: Xy) {
    let centre = pump - RIGHT * 10.5;
    for side in [-0.5, 0.5] {
        canvas.line(Pen::Thin, centre + xy(3.4, side), pump + xy(-3.7, side));
    }
    canvas.circle(Pen::Outline, centre, 3.4);
    canvas.write(&Label::new("M", NORMAL), centre, ORIGIN);
}

/// To the left of a pump.
pub fn lever(canvas: &mut Canvas, pump: Xy) {
    canvas.line(Pen::Outline, pump - RIGHT * 3.8, pump - RIGHT * 5.8);
    canvas.line(Pen::Outline, pump + xy(-5.3, -1.5), pump + xy(-7.0, 3.6));
    canvas.dot(Ink::Black, pump + xy(-7.0, 3.6), 0.7);
}

/// In an upright line.
pub fn filter(canvas: &mut Canvas, centre: Xy) {
    let corners = [RIGHT, UP, -RIGHT, -UP].map(|way| centre + way * 2.5);
    canvas.solid(Pen::Outline, Ink::White, &corners);
    canvas.line(Pen::Hidden, corners[0], corners[2]);
}

/// The oil passes it towards `way`.
pub fn non_return_valve(canvas: &mut Canvas, centre: Xy, way: Xy) {
    let seat = centre - way * 1.7;
    let [left, right] = [-1.0, 1.0].map(|side| seat + (way + way.left() * side) * 1.9);
    canvas.erase(&[seat, left, right]);
    canvas.polyline(Pen::Outline, &[left, seat, right]);
    canvas.disc(Pen::Outline, Ink::White, centre, 1.15);
}

pub fn shut_off_valve(canvas: &mut Canvas, centre: Xy, way: Xy) {
    for end in [-2.3, 2.3] {
        let [left, right] = [-1.4, 1.4].map(|side| centre + way * end + way.left() * side);
        canvas.solid(Pen::Outline, Ink::White, &[centre, left, right]);
    }
}

/// In an upright line, whose pressure from above opens it.
pub fn relief_valve(canvas: &mut Canvas, centre: Xy) {
    let at = |x: f64, y: f64| centre + xy(x, y);
    canvas.block(Ink::White, square(centre));
    arrow(canvas, at(-1.5, BOX), at(-1.5, -BOX));
    spring(canvas, at(BOX, 0.0), at(BOX + 3.6, 0.0));
    canvas.polyline(Pen::Hidden, &[at(0.0, 5.2), at(-5.2, 5.2), at(-5.2, 0.0), at(-BOX, 0.0)]);
}

/// Two ports and two positions, in an upright line. It is closed at rest.
pub fn lowering_valve(canvas: &mut Canvas, centre: Xy, operator: Operator) {
    let at = |x: f64, y: f64| centre + xy(x, y);
    let (open, end) = (-2.0 * BOX, -3.0 * BOX);
    canvas.block(Ink::White, square(centre));
    canvas.block(Ink::White, square(at(open, 0.0)));
    for side in [-1.0, 1.0] {
        canvas.line(Pen::Outline, at(0.0, side * BOX), at(0.0, side * 1.5));
        canvas.line(Pen::Outline, at(-1.0, side * 1.5), at(1.0, side * 1.5));
    }
    arrow(canvas, at(open, BOX), at(open, -BOX));
    spring(canvas, at(BOX, 0.0), at(BOX + 3.6, 0.0));
    match operator {
        Operator::Solenoid => {
            canvas.block(Ink::White, Rect::holding([at(end - 3.4, -1.2), at(end, 1.2)]));
            canvas.line(Pen::Thin, at(end - 2.4, -1.2), at(end - 1.0, 1.2));
        }
        Operator::Hand => {
            for side in [-0.8, 0.8] {
                canvas.line(Pen::Outline, at(end, side), at(end - 3.0, side));
            }
            canvas.line(Pen::Outline, at(end - 3.0, -1.7), at(end - 3.0, 1.7));
        }
    }
}

pub fn gauge(canvas: &mut Canvas, centre: Xy) {
    canvas.disc(Pen::Outline, Ink::White, centre, 2.8);
    arrow(canvas, centre + xy(1.6, -1.6), centre + xy(-1.7, 1.7));
}

/// In an upright line. A spring holds the ball off its seat until the flow downwards grows too large.
pub fn rupture_valve(canvas: &mut Canvas, centre: Xy) {
    let at = |x: f64, y: f64| centre + xy(x, y);
    canvas.block(Ink::White, Rect::around(centre, xy(2.0 * BOX, 9.0)));
    canvas.polyline(Pen::Outline, &[at(-2.3, -1.0), at(0.0, -3.3), at(2.3, -1.0)]);
    canvas.line(Pen::Outline, at(0.0, -3.3), at(0.0, -4.5));
    spring(canvas, at(0.0, -2.0), at(0.0, 1.0));
    canvas.circle(Pen::Outline, at(0.0, 2.15), 1.15);
    canvas.line(Pen::Outline, at(0.0, 3.3), at(0.0, 4.5));
}

/// In an upright line.
pub fn restrictor(canvas: &mut Canvas, centre: Xy) {
    for towards in [0.0, std::f64::consts::PI] {
        let middle = centre - Xy::polar(towards) * 4.7;
        canvas.arc(Pen::Outline, middle, 4.0, [towards - 0.7, towards + 0.7]);
    }
}

/// In an upright line.
pub fn hose(canvas: &mut Canvas, centre: Xy) {
    let (half, radius) = (6.0_f64, 8.0_f64);
    let angle = (half / radius).asin();
    canvas.erase(&Rect::around(centre, xy(1.0, 2.0 * half)).corners());
    canvas.arc(Pen::Outline, centre - RIGHT * (radius * angle.cos()), radius, [-angle, angle]);
    [-half, half].into_iter().for_each(|end| junction(canvas, centre + UP * end));
}

/// A single-acting jack, 26 high on its port.
pub fn jack(canvas: &mut Canvas, port: Xy, stages: usize) {
    let tube = |width: f64, [low, high]: [f64; 2]| {
        Rect::holding([port + xy(-width / 2.0, low), port + xy(width / 2.0, high)])
    };
    canvas.block(Ink::PaleBlue, tube(8.0, [0.0, 16.0]));
    for stage in (1..=stages).map(|stage| stage as f64) {
        let width = if stages == 1 { 4.4 } else { 7.6 - 1.8 * stage };
        let (low, high) = (1.5 + 3.0 * stage, 16.0 + 10.0 * stage / stages as f64);
        canvas.block(Ink::White, tube(width, [low, high]));
    }
}
