//! The tests of what stops a car that falls or runs away.

use super::{citing, how};
use crate::calc::speeds::speed_down;
use crate::calc::{Job, Mover};
use crate::project::{BufferKind, SafetyGear, SafetyGearKind};
use crate::sheet::Relation::{Above, AtLeast, AtMost, Below};
use crate::sheet::{Body, Expr, Scope, sum};
use crate::units::{KG, M_S};

/// `test_load` is none on a hydraulic lift.
pub fn work<'s>(sheet: &Scope<'s>, job: &Job<'s>, test_load: Option<Expr<'s>>) {
    for mover in job.movers() {
        let gear = mover.safety_gear.filter(|gear| !gear.is_rupture_valve());
        if gear.is_some_and(SafetyGear::has_governor) {
            governor(sheet, job, &mover);
        }
        match (gear, mover.body) {
            (Some(gear), Body::Car) => car_gear(&citing(sheet, job, "6.3.4"), job, gear, test_load),
            (Some(gear), Body::Counterweight) => {
                let name = if is_progressive(gear) { "weight_progressive" } else { "weight_gear" };
                let procedure = how(name).figure("speed", job.masses.speed, M_S);
                citing(sheet, job, "6.3.5").test("counterweight_safety_gear", procedure);
            }
            (None, _) => {}
        }
    }
    job.movers().iter().for_each(|mover| buffers(&citing(sheet, job, "6.3.7"), job, mover));
    if !job.lift.is_hydraulic() {
        let procedure = how("overspeed_up").figure("speed", job.masses.speed, M_S);
        citing(sheet, job, "6.3.11").test("overspeed_up", procedure);
    }
    unintended_movement(sheet, job);
}

fn is_progressive(gear: &SafetyGear) -> bool {
    gear.kind.as_deref() == Some(&SafetyGearKind::Progressive)
}

/// The measured speed has the limits that the stated one had.
fn governor<'s>(sheet: &Scope<'s>, job: &Job<'s>, mover: &Mover<'s>) {
    let (body, is_car) = (mover.body.word(), mover.body == Body::Car);
    let sides = |end| sheet.sides_of(&format!("governor.{body}.tripping_speed_{end}"));
    let (Some([stated, lowest]), Some([_, highest])) = (sides("min"), sides("max")) else { return };
    let mut limits = match is_car || job.edition.is_new {
        true => [(AtLeast, lowest), (Below, highest)],
        false => match sheet.optional("v_t,m", &job.lift.tests.tripping_speed) {
            Some(of_car) => [(Above, of_car), (AtMost, 1.1 * of_car)],
            None => [(Above, lowest), (AtMost, highest)],
        },
    };
    let of_gear = sheet.sides_of(&format!("safety_gear.{body}.max_tripping_speed"));
    let of_brake = sheet.sides_of("overspeed_up.speed").filter(|_| is_car);
    let of_brake = of_brake.map(|[turns, certified]| stated * certified / turns);
    for certified in [of_gear.map(|[_, limit]| limit), of_brake].into_iter().flatten() {
        if limits[1].1.value().is_some_and(|highest| certified.is_under(highest)) {
            limits[1] = (AtMost, certified);
        }
    }
    let (id, symbol, key) = match is_car {
        true => ("governor", "v_t,m", &job.lift.tests.tripping_speed),
        false => ("counterweight_governor", "v_tw,m", &job.lift.tests.counterweight_tripping_speed),
    };
    sheet.test(id, how("governor").figure("speed", stated, M_S));
    sheet.reading(symbol, key, &limits);
}

fn car_gear<'s>(sheet: &Scope<'s>, job: &Job<'s>, gear: &SafetyGear, test_load: Option<Expr<'s>>) {
    let rated = job.masses.load;
    let load = match (test_load, sheet.recall("car.load_for_area")) {
        (Some(_), _) if gear.kind.is_none() => sheet.lacking(gear.origin.key("kind")),
        (Some(test_load), _) if is_progressive(gear) => test_load,
        (None, Some(for_area)) => sheet.step("test_load", "Q_T", KG, (1.25 * rated).min(for_area)),
        _ => rated,
    };
    let procedure = how(if is_progressive(gear) { "progressive" } else { "gear" });
    let procedure = procedure.figure("load", load, KG).figure("speed", speed_down(sheet, job), M_S);
    sheet.test("safety_gear", procedure);
}

fn buffers<'s>(sheet: &Scope<'s>, job: &Job<'s>, mover: &Mover<'s>) {
    let buffers = mover.buffers;
    let speed = sheet.optional("v_i", &buffers.impact_speed).unwrap_or(speed_down(sheet, job));
    let is_at_rest = buffers.kind.as_deref().is_some_and(|kind| *kind != BufferKind::Dissipation);
    let loaded = |name| how(name).figure("load", job.masses.load, KG);
    let (id, procedure) = match (mover.body, is_at_rest) {
        (Body::Car, true) => ("buffers", loaded("car_resting")),
        (Body::Car, false) => ("buffers", loaded("car_striking").figure("speed", speed, M_S)),
        (Body::Counterweight, true) => ("counterweight_buffers", how("weight_resting")),
        (Body::Counterweight, false) => {
            ("counterweight_buffers", how("weight_striking").figure("speed", speed, M_S))
        }
    };
    sheet.test(id, procedure);
}

fn unintended_movement<'s>(sheet: &Scope<'s>, job: &Job<'s>) {
    let (lift, measured) = (job.lift, &job.lift.tests);
    sheet.test("unintended_movement", how("unintended").figure("load", job.masses.load, KG));
    let directions =
        [("up", "s_u,m", &measured.unintended_up), ("down", "s_d,m", &measured.unintended_down)];
    for (name, symbol, key) in directions {
        let Some(limit) = sheet.recall(&format!("unintended_movement.{name}.limit")) else {
            continue;
        };
        // The worked limit leaves out the bounds that are not known, so it is no limit to test by.
        let doors = lift.car.doors.iter().map(|door| &door.height);
        let apron = (name == "up").then(|| lift.clearances.apron_in_service());
        let unknown = doors.chain(apron).filter(|bound| bound.si.is_none());
        let no_doors = lift.car.doors.is_empty().then(|| lift.car.origin.key("doors").into());
        let keys = unknown.map(|bound| bound.origin.path.clone()).chain(no_doors);
        let wanting = sum(keys.map(|key| sheet.lacking(key)));
        sheet.reading(symbol, key, &[(AtMost, wanting.unwrap_or(limit))]);
    }
}
