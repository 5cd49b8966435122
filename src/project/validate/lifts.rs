//! Rules on the lifts as a whole, and on names that must be unique.

use super::{conflict, no_doubles, shown};
use crate::diagnostic::{Diagnostic, shortened};
use crate::project::{
    CoveredElsewhere, Deviation, Document, Lift, Origin, Standard, Usage, WellSide, names_nothing,
};
use crate::units::{M, M_S};

const LONGEST_ID: usize = 24;
const FASTEST_GOODS_LIFT: f64 = 4.0;
/// Half-landings on opposite sides of a through car can be this close, on average.
const LEAST_STOREY: f64 = 0.5;

pub fn validate(document: &Document, found: &mut Vec<Diagnostic>) {
    if document.lifts.is_empty() {
        let origin = Origin { path: "lifts".into(), ..document.origin.clone() };
        found.push(
            origin
                .error("the project has no lift")
                .hint("list at least one under `lifts:`; `liftdossier init` writes an example"),
        );
    }
    let ids = document.lifts.iter().map(|lift| (lift.id.as_str(), &lift.id.origin));
    no_doubles("id", ids, "give each lift an id of its own", found);
    let roles = document
        .project
        .signatories
        .iter()
        .map(|signatory| (signatory.role.word(), &signatory.role.origin));
    no_doubles("role", roles, "one person signs for each role", found);

    shared_wells(document, found);

    let standard = &document.project.standard;
    for lift in &document.lifts {
        id(lift, found);
        plausibility(lift, found);
        deviations(&lift.deviations, found);
        other_documents(lift, found);
        if **standard == Standard::En81_2 && !lift.is_hydraulic() {
            let error = conflict(
                &standard.origin,
                &lift.drive.kind.origin,
                "EN 81-2 does not cover a traction lift",
            );
            found.push(
                error.hint(
                    "write `standard: EN 81-1`; any hydraulic lift is then worked to EN 81-2",
                ),
            );
        }
    }
}

pub fn deviations(deviations: &[Deviation], found: &mut Vec<Diagnostic>) {
    let checks =
        deviations.iter().map(|deviation| (deviation.check.as_str(), &deviation.check.origin));
    no_doubles("deviation from", checks, "keep one deviation for each check", found);
}

/// A word such as `none` must not excuse a whole topic.
fn other_documents(lift: &Lift, found: &mut Vec<Diagnostic>) {
    let CoveredElsewhere {
        brake, motor, unintended_movement, sling, supports, cylinder_base, ..
    } = &lift.covered_elsewhere;
    let named = [brake, motor, unintended_movement, sling, supports, cylinder_base];
    for text in named.into_iter().flatten().filter(|text| names_nothing(text.first())) {
        let hint =
            "name the calculation that stands in, with its number; without one, remove the key";
        found.push(text.origin.error("this names no document").hint(hint));
    }
}

fn id(lift: &Lift, found: &mut Vec<Diagnostic>) {
    let id = &lift.id;
    let is_allowed = |c: char| c.is_alphanumeric() || c == '-' || c == '_';
    if id.eq_ignore_ascii_case("traffic") {
        found.push(
            id.origin
                .error("the id `traffic` is taken by the traffic calculation")
                .hint("choose another, such as `L1`"),
        );
    } else if !id.chars().all(is_allowed) || id.chars().count() > LONGEST_ID || id.starts_with('-')
    {
        let words: Vec<_> =
            id.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
        let example = Some(words.join("-"))
            .filter(|joined| (1..=LONGEST_ID).contains(&joined.chars().count()));
        let error =
            id.origin.error(format!("`{}` cannot stand in the id of a result", shortened(id)));
        found.push(error.hint(format!(
            "use up to {LONGEST_ID} letters, digits, `-` and `_`, as in `id: {}`",
            example.as_deref().unwrap_or("L1")
        )));
    }
}

fn plausibility(lift: &Lift, found: &mut Vec<Diagnostic>) {
    let speed = &lift.rated_speed;
    if *lift.usage == Usage::GoodsPassenger && speed.si > FASTEST_GOODS_LIFT {
        let message = format!(
            "{} is fast for a goods lift: expected up to {}",
            shown(speed.si, M_S),
            shown(FASTEST_GOODS_LIFT, M_S)
        );
        found.push(
            speed
                .origin
                .warning(message)
                .at(lift.usage.origin.place.clone())
                .hint("check the speed and the use"),
        );
    }
    let storey = lift.travel.si / (lift.stops.si - 1.0);
    if storey < LEAST_STOREY {
        let message = format!(
            "the stops lie {} apart on average: expected at least {}",
            shown(storey, M),
            shown(LEAST_STOREY, M)
        );
        found.push(
            lift.travel
                .origin
                .warning(message)
                .at(lift.stops.origin.place.clone())
                .hint("the travel runs from the lowest landing to the highest"),
        );
    }
}

/// The lifts of a shared well stand in one row, which the file lists from the left.
fn shared_wells(document: &Document, found: &mut Vec<Diagnostic>) {
    let mut taken = Vec::new();
    for (index, lift) in document.lifts.iter().enumerate() {
        let Some(left) = lift.layout.shared_well.as_ref().map(|keys| &keys.right_of) else {
            continue;
        };
        let other = document.lifts[..index].iter().find(|other| *other.id == **left);
        let has_door = |lift: &Lift, side| lift.car.door_sides().contains(&side);
        let (message, hint) = match other {
            None => (
                format!("no lift `{}` is listed before this one", shortened(left)),
                "list the lifts of a shared well from left to right",
            ),
            Some(_) if taken.contains(&left.as_str()) => (
                format!("another lift already stands to the right of `{}`", shortened(left)),
                "name the next lift on this one's left",
            ),
            Some(other) if has_door(other, WellSide::Right) || has_door(lift, WellSide::Left) => (
                "a door of one lift faces the other lift".to_owned(),
                "left and right are as one enters by the front",
            ),
            Some(_) => {
                taken.push(left.as_str());
                continue;
            }
        };
        found.push(left.origin.error(message).hint(hint));
    }
}
