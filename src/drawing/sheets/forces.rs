//! The numbered arrows of the loads on the building, and their table.

use super::Subject;
use super::frame::PANEL;
use crate::calc::building::numbered_loads;
use crate::drawing::paper::{
    Canvas, Column, Ink, Label, NORMAL, Pen, SMALL, UP, View, Xy, table, xy,
};
use crate::drawing::well::{Acts, Bearing, Cut, PIT_SLAB};
use crate::units::KN;

const ARROW: f64 = 10.0;

/// The loads that the results hold for some bearings.
pub struct Forces<'a> {
    subject: &'a Subject<'a>,
    /// The number, the id below `building.` and the newtons of each.
    loads: Vec<(usize, &'static str, f64)>,
}

impl<'a> Forces<'a> {
    pub fn of(subject: &'a Subject<'a>, keep: impl Fn(&str) -> bool) -> Self {
        let loads = numbered_loads(subject.results).into_iter().filter(|(_, id, _)| keep(id));
        Self {
            subject,
            loads: loads
                .filter_map(|(number, id, term)| Some((number, id, term.value()?)))
                .collect(),
        }
    }

    pub fn has_values(&self) -> bool {
        !self.loads.is_empty()
    }

    pub fn table(&self) -> Canvas {
        let words = self.subject.words;
        let row = |&(number, id, newtons): &(usize, &str, f64)| {
            let name = words.word("building", &id.replace('.', "-"));
            let value = words.quantity(newtons, KN, 2);
            vec![
                label(&[number], SMALL),
                Label::new(&name, SMALL),
                Label::new(&value, SMALL).bold(),
            ]
        };
        let columns = [Column::Left(8.5), Column::Left(PANEL - 27.5), Column::Right(19.0)];
        table(
            &columns,
            &[self.subject.say("sheet-loads")],
            &self.loads.iter().map(row).collect::<Vec<_>>(),
        )
    }

    /// The numbers of the loads that act at a bearing, grouped where they land on one spot of the paper.
    fn marks<'b>(
        &self,
        bearings: impl Iterator<Item = &'b Bearing>,
        spot: impl Fn(&Bearing) -> Xy,
    ) -> Vec<(Bearing, Xy, Vec<usize>)> {
        let mut marks: Vec<(Bearing, Xy, Vec<usize>)> = Vec::new();
        for bearing in bearings {
            let numbers = self
                .loads
                .iter()
                .filter(|(_, id, _)| id.trim_end_matches(".push_through") == bearing.load)
                .map(|(number, ..)| *number);
            let here = spot(bearing);
            match marks
                .iter_mut()
                .find(|(other, at, _)| other.acts == bearing.acts && (*at - here).length() < 2.0)
            {
                Some((.., known)) => known.extend(numbers),
                None => marks.push((*bearing, here, numbers.collect())),
            }
        }
        marks.retain(|(.., numbers)| !numbers.is_empty());
        marks
    }

    /// A force that points into the paper is a circle with a cross, one that points out a circle with a dot.
    pub fn in_plan<'b>(&self, view: &mut View, bearings: impl Iterator<Item = &'b Bearing>) {
        for (bearing, at, numbers) in self.marks(bearings, |bearing| view.at(bearing.at.0)) {
            let (canvas, label) = (&mut view.canvas, label(&numbers, NORMAL));
            if let Acts::Level(way) = bearing.acts {
                canvas.force(at + way * 1.8, at + way * (ARROW + 1.8));
                canvas.note(&label, at + way * (ARROW + 1.8), way, 1.0);
                continue;
            }
            canvas.disc(Pen::Force, Ink::White, at, 1.5);
            if bearing.acts == Acts::Up {
                canvas.dot(Ink::Red, at, 0.5);
            } else {
                [xy(1.0, 1.0), xy(1.0, -1.0)]
                    .into_iter()
                    .for_each(|arm| canvas.line(Pen::Force, at - arm, at + arm));
            }
            let inwards = self.subject.place.well.centre() - bearing.at.0;
            canvas.note(&label, at, xy(inwards.x.signum(), inwards.y.signum()), 2.6);
        }
    }

    /// Arrows on the pit floor hang below it, where they hide nothing.
    pub fn in_section<'b>(
        &self,
        view: &mut View,
        cut: Cut,
        bearings: impl Iterator<Item = &'b Bearing>,
    ) {
        let place = &self.subject.place;
        let upright = bearings.filter(|bearing| !matches!(bearing.acts, Acts::Level(_)));
        for (bearing, at, numbers) in
            self.marks(upright, |bearing| view.at(xy(bearing.at.0.dot(cut.right()), bearing.at.1)))
        {
            let (from, tip, end) = match bearing.acts {
                Acts::Up => (at, at + UP * ARROW, UP),
                _ if bearing.at.1 == place.levels.floor => {
                    (at, at - UP * (ARROW + PIT_SLAB / view.scale), -UP)
                }
                _ if place.room.is_none() => (xy(at.x, place.top() / view.scale + 4.0), at, UP),
                _ => (at + UP * (ARROW + 4.0), at, UP),
            };
            view.canvas.force(from, tip);
            let free_end = if (tip - from).dot(end) > 0.0 { tip } else { from };
            view.canvas.note(&label(&numbers, NORMAL), free_end, end, 0.9);
        }
    }
}

fn label(numbers: &[usize], size: f64) -> Label {
    let distinct: std::collections::BTreeSet<_> = numbers.iter().collect();
    let names: Vec<String> = distinct.into_iter().map(|number| format!("F{number}")).collect();
    Label::new(&names.join(", "), size).bold().inked(Ink::Red)
}
