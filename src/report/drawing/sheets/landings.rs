//! The names and levels of the landings: as marks beside a section, and as a table.

use super::frame::PANEL;
use super::*;

/// The most landings in one column of their table, and in the column beside the views.
const COLUMN: usize = 52;
pub const MOST_IN_PANEL: usize = 10;

impl Subject<'_> {
    fn landing_name(&self, index: usize) -> String {
        let name = self.lift.layout.landings.get(index).and_then(|landing| landing.name.as_ref());
        let numbered = || self.words.say_with("drawing-stop", &[("number", (index + 1).into())]);
        name.map_or_else(numbered, |name| self.words.text(name))
    }

    /// In metres, with its sign.
    fn level(&self, height: f64) -> String {
        let sign = if height == 0.0 {
            "±"
        } else if height > 0.0 {
            "+"
        } else {
            ""
        };
        format!("{sign}{}", self.words.number(height / 1e3, 3))
    }

    fn landing_level(&self, index: usize) -> Option<String> {
        let landings = &self.place.levels.landings;
        (has_floor_heights(self.lift) || index == 0 || index + 1 == landings.len())
            .then(|| self.level(landings[index]))
    }
}

pub fn marks(subject: &Subject, view: &mut View, x: f64) {
    let (levels, shaft) = (&subject.place.levels, &subject.lift.shaft);
    let landing = |(index, &height)| {
        (height, Some(subject.landing_name(index)), subject.landing_level(index))
    };
    let end = |height: f64, key: &OptionalQuantity| {
        key.si.map(|_| (height, None, Some(subject.level(height))))
    };
    let ends = [end(levels.floor, &shaft.pit), end(levels.ceiling, &shaft.headroom)];
    for (height, name, level) in
        levels.landings.iter().enumerate().map(landing).chain(ends.into_iter().flatten())
    {
        if !view.shows(height) {
            continue;
        }
        let tip = view.at(xy(x, height)) + RIGHT * 3.5;
        view.canvas.line(Pen::Thin, tip - RIGHT * 3.0, tip + RIGHT * 17.0);
        view.canvas.polygon(Pen::Outline, &[tip, tip + xy(1.5, 2.2), tip + xy(-1.5, 2.2)]);
        view.canvas.fill(Ink::Black, &[tip, tip + xy(0.0, 2.2), tip + xy(-1.5, 2.2)]);
        if let Some(level) = level {
            view.canvas.note(&Label::new(&level, NORMAL), tip + RIGHT * 1.9, xy(1.0, 1.0), 0.7);
        }
        for line in name.iter().flat_map(|name| Label::new(name, NORMAL).bold().wrapped(24.0, 1)) {
            view.canvas.note(&line, tip + RIGHT * 1.9, xy(1.0, -1.0), 0.7);
        }
    }
}

/// Every landing, the highest first, in as many tables as it takes.
pub fn tables(subject: &Subject) -> Vec<View> {
    let Subject { lift, words, place, .. } = subject;
    let has_sides = place.entrances.len() > 1
        && lift.layout.landings.iter().any(|landing| !landing.entrances.is_empty());
    let (count, others) = if has_sides { (3, 41.0) } else { (2, 19.0) };
    let name_width =
        if place.levels.landings.len() <= MOST_IN_PANEL { PANEL - others } else { 24.5 };
    let row = |index: usize| {
        let cell = |text: String| Label::new(&text, SMALL);
        let mut row = cell(subject.landing_name(index)).wrapped(name_width - 3.5, 1);
        row.push(cell(subject.landing_level(index).unwrap_or("–".into())));
        if has_sides {
            let letters = place.entrances.iter().filter(|door| door.serves(lift, index));
            row.push(cell(
                letters
                    .map(|door| words.word("drawing-side", door.side.word()))
                    .collect::<Vec<_>>()
                    .join(", "),
            ));
        }
        row
    };
    let rows: Vec<Vec<Label>> = (0..place.levels.landings.len()).rev().map(row).collect();

    let columns = &[Column::Left(name_width), Column::Right(19.0), Column::Left(22.0)][..count];
    let heading = &["landing", "level", "entrances"].map(|id| subject.say(id))[..count];
    let length = rows.len().div_ceil(rows.len().div_ceil(COLUMN));
    rows.chunks(length)
        .map(|rows| View { canvas: table(columns, heading, rows), ..View::new(1.0) })
        .collect()
}
