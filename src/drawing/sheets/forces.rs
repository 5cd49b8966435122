//! The numbered arrows of the loads on the building, and their table.

use std::collections::BTreeSet;

use super::Subject;
use super::page::PANEL;
use super::pit::buffer_places;
use super::rulers::Place;
use crate::calc::building::{numbered_loads, numbered_reactions};
use crate::drawing::paper::{
    Canvas, Column, Ink, Label, NORMAL, Pen, RIGHT, SMALL, UP, View, Xy, table, xy,
};
use crate::drawing::well::{Acts, Bearing, Cut, PIT_SLAB, Scene};
use crate::project::Borne;
use crate::sheet::{Argument, Block, Cell, Term};
use crate::units::{DEG, KN};

const ARROW: f64 = 10.0;

/// A load of the calculation, with every place at which it acts.
pub struct Force {
    number: usize,
    name: String,
    newtons: f64,
    /// Of a slanted load: its horizontal part, and its angle from the vertical.
    slant: Option<[f64; 2]>,
    pub bearings: Vec<Bearing>,
}

pub struct Forces<'a> {
    subject: &'a Subject<'a>,
    pub all: Vec<Force>,
}

impl<'a> Forces<'a> {
    /// Those that act somewhere in a scene, at the places that `keep` picks.
    pub fn of(subject: &'a Subject<'a>, scene: &Scene, keep: impl Fn(&Bearing) -> bool) -> Self {
        let Subject { results, words, place, .. } = subject;
        let load = |(number, id, term): (usize, &str, &Term)| {
            let part = |name| results.value(&format!("building.{id}.{name}"));
            let slant =
                part("horizontal").zip(part("vertical")).filter(|(across, _)| *across > 5.0);
            let is_its_own = |it: &&Bearing| it.load == id.trim_end_matches(".push_through");
            Some(Force {
                number,
                name: words.say(&term.label.key),
                newtons: term.value()?,
                slant: slant.map(|(across, down)| [across, across.atan2(down)]),
                bearings: scene.bearings.iter().filter(is_its_own).copied().collect(),
            })
        };
        let beams = place.beams();
        let reaction = |(number, index, end, term): (usize, usize, usize, &Term)| {
            let beam = beams.iter().find(|beam| beam.index == Some(index));
            let at = beam.map(|beam| (beam.at(beam.ends[end]), beam.heights[0]));
            let message = ["building-under_beam-a", "building-under_beam-b"][end];
            Some(Force {
                number,
                name: words.say_with(message, &[("number", (index + 1).into())]),
                newtons: term.value()?,
                slant: None,
                bearings: Vec::from_iter(at.map(|at| Bearing {
                    load: "beam",
                    at,
                    acts: Acts::Down,
                })),
            })
        };
        let loads = numbered_loads(results).into_iter().filter_map(load);
        let mut all: Vec<Force> =
            loads.chain(numbered_reactions(results).into_iter().filter_map(reaction)).collect();
        all.iter_mut().for_each(|force| force.bearings.retain(&keep));
        Self { subject, all }
    }

    /// The loads that contain one, as its row in the calculation's table names them.
    fn wholes(&self, number: usize) -> Option<String> {
        let blocks = self.subject.results.sections.iter().flat_map(|section| &section.blocks);
        let mut rows = blocks.flat_map(|block| match block {
            Block::Table(table) => &table.rows[..],
            _ => &[],
        });
        rows.find_map(|row| {
            let [Cell::Words(mark), Cell::Words(title), ..] = &row[..] else { return None };
            match (&mark.arguments[..], &title.arguments[..]) {
                ([(_, Argument::Count(own))], [_, ("whole", Argument::Name(whole))]) => {
                    (*own == number).then(|| whole.clone())
                }
                _ => None,
            }
        })
    }

    pub fn table(&self) -> Canvas {
        let words = self.subject.words;
        let mut rows = Vec::new();
        for Force { number, name, newtons, slant, .. } in &self.all {
            let value = Label::new(&words.quantity(*newtons, KN, 2), SMALL).bold();
            rows.push(vec![
                label(&BTreeSet::from([*number]), SMALL),
                Label::new(name, SMALL),
                value,
            ]);
            let slant = slant.map(|[across, angle]| {
                let parts = [
                    ("force", words.quantity(across, KN, 2)),
                    ("angle", words.quantity(angle, DEG, 0)),
                ];
                words.say_with("drawing-slanted", &parts.map(|(name, text)| (name, text.into())))
            });
            let wholes = self
                .wholes(*number)
                .map(|it| words.say_with("drawing-contained", &[("whole", it.into())]));
            let remarks: Vec<String> = slant.into_iter().chain(wholes).collect();
            if !remarks.is_empty() {
                let remarks = Label::new(&remarks.join("; "), SMALL).inked(Ink::Grey);
                rows.push(vec![Label::new("", SMALL), remarks]);
            }
        }
        let columns = [Column::Left(8.5), Column::Left(PANEL - 27.5), Column::Right(19.0)];
        table(&columns, &[self.subject.say("sheet-loads")], &rows)
    }

