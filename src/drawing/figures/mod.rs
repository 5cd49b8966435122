//! The figures and charts that stand beside the calculations. They print results and work out none.

mod car_plan;
mod chart;
mod circuit;
mod groove;
mod member;
mod rail;
mod rope_charts;
mod roping;
mod stages;
mod steel_section;
mod stopping_chart;
mod traction_chart;
mod wrap;

use crate::drawing::paper::{Canvas, Label, NORMAL, Pen, RIGHT, Xy, tangent, xy};
use crate::project::{Lift, OptionalQuantity};
use crate::sheet::{Body, Figure, Sheet};
use crate::units::{DEG, MM};
use crate::words::Words;

/// The width of a key beside its picture.
const KEY: f64 = 72.0;

/// What a figure is made from.
struct Subject<'a> {
    lift: &'a Lift,
    results: &'a Sheet,
    words: &'a Words,
}

/// A line of a figure's key: a symbol, what it stands for, and its value.
type Entry = (String, String, String);

impl Subject<'_> {
    fn say(&self, id: &str) -> String {
        self.words.word("figure", id)
    }

    fn entry(&self, symbol: &str, id: &str, value: String) -> Entry {
        (symbol.into(), self.say(id), value)
    }

    fn length(&self, metres: f64) -> String {
        format!("{}\u{a0}mm", self.words.trimmed(MM.express(metres), 2))
    }

    fn degrees(&self, radians: f64) -> String {
        format!("{}°", self.words.trimmed(DEG.express(radians), 1))
    }

    /// An entry for a length, if the project states it.
    fn sized(&self, symbol: &str, id: &str, quantity: &OptionalQuantity) -> Option<Entry> {
        Some(self.entry(symbol, id, self.length(quantity.si?)))
    }
}

/// A figure and its caption.
pub fn draw(kind: Figure, lift: &Lift, results: &Sheet, words: &Words) -> Option<(Canvas, String)> {
    let subject = &Subject { lift, results, words };
    let (name, canvas) = match kind {
        Figure::Roping if !lift.is_roped() => ("direct", roping::draw(subject)),
        Figure::Roping => ("roping", roping::draw(subject)),
        Figure::CarPlan => ("car_plan", car_plan::draw(subject)),
        Figure::RailSection(Body::Car) => {
            ("car_rail", rail::draw(subject, &lift.car.rails.profile))
        }
        Figure::RailSection(Body::Counterweight) => {
            ("counterweight_rail", rail::draw(subject, &lift.counterweight.rails.profile))
        }
        Figure::Groove => ("groove", groove::draw(subject)),
        Figure::Wrap => ("wrap", wrap::draw(subject)),
        Figure::TractionChart => ("traction", traction_chart::draw(subject)),
        Figure::StoppingChart => ("stopping", stopping_chart::draw(subject)),
        Figure::SafetyFactorChart => ("safety_factor", rope_charts::safety_factor(subject)),
        Figure::RopeLifeChart => ("rope_life", rope_charts::life(subject)),
        Figure::Stages => ("stages", stages::draw(subject)),
        Figure::Circuit => ("circuit", circuit::draw(subject)),
        Figure::Member(member) => (member.word(), member::draw(subject, member)),
    };
    Some((canvas?, words.word("figure-caption", name)))
}

fn symbol(text: &str) -> Label {
    Label::formula(text, NORMAL)
}

/// A picture with its key to the right.
fn with_key(mut picture: Canvas, entries: impl IntoIterator<Item = Entry>) -> Canvas {
    picture.settle();
    let (bounds, key) = (picture.bounds(), key(entries.into_iter().collect(), KEY));
    let top = bounds.centre().y + key.bounds().size().y / 2.0;
    picture.paste(key, xy(bounds.max.x + 9.0, top));
    picture
}

/// It hangs from the origin, which is its top left corner.
fn key(entries: Vec<Entry>, width: f64) -> Canvas {
    let (mut key, mut top) = (Canvas::default(), 0.0);
    let indent = entries.iter().map(|entry| symbol(&entry.0).bold().width()).fold(0.0, f64::max);
    let indent = if indent > 0.0 { indent + 2.5 } else { 0.0 };
    for (sign, meaning, value) in entries {
        let value = Label::new(&value, 2.8).bold().wrapped(width * 0.55, 1);
        let room = width - indent - value.iter().map(Label::width).sum::<f64>() - 2.0;
        key.line(Pen::Grid, xy(0.0, top), xy(width, top));
        top -= 0.9;
        key.paragraph(&[Label::formula(&sign, 2.8).bold()], xy(0.0, top), RIGHT);
        key.paragraph(&value, xy(width, top), -RIGHT);
        top -= key.paragraph(&Label::new(&meaning, 2.8).wrapped(room, 3), xy(indent, top), RIGHT)
            + 0.9;
    }
    key.line(Pen::Grid, xy(0.0, top), xy(width, top));
    key
}

/// A rope from a point over wheels to a point; see [`tangent`] for the sign of a radius.
fn reeve(canvas: &mut Canvas, wheels: &[(Xy, f64)]) {
    let runs: Vec<[Xy; 2]> = wheels.windows(2).map(|pair| tangent(pair[0], pair[1])).collect();
    for (index, [from, to]) in runs.iter().copied().enumerate() {
        canvas.line(Pen::Curve, from, to);
        if let Some([leaves, _]) = runs.get(index + 1) {
            let (centre, radius) = wheels[index + 1];
            let (start, sense) = ((to - centre).angle(), -radius.signum());
            let sweep = (((*leaves - centre).angle() - start) * sense + 1e-6)
                .rem_euclid(std::f64::consts::TAU);
            canvas.arc(Pen::Curve, centre, radius.abs(), [start, start + sweep * sense]);
        }
    }
}
