//! The column beside the views: the table of characteristics, the legend and the notes.

use super::Subject;
use super::compose::Draft;
use super::frame::PANEL;
use crate::drawing::paper::{Canvas, Column, Label, Pen, RIGHT, Rect, SMALL, rect, table, xy};
use crate::drawing::well::Item;
use crate::project::{OptionalQuantity, Quantity, Revision, Text};
use crate::units::{KG, KW, MM};
use crate::words::countries::customs;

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
    let others: Vec<Canvas> =
        draft.table.take().into_iter().chain(legend(subject, &draft.legend)).collect();
    let room = area.max.y - floor - others.iter().map(|table| table.bounds().size().y).sum::<f64>();
    // The last characteristics give way on a crowded sheet.
    let rows = characteristics(subject);
    let columns = [Column::Left(46.0), Column::Left(PANEL - 46.0)];
    let with = |count: usize| table(&columns, &[subject.say("characteristics")], &rows[..count]);
    let first = (1..=rows.len()).rev().map(with).find(|table| table.bounds().size().y < room);
    first.into_iter().chain(others).fold(area.max.y, |top, table| {
        let height = table.bounds().size().y;
        sheet.paste(table, xy(area.min.x, top));
        top - height
    });
}

fn characteristics(subject: &Subject) -> Vec<Vec<Label>> {
    let Subject { lift, words, results, .. } = *subject;
    let (ropes, drive, project) = (&lift.suspension.ropes, &lift.drive, &subject.document.project);
    let typed = |quantity: &Quantity| Some(words.measure(quantity.si, quantity.unit));
    let mm = |metres: f64| words.trimmed(MM.express(metres), 1).replace('\u{202f}', "");
    let sizes = |sizes: &[Option<f64>]| {
        let stated: Vec<String> = sizes.iter().map_while(|size| size.map(mm)).collect();
        (stated.len() > 1).then(|| format!("{} mm", stated.join(" × ")))
    };
    let joined = |parts: &[Option<String>], by: &str| {
        Some(parts.iter().flatten().cloned().collect::<Vec<_>>().join(by))
            .filter(|text| !text.is_empty())
    };
    let text = |text: &Option<Text>| text.as_ref().map(|text| words.text(text));
    let diameter = |size: &OptionalQuantity| size.si.map(|metres| format!("Ø {} mm", mm(metres)));
    let times = |count: Option<f64>, each: Option<String>| {
        each.and_then(|each| joined(&[count.map(|count| count.to_string()), Some(each)], " × "))
    };
    let mass = |id: &str| results.value(id).map(|mass| words.quantity(mass, KG, 0));
    let door = lift.car.doors.first().and_then(|door| sizes(&[door.width.si, door.height.si]));
    let power = drive.machine.power.si.map(|power| words.measure(power, KW));
    let kind = words.word("lift", &format!("{}-{}", drive.kind.word(), lift.usage.word()));
    let rows = [
        ("label-kind", Some(kind)),
        ("label-rated-load", typed(&lift.rated_load)),
        ("drawing-persons", results.value("car.persons").map(|persons| words.number(persons, 0))),
        ("label-rated-speed", typed(&lift.rated_speed)),
        ("label-travel", typed(&lift.travel)),
        ("label-stops", typed(&lift.stops)),
        (
            "drawing-car-size",
            sizes(&[Some(lift.car.width.si), Some(lift.car.depth.si), lift.car.height.si]),
        ),
        ("drawing-door-size", door),
        (
            "drawing-roping",
            lift.suspension.ratio.si.filter(|_| lift.is_roped()).map(|ratio| format!("{ratio}:1")),
        ),
        ("drawing-part-ropes", times(ropes.count.si, diameter(&ropes.diameter))),
        (
            if lift.is_hydraulic() { "drawing-part-power_unit" } else { "drawing-part-machine" },
            joined(&[text(&drive.machine.model), power], ", "),
        ),
        ("drawing-part-sheave", diameter(&drive.sheave.diameter)),
        ("drawing-part-ram", times(Some(drive.jacks.si), diameter(&drive.ram.diameter))),
        ("drawing-car-mass", mass("car.mass")),
        ("drawing-counterweight-mass", mass("counterweight.mass")),
        ("drawing-part-car_rail", text(&lift.car.rails.profile.name)),
        ("drawing-part-counterweight_rail", text(&lift.counterweight.rails.profile.name)),
        ("label-standard", Some(customs(*project.country).national_name(project.standard.word()))),
    ];
    let row = |(id, value): (&str, Option<String>)| {
        Some(vec![Label::new(&words.say(id), SMALL), Label::new(&value?, SMALL).bold()])
    };
    rows.into_iter().filter_map(row).collect()
}

/// The numbered parts, in two columns.
fn legend(subject: &Subject, items: &[Item]) -> Option<Canvas> {
    let half = items.len().div_ceil(2);
    let entry = |index: usize| {
        let name = items.get(index).map(|item| subject.words.word("drawing-part", item.word()));
        let number = name.as_ref().map(|_| (index + 1).to_string());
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

fn notes(subject: &Subject, draft: &Draft) -> Canvas {
    let mut canvas = Canvas::default();
    let mut top = 0.0;
    for note in [subject.say("note-general")].iter().chain(&draft.notes) {
        let lines = Label::new(note, SMALL).wrapped(PANEL - 4.0, 4);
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
