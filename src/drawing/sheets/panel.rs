//! The column beside the views: the table of characteristics, the legend and the notes.

use super::Subject;
use super::compose::Draft;
use super::page::PANEL;
use super::{characteristics, key};
use crate::drawing::paper::{
    Canvas, Column, Dimension, Label, Pen, RIGHT, Rect, SMALL, Source, rect, table, xy,
};
use crate::drawing::well::Item;
use crate::project::Revision;

/// How many characteristics stand on the sheets after the first.
const MAIN_CHARACTERISTICS: usize = 6;

/// Tables hang from the top of `area`, and the notes stand on its bottom.
pub fn fill(subject: &Subject, draft: &mut Draft, sheet: &mut Canvas, area: Rect) {
    let mut floor = area.min.y;
    for (block, gap) in revisions(subject)
        .map(|table| (table, 0.0))
        .into_iter()
        .chain([(notes(subject, draft), 2.0)])
    {
        floor += gap - block.bounds().min.y;
        sheet.paste(block, xy(area.min.x, floor));
    }
    let others: Vec<Canvas> = key::table(subject, &draft.views)
        .into_iter()
        .chain(draft.tables.drain(..))
        .chain(legend(subject, &draft.legend))
        .collect();
    let room = area.max.y - floor - others.iter().map(|table| table.bounds().size().y).sum::<f64>();
    // The last characteristics give way on a crowded sheet.
    let mut rows = characteristics::rows(subject);
    if draft.kind != "plan" {
        rows.truncate(MAIN_CHARACTERISTICS);
    }
    let columns = [Column::Left(46.0), Column::Left(PANEL - 46.0)];
    let with = |count: usize| table(&columns, &[subject.say("characteristics")], &rows[..count]);
    let first = (1..=rows.len()).rev().map(with).find(|table| table.bounds().size().y < room);
    first.into_iter().chain(others).fold(area.max.y, |top, table| {
        let height = table.bounds().size().y;
        sheet.paste(table, xy(area.min.x, top));
        top - height
    });
}

/// The numbered parts, in two columns.
pub fn legend(subject: &Subject, items: &[Item]) -> Option<Canvas> {
    let half = items.len().div_ceil(2);
    let entry = |index: usize| {
        let name = items.get(index).map(|item| subject.words.word("drawing-part", item.word()));
        let number = items.get(index).map(|item| item.number().to_string());
        [
            Label::new(&number.unwrap_or_default(), SMALL).bold(),
            Label::new(&name.unwrap_or_default(), SMALL),
        ]
    };
    let rows: Vec<Vec<Label>> =
        (0..half).map(|index| [entry(index), entry(index + half)].concat()).collect();
    let columns = [Column::Right(6.0), Column::Left(PANEL / 2.0 - 6.0)].repeat(2);
    (half > 0).then(|| table(&columns, &[subject.say("legend")], &rows))
}

/// The last revisions, the newest on top.
fn revisions(subject: &Subject) -> Option<Canvas> {
    let words = subject.words;
    let row = |revision: &Revision| {
        let cells = [
            (revision.letter.to_string(), 7.0),
            (words.short_date(*revision.date), 18.0),
            (words.text(&revision.description), PANEL - 35.0),
        ];
        let cell = |(text, width): (String, f64)| Label::new(&text, SMALL).wrapped(width, 1);
        cells.into_iter().flat_map(cell).collect()
    };
    let rows: Vec<Vec<Label>> = subject.document.revisions.iter().rev().take(2).map(row).collect();
    let columns = [Column::Left(10.5), Column::Left(21.0), Column::Left(PANEL - 31.5)];
    (!rows.is_empty()).then(|| table(&columns, &[words.say("revisions-title")], &rows))
}

pub fn notes(subject: &Subject, draft: &Draft) -> Canvas {
    let mut canvas = Canvas::default();
    let mut top = 0.0;
    let has =
        |is: fn(&Dimension) -> bool| draft.views.iter().flat_map(|view| &view.dimensions).any(is);
    let general = [
        ("note-general", true),
        ("note-proposed", draft.kind == "builder" || has(|it| it.source == Source::Proposed)),
        ("note-not_to_scale", has(|it| !it.is_to_scale())),
    ];
    let general =
        general.into_iter().filter(|(_, applies)| *applies).map(|(id, _)| subject.say(id));
    for note in general.chain(draft.notes.iter().cloned()) {
        let lines = Label::new(&note, SMALL).wrapped(PANEL - 4.0, 5);
        top -= canvas.paragraph(&lines, xy(2.0, top), RIGHT) + 0.8;
    }
    if draft.is_schematic {
        let heading = Label::new(&subject.say("schematic"), 3.6).bold();
        let reason = Label::new(&subject.say("note-schematic"), SMALL).wrapped(PANEL - 8.0, 4);
        let height = canvas.paragraph(&[vec![heading], reason].concat(), xy(4.0, top - 2.0), RIGHT);
        canvas.polygon(
            Pen::Cut,
            &rect([2.0, PANEL - 2.0], [top - 0.6, top - height - 3.4]).corners(),
        );
    }
    canvas
}
