//! The ratios of the rope forces against their limits.

use super::Subject;
use super::chart::Axis;
use crate::drawing::paper::{Canvas, Ink, Label, Pen, RIGHT, UP, rect, xy};
use crate::drawing::well::both;
use crate::sheet::Verdict;

const LENGTH: f64 = 92.0;
const ROW: f64 = 8.0;

struct Bar {
    name: String,
    ratio: f64,
    limit: f64,
    is_upper_limit: bool,
    verdict: Verdict,
}

/// The stalled case has an axis of its own, as its ratio is many times the others.
pub fn draw(subject: &Subject) -> Option<Canvas> {
    let bar = |case: &&str| {
        let check = subject.results.check(&format!("traction.{case}"));
        // Where the ropes go slack or a device stands in, there is no ratio to show.
        let check = check.filter(|check| check.reason.is_none())?;
        let (ratio, limit) = (check.comparison.value?, check.comparison.limit?);
        let is_upper_limit = check.comparison.relation.is_upper_limit();
        Some(Bar { name: subject.say(case), ratio, limit, is_upper_limit, verdict: check.verdict })
    };
    let mut canvas = Canvas::default();
    let mut top = 0.0;
    for cases in [&["loading", "braking_loaded", "braking_empty"][..], &["stalled"]] {
        let bars: Vec<Bar> = cases.iter().filter_map(bar).collect();
        let values = bars.iter().flat_map(|bar| [1.0, bar.ratio, bar.limit * 1.05]);
        let axis = if cases.len() > 1 {
            Axis::linear(values, LENGTH)
        } else {
            Axis::logarithmic(values, LENGTH)
        };
        let Some(axis) = axis else { continue };
        let height = ROW * bars.len() as f64;
        axis.draw(&mut canvas, subject.words, UP * (top - height), RIGHT, height);
        for bar in &bars {
            row(&mut canvas, subject, &axis, bar, top - ROW / 2.0);
            top -= ROW;
        }
        top -= 8.0;
    }
    canvas.write(&Label::new(&subject.say("force_ratio"), 2.8), xy(LENGTH / 2.0, top + 2.6), -UP);
    (top < 0.0).then_some(canvas)
}

fn row(canvas: &mut Canvas, subject: &Subject, axis: &Axis, bar: &Bar, middle: f64) {
    let (end, limit) = (axis.at(bar.ratio), axis.at(bar.limit));
    let band = |half: f64| both(half).map(|y| middle + y);
    canvas.fill(
        Ink::PaleRed,
        &rect([limit, if bar.is_upper_limit { LENGTH } else { 0.0 }], band(3.2)).corners(),
    );
    let ink = match bar.verdict {
        Verdict::Pass => Ink::Blue,
        Verdict::NotAssessed => Ink::Steel,
        Verdict::Fail | Verdict::Deviation => Ink::Red,
    };
    canvas.solid(Pen::Thin, ink, &rect([0.0, end], band(1.4)).corners());
    canvas.line(Pen::Force, xy(limit, middle - 3.2), xy(limit, middle + 3.2));
    let name = Label::new(&bar.name, 2.8).wrapped(42.0, 2);
    canvas.paragraph(&name, xy(-2.5, middle + 1.62 * name.len() as f64), -RIGHT);
    let sign = match (bar.is_upper_limit, bar.ratio.total_cmp(&bar.limit)) {
        (true, order) if order.is_le() || bar.verdict == Verdict::Pass => "≤",
        (false, order) if order.is_ge() || bar.verdict == Verdict::Pass => "≥",
        (true, _) => ">",
        (false, _) => "<",
    };
    // As many decimals as it takes to tell the two apart.
    let written =
        |decimals: usize| [bar.ratio, bar.limit].map(|value| subject.words.number(value, decimals));
    let [ratio, limit] =
        (2..6).map(written).find(|[ratio, limit]| ratio != limit).unwrap_or_else(|| written(2));
    let ink = if ink == Ink::Red { Ink::Red } else { Ink::Black };
    let finding = match bar.verdict {
        Verdict::NotAssessed => Label::new(&subject.words.say("verdict-not_assessed"), 2.8),
        _ => Label::new(&format!("{ratio} {sign} {limit}"), 2.8).bold().inked(ink),
    };
    canvas.write(&finding, xy(LENGTH + 3.0, middle), RIGHT);
}
