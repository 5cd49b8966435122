//! The section of a steel member, to scale. Of a section that is not in the catalogue only the outline is known.

use super::{Subject, symbol};
use crate::drawing::paper::{Canvas, Ink, Label, Pen, RIGHT, SMALL, UP, rect, xy};
use crate::project::{Quantity, Source, SteelSection};
use crate::units::MM;

/// The longer side on paper.
const SIZE: f64 = 17.0;

/// With the axis about which it is bent.
pub fn draw(
    subject: &Subject,
    section: &SteelSection,
    count: &Quantity,
    is_bent_weakly: bool,
) -> Option<Canvas> {
    let (true_height, true_width) = (section.height.si?, section.width.si?);
    let scale = SIZE / true_height.max(true_width);
    let (height, width) = (true_height * scale, true_width * scale);
    let name = section.name.as_ref().map_or_else(String::new, |name| subject.words.text(name));

    let mut canvas = Canvas::default();
    let plates = section.web.si.zip(section.flange.si);
    match plates.filter(|_| section.area.origin.source == Source::Catalogue) {
        Some((web, flange)) => {
            let (web, flange) = (web * scale, flange * scale);
            let back = if name.starts_with('U') { 0.0 } else { (width - web) / 2.0 };
            canvas.fill(Ink::Dark, &rect([back, back + web], [0.0, height]).corners());
            for level in [0.0, height - flange] {
                canvas.fill(Ink::Dark, &rect([0.0, width], [level, level + flange]).corners());
            }
        }
        None => canvas.polygon(Pen::Hidden, &rect([0.0, width], [0.0, height]).corners()),
    }
    if is_bent_weakly {
        canvas.line(Pen::Centre, xy(width / 2.0, -1.5), xy(width / 2.0, height + 2.5));
        canvas.write(&symbol("z"), xy(width / 2.0, height + 2.8), UP);
    } else {
        canvas.line(Pen::Centre, xy(-3.0, height / 2.0), xy(width + 2.0, height / 2.0));
        canvas.write(&symbol("y"), xy(-3.6, height / 2.0), -RIGHT);
    }

    let figure = |size: f64| [Label::new(&subject.words.trimmed(MM.express(size), 1), SMALL)];
    let ends = [0.0, height].map(|level| xy(width, level));
    canvas.dimension(ends, UP, RIGHT * (width + 7.5), &figure(true_height));
    canvas.dimension([0.0, width].map(|x| xy(x, 0.0)), RIGHT, UP * -6.5, &figure(true_width));
    canvas.settle();
    let title =
        Label::new(format!("{} × {name}", count.count()).trim_end_matches([' ', '×']), SMALL);
    let top = canvas.bounds().max.y + 1.5;
    for line in title.bold().wrapped(34.0, 1) {
        canvas.write(&line, xy(width / 2.0, top), UP);
    }
    Some(canvas)
}
