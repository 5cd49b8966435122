//! The hydraulic diagram. The power unit shows what the standard asks of every one; the line, the
//! valves at the jacks and all figures are the project's.

mod parts;
mod symbols;

use self::parts::Part;
use self::symbols::Operator;
use super::{Subject, key};
use crate::drawing::paper::{Canvas, Ink, Label, NORMAL, ORIGIN, Pen, RIGHT, UP, Xy, rect, xy};

/// The heights of the main line, of the row of valves under it, and of the ends in the tank.
const MAIN: f64 = 38.0;
const ROW: f64 = 20.0;
const SUMP: f64 = 1.5;
/// Where the line leaves the power unit and turns down.
const OUTLET: f64 = 131.0;
/// The height of the jacks' ports.
const PORTS: f64 = 25.0;
const KEY_COLUMN: f64 = 82.0;

struct Diagram<'a> {
    subject: &'a Subject<'a>,
    canvas: Canvas,
    /// In the order of their numbers.
    parts: Vec<Part>,
}

pub fn draw(subject: &Subject) -> Option<Canvas> {
    subject.lift.is_hydraulic().then(|| {
        let mut diagram = Diagram { subject, canvas: Canvas::default(), parts: Vec::new() };
        diagram.pump();
        diagram.lowering();
        diagram.hand_pump();
        diagram.outlet();
        diagram.jacks();
        diagram.with_key()
    })
}

