//! The sheave and its deflector with the angle of wrap.

use std::f64::consts::PI;

use super::{Subject, reeve, symbol, with_key};
use crate::drawing::paper::{Canvas, Ink, ORIGIN, Pen, RIGHT, Rect, UP, Xy, xy};
use crate::drawing::well::stated;
use crate::project::PulleyPlace;

/// The most room for the wheels on paper.
const ROOM: Xy = xy(56.0, 42.0);

pub fn draw(subject: &Subject) -> Option<Canvas> {
    let (sheave, pulleys) = (&subject.lift.drive.sheave, &subject.lift.suspension.pulleys);
    let total = subject.results.value("traction.wrap_angle")?;
    let angle = (total / sheave.wraps.si).min(1.5 * PI);
    let deflector = pulleys.iter().find(|pulley| pulley.at.is_deflector());
    let first = stated(&sheave.diameter).unwrap_or(500.0) / 2.0;
    let second = deflector.map(|pulley| pulley.diameter.si * 500.0);
    let geometry = stated(&sheave.wrap.rope_distance).zip(stated(&sheave.wrap.deflector_drop));

    // The ropes rise on the left, leave the sheave after the angle, and meet the deflector on their way.
    let normal = Xy::polar(PI - angle);
    let second = second.filter(|_| geometry.is_some() || (angle - PI).abs() > 0.01).map(|radius| {
        match geometry {
            Some((falls, drop)) => (xy(falls - first - radius, -drop), radius),
            None => {
                let radius = if angle > PI { -radius } else { radius };
                (normal * (first - radius) - normal.left() * ((first + radius.abs()) * 1.3), radius)
            }
        }
    });
    let wheels: Vec<(Xy, f64)> = [(ORIGIN, first)].into_iter().chain(second).collect();
    let extent = |wheels: &[(Xy, f64)]| {
        Rect::holding(wheels.iter().flat_map(|&(centre, radius)| {
            Rect::around(centre, ORIGIN).grown(radius.abs()).corners()
        }))
    };
    let size = extent(&wheels).size();
    let scale = (ROOM.x / size.x).min(ROOM.y / size.y).min(15.0 / first);
    let wheels: Vec<(Xy, f64)> =
        wheels.into_iter().map(|(centre, radius)| (centre * scale, radius * scale)).collect();
    let (first, whole) = (first * scale, extent(&wheels));

    let mut canvas = Canvas::default();
    for (&(centre, radius), ink) in wheels.iter().zip([Ink::PaleBlue, Ink::White]) {
        canvas.disc(Pen::Outline, ink, centre, radius.abs());
        canvas.cross(centre, 1.6);
    }
    let low = whole.min.y - if wheels.len() > 1 { 1.0 } else { 4.0 };
    let (end, way) = match wheels.get(1) {
        Some(&(centre, radius)) => (xy(centre.x + radius, low), -UP),
        None => (normal * first - normal.left() * (first + 4.0), -normal.left()),
    };
    let start = xy(-first, low);
    reeve(&mut canvas, &[&[(start, 0.0)], &wheels[..], &[(end, 0.0)]].concat());
    let is_mirrored = deflector.is_some_and(|pulley| *pulley.at == PulleyPlace::DeflectorCarSide);
    let pulls = if is_mirrored { ["T{2}", "T{1}"] } else { ["T{1}", "T{2}"] };
    for (name, (from, way, side)) in
        pulls.into_iter().zip([(start, -UP, -RIGHT), (end, way, RIGHT)])
    {
        canvas.force(from, from + way * 7.0);
        canvas.note(&symbol(name).inked(Ink::Red), from + way * 4.0, side, 1.6);
    }
    [-RIGHT, normal]
        .into_iter()
        .for_each(|way| canvas.line(Pen::Thin, ORIGIN, way * (first + 5.0)));
    canvas.angle(
        ORIGIN,
        first + 3.5,
        [PI - angle, PI],
        &symbol(if sheave.wraps.count() > 1 { "α/2" } else { "α" }),
    );
    for (&(centre, radius), name) in wheels.iter().zip(["R{1}", "R{2}"]) {
        let way = Xy::polar(if name == "R{1}" { 1.3 * PI } else { 1.2 * PI });
        canvas.arrow(centre, centre + way * radius.abs());
        canvas.note(&symbol(name), centre + way * (radius.abs() * 0.5), way.left(), 0.8);
    }
    if let (Some(_), Some(&(centre, _))) = (geometry, wheels.get(1)) {
        canvas.dimension(
            [start, end].map(|end| end - UP * 7.0),
            RIGHT,
            UP * (low - 9.5),
            &[symbol("L{x}")],
        );
        canvas.dimension([centre, ORIGIN], UP, RIGHT * (whole.max.x + 11.0), &[symbol("h{d}")]);
    }

    let radius = |sign: &str, id: &str, diameter: Option<f64>| {
        Some(subject.entry(sign, id, subject.length(diameter? / 2.0)))
    };
    let key = [
        Some(subject.entry(
            "α",
            if sheave.wraps.count() > 1 { "total_wrap_angle" } else { "wrap_angle" },
            subject.degrees(total),
        )),
        radius("R{1}", "sheave_radius", sheave.diameter.si),
        radius("R{2}", "deflector_radius", second.and(deflector).map(|pulley| pulley.diameter.si)),
        subject.sized("L{x}", "rope_distance", &sheave.wrap.rope_distance),
        subject.sized("h{d}", "deflector_drop", &sheave.wrap.deflector_drop),
        Some(subject.entry("T{1}", "car_pull", String::new())),
        Some(subject.entry("T{2}", "counterweight_pull", String::new())),
    ];
    Some(with_key(canvas, key.into_iter().flatten()))
}
