//! The section of the sheave's groove with its angles.

use std::f64::consts::{FRAC_PI_2, PI};

use super::{Subject, symbol, with_key};
use crate::drawing::paper::{Canvas, Ink, ORIGIN, Pen, RIGHT, UP, Xy, ellipse, rect, xy};
use crate::drawing::well::both;
use crate::project::GrooveShape;

/// The rope's radius on paper, and the height of the rim's surface above the rope's centre.
const ROPE: f64 = 11.0;
const RIM: f64 = ROPE * 0.55;

pub fn draw(subject: &Subject) -> Option<Canvas> {
    let (groove, rope) =
        (&subject.lift.drive.sheave.groove, &subject.lift.suspension.ropes.diameter);
    let (shape, opening) = (**groove.shape.as_ref()?, groove.angle.si?);
    let undercut = subject.results.value("traction.undercut_angle");
    let (lean, slot) = (opening / 2.0, undercut.map(|angle| ROPE * (angle / 2.0).sin()));
    let (contact, flank) = (Xy::polar(-lean) * ROPE, Xy::polar(FRAC_PI_2 - lean));
    let on_flank = |height: f64| contact + flank * ((height - contact.y) / flank.y);

    // The right half of the groove from the rim down; it is convex without the undercut.
    let mut seat = vec![on_flank(RIM)];
    match shape {
        GrooveShape::Round => seat.extend(
            (0..=24)
                .map(|step| Xy::polar(-lean - (FRAC_PI_2 - lean) * f64::from(step) / 24.0) * ROPE),
        ),
        GrooveShape::V => seat.push(on_flank((-ROPE / lean.sin().max(1e-6)).max(-ROPE * 1.55))),
    }
    let hollow: Vec<Xy> =
        seat.iter().copied().chain(seat.iter().rev().map(|point| xy(-point.x, point.y))).collect();
    let body = rect(both(seat[0].x + 9.0), [-ROPE * 2.05, RIM]);
    let mut canvas = Canvas::default();
    canvas.hatch(&body.corners(), 1.6);
    canvas.line(Pen::Cut, xy(body.min.x, RIM), body.max);
    canvas.polygon(Pen::Thin, &body.corners());
    if let Some(half) = slot {
        canvas.solid(Pen::Cut, Ink::White, &rect(both(half), [-ROPE * 1.6, 0.0]).corners());
    }
    canvas.solid(Pen::Cut, Ink::White, &hollow);
    canvas.erase(&rect(both(seat[0].x - 0.01), [RIM - 0.01, RIM + 1.0]).corners());
    if let Some(half) = slot {
        canvas.erase(&rect(both(half - 0.01), [-ROPE * 1.6 + 0.01, 0.0]).corners());
    }
    canvas.fill(Ink::PaleBlue, &ellipse(ORIGIN, xy(ROPE, ROPE)));
    canvas.circle(Pen::Rope, ORIGIN, ROPE);
    canvas.line(Pen::Centre, UP * (body.min.y - 2.0), UP * (ROPE + 2.0));
    canvas.dimension(both(ROPE).map(|x| xy(x, 0.0)), RIGHT, ORIGIN, &[symbol("d")]);

    if lean > 0.02 {
        let (apex, top) = (UP * (-ROPE / lean.sin()), ROPE + 3.0);
        let end = on_flank(if lean > 0.6 { RIM + 3.0 } else { top });
        let radius = (end - apex).length();
        for way in [-1.0, 1.0] {
            let [from, to] = [seat[0], end + flank * 1.5].map(|point| xy(way * point.x, point.y));
            canvas.line(Pen::Thin, from, to);
        }
        canvas.angle(apex, radius, [FRAC_PI_2 - lean, FRAC_PI_2 + lean], &symbol("γ"));
    }
    if let Some(angle) = undercut {
        let ends = both(angle / 2.0).map(|half| 1.5 * PI + half);
        ends.into_iter().for_each(|end| canvas.line(Pen::Thin, ORIGIN, Xy::polar(end) * ROPE));
        canvas.angle(ORIGIN, ROPE * 0.48, ends, &symbol("β"));
    }

    let hardened = groove
        .hardened
        .as_deref()
        .filter(|_| shape == GrooveShape::V)
        .map(|is| if *is { "hardened" } else { "unhardened" });
    let name = hardened.unwrap_or(shape.word());
    let name = if undercut.is_some() { format!("{name}_undercut") } else { name.to_owned() };
    let key = [
        Some(subject.entry("", &name, String::new())),
        subject.sized("d", "rope_diameter", rope),
        Some(subject.entry("γ", "groove_angle", subject.degrees(opening))),
        undercut.map(|angle| subject.entry("β", "undercut_angle", subject.degrees(angle))),
        subject.sized("b{u}", "undercut_width", &groove.undercut_width),
    ];
    Some(with_key(canvas, key.into_iter().flatten()))
}
