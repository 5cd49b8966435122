//! The A3 sheets of a project's lifts.

mod below;
mod builder;
mod characteristics;
mod compose;
mod cuts;
mod entrance;
mod forces;
mod frame;
mod headroom;
mod key;
mod landings;
mod loads;
mod machine_room;
mod page;
mod panel;
mod pit;
mod plan;
mod rail_detail;
mod rulers;
mod section;
mod secured;
mod shared;
mod sills;
mod unframed;

use rayon::prelude::*;

pub use self::compose::Draft;
pub use self::page::PAPER;
use crate::drawing::figures;
use crate::drawing::paper::{Canvas, Span, Xy};
use crate::drawing::well::{Arrangement, Installation};
use crate::project::{Document, Lift, OptionalQuantity};
use crate::sheet::{Figure, Sheet};
use crate::words::Words;

/// One finished sheet.
pub struct Drawing {
    /// The id of its lift.
    pub lift: String,
    /// Such as `plan` or `machine_room`.
    pub kind: &'static str,
    pub number: String,
    pub title: String,
    /// As printed: `1:20`.
    pub scale: String,
    /// That of its first view: 20 for 1:20.
    pub reduction: Option<f64>,
    pub is_schematic: bool,
    pub canvas: Canvas,
}

/// What the sheets of one lift are made from.
pub struct Subject<'a> {
    document: &'a Document,
    pub lift: &'a Lift,
    results: &'a Sheet,
    words: &'a Words,
    pub place: Arrangement<'a>,
    pub installation: Installation,
}

impl<'a> Subject<'a> {
    /// One for each lift, given the lifts' results in their order.
    pub fn all(document: &'a Document, results: &'a [Sheet], words: &'a Words) -> Vec<Self> {
        let lifts = document.lifts.iter().zip(results);
        let mut places: Vec<_> = lifts.map(|(lift, own)| Arrangement::of(lift, own)).collect();
        shared::introduce(&mut places);
        let subject = |place: Arrangement<'a>| {
            let (lift, results, installation) =
                (place.lift, place.results, Installation::of(&place));
            Self { document, lift, results, words, place, installation }
        };
        places.into_par_iter().map(subject).collect()
    }

    fn say(&self, id: &str) -> String {
        self.words.word("drawing", id)
    }

    /// A length of the calculation, under its symbol.
    fn worked(&self, id: &str, ends: [Xy; 2]) -> Option<Span> {
        Span::worked(self.results, id, ends)
    }

    /// Whether the project fixes the well and where everything stands in it.
    fn is_plan_stated(&self) -> bool {
        let (shaft, doors) = (&self.lift.shaft, &self.lift.car.doors);
        let drive = if self.lift.is_hydraulic() { "jack" } else { "counterweight" };
        !doors.is_empty()
            && doors.iter().all(|door| door.sill.is_some() && door.width.si.is_some())
            && are_stated(&[&shaft.width, &shaft.depth])
            && [self.settled("car"), self.settled(drive)] == [[true; 2]; 2]
    }

    fn is_twin(&self, other: &Self) -> bool {
        let kind = |lift: &Lift| (lift.travel.si, lift.stops.si, lift.is_hydraulic());
        kind(self.lift) == kind(other.lift)
    }
}

fn are_stated(quantities: &[&OptionalQuantity]) -> bool {
    quantities.iter().all(|quantity| quantity.si.is_some())
}

fn ratio(scale: f64) -> String {
    if scale > 1.0 { format!("1:{scale}") } else { "–".to_owned() }
}

/// Drafts the sheets of one kind, at no larger a scale than is given.
type Kind = fn(&Subject, f64) -> Vec<Draft>;

const KINDS: [(&str, Kind); 10] = [
    ("plan", |subject, largest| Vec::from_iter(plan::draft(subject, largest))),
    ("section", |subject, largest| Vec::from_iter(section::draft(subject, largest))),
    ("headroom", |subject, largest| Vec::from_iter(headroom::draft(subject, largest))),
    ("pit", |subject, largest| Vec::from_iter(pit::draft(subject, largest))),
    ("secured", |subject, largest| Vec::from_iter(secured::draft(subject, largest))),
    ("machine_room", |subject, largest| machine_room::drafts(subject, largest).unwrap_or_default()),
    ("pulley_room", |subject, largest| Vec::from_iter(below::draft(subject, largest))),
    ("sills", |subject, largest| Vec::from_iter(sills::draft(subject, largest))),
    ("builder", |subject, largest| Vec::from_iter(builder::draft(subject, largest))),
    ("loads", |subject, largest| Vec::from_iter(loads::draft(subject, largest))),
];

