//! The safety components of each lift, with their type-examination certificates.

use serde::Serialize;

use super::machine_rows;
use super::rows::Printed;
use crate::project::{Buffers, Certificate, Governor, Lift, SafetyGear, StoppingMeans, Text};
use crate::report::Context;

#[derive(Serialize)]
pub struct SafetyComponents {
    lifts: Vec<LiftComponents>,
}

#[derive(Serialize)]
struct LiftComponents {
    id: String,
    components: Vec<Component>,
}

#[derive(Serialize)]
struct Component {
    item: String,
    model: Option<String>,
    maker: Option<String>,
    certificate: Option<String>,
    issuer: Option<String>,
    valid_until: Option<String>,
    expired: bool,
}

/// A part's type, maker and certificate.
type Make<'a> = (&'a Option<Text>, &'a Option<Text>, &'a Option<Certificate>);

pub fn view(cx: &Context) -> Option<SafetyComponents> {
    let words = cx.words;
    let lifts = cx.document.lifts.iter().map(|lift| {
        let worked =
            calculated(lift).into_iter().map(|(id, make)| component(cx, words.say(id), make));
        let further = lift.safety_components.iter().map(|own| {
            component(cx, words.text(&own.item), (&own.model, &own.maker, &own.certificate))
        });
        LiftComponents { id: lift.id.to_string(), components: worked.chain(further).collect() }
    });
    Some(SafetyComponents { lifts: lifts.collect() })
}

/// The components that the calculations know of, each under the message that names it.
fn calculated<'a>(lift: &'a Lift) -> Vec<(&'static str, Make<'a>)> {
    let gear = |own: &'a SafetyGear| (&own.model, &own.maker, &own.certificate);
    let governor = |own: &'a Governor| (&own.model, &own.maker, &own.certificate);
    let buffers = |own: &'a Buffers| (&own.model, &own.maker, &own.certificate);
    let (Lift { car, counterweight, .. }, ropes) = (lift, &lift.suspension.ropes);
    let weight_gear = counterweight.safety_gear.as_ref();
    let weight_governor =
        weight_gear.filter(|own| own.has_governor()).map(|_| &counterweight.governor);
    let all = [
        ("component-car-governor", car.safety_gear.has_governor().then(|| governor(&car.governor))),
        ("component-car-buffers", Some(buffers(&car.buffers))),
        ("component-counterweight-safety-gear", weight_gear.map(gear)),
        ("component-counterweight-governor", weight_governor.map(governor)),
        (
            "component-counterweight-buffers",
            (!lift.is_hydraulic()).then(|| buffers(&counterweight.buffers)),
        ),
        // Ropes are no safety component in law, but thin ones stand on a certificate.
        (
            machine_rows::ropes_name(ropes),
            (ropes.certificate.is_some() || ropes.needs_certificate()).then_some((
                &ropes.model,
                &ropes.maker,
                &ropes.certificate,
            )),
        ),
    ];
    let all = against_falling(lift).into_iter().chain(all).chain(against_runaway(lift));
    all.filter_map(|(id, make)| Some((id, make?))).collect()
}

/// Where there is no gear, its keys may hold the make of the valve.
fn against_falling(lift: &Lift) -> [(&'static str, Option<Make<'_>>); 2] {
    let (gear, valve) = (&lift.car.safety_gear, &lift.drive.valve);
    let of_gear = (&gear.model, &gear.maker, &gear.certificate);
    let of_valve = (&valve.model, &valve.maker, &valve.certificate);
    let name = if valve.is_restrictor() { "heading-restrictor" } else { "component-rupture-valve" };
    match gear.is_rupture_valve() {
        true => {
            let has_own = is_named(&of_valve) || !is_named(&of_gear);
            [(name, is_named(&of_gear).then_some(of_gear)), (name, has_own.then_some(of_valve))]
        }
        false => [
            ("component-car-safety-gear", Some(of_gear)),
            (name, valve.origin.is_written().then_some(of_valve)),
        ],
    }
}

fn is_named((model, maker, certificate): &Make) -> bool {
    model.is_some() || maker.is_some() || certificate.is_some()
}

/// Where the brake is the means, it stands for a protection that names no make of its own.
fn against_runaway(lift: &Lift) -> [(&'static str, Option<Make<'_>>); 3] {
    let drive = &lift.drive;
    let (brake, movement, overspeed) =
        (&drive.brake, &drive.unintended_movement, &drive.overspeed_up);
    let of_brake = (&brake.model, &brake.maker, &brake.certificate);
    let of_movement = (&movement.model, &movement.maker, &movement.certificate);
    let of_overspeed = (&overspeed.model, &overspeed.maker, &overspeed.certificate);
    let movement_means = movement.stopped_by.as_deref();
    let of_movement = match movement_means {
        _ if is_named(&of_movement) => Some(of_movement),
        Some(StoppingMeans::Brake) => Some(of_brake),
        means => means.map(|_| of_movement),
    };
    let of_overspeed = match drive.overspeed_means().map(|means| **means) {
        _ if lift.is_hydraulic() => None,
        _ if is_named(&of_overspeed) => Some(of_overspeed),
        Some(StoppingMeans::Brake) => Some(of_brake),
        Some(_) if !overspeed.origin.is_written() => of_movement,
        means => means.map(|_| of_overspeed),
    };
    let is_listed = |make: Option<Make>| make.is_some_and(|make| std::ptr::eq(make.0, of_brake.0));
    let is_apart =
        brake.certificate.is_some() && !is_listed(of_movement) && !is_listed(of_overspeed);
    [
        ("component-brake", is_apart.then_some(of_brake)),
        ("component-unintended-movement", of_movement),
        ("component-overspeed-up", of_overspeed),
    ]
}

fn component(cx: &Context, item: String, (model, maker, certificate): Make) -> Component {
    let (words, certificate) = (cx.words, certificate.as_ref());
    let last_day = certificate.and_then(|own| own.valid_until.as_deref());
    Component {
        item,
        model: model.printed(words),
        maker: maker.printed(words),
        certificate: certificate.map(|own| own.number.to_string()),
        issuer: certificate.and_then(|own| own.issuer.printed(words)),
        valid_until: last_day.map(|day| words.short_date(*day)),
        expired: certificate.is_some_and(|own| own.has_expired_by(cx.document.revision().1)),
    }
}
