//! The axes of a chart.

use crate::drawing::paper::{Canvas, Label, ORIGIN, Pen, RIGHT, SMALL, UP, Xy, xy};
use crate::words::Words;

/// A range of values with round ends, laid over a length of paper.
pub struct Axis {
    pub ticks: Vec<f64>,
    pub length: f64,
    /// The values at its two ends.
    ends: [f64; 2],
    is_logarithmic: bool,
}

impl Axis {
    /// The least range with round steps that holds the values; none if one is not finite.
    pub fn linear(values: impl IntoIterator<Item = f64>, length: f64) -> Option<Self> {
        let [low, high] = extremes(values)?;
        let rough = (high - low).max(high.abs() * 0.01).max(1e-6) / (length / 14.0).max(5.0);
        let decade = 10_f64.powf(rough.log10().floor());
        let step = [1.0, 2.0, 5.0, 10.0]
            .into_iter()
            .map(|step| step * decade)
            .find(|step| *step >= rough)?;
        let first = (low / step + 1e-9).floor() as i64;
        let last = ((high / step - 1e-9).ceil() as i64).max(first + 1);
        let ticks = (first..=last).map(|index| index as f64 * step).collect();
        Some(Self {
            ticks,
            length,
            ends: [first as f64 * step, last as f64 * step],
            is_logarithmic: false,
        })
    }

    /// Ending at these values in place of round ones.
    pub fn between(mut self, ends: [f64; 2]) -> Self {
        self.ticks.retain(|tick| (ends[0] - 1e-9..=ends[1] + 1e-9).contains(tick));
        Self { ends, ..self }
    }

    /// Ticks at 1, 2 and 5 of each decade or, over many decades, at fewer.
    pub fn logarithmic(values: impl IntoIterator<Item = f64>, length: f64) -> Option<Self> {
        let [low, high] = extremes(values.into_iter().map(f64::log10))?;
        let steps = if length / (high - low) > 22.0 { &[1.0, 2.0, 5.0][..] } else { &[1.0] };
        let stride = ((high - low) * 5.0 / length) as usize + 1;
        let decades = (low.floor() as i32..=high.ceil() as i32 + stride as i32).step_by(stride);
        let all: Vec<f64> = decades
            .flat_map(|decade| steps.iter().map(move |step| step * 10_f64.powi(decade)))
            .collect();
        let first = all.iter().rposition(|tick| tick.log10() <= low)?;
        let last = all.iter().position(|tick| tick.log10() >= high)?.max(first + 1);
        let ticks = all.get(first..=last)?.to_vec();
        Some(Self { ticks, length, ends: [all[first], all[last]], is_logarithmic: true })
    }

    pub fn at(&self, value: f64) -> f64 {
        let even = |value: f64| if self.is_logarithmic { value.log10() } else { value };
        let [first, last] = self.ends.map(even);
        (even(value) - first) / (last - first) * self.length
    }

    /// Draws it from a corner `along` the x or the y axis, with grid lines of a length.
    pub fn draw(&self, canvas: &mut Canvas, words: &Words, corner: Xy, along: Xy, grid: f64) {
        let inwards = along.left().abs();
        for &tick in &self.ticks {
            let foot = corner + along * self.at(tick);
            canvas.line(Pen::Grid, foot, foot + inwards * grid);
            canvas.line(Pen::Thin, foot, foot - inwards);
            canvas.write(
                &Label::new(&words.trimmed(tick, 3), SMALL),
                foot - inwards * 1.6,
                -inwards,
            );
        }
        canvas.line(Pen::Outline, corner, corner + along * self.length);
    }
}

fn extremes(values: impl IntoIterator<Item = f64>) -> Option<[f64; 2]> {
    let widen = |[low, high]: [f64; 2], value: f64| {
        value.is_finite().then(|| [low.min(value), high.max(value)])
    };
    values
        .into_iter()
        .try_fold([f64::MAX, f64::MIN], widen)
        .filter(|[low, high]| low <= high && *high < 1e15)
}

/// Draws both axes of a chart whose corner is the origin, and names them.
pub fn axes(canvas: &mut Canvas, words: &Words, [x, y]: [&Axis; 2], [x_name, y_name]: [String; 2]) {
    x.draw(canvas, words, ORIGIN, RIGHT, y.length);
    y.draw(canvas, words, ORIGIN, UP, x.length);
    let bounds = canvas.bounds();
    canvas.write(&Label::new(&x_name, 2.8), xy(x.length / 2.0, bounds.min.y - 0.6), -UP);
    canvas.write(
        &Label::new(&y_name, 2.8).turned(),
        xy(bounds.min.x - 1.2, y.length / 2.0),
        -RIGHT,
    );
}
