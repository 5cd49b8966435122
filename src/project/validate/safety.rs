//! Rules on safety gear, governors and buffers.

use super::{at_most_one, conflict, not_above};
use crate::diagnostic::Diagnostic;
use crate::project::{BufferKind, Buffers, Governor, Lift, SafetyGear, SafetyGearKind, Trigger};

/// The rated speed, in m/s, above which a buffer's stroke may be reduced.
const REDUCED_STROKE_ABOVE: f64 = 2.5;

pub fn validate(lift: &Lift, found: &mut Vec<Diagnostic>) {
    let (car, counterweight) = (&lift.car, &lift.counterweight);
    gear(lift, &car.safety_gear, &car.governor, !lift.is_hydraulic(), found);
    match &counterweight.safety_gear {
        Some(its_gear) => gear(lift, its_gear, &counterweight.governor, false, found),
        None if counterweight.governor.origin.is_written() => {
            let error = conflict(
                &counterweight.governor.origin,
                &counterweight.origin,
                "the counterweight has a governor but no safety gear",
            );
            found.push(error.hint("add its `safety_gear`, or remove the governor"));
        }
        None => {}
    }
    for rails in [&car.rails, &counterweight.rails] {
        at_most_one(&[&rails.push_through_force.origin, &rails.clip_force.origin], found);
    }
    buffers(lift, &car.buffers, found);
    buffers(lift, &counterweight.buffers, found);
}

fn gear(
    lift: &Lift,
    gear: &SafetyGear,
    governor: &Governor,
    needs_governor: bool,
    found: &mut Vec<Diagnostic>,
) {
    not_above(&gear.min_mass, &gear.max_mass, found);
    if let Some(kind) = &gear.kind
        && kind.value != SafetyGearKind::Progressive
        && gear.min_mass.origin.is_written()
    {
        let error =
            conflict(&gear.min_mass.origin, &kind.origin, "only progressive gear has a `min_mass`");
        found.push(error.hint("remove it, or check the gear's `kind`"));
    }

    let drive = &lift.drive.kind.origin;
    let valve = gear.kind.as_ref().filter(|_| gear.is_rupture_valve()).map(|kind| &kind.origin);
    let slack_rope = (*gear.tripped_by != Trigger::Governor).then_some(&gear.tripped_by.origin);
    let roped = [&lift.suspension.ratio.origin, &lift.suspension.ropes.origin]
        .into_iter()
        .find(|key| key.is_written());
    let (key, with, message, hint) = match (valve, slack_rope) {
        (Some(valve), _) if !lift.is_hydraulic() => (
            valve,
            drive,
            "a traction lift has no rupture valve",
            "give the kind of its safety gear",
        ),
        (Some(valve), _) if lift.is_roped() => (
            valve,
            roped.unwrap_or(drive),
            "a rupture valve alone cannot hold a car that hangs on ropes",
            "give the kind of its safety gear",
        ),
        (_, Some(slack)) if needs_governor => (
            slack,
            drive,
            "the gear of a traction lift's car must be tripped by a governor",
            "write `tripped_by: governor`",
        ),
        (_, Some(slack)) if !lift.is_roped() => (
            slack,
            drive,
            "a direct hydraulic lift has no rope to go slack",
            "add its `suspension`, or remove `tripped_by`",
        ),
        (Some(instead), _) | (_, Some(instead)) if governor.origin.is_written() => (
            &governor.origin,
            instead,
            "this governor has no safety gear to trip",
            "remove it, or describe a gear that it trips",
        ),
        _ => return,
    };
    found.push(conflict(key, with, message).hint(hint));
}

fn buffers(lift: &Lift, buffers: &Buffers, found: &mut Vec<Diagnostic>) {
    not_above(&buffers.min_mass, &buffers.max_mass, found);
    let impact = &buffers.impact_speed.origin;
    let (with, message) = match &buffers.kind {
        _ if !impact.is_written() => return,
        Some(kind) if kind.value != BufferKind::Dissipation => {
            (&kind.origin, "only a `dissipation` buffer may have a reduced stroke".into())
        }
        _ if lift.rated_speed.si <= REDUCED_STROKE_ABOVE => (
            &lift.rated_speed.origin,
            format!("a stroke may be reduced only above {REDUCED_STROKE_ABOVE} m/s"),
        ),
        _ => return,
    };
    found.push(conflict(impact, with, message).hint("remove `impact_speed`"));
}
