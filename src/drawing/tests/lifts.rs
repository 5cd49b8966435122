//! The lifts that the drawings are tested on.

use crate::diagnostic::Result;
use crate::project::{self, Asset, Project};

type Changes = &'static [(&'static str, &'static str)];

pub fn load(folder: &str, name: &str) -> Project {
    project::load(
        &std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("{folder}/{name}.yaml")),
    )
    .unwrap()
}

/// A project of some lifts, given as they stand under `lifts:`.
pub fn written(lifts: &str) -> Project {
    let head = "format: 2\nproject: {number: T-1, title: Test, kind: new, standard: EN 81-20, country: DE, \
                languages: [en], date: 2026-11-02}\nlifts:\n";
    let file =
        Asset { path: "lift.yaml".into(), bytes: [head, lifts].concat().into_bytes().into() };
    let loaded = project::load_from("lift.yaml", &[file]);
    loaded.unwrap_or_else(|error| panic!("{}\n{lifts}", error.0[0].message))
}

/// The examples and the starters.
pub fn sound() -> Vec<(String, Project)> {
    let starter = |name: &str| {
        let path = format!("{}/data/init/{name}.yaml", env!("CARGO_MANIFEST_DIR"));
        let text = std::fs::read_to_string(path).unwrap();
        // Texts that `init` words for a country stand in double braces.
        let line = |line: &str| {
            line.split_once("{{").map_or(format!("{line}\n"), |it| format!("{}text\n", it.0))
        };
        (
            format!("starter-{name}"),
            written(&format!("  - id: L1\n{}", text.lines().map(line).collect::<String>())),
        )
    };
    let starters =
        ["traction", "machine-room-less", "machine-below", "hydraulic", "hydraulic-direct"]
            .map(starter);
    NAMES
        .map(|name| (name.to_owned(), load("examples", name)))
        .into_iter()
        .chain(starters)
        .collect()
}

/// A reference lift with keys of its first lift changed.
pub fn try_varied(name: &str, changes: &[(&str, &str)]) -> Result<Project> {
    let changes: Vec<_> =
        changes.iter().map(|(key, value)| (format!("lifts[0].{key}"), value)).collect();
    load("tests/reference", name).with_changes(&changes)
}

pub fn varied(name: &str, changes: &[(&str, &str)]) -> Project {
    try_varied(name, changes).unwrap_or_else(|error| panic!("{}", error.0[0].message))
}

/// Removes the keys that would contradict a change of size.
pub const UNTIED: [(&str, &str); 8] = [
    ("deviations", ""),
    ("landing_doors", ""),
    ("car.area", ""),
    ("car.loaded_depth", ""),
    ("car.doors", "[{width: 600 mm}]"),
    ("car.rails.length", ""),
    ("counterweight.rails.length", ""),
    ("suspension.ropes.length", ""),
];

pub const NAMES: [&str; 4] = ["pl-modernisation", "hu-duplex", "cz-rope-life", "de-hydraulic"];

