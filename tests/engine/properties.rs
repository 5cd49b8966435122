//! What must hold for any lift, tried on seeded variations of the every-option ones.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::design::{Design, LIFTS, OLD_EDITION};
use crate::outcome::{Outcome, alike};

const STRESSES: [&str; 6] = ["sigma_m", "sigma", "sigma_c", "sigma_f", "delta_x", "delta_y"];

fn config(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(81),
        failure_persistence: None,
        max_shrink_iters: 0,
        ..Config::default()
    }
}

/// Lifts whose quantities are scaled by up to `spread` either way, each with the chance `share`.
fn lifts(spread: f64, share: f64) -> impl Strategy<Value = Design> {
    let factor = (prop::bool::weighted(share), -1.0..1.0);
    let factors = prop::collection::vec(factor, 200);
    let edition = prop::sample::select(&[OLD_EDITION, "/project.standard=EN 81-20"]);
    (prop::sample::select(&LIFTS), edition, factors).prop_map(move |(lift, edition, factors)| {
        let mut factors = factors.into_iter();
        Design::of(lift).with(edition).with_quantities(|_, number, unit| {
            let (is_changed, power) = factors.next()?;
            is_changed.then(|| quantity(number * spread.powf(power), unit))
        })
    })
}

/// Lifts that are near enough to the fixtures to be valid.
fn sound_lifts() -> impl Strategy<Value = Design> {
    lifts(1.02, 1.0)
}

fn quantity(number: f64, unit: &str) -> String {
    format!("{number:.14} {unit}")
}

fn scaled(design: &Design, key: &str, factor: f64) -> Design {
    design.with_quantities(|path, number, unit| {
        path.ends_with(key).then(|| quantity(number * factor, unit))
    })
}

/// Of the values that `is_meant`, some must rise and none may fall.
fn assert_rises(lower: &Outcome, higher: &Outcome, is_meant: impl Fn(&str) -> bool) {
    let ids = lower.values().keys().filter(|id| is_meant(id) && higher.values().contains_key(*id));
    let pairs: Vec<_> = ids.map(|id| (id, lower.value(id), higher.value(id))).collect();
    assert!(pairs.iter().any(|(_, was, is)| is > was));
    for (id, was, is) in pairs {
        assert!(is >= was || alike(was, is), "{id} falls from {was} to {is}");
    }
}

fn is_stress(id: &str) -> bool {
    id.contains("/rails.") && STRESSES.contains(&id.rsplit('.').next().unwrap())
}

fn assert_same_checks(one: &Outcome, other: &Outcome) {
    assert!(one.checks().keys().eq(other.checks().keys()));
    for (id, check) in one.checks() {
        let twin = other.check(id);
        let agree = |side| match (check.get(side).and_then(|own| own.as_f64()), twin[side].as_f64())
        {
            (Some(own), Some(twins)) => alike(own, twins),
            (own, twins) => own == twins,
        };
        let is_same = check["verdict"] == twin["verdict"] && agree("value") && agree("limit");
        assert!(is_same, "{id}: {check} and {twin}");
    }
}

proptest! {
    #![proptest_config(config(24))]

    /// Load can balance an eccentric car, so this holds for the rails only where the car's own
    /// weight lies on the line of its rails and its suspension.
    #[test]
    fn more_load_never_lowers_a_stress(design in sound_lifts(), factor in 1.01..2.0) {
        let mut design = design.with("car.parts=[]; car.mass=1500 kg; car.centre_of_mass={}");
        design = design.with("car.suspension_point={}");
        let loads = ["ropes.force", "ropes.pressure", "jack.pressure", "buckling_force", "required_wall"];
        assert_rises(&design.check(), &scaled(&design, "rated_load", factor).check(), |id| {
            is_stress(id) || id.contains("/building.") || loads.iter().any(|load| id.ends_with(load))
        });
    }

    #[test]
    fn a_shorter_bracket_spacing_never_raises_a_stress(design in sound_lifts(), factor in 0.3..0.99) {
        assert_rises(&scaled(&design, "bracket_spacing", factor).check(), &design.check(), is_stress);
    }

    #[test]
    fn a_mirrored_car_gives_the_same_checks(design in sound_lifts(), axis in prop::sample::select(&[".x", ".y"])) {
        let mirrored = design.with_quantities(|path, number, unit| {
            (path.ends_with(axis) && !path.contains("structure")).then(|| quantity(-number, unit))
        });
        assert_same_checks(&design.check(), &mirrored.check());
    }

    #[test]
    fn other_units_give_the_same_checks(design in sound_lifts()) {
        let converted = design.with_quantities(|_, number, unit| {
            let (factor, other) = match unit {
                "mm" => (1e-3, "m"),
                "m" => (100.0, "cm"),
                "m2" => (1e4, "cm2"),
                "cm2" => (100.0, "mm2"),
                "cm3" => (1e3, "mm3"),
                "cm4" => (1e4, "mm4"),
                "kg" => (1e-3, "t"),
                "N" => (1e-3, "kN"),
                "kN" => (100.0, "daN"),
                "MPa" => (10.0, "bar"),
                "deg" => (1_f64.to_radians(), "rad"),
                _ => return None,
            };
            Some(quantity(number * factor, other))
        });
        assert_same_checks(&design.check(), &converted.check());
    }
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn no_input_in_range_gives_a_panic_or_an_unfounded_pass(
        design in prop_oneof![lifts(1.5, 0.3), lifts(4.0, 0.05), lifts(30.0, 0.02)],
    ) {
        let Some(outcome) = design.try_check() else { return Err(TestCaseError::reject("out of range")) };
        for (id, check) in outcome.checks() {
            assert_ne!(check["reason"], "dimensions", "{id}");
            if check["verdict"] == "pass" && check["relation"] != "holds" {
                let [value, limit] = ["value", "limit"].map(|side| check[side].as_f64().expect(id));
                let is_upper = check["relation"] == "at_most" || check["relation"] == "below";
                let holds = alike(value, limit) || (value < limit) == is_upper;
                assert!(holds || check["reason"] == "trip_counter", "{id}: {check}");
                assert!(value >= 0.0 && limit >= 0.0, "{id}: {check}");
            }
        }
        let has = |verdict| !outcome.ids_with(verdict).is_empty();
        assert_eq!(outcome.project_verdict() == "pass", !has("fail") && !has("not_assessed"));
    }
}
