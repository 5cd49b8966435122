//! `explain`, `suggest` and `diff` on the machine, its brake and unintended movement.

use crate::common::{Desk, reference};
use crate::suggesting::{assert_offered, suggestions};
use crate::{changed, run};

#[test]
fn a_weak_motor_brake_or_shaft_gets_the_next_size() {
    for (old, new, offer) in [
        ("power: 6.5 kW", "power: 5.5 kW", "machine.power = 7.5 kW"),
        ("torque: 560 N*m", "torque: 345 N*m", "brake.torque = 400 N*m"),
        ("max_shaft_load: 2400 kg", "max_shaft_load: 1600 kg", "max_shaft_load = 2000 kg"),
        ("detection_distance: 150 mm", "detection_distance: 345 mm", "detection_distance = "),
    ] {
        assert_offered(&suggestions(&changed("gearless", &[(old, new)])), offer);
    }
}

#[test]
fn the_distance_is_followed_down_to_the_brake_and_the_groove() {
    let desk = Desk::new(&reference("gearless"));
    let tree = run(&desk, "explain lift.yaml G1/unintended_movement.up.distance").succeeds().stdout;
    for key in ["drive.brake.t90", "drive.sheave.groove.angle", "clearances.apron_length"] {
        assert!(tree.contains(&format!("lifts[0].{key}, line")), "{key}: {tree}");
    }
}

#[test]
fn a_slower_brake_shows_in_the_difference() {
    let desk = Desk::new(&reference("gearless"));
    desk.write("slow.yaml", changed("gearless", &[("t90: 99 ms", "t90: 900 ms")]));
    let difference = run(&desk, "diff lift.yaml slow.yaml").stdout;
    assert!(difference.contains("t90") && difference.contains("unintended_movement.up.distance"));
}

#[test]
fn the_harder_stop_for_a_reduced_stroke_is_cited_only_from_the_old_edition() {
    let derivation = |standard: &str| {
        let project = changed("every-option-traction", &[("standard: EN 81-20", standard)]);
        let tree = run(&Desk::new(&project), "explain lift.yaml F1/traction.deceleration").stdout;
        assert!(tree.contains("0.8"), "{tree}");
        tree
    };
    assert!(derivation("standard: EN 81-1").contains("EN 81-1, M"));
    assert!(!derivation("standard: EN 81-20").contains("EN 81-50"));
}
