//! Sets the views of a lift side by side. Each keeps its own y, and is moved only by whole metres.

use super::entities::Placement;
use super::layers::Layer;
use super::model::Model;
use crate::drawing::paper::{Canvas, Label, ORIGIN, RIGHT, Rect, UP, View, Xy, xy};
use crate::drawing::sheets::Draft;
use crate::words::Words;

const METRE: f64 = 1000.0;
/// On paper: between the views of a sheet, and between two sheets.
const VIEW_GAP: f64 = 10.0;
const SHEET_GAP: f64 = 40.0;
/// The largest scale for which tables are lettered.
const TABLE_SCALE: f64 = 20.0;

/// The first view stands at the origin, with the heading to its left.
pub fn model(heading: &Canvas, drafts: &[Draft], failure: Option<&str>, words: &Words) -> Model {
    let decimal_sign = if words.number(0.5, 1).contains(',') { ',' } else { '.' };
    let mut row = Row { model: Model::new(decimal_sign), failure, end: None };
    for (index, draft) in drafts.iter().enumerate() {
        row.sheet(draft, &words.word("drawing-sheet", draft.kind));
        if index == 0 {
            row.heading(heading, table_scale(draft));
        }
    }
    if drafts.is_empty() {
        row.heading(heading, TABLE_SCALE);
    }
    row.model
}

fn table_scale(draft: &Draft) -> f64 {
    draft.views.iter().map(|view| view.scale).fold(TABLE_SCALE, f64::max)
}

struct Row<'a> {
    model: Model,
    failure: Option<&'a str>,
    /// The x from which there is room.
    end: Option<f64>,
}

impl Row<'_> {
    fn heading(&mut self, heading: &Canvas, scale: f64) {
        let (plan, own) = (self.model.bounds, heading.bounds());
        let shift = xy(plan.min.x - (own.max.x + SHEET_GAP / 2.0) * scale, plan.max.y);
        let at = Placement { scale, shift };
        self.model.draw(heading, at, Some(Layer::Notes));
        self.mark_failure(at, xy(own.min.x, own.max.y + 3.0), xy(1.0, 1.0));
        self.model.open_here();
    }

    fn sheet(&mut self, draft: &Draft, title: &str) {
        let (scale, views) = (table_scale(draft), draft.views.iter().zip(&draft.pictures));
        let (tables, views): (Vec<_>, Vec<_>) = views.partition(|(view, _)| view.scale == 1.0);
        let areas = views.into_iter().map(|(view, picture)| self.view(view, picture));
        // Title and tables keep to the first view, though others may stand a whole well above it.
        let is_level = |a: Rect, b: Rect| a.min.y < b.max.y && b.min.y < a.max.y;
        let area =
            areas.reduce(|all, next| if is_level(all, next) { all.union(next) } else { all });
        let area = area.unwrap_or(Rect::around(RIGHT * self.end.unwrap_or(0.0), ORIGIN));
        for table in tables.into_iter().map(|(_, picture)| picture).chain(&draft.tables) {
            let (own, left) = (table.bounds(), self.end.unwrap_or(0.0));
            let shift = xy(left, area.max.y) - xy(own.min.x, own.max.y) * scale;
            self.model.draw(table, Placement { scale, shift }, Some(Layer::Notes));
            self.end = Some(left + (own.size().x + VIEW_GAP) * scale);
        }
        let corner = Placement { scale, shift: xy(area.min.x, area.max.y) };
        self.write(&Label::new(title, 6.0).bold(), corner, UP * 8.0, xy(1.0, 1.0), Layer::Notes);
        self.end = self.end.map(|end| end + SHEET_GAP * scale);
    }

    /// Gives the area that it takes.
    fn view(&mut self, view: &View, picture: &Canvas) -> Rect {
        let (scale, mut own) = (view.scale, picture.bounds());
        if let Some(mark) = self.failure_label() {
            own = own.union(Rect::around(own.centre(), RIGHT * mark.width()));
        }
        let shift = self.end.map_or(0.0, |end| ((end - own.min.x * scale) / METRE).ceil() * METRE);
        let at = Placement { scale, shift: RIGHT * shift };
        self.model.draw_view(&view.apart(picture), at);
        let [bottom, top] = own.ys().map(|y| xy(own.centre().x, y));
        if let Some(title) = &view.title {
            self.write(&Label::new(title, 3.6).bold(), at, top + UP, UP, Layer::Text);
        }
        // Under each view, since one may be copied out alone.
        self.mark_failure(at, bottom - UP * 2.0, -UP);
        self.end = Some(shift + (own.max.x + VIEW_GAP) * scale);
        at.area(own)
    }

    fn failure_label(&self) -> Option<Label> {
        self.failure.map(|text| Label::new(text, 5.0).bold())
    }

    fn mark_failure(&mut self, at: Placement, point: Xy, direction: Xy) {
        if let Some(mark) = self.failure_label() {
            self.write(&mark, at, point, direction, Layer::Failure);
        }
    }

    fn write(&mut self, label: &Label, at: Placement, point: Xy, direction: Xy, layer: Layer) {
        let mut canvas = Canvas::default();
        canvas.write(label, point, direction);
        self.model.draw(&canvas, at, Some(layer));
    }
}
