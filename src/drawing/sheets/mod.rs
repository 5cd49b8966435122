//! The A3 sheets of a lift.

mod compose;
mod forces;
mod frame;
mod landings;
mod loads;
mod machine_room;
mod panel;
mod plan;
mod rail_detail;
mod rulers;
mod section;
mod sills;

use rayon::prelude::*;

use self::compose::Draft;
pub use self::frame::PAPER;
use crate::drawing::paper::Canvas;
use crate::drawing::well::Arrangement;
use crate::project::{Document, Lift, OptionalQuantity};
use crate::sheet::Sheet;
use crate::words::Words;

/// One finished sheet.
pub struct Drawing {
    pub number: String,
    pub title: String,
    /// As printed: `1:20`.
    pub scale: String,
    pub is_schematic: bool,
    pub canvas: Canvas,
}

/// What the sheets of one lift are made from.
struct Subject<'a> {
    document: &'a Document,
    lift: &'a Lift,
    results: &'a Sheet,
    words: &'a Words,
    place: Arrangement<'a>,
}

impl Subject<'_> {
    fn say(&self, id: &str) -> String {
        self.words.word("drawing", id)
    }

    /// Whether the project fixes the well and where everything stands in it.
    fn is_plan_stated(&self) -> bool {
        let (shaft, layout) = (&self.lift.shaft, &self.lift.layout);
        let drive = if self.lift.is_hydraulic() { &layout.jack } else { &layout.counterweight };
        let has_doors = !self.lift.car.doors.is_empty()
            && self
                .lift
                .car
                .doors
                .iter()
                .all(|door| door.sill.is_some() && door.width.si.is_some());
        has_doors
            && are_stated(&[&shaft.width, &shaft.depth])
            && layout.car.position().and(drive.position()).is_some()
    }
}

fn are_stated(quantities: &[&OptionalQuantity]) -> bool {
    quantities.iter().all(|quantity| quantity.si.is_some())
}

fn ratio(scale: f64) -> String {
    format!("1:{scale}")
}

/// The sheets for which the project says enough.
pub fn sheets(document: &Document, lift: &Lift, results: &Sheet, words: &Words) -> Vec<Drawing> {
    let subject = Subject { document, lift, results, words, place: Arrangement::of(lift) };
    let kinds: [fn(&Subject) -> Vec<Draft>; 5] = [
        |subject| Vec::from_iter(plan::draft(subject)),
        |subject| Vec::from_iter(section::draft(subject)),
        |subject| machine_room::drafts(subject).unwrap_or_default(),
        |subject| Vec::from_iter(sills::draft(subject)),
        |subject| Vec::from_iter(loads::draft(subject)),
    ];
    let drafts: Vec<Draft> = kinds.par_iter().flat_map_iter(|drafts| drafts(&subject)).collect();
    let count = drafts.len();
    let framed = |(index, draft)| frame::framed(&subject, draft, [index + 1, count]);
    drafts.into_iter().enumerate().map(framed).collect()
}
