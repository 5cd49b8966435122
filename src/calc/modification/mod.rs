//! What a modernisation changes, and whether EN 81 lists that as an important modification.

mod kinds;
mod reach;

pub use self::kinds::{Kind, Ruling};
pub use self::reach::touched_sections;
use crate::project::{Lift, Modernisation, OptionalQuantity, ReplacedPart, Text};
use crate::sheet::{Sheet, nearly_equal};

pub struct Modification<'a> {
    pub changes: Vec<Change<'a>>,
    /// The figures of which the project does not say what they were.
    pub unstated_figures: Vec<&'static Kind>,
    /// Whether the project lists the changes that no figure shows.
    lists_others: bool,
}

pub struct Change<'a> {
    /// None if the project does not say.
    pub kind: Option<&'static Kind>,
    /// The project's own words for it.
    pub name: Option<&'a Text>,
    pub is_important: Ruling,
}

impl<'a> Modification<'a> {
    pub fn of(lift: &Lift, work: &'a Modernisation, sheet: &Sheet) -> Self {
        let of_kind = |kind: &'static Kind| Change {
            kind: Some(kind),
            name: None,
            is_important: kind.is_important,
        };
        let (mut changes, mut unstated_figures) = (Vec::new(), Vec::new());
        for (id, differs) in figures(lift, work, sheet) {
            match differs {
                Some(true) => changes.push(of_kind(Kind::of(id))),
                Some(false) => {}
                None => unstated_figures.push(Kind::of(id)),
            }
        }
        let others = work.also_changes.iter().flatten();
        changes.extend(others.map(|other| of_kind(Kind::of(other.word()))));
        let lists_others = work.also_changes.is_some();
        // A free row may mean anything, until the project says which kinds of change there are.
        let rows = work.parameters.iter().filter(|row| !lists_others && row.before != row.after);
        changes.extend(rows.map(|row| unknown(&row.name)));
        changes.extend(work.replaced.iter().map(|part| replacement(part, work)));
        Self { changes, unstated_figures, lists_others }
    }

    pub fn is_important(&self) -> Ruling {
        let unstated = self.unstated_figures.iter().map(|kind| kind.is_important.min(Ruling::Open));
        let known = self.changes.iter().map(|change| change.is_important);
        known.chain(unstated).max().unwrap_or(Ruling::No)
    }

    /// Whether something of a kind changes.
    pub fn has(&self, kind: &Kind) -> Ruling {
        let is_it = |own: &&Kind| own.id == kind.id;
        if self.changes.iter().flat_map(|change| &change.kind).any(is_it) {
            Ruling::Yes
        } else if self.unstated_figures.iter().any(is_it) || kind.is_other() && !self.lists_others {
            Ruling::Open
        } else {
            Ruling::No
        }
    }
}

/// Whether each figure differs from what it was, where both are known.
fn figures(lift: &Lift, work: &Modernisation, sheet: &Sheet) -> [(&'static str, Option<bool>); 7] {
    let differs = |was: &OptionalQuantity, is: Option<f64>| Some(!nearly_equal(was.si?, is?));
    let (before, car) = (&work.before, &lift.car);
    let sizes = [
        differs(&before.car.width, Some(car.width.si)),
        differs(&before.car.depth, Some(car.depth.si)),
        differs(&before.car.height, car.height.si),
    ];
    [
        ("rated_load", differs(&before.rated_load, Some(lift.rated_load.si))),
        ("rated_speed", differs(&before.rated_speed, Some(lift.rated_speed.si))),
        ("travel", differs(&before.travel, Some(lift.travel.si))),
        ("car_mass", differs(&before.car.mass, sheet.value("car.mass"))),
        ("stops", differs(&before.stops, Some(lift.stops.si))),
        ("entrances", differs(&before.landing_doors, lift.landing_doors.si).or(Some(false))),
        ("car_size", Some(sizes.contains(&Some(true)))),
    ]
}

fn unknown(name: &Text) -> Change<'_> {
    Change { kind: None, name: Some(name), is_important: Ruling::Open }
}

fn replacement<'a>(part: &'a ReplacedPart, work: &Modernisation) -> Change<'a> {
    let Some(kind) = part.kind.as_ref().map(|kind| Kind::of(kind.word())) else {
        return unknown(&part.item);
    };
    let is_important = match (&kind.is_important_with, &work.also_changes) {
        (Some(deciding), Some(others)) if others.iter().any(|own| own.word() == deciding) => {
            Ruling::Yes
        }
        (Some(_), Some(_)) => Ruling::No,
        _ => kind.is_important,
    };
    Change { kind: Some(kind), name: Some(&part.item), is_important }
}
