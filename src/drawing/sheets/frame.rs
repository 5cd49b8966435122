//! The frame of a sheet and its title block.

use super::compose::Draft;
use super::page::{AREA, FRAME, PANEL, PAPER};
use super::{Drawing, Subject, panel, ratio};
use crate::drawing::paper::{
    Canvas, Ink, LARGE, Label, NORMAL, ORIGIN, Pen, RIGHT, SMALL, UP, rect, xy,
};
use crate::project::{Party, Signatory};

pub fn framed(subject: &Subject, mut draft: Draft, [sheet, sheets]: [usize; 2]) -> Drawing {
    let number = format!("{}-{}-{sheet:02}", *subject.document.project.number, *subject.lift.id);
    let title = subject.words.word("drawing-sheet", draft.kind);
    let reduction = draft.views.first().map(|view| view.scale);
    let mut drawing = Drawing {
        lift: subject.lift.id.to_string(),
        kind: draft.kind,
        number,
        title,
        scale: reduction.map_or_else(String::new, ratio),
        reduction,
        is_schematic: draft.is_schematic,
        canvas: Canvas::default(),
    };

    let mut canvas = Canvas::default();
    let block = title_block(subject, &drawing, format!("{sheet}/{sheets}"));
    let top = FRAME.min.y - block.bounds().min.y;
    canvas.paste(block, xy(AREA.max.x, top));
    panel::fill(
        subject,
        &mut draft,
        &mut canvas,
        rect([AREA.max.x, FRAME.max.x], [top, FRAME.max.y]),
    );
    draft.paste_on(&mut canvas);
    canvas.line(Pen::Cut, xy(AREA.max.x, FRAME.min.y), AREA.max);
    canvas.polygon(Pen::Frame, &FRAME.corners());
    // The centring marks of ISO 5457, but for the one that the foot would cross.
    let middle = PAPER.centre();
    for (on_frame, way) in [
        (xy(FRAME.min.x, middle.y), -RIGHT),
        (xy(FRAME.max.x, middle.y), RIGHT),
        (xy(middle.x, FRAME.max.y), UP),
    ] {
        canvas.line(Pen::Frame, on_frame, on_frame + way * 4.0);
    }
    drawing.canvas = canvas;
    drawing
}

/// A field of the title block: its share of the width, its caption and its lines.
struct Field(f64, String, Vec<Label>);

fn field(width: f64, caption: String, entries: &[Label], lines_each: usize) -> Field {
    Field(
        width,
        caption,
        entries.iter().flat_map(|entry| entry.wrapped(width - 3.0, lines_each)).collect(),
    )
}

fn title_block(subject: &Subject, drawing: &Drawing, sheet: String) -> Canvas {
    let Subject { document, words, lift, .. } = *subject;
    let (project, (revision, date)) = (&document.project, document.revision());
    let plain = |text: &str| Label::new(text, NORMAL);
    let party = |party: &Party| {
        let parts: Vec<String> =
            [&party.name].into_iter().chain(&party.address).map(|text| words.text(text)).collect();
        Label::new(&parts.join(", "), SMALL)
    };
    // Blank lines leave room for a pen and for a stamp.
    let blank = |height: f64| Label::new("", height);
    let mut rows = vec![vec![field(PANEL, subject.say("stamp"), &[blank(14.0)], 1)]];
    if let Some(company) = &project.company {
        rows.push(vec![field(
            PANEL,
            String::new(),
            &[Label::new(&words.text(&company.name), 3.6).bold()],
            1,
        )]);
    }
    let mut about = field(PANEL, subject.say("project"), &[plain(&words.text(&project.title))], 2);
    about.2.extend(project.site.iter().flat_map(|site| party(site).wrapped(PANEL - 3.0, 1)));
    rows.push(vec![about]);
    for pair in project.signatories.chunks(2) {
        let signs = |who: &Signatory| {
            field(
                PANEL / pair.len() as f64,
                words.word("role", who.role.word()),
                &[plain(&who.name), blank(3.5)],
                1,
            )
        };
        rows.push(pair.iter().map(signs).collect());
    }
    let heading = |text: &str| Label::new(text, LARGE).bold();
    let id = Some(heading(&lift.id))
        .filter(|id| id.width() <= 19.0)
        .unwrap_or_else(|| plain(&lift.id).bold());
    rows.push(vec![
        field(PANEL - 22.0, subject.say("title"), &[heading(&drawing.title)], 2),
        field(22.0, words.say("label-lift"), &[id], 3),
    ]);
    let number = Label::new(&drawing.number, NORMAL).bold();
    rows.push(vec![
        field(PANEL - 66.0, subject.say("number"), &[number], 3),
        field(15.0, subject.say("scale"), &[plain(&drawing.scale)], 1),
        field(17.0, words.say("label-revision"), &[plain(revision)], 1),
        field(22.0, words.say("label-date"), &[plain(&words.short_date(date))], 1),
        field(12.0, subject.say("sheet"), &[plain(&sheet)], 1),
    ]);
    ruled(rows)
}

fn ruled(rows: Vec<Vec<Field>>) -> Canvas {
    let mut canvas = Canvas::default();
    canvas.line(Pen::Cut, ORIGIN, xy(PANEL, 0.0));
    let mut top = 0.0;
    for row in rows {
        let (mut edges, mut height) = (vec![0.0], 0.0_f64);
        for Field(width, caption, lines) in row {
            let left = edges[edges.len() - 1];
            let caption = Label::new(&caption, 2.2).inked(Ink::Grey).wrapped(width - 2.0, 1);
            let lines: Vec<Label> =
                caption.into_iter().filter(|line| line.width() > 0.0).chain(lines).collect();
            height = height.max(canvas.paragraph(&lines, xy(left + 1.5, top - 0.9), RIGHT));
            edges.push(left + width);
        }
        let bottom = top - height - 1.8;
        edges[1..edges.len() - 1]
            .iter()
            .for_each(|&x| canvas.line(Pen::Outline, xy(x, top), xy(x, bottom)));
        canvas.line(Pen::Outline, xy(0.0, bottom), xy(PANEL, bottom));
        top = bottom;
    }
    canvas
}
