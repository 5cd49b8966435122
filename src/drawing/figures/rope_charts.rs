//! The required safety factor over D/d, and the rope's life over the safety factor.

use super::Subject;
use super::chart::{Axis, axes};
use crate::calc::trips_rounded_down;
use crate::drawing::paper::{Canvas, Ink, Label, ORIGIN, Pen, Rect, Xy, ellipse, rect, xy};

const SIZE: Xy = xy(135.0, 46.0);

pub fn safety_factor(subject: &Subject) -> Option<Canvas> {
    let Subject { results, words, .. } = *subject;
    let curve = results.curve("ropes.required_safety_factor").filter(|curve| curve.len() > 1)?;
    let (ratio, actual) =
        (results.value("ropes.sheave_ratio")?, results.value("ropes.safety_factor")?);
    let required = results.value("ropes.required_safety_factor")?;
    // Towards small sheaves the curve soars, and is cut off.
    let top = curve
        .iter()
        .map(|point| point.1)
        .fold(0.0, f64::max)
        .min(required * 2.0)
        .max(actual * 1.2)
        .max(required * 1.2);
    let ends = [curve[0].0, curve[curve.len() - 1].0];
    let x = Axis::linear(ends, SIZE.x)?.between(ends);
    let y = Axis::linear([0.0, top], SIZE.y)?;
    let line: Vec<Xy> =
        curve.iter().map(|&(ratio, factor)| xy(x.at(ratio), y.at(factor))).collect();

    let mut canvas = Canvas::default();
    let feet = [line[line.len() - 1], line[0]].map(|end| xy(end.x, 0.0));
    canvas.fill(Ink::PaleRed, &[&line[..], &feet].concat());
    canvas.polyline(Pen::Curve, &line);
    canvas.crop(Rect { min: ORIGIN, max: SIZE });
    axes(&mut canvas, words, [&x, &y], [subject.say("sheave_ratio"), subject.say("safety_factor")]);
    let (own, least) = (xy(x.at(ratio), y.at(actual)), xy(x.at(ratio), y.at(required)));
    canvas.line(Pen::Hidden, xy(own.x, 0.0), xy(own.x, own.y.max(least.y)));
    canvas.disc(Pen::Rope, Ink::White, least, 0.8);
    let said = |id: &str, value: f64| {
        Label::new(&format!("{}: {}", subject.say(id), words.number(value, 2)), 2.8)
    };
    let way = xy(1.0, 1.0) * if actual < required { -1.0 } else { 1.0 };
    own_point(&mut canvas, own, &said("this_lift", actual), way, actual >= required);
    canvas.note(&said("required", required).inked(Ink::Blue), least, -way, 1.6);
    canvas.settle();
    Some(canvas)
}

pub fn life(subject: &Subject) -> Option<Canvas> {
    let Subject { results, words, .. } = *subject;
    let curve = results.curve("ropes.life.trips").filter(|curve| curve.len() > 1)?;
    let (factor, trips) =
        (results.value("ropes.safety_factor")?, results.value("ropes.life.trips")?);
    let limit = results
        .check("ropes.life")
        .and_then(|check| check.comparison.limit)
        .filter(|limit| *limit > 0.0);
    let mut points = [curve, &[(factor, trips)]].concat();
    points.sort_by(|a, b| a.0.total_cmp(&b.0));
    let x = Axis::linear(points.iter().map(|point| point.0), SIZE.x - 8.0)?;
    let y = Axis::logarithmic(points.iter().map(|point| point.1).chain(limit), SIZE.y)?;

    let mut canvas = Canvas::default();
    axes(&mut canvas, words, [&x, &y], [subject.say("safety_factor"), subject.say("trips")]);
    canvas.polyline(
        Pen::Curve,
        &points.iter().map(|point| xy(x.at(point.0), y.at(point.1))).collect::<Vec<_>>(),
    );
    let own = xy(x.at(factor), y.at(trips));
    canvas.line(Pen::Hidden, xy(own.x, 0.0), own);
    let label = Label::new(
        &format!("{}: {}", subject.say("this_lift"), words.number(trips_rounded_down(trips), 0)),
        2.8,
    );
    own_point(
        &mut canvas,
        own,
        &label,
        if own.x < 35.0 { xy(1.0, -1.0) } else { xy(-1.0, 1.0) },
        true,
    );
    if let Some(limit) = limit {
        let height = y.at(limit);
        canvas.fill(Ink::PaleRed, &rect([0.0, x.length], [0.0, height]).corners());
        canvas.fills.rotate_right(1);
        // Where a counter is demanded anyway, the line must not seem to excuse it.
        let is_counted = results.conditions.iter().any(|it| it.id.ends_with("trip_counter"));
        let id =
            if is_counted && trips >= limit { "figure-usual_life" } else { "figure-trip_counter" };
        let label = words.say_with(id, &[("trips", words.number(limit, 0).into())]);
        let label = Label::new(&label, 2.8).inked(Ink::Red);
        let corners = [(x.length - 1.5, -1.0), (1.5, 1.0)].map(|(x, way)| {
            [-1.0, 1.0].map(|up| label.beside(xy(x, height + up * 0.8), xy(way, up)).into())
        });
        canvas.line(Pen::Force, xy(0.0, height), xy(x.length, height));
        canvas.wish(corners.into_iter().flatten());
    }
    canvas.settle();
    Some(canvas)
}

fn own_point(canvas: &mut Canvas, at: Xy, label: &Label, way: Xy, is_good: bool) {
    let ink = if is_good { Ink::Black } else { Ink::Red };
    canvas.erase(&ellipse(at, xy(1.0, 1.0)));
    canvas.dot(ink, at, 1.0);
    canvas.note(&label.clone().bold().inked(ink), at, way, 2.0);
}