impl Diagram<'_> {
    fn number(&mut self, part: Part, at: Xy) {
        let place = self.parts.iter().position(|known| *known == part).unwrap_or_else(|| {
            self.parts.push(part);
            self.parts.len() - 1
        });
        let label = Label::new(&(place + 1).to_string(), NORMAL).bold().inked(Ink::Blue);
        self.canvas.write(&label, at, ORIGIN);
    }

    fn line(&mut self, points: &[Xy]) {
        self.canvas.polyline(Pen::Outline, points);
    }

    /// A line from the main one down into the tank.
    fn branch(&mut self, x: f64) {
        self.line(&[xy(x, MAIN), xy(x, SUMP)]);
        symbols::junction(&mut self.canvas, xy(x, MAIN));
    }

    fn pump(&mut self) {
        self.canvas.polygon(Pen::Centre, &rect([0.0, 125.0], [-3.0, 57.0]).corners());
        self.canvas.fill(Ink::PaleBlue, &rect([10.0, 113.0], [0.0, 3.4]).corners());
        self.line(&[xy(10.0, 5.0), xy(10.0, 0.0), xy(113.0, 0.0), xy(113.0, 5.0)]);
        self.number(Part::Tank, xy(6.5, 2.5));

        let pump = xy(16.0, ROW);
        self.line(&[xy(pump.x, SUMP), xy(pump.x, MAIN), xy(OUTLET, MAIN)]);
        symbols::filter(&mut self.canvas, xy(pump.x, 10.0));
        self.number(Part::Filter, xy(21.0, 10.0));
        symbols::pump(&mut self.canvas, pump);
        self.number(Part::Pump, xy(19.0, 26.5));
        symbols::motor(&mut self.canvas, pump);
        self.number(Part::Motor, xy(5.5, 26.5));

        self.branch(30.0);
        symbols::relief_valve(&mut self.canvas, xy(30.0, ROW));
        self.number(Part::Relief, xy(33.5, 26.5));
        symbols::non_return_valve(&mut self.canvas, xy(41.0, MAIN), RIGHT);
        self.number(Part::NonReturn, xy(41.0, MAIN + 4.5));
    }

    fn lowering(&mut self) {
        let valves =
            [(53.0, Operator::Solenoid, Part::Down), (75.0, Operator::Hand, Part::Emergency)];
        for (x, operator, part) in valves {
            self.branch(x);
            symbols::lowering_valve(&mut self.canvas, xy(x, ROW), operator);
            self.number(part, xy(x - 6.0, 26.5));
        }
        symbols::filter(&mut self.canvas, xy(53.0, 31.0));
        self.number(Part::Filter, xy(58.0, 31.0));
    }

    fn hand_pump(&mut self) {
        let (pump, relief, tee) = (xy(92.0, ROW), xy(106.0, ROW), 28.5);
        self.branch(pump.x);
        symbols::pump(&mut self.canvas, pump);
        symbols::lever(&mut self.canvas, pump);
        self.number(Part::HandPump, xy(88.0, 26.8));
        for height in [10.0, 33.4] {
            symbols::non_return_valve(&mut self.canvas, xy(pump.x, height), UP);
            self.number(Part::NonReturn, xy(pump.x + 4.5, height));
        }
        self.line(&[xy(pump.x, tee), xy(relief.x, tee), xy(relief.x, SUMP)]);
        symbols::junction(&mut self.canvas, xy(pump.x, tee));
        symbols::relief_valve(&mut self.canvas, relief);
        self.number(Part::HandPumpRelief, xy(110.0, 26.5));
    }

    fn outlet(&mut self) {
        let (tap, dial) = (xy(106.0, MAIN), xy(106.0, 51.5));
        self.line(&[tap, dial]);
        symbols::junction(&mut self.canvas, tap);
        symbols::shut_off_valve(&mut self.canvas, tap + UP * 5.5, UP);
        symbols::gauge(&mut self.canvas, dial);
        self.number(Part::Gauge, dial - RIGHT * 6.0);
        symbols::shut_off_valve(&mut self.canvas, xy(118.0, MAIN), RIGHT);
        self.number(Part::ShutOff, xy(118.0, MAIN + 4.5));

        self.line(&[xy(OUTLET, MAIN), xy(OUTLET, 0.0)]);
        if Part::Hoses.is_in(self.subject) {
            symbols::hose(&mut self.canvas, xy(OUTLET, 26.0));
            self.number(Part::Hoses, xy(OUTLET + 6.0, 26.0));
        }
        if Part::Pipes.is_in(self.subject) {
            self.number(Part::Pipes, xy(OUTLET + 3.2, 9.0));
        }
    }

    /// Two stand for any more.
    fn jacks(&mut self) {
        let lift = self.subject.lift;
        let (drive, middle) = (&lift.drive, 156.0);
        let axes = if drive.jacks.count() > 1 { vec![148.0, 164.0] } else { vec![middle] };
        let valves = if *drive.valve.shared { vec![middle] } else { axes.clone() };
        let fork = if valves.len() < axes.len() { 18.0 } else { 0.0 };
        let last = valves[valves.len() - 1];
        self.line(&[xy(OUTLET, 0.0), xy(last, 0.0), xy(last, fork)]);
        if axes.len() > 1 {
            symbols::junction(&mut self.canvas, xy(valves[0], fork));
        }
        for &x in &axes {
            let start = if fork > 0.0 { middle } else { x };
            self.line(&[xy(start, fork), xy(x, fork), xy(x, PORTS)]);
        }
        if Part::Valve.is_in(self.subject) {
            self.valves(&valves);
        }
        if Part::PipesAtJack.is_in(self.subject) {
            self.number(Part::PipesAtJack, xy(axes[0] - 3.2, 21.5));
        }
        for &x in &axes {
            symbols::jack(&mut self.canvas, xy(x, PORTS), drive.ram.tubes().len());
            self.number(Part::Jack, xy(x - 5.6, PORTS + 19.5));
            let head = xy(x, PORTS + 26.0);
            match lift.is_roped() {
                true => self.canvas.wheel(Ink::White, head + UP * 3.0, 3.0),
                false => self.canvas.block(Ink::Steel, rect([-5.0, 5.0], [0.0, 1.4]).moved(head)),
            }
        }
    }

    fn valves(&mut self, axes: &[f64]) {
        let (is_restrictor, height) = (self.subject.lift.drive.valve.is_restrictor(), 9.0);
        let symbol = if is_restrictor { symbols::restrictor } else { symbols::rupture_valve };
        axes.iter().for_each(|&x| symbol(&mut self.canvas, xy(x, height)));
        self.number(Part::Valve, xy(axes[0] - 6.0, height));
        // Rupture valves of their own are linked, so that they close together.
        if let ([first, second], false) = (axes, is_restrictor) {
            let [from, to] = [first + symbols::BOX, second - symbols::BOX].map(|x| xy(x, height));
            self.canvas.line(Pen::Hidden, from, to);
        }
    }

    fn with_key(mut self) -> Canvas {
        let numbered = self.parts.iter().zip(1..).flat_map(|(part, number): (_, usize)| {
            let rows = part.rows(self.subject).into_iter().enumerate();
            rows.map(move |(row, (name, value))| {
                (if row == 0 { number.to_string() } else { String::new() }, name, value)
            })
        });
        let entries: Vec<_> = numbered.collect();
        // A part's rows stay in one column.
        let half = (entries.len().div_ceil(2)..entries.len()).find(|&at| !entries[at].0.is_empty());
        let (left, right) = entries.split_at(half.unwrap_or(entries.len()));
        for (column, x) in [(left, 0.0), (right, KEY_COLUMN + 6.0)] {
            self.canvas.paste(key(column.to_vec(), KEY_COLUMN), xy(x, -7.0));
        }
        self.canvas
    }
}