    /// Where the upright loads act, and how far the project settles that.
    pub fn places(&self) -> Vec<Place> {
        let Subject { lift, place, .. } = self.subject;
        let mut known = buffer_places(self.subject);
        known.extend(place.jacks.first().map(|jack| (*jack, self.subject.settled("jack"))));
        for ((_, guides, keys), body) in
            self.subject.rail_sets().into_iter().zip(["car", "counterweight"])
        {
            let is_apart = keys.gauge.si.and(keys.profile.height.si).is_some();
            let settled = self.subject.settled_along(body, guides.along, is_apart);
            let feet = guides.rails().into_iter().map(|rail| rail.at(0.0, guides.tee.height / 2.0));
            known.extend(feet.map(|foot| (foot, settled.map(|it| it && guides.pairs == 1))));
        }
        let is_measured = lift.shaft.width.si.and(lift.shaft.depth.si).is_some();
        let on_beam =
            |load| [RIGHT, UP].map(|way| is_measured && place.stated_place(load, way).is_some());
        let beams = place.beams();
        let settled = |bearing: &Bearing| match bearing.load {
            "machine_support" => on_beam(Borne::Machine),
            "car_rope_anchor" => on_beam(Borne::CarRopeAnchor),
            "counterweight_rope_anchor" => on_beam(Borne::CounterweightRopeAnchor),
            "beam" => [RIGHT, UP].map(|way| {
                let mut beams =
                    beams.iter().filter(|beam| beam.along == way && beam.rests_on_walls);
                is_measured
                    && beams.any(|beam| beam.ends.iter().any(|end| beam.at(*end) == bearing.at.0))
            }),
            _ => known.iter().find(|(at, _)| *at == bearing.at.0).map_or([false; 2], |it| it.1),
        };
        let bearings = self.all.iter().flat_map(|force| &force.bearings);
        let upright = bearings.filter(|bearing| !matches!(bearing.acts, Acts::Level(_)));
        upright.map(|bearing| (bearing.at.0, settled(bearing))).collect()
    }

    /// The numbers of the loads, grouped where they land on one spot of the paper and act the same way.
    fn marks(&self, spot: impl Fn(&Bearing) -> Xy) -> Vec<Mark> {
        let mut marks: Vec<Mark> = Vec::new();
        for force in &self.all {
            for bearing in &force.bearings {
                let (level, down) = match (bearing.acts, force.slant) {
                    (Acts::Slanted(way), Some([_, angle])) => (way * angle.sin(), angle.cos()),
                    (Acts::Level(way), _) => (way, 0.0),
                    (Acts::Up, _) => (xy(0.0, 0.0), -1.0),
                    _ => (xy(0.0, 0.0), 1.0),
                };
                let (at, height) = (spot(bearing), bearing.at.1);
                let is_same = |it: &&mut Mark| {
                    (it.level, it.down) == (level, down) && (it.at - at).length() < 2.0
                };
                match marks.iter_mut().find(is_same) {
                    Some(mark) => mark.numbers.extend([force.number]),
                    None => {
                        marks.push(Mark { at, height, level, down, numbers: [force.number].into() })
                    }
                }
            }
        }
        marks
    }

    /// A force that points into the paper is a circle with a cross, one that points out a circle with a dot.
    pub fn in_plan(&self, view: &mut View) {
        let centre = view.at(self.subject.place.well.centre());
        for Mark { at, level, down, numbers, .. } in self.marks(|bearing| view.at(bearing.at.0)) {
            let (canvas, label) = (&mut view.canvas, label(&numbers, NORMAL));
            if level.length() > 0.0 {
                let tip = at + level.unit() * (ARROW * level.length().max(0.6) + 1.8);
                canvas.force(at + level.unit() * 1.8, tip);
                if down == 0.0 {
                    canvas.note(&label, tip, level, 1.0);
                    continue;
                }
            }
            canvas.disc(Pen::Force, Ink::White, at, 1.5);
            if down < 0.0 {
                canvas.dot(Ink::Red, at, 0.5);
            } else {
                for arm in [xy(1.0, 1.0), xy(1.0, -1.0)] {
                    canvas.line(Pen::Force, at - arm, at + arm);
                }
            }
            canvas.note(&label, at, xy((centre - at).x.signum(), (centre - at).y.signum()), 2.6);
        }
    }

    /// Each arrow starts where its load acts. Those on the pit floor reach through it, where they hide nothing.
    pub fn in_section(&self, view: &mut View, cut: Cut) {
        let floor = self.subject.place.levels.floor;
        let marks = self.marks(|bearing| view.at(xy(bearing.at.0.dot(cut.right()), bearing.at.1)));
        for Mark { at, height, level, down, numbers } in
            marks.into_iter().filter(|it| it.down != 0.0)
        {
            let way = xy(level.dot(cut.right()), -down).unit();
            let tip =
                at + way * (ARROW + if height == floor { PIT_SLAB / view.scale } else { 3.0 });
            view.canvas.force(at, tip);
            view.canvas.note(&label(&numbers, NORMAL), tip, way, 0.9);
        }
    }
}

/// One arrow: its place on paper, its height in the well, and the parts of its direction.
struct Mark {
    at: Xy,
    height: f64,
    level: Xy,
    down: f64,
    numbers: BTreeSet<usize>,
}

fn label(numbers: &BTreeSet<usize>, size: f64) -> Label {
    let names: Vec<String> = numbers.iter().map(|number| format!("F{number}")).collect();
    Label::new(&names.join(", "), size).bold().inked(Ink::Red)
}
