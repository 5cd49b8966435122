//! The section of a guide rail with its axes and the guiding forces.

use super::{Subject, symbol, with_key};
use crate::drawing::paper::{Canvas, Ink, Pen, RIGHT, UP, Xy, rect, xy};
use crate::drawing::well::{Tee, both};
use crate::project::Profile;

pub fn draw(subject: &Subject, profile: &Profile) -> Option<Canvas> {
    profile.neck.si?;
    let tee = Tee::of(profile);
    let scale = 27.0 / tee.height.max(tee.width * 0.62);
    let [half, height, blade, neck, foot] =
        [tee.width / 2.0, tee.height, tee.blade / 2.0, tee.neck / 2.0, tee.foot]
            .map(|size| size * scale);
    let (shoulder, toe) = (foot + (height - foot) * 0.42, foot * 0.72);
    let right = [
        xy(half, 0.0),
        xy(half, toe),
        xy(neck, foot),
        xy(neck, shoulder),
        xy(blade, shoulder),
        xy(blade, height),
    ];
    let outline: Vec<Xy> = right
        .iter()
        .copied()
        .chain(right.iter().rev().map(|point| xy(-point.x, point.y)))
        .collect();
    let mut canvas = Canvas::default();
    canvas.fill(Ink::Pale, &outline);
    canvas.hatch(&[&outline[..3], &outline[9..]].concat(), 1.3);
    canvas.hatch(&rect(both(neck), [foot, shoulder]).corners(), 1.3);
    canvas.hatch(&rect(both(blade), [shoulder, height]).corners(), 1.3);
    canvas.polygon(Pen::Cut, &outline);

    let level = foot + (height - foot) * 0.14;
    canvas.line(Pen::Centre, xy(-half - 4.0, level), xy(half + 3.0, level));
    canvas.line(Pen::Centre, UP * -3.0, UP * (height + 1.0));
    canvas.note(&symbol("x"), xy(-half - 4.0, level), -RIGHT, 0.8);
    canvas.note(&symbol("y"), UP * -2.5, RIGHT, 1.0);
    let side = xy(-blade, height - 3.0);
    for (name, tip, way) in [("F{x}", side, -RIGHT), ("F{y}", UP * height, UP)] {
        canvas.force(tip + way * 9.0, tip + way * 0.3);
        canvas.note(&symbol(name).inked(Ink::Red), tip + way * 7.5, way.left().abs(), 1.2);
    }

    let waist = (level + shoulder) / 2.0 + 0.6;
    let sizes = [
        (
            "b{1}",
            "foot_width",
            &profile.foot_width,
            [xy(-half, 0.0), xy(half, 0.0)],
            RIGHT,
            UP * -9.0,
        ),
        (
            "h{1}",
            "rail_height",
            &profile.height,
            [xy(half, 0.0), xy(blade, height)],
            UP,
            RIGHT * (half + 14.0),
        ),
        (
            "k",
            "blade",
            &profile.blade,
            both(blade).map(|x| xy(x, height - 7.0)),
            RIGHT,
            UP * (height - 7.0),
        ),
        ("c", "neck", &profile.neck, both(neck).map(|x| xy(x, waist)), RIGHT, UP * waist),
        (
            "f",
            "foot_thickness",
            &profile.foot_thickness,
            [xy(half, 0.0), xy(neck, foot)],
            UP,
            RIGHT * (half + 8.0),
        ),
    ];
    let name =
        profile.name.as_ref().map(|name| subject.entry("", "profile", subject.words.text(name)));
    let mut key = Vec::from_iter(name);
    for (sign, id, quantity, ends, along, through) in sizes {
        if let Some(entry) = subject.sized(sign, id, quantity) {
            canvas.dimension(ends, along, through, &[symbol(sign)]);
            key.push(entry);
        }
    }
    Some(with_key(canvas, key))
}
