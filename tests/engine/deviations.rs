//! What a deviation can accept, and how far.

use crate::design::Design;

fn deviation(check: &str, accepts: &str, against: &str) -> String {
    format!(
        "deviations=[{{check: {check}, accepts: {accepts}, against: {against}, reason: Agreed., reference: D-1}}]"
    )
}

/// A car of 1.8 m² where 1.66 m² are allowed.
fn oversized() -> Design {
    Design::of("S1").with("car.area=1.8 m2").with(&deviation("car.area", "1.8 m2", "1.66 m2"))
}

#[test]
fn a_deviation_lets_the_project_pass_even_when_strict() {
    assert_eq!(oversized().with("deviations=").check().ids_with("fail"), ["S1/car.area"]);
    let outcome = oversized().check();
    assert_eq!((outcome.verdict("S1/car.area"), outcome.project_verdict()), ("deviation", "pass"));
    assert_eq!(oversized().run(&["--strict"]).code, 0);
}

#[test]
fn a_better_value_or_a_kinder_limit_stays_a_deviation() {
    for changes in ["car.area=1.7 m2", "rated_load=675 kg", "deviations.0.accepts=18000 cm2"] {
        assert_eq!(oversized().with(changes).check().verdict("S1/car.area"), "deviation");
    }
}

#[test]
fn a_worse_value_or_a_stricter_limit_fails_again() {
    let czech = Design::fixture("cz-rope-life");
    for (design, id, words) in [
        (oversized().with("car.area=1.81 m2"), "S1/car.area", "worse"),
        (oversized().with("rated_load=625 kg"), "S1/car.area", "stricter"),
        (czech.with("drive.sheave.diameter=194 mm"), "V1/ropes.sheave_ratio", "worse"),
        (
            czech.with("suspension.pulleys.0.in_worst_section=true"),
            "V1/ropes.safety_factor",
            "stricter",
        ),
    ] {
        let outcome = design.check();
        assert_eq!(outcome.verdict(id), "fail");
        outcome.assert_warns(words);
    }
}

#[test]
fn a_deviation_that_is_no_longer_needed_is_a_warning() {
    let outcome = oversized().with("car.area=1.6 m2").check();
    assert_eq!(outcome.verdict("S1/car.area"), "pass");
    outcome.assert_warns("no longer needed");
}

#[test]
fn only_rules_of_size_and_comfort_can_be_deviated_from() {
    let sizes = ["car.area", "diameter", "sheave_ratio", "pulley_ratio", "ropes.safety_factor"];
    for design in [Design::of("F1"), Design::of("S1"), Design::of("R1")] {
        let outcome = design.check();
        let entries = outcome.checks().iter().map(|(id, check)| {
            let figure = format!("20 {}", check["unit"].as_str().unwrap());
            format!("{{check: {id}, accepts: {figure}, against: {figure}, reason: Agreed.}}")
        });
        let said = design
            .with(&format!("deviations=[{}]", entries.collect::<Vec<_>>().join(", ")))
            .refusal();
        for id in outcome.checks().keys().map(|id| id.split_once('/').unwrap().1) {
            let is_deviable = id.starts_with("clearances.") && !id.ends_with(".runby")
                || id.starts_with("well.")
                || sizes.iter().any(|size| id.ends_with(size));
            assert_eq!(
                said.contains(&format!("`{id}` cannot be deviated from")),
                !is_deviable,
                "{id}"
            );
        }
    }
}

#[test]
fn a_deviation_needs_a_check_and_figures_that_suit_it() {
    for (check, accepts, words) in [
        ("car.aera", "1.8 m2", "`car.area`"),
        ("jack.speed", "1.8 m2", "has no check"),
        ("car.area", "1.8 m", "is in m2"),
        ("car.area", "0 m2", "zero or less"),
    ] {
        let said = oversized().with(&deviation(check, accepts, "1.66 m2")).refusal();
        assert!(said.contains(words), "{said}");
    }
}

