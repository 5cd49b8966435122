//! The safety components of each lift, with their type-examination certificates.

use serde::Serialize;

use super::rows::Printed;
use crate::project::{Buffers, Certificate, Governor, Lift, SafetyGear, Text};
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
    let is_valve = car.safety_gear.is_rupture_valve();
    let car_gear = if is_valve { "component-rupture-valve" } else { "component-car-safety-gear" };
    let weight_gear = counterweight.safety_gear.as_ref();
    let weight_governor =
        weight_gear.filter(|own| own.has_governor()).map(|_| &counterweight.governor);
    let all = [
        (car_gear, Some(gear(&car.safety_gear))),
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
            "component-ropes",
            ropes.certificate.is_some().then_some((&ropes.model, &ropes.maker, &ropes.certificate)),
        ),
    ];
    all.into_iter().filter_map(|(id, make)| Some((id, make?))).collect()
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
