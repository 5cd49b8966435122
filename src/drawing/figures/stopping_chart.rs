//! The speed of unintended movement over its distance, in each direction, against the limit.

use super::Subject;
use super::chart::{Axis, axes};
use crate::drawing::paper::{Canvas, Ink, Label, Pen, RIGHT, SMALL, UP, Xy, rect, xy};
use crate::sheet::{Check, Verdict};
use crate::units::M;

const SIZE: Xy = xy(66.0, 38.0);
const GAP: f64 = 18.0;

struct Run<'a> {
    direction: &'static str,
    curve: &'a [(f64, f64)],
    check: &'a Check,
    distance: f64,
    limit: f64,
}

/// Both directions have the same axes.
pub fn draw(subject: &Subject) -> Option<Canvas> {
    let results = subject.results;
    let run = |direction| {
        let curve = results.curve(&format!("unintended_movement.{direction}.speed"))?;
        let check = results.check(&format!("unintended_movement.{direction}.distance"))?;
        let (distance, limit) = (check.comparison.value?, check.comparison.limit?);
        Some(Run { direction, curve, check, distance, limit })
    };
    let runs: Vec<Run> = ["up", "down"].into_iter().filter_map(run).collect();
    let distances = runs.iter().flat_map(|run| [0.0, run.distance, run.limit * 1.1]);
    let speeds = runs.iter().flat_map(|run| run.curve).map(|point| point.1 * 1.15);
    let (x, y) = (Axis::linear(distances, SIZE.x)?, Axis::linear(speeds, SIZE.y)?);

    let mut canvas = Canvas::default();
    for (run, place) in runs.iter().zip([0.0, SIZE.x + GAP]) {
        canvas.paste(panel(subject, run, &x, &y), RIGHT * place);
    }
    let bounds = canvas.bounds();
    let key = Label::new(&subject.say("stopping_phases"), SMALL);
    canvas.write(&key, xy(bounds.centre().x, bounds.min.y - 1.5), -UP);
    Some(canvas)
}

fn panel(subject: &Subject, run: &Run, x: &Axis, y: &Axis) -> Canvas {
    let (words, mut canvas) = (subject.words, Canvas::default());
    let limit = x.at(run.limit.max(0.0));
    canvas.fill(Ink::PaleRed, &rect([limit, SIZE.x], [0.0, SIZE.y]).corners());
    let names = ["stopping_distance", "stopping_speed"].map(|name| subject.say(name));
    axes(&mut canvas, words, [x, y], names);
    canvas.line(Pen::Force, xy(limit, 0.0), xy(limit, SIZE.y));
    let line: Vec<Xy> = run.curve.iter().map(|&(way, speed)| xy(x.at(way), y.at(speed))).collect();
    canvas.polyline(Pen::Curve, &line);

    // Each of the four phases has as many points as the others.
    let ends: Vec<Xy> = line.iter().copied().step_by((line.len() / 4).max(1)).collect();
    for (phase, number) in ends.windows(2).zip(1..) {
        canvas.line(Pen::Hidden, xy(phase[1].x, 0.0), phase[1]);
        if phase[1].x - phase[0].x > 2.2 {
            let middle = xy((phase[0].x + phase[1].x) / 2.0, 0.8);
            canvas.write(&Label::new(&format!("{number}"), SMALL), middle, UP);
        }
    }

    let (ink, sign) = match run.check.verdict {
        Verdict::Pass => (Ink::Black, Some("≤")),
        Verdict::NotAssessed => (Ink::Black, None),
        Verdict::Fail | Verdict::Deviation => (Ink::Red, Some(">")),
    };
    canvas.dot(ink, xy(x.at(run.distance), 0.0), 0.9);
    let finding = sign.map_or_else(
        || words.say("verdict-not_assessed"),
        |sign| {
            let [distance, limit] = [run.distance, run.limit].map(|way| words.quantity(way, M, 3));
            format!("{distance} {sign} {limit}")
        },
    );
    let title = words.say(&format!("case-unintended-{}", run.direction));
    canvas.write(&Label::new(&finding, 2.8).bold().inked(ink), xy(SIZE.x / 2.0, SIZE.y + 1.2), UP);
    canvas.write(&Label::new(&title, 2.8), xy(SIZE.x / 2.0, SIZE.y + 5.2), UP);
    canvas
}