const EXTREMES: &[(&str, &str, Changes)] = &[
    ("two-stops", "cz-rope-life", &[("stops", "2"), ("travel", "1.2 m")]),
    (
        "forty-stops",
        "pl-modernisation",
        &[
            ("stops", "40"),
            ("landing_doors", ""),
            ("travel", "125 m"),
            ("shaft.pit", "3500 mm"),
            ("shaft.headroom", "5500 mm"),
            ("car.rails.length", ""),
            ("counterweight.rails.length", ""),
            ("suspension.ropes.length", ""),
            ("compensation", "{count: 4, mass_per_metre: 1 kg/m, tensioner_mass: 300 kg}"),
        ],
    ),
    ("gearless", "gearless", &[]),
    ("below", "machine-below", &[]),
    ("beside", "machine-below", &[("drive.machine.rise", "9 m"), ("layout", "{pulley_room: {}}")]),
    ("beside-the-head", "machine-below", &[("drive.machine.rise", "0.5 m")]),
    (
        "below-reeved",
        "gearless",
        &[
            ("drive.machine", "{position: below, rise: 25 m}"),
            ("shaft.headroom", "4500 mm"),
            (
                "suspension.pulleys",
                "[{at: car, count: 2, diameter: 320 mm}, {at: counterweight, diameter: 320 mm}, \
                 {at: deflector_car_side, count: 2, wrap: 90 deg, diameter: 320 mm}, \
                 {at: deflector_counterweight_side, diameter: 400 mm}]",
            ),
        ],
    ),
    ("most-stops", "cz-rope-life", &[("stops", "150"), ("travel", "480 m")]),
    (
        "320-kg",
        "cz-rope-life",
        &[
            ("rated_load", "320 kg"),
            ("car.width", "900 mm"),
            ("car.depth", "1000 mm"),
            ("car.rails.gauge", "1000 mm"),
            ("car.doors", "[{width: 700 mm, height: 2000 mm, sill: {x: 580 mm}}]"),
            ("shaft", "{width: 1450 mm, depth: 1350 mm, pit: 400 mm, headroom: 2700 mm}"),
            ("counterweight.width", "550 mm"),
        ],
    ),
    (
        "5000-kg",
        "pl-modernisation",
        &[
            ("rated_load", "5000 kg"),
            ("use", "goods_passenger"),
            ("car.width", "2500 mm"),
            ("car.depth", "3600 mm"),
            ("car.loaded_depth", ""),
            ("car.area", ""),
            ("car.mass", "4200 kg"),
            ("counterweight.mass", "6700 kg"),
            ("car.rails.gauge", "2700 mm"),
            ("car.rails.count", "4"),
            ("car.buffers.count", "4"),
            ("car.doors", "[{width: 2400 mm, height: 2100 mm, sill: {x: 1890 mm}}]"),
            ("shaft", "{width: 4200 mm, depth: 4200 mm, pit: 1800 mm, headroom: 4600 mm}"),
            ("suspension.ratio", "4"),
            ("suspension.pulleys[1]", "{at: car, count: 3, diameter: 640 mm, mass: 90 kg}"),
            (
                "suspension.pulleys[2]",
                "{at: counterweight, count: 3, diameter: 640 mm, mass: 90 kg}",
            ),
        ],
    ),
    (
        "cantilevered-traction",
        "cz-rope-life",
        &[
            ("car.rails_along", "depth"),
            ("car.centre", "{x: 680 mm}"),
            ("car.centre_of_mass", "{x: 500 mm}"),
            ("car.rails.gauge", "900 mm"),
            ("car.doors", "[{width: 800 mm, height: 2000 mm, sill: {x: 680 mm, y: 780 mm}}]"),
            ("suspension.pulleys[0].count", "1"),
            ("counterweight.width", "600 mm"),
        ],
    ),
    (
        "corner-doors",
        "de-hydraulic",
        &[
            ("car.doors[1]", "{width: 800 mm, height: 2000 mm, sill: {x: 1330 mm}}"),
            ("shaft.width", "1750 mm"),
        ],
    ),
    (
        "direct-jack",
        "de-hydraulic",
        &[
            ("suspension", ""),
            ("car.rails_along", "width"),
            ("car.centre", ""),
            ("car.centre_of_mass", ""),
            ("car.suspension_point", ""),
            ("car.rails.gauge", "1220 mm"),
            ("car.safety_gear", "{kind: rupture_valve}"),
            ("car.doors", "[{width: 800 mm, height: 2000 mm, sill: {x: 780 mm}}]"),
        ],
    ),
    (
        "two-jacks",
        "de-hydraulic",
        &[
            ("drive.jacks", "2"),
            ("suspension.ropes.count", "6"),
            ("shaft.width", "1900 mm"),
            ("car.rails_along", "width"),
            ("car.centre", ""),
            ("car.centre_of_mass", ""),
            ("car.suspension_point", ""),
            ("car.rails.gauge", "1220 mm"),
            ("car.doors", "[{width: 800 mm, height: 2000 mm, sill: {x: 780 mm}}]"),
        ],
    ),
    (
        "three-to-one",
        "cz-rope-life",
        &[
            ("suspension.ratio", "3"),
            ("suspension.pulleys[1].count", "2"),
            ("compensation", "{mass_per_metre: 1.5 kg/m}"),
            ("drive.sheave.groove", "{shape: round, angle: 30 deg}"),
        ],
    ),
    (
        "double-wrap",
        "pl-modernisation",
        &[
            ("drive.sheave.wraps", "2"),
            ("drive.sheave.wrap", "330 deg"),
            ("car.doors[1]", ""),
            ("drive.machine.mass", "900 kg"),
        ],
    ),
    (
        "reverse-bend",
        "cz-rope-life",
        &[
            ("suspension.ratio", "1"),
            (
                "suspension.pulleys",
                "[{at: deflector_car_side, diameter: 240 mm, mass: 12 kg}, {at: deflector_counterweight_side, diameter: 240 mm, mass: 12 kg, bend: reverse}]",
            ),
            ("drive.sheave.wrap", "200 deg"),
            ("drive.machine.mounted_on", "beams"),
        ],
    ),
    (
        "long-words",
        "pl-modernisation",
        &[
            ("id", "LIFT-NUMBER-ONE"),
            ("stops", "3"),
            ("landing_doors", ""),
            (
                "drive.machine.type",
                "'#panic() A machine with a name that runs on and on, far beyond any column of any table, 中文, and on'",
            ),
            (
                "layout.landings",
                "[{name: Basement car park and deliveries, floor_height: 0.3 m, entrances: [front]}, {name: Halbgeschossanlieferungszufahrtsebene, floor_height: 24.9 m}, {name: '$x$ [roof]'}]",
            ),
        ],
    ),
    (
        "bare",
        "cz-rope-life",
        &[
            ("shaft", ""),
            ("car", "{mass: 900 kg, width: 1100 mm, depth: 1400 mm}"),
            ("counterweight", ""),
            ("suspension", ""),
            ("drive", "{kind: traction}"),
        ],
    ),
];

/// The examples, the reference lifts and the extreme ones, by name.
pub fn all() -> Vec<(String, Project)> {
    let examples = NAMES.map(|name| (name.to_owned(), load("examples", name)));
    let references = NAMES.into_iter().chain([
        "every-option-traction",
        "every-option-hydraulic",
        "steelwork",
        "telescopic",
        "jacks",
    ]);
    let references =
        references.map(|name| (format!("reference-{name}"), load("tests/reference", name)));
    let extreme = |&(name, base, changes): &(&str, &str, Changes)| {
        (name.to_owned(), varied(base, &[changes, &[("deviations", "")]].concat()))
    };
    examples.into_iter().chain(references).chain(EXTREMES.iter().map(extreme)).collect()
}
