//! Rules on a jack's tubes, its line and its valve.

use super::{conflict, not_above, shown};
use crate::diagnostic::Diagnostic;
use crate::project::{Drive, Lift, Origin, Ram};
use crate::units::MM;

pub fn validate(lift: &Lift, found: &mut Vec<Diagnostic>) {
    if !lift.is_hydraulic() {
        return;
    }
    let drive = &lift.drive;
    tubes(drive, found);
    stages(&drive.ram, found);
    not_above(&drive.steel.proof_stress, &drive.steel.tensile_strength, found);
    not_above(&drive.cylinder.base.groove_wall, &drive.cylinder.base.thickness, found);
    for hose in drive.hoses.iter().flatten() {
        not_above(&hose.test_pressure, &hose.burst_pressure, found);
    }
}

fn tubes(drive: &Drive, found: &mut Vec<Diagnostic>) {
    let (ram, cylinder) = (&drive.ram, &drive.cylinder);
    let mut wall = |is_too_thick: bool, wall: &Origin, diameter: &Origin, hint: &str| {
        if is_too_thick {
            found.push(
                conflict(wall, diameter, "the wall is too thick for the diameter").hint(hint),
            );
        }
    };
    let bore = |diameter: Option<f64>, wall: Option<f64>| Some(diameter? - 2.0 * wall?);
    let hollow = "give the outer diameter, and a wall of less than half of it";
    let solid = "give the outer diameter; the wall of a solid ram is half of it";
    for tube in ram.tubes() {
        let is_too_thick = bore(tube.diameter.si, tube.wall.si).is_some_and(|bore| bore < -1e-9);
        wall(is_too_thick, &tube.wall.origin, &tube.diameter.origin, solid);
    }
    let cylinder_bore = bore(cylinder.diameter.si, cylinder.wall.si);
    wall(
        cylinder_bore.is_some_and(|bore| bore <= 0.0),
        &cylinder.wall.origin,
        &cylinder.diameter.origin,
        hollow,
    );
    for pipe in drive.pipes.iter().flatten() {
        wall(
            2.0 * pipe.wall.si >= pipe.diameter.si,
            &pipe.wall.origin,
            &pipe.diameter.origin,
            hollow,
        );
    }

    if let (Some(diameter), Some(bore)) = (ram.diameter.si, cylinder_bore.or(cylinder.diameter.si))
        && bore > 0.0
        && diameter > bore + 1e-9
    {
        let message = format!("the ram does not fit the cylinder's bore of {}", shown(bore, MM));
        found.push(
            conflict(&ram.diameter.origin, &cylinder.diameter.origin, message)
                .hint("give the outer diameter of both"),
        );
    }
}

fn stages(ram: &Ram, found: &mut Vec<Diagnostic>) {
    let Some(first) = ram.stages.first() else { return };
    if let [only] = &ram.stages[..] {
        let error = only.origin.error("a telescopic ram has two or three stages");
        found.push(error.hint("for a plain ram, write `diameter`, `wall` and `mass` under `ram`"));
    }
    if let Some(fourth) = ram.stages.get(3) {
        let error = fourth.origin.error("a ram of more than three stages is outside the method");
        found.push(error.hint("this design must be worked by other means"));
    }
    for key in [&ram.diameter, &ram.wall, &ram.mass].map(|key| &key.origin) {
        if key.is_written() {
            let message = format!("a telescopic ram has no `{}` of its own", key.name());
            let error = conflict(key, &first.origin, message);
            found.push(error.hint("remove it: each of the `stages` has one"));
        }
    }
    for pair in ram.stages.windows(2) {
        let (upper, lower) = (&pair[0].diameter, &pair[1].diameter);
        if upper.si.zip(lower.si).is_some_and(|(upper, lower)| upper >= lower) {
            let message = "this stage is no thicker than the one before it";
            let error = conflict(&lower.origin, &upper.origin, message);
            found.push(error.hint("list the stages from the thinnest to the thickest"));
        }
    }
}