#[test]
fn the_rope_safety_factor_yields_only_to_a_counted_life_and_only_so_far() {
    let czech = Design::fixture("cz-rope-life");
    assert_eq!(czech.check().verdict("V1/ropes.safety_factor"), "deviation");
    assert_eq!(
        czech.with("deviations.3.accepts=12").check().verdict("V1/ropes.safety_factor"),
        "deviation"
    );
    for (changes, words) in [
        ("suspension.trip_counter=", "trip counter"),
        ("suspension.ropes.life_table=", "rope life"),
        ("deviations.3.accepts=11.9", "under 12"),
        ("deviations.3.accepts=15.9; suspension.ropes.count=2", "under 16"),
    ] {
        assert!(czech.with(changes).refusal().contains(words), "{changes}");
    }
    let off_the_table = czech
        .with("suspension.ropes.diameter=5.9 mm; deviations.3.accepts=12; suspension.ropes.count=4")
        .check();
    assert_eq!(off_the_table.verdict("V1/ropes.safety_factor"), "fail");
    off_the_table.assert_warns("none could be worked");
}

#[test]
fn a_deviation_settles_neither_missing_data_nor_a_figure_that_cannot_be_worked() {
    let czech = Design::fixture("cz-rope-life");
    let unknown = czech.with("drive.sheave.diameter=").check();
    unknown.assert_waits_for("V1/ropes.sheave_ratio", "drive.sheave.diameter");
    let unlisted = czech.with("suspension.pulleys.0=").check();
    unlisted.assert_waits_for("V1/ropes.safety_factor", "suspension.pulleys");
    let outside = czech.with("drive.sheave.groove.angle=34 deg").check();
    outside.assert_fails_for("V1/ropes.safety_factor", "outside_table");
}

#[test]
fn a_clearance_and_the_traffic_can_be_deviated_from() {
    let outcome = Design::of("traffic")
        .with("clearances.apron_length=600 mm; /traffic.required_waiting_time=20 s")
        .with(&deviation("clearances.pit.apron_length", "0.6 m", "750 mm"))
        .with(&format!("/traffic.{}", deviation("waiting_time", "80 s", "20 s")))
        .check();
    assert_eq!(
        outcome.ids_with("deviation"),
        ["F1/clearances.pit.apron_length", "traffic/waiting_time"]
    );
}

#[test]
fn a_new_lift_needs_a_reference_and_a_refuge_needs_one_on_any() {
    let modernised = "/project.kind=modernisation";
    for nothing in ["", "'-'", "none", "N/A", "TBD"] {
        let design = oversized().with(&format!("deviations.0.reference={nothing}"));
        let outcome = design.check();
        assert_eq!(outcome.verdict("S1/car.area"), "fail", "{nothing}");
        outcome.assert_warns("only with a `reference`");
        assert_eq!(design.with(modernised).check().verdict("S1/car.area"), "deviation");
    }
    let id = "clearances.pit.refuge_short_side";
    let narrow = Design::of("S1").with(modernised).with("clearances.pit_refuge.width=650 mm");
    let narrow = narrow.with(&deviation(id, "650 mm", "700 mm"));
    assert_eq!(narrow.check().verdict(&format!("S1/{id}")), "deviation");
    assert_eq!(narrow.with("deviations.0.reference=").check().verdict(&format!("S1/{id}")), "fail");
}

#[test]
fn a_deviation_far_from_todays_figures_is_warned_of() {
    for (changes, warns) in [
        ("accepts=1.98 m2", false),
        ("accepts=1.99 m2", true),
        ("against=1.5 m2", false),
        ("against=1.49 m2", true),
    ] {
        let outcome = oversized().with(&format!("deviations.0.{changes}")).check();
        assert_eq!(outcome.verdict("S1/car.area"), "deviation");
        assert_eq!(
            outcome.warnings().iter().any(|it| it.contains("over 10 %")),
            warns,
            "{changes}"
        );
    }
}
