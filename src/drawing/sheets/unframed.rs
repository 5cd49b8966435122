//! The sheets for a space without edges: no frame, and sections that leave nothing out.

use super::compose::Draft;
use super::page::PANEL;
use super::{Subject, characteristics, key, panel, section};
use crate::drawing::paper::{Canvas, Column, Label, NORMAL, ORIGIN, RIGHT, UP, rect, table};
use crate::drawing::well::Item;

/// The scale for which the whole well is lettered.
const WHOLE_WELL: f64 = 50.0;

impl Subject<'_> {
    /// The draft with all that stands beside its views as its one table.
    pub fn unframed(&self, mut draft: Draft) -> Draft {
        if draft.kind == "section" {
            self.unbreak(&mut draft);
        }
        let (legend, notes) = (panel::legend(self, &draft.legend), panel::notes(self, &draft));
        let tables = key::table(self, &draft.views).into_iter().chain(draft.tables.drain(..));
        draft.tables = vec![stacked(tables.chain(legend).chain([notes]))];
        draft
    }

    fn unbreak(&self, draft: &mut Draft) {
        let (mut views, mut pictures) = (section::unbroken(self, WHOLE_WELL), Vec::new());
        draft.legend.clear();
        for view in &views {
            let mut picture = view.lettered();
            let area = rect(picture.bounds().grown(8.0).xs(), picture.bounds().ys());
            for &item in Item::ALL {
                if !draft.legend.contains(&item) && picture.balloon(item.number(), area) {
                    draft.legend.push(item);
                }
            }
            pictures.push(picture);
        }
        draft.legend.sort();
        let others = draft.views.drain(..).zip(draft.pictures.drain(..));
        for (view, picture) in others.filter(|(view, _)| view.scale == 1.0) {
            views.push(view);
            pictures.push(picture);
        }
        (draft.views, draft.pictures) = (views, pictures);
    }

    /// What the title block says of the project, then some notes, then the lift's characteristics.
    pub fn heading(&self, notes: &[String]) -> Canvas {
        let Subject { document, words, lift, .. } = *self;
        let (project, (revision, date)) = (&document.project, document.revision());
        let title = format!("{} – {}", words.text(&project.title), *lift.id);
        let parties = project.site.iter().map(|site| {
            let parts = [&site.name].into_iter().chain(&site.address);
            parts.map(|text| words.text(text)).collect::<Vec<_>>().join(", ")
        });
        let company = project.company.iter().map(|company| words.text(&company.name));
        let revision = words.say_with("stamp-revision", &[("letter", revision.into())]);
        let issue = format!("{}, {revision}, {}", *project.number, words.short_date(date));
        let plain = parties.chain(company).chain([issue]).chain(notes.iter().cloned());
        let plain = plain.map(|text| Label::new(&text, NORMAL));
        let paragraphs = [Label::new(&title, 5.0).bold()].into_iter().chain(plain).map(|label| {
            let mut canvas = Canvas::default();
            canvas.paragraph(&label.wrapped(PANEL, usize::MAX), ORIGIN, RIGHT);
            canvas
        });
        let columns = [Column::Left(46.0), Column::Left(PANEL - 46.0)];
        let table = table(&columns, &[self.say("characteristics")], &characteristics::rows(self));
        stacked(paragraphs.chain([table]))
    }
}

/// Blocks that hang from the origin, one below the other.
fn stacked(blocks: impl Iterator<Item = Canvas>) -> Canvas {
    let (mut all, mut top) = (Canvas::default(), 0.0);
    for block in blocks {
        let bottom = top + block.bounds().min.y;
        all.paste(block, UP * top);
        top = bottom - 2.5;
    }
    all
}
