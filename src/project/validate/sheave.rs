//! Rules on grooves and on the wrap.
//!
//! An angle that the standard forbids is a failed check. Only one that cannot exist is an error.

use std::f64::consts::PI;

use super::{at_most_one, conflict, shown};
use crate::diagnostic::Diagnostic;
use crate::project::{Groove, GrooveShape, Lift, OptionalQuantity, Sheave};
use crate::units::{DEG, MM};

const GREATEST_SINGLE_WRAP: f64 = 270.0;
/// Up to here an angle is surely that of one wrap.
const USUAL_SINGLE_WRAP: f64 = 200.0;

pub fn validate(lift: &Lift, found: &mut Vec<Diagnostic>) {
    for governor in [&lift.car.governor, &lift.counterweight.governor] {
        groove(&governor.groove, &governor.rope.diameter, found);
    }
    if !lift.is_hydraulic() {
        let sheave = &lift.drive.sheave;
        groove(&sheave.groove, &lift.suspension.ropes.diameter, found);
        found.extend(angle(sheave));
        found.extend(geometry(lift));
    }
}

fn groove(groove: &Groove, rope: &OptionalQuantity, found: &mut Vec<Diagnostic>) {
    let (width, angle) = (&groove.undercut_width, &groove.angle);
    at_most_one(&[&groove.undercut.origin, &width.origin], found);
    let share = width.si.zip(rope.si).map(|(width, rope)| width / rope);
    if share.is_some_and(|share| share >= 1.0) {
        let error =
            conflict(&width.origin, &rope.origin, "the undercut is not narrower than the rope");
        found.push(error.hint("the rope would fall into it; check both"));
        return;
    }
    let Some(shape) = &groove.shape else { return };
    let (undercut, given) = match share {
        Some(share) => (Some(2.0 * share.asin()), &width.origin),
        None => (groove.undercut.si, &groove.undercut.origin),
    };
    match (shape.value, angle.si, undercut) {
        (GrooveShape::V, Some(0.0), _) => {
            let error =
                conflict(&angle.origin, &shape.origin, "a V groove cannot have an angle of 0 deg");
            found.push(error.hint("give the angle between its flanks"));
        }
        (GrooveShape::Round, Some(opening), Some(undercut)) if opening + undercut >= PI - 1e-9 => {
            let error = conflict(
                given,
                &angle.origin,
                "the undercut and the groove angle leave the rope no seat",
            );
            found.push(
                error.at(shape.origin.place.clone()).hint("together they must stay under 180 deg"),
            );
        }
        _ => {}
    }
}

fn angle(sheave: &Sheave) -> Option<Diagnostic> {
    let (angle, wraps) = (&sheave.wrap.angle, &sheave.wraps);
    let si = angle.si?;
    let (message, hint) = match wraps.count() {
        1 if si > DEG.to_si(GREATEST_SINGLE_WRAP) => (
            format!("a single wrap cannot exceed {GREATEST_SINGLE_WRAP} deg"),
            "for a double wrap, add `wraps: 2`",
        ),
        2 if si <= DEG.to_si(USUAL_SINGLE_WRAP) => (
            format!("{} is the angle of a single wrap", shown(si, DEG)),
            "for a double wrap, give the sum of both angles",
        ),
        _ => return None,
    };
    let error = if wraps.origin.is_written() {
        conflict(&angle.origin, &wraps.origin, message)
    } else {
        angle.origin.error(message)
    };
    Some(error.hint(hint))
}

fn geometry(lift: &Lift) -> Option<Diagnostic> {
    const OR_ANGLE: &str = "give the angle instead, as in `wrap: … deg`";
    let Sheave { wrap, wraps, diameter, .. } = &lift.drive.sheave;
    let (distance, drop) = (&wrap.rope_distance, &wrap.deflector_drop);
    let given = [&distance.origin, &drop.origin].into_iter().find(|key| key.is_written())?;
    if wrap.angle.origin.is_written() {
        let error = conflict(
            given,
            &wrap.angle.origin,
            "the wrap is given both by its angle and by the deflector's position",
        );
        return Some(error.hint("the angle follows from the position; keep one"));
    }
    if wraps.si > 1.0 {
        return Some(
            conflict(
                given,
                &wraps.origin,
                "the deflector's position gives the angle of a single wrap only",
            )
            .hint(OR_ANGLE),
        );
    }
    let deflectors: Vec<_> =
        lift.suspension.pulleys.iter().filter(|pulley| pulley.at.is_deflector()).collect();
    let deflector = match deflectors[..] {
        [only] if only.count.si == 1.0 => only,
        [] => {
            let error = conflict(
                given,
                &lift.suspension.origin,
                "the wrap is given by a deflector's position, but no pulley is a deflector",
            );
            let error = lift
                .suspension
                .pulleys
                .iter()
                .fold(error, |error, pulley| error.at(pulley.at.origin.place.clone()));
            return Some(error.hint(format!("add a pulley with `at: deflector_counterweight_side` or `deflector_car_side`, or {OR_ANGLE}")));
        }
        [.., last] => {
            let several = if deflectors.len() > 1 { &last.at.origin } else { &last.count.origin };
            return Some(
                conflict(
                    given,
                    several,
                    "the wrap cannot be worked out with more than one deflector",
                )
                .hint(OR_ANGLE),
            );
        }
    };
    let (sheave, apart) = (diameter.si?, distance.si?);
    let radii = (sheave + deflector.diameter.si) / 2.0;
    let error = if apart < sheave || apart <= radii {
        let message = format!(
            "the falls of rope must be more than {} apart to pass the sheave and the deflector",
            shown(sheave.max(radii), MM)
        );
        conflict(&distance.origin, &diameter.origin, message)
    } else if (apart - radii).hypot(drop.si?) < radii {
        conflict(&drop.origin, &distance.origin, "the deflector would cut into the sheave")
            .at(diameter.origin.place.clone())
    } else {
        return None;
    };
    Some(
        error
            .at(deflector.diameter.origin.place.clone())
            .hint(format!("check these sizes, or {OR_ANGLE}")),
    )
}
