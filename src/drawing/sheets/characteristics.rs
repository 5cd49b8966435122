//! The lift's main figures and components, for the table on its sheets.

use super::Subject;
use crate::drawing::paper::{Label, SMALL};
use crate::project::{Buffers, Certificate, OptionalQuantity, Quantity, Text};
use crate::units::{DEG, KG, KW, MM};
use crate::words::countries::customs;

/// The most telling first.
pub fn rows(subject: &Subject) -> Vec<Vec<Label>> {
    let Subject { lift, words, results, .. } = *subject;
    let (ropes, drive, project) = (&lift.suspension.ropes, &lift.drive, &subject.document.project);
    let day = subject.document.revision().1;
    let standard = customs(*project.country).dated_name(project.standard.word(), day);
    let typed = |quantity: &Quantity| Some(words.measure(quantity.si, quantity.unit));
    let mm = |metres: f64| words.trimmed(MM.express(metres), 1).replace('\u{202f}', "");
    let sizes = |sizes: &[Option<f64>]| {
        let stated: Vec<String> = sizes.iter().map_while(|size| size.map(mm)).collect();
        (stated.len() > 1).then(|| format!("{} mm", stated.join(" × ")))
    };
    let joined = |parts: &[Option<String>], by: &str| {
        Some(parts.iter().flatten().cloned().collect::<Vec<_>>().join(by))
            .filter(|text| !text.is_empty())
    };
    let text = |text: &Option<Text>| text.as_ref().map(|text| words.text(text));
    let diameter = |size: &OptionalQuantity| size.si.map(|metres| format!("Ø {} mm", mm(metres)));
    let times = |count: Option<f64>, each: Option<String>| {
        each.and_then(|each| joined(&[count.map(|count| count.to_string()), Some(each)], " × "))
    };
    let mass = |id: &str| results.value(id).map(|mass| words.quantity(mass, KG, 0));
    let door = lift.car.doors.first().and_then(|door| sizes(&[door.width.si, door.height.si]));
    let power = drive.machine.power.si.map(|power| words.measure(power, KW));
    let kind = words.word("lift", &format!("{}-{}", drive.kind.word(), lift.usage.word()));
    let make = |model: &Option<Text>, paper: &Option<Certificate>, kind: Option<String>| {
        let number = paper.as_ref().map(|paper| paper.number.to_string());
        joined(&[text(model).or(kind), number], ", ")
    };
    let buffers = |own: &Buffers| {
        let kind = own.kind.as_ref().map(|kind| words.word("buffer_kind", kind.word()));
        times(Some(own.count.si), make(&own.model, &own.certificate, kind))
    };
    let (gear, governor, groove) =
        (&lift.car.safety_gear, &lift.car.governor, &drive.sheave.groove);
    let gear_kind = gear.kind.as_ref().map(|kind| words.word("safety_gear_kind", kind.word()));
    let angle = |sign: &str, radians: Option<f64>| {
        radians.map(|radians| format!("{sign}\u{a0}{}°", words.trimmed(DEG.express(radians), 1)))
    };
    let shape = groove.word().map(|word| words.word("groove_shape", &word));
    let length = ropes.length.si.map(|length| words.measure(length, ropes.length.unit));
    let stages: Vec<_> = drive.ram.tubes().iter().map(|tube| diameter(&tube.diameter)).collect();
    let rows = [
        ("label-kind", Some(kind)),
        ("label-rated-load", typed(&lift.rated_load)),
        ("drawing-persons", results.value("car.persons").map(|persons| words.number(persons, 0))),
        ("label-rated-speed", typed(&lift.rated_speed)),
        ("label-travel", typed(&lift.travel)),
        ("label-stops", typed(&lift.stops)),
        (
            "drawing-car-size",
            sizes(&[Some(lift.car.width.si), Some(lift.car.depth.si), lift.car.height.si]),
        ),
        ("drawing-door-size", door),
        (
            "drawing-roping",
            lift.suspension.ratio.si.filter(|_| lift.is_roped()).map(|ratio| format!("{ratio}:1")),
        ),
        (
            "drawing-part-ropes",
            joined(&[times(ropes.count.si, diameter(&ropes.diameter)), length], ", "),
        ),
        (
            if lift.is_hydraulic() { "drawing-part-power_unit" } else { "drawing-part-machine" },
            joined(&[text(&drive.machine.model), power], ", "),
        ),
        (
            "drawing-part-sheave",
            joined(
                &[
                    diameter(&drive.sheave.diameter),
                    angle("α", results.value("traction.wrap_angle")),
                ],
                ", ",
            ),
        ),
        (
            "description-groove",
            joined(&[shape, angle("γ", groove.angle.si), angle("β", groove.undercut.si)], ", "),
        ),
        ("drawing-part-ram", times(Some(drive.jacks.si), joined(&stages, " / "))),
        ("drawing-car-mass", mass("car.mass")),
        ("drawing-counterweight-mass", mass("counterweight.mass")),
        ("drawing-part-car_rail", text(&lift.car.rails.profile.name)),
        ("drawing-part-counterweight_rail", text(&lift.counterweight.rails.profile.name)),
        (
            "drawing-part-safety_gear",
            make(&gear.model, &gear.certificate, gear_kind).filter(|_| !gear.is_rupture_valve()),
        ),
        ("drawing-part-governor", make(&governor.model, &governor.certificate, None)),
        ("drawing-part-valve", make(&drive.valve.model, &drive.valve.certificate, None)),
        ("drawing-part-car_buffer", buffers(&lift.car.buffers)),
        ("drawing-part-counterweight_buffer", buffers(&lift.counterweight.buffers)),
        ("label-standard", Some(standard)),
    ];
    let row = |(id, value): (&str, Option<String>)| {
        Some(vec![Label::new(&words.say(id), SMALL), Label::new(&value?, SMALL).bold()])
    };
    let further = lift.safety_components.iter().map(|own| {
        let make = make(&own.model, &own.certificate, None).unwrap_or_default();
        vec![Label::new(&words.text(&own.item), SMALL), Label::new(&make, SMALL).bold()]
    });
    rows.into_iter().filter_map(row).chain(further).collect()
}
