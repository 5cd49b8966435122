//! A telescopic jack, closed and extended.

use super::{Subject, symbol, with_key};
use crate::drawing::paper::{Canvas, Ink, Label, Pen, RIGHT, UP, rect, xy};

/// The length on paper of the cylinder with all its stages extended.
const HEIGHT: f64 = 60.0;
const COLLAR: f64 = 1.6;
/// The axis of the extended jack. The closed one stands at 0.
const EXTENDED: f64 = 34.0;

pub fn draw(subject: &Subject) -> Option<Canvas> {
    let drive = &subject.lift.drive;
    let (ram, count) = (&drive.ram, drive.ram.stages.len());
    if !ram.is_telescopic() {
        return None;
    }
    let length = HEIGHT / (count + 1) as f64;
    let mut canvas = Canvas::default();
    for (axis, rise, name) in [(0.0, 2.0 * COLLAR, "closed"), (EXTENDED, length, "extended")] {
        jack(&mut canvas, axis, count, [length, rise], *ram.guided);
        canvas.write(&Label::new(&subject.say(name), 2.8), xy(axis, -3.0), -UP);
    }
    let at = |heights: [f64; 2]| heights.map(|height| xy(EXTENDED + 7.0, height));
    let beside = |distance: f64| RIGHT * (EXTENDED + distance);
    canvas.dimension(at([length, 2.0 * length]), UP, beside(15.0), &[symbol("l{s}")]);
    canvas.dimension(at([length, HEIGHT]), UP, beside(22.0), &[symbol("l{r}")]);

    let mut entries = Vec::new();
    for index in 0..=count {
        let (sign, name, diameter) = match ram.stages.get(index) {
            Some(stage) => (
                format!("D{{r{}}}", index + 1),
                subject.words.say_with("heading-stage", &[("number", (index + 1).into())]),
                &stage.diameter,
            ),
            None => {
                let name = subject.words.say("drawing-part-cylinder");
                ("D{c}".to_owned(), name, &drive.cylinder.diameter)
            }
        };
        let height = HEIGHT - (index as f64 + 0.55) * length;
        canvas.line(Pen::Thin, xy(EXTENDED - 9.5, height), xy(EXTENDED, height));
        canvas.write(&symbol(&sign), xy(EXTENDED - 10.2, height), -RIGHT);
        entries.push((sign, name, diameter.si.map(|it| subject.length(it)).unwrap_or_default()));
    }
    let lengths = [
        ("l{s}", "jack-stage_length", subject.results.value("jack.ram.stage_length")),
        ("l{r}", "figure-all_stages", ram.buckling_length.si),
    ];
    entries.extend(lengths.map(|(sign, name, metres)| {
        let value = metres.map(|it| subject.length((it * 1e3).round() / 1e3));
        (sign.to_owned(), subject.words.say(name), value.unwrap_or_default())
    }));
    Some(with_key(canvas, entries))
}

/// Each stage stands `rise` above the tube around it.
fn jack(canvas: &mut Canvas, axis: f64, count: usize, [length, rise]: [f64; 2], is_guided: bool) {
    let across = |half: f64| [axis - half, axis + half];
    canvas.ground(xy(axis, 0.0), 8.0, -UP);
    for tube in (0..=count).rev() {
        let (half, top) = (4.2 - tube as f64, length + rise * tube as f64);
        let (ink, low) = if tube == 0 { (Ink::Steel, 0.0) } else { (Ink::White, top - rise) };
        canvas.block(ink, rect(across(half), [low, top]));
        let head = if is_guided && tube > 0 { 6.5 } else { half + 0.7 };
        canvas.block(Ink::Pale, rect(across(head), [top - COLLAR, top]));
    }
    if is_guided {
        for x in across(6.5) {
            canvas.line(Pen::Cut, xy(x, length), xy(x, length + rise * count as f64 + 1.5));
        }
    }
}
