//! Rules on ropes, pulleys and compensation.

use std::f64::consts::FRAC_PI_4;

use super::{at_most_one, conflict, shown};
use crate::diagnostic::Diagnostic;
use crate::project::{Lift, OptionalQuantity, RopeKind, Ropes, names_nothing};

const DENSITY_OF_STEEL: f64 = 7850.0;

pub fn validate(lift: &Lift, found: &mut Vec<Diagnostic>) {
    let ropes = &lift.suspension.ropes;
    if *ropes.kind != RopeKind::Belt {
        one_rope(&ropes.diameter, &ropes.breaking_force, Some(&ropes.mass_per_metre), found);
    }
    if let Some(certificate) = &ropes.certificate
        && ropes.needs_certificate()
        && names_nothing(&certificate.number)
    {
        let error = certificate.number.origin.error("this names no certificate");
        found.push(error.hint("give its number; without one, remove the key"));
    }
    for rope in [&lift.car.governor.rope, &lift.counterweight.governor.rope] {
        one_rope(&rope.diameter, &rope.breaking_force, Some(&rope.mass_per_metre), found);
    }
    for pulley in &lift.suspension.pulleys {
        at_most_one(
            &[&pulley.reduced_mass.origin, &pulley.inertia.origin, &pulley.mass.origin],
            found,
        );
    }
    if let Some(compensation) = &lift.compensation {
        one_rope(&compensation.diameter, &compensation.breaking_force, None, found);
        let pulley = &compensation.tensioner_pulley;
        at_most_one(
            &[&pulley.reduced_mass.origin, &pulley.inertia.origin, &pulley.mass.origin],
            found,
        );
        if pulley.origin.is_written() && compensation.tensioner_mass.si.is_none() {
            let error = conflict(
                &pulley.origin,
                &compensation.origin,
                "the tensioner has a pulley but no mass",
            );
            found.push(error.hint("add `tensioner_mass: … kg`"));
        }
    }
    found.extend(roping_of_a_jack(lift));
}

/// Catches the figure for all ropes together where that of one is wanted.
fn one_rope(
    diameter: &OptionalQuantity,
    force: &OptionalQuantity,
    mass: Option<&OptionalQuantity>,
    found: &mut Vec<Diagnostic>,
) {
    let Some(area) = diameter.si.map(|diameter| FRAC_PI_4 * diameter * diameter) else { return };
    let mass = mass.map(|mass| (mass, DENSITY_OF_STEEL * area));
    for (value, most) in [(force, Ropes::GREATEST_STRENGTH * area)].into_iter().chain(mass) {
        if value.si.is_some_and(|si| si > most) {
            let message = format!(
                "`{}` is high for a rope of this diameter: expected at most {}",
                value.origin.name(),
                shown(most, value.unit)
            );
            found.push(
                value
                    .origin
                    .warning(message)
                    .at(diameter.origin.place.clone())
                    .hint("give the figure for one rope"),
            );
        }
    }
}

fn roping_of_a_jack(lift: &Lift) -> Option<Diagnostic> {
    let suspension = &lift.suspension;
    if !lift.is_hydraulic() || suspension.ratio.si != Some(1.0) {
        return None;
    }
    let mut roped = [&suspension.ropes.origin]
        .into_iter()
        .chain(suspension.pulleys.iter().map(|pulley| &pulley.origin));
    let key = roped.find(|key| key.is_written())?;
    let error = conflict(
        key,
        &suspension.ratio.origin,
        format!("a direct hydraulic lift has no `{}`", key.name()),
    );
    Some(
        error
            .at(lift.drive.kind.origin.place.clone())
            .hint("with ropes over a pulley on the ram, the ratio is 2:1"),
    )
}
