//! Designs outside the method are refused by name, those with keys of their own are led to them,
//! and sound ones that sound alike are left alone.

use super::*;

/// The messages for one key of the first lift, written as `path = value`.
fn messages(project: &str, change: &str) -> String {
    let (path, value) = change.split_once(" = ").unwrap();
    let changed = sound(project).with_changes(&[(format!("lifts[0].{path}"), value)]);
    changed.err().map(|errors| errors.to_string()).unwrap_or_default()
}

#[test]
fn each_natural_wording_is_refused_by_name() {
    let cases: [(&str, &str, &[&str]); 7] = [
        (
            CZECH,
            "a drum drive",
            &[
                "drive = drum",
                "drive.kind = Positive drive",
                "drive.drum = {diameter: 400 mm}",
                "drive.machine.kind = drum",
            ],
        ),
        (
            CZECH,
            "suspension by belts",
            &[
                "suspension = belts",
                "suspension.kind = belt",
                "suspension.ropes.kind = flat-belt",
                "drive.kind = belt",
            ],
        ),
        (
            CZECH,
            "a machine below",
            &[
                "drive.machine = below",
                "drive.machine.location = basement",
                "drive.machine.mounted_on = pit",
                "drive.machine.below = true",
                "drive.position = bottom",
                "drive.kind = traction below",
                "machine_room = below",
                "drive.machine_position = beside",
                "drive.sheave.position = below",
                "suspension.pulleys[0].at = pit",
            ],
        ),
        (CZECH, "a lift that carries no persons", &["use = goods only", "use = dumbwaiter"]),
        (
            GERMAN,
            "a telescopic ram",
            &[
                "drive.ram.telescopic = true",
                "drive.ram.kind = telescopic",
                "drive.kind = telescopic",
                "drive.stages = 3",
                "drive.jacks = 1 telescopic",
                "drive.jack = {stages: 2}",
                "drive.cylinder.type = two-stage",
            ],
        ),
        (
            GERMAN,
            "a pulling jack",
            &[
                "drive.ram.pulling = yes",
                "drive.kind = pulling jack",
                "drive.ram.acts_in = tension",
            ],
        ),
        (
            GERMAN,
            "a balancing weight",
            &["counterweight.balance = 30 %", "balancing_weight = {mass: 300 kg}"],
        ),
    ];
    for (project, name, changes) in cases {
        for change in changes {
            let messages = messages(project, change);
            let has_keys = ["belts", "below", "ram"].iter().any(|end| name.ends_with(end));
            let answer = if has_keys { "is not written this way" } else { "is outside the method" };
            assert!(
                messages.starts_with(&format!("error: {name}")) && messages.contains(answer),
                "{change}\n{messages}"
            );
        }
    }
}

#[test]
fn what_only_sounds_alike_is_not() {
    let alike = [
        (CZECH, "car.doors[0].kind = telescopic"),
        (CZECH, "compensation = {kind: chain, mass_per_metre: 1 kg/m}"),
        (CZECH, "counterweight.position = side"),
        (CZECH, "drive.machine.position = above"),
        (CZECH, "drive.machine.type = geared, with drum brake"),
        (CZECH, "shaft.pit = deep"),
        (GERMAN, "drive.ram.stages = 1"),
        (GERMAN, "drive.ram.position = side"),
    ];
    for (project, change) in alike {
        let said = messages(project, change);
        assert!(!said.contains("outside the method") && !said.contains("this way"), "{change}");
    }
}
