//! The names and levels of the landings: as marks beside a section, and as a table.

use super::Subject;
use super::compose::unscaled;
use super::page::PANEL;
use crate::drawing::paper::{Column, Ink, Label, NORMAL, Pen, RIGHT, SMALL, View, table, xy};
use crate::drawing::well::{has_floor_heights, stated_or};
use crate::project::{Landing, OptionalQuantity};

/// The most landings in one column of their table, and in the column beside the views.
const COLUMN: usize = 52;
const MOST_IN_PANEL: usize = 16;

impl Subject<'_> {
    pub(super) fn landing_name(&self, index: usize) -> String {
        let name = self.lift.layout.landings.get(index).and_then(|landing| landing.name.as_ref());
        let numbered = || self.words.say_with("drawing-stop", &[("number", (index + 1).into())]);
        name.map_or_else(numbered, |name| self.words.text(name))
    }

    /// In metres over the building's datum, with its sign.
    pub(super) fn level(&self, height: f64) -> String {
        let height = (height + stated_or(&self.lift.layout.lowest_level, 0.0)).round() + 0.0;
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
    let room = subject.place.room_above().zip(subject.lift.layout.machine_room.as_ref());
    let room = room.filter(|_| shaft.headroom.si.is_some() && !subject.place.is_room_beside());
    let ends = [
        end(levels.floor, &shaft.pit),
        room.and_then(|(room, keys)| end(room.floor, &keys.floor_thickness))
            .or_else(|| end(levels.ceiling, &shaft.headroom)),
    ];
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

/// The landings of which the project says something, the highest first.
fn listed(subject: &Subject) -> Vec<usize> {
    let is_known = |index: &usize| {
        *index < subject.lift.layout.landings.len() || subject.landing_level(*index).is_some()
    };
    (0..subject.place.levels.landings.len()).rev().filter(is_known).collect()
}

pub fn fit_the_panel(subject: &Subject) -> bool {
    listed(subject).len() <= MOST_IN_PANEL
}

/// As many tables as it takes.
pub fn tables(subject: &Subject) -> Vec<View> {
    let Subject { lift, words, place, .. } = subject;
    let is_stated = |landing: &Landing| !landing.entrances.is_empty();
    let has_sides = place.entrances.len() > 1 && lift.layout.landings.iter().any(is_stated);
    let is_in_panel = fit_the_panel(subject);
    let (name, sides) = if is_in_panel { (46.0, PANEL - 65.0) } else { (24.5, 22.0) };
    let count = if has_sides || is_in_panel { 3 } else { 2 };
    let row = |index: usize| {
        let doors = place.entrances.iter().filter(|door| has_sides && door.serves(lift, index));
        let doors: Vec<String> =
            doors.map(|door| words.word("drawing-side", door.side.word())).collect();
        let level = subject.landing_level(index).unwrap_or("–".into());
        let cells = [(subject.landing_name(index), name), (level, 19.0), (doors.join(", "), sides)];
        let cell = |(text, width): (String, f64)| {
            Label::new(&text, SMALL).wrapped(if is_in_panel { f64::MAX } else { width - 3.5 }, 1)
        };
        cells.into_iter().take(count).flat_map(cell).collect()
    };
    let rows: Vec<Vec<Label>> = listed(subject).into_iter().map(row).collect();
    let columns = &[Column::Left(name), Column::Right(19.0), Column::Left(sides)][..count];
    let doors = if has_sides { subject.say("entrances") } else { String::new() };
    let heading = &[subject.say("landing"), subject.say("level"), doors][..count];
    let length = rows.len().div_ceil(rows.len().div_ceil(COLUMN));
    rows.chunks(length).map(|rows| unscaled(table(columns, heading, rows))).collect()
}
