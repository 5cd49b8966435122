//! The car in plan with its axes, the points C, M and S, and the places of the load.

use super::{Subject, symbol, with_key};
use crate::drawing::paper::{Canvas, Ink, ORIGIN, Pen, RIGHT, Rect, UP, Xy, rect, xy};
use crate::drawing::well::both;
use crate::project::Point;
use crate::units::MM;

/// The most room for car and rails on paper.
const ROOM: Xy = xy(62.0, 45.0);

/// A named point on the car's axes, in metres.
struct Mark {
    name: String,
    meaning: &'static str,
    at: Xy,
}

pub fn draw(subject: &Subject) -> Option<Canvas> {
    let (car, results) = (&subject.lift.car, subject.results);
    let size = xy(results.value("rails.car.size_x")?, results.value("rails.car.size_y")?);
    let marks = marks(subject);
    let floor = Rect::around(marks[0].at, size);
    let is_cantilevered = floor.min.x > 0.0 || floor.max.x < 0.0;
    let clear = if is_cantilevered { 0.0 } else { floor.min.y.abs().max(floor.max.y.abs()) };
    let rail = car.rails.gauge.si.map(|gauge| gauge / 2.0).filter(|rail| *rail >= clear);
    let rail = rail.unwrap_or(if is_cantilevered { size.y * 0.33 } else { clear + 0.06 });
    let whole = Rect::holding(
        marks.iter().map(|mark| mark.at).chain(floor.corners()).chain([UP * rail, -UP * rail]),
    );
    let scale = (ROOM.x / whole.size().x).min(ROOM.y / whole.size().y);
    let (whole, floor) =
        [whole, floor].map(|area| Rect { min: area.min * scale, max: area.max * scale }).into();

    let mut canvas = Canvas::default();
    canvas.solid(Pen::Cut, Ink::Pale, &floor.corners());
    for (door, sill) in
        car.doors.iter().filter_map(|door| Some((door, point(door.sill.as_ref()?) * scale)))
    {
        let beyond = (sill - floor.centre()).abs() - floor.size() * 0.5;
        let length = door.width.si.unwrap_or(0.8) * scale;
        canvas.block(
            Ink::White,
            Rect::around(sill, if beyond.x > beyond.y { xy(1.8, length) } else { xy(length, 1.8) }),
        );
    }
    for way in [-1.0, 1.0] {
        let tip = way * rail * scale;
        canvas.block(Ink::Dark, rect(both(0.4), [tip, tip + way * 2.4]));
        canvas.block(Ink::Dark, rect(both(2.0), [tip + way * 2.4, tip + way * 3.0]));
    }
    for (name, way) in [("x", RIGHT), ("y", UP)] {
        let [from, to] = whole.grown(4.0).range(way);
        canvas.line(Pen::Centre, way * from, way * to);
        canvas.arrow(way * to, way * (to + 4.0));
        canvas.note(&symbol(name), way * (to + 3.0), way.left().abs(), 1.4);
    }
    let below = xy(0.0, whole.min.y - 9.5);
    canvas.dimension([floor.min, xy(floor.max.x, floor.min.y)], RIGHT, below, &[symbol("D{x}")]);
    canvas.dimension(
        [floor.min, xy(floor.min.x, floor.max.y)],
        UP,
        xy(whole.min.x - 7.0, 0.0),
        &[symbol("D{y}")],
    );

    // Points that coincide on paper share one label.
    let mut groups: Vec<(Xy, Vec<&str>)> = Vec::new();
    for mark in &marks {
        let at = mark.at * scale;
        canvas.dot(if mark.name.starts_with(['Q', 'F']) { Ink::Red } else { Ink::Blue }, at, 0.65);
        match groups.iter_mut().find(|(other, _)| (*other - at).length() < 0.3) {
            Some((_, names)) => names.push(&mark.name),
            None => groups.push((at, vec![&mark.name])),
        }
    }
    for (at, names) in groups {
        let ink = if names[0].starts_with(['Q', 'F']) { Ink::Red } else { Ink::Blue };
        let away = at - floor.centre() - xy(0.01, 0.01);
        canvas.note(
            &symbol(&names.join(", ")).bold().inked(ink),
            at,
            xy(away.x.signum(), away.y.signum()),
            1.1,
        );
    }

    let mm = |metres: f64| subject.words.trimmed(MM.express(metres), 1);
    let sizes =
        subject.entry("D{x}, D{y}", "car_size", format!("{} × {}\u{a0}mm", mm(size.x), mm(size.y)));
    let entry = |mark: &Mark| {
        subject.entry(&mark.name, mark.meaning, format!("({}; {})", mm(mark.at.x), mm(mark.at.y)))
    };
    Some(with_key(canvas, [sizes].into_iter().chain(marks.iter().take(9).map(entry))))
}

fn point(point: &Point) -> Xy {
    xy(point.x.si, point.y.si)
}

/// C comes first.
fn marks(subject: &Subject) -> Vec<Mark> {
    let car = &subject.lift.car;
    let worked = |id: &str| {
        let [x, y] =
            ["x", "y"].map(|axis| subject.results.value(&format!("rails.car.{id}_{axis}")));
        Some(xy(x?, y?))
    };
    let stated = |stated: &Option<Point>| Some(stated.as_ref().map_or(ORIGIN, point));
    // S may follow from the place of a direct jack.
    let [x, y] =
        ["x", "y"].map(|axis| subject.results.value(&format!("car.suspension_point.{axis}")));
    let hitch = x.zip(y).map(|(x, y)| xy(x, y)).or(stated(&car.suspension_point));
    let mut marks = vec![
        ("C".to_owned(), "centre", stated(&car.centre)),
        ("M".into(), "centre_of_mass", worked("centre_of_mass")),
        ("S".into(), "suspension_point", hitch),
    ];
    for (name, position) in [("Q{x}", "load_x"), ("Q{y}", "load_y")] {
        let mut places: Vec<Xy> = ["safety_gear", "running"]
            .iter()
            .filter_map(|case| worked(&format!("{case}.{position}.position")))
            .collect();
        places.dedup();
        // The worse side can differ from one load case to the next.
        marks.extend(
            places
                .into_iter()
                .zip(["", "′"])
                .map(|(at, prime)| (format!("{name}{prime}"), position, Some(at))),
        );
    }
    for (number, door) in (1..).zip(&car.doors) {
        let name = if car.doors.len() > 1 { format!("F{{s{number}}}") } else { "F{s}".into() };
        marks.push((name, "sill_load", door.sill.as_ref().map(point)));
    }
    marks
        .into_iter()
        .filter_map(|(name, meaning, at)| Some(Mark { name, meaning, at: at? }))
        .collect()
}
