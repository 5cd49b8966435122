//! The numbered parts of the hydraulic diagram, and what its key says of each.

use crate::drawing::figures::Subject;
use crate::project::{OptionalQuantity, Pipe};
use crate::sheet::Rounded;
use crate::units::{MM, Unit};

#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    Tank,
    Filter,
    Pump,
    Motor,
    Relief,
    NonReturn,
    Down,
    Emergency,
    HandPump,
    HandPumpRelief,
    Gauge,
    ShutOff,
    Hoses,
    Pipes,
    /// Between the valve and the cylinder.
    PipesAtJack,
    Valve,
    Jack,
}

/// A name and its figure.
type Row = (String, String);

impl Part {
    pub fn is_in(self, subject: &Subject) -> bool {
        !self.rows(subject).is_empty()
    }

    /// None if the project has no such part.
    pub fn rows(self, subject: &Subject) -> Vec<Row> {
        let (words, drive) = (subject.words, &subject.lift.drive);
        let row = |name: &str, value: Option<String>| {
            (words.word("circuit", name), value.unwrap_or_default())
        };
        let typed = |quantity: &OptionalQuantity| Some(words.measure(quantity.si?, quantity.unit));
        let worked = |id: &str| {
            let term = subject.results.term(id)?;
            Some(rounded(subject, term.value()?, term.unit))
        };
        let detail = |name: &str, value: Option<String>| value.map(|it| row(name, Some(it)));
        let with = |first: Row, rest: Vec<Option<Row>>| {
            [first].into_iter().chain(rest.into_iter().flatten()).collect()
        };
        match self {
            Self::Tank => {
                let oil = worked("jack.oil").map(|oil| (words.say("jack-oil"), oil));
                with(row("tank", None), vec![oil])
            }
            Self::Filter => vec![row("filter", None)],
            Self::Pump => vec![row("pump", worked("jack.flow"))],
            Self::Motor => vec![row("motor", typed(&drive.machine.power))],
            Self::Relief => vec![row("relief", typed(&drive.relief_valve))],
            Self::NonReturn => vec![row("non_return", None)],
            Self::Down => vec![row("down", typed(&drive.speed_down))],
            Self::Emergency => vec![row("emergency", None)],
            Self::HandPump => vec![row("hand_pump", None)],
            Self::HandPumpRelief => {
                let most = worked("jack.hand_pump_pressure").map(|most| format!("≤\u{a0}{most}"));
                vec![row("hand_pump_relief", most)]
            }
            Self::Gauge => with(
                row("gauge", None),
                vec![
                    detail("empty", worked("jack.empty_pressure")),
                    detail("loaded", worked("jack.pressure")),
                ],
            ),
            Self::ShutOff => vec![row("shut_off", None)],
            Self::Hoses => {
                let hoses = drive.hoses.iter().flatten();
                hoses.map(|hose| row("hose", typed(&hose.burst_pressure))).collect()
            }
            Self::Pipes | Self::PipesAtJack => {
                let is_own =
                    |pipe: &&Pipe| is_at_jack(subject, pipe) == (self == Self::PipesAtJack);
                let size = |pipe: &Pipe| tube(subject, Some(pipe.diameter.si), Some(pipe.wall.si));
                let pipes = drive.pipes.iter().flatten().filter(is_own);
                pipes.map(|pipe| row("pipe", size(pipe))).collect()
            }
            Self::Valve if !subject.lift.has_valve() => Vec::new(),
            Self::Valve => {
                let valve = &drive.valve;
                let name = if valve.is_restrictor() { "restrictor" } else { "rupture_valve" };
                let flow = typed(&valve.tripping_flow).unwrap_or_default();
                let make = [&valve.model, &valve.maker].into_iter().flatten();
                let make = make.map(|text| words.text(text)).collect::<Vec<_>>().join(", ");
                let number = valve.certificate.as_ref().map(|own| own.number.to_string());
                let make = (!make.is_empty() || number.is_some())
                    .then(|| (make, number.unwrap_or_default()));
                with((words.word("heading", name), flow), vec![make])
            }
            Self::Jack => {
                let rams = drive.ram.tubes().into_iter().zip(1_usize..).map(|(stage, number)| {
                    let name = match drive.ram.is_telescopic() {
                        true => words.say_with("group-stages", &[("number", number.into())]),
                        false => words.say("drawing-part-ram"),
                    };
                    Some((name, tube(subject, stage.diameter.si, stage.wall.si)?))
                });
                let cylinder = tube(subject, drive.cylinder.diameter.si, drive.cylinder.wall.si);
                let cylinder = cylinder.map(|size| (words.say("drawing-part-cylinder"), size));
                let count = (words.say("description-jacks"), drive.jacks.count().to_string());
                with(count, rams.chain([cylinder]).collect())
            }
        }
    }
}

/// The key's default only takes the safe side, and says nothing of where the pipe lies.
fn is_at_jack(subject: &Subject, pipe: &Pipe) -> bool {
    let place = &pipe.before_rupture_valve;
    subject.lift.has_valve() && **place && place.origin.is_written()
}

fn tube(subject: &Subject, diameter: Option<f64>, wall: Option<f64>) -> Option<String> {
    let Some(wall) = wall else { return Some(format!("Ø\u{a0}{}", subject.length(diameter?))) };
    let diameter = subject.words.trimmed(MM.express(diameter?), 2);
    Some(format!("Ø\u{a0}{diameter} × {}", subject.length(wall)))
}

/// With the digits that it has in the calculations.
fn rounded(subject: &Subject, si: f64, unit: Unit) -> String {
    subject.words.quantity(si, unit, Rounded::usual(si, unit).decimals)
}
