//! Rules on the car and the counterweight.

use super::{at_most_one, conflict, shown};
use crate::diagnostic::Diagnostic;
use crate::project::{Car, Lift};
use crate::units::KG;

const LIGHTEST_CAR: f64 = 50.0;

pub fn validate(lift: &Lift, found: &mut Vec<Diagnostic>) {
    mass(&lift.car, found);
    size(&lift.car, found);
    at_most_one(&[&lift.counterweight.mass.origin, &lift.counterweight.balance.origin], found);
}

fn mass(car: &Car, found: &mut Vec<Diagnostic>) {
    let Some(part) = car.parts.first() else {
        if car.mass.si.is_none() {
            found.push(
                car.mass
                    .origin
                    .error("the car has no mass")
                    .hint("add `mass: … kg`, with sling and doors, or list its `parts`"),
            );
        }
        return;
    };
    let whole = [Some(&car.mass.origin), car.centre_of_mass.as_ref().map(|point| &point.origin)];
    for key in whole.into_iter().flatten().filter(|key| key.is_written()) {
        let error =
            conflict(key, &part.origin, format!("`{}` and `parts` are both given", key.name()));
        found.push(error.hint(format!("`{}` follows from the parts; keep one", key.name())));
    }
    let total: f64 = car.parts.iter().map(|part| part.mass.si).sum();
    if total < LIGHTEST_CAR {
        let message = format!(
            "the parts come to {}: expected a car of at least {}",
            shown(total, KG),
            shown(LIGHTEST_CAR, KG)
        );
        found.push(
            part.mass
                .origin
                .error(message)
                .hint("list all of the empty car: cabin, sling and doors"),
        );
    }
}

fn size(car: &Car, found: &mut Vec<Diagnostic>) {
    if car.loaded_depth.si.is_some_and(|loaded| loaded < car.depth.si) {
        let error = conflict(
            &car.loaded_depth.origin,
            &car.depth.origin,
            "`loaded_depth` is less than `depth`",
        );
        found.push(error.hint("it is the depth plus the door recesses"));
    }
}
