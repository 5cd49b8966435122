//! The messages that make up each default text, and the lifts to which each applies.

use self::Group::{Paragraphs, Points, Steps, Titled};
use crate::project::{AntiCreep, Lift, Mounting};

/// A message, and whether it applies to a lift.
pub type Item = (&'static str, fn(&Lift) -> bool);

pub enum Group {
    Paragraphs(&'static [Item]),
    Points(&'static [Item]),
    /// Points under the message that heads them.
    Titled(&'static str, &'static [Item]),
    /// Likewise, but numbered.
    Steps(&'static str, &'static [Item]),
}

pub const BUILDING: &[Group] = &[
    Paragraphs(&[("building-introduction", all)]),
    Titled(
        "building-well",
        &[
            ("building-loads", all),
            ("building-exclusive", all),
            ("building-climate", all),
            ("building-surfaces", all),
            ("building-pit", all),
            ("building-deep-pit", has_deep_pit),
            ("building-space-below", lacks_weight_gear),
            ("building-oil", Lift::is_hydraulic),
            ("building-borehole", is_direct),
            ("building-line", Lift::is_hydraulic),
        ],
    ),
    Titled(
        "building-machinery",
        &[
            ("building-access", all),
            ("building-room", has_machine_room),
            ("building-room-holes", |lift| has_traction_room(lift) && !is_below(lift)),
            ("building-anchorage", is_below),
            ("building-head-pulleys", is_below),
            ("building-cabinet", lacks_machine_room),
            ("building-hoisting", all),
        ],
    ),
];

pub const ELECTRICAL: &[Group] = &[Points(&[
    ("electrical-feeder", all),
    ("electrical-lighting-circuit", all),
    ("electrical-well-lighting", all),
    ("electrical-landing-lighting", all),
    ("electrical-sockets", all),
    ("electrical-alarm", all),
    ("electrical-tests", all),
])];

pub const WORK_SAFETY: &[Group] = &[
    Paragraphs(&[("work-introduction", all)]),
    Titled(
        "work-installation",
        &[
            ("work-openings", all),
            ("work-platforms", all),
            ("work-levels", all),
            ("work-electrical", all),
            ("work-equipment", all),
            ("work-old-parts", |lift| is_modernised(lift) && is_traction(lift)),
            ("work-old-fluid", |lift| is_modernised(lift) && lift.is_hydraulic()),
        ],
    ),
    Titled(
        "work-service",
        &[
            ("work-entering", all),
            ("work-ropes", is_traction),
            ("work-pressure", Lift::is_hydraulic),
            ("work-bridging", all),
        ],
    ),
];

pub const FIRE: &[Group] = &[
    Paragraphs(&[("fire-introduction", all)]),
    Titled("fire-event", &[("fire-no-use", all), ("fire-recall", all), ("fire-extinguisher", all)]),
    Titled(
        "fire-prevention",
        &[
            ("fire-storage", all),
            ("fire-hot-work", all),
            ("fire-solvents", all),
            ("fire-oil", Lift::is_hydraulic),
        ],
    ),
];

pub const MAINTENANCE: &[Group] = &[
    Paragraphs(&[("maintenance-introduction", all)]),
    Titled(
        "maintenance-checks",
        &[
            ("maintenance-pit", all),
            ("maintenance-rails", all),
            ("maintenance-doors", all),
            ("maintenance-ropes", |lift| lift.is_roped() && !is_certified(lift)),
            ("maintenance-certified-ropes", is_certified),
            ("maintenance-anchorage", is_below),
            ("maintenance-counter", counts_trips),
            ("maintenance-machine", is_traction),
            ("maintenance-compensation", has_compensation),
            ("maintenance-hydraulics", Lift::is_hydraulic),
            ("maintenance-hoses", may_have_hoses),
            ("maintenance-hand-pump", Lift::is_hydraulic),
            ("maintenance-valve", Lift::has_valve),
            ("maintenance-stages", |lift| lift.drive.ram.is_telescopic()),
            ("maintenance-ram-head", is_indirect),
            ("maintenance-anti-creep", Lift::is_hydraulic),
            ("maintenance-gear", has_safety_gear),
            ("maintenance-governor", has_governor),
            ("maintenance-controller", all),
            ("maintenance-alarm", all),
        ],
    ),
];

pub const RESCUE: &[Group] = &[
    Paragraphs(&[("rescue-introduction", all), ("rescue-slack-ropes", is_indirect)]),
    Steps(
        "rescue-steps",
        &[
            ("rescue-contact", all),
            ("rescue-locate", all),
            ("rescue-isolate", is_traction),
            ("rescue-switch-off", Lift::is_hydraulic),
            ("rescue-move-room", has_traction_room),
            ("rescue-move-panel", lacks_traction_room),
            ("rescue-pawl", has_pawl),
            ("rescue-lower", Lift::is_hydraulic),
            ("rescue-hand-pump", Lift::is_hydraulic),
            ("rescue-shut-off", Lift::is_hydraulic),
            ("rescue-open", all),
            ("rescue-secure", all),
        ],
    ),
    Paragraphs(&[("rescue-stuck", all)]),
];

fn all(_: &Lift) -> bool {
    true
}

fn is_traction(lift: &Lift) -> bool {
    !lift.is_hydraulic()
}

fn is_direct(lift: &Lift) -> bool {
    lift.is_hydraulic() && !lift.is_roped()
}

fn is_indirect(lift: &Lift) -> bool {
    lift.is_hydraulic() && lift.is_roped()
}

fn may_have_hoses(lift: &Lift) -> bool {
    lift.is_hydraulic() && !lift.drive.hoses.as_ref().is_some_and(Vec::is_empty)
}

fn has_pawl(lift: &Lift) -> bool {
    lift.drive.anti_creep.as_deref() == Some(&AntiCreep::Pawl)
}

fn is_modernised(lift: &Lift) -> bool {
    lift.modernisation.is_some()
}

fn has_machine_room(lift: &Lift) -> bool {
    lift.layout.machine_room.is_some()
        || lift.drive.machine.mounted_on.as_deref() == Some(&Mounting::Floor)
}

/// Not the opposite of having one: the project may not say.
fn lacks_machine_room(lift: &Lift) -> bool {
    lift.drive.machine.mounted_on.is_some() && !has_machine_room(lift)
}

fn has_traction_room(lift: &Lift) -> bool {
    is_traction(lift) && has_machine_room(lift)
}

fn lacks_traction_room(lift: &Lift) -> bool {
    is_traction(lift) && !has_machine_room(lift)
}

fn has_deep_pit(lift: &Lift) -> bool {
    lift.shaft.pit.si.is_some_and(|depth| depth > 2.5)
}

fn lacks_weight_gear(lift: &Lift) -> bool {
    is_traction(lift) && lift.counterweight.safety_gear.is_none()
}

fn has_safety_gear(lift: &Lift) -> bool {
    !lift.car.safety_gear.is_rupture_valve()
}

fn has_governor(lift: &Lift) -> bool {
    lift.car.safety_gear.has_governor()
}

fn has_compensation(lift: &Lift) -> bool {
    lift.compensation.is_some()
}

fn counts_trips(lift: &Lift) -> bool {
    *lift.suspension.trip_counter || is_certified(lift)
}

fn is_certified(lift: &Lift) -> bool {
    lift.suspension.ropes.needs_certificate()
}

fn is_below(lift: &Lift) -> bool {
    lift.drive.machine.is_below()
}