/// The sheets of one kind for each lift. Twins get the scale that suits them all.
fn at_one_scale(subjects: &[Subject], kind: Kind) -> Vec<Vec<Draft>> {
    let drafts: Vec<Vec<Draft>> = subjects.par_iter().map(|subject| kind(subject, 0.0)).collect();
    let scales: Vec<f64> =
        drafts.iter().map(|own| own.first().map_or(0.0, |draft| draft.views[0].scale)).collect();
    let redrawn = |((subject, own), scale): ((&Subject, Vec<Draft>), &f64)| {
        let twins = subjects.iter().zip(&scales).filter(|(other, _)| subject.is_twin(other));
        let common = twins.map(|(_, scale)| *scale).fold(0.0, f64::max);
        let again = (common > *scale && !own.is_empty()).then(|| kind(subject, common));
        again.filter(|again| !again.is_empty()).unwrap_or(own)
    };
    subjects.par_iter().zip(drafts).zip(&scales).map(redrawn).collect()
}

/// The roping diagram goes on the first sheet that has room for it.
fn add_roping(subject: &Subject, drafts: &mut Vec<Draft>) {
    let Subject { lift, results, words, .. } = *subject;
    let Some((canvas, caption)) = figures::draw(Figure::Roping, lift, results, words) else {
        return;
    };
    let view = || vec![compose::unscaled(canvas.clone()).titled(caption.clone())];
    let suits = |draft: &&mut Draft| !matches!(draft.kind, "sills" | "builder" | "loads");
    if !drafts.iter_mut().filter(suits).any(|draft| draft.try_add(view())) {
        let mut own = Draft::new("roping", false);
        drafts.extend(own.try_add(view()).then_some(own));
    }
}

/// The sheets of each lift for which the project says enough, before they are framed.
pub fn drafts(subjects: &[Subject]) -> Vec<Vec<Draft>> {
    let kinds: Vec<_> = KINDS.par_iter().map(|(_, kind)| at_one_scale(subjects, *kind)).collect();
    let mut all: Vec<Vec<Draft>> = subjects.iter().map(|_| Vec::new()).collect();
    for kind in kinds {
        all.iter_mut().zip(kind).for_each(|(own, more)| own.extend(more));
    }
    all.par_iter_mut().zip(subjects).for_each(|(own, subject)| {
        add_roping(subject, own);
        own.extend(shared::draft(subject, subjects));
    });
    all
}

/// The sheets of all lifts, given the lifts' results in their order.
pub fn sheets(document: &Document, results: &[Sheet], words: &Words) -> Vec<Drawing> {
    let subjects = Subject::all(document, results, words);
    let framed = |(drafts, subject): (Vec<Draft>, &Subject)| {
        let count = drafts.len();
        let framed = |(draft, number)| frame::framed(subject, draft, [number, count]);
        drafts.into_iter().zip(1..).map(framed).collect::<Vec<_>>()
    };
    drafts(&subjects).into_par_iter().zip(&subjects).flat_map_iter(framed).collect()
}

/// One lift's sheets of one kind or else of its shared well, drawn without the others: at their own
/// scale, and numbered from 1.
pub fn of_kind(
    document: &Document,
    results: &[Sheet],
    words: &Words,
    lift: usize,
    name: &str,
) -> Vec<Drawing> {
    let subjects = Subject::all(document, results, words);
    let Some(subject) = subjects.get(lift) else { return Vec::new() };
    let drafts = match KINDS.iter().find(|(own, _)| *own == name) {
        Some((_, kind)) => kind(subject, 0.0),
        None => Vec::from_iter(
            subjects[..=lift].iter().rev().find_map(|it| shared::draft(it, &subjects)),
        ),
    };
    let count = drafts.len();
    let framed = |(draft, number)| frame::framed(subject, draft, [number, count]);
    drafts.into_iter().zip(1..).map(framed).collect()
}
